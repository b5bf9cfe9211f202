"""Typing goes on in the message after a button around the screen has gone away."""

from signstudio.model.inline import Run, Style
from signstudio.model.message import Area
from signstudio.model.sign import Sign
from signstudio.ui.notices import Notice, Offer
from tests.support.canvas import editor_of
from tests.support.running import serving
from tests.support.window import (
    click,
    control,
    dialog,
    press,
    project_of,
    reactivate,
    settle,
    type_text,
)
from tests.support.window_sending import fill, idle, plug_in


def offer_something(window):
    window.workspace.noticed.emit(Notice("Look", "warning", (Offer("Go on", lambda: None),)))


def test_after_a_notice_is_answered(open_app):
    window = open_app(project_of("Hello"))
    offer_something(window)
    click(window, "Go on")
    type_text(window, " all")
    assert editor_of(window).text == "Hello all"


def test_after_a_problem_is_fixed(open_app, qtbot):
    too_long = Area((Run("Fire drill at two today", style=Style(font="SS16")),))
    window = open_app(project_of(too_long, height=16))
    settle(qtbot, window)
    click(window, "Scroll it")
    settle(qtbot, window)
    type_text(window, " sharp")
    assert editor_of(window).text == "Fire drill at two today sharp"


def test_after_the_button_went_while_its_dialog_was_open(open_app, qtbot):
    window = open_app(project_of("Hello"))
    plug_in(window)
    click(window, "Send")
    idle(qtbot, window)
    click(window, "Connect my real sign…")
    dialog(qtbot)
    fill(window, "Cable", "COM99")
    click(window, "Done")
    reactivate(qtbot, window)
    qtbot.waitUntil(lambda: window.workspace.project.signs[0].port == "COM99")
    type_text(window, " all")
    assert editor_of(window).text == "Hello all"


def test_another_screen_gets_it_back_where_it_was(open_app):
    window = open_app(project_of("Hello"))
    press(window, "Ctrl+3")
    offer_something(window)
    click(window, "Go on")
    assert window.focusWidget() is window.screens.current.calendar


def test_a_control_that_stays_keeps_it(open_app):
    window = open_app(project_of("Hello"))
    offer_something(window)
    control(window, "Go on").setFocus()
    press(window, "Tab")
    assert window.focusWidget() is control(window, "Close this notice")


def test_a_renamed_live_value_keeps_it(open_app, qtbot):
    window = open_app(serving(Sign("lobby", "Lobby")))
    press(window, "F7")
    click(window, "Rename, or follow a file")
    reactivate(qtbot, dialog(qtbot))
    type_text(window, "s")
    click(window, "OK")
    qtbot.waitUntil(lambda: "Tickets" in window.running.panel.cards)
    reactivate(qtbot, window)
    assert window.focusWidget() is window.running.panel.cards["Tickets"].field
