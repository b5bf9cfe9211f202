import threading

from signstudio.model.project_edits import put_message
from signstudio.ui.problems import checker
from tests.support.window import click, press, project_of, settle, type_text


def test_a_slow_check_says_so_and_does_not_hold_up_the_preview(open_app, qtbot, monkeypatch):
    monkeypatch.setattr(checker, "_PATIENCE_MILLISECONDS", 50)
    window = open_app(project_of(""))
    settle(qtbot, window)
    go_on, check = threading.Event(), checker.check_project
    monkeypatch.setattr(checker, "check_project", lambda *a: go_on.wait(30) and check(*a))
    type_text(window, "Hi")
    try:
        qtbot.waitUntil(lambda: window.problems.text.text() == "Checking for problems…")
        qtbot.waitUntil(lambda: bool(window.preview.view.frame.any()))
    finally:
        go_on.set()
    settle(qtbot, window)
    assert window.problems.text.text() == "No problems found."


def test_several_problems_are_stepped_through(open_app, qtbot):
    window = open_app(project_of("Café Zoë"))
    settle(qtbot, window)
    assert window.problems.text.text().startswith('"Café" will')
    click(window, "Next problem")
    assert window.problems.text.text().startswith('"Zoë" will')


def test_a_long_name_leaves_room_for_the_problem(open_app, qtbot):
    project = project_of("Hello", "")
    window = open_app(put_message(project, project.messages[1].but(name="Long name " * 20)))
    settle(qtbot, window)
    assert window.problems.text.text().startswith("Long name Long name Lon…: This message is empty")


def test_a_new_message_is_called_empty_only_once_it_is_left_or_emptied(open_app, qtbot):
    window = open_app(project_of("Hello"))

    def is_called_empty():
        settle(qtbot, window)
        return "is empty" in window.problems.text.text()

    press(window, "Ctrl+M")
    assert not is_called_empty()
    type_text(window, "A")
    assert not is_called_empty()
    press(window, "Backspace")
    assert is_called_empty()
    type_text(window, "A")
    press(window, "Ctrl+M")
    assert not is_called_empty()
    window.workspace.playback.show("m1")
    assert is_called_empty()
