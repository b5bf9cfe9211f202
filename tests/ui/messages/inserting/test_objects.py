"""Inserting objects, and editing them again."""

from dataclasses import replace
from datetime import datetime

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from signstudio.model.clock_formats import date_formats, thermometer, time_formats
from signstudio.model.effect import Effect
from signstudio.model.inline import (
    Beep,
    Clock,
    CounterUnit,
    DoubleLine,
    Include,
    Pause,
    Run,
    RunningCounter,
    Sensor,
    SensorKind,
    Stopwatch,
    StopwatchFormat,
    TimeCounter,
    TimeElement,
    TimePart,
    Variable,
)
from signstudio.model.message import Area
from signstudio.model.project import LiveValue
from signstudio.model.style import Style
from signstudio.render.fields import field_text
from signstudio.render.readings import Readings
from signstudio.signs.cells.cell import Stamp
from signstudio.signs.families import FAMILIES
from signstudio.ui.common.habits import local_habits
from tests.support.canvas import canvas_of, editor_of, marked
from tests.support.inserting import (
    choose,
    closed,
    confirm,
    content,
    double_click,
    fill,
    insert,
    object_point,
)
from tests.support.window import (
    NOW,
    click,
    control,
    controls,
    dialog,
    front,
    pick,
    press,
    project_of,
    settle,
    type_text,
)

GREEN = Style(color="green")


def said(item):
    return field_text(item, Readings(NOW), "ascii")


def listed(choices):
    return [choices.item(row).text() for row in range(choices.count())]


@pytest.mark.parametrize(
    ("locale", "expected"),
    [
        ("en_GB", "09:00 04/01/2027 21°C"),
        ("en_US", "9:00 AM 01/04/2027 70°F"),
        ("de_DE", "09:00 04.01.2027 21°C"),
        ("sv_SE", "09:00 2027-01-04 21°C"),
    ],
)
def test_the_locales_own_way_comes_first(locale, expected):
    before = QLocale()
    QLocale.setDefault(QLocale(locale))
    habits = local_habits()
    QLocale.setDefault(before)
    firsts = time_formats(habits)[0], date_formats(habits)[0], thermometer(habits)
    assert " ".join(map(said, firsts)) == expected


def test_a_date_is_chosen_by_example_and_is_one_character(open_app, qtbot):
    window = open_app(project_of(Area((Run("On ", style=GREEN),))))
    insert(qtbot, window, "Date…")
    assert listed(control(window, "Write it like this:"))[:2] == ["31/12/2027", "Fri 31 Dec"]
    before = control(window, "How it will look").frame
    press(window, "Down")
    assert control(window, "How it will look").frame.tobytes() != before.tobytes()
    confirm(qtbot, window)
    assert (said(content(window)[1]), content(window)[1].style) == ("Mon 4 Jan", GREEN)
    type_text(window, "!")
    press(window, "Left", "Backspace")
    assert marked(window) == "On |!"
    press(window, "Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert not window.workspace.document.modified


def test_counters_and_readings_take_what_is_typed(open_app, qtbot):
    window = open_app()
    insert(qtbot, window, "Countdown…")
    type_text(window, "25122027")
    choose(window, "Show", "Whole hours")
    confirm(qtbot, window)
    insert(qtbot, window, "Count-up…")
    confirm(qtbot, window)
    insert(qtbot, window, "Running counter…")
    fill(window, "Starts at", "5000")
    choose(window, "Goes", "Down")
    fill(window, "Every", "60")
    click(window, "Separate thousands, as in 1,000")
    confirm(qtbot, window)
    insert(qtbot, window, "Temperature or humidity…")
    choose(window, "Show", "Humidity")
    assert not controls(window, "In")
    confirm(qtbot, window)
    insert(qtbot, window, "Stopwatch…")
    choose(window, "Show", "Minutes and seconds")
    choose(window, "Which one", "Stopwatch 3")
    confirm(qtbot, window)
    insert(qtbot, window, "Beep…")
    choose(window, "Sound", "Sound 2")
    confirm(qtbot, window)
    assert content(window) == (
        TimeCounter(datetime(2027, 12, 25), CounterUnit.HOURS),
        TimeCounter(datetime(2027, 1, 4), up=True),
        RunningCounter(NOW, 5000, interval=60, up=False, thousands=True),
        Sensor(SensorKind.HUMIDITY, "%"),
        Stopwatch(2, StopwatchFormat.MM_SS),
        Beep(2),
    )


def test_editing_loses_nothing_that_the_editor_does_not_show(open_app, qtbot):
    odd = (
        RunningCounter(datetime(1600, 2, 3, 4, 5, 6), 10**12, -3, style=GREEN),
        Clock((TimePart(TimeElement.AM_PM_LETTER), "~")),
        Sensor(unit="K", width=3, style=GREEN),
        Pause(0),
    )
    window = open_app(project_of(Area(odd)))
    for offset in range(len(odd)):
        editor_of(window).select(offset, offset + 1)
        press(window, "Return")
        dialog(qtbot)
        confirm(qtbot, window)
    assert not window.workspace.document.modified
    double_click(qtbot, window, 0)
    click(window, "Separate thousands, as in 1,000")
    confirm(qtbot, window)
    assert content(window) == (odd[0].but(thousands=True), *odd[1:])


def test_the_context_menu_edits_an_object_and_inserts_one(open_app, qtbot):
    window = open_app(project_of(Area((Sensor(),))))

    def right_click():
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, point)
        QApplication.sendEvent(canvas_of(window).viewport(), event)

    point = object_point(window, 0)
    right_click()
    pick(window, "Edit…")
    dialog(qtbot)
    choose(window, "In", "Fahrenheit")
    confirm(qtbot, window)
    assert content(window) == (Sensor(unit="F"),)
    right_click()
    pick(window, "Insert", "Beep…")
    dialog(qtbot)
    click(window, "Cancel")
    closed(qtbot, window)
    assert content(window) == (Sensor(unit="F"),)


def test_a_live_value_is_made_or_chosen_with_its_text(open_app, qtbot):
    window = open_app(project_of().but(values=(LiveValue("Room", "Oak"),)))
    insert(qtbot, window, "Live value…")
    assert control(window, "Says now").text() == "Oak"
    fill(window, "Name", "a=b")
    assert not control(window, "Insert").isEnabled()
    fill(window, "Name", "Ticket")
    type_text(window, "\t17")
    confirm(qtbot, window)
    insert(qtbot, window, "Live value…")
    confirm(qtbot, window)
    assert content(window) == (Variable("Ticket"), Variable("Room"))
    assert window.workspace.project.values == (LiveValue("Room", "Oak"), LiveValue("Ticket", "17"))
    press(window, "Ctrl+Z", "Ctrl+Z")
    assert window.workspace.project.values == (LiveValue("Room", "Oak"),)


def test_a_message_in_use_cannot_loop_and_deleting_it_names_its_user(open_app, qtbot):
    window = open_app(project_of("Host", "Guest", Area((Run("Outer"), Include("m1"))), ""))
    insert(qtbot, window, "Another message…")
    assert listed(control(window, "Play this message here:")) == ["Guest"]
    confirm(qtbot, window)
    with_guest = window.workspace.project
    editor_of(window).open("m2")
    insert(qtbot, window, "Another message…")
    assert not control(window, "Insert").isEnabled()
    press(window, "Escape")
    closed(qtbot, window)
    click(window, "Delete message")
    assert window.notices.texts == ["Deleted “Guest”. It was used in “Host”."]
    press(window, "Ctrl+Z")
    assert window.workspace.project == with_guest


def test_two_lines_are_made_of_the_selection_in_a_font_that_fits(open_app, qtbot):
    large = Style("SS16")
    window = open_app(project_of(Area((Run("Gate", style=large),)), height=16))
    press(window, "Ctrl+A")
    insert(qtbot, window, "Two-line block…")
    fill(window, "Bottom line", "at ")
    click(window, "Add to: Bottom line")
    pick(window, "Time")
    confirm(qtbot, window)
    [block] = content(window)
    assert (block.top, block.bottom[0]) == ((Run("Gate"),), Run("at "))
    assert said(block.bottom[1]) == "09:00"
    settle(qtbot, window)
    assert window.workspace.checker.report.findings == ()


def test_retyping_a_line_keeps_its_styles_and_objects(open_app, qtbot):
    top = (Run("In "), Sensor(), Stopwatch(), Run("out", style=GREEN))
    window = open_app(project_of(Area((DoubleLine(top, (Run("x"),), "right"),))))
    double_click(qtbot, window)
    press(window, "End")
    type_text(window, "side")
    press(window, "Home", "Right", "Right", "Right", "Delete")
    confirm(qtbot, window)
    edited = (Run("In "), Stopwatch(), Run("outside", style=GREEN))
    assert content(window) == (DoubleLine(edited, (Run("x"),), "right"),)


def test_only_what_the_sign_and_the_effect_allow_is_offered(open_app, qtbot):
    window = open_app(project_of("Still", Area(effect=Effect.SCROLL_LEFT)))
    workspace = window.workspace

    def offered():
        click(window, "Insert")
        usable = [a.iconText() for a in front(window).actions() if a.isEnabled() and a.text()]
        press(window, "Escape")
        return usable

    assert not any("Pause" in text for text in offered())
    editor_of(window).open("m2")
    insert(qtbot, window, "Pause in a scroll…")
    fill(window, "Stop for", "9")
    confirm(qtbot, window)
    assert content(window) == (Pause(9),)
    workspace.capabilities = replace(workspace.capabilities, objects=frozenset({Clock}))
    workspace.sign_changed.emit()
    assert [text.rstrip("…") for text in offered()] == ["Time", "Date"]
    workspace.capabilities = replace(workspace.capabilities, objects=frozenset({Run}))
    workspace.sign_changed.emit()
    assert not controls(window, "Insert")


@pytest.mark.parametrize(("command", "only"), [("Time…", "14:30"), ("Date…", "31-DEC-27")])
def test_a_sign_with_one_form_of_clock_offers_only_that(open_app, qtbot, command, only):
    project = project_of("At ")
    window = open_app(project.but(signs=(FAMILIES["marquee"].new_sign(project.signs[0]),)))
    insert(qtbot, window, command)
    assert listed(control(window, "Write it like this:")) == [only]
    confirm(qtbot, window)
    assert content(window)[1].parts in [stamp.value for stamp in Stamp]
