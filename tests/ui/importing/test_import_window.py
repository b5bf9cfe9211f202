"""Importing through the window, by menu and by dropping."""

import subprocess
import sys
import threading
from datetime import date, datetime

from openpyxl import Workbook
from PIL import Image
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel, QLineEdit

from signstudio.model.due import due_at
from signstudio.model.naming import title_of
from signstudio.model.project_edits import set_value
from signstudio.ui.importing import plan
from signstudio.ui.importing.dialog import ImportDialog
from signstudio.ui.messages.pictures.picture_dialog import PictureDialog
from tests.support.canvas import canvas_of
from tests.support.safety import notice
from tests.support.window import (
    LEFT,
    click,
    control,
    controls,
    dialog,
    give_file,
    pick,
    press,
    project_of,
    type_text,
    visible,
)
from tests.support.window_importing import (
    NOTICES,
    choose,
    drop,
    finish,
    offer,
    read,
    results,
    summary,
)

DUE = {
    "2027-01-04 07:59": "Welcome to Northgate",
    "2027-01-04 08:00": "Reception is open",
    "2027-01-04 12:00": "Reception is open; Soup of the day: tomato",
    "2027-01-04 17:00": "Welcome to Northgate",
    "2027-01-06 13:55": "Fire drill at 14:00",
    "2027-01-06 14:30": "Reception is open",
    "2027-01-08 00:30": "Welcome to Northgate",
    "2027-01-08 12:00": "Reception is open; Soup of the day: tomato",
    "2027-01-08 18:00": "Late opening tonight",
    "2027-01-09 00:59": "Late opening tonight",
    "2027-01-09 01:00": "Welcome to Northgate",
    "2027-01-11 12:00": "Reception is open",
}
CALENDAR = """BEGIN:VCALENDAR
BEGIN:VEVENT
UID:1
SUMMARY:Yoga
DTSTART:20270105T120000
DTEND:20270105T130000
RRULE:FREQ=WEEKLY
END:VEVENT
BEGIN:VEVENT
UID:2
SUMMARY:No start
END:VEVENT
END:VCALENDAR
"""


def file(folder, name, text, encoding="utf-8"):
    (folder / name).write_bytes(text.encode(encoding))
    return folder / name


def titles(project):
    return [title_of(message) for message in project.messages]


def labels(shown):
    return " ".join(label.text() for label in visible(shown, QLabel))


def test_the_sample_notices_play_when_they_should_and_undo_in_one_step(open_app, qtbot):
    window = open_app()
    before = window.workspace.project
    pick(window, "File", "Import…")
    give_file(qtbot, window, NOTICES, ImportDialog)
    assert results(read(qtbot)) == [
        "Headings",
        "New: When nothing else is due\nGreen, holds for 5 s",
        "New: Weekdays, 08:00 to 17:00\nYellow, holds for 5 s",
        "New: Every day, 11:30 to 13:30, 4 Jan to 8 Jan\nGreen, scroll left",
        "New: Wed 6 Jan, 13:30 to 14:30 (urgent)\nRed, flash, holds for 8 s",
        "New: Every Friday, 18:00 to 01:00 next day\nYellow, slide up, holds for 5 s",
    ]
    assert control(window, "This row on the sign").frame.max() == 0x00FF00
    assert (summary(window), window.workspace.project) == ("Messages: 5 new.", before)
    project = finish(qtbot, window)
    for moment, names in DUE.items():
        due = due_at(project, datetime.fromisoformat(moment)).messages
        assert "; ".join(title_of(project.message(id)) for id in due) == names
    assert notice(qtbot, window, "Imported") == "Imported notices.csv: 5 new."
    assert window.workspace.document.history.count() == 1
    [undo] = [b for b in controls(window, "Undo") if window.notices.isAncestorOf(b)]
    QTest.mouseClick(undo, LEFT)
    assert window.workspace.project == before


def test_a_corrected_file_says_what_it_updates_and_removes(open_app, qtbot, tmp_path):
    window = open_app(project_of("Mine"))
    path = file(tmp_path, "week.csv", "Days,Message\nMon,Soup\nTue,Choir\nWed,Quiz\n")
    offer(qtbot, window, path)
    finish(qtbot, window)
    offer(qtbot, window, path)
    assert summary(window) == "Nothing to import: the project already has all of this."
    assert not control(window, "Import").isEnabled()
    press(window, "Escape")
    shown = offer(qtbot, window, file(tmp_path, "week.csv", "Days,Message\nFri,Soup\nTue,Choir\n"))
    assert [text.split("\n")[0] for text in results(shown)] == [
        "Will be removed",
        "Headings",
        "Updated: Every Friday, all day",
        "Already there: Every Tuesday, all day",
    ]
    assert shown.page.table.model().index(0, 2).data() == "Quiz"
    assert summary(window) == "Messages: 1 updated, 1 removed."
    assert titles(finish(qtbot, window)) == ["Mine", "Soup", "Choir"]


def test_a_namesake_from_another_folder_is_asked_about(open_app, qtbot, tmp_path):
    window = open_app()
    offer(qtbot, window, file(tmp_path, "week.csv", "Days,Message\nMon,Soup\nWed,Quiz\n"))
    finish(qtbot, window)
    type_text(window, " today")
    (other := tmp_path / "Downloads").mkdir()
    shown = offer(qtbot, window, file(other, "week.csv", "Days,Message\nFri,Quiz\n"))
    assert "Is this a corrected copy?" in labels(shown)
    assert not control(window, "Import").isEnabled()
    click(window, "No, keep both")
    read(qtbot)
    assert summary(window) == "Messages: 1 new."
    click(window, "Yes, update")
    assert [text.split("\n")[0] for text in results(read(qtbot))] == [
        "Will be kept, but taken off the schedule",
        "Headings",
        "Updated: Every Friday, all day",
    ]
    assert titles(finish(qtbot, window)) == ["Soup today", "Quiz"]


def test_an_ambiguous_date_is_asked_about_and_a_bad_row_is_named(open_app, qtbot, tmp_path):
    window = open_app()
    text = "Message,Date,Start time\nFair,04/03/2027,\nQuiz,,teatime\n"
    shown = offer(qtbot, window, file(tmp_path, "a.csv", text))
    assert "Which day is “04/03/2027”?" in labels(shown)
    assert not control(window, "Import").isEnabled()
    click(window, "Thursday, 4 March 2027 (day first)")
    assert results(read(qtbot))[1].startswith("New: Thu 4 Mar")
    assert controls(window, "Thursday, 4 March 2027 (day first)") == [shown.focusWidget()]
    press(window, "Right")
    read(qtbot)
    assert summary(window) == "Messages: 1 new. Left out: 1 row with a problem."
    click(window, "Only rows to check")
    [bad] = results(shown)
    assert bad.startswith('Will be left out\nStart time "teatime"')
    assert shown.page.table.model().headerData(0, Qt.Orientation.Vertical) == "3"
    assert [r.first_date for r in finish(qtbot, window, "Import the rest").rules] == [
        date(2027, 4, 3)
    ]
    assert "Left out: 1 row" in notice(qtbot, window, "Imported")


def test_the_code_page_is_chosen_by_the_files_own_words(open_app, qtbot, tmp_path):
    window = open_app()
    offer(qtbot, window, file(tmp_path, "a.csv", "Message\nDobrý večer\n", "cp1250"))
    choose(qtbot, window, "Spelling", "Dobrý veèer")
    assert titles(read(qtbot).plan.after) == ["Dobrý veèer"]
    choose(qtbot, window, "Spelling", "Dobrý večer")
    assert titles(finish(qtbot, window)) == ["Dobrý večer"]


def test_sheet_headings_and_columns_can_be_chosen(open_app, qtbot, tmp_path):
    book = Workbook()
    for cells in (["Message"], ["Old"]):
        book.active.append(cells)
    bare = book.create_sheet("Bare")
    for cells in (["Mon", "Soup"], ["Tue", "Choir"]):
        bare.append(cells)
    book.save(tmp_path / "book.xlsx")
    window = open_app()
    offer(qtbot, window, tmp_path / "book.xlsx")
    shown = choose(qtbot, window, "Sheet", "Bare")
    assert "Which column has the text" in labels(shown)
    assert not control(window, "Import").isEnabled()
    choose(qtbot, window, "Column 1 holds", "Message")
    choose(qtbot, window, "Column 2 holds", "Message")
    assert control(window, "Column 1 holds").currentText() == "Not used"
    choose(qtbot, window, "Headings", "No headings")
    choose(qtbot, window, "Column 1 holds", "Days")
    assert control(window, "Sheet").currentText() == "Sheet: Bare"
    project = finish(qtbot, window)
    assert titles(project) == ["Soup", "Choir"]
    assert [rule.weekdays for rule in project.rules] == [(0,), (1,)]


def test_several_files_dropped_on_the_canvas_are_one_step(open_app, qtbot, tmp_path):
    Image.new("RGB", (16, 16), "blue").save(tmp_path / "logo.png")
    paths = [
        file(tmp_path, "club.ics", CALENDAR),
        file(tmp_path, "unwanted.txt", "Not this"),
        tmp_path / "logo.png",
        file(tmp_path, "hello.txt", "Hello"),
        file(tmp_path, "show.sh", "window W {0,0,32,8} run {hello.txt} once\nwait W\n"),
        file(tmp_path, "old.xls", "?"),
    ]
    window = open_app(project_of("Mine"))
    assert drop(window, canvas_of(window), *paths) == Qt.DropAction.CopyAction
    shown = read(qtbot)
    assert "expanded 2 years ahead, up to 2029-01-03" in labels(shown)
    assert results(shown)[0] == 'Will be left out\nThe event "No start" has no start.'
    assert results(shown)[1].startswith("New: Every Tuesday, 12:00 to 13:00")
    files = control(window, "Files")
    QTest.mouseClick(files.viewport(), LEFT, pos=files.visualItemRect(files.item(5)).center())
    assert "Save it as .xlsx or CSV first." in labels(shown)
    box = files.visualItemRect(files.item(1))
    QTest.mouseClick(files.viewport(), LEFT, pos=QPoint(box.left() + 14, box.center().y()))
    read(qtbot)
    assert summary(window) == "Messages: 4 new. Left out: 1 row with a problem and old.xls."
    project = finish(qtbot, window, "Import the rest")
    assert titles(project) == ["Mine", "Yoga", "logo", "Hello"]
    assert [playlist.name for playlist in project.playlists] == ["show"]
    assert window.workspace.document.history.count() == 1


def test_a_drop_on_a_text_field_imports_and_one_picture_is_the_canvass(open_app, qtbot, tmp_path):
    window = open_app(project_of("Mine"))
    fields = visible(window, QLineEdit)
    field = next(field for field in fields if field.isEnabled() and not field.isReadOnly())
    text = field.text()
    drop(window, field, NOTICES)
    read(qtbot)
    click(window, "Cancel")
    assert (field.text(), window.workspace.document.modified) == (text, False)
    Image.new("RGB", (16, 16), "blue").save(tmp_path / "logo.png")
    drop(window, canvas_of(window), tmp_path / "logo.png")
    dialog(qtbot, PictureDialog)


def test_a_file_that_cannot_be_read_gets_a_notice_until_the_next_try(open_app, qtbot, tmp_path):
    window = open_app()
    drop(window, window.preview, file(tmp_path, "old.xls", "?"))
    assert notice(qtbot, window, "old.xls").endswith("Save it as .xlsx or CSV first.")
    assert not controls(window, "Import")
    offer(qtbot, window, NOTICES)
    assert window.notices.texts == []


def test_a_slow_file_leaves_the_window_alive_and_loses_no_edit(open_app, qtbot, monkeypatch):
    arrived, read_import = threading.Event(), plan.read_import
    monkeypatch.setattr(
        plan, "read_import", lambda *a, **k: arrived.wait(20) and read_import(*a, **k)
    )
    window = open_app(project_of("Mine"))
    drop(window, window.preview, NOTICES)
    dialog(qtbot, ImportDialog)
    assert (summary(window), control(window, "Import").isEnabled()) == ("Reading…", False)
    arrived.set()
    read(qtbot)
    window.workspace.document.edit(set_value(window.workspace.project, "queue", "7"), "Value")
    project = finish(qtbot, window)
    assert (len(project.messages), project.values[0].text) == (6, "7")


def test_start_up_loads_neither_importing_nor_exporting():
    code = "import sys, signstudio.ui.main_window; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert "signstudio.ui.shell.exchange" in loaded
    for name in ("ui.importing", "ui.exporting", "importing.reader", "jobs.reel", "openpyxl"):
        assert name not in loaded
