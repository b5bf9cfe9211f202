from datetime import time

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from signstudio.model.inline import Run
from signstudio.model.naming import title_of
from signstudio.model.schedule import Rule
from signstudio.model.style import Style
from signstudio.ui.messages.listing.delegate import switch_rect
from signstudio.ui.notices import Notice
from tests.support.canvas import editor_of, marked
from tests.support.window import (
    LEFT,
    click,
    control,
    controls,
    drag,
    pick,
    press,
    project_of,
    settle,
    type_text,
)


def titles(window):
    return [title_of(message) for message in window.workspace.project.messages]


def view_of(window):
    return window.screens.messages.list.view


def row_rect(window, row):
    return view_of(window).visualRect(view_of(window).model().index(row, 0))


def test_a_new_message_follows_the_open_one_plays_and_goes_by_its_text(open_app):
    window = open_app(project_of("one", "six"))
    click(window, "New")
    type_text(window, "two")
    assert titles(window) == ["one", "two", "six"]
    assert editor_of(window).message.id in [rule.plays for rule in window.workspace.project.rules]


def test_a_click_opens_a_message_and_undo_goes_back_to_where_the_edit_was(open_app):
    window = open_app(project_of("one", "two"))
    type_text(window, "!")
    QTest.mouseClick(view_of(window).viewport(), LEFT, pos=row_rect(window, 1).center())
    type_text(window, "?")
    assert titles(window) == ["one!", "two?"]
    press(window, "Ctrl+Z", "Ctrl+Z")
    assert marked(window) == "one|"
    assert view_of(window).currentIndex().row() == 0


def test_rename_switch_off_and_reorder(open_app):
    window = open_app(project_of("one", "two", "six"))
    press(window, "F2")
    type_text(window, "<b>First</b> & best\n")
    viewport = view_of(window).viewport()
    QTest.mouseClick(viewport, LEFT, pos=switch_rect(row_rect(window, 1)).center())
    drag(viewport, row_rect(window, 0).center(), row_rect(window, 2).center() + QPoint(0, 30))
    assert titles(window) == ["two", "six", "<b>First</b> & best"]
    assert [m.enabled for m in window.workspace.project.messages] == [False, True, True]
    view_of(window).setFocus()
    press(window, "Alt+Up", "Space")
    assert [m.enabled for m in window.workspace.project.messages] == [False, False, True]


def test_a_duplicate_plays_when_the_original_does(open_app):
    lunch = Rule("r", "m1", start_time=time(12), end_time=time(13))
    window = open_app(project_of("Soup").but(rules=(lunch,)))
    click(window, "Duplicate message")
    project = window.workspace.project
    assert titles(window) == ["Soup", "Soup"]
    assert project.rules[1] == lunch.but(id=project.rules[1].id, plays=project.messages[1].id)


def test_search_narrows_the_list(open_app):
    window = open_app(project_of("Fire drill", "Lunch", "Drill bits"))
    assert not controls(window, "Clear the search")
    press(window, "Ctrl+F")
    type_text(window, "DRILL")
    assert controls(window, "Clear the search")
    assert [title_of(m) for m in view_of(window).model().messages] == ["Fire drill", "Drill bits"]
    assert marked(window) == "Fire drill|"


def test_deleting_the_last_message_says_what_to_do_and_can_be_undone(open_app):
    window = open_app(project_of("only"))
    click(window, "Delete message")
    assert titles(window) == []
    assert controls(window, "New message")
    assert not controls(window, "Message text")
    assert window.notices.texts == ["Deleted “only”."]
    click(window.notices, "Undo")
    assert marked(window) == "only|"
    assert window.workspace.project == project_of("only")


def test_the_codes_and_the_canvas_keep_in_step(open_app):
    window = open_app(project_of("Hi"))
    pick(window, "View", "Advanced: show codes")
    codes = control(window, "Codes")
    type_text(window, " ^")
    assert codes.toPlainText().endswith("Hi ^^")
    codes.setFocus()
    press(window, "Ctrl+End")
    type_text(window, "^O$GR")
    assert "^O" in window.screens.messages.codes.status.text()
    type_text(window, "N$go")
    assert editor_of(window).area.content == (Run("Hi ^"), Run("go", style=Style(color="green")))
    press(window, "Ctrl+Z")
    assert codes.toPlainText().endswith("Hi ^^")


def test_the_list_points_out_schedules_and_problems(open_app, qtbot):
    project = project_of("Plain", "Mondays", "Far too long " * 20)
    always, mondays, long = project.rules
    window = open_app(project.but(rules=(always, mondays.but(weekdays=(0,)), long)))
    settle(qtbot, window)
    rows = window.screens.messages.list.rows
    assert [rows.index(n).data(Qt.ItemDataRole.AccessibleDescriptionRole) for n in range(3)] == [
        "",
        "Shows only at certain times.",
        "Has a problem: see the foot of the window.",
    ]


def test_a_copy_whose_rules_would_pass_the_limit_is_refused(open_app, monkeypatch):
    monkeypatch.setattr("signstudio.model.limits.MAX_RULES", 3)
    rules = (Rule("early", "m1", end_time=time(9)), Rule("late", "m1", start_time=time(17)))
    project = project_of("Soup").but(rules=rules)
    window = open_app(project)
    click(window, "Duplicate message")
    assert window.workspace.project == project
    assert "at most" in window.notices.texts[0]


def test_a_notice_leaves_the_open_message_in_sight_unless_it_was_scrolled_away(open_app, qtbot):
    window = open_app(project_of(*"abcdefghijkl"))
    view = view_of(window)
    view.setFocus()
    press(window, "End")

    def add_notice(text):
        height = view.height()
        window.workspace.noticed.emit(Notice(text, "warning"))
        qtbot.waitUntil(lambda: view.height() < height)

    add_notice("One")
    assert row_rect(window, 11).bottom() < view.viewport().height()
    view.verticalScrollBar().setValue(0)
    add_notice("Two")
    assert view.verticalScrollBar().value() == 0
