import threading

from signstudio.ui.problems import checker
from tests.support.window import click, project_of, settle, type_text


def test_a_slow_check_says_so_and_does_not_hold_up_the_preview(open_app, qtbot, monkeypatch):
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
