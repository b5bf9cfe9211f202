from PySide6.QtWidgets import QMessageBox

from signstudio.files.project_file import load_project, save_project
from signstudio.files.settings import load_settings
from signstudio.ui.app import open_window
from tests.support.canvas import marked
from tests.support.window import (
    click,
    dialog,
    give_file,
    pick,
    press,
    project_of,
    reactivate,
    type_text,
)


def test_save_asks_for_a_name_once_and_the_file_opens_from_the_recent_list(
    open_app, qtbot, tmp_path
):
    window = open_app(project_of("Hello"))
    type_text(window, "!")
    assert window.isWindowModified()
    press(window, "Ctrl+S")
    give_file(qtbot, window, tmp_path / "Front & back")
    qtbot.waitUntil(lambda: not window.isWindowModified())
    type_text(window, "?")
    press(window, "Ctrl+S")
    qtbot.waitUntil(lambda: not window.isWindowModified())
    assert load_project(tmp_path / "Front & back.signproj") == project_of("Hello!?")

    pick(window, "File", "New project")
    qtbot.waitUntil(lambda: marked(window) == "|")
    assert window.workspace.sign.name == "Lobby"
    pick(window, "File", "Open recent", f"Front  back  —  {tmp_path}")
    qtbot.waitUntil(lambda: marked(window) == "Hello!?|")
    assert window.windowTitle().startswith("Front & back")


def test_closing_with_changes_asks_first(open_app, qtbot, tmp_path):
    path = tmp_path / "a.signproj"
    window = open_app(project_of("A"), path=path)
    type_text(window, "B")
    window.close()
    assert "Save the changes to “a”?" in dialog(qtbot, QMessageBox).text()
    click(window, "Cancel")
    reactivate(qtbot, window)
    assert window.isVisible()
    window.close()
    dialog(qtbot, QMessageBox)
    with qtbot.waitSignal(window.closed):
        click(window, "Save")
    assert load_project(path) == project_of("AB")


def test_a_foreign_file_is_explained_and_left_alone(open_app, qtbot, tmp_path):
    foreign = tmp_path / "letter.signproj"
    foreign.write_text("Dear all")
    window = open_app(project_of("Keep"))
    press(window, "Ctrl+O")
    give_file(qtbot, window, foreign)
    qtbot.waitUntil(lambda: bool(window.notices.texts))
    assert "not a SignStudio project" in window.notices.texts[0]
    assert (marked(window), foreign.read_text()) == ("Keep|", "Dear all")


def test_a_failed_save_keeps_the_work_and_offers_another_place(open_app, qtbot, tmp_path):
    window = open_app(project_of("A"), path=tmp_path / "gone" / "a.signproj")
    type_text(window, "B")
    press(window, "Ctrl+S")
    qtbot.waitUntil(lambda: bool(window.notices.texts))
    assert window.isWindowModified()
    click(window, "Save somewhere else…")
    give_file(qtbot, window, tmp_path / "b.signproj")
    qtbot.waitUntil(lambda: not window.isWindowModified())
    assert load_project(tmp_path / "b.signproj") == project_of("AB")


def test_the_first_start_opens_the_sample_and_later_ones_the_last_project(open_app, tmp_path):
    path = tmp_path / "mine.signproj"
    save_project(project_of("Mine"), path)
    seen = []
    for argument in (None, path, None):
        window = open_app.adopt(open_window(argument))
        seen.append((window.workspace.document.path, marked(window)[:4]))
        window.close()
    assert seen == [(None, "Welc"), (path, "Mine"), (path, "Mine")]
    assert load_settings().recent_files == (str(path),)
