import pytest
from PySide6.QtWidgets import QLineEdit

from signstudio.files.project_file import load_project, save_project
from signstudio.ui.app import open_window
from tests.support.canvas import marked
from tests.support.safety import answer, close, notice
from tests.support.window import click, controls, dialog, pick, press, project_of, type_text


def colleague_opens(path):
    lock = path.with_name(f".{path.name}.0123abcd.lock")
    lock.write_text('{"user": "reception", "computer": "DESK-2"}')
    return lock


def saved(qtbot, window):
    qtbot.waitUntil(lambda: not window.isWindowModified())
    return load_project(window.workspace.document.path)


@pytest.fixture
def overtaken(open_app, qtbot, path):
    """A window that is saving AB over a colleague's C."""
    window = open_app(project_of("A"), path=path)
    type_text(window, "B")
    save_project(project_of("C"), path)
    press(window, "Ctrl+S")
    return window


def test_a_colleague_is_named_on_opening_and_asked_about_once(open_app, qtbot, path):
    lock = colleague_opens(path)
    window = open_app(project_of("A"), path=path)
    notice(qtbot, window, "reception has “Lobby” open on DESK-2.")
    type_text(window, "B")
    press(window, "Ctrl+S")
    assert answer(qtbot, window, "Cancel").startswith("reception has “Lobby” open on DESK-2.")
    assert load_project(path) == project_of("A")
    press(window, "Ctrl+S")
    answer(qtbot, window, "Save anyway")
    assert saved(qtbot, window) == project_of("AB")
    type_text(window, "C")
    press(window, "Ctrl+S")
    assert saved(qtbot, window) == project_of("ABC")
    close(qtbot, window)
    assert set(path.parent.iterdir()) == {path, lock}


def test_save_as_onto_a_project_that_a_colleague_has_open_asks_too(open_app, qtbot, tmp_path):
    colleague_opens(tmp_path / "b.signproj")
    window = open_app(project_of("A"))
    press(window, "Ctrl+S")
    dialog(qtbot).findChild(QLineEdit, "fileNameEdit").setText(str(tmp_path / "b.signproj"))
    dialog(qtbot).accept()
    assert "reception has “b” open" in answer(qtbot, window, "Cancel")
    assert not (tmp_path / "b.signproj").exists()


def test_a_copy_keeps_both_versions(overtaken, qtbot, path):
    assert "Someone else has changed “Lobby”" in answer(qtbot, overtaken, "Save mine as a copy…")
    dialog(qtbot).accept()
    assert (saved(qtbot, overtaken), load_project(path)) == (project_of("AB"), project_of("C"))
    assert overtaken.files.title == "Lobby (my copy)"


def test_a_replaced_version_can_be_had_back(overtaken, qtbot, path):
    answer(qtbot, overtaken, "Replace theirs")
    assert saved(qtbot, overtaken) == project_of("AB")
    pick(overtaken, "File", "Open the previous version")
    notice(qtbot, overtaken, "This is the previous version")
    assert (marked(overtaken), load_project(path)) == ("C|", project_of("AB"))
    click(overtaken, "Save now")
    assert saved(qtbot, overtaken) == project_of("C")


def test_discarding_mine_opens_theirs(overtaken, qtbot):
    answer(qtbot, overtaken, "Discard mine")
    assert (saved(qtbot, overtaken), marked(overtaken)) == (project_of("C"), "C|")


def test_a_change_on_disk_is_pointed_out_before_any_save(open_app, qtbot, path):
    window = open_app(project_of("A"), path=path)
    save_project(project_of("Changed"), path)
    window.files.sharing.look()
    notice(qtbot, window, "Someone else has changed “Lobby”")
    click(window, "Open their version")
    qtbot.waitUntil(lambda: marked(window) == "Changed|")
    assert window.notices.texts == []


def test_a_damaged_project_offers_its_previous_version(open_app, qtbot, path):
    window = open_app(project_of("A"), path=path)
    type_text(window, "B")
    close(qtbot, window, "Save")
    path.write_bytes(path.read_bytes()[:100])
    window = open_app.adopt(open_window(path))
    qtbot.waitUntil(lambda: bool(controls(window, "Open the previous version")))
    click(window, "Open the previous version")
    qtbot.waitUntil(lambda: marked(window) == "A|")
    assert window.workspace.document.path == path
