from datetime import date, time

import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtTest import QTest

from signstudio.files.project_file import load_project, save_project
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.schedule import Rule
from signstudio.ui.schedule.fields import parse_time
from tests.support.window import (
    click,
    control,
    controls,
    dialog,
    pick,
    press,
    project_of,
    reactivate,
    type_text,
)


def said(window):
    return [s.replace("\u202f", " ") for s in window.screens.messages.inspector.when.sentences]


def open_form(qtbot, window, name="When to show"):
    click(window, name)
    form = dialog(qtbot)
    reactivate(qtbot, form)
    return form


def closed(qtbot, window):
    qtbot.wait(10)
    reactivate(qtbot, window)
    return window.workspace.project.rules


def test_a_form_does_not_outlast_its_project(qtbot, open_app):
    window = open_app(project_of("Soup", "Pie"))
    form = open_form(qtbot, window)
    window.files.show(other := project_of("Tea"))
    assert not form.isVisible()
    assert closed(qtbot, window) == other.rules


def test_weekday_lunchtimes_take_two_clicks_and_undo_as_one_step(qtbot, open_app):
    window = open_app(project_of("Soup"))
    assert said(window) == ["Always"]
    assert not controls(window, "Add another time")
    open_form(qtbot, window)
    click(window, "Weekdays")
    type_text(window, "1130\t13:30\n")
    [rule] = closed(qtbot, window)
    assert rule == Rule(rule.id, "m1", None, None, time(11, 30), time(13, 30), (0, 1, 2, 3, 4))
    assert said(window) == ["Weekdays, 11:30 to 13:30"]
    assert window.screens.messages.inspector.verticalScrollBar().maximum() == 0

    open_form(qtbot, window, "Add another time")
    click(window, "Weekends")
    type_text(window, "22\t1\n")
    closed(qtbot, window)
    assert said(window)[1] == "Weekends, 22:00 to 01:00 next day"
    press(window, "Ctrl+Z", "Ctrl+Z")
    assert said(window) == ["Always"]


def test_the_keyboard_alone_is_enough(qtbot, open_app):
    window = open_app(project_of("Soup"))
    control(window, "When to show").setFocus()
    press(window, "Return")
    reactivate(qtbot, dialog(qtbot))
    press(window, "Tab", "Space")
    type_text(window, "11:30\t13:30\n")
    closed(qtbot, window)
    assert said(window) == ["Weekdays, 11:30 to 13:30"]


def test_it_says_where_something_without_a_rule_plays(open_app):
    lunch = Playlist("p", "Lunch", (Track((Clip("m1"),)),))
    window = open_app(project_of("Soup", "Tea").but(rules=(), playlists=(lunch,)))
    assert said(window) == ["Only in the playlist Lunch"]
    window.screens.messages.editor.open("m2")
    assert said(window) == ["Never"]


def test_half_past_midnight_survives_saving_in_a_twelve_hour_locale(qtbot, open_app, tmp_path):
    QLocale.setDefault(QLocale("en_US"))
    window = open_app(project_of("Soup"))
    open_form(qtbot, window)
    assert control(window, "Sun").x() < control(window, "Mon").x()
    click(window, "Every day")
    type_text(window, "12:30 AM\t12:30 PM\n")
    closed(qtbot, window)
    save_project(window.workspace.project, tmp_path / "a.signproj")

    window = open_app(load_project(tmp_path / "a.signproj"))
    assert said(window) == ["Every day, 12:30 AM to 12:30 PM"]
    open_form(qtbot, window)
    click(window, "Every day")
    press(window, "Tab", "Tab")
    click(window, "OK")
    [rule] = closed(qtbot, window)
    assert (rule.start_time, rule.end_time) == (time(0, 30), time(12, 30))


@pytest.mark.parametrize("priority", [42, -7, 10**12])
def test_what_the_user_does_not_touch_survives_the_form(qtbot, open_app, priority):
    rule = Rule("r", "m1", date(1700, 1, 1), date.max, time(8, 7, 30), priority=priority)
    window = open_app(project_of("Soup").but(rules=(rule,)))
    open_form(qtbot, window)
    click(window, "Sun")
    click(window, "OK")
    assert closed(qtbot, window) == (rule.but(weekdays=(0, 1, 2, 3, 4, 5)),)


def test_dates_skips_and_the_default(qtbot, open_app):
    window = open_app(project_of("Soup"))
    form = open_form(qtbot, window)
    click(window, "Until further notice")
    for _ in range(2):
        click(window, "Skip a date")
        press(window, "Right", *(["Right"] * _), "Return")
    assert form.summary.text() == "Every day, all day, until 11 Jan, except 5 Jan and 6 Jan."
    click(window, "Put back")
    pick(window, "Tue 5 Jan")
    QTest.keyClick(control(window, "Priority"), Qt.Key.Key_D)
    click(window, "OK")
    [rule] = closed(qtbot, window)
    assert (rule.last_date, rule.skipped_dates) == (date(2027, 1, 11), (date(2027, 1, 6),))
    assert rule.priority == "default"

    form = open_form(qtbot, window)
    click(window, "One day")
    assert form.summary.text() == "Mon 4 Jan, all day (only when nothing else is due)."
    click(window, "Remove")
    assert closed(qtbot, window) == ()


def test_a_rule_that_could_never_play_is_refused_with_the_reason(qtbot, open_app):
    window = open_app(project_of("Soup"))
    form = open_form(qtbot, window)
    click(window, "Weekends")
    type_text(window, "25:00\n")
    assert form.isVisible()
    assert form.summary.text() == "Type a time such as 13:30."
    for name in ("All day", "Sat", "Sun"):
        click(window, name)
    assert form.summary.text() == "Choose at least one day of the week."
    assert not control(window, "OK").isEnabled()


@pytest.mark.parametrize(
    ("locale", "text", "after", "expected"),
    [
        ("en_GB", "9", time(6), time(9)),
        ("en_GB", "930", time(6), time(9, 30)),
        ("en_GB", "17", time(6), time(17)),
        ("en_GB", "1.30pm", time(6), time(13, 30)),
        ("en_GB", "1:30", time(11), time(1, 30)),
        ("en_GB", "24:00", time(6), time(0)),
        ("en_GB", "9:75", time(6), None),
        ("en_GB", "soon", time(6), None),
        ("en_US", "1:30", time(11, 30), time(13, 30)),
        ("en_US", "1", time(18), time(1)),
        ("en_US", "12a", time(6), time(0)),
        ("en_US", "13 pm", time(6), None),
        ("fr_CA", "13 h 30", time(6), time(13, 30)),
        ("ko_KR", "오전 12:30", time(6), time(0, 30)),
    ],
)
def test_times_are_read_as_people_type_them(open_app, locale, text, after, expected):
    QLocale.setDefault(QLocale(locale))
    assert parse_time(text, after) == expected
