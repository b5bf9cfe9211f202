import asyncio
from datetime import date, datetime, time, timedelta
from itertools import pairwise
from pathlib import Path

import pytest

from signstudio.files.importing.apply import apply_draft
from signstudio.files.importing.reader import read_import
from signstudio.jobs.running.events import Happening
from signstudio.jobs.running.runner import Runner
from signstudio.jobs.send import send
from signstudio.jobs.send_status import State, status_of
from signstudio.jobs.send_values import send_values
from signstudio.jobs.sign_controls import perform
from signstudio.jobs.urgent import return_to_schedule, show_urgent
from signstudio.model.effect import Effect
from signstudio.model.inline import Run, Variable
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Project
from signstudio.model.project_edits import set_value
from signstudio.model.routine import Step
from signstudio.model.schedule import Rule
from signstudio.signs.controls import SetBrightness, SetPower
from signstudio.signs.families import FAMILIES
from signstudio.signs.pole.codec import Brightness, encode
from tests.support import schedules
from tests.support.running import Office, serving
from tests.support.sending import message_of, project_of

NOTICES = Path(__file__).parents[2] / "files" / "examples" / "notices.csv"
every_family = pytest.mark.parametrize("key", FAMILIES)


def evening(office):
    """Open until 17:00, and Closed from then on. Simulated time starts at 16:00."""
    rules = (
        Rule("1", "Open", None, None, time(8), time(17)),
        Rule("2", "Closed", priority="default"),
    )
    return schedules.project_of(*rules).but(signs=(office.sign,))


def happened(office, what):
    return [event.text for event in office.events if event.what is what]


@every_family
def test_the_notices_play_to_their_table(key):
    office = Office(key, datetime(2027, 1, 4, 7))
    project = apply_draft(Project((office.sign,)), read_import(NOTICES, office.sign, office.now()))

    async def scene():
        office.runner.play(project, office.sign)
        await asyncio.sleep(60)
        for moment, due in schedules.NOTICES_DUE:
            moment = datetime.fromisoformat(moment)
            # Awake beforehand, so that it is the runner's timing that makes each change.
            if moment - office.now() > timedelta(seconds=60):
                office.sleep_until(moment - timedelta(seconds=60))
            await asyncio.sleep((moment - office.now()).total_seconds() + 20)
            assert await office.texts(38) == set(due), moment

    office.run(scene)
    assert not happened(office, Happening.TROUBLE)
    # A marquee's events are renewed, which counts as a send, each time that the PC wakes.
    assert len(office.dispatcher.history.of(office.sign)) <= (12 if key == "marquee" else 1)


@every_family
def test_nothing_is_sent_while_nothing_changes(key):
    office = Office(key)

    async def scene():
        office.runner.play(evening(office), office.sign)
        assert await office.shows(after=1800) == "Open"

    office.run(scene)
    assert len(office.opened) == 1


@every_family
def test_it_follows_the_pc_clock_forward_and_back(key):
    office = Office(key)

    async def scene():
        office.runner.play(evening(office), office.sign)
        assert await office.shows() == "Open"
        for hours, text in ((1, "Closed"), (0, "Open")):
            office.offset = timedelta(hours=hours)
            assert await office.shows(after=30) == text
            assert key == "pole" or abs(office.virtual.now - office.now()) < timedelta(seconds=3)

    office.run(scene)


def test_a_drifting_sign_clock_is_put_right_within_the_day():
    office = Office("mcs")

    async def scene():
        office.runner.play(evening(office), office.sign)
        for _ in range(7):
            office.offset += timedelta(seconds=10)
            await asyncio.sleep(3200)

    office.run(scene)
    assert abs(office.virtual.now - office.now()) < timedelta(seconds=2)
    assert happened(office, Happening.CONTROLLED) == ["set the clock"]


def test_a_lost_connection_is_tried_less_and_less_often_and_entered_once():
    office = Office("tricolor")
    project = evening(office)

    async def scene():
        office.runner.play(project, office.sign)
        await asyncio.sleep(3500)
        office.plugged_in = False
        assert await office.shows(after=1000) == "Open"
        assert (await status_of(office.dispatcher, project, office.sign)).state is State.FAILED
        office.plugged_in = True
        assert await office.shows(after=65) == "Closed"
        status = await status_of(office.dispatcher, project, office.sign)
        assert status.state is State.NOT_CONFIRMED

    office.run(scene)
    pauses = [round(later - earlier) for earlier, later in pairwise(office.opened[1:])]
    assert pauses[:8] == [1, 2, 4, 8, 16, 32, 60, 60]
    assert (
        len(happened(office, Happening.TROUBLE)) == len(happened(office, Happening.RECOVERED)) == 1
    )
    assert len(office.dispatcher.history.of(office.sign)) == 3


@pytest.mark.parametrize("key", ["tricolor", "pole"])
def test_a_schedule_that_ends_blanks_the_sign(key):
    office = Office(key)
    sale = Rule("1", "Sale", last_date=date(2027, 1, 8), start_time=time(9), end_time=time(16, 5))

    async def scene():
        office.runner.play(schedules.project_of(sale), office.sign)
        assert await office.shows() == "Sale"
        assert await office.shows(after=300) == ""

    office.run(scene)


def test_an_empty_project_leaves_the_sign_alone():
    office = Office("pole")

    async def scene():
        duty = office.runner.play(Project((office.sign,)), office.sign)
        await asyncio.sleep(5)
        assert "left blank" in duty.trouble

    office.run(scene)
    assert not office.opened


def test_a_send_gives_a_pole_the_page_of_that_second():
    office = Office("pole")
    project = schedules.project_of(
        Rule("1", "A"), Rule("2", "B"), messages=tuple(schedules.message(m, hold=30) for m in "AB")
    )
    office.time.skip(40)
    office.time.run(send(project, office.sign, dispatcher=office.dispatcher))
    assert office.virtual.text().strip() == "B"


def test_another_program_s_urgent_message_holds_the_schedule_and_timers_back():
    office = Office("pole", routine=(Step(time(16, 30), "brightness", 20),))
    project, other = evening(office), office.new_dispatcher()

    async def scene():
        office.runner.play(project, office.sign)
        await asyncio.sleep(5)
        await show_urgent(other, project, office.sign, message_of("Get out"))
        sends = len(office.opened)
        assert await office.shows(after=3700) == "Get out"
        assert len(office.opened) == sends
        await return_to_schedule(other, project, office.sign)
        await asyncio.sleep(5)
        office.sleep_until(datetime(2027, 1, 9, 9))
        assert await office.shows() == "Open"

    office.run(scene)
    assert len(happened(office, Happening.HELD)) == 1


def test_it_goes_on_from_each_send_and_turns_the_pages_of_an_urgent_message():
    office = Office("pole")
    office.runner = Runner(office.dispatcher, office.events.append, gives_way=True)
    office.dispatcher.on_delivered.append(office.runner.follow_up)
    project = evening(office)
    pages = tuple(Page((Area((Run(text),), hold=2),)) for text in ("Fire", "Get out"))

    async def scene():
        await show_urgent(office.dispatcher, project, office.sign, Message("u", pages=pages))
        assert await office.texts(10) == {"Fire", "Get out"}
        await return_to_schedule(office.dispatcher, project, office.sign)
        assert await office.texts(10) == {"Open"}
        await send(project_of("Theirs"), office.sign, dispatcher=office.new_dispatcher())
        assert await office.shows(after=3700) == "Theirs"
        assert not office.runner.duties

    office.run(scene)


@every_family
def test_a_changed_value_reaches_the_sign_and_an_unused_one_sends_nothing(key):
    office = Office(key)
    project = set_value(serving(office.sign), "Unused", "1")

    async def scene():
        duty = office.runner.play(project, office.sign)
        assert await office.shows() == "No. 41"
        duty.set_values({"Unused": "2", "Ticket": "41"})
        await asyncio.sleep(5)
        assert len(office.opened) == 1
        office.line.requests.clear()
        duty.set_values({"Ticket": "42"})
        assert await office.shows() == "No. 42"
        status = await status_of(office.dispatcher, duty.upkeep.project, office.sign)
        assert status.state in (State.UP_TO_DATE, State.NOT_CONFIRMED)

    office.run(scene)
    assert len(office.dispatcher.history.finished()) == 1
    if key == "mcs":
        sent = b"".join(office.line.requests)
        assert b"Ticket.var" in sent
        assert b".txt" not in sent
        assert b"autorun" not in sent


def test_a_longer_value_does_not_make_a_script_jump():
    office = Office("mcs", baud=115200)
    area = Area((Run("Now serving "), Variable("Ticket")), effect=Effect.SCROLL_LEFT)
    project = project_of(Message("a", pages=(Page((area,)),)), "B", "C", signs=(office.sign,))
    project = set_value(project, "Ticket", "9")
    office.time.run(send(project, office.sign, dispatcher=office.dispatcher))
    for digits in range(2, 8):
        office.time.skip(1003)
        while office.virtual.text() == "B":
            office.time.skip(0.1)
        while office.virtual.text() != "B":
            office.time.skip(0.1)
        office.time.skip(1)
        project = set_value(project, "Ticket", "9" * digits)
        office.time.run(send_values(office.dispatcher, project, office.sign))
        assert office.virtual.text() == "B"


def test_timed_power_and_brightness_catch_up_and_yield_to_a_change_by_hand():
    weekdays = schedules.WEEKDAYS
    routine = (
        Step(time(7), "on", weekdays=weekdays),
        Step(time(16, 10), "off"),
        Step(time(12), "brightness", 50),
    )
    office = Office("mcs", routine=routine)
    project = project_of("Hello", signs=(office.sign,))

    async def scene():
        office.runner.play(project, office.sign)
        await asyncio.sleep(30)
        assert office.virtual.frame().any()
        await asyncio.sleep(600)
        assert not office.virtual.frame().any()
        await perform(office.dispatcher, project, office.sign, SetPower(True))
        await asyncio.sleep(600)
        assert office.virtual.frame().any()
        for moment, lit in ((datetime(2027, 1, 10, 9), False), (datetime(2027, 1, 11, 9), True)):
            office.sleep_until(moment)
            await asyncio.sleep(10)
            assert office.virtual.frame().any() == lit

    office.run(scene)
    assert happened(office, Happening.CONTROLLED)[:2] == [
        "switched on",
        "set the brightness to 50%",
    ]


def test_a_pole_keeps_its_brightness_as_pages_turn():
    office = Office("pole", routine=(Step(time(16, 1), "brightness", 20), Step(time(9), "off")))
    project = project_of("A", "B", signs=(office.sign,))
    office.dispatcher.on_performed.append(office.runner.respect)

    async def brightness_sent(level):
        await asyncio.sleep(10)
        return encode((Brightness(level),)) in office.line.requests[-1]

    async def scene():
        office.runner.play(project, office.sign)
        assert await brightness_sent(20)
        await perform(office.dispatcher, project, office.sign, SetBrightness(60))
        assert await brightness_sent(60)
        await asyncio.sleep(60)
        assert await brightness_sent(20)

    office.run(scene)


def test_a_marquee_gets_a_new_value_without_its_time_events_again():
    office = Office("marquee")

    async def scene():
        duty = office.runner.play(serving(office.sign), office.sign)
        assert await office.shows() == "No. 41"
        duty.set_values({"Ticket": "42"})
        # The 32 events would take over 7 seconds.
        assert await office.shows(after=2) == "No. 42"

    office.run(scene)
