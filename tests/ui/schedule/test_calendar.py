from datetime import date, time

from PySide6.QtCore import QLocale, QPoint
from PySide6.QtTest import QTest

from signstudio.model.schedule import Rule
from signstudio.ui.schedule.sheet import Mark
from signstudio.ui.schedule.surface import More
from tests.support import schedules
from tests.support.calendar import at, blocks, choose, drag_hours, open_schedule, right_click, spot
from tests.support.schedules import notices
from tests.support.window import (
    LEFT,
    click,
    control,
    dialog,
    drag,
    pick,
    press,
    project_of,
    reactivate,
    type_text,
)


def when(window, plays):
    words = window.screens.current.planner.words
    return [words.rule(rule) for rule in window.workspace.project.rules if rule.plays == plays]


def test_drag_to_create_move_and_resize(open_app):
    window = open_app(project_of("Welcome", "Soup"))
    hours = open_schedule(window).calendar.hours
    drag_hours(window, at(5, 10), at(5, 12))
    choose(window, "sou")
    assert when(window, "m2") == ["Tue 5 Jan, 10:00 to 12:00"]
    assert when(window, "m1") == ["Always"]

    drag_hours(window, at(5, 11), at(6, 12, 30))
    assert when(window, "m2") == ["Wed 6 Jan, 11:30 to 13:30"]
    drag(hours, spot(window, at(6, 13, 30)) - QPoint(0, 2), spot(window, at(6, 15)))
    drag(hours, spot(window, at(6, 11, 30)) + QPoint(0, 2), spot(window, at(6, 9, 15)))
    assert when(window, "m2") == ["Wed 6 Jan, 09:15 to 15:00"]
    drag(hours, spot(window, at(6, 15)) - QPoint(0, 2), spot(window, at(7, 1)))
    assert when(window, "m2") == ["Wed 6 Jan, 09:15 to 01:00 next day"]
    assert [(b.starts, b.ends) for b in blocks(hours, "m2")] == [(True, False), (False, True)]

    press(window, *["Ctrl+Z"] * 5)
    assert when(window, "m2") == ["Always"]


def test_dragging_across_midnight_and_across_days(open_app):
    window = open_app(project_of("Late", "Soup"))
    open_schedule(window)
    drag_hours(window, at(8, 18), at(9, 1))
    choose(window, "Late")
    drag_hours(window, at(5, 11, 30), at(7, 13, 30))
    choose(window, "Soup")
    assert when(window, "m1") == ["Fri 8 Jan, 18:00 to 01:00 next day"]
    assert when(window, "m2") == ["Every day, 11:30 to 13:30, 5 Jan to 7 Jan"]


def test_escape_abandons_a_drag_or_its_question(open_app):
    project = notices()
    window = open_app(project)
    screen = open_schedule(window)
    hours = screen.calendar.hours
    drag_hours(window, at(9, 10), at(9, 12))
    press(window, "Esc")
    QTest.mousePress(hours, LEFT, pos=spot(window, at(4, 9)) - QPoint(20, 0))
    QTest.mouseMove(hours, spot(window, at(4, 12)))
    assert screen.planner.draft.start_time == time(11)
    press(window, "Esc")
    QTest.mouseRelease(hours, LEFT, pos=spot(window, at(4, 12)))
    assert window.workspace.project is project
    assert screen.planner.draft is None


def test_a_repeating_rule_moves_as_a_whole_and_skips_the_day_on_which_it_starts(open_app):
    window = open_app(notices())
    hours = open_schedule(window).calendar.hours
    drag_hours(window, at(8, 20), at(7, 21))
    assert when(window, "late") == ["Every Thursday, 19:00 to 02:00 next day"]
    right_click(hours, spot(window, at(8, 1)))
    pick(window, "Skip Thu 7 Jan")
    assert when(window, "late") == ["Every Thursday, 19:00 to 02:00 next day, except 7 Jan"]
    assert blocks(hours, "late") == []


def test_one_day_of_a_repeating_rule_is_changed_in_one_undo_step(open_app, qtbot):
    project = notices()
    window = open_app(project)
    hours = open_schedule(window).calendar.hours
    for answer in ("Cancel", "OK"):
        assert window.workspace.project is project
        right_click(hours, spot(window, at(8, 20)))
        pick(window, "Change only Fri 8 Jan…")
        form = dialog(qtbot)
        reactivate(qtbot, form)
        type_text(window, "16:00")
        click(window, answer)
        reactivate(qtbot, window)
    qtbot.waitUntil(lambda: window.workspace.project is not project)
    assert when(window, "late") == [
        "Every Friday, 18:00 to 01:00 next day, except 8 Jan",
        "Fri 8 Jan, 16:00 to 01:00 next day",
    ]
    press(window, "Ctrl+Z")
    assert window.workspace.project == project


def test_what_always_plays_can_be_dragged_onto_the_week(open_app):
    window = open_app(project_of("Welcome", "Soup"))
    calendar = open_schedule(window).calendar
    end = calendar.always.mapFromGlobal(calendar.hours.mapToGlobal(spot(window, at(6, 12, 5))))
    drag(calendar.always, blocks(calendar.always, "m2")[0].rect.center().toPoint(), end)
    assert when(window, "m2") == ["Wed 6 Jan, 12:00 to 13:00"]


def test_whole_days_in_the_band_and_the_month(open_app):
    window = open_app(project_of("Welcome", "Sale"))
    calendar = open_schedule(window).calendar

    def cell(surface, day):
        return surface.cell(date(2027, 1, day)).center().toPoint()

    drag(calendar.band, cell(calendar.band, 5), cell(calendar.band, 6))
    choose(window, "Sale")
    assert when(window, "m2") == ["Every day, all day, 5 Jan to 6 Jan"]
    click(window, "Month")
    month = calendar.month
    [bar] = blocks(month, "m2")
    drag(month, bar.rect.center().toPoint() - QPoint(30, 0), cell(month, 12))
    [bar] = blocks(month, "m2")
    drag(month, QPoint(int(bar.rect.right()) - 2, int(bar.rect.center().y())), cell(month, 20))
    assert when(window, "m2") == ["Every day, all day, 12 Jan to 20 Jan"]
    assert len(blocks(month, "m2")) == 2
    click(window, "Later")
    assert blocks(month, "m2") == []


def test_the_keyboard_creates_moves_resizes_and_removes(qtbot, open_app):
    window = open_app(project_of("Welcome", "Soup"))
    open_schedule(window)
    press(window, "Right", "Down", "Down", "Return", "Down", "Return")
    assert when(window, "m2") == ["Tue 5 Jan, 10:00 to 11:00"]
    press(window, "Alt+Right", "Alt+Down", "Shift+Down", "Esc", "Space", "Return")
    assert when(window, "m2") == ["Wed 6 Jan, 10:15 to 11:30"]
    reactivate(qtbot, dialog(qtbot))
    click(window, "Weekdays")
    press(window, "Return")
    qtbot.waitUntil(lambda: when(window, "m2") == ["Weekdays, 10:15 to 11:30, from 6 Jan"])
    reactivate(qtbot, window)
    press(window, "Del")
    assert when(window, "m2") == []


def test_hidden_expired_switched_off_and_blank_are_marked(open_app):
    project = notices()
    old = Rule("old", "late", date(2027, 1, 4), date(2027, 1, 4), time(6), time(7))
    messages = tuple(m.but(enabled=m.id != "welcome") for m in project.messages)
    window = open_app(project.but(rules=(*project.rules, old), messages=messages))
    calendar = open_schedule(window).calendar
    hours = calendar.hours
    assert [len(block.hatched) for block in blocks(hours, "open")] == [0, 0, 1, 0, 0]
    assert blocks(hours, "late")[0].entry.mark is Mark.EXPIRED
    assert blocks(calendar.always, "welcome")[0].entry.mark is Mark.OFF

    picture = hours.grab().toImage()

    def shades(moment, left=0):
        point = spot(window, moment)
        return len({picture.pixel(point + QPoint(x + left, y)) for x in range(9) for y in range(5)})

    # Patterns, so that they can be told without colour.
    assert shades(at(9, 12, 20)) > 1
    assert shades(at(6, 14, 10), left=-40) > 1
    assert shades(at(6, 16, 10), left=-40) == 1


def test_a_crowded_day_leads_to_its_list(open_app):
    day = date(2027, 1, 6)
    rules = [Rule(str(n), f"n{n}", day, day, time(10), time(11), priority=n) for n in range(7)]
    window = open_app(schedules.project_of(*rules, Rule("x", "x", weekdays=(0,))))
    screen = open_schedule(window)
    assert {block.title for block in screen.calendar.hours.parts} == {"n3", "n4", "n5", "n6"}
    [more] = [part for part in screen.calendar.band.parts if isinstance(part, More)]
    assert more.count == 3
    QTest.mouseClick(screen.calendar.band, LEFT, pos=more.rect.center().toPoint())
    assert screen.list.rows.rules == rules
    click(window, "List every day")
    assert len(screen.list.rows.rules) == 8


def test_the_list_searches_removes_and_clears_away_what_has_expired(open_app):
    window = open_app(notices(), clock=lambda: at(11, 9))
    rows = open_schedule(window).list.rows
    click(window, "List")
    assert [[rows.index(row, column).data() for column in (0, 2, 3)] for row in range(5)] == [
        ["Welcome to Northgate", "Default", "Hidden by a higher priority"],
        ["Reception is open", "Normal", "Playing"],
        ["Soup of the day: tomato", "Normal", "Expired"],
        ["Fire drill at 14:00", "Urgent", "Expired"],
        ["Late opening tonight", "Normal", "Not due"],
    ]
    click(window, "Remove expired")
    control(window, "Search the schedule").setFocus()
    type_text(window, "late")
    table = control(window, "Rules")
    QTest.mouseClick(table.viewport(), LEFT, pos=table.visualRect(rows.index(0, 0)).center())
    press(window, "Del")
    assert [rule.plays for rule in window.workspace.project.rules] == ["welcome", "open"]


def test_a_list_that_stays_empty_reports_no_changed_rows(open_app):
    window = open_app(project_of("Soup"))
    open_schedule(window)
    click(window, "List")
    rows, changes = control(window, "Rules").model(), []
    rows.dataChanged.connect(lambda *cells: changes.append(cells))
    control(window, "Search the schedule").setFocus()
    type_text(window, "zzz")
    assert (rows.rowCount(), changes) == (0, [])


def test_the_week_starts_where_the_locale_starts_it(open_app):
    QLocale.setDefault(QLocale("en_US"))
    assert open_schedule(open_app()).planner.sheet.days[0] == date(2027, 1, 3)


def test_a_rule_moved_by_key_into_next_week_stays_selected(open_app):
    window = open_app(project_of("Soup"))
    open_schedule(window)
    press(window, "Return", "Return", *["Alt+Right"] * 8)
    assert when(window, "m1") == ["Tue 12 Jan, 09:00 to 10:00"]


def test_one_rule_too_many_is_refused(open_app, monkeypatch):
    monkeypatch.setattr("signstudio.model.limits.MAX_RULES", 5)
    window = open_app(notices())
    open_schedule(window)
    drag_hours(window, at(9, 10), at(9, 12))
    choose(window, "Soup")
    assert window.workspace.project == notices()
