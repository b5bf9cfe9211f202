import threading
from datetime import datetime

from signstudio.files.project_file import load_project, save_project
from signstudio.files.safety.recovery import RecoveryCopy, Work, recovery_folder
from signstudio.files.safety.saving import fingerprint_of
from signstudio.files.settings import load_settings
from tests.support.canvas import marked
from tests.support.safety import answer, close, copies, notice
from tests.support.window import NOW, click, dialog, pick, press, project_of, reactivate, type_text


def left_behind(text, path=None, when=NOW):
    copy = RecoveryCopy()
    copy.write(Work(project_of(text), path, path and fingerprint_of(path), when))
    copy.release()
    return copy.folder


def test_typing_without_a_pause_is_copied_off_the_ui_thread(open_app, qtbot, monkeypatch):
    threads, write = set(), RecoveryCopy.write
    monkeypatch.setattr(
        RecoveryCopy, "write", lambda *a: (threads.add(threading.current_thread()), write(*a))
    )
    window = open_app(project_of(""))
    qtbot.waitUntil(lambda: type_text(window, "a") or bool(copies()))
    qtbot.waitUntil(lambda: copies() == [window.workspace.project])
    assert threading.main_thread() not in threads


def test_the_copy_lasts_just_as_long_as_the_unsaved_changes(open_app, qtbot, path):
    window = open_app(project_of("A"), path=path)

    def type_until_copied():
        type_text(window, "x")
        qtbot.waitUntil(lambda: copies() == [window.workspace.project])

    for keys in ("Ctrl+Z", "Ctrl+S"):
        type_until_copied()
        press(window, keys)
        qtbot.waitUntil(lambda: copies() == [])

    type_until_copied()
    press(window, "Ctrl+O")
    dialog(qtbot)
    click(window, "Don't save")
    dialog(qtbot).reject()
    reactivate(qtbot, window)
    assert copies() == [project_of("Axx")]

    press(window, "Ctrl+N")
    answer(qtbot, window, "Don't save")
    qtbot.waitUntil(lambda: copies() == [])
    type_until_copied()
    close(qtbot, window, "Don't save")
    qtbot.wait(60)
    assert list(recovery_folder().iterdir()) == []


def test_two_windows_leave_each_others_copies_alone(open_app, qtbot):
    first = open_app(project_of("A"))
    type_text(first, "1")
    qtbot.waitUntil(lambda: bool(copies()))
    second = open_app(project_of("A"))
    type_text(second, "2")
    qtbot.waitUntil(lambda: len(copies()) == 2)
    assert second.notices.texts == []
    close(qtbot, second, "Don't save")
    assert copies() == [project_of("A1")]


def test_two_windows_keep_each_others_recent_files(open_app, qtbot, path):
    first, second = open_app(), open_app()
    first.files.note_used(path)
    close(qtbot, second)
    assert load_settings().recent_files == (str(path),)


def test_the_latest_work_is_offered_and_the_rest_is_in_the_menu(open_app, qtbot, path):
    left_behind("Older", when=datetime(2026, 12, 24, 16, 5))
    left_behind("Newer", path, datetime(2027, 1, 3, 17, 30))
    window = open_app()
    assert notice(qtbot, window, "closed") == (
        "SignStudio closed before your changes to “Lobby” were saved, yesterday at 17:30. "
        "There is more under File, Recover unsaved work."
    )
    pick(window, "File", "Recover unsaved work", "Untitled  —  24/12/2026 at 16:05")
    qtbot.waitUntil(lambda: marked(window) == "Older|")
    assert (window.workspace.document.path, window.isWindowModified()) == (None, True)
    click(window, "Recover my changes")
    answer(qtbot, window, "Cancel")
    notice(qtbot, window, "“Lobby”")
    assert len(copies()) == 2


def test_recovered_work_does_not_overwrite_a_later_save_unasked(open_app, qtbot, path):
    left_behind("B", path)
    save_project(project_of("C"), path)
    window = open_app(project_of("C"), path=path)
    notice(qtbot, window, "closed")
    click(window, "Recover my changes")
    qtbot.waitUntil(lambda: marked(window) == "B|")
    press(window, "Ctrl+S")
    assert "has changed “Lobby”" in answer(qtbot, window, "Cancel")
    assert load_project(path) == project_of("C")


def test_a_copy_of_what_was_saved_after_all_is_not_offered(open_app, qtbot, path):
    left_behind("A", path)
    window = open_app(project_of("A"), path=path)
    qtbot.waitUntil(lambda: copies() == [])
    assert window.notices.texts == []


def test_a_damaged_copy_is_explained_and_kept(open_app, qtbot):
    index = left_behind("B") / "recovery.json"
    index.write_text('{"format": 1, "proj')
    window = open_app()
    assert f"it is damaged. The copy is kept in {index.parent}." in notice(
        qtbot, window, "recovery"
    )
    click(window, "Don't remind me")
    close(qtbot, window)
    left_behind("C")
    window = open_app()
    assert [notice(qtbot, window, "closed")] == window.notices.texts
    assert index.read_text() == '{"format": 1, "proj'


def test_the_user_is_told_while_no_copy_can_be_kept(open_app, qtbot):
    recovery_folder().parent.mkdir(exist_ok=True)
    recovery_folder().write_text("in the way")
    window = open_app(project_of("A"))
    type_text(window, "B")
    notice(qtbot, window, "would not survive a crash")
    recovery_folder().unlink()
    qtbot.waitUntil(lambda: copies() == [project_of("AB")] and not window.notices.texts)
