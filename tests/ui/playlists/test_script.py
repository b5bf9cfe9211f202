from PySide6.QtTest import QTest

from signstudio.files.project_file import load_project, save_project
from signstudio.model.playlist import Clip
from signstudio.ui.common.theme import colors
from tests.support.timeline import Playlists, timed, with_playlist
from tests.support.window import (
    LEFT,
    click,
    controls,
    dialog,
    give_file,
    pick,
    press,
    project_of,
    type_text,
)

ONE = "window A {0,0,128,32} run {One.txt}\nsleep 9\nclose A\n"
LOOP = "// mine\ntop:\nwindow Big {0,0,128,32} run {One.txt}\nsleep 7\ngoto top\n"


def problems(app):
    listed = app.screen.script.problems
    return [listed.item(row).text() for row in range(listed.count())]


def test_an_edit_in_either_view_shows_in_the_other(open_app):
    window = open_app(with_playlist(timed(9)))
    app = Playlists(window)
    text = app.screen.script.text
    click(window, "Script")
    assert text.toPlainText() == ONE
    word = text.document().firstBlock().layout().formats()[0]
    assert (word.length, word.format.foreground().color().name().upper()) == (6, colors().accent)

    press(window, "Ctrl+End")
    type_text(window, "sleep 2 // breathe\nwindow A {0,0,128,32} run {")
    QTest.mouseDClick(app.screen.shelf.view.viewport(), LEFT, pos=app.on_shelf(1))
    type_text(window, "} once\nwait A")
    typed = text.toPlainText()
    click(window, "Timeline")
    assert app.clips() == [Clip("m1", 9), Clip("m2", gap=2)]
    assert app.alone == ["m3"]
    press(window, "Ctrl+U")
    assert text.toPlainText() == typed

    press(window, "Ctrl+U", "Home", "Ctrl+Shift+Right", "Ctrl+U")
    assert "sleep 10\n" in text.toPlainText()
    press(window, "Ctrl+Z", "Ctrl+Z")
    assert text.toPlainText() == ONE


def test_a_half_typed_script_loses_neither_the_text_nor_the_timeline(open_app, qtbot, tmp_path):
    window = open_app(with_playlist(timed(9)))
    app = Playlists(window)
    text = app.screen.script.text
    press(window, "Ctrl+U", "Ctrl+A", "Del")
    app.settle(qtbot)
    type_text(window, "/* 😀 */ sleep  x")
    app.settle(qtbot)
    assert (text.toPlainText(), text.textCursor().atEnd()) == ("/* 😀 */ sleep  x", True)
    assert problems(app) == ['Line 1: Expected a whole number, not "x".']
    assert [mark.cursor.selectedText() for mark in text.extraSelections()] == ["x"]
    save_project(window.workspace.project, tmp_path / "half.signproj")
    assert load_project(tmp_path / "half.signproj").playlists == (app.playlist,)

    click(window, "Timeline")
    assert [block.message for block in app.timeline.lanes[0].blocks] == ["m1"]
    click(window, "Show line 1")
    assert text.textCursor().positionInBlock() == 16
    click(window, "Discard the script")
    assert (app.playlist.script, app.clips()) == (None, timed(9))

    press(window, "Ctrl+U")
    text.insertPlainText("/" * 70_000)
    app.settle(qtbot)
    assert "at most 64 KB" in problems(app)[0]
    assert (app.playlist.script, app.clips()) == (None, timed(9))


def test_a_hand_written_script_is_imported_drawn_read_only_and_exported(open_app, qtbot, tmp_path):
    (tmp_path / "loop.sh").write_text(LOOP)
    (tmp_path / "One.txt").write_text("Hello")
    window = open_app(project_of("Other"))
    app = Playlists(window)
    click(window, "Import a script…")
    give_file(qtbot, window, tmp_path / "loop.sh")
    qtbot.waitUntil(lambda: app.playlist.script == LOOP)
    app.settle(qtbot)
    assert [(lane.name, lane.blocks[0][1:3]) for lane in app.timeline.lanes] == [("Big", (0, 7))]
    app.drag(app.middle(0), app.at(12))
    app.drag_in(0, time=9)
    press(window, "Right", "Del")
    assert window.workspace.document.history.count() == 1
    assert not controls(window, "Add a window")
    QTest.mouseDClick(app.timeline.viewport(), LEFT, pos=app.middle(0))
    assert app.screen.script.text.textCursor().block().text().startswith("window Big")

    out = tmp_path / "out"
    out.mkdir()
    (out / "One.txt").write_text("Someone's notes")
    click(window, "Script files")
    pick(window, "Export this script…")
    give_file(qtbot, window, out / "mine.sh")
    dialog(qtbot)
    assert (out / "One.txt").read_text() == "Someone's notes"
    click(window, "Replace")
    qtbot.waitUntil((out / "mine.sh").exists)
    assert (out / "mine.sh").read_text() == LOOP
    assert "Hello" in (out / "One.txt").read_text()
