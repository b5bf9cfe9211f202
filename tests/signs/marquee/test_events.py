from datetime import date, datetime, time, timedelta

from hypothesis import given, settings

from signstudio.model.agenda import agenda
from signstudio.model.finding import Problem
from signstudio.model.inline import TimeCounter
from signstudio.model.schedule import Rule
from signstudio.signs.blocks.memory import Memory
from tests.support.cell_signs import NOON, Rig, area
from tests.support.schedules import notices, project_of, schedules

DAILY = Rule("1", "shut", priority="default"), Rule("2", "open", None, None, time(8), time(17))


def words_at(rig, moment):
    rig.now = moment
    return rig.virtual.text()


def test_a_daily_schedule_lasts_for_good():
    rig = Rig("marquee")
    show = rig.compile(project_of(*DAILY))
    assert show.files["events.bin"] == b"\x1bM00 99 01 00 08 00 01\x1bM01 99 01 00 17 00 02"
    assert (show.valid_until, show.changes_at, show.needs_pc) == (None, None, False)
    rig.store(show)
    assert words_at(rig, datetime(2035, 6, 1, 16, 59)) == "open"
    assert words_at(rig, datetime(2035, 6, 1, 17, 0)) == "shut"


def test_dated_events_join_daily_ones():
    day = date(2027, 9, 1)
    rig = Rig("marquee")
    show = rig.compile(
        project_of(*DAILY, Rule("3", "drill", day, day, time(9), time(10), priority=1))
    )
    assert (len(Memory.read(show.files).events), show.valid_until) == (4, None)


def test_weekdays_last_while_the_slots_do_and_then_the_default_goes_on():
    rig = Rig("marquee", datetime(2027, 1, 4, 7))
    show = rig.compile(notices())
    assert len(Memory.read(show.files).events) == 32
    assert show.valid_until == show.changes_at == datetime(2027, 1, 15, 8)
    assert not show.needs_pc
    [partial] = (f for f in show.findings if f.problem is Problem.PARTIAL_SCHEDULE)
    assert "only until Fri 2027-01-15 08:00" in partial.text
    rig.store(show)
    assert words_at(rig, datetime(2027, 3, 1, 12)) == "Welcome to Northgate"


def test_more_changes_in_a_day_than_slots_need_the_pc():
    rules = (Rule(f"r{n}", f"m{n}", None, None, time(12, n), time(12, n + 1)) for n in range(40))
    show = Rig("marquee").compile(project_of(*rules))
    assert (show.needs_pc, show.changes_at) == (True, datetime(2027, 1, 4, 12, 31))


def test_a_send_clears_stale_events_so_that_no_old_message_returns():
    rig = Rig("marquee")
    rig.store(rig.compile(notices()))
    show = rig.show(area("OPEN"))
    rig.store(show)
    assert rig.virtual.memory.events == {}
    assert {words_at(rig, NOON + timedelta(hours=hours)) for hours in range(300)} == {"OPEN"}


def test_the_sign_has_a_message_on_after_every_packet_of_a_send():
    rig = Rig("marquee")
    rig.write(b"\tOld\x10\x02", 7)
    sender = Rig("marquee")
    sender.store(sender.show(area("New")))
    seen = []
    for packet in sender.sent.split(b"\x12")[:-1]:
        rig.virtual.receive(packet + b"\x12")
        seen.append(rig.virtual.text())
    assert seen == ["Old"] * 36 + ["New"]


def test_an_event_that_falls_due_before_the_send_ends_is_not_lost():
    rig = Rig("marquee", datetime(2027, 1, 4, 16, 59))
    show = rig.compile(project_of(*DAILY))
    rig.wait(70)
    rig.store(show)
    assert rig.virtual.text() == "shut"


def test_a_countdown_is_written_in_by_the_pc():
    rig = Rig("marquee")
    show = rig.show(area(TimeCounter(datetime(2027, 1, 7, 18)), " days"))
    assert b"3 days" in show.files["message01.bin"]
    assert (show.needs_pc, show.changes_at) == (True, datetime(2027, 1, 4, 18, 0, 1))


@settings(max_examples=20)
@given(schedules())
def test_the_sign_keeps_any_schedule_for_as_long_as_it_says(schedule):
    rules, now, _ = schedule
    rig, project = Rig("marquee", now), project_of(*rules)
    show = rig.compile(project)
    rig.store(show)
    end = min(show.valid_until or datetime.max, rig.now + timedelta(days=20))
    for slot in agenda(project, rig.now, end):
        for moment in (slot.start, slot.end - timedelta(seconds=1)):
            assert tuple(words_at(rig, moment).split()) == slot.plays
