from datetime import date, time, timedelta

from PySide6.QtCore import QDate
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel

from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.signs.families import FAMILIES
from tests.support.calendar import at, choose, drag_hours, open_schedule, spot
from tests.support.schedules import SIGN, notices, project_of
from tests.support.window import LEFT, click, control, press, settle, visible


def words_in(widget):
    QTest.qWait(1)
    return " | ".join(t.text() for t in visible(widget, QLabel) if t.text())


def test_a_click_previews_that_moment_and_says_why(qtbot, open_app):
    project = notices()
    window = open_app(project)
    playback = window.workspace.playback
    playback.set_playing(False)
    window.screens.messages.editor.open("drill")
    settle(qtbot, window)
    drill = playback.frame().copy()

    screen = open_schedule(window)
    QTest.mouseClick(screen.calendar.hours, LEFT, pos=spot(window, at(6, 13, 50)))
    settle(qtbot, window)
    assert (playback.subject, playback.moment) == (None, at(6, 13, 45))
    assert drill.any()
    assert (playback.frame() == drill).all()
    qtbot.waitUntil(lambda: screen.why.until.text() == "This changes at 14:30.")
    said = words_in(screen.why)
    assert "Wed 6 Jan, 13:45 | Lobby shows the highest priority that is due:" in said
    assert said.index("Fire drill") < said.index("Hidden") < said.index("Reception is open")

    click(window, "Messages")
    assert (playback.subject, playback.moment) == ("drill", None)
    assert words_in(open_schedule(window).why).startswith("Now: Mon 4 Jan, 09:00")


def test_the_calendar_follows_the_previews_own_moment(open_app):
    window = open_app(notices())
    screen = open_schedule(window)
    click(window, "As at")
    control(window, "Day to preview").setSelectedDate(QDate(2028, 3, 4))
    press(window, "Esc")
    assert screen.planner.sheet.days[0] == date(2028, 2, 28)
    assert screen.why.verdict.text() == "Nothing else is due, so Lobby shows the default:"
    click(window, "Today")
    assert screen.planner.sheet.days[0] == date(2027, 1, 4)
    assert window.workspace.playback.moment is None


def test_a_blank_sign_is_shown_and_mended_from_the_problem_bar(qtbot, open_app):
    project = notices()
    window = open_app(project.but(rules=project.rules[1:]))
    settle(qtbot, window)
    assert "from Mon 4 Jan, 17:00 until Tue 5 Jan, 08:00" in window.problems.text.text()
    click(window, "Show when")
    assert window.workspace.playback.moment == at(4, 17)
    assert window.screens.current.why.verdict.text().startswith("Lobby is blank")
    click(window, "Messages")
    click(window, "Choose default content…")
    choose(window, "Welcome")
    settle(qtbot, window)
    rule = window.workspace.project.rules[-1]
    assert rule == Rule(rule.id, "welcome", priority="default")
    assert window.workspace.checker.report.findings == ()


def test_scheduling_into_the_past_is_warned_of(open_app):
    window = open_app(project_of(Rule("r", "Soup")), clock=lambda: at(8, 9))
    open_schedule(window)
    drag_hours(window, at(5, 10), at(5, 12))
    choose(window, "")
    assert "Its new time is over, so it will not play." in words_in(window.notices)


def test_each_sign_says_whether_it_needs_the_pc_and_until_when(qtbot, open_app):
    days = [date(2027, 1, 4) + timedelta(n) for n in range(40)]
    rules = [Rule(str(n), f"n{n}", d, d, time(9), time(10)) for n, d in enumerate(days)]
    till = FAMILIES["pole"].new_sign(Sign("till", "Till"))
    signs = (SIGN, Sign("small", "Small", memory=2000), till)
    window = open_app(project_of(*rules, Rule("d", "Hello", priority="default")).but(signs=signs))
    reach = open_schedule(window).reach
    qtbot.waitUntil(lambda: "Till: needs this PC on" in words_in(reach), timeout=30_000)
    assert "Lobby: runs on the sign | With no end." in words_in(reach)
    assert "Small: runs on the sign | Until " in words_in(reach)

    window.workspace.choose_sign("small")
    settle(qtbot, window)
    click(window, "Show when")
    assert window.workspace.playback.moment == window.workspace.checker.report.show.valid_until
