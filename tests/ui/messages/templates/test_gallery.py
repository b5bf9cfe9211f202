"""Starting a message from a template."""

from signstudio.model.inline import Picture
from signstudio.model.project import LiveValue
from tests.support.canvas import marked
from tests.support.inserting import closed, confirm
from tests.support.window import click, dialog, pick, press, project_of, settle, type_text


def names(window):
    return [message.name for message in window.workspace.project.messages]


def test_a_click_adds_the_template_ready_to_type_in_and_one_undo_removes_it(open_app, qtbot):
    start = project_of("First")
    window = open_app(start)
    click(window, "Templates…")
    dialog(qtbot)
    click(window, "Now serving")
    closed(qtbot, window)
    assert names(window) == ["", "Now serving"]
    assert window.workspace.project.values == (LiveValue("Ticket", "42"),)
    type_text(window, "!")
    assert marked(window) == "Now serving\n\ufffc!|"
    settle(qtbot, window)
    assert window.workspace.checker.report.findings == ()
    press(window, "Ctrl+Z", "Ctrl+Z")
    assert window.workspace.project == start


def test_an_empty_message_is_filled_by_keyboard_and_escape_changes_nothing(open_app, qtbot):
    window = open_app(project_of(""))
    pick(window, "Insert", "New from a template…")
    dialog(qtbot)
    press(window, "Escape")
    closed(qtbot, window)
    assert not window.workspace.document.modified
    press(window, "Ctrl+T")
    dialog(qtbot)
    press(window, "Right", "Right")
    confirm(qtbot, window)
    assert names(window) == ["Price list"]


def test_the_empty_view_offers_templates(open_app, qtbot):
    window = open_app(project_of().but(messages=(), rules=()))
    click(window, "Start from a template…")
    dialog(qtbot)
    click(window, "Welcome")
    closed(qtbot, window)
    project = window.workspace.project
    [logo] = [item for item in project.messages[0].inlines() if isinstance(item, Picture)]
    assert project.attachment(logo.name)
    assert marked(window) == "Welcome\nto our office|"
