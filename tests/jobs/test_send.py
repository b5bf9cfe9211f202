import asyncio
from datetime import date

import pytest

from signstudio.files.send_history import Kind, Outcome
from signstudio.jobs.dispatcher import for_each
from signstudio.jobs.send import estimate_seconds, send
from signstudio.jobs.send_status import State, standing_urgent, status_of
from signstudio.jobs.send_values import send_values
from signstudio.jobs.shows import UnfitShowError
from signstudio.jobs.turns import FinishedAnyway
from signstudio.jobs.urgent import show_urgent
from signstudio.jobs.virtual_signs import VirtualSigns
from signstudio.link.link import LinkError
from signstudio.link.ports import Port
from signstudio.model.inline import Include, Run, Variable
from signstudio.model.project_edits import add_message, put_message, set_value
from signstudio.model.sign import Sign
from signstudio.model.style import Style
from signstudio.signs import families
from signstudio.signs.driver import Stored
from signstudio.signs.families import family_of
from signstudio.signs.mcs.family import McsFamily
from signstudio.signs.sign_errors import NoAnswerError
from tests.support.sending import LOBBY, Site, message_of, project_of
from tests.support.simulated_time import START

OPEN = project_of("OPEN")
CAFE = Sign("cafe", "Cafe", port="COM4")
MARQUEE = LOBBY.but(family="marquee", width=120, height=8, baud=1200)


def send_at(site, project, sign=LOBBY, **options):
    return site.run(send(project, sign, dispatcher=site.dispatcher, **options))


def status(site, project, sign=LOBBY):
    return site.run(status_of(site.new_dispatcher(), project, sign))


def test_a_send_to_the_built_in_virtual_sign_shows_the_message():
    sign, signs, steps = Sign("v", "Virtual"), VirtualSigns(lambda: START), []
    result = asyncio.run(
        send(OPEN, sign, clock=lambda: START, virtual_signs=signs, progress=steps.append)
    )
    assert signs.get(sign, OPEN).files == result.show.files
    assert signs.get(sign, OPEN).text() == "OPEN"
    assert (steps[0].fraction, steps[-1][:2], result.changed) == (0, (1, "Sent"), True)
    assert estimate_seconds(result.show, sign) == 0 < estimate_seconds(result.show, LOBBY)


def test_a_virtual_sign_follows_its_profile_and_keeps_its_files():
    sign, signs = Sign("v", "Virtual"), VirtualSigns()
    files = asyncio.run(send(OPEN, sign, virtual_signs=signs)).show.files
    assert signs.get(sign.but(name="Renamed"), OPEN) is signs.get(sign, OPEN)
    smaller = signs.get(sign.but(width=64), OPEN)
    assert (smaller.frame().shape, smaller.files) == ((32, 64), files)


def test_a_virtual_sign_that_is_altered_during_a_send_gets_all_of_it():
    sign, signs = Sign("v", "Virtual"), VirtualSigns()
    altered = sign.but(charset="cp1252")

    def watch(_):
        signs.get(altered, OPEN)

    result = asyncio.run(send(OPEN, sign, virtual_signs=signs, progress=watch))
    assert signs.get(altered, OPEN).files == result.show.files


def test_after_three_flashing_messages_only_a_steady_open_remains():
    site = Site()
    flashing = [message_of((Run(text, style=Style(flash=True)),), text) for text in "ABC"]
    send_at(site, project_of(*flashing))
    result, sign = send_at(site, OPEN), site.signs["lobby"]
    frames = set()
    for _ in range(40):
        site.time.skip(0.3)
        frames.add(sign.frame().tobytes())
    assert (len(frames), sign.text(), sign.files) == (1, "OPEN", result.show.files)


ENDED = OPEN.but(rules=(OPEN.rules[0].but(last_date=date(2020, 1, 1)),))


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (project_of(), "left blank"),
        (project_of(message_of((), "empty")), "Nothing was sent"),
        (ENDED, "left blank"),
        (project_of(message_of((Run("Hi"), Include("self")), "self")), 'In "Hi".*include itself'),
    ],
)
def test_an_empty_or_faulty_show_is_refused_before_the_sign_is_touched(project, words):
    site = Site()
    with pytest.raises(UnfitShowError, match=words):
        send_at(site, project)
    assert not site.lines["COM3"].requests


def test_status_follows_sends_and_edits_and_outlives_the_app():
    site, changed = Site(), project_of("CLOSED")
    assert status(site, OPEN).state is State.CHANGES_NOT_SENT
    send_at(site, OPEN)
    site.time.skip(40 * 86400)
    assert status(site, OPEN).state is State.UP_TO_DATE
    assert status(site, changed).state is State.CHANGES_NOT_SENT
    switched_off = add_message(OPEN, message_of("Draft").but(enabled=False))
    assert status(site, switched_off).state is State.UP_TO_DATE


def test_a_port_that_takes_bytes_and_never_answers_is_never_sent():
    site = Site()
    site.lines["COM3"].signs.clear()
    with pytest.raises(NoAnswerError):
        send_at(site, OPEN)
    assert status(site, OPEN).state is State.FAILED
    assert status(site, OPEN).cause == (
        "Lobby did not answer on COM3. Check that it is switched on and plugged in, "
        "or choose Find my sign."
    )


def test_a_port_that_vanishes_is_released_and_retry_works():
    site = Site()
    line = site.lines["COM3"]
    line.cut_after = 7
    with pytest.raises(LinkError, match="connection to COM3 was lost"):
        send_at(site, OPEN)
    assert not line.is_open
    line.cut_after = None
    send_at(site, OPEN)
    assert (site.signs["lobby"].text(), status(site, OPEN).state) == ("OPEN", State.UP_TO_DATE)
    history = site.dispatcher.history.finished()
    assert [(r.kind, r.outcome) for r in history] == [
        (Kind.SHOW, Outcome.SENT),
        (Kind.SHOW, Outcome.FAILED),
    ]


def test_a_cancelled_send_is_not_up_to_date_with_either_show():
    site, changed = Site(), project_of("CLOSED")
    send_at(site, OPEN)
    with pytest.raises(TimeoutError):
        site.run(asyncio.wait_for(send(changed, LOBBY, dispatcher=site.dispatcher), 1))
    assert {status(site, p).state for p in (OPEN, changed)} == {State.CHANGES_NOT_SENT}
    assert not site.lines["COM3"].is_open


def test_a_usb_adapter_is_followed_and_the_device_in_its_place_is_left_alone():
    moved, intruder = LOBBY.but(port="COM5"), CAFE.but(port="COM3")
    site = Site(moved, intruder, ports=[Port("COM3", adapter="B"), Port("COM5", adapter="A")])
    send_at(site, OPEN, LOBBY.but(adapter="A"))
    assert site.signs["lobby"].text() == "OPEN"
    site.ports.pop()
    with pytest.raises(LinkError, match="adapter that was on COM3 is not plugged in"):
        send_at(site, OPEN, LOBBY.but(adapter="A"))
    assert not site.lines["COM3"].requests


def send_to_all(site, signs):
    finished = {}

    async def timed(sign):
        result = await send(OPEN, sign, dispatcher=site.dispatcher)
        finished[sign.id] = site.time.seconds
        return result

    return site.run(for_each(signs, timed)), finished


def test_ports_send_at_once_and_a_failure_holds_up_no_other():
    dead, missing = Sign("dead", "Dead", port="COM8"), Sign("missing", "Missing", port="COM9")
    site = Site(LOBBY, CAFE.but(width=64), dead)
    site.lines["COM8"].signs.clear()
    results, finished = send_to_all(site, [dead, missing, LOBBY, CAFE.but(width=64)])
    assert [type(result).__name__ for result in results[:2]] == ["NoAnswerError", "LinkError"]
    assert max(finished.values()) < 2
    assert {site.signs[id].text() for id in ("lobby", "cafe")} == {"OPEN"}


def test_signs_on_one_bus_take_turns():
    signs = [LOBBY.but(id=str(address), address=address) for address in (1, 2, 3)]
    site = Site(*signs)
    _, finished = send_to_all(site, signs)
    assert finished["1"] < finished["2"] < finished["3"]
    assert [sign.text() for sign in site.signs.values()] == ["OPEN"] * 3


def bus_of(*addresses, silent):
    signs = [LOBBY.but(id=str(address), address=address) for address in addresses]
    site = Site(*signs)
    site.lines["COM3"].signs = [site.signs[s.id] for s in signs if s.address not in silent]
    return site, signs


@pytest.mark.parametrize("echo", [False, True])
def test_silent_signs_let_the_rest_of_their_bus_go_first(echo):
    site, signs = bus_of(1, 2, 3, silent=(1, 2))
    site.lines["COM3"].echo = echo
    results, finished = send_to_all(site, signs)
    assert [type(result).__name__ for result in results] == ["NoAnswerError"] * 2 + ["SendResult"]
    assert finished["3"] < 6
    [record] = site.dispatcher.history.finished(signs[0])
    assert record.outcome is Outcome.FAILED


def test_an_urgent_message_does_not_wait_for_a_silent_neighbour():
    site, signs = bus_of(1, 2, silent=(1,))
    fire = message_of("FIRE")

    async def alarm():
        alarms = for_each(signs, lambda sign: show_urgent(site.dispatcher, OPEN, sign, fire))
        task = asyncio.ensure_future(alarms)
        await asyncio.sleep(4)
        return site.signs["2"].text(), await task

    text, results = site.run(alarm())
    assert (text, type(results[0])) == ("FIRE", NoAnswerError)


def test_a_later_urgent_message_does_not_wait_for_a_silent_neighbour_either():
    site, signs = bus_of(1, 2, silent=(1,))

    def urgent(text):
        return lambda sign: show_urgent(site.dispatcher, OPEN, sign, message_of(text))

    async def alarms():
        drill = asyncio.ensure_future(for_each(signs, urgent("DRILL")))
        await asyncio.sleep(4)
        await urgent("FIRE")(signs[1])
        delay = site.time.seconds - 4
        await drill
        return delay

    assert site.run(alarms()) < 3
    assert site.signs["2"].text() == "FIRE"


def test_a_send_that_is_cancelled_while_it_stands_back_is_in_the_history():
    site, signs = bus_of(1, 2, silent=(1,))

    async def sends():
        tasks = [asyncio.ensure_future(send(OPEN, s, dispatcher=site.dispatcher)) for s in signs]
        await asyncio.sleep(2)
        tasks[0].cancel()
        await asyncio.wait(tasks)

    site.run(sends())
    [record] = site.dispatcher.history.finished(signs[0])
    assert record.outcome is Outcome.CANCELLED


def test_a_sign_that_wakes_late_gets_its_sends_in_order():
    site, (late, other) = bus_of(1, 2, silent=(1,))

    async def sends():
        orders = ((OPEN, late), (project_of("CLOSED"), late), (OPEN, other))
        tasks = [asyncio.ensure_future(send(*o, dispatcher=site.dispatcher)) for o in orders]
        await tasks[2]
        site.lines["COM3"].signs.append(site.signs["1"])
        await asyncio.gather(*tasks)

    site.run(sends())
    assert site.signs["1"].text() == "CLOSED"


def test_a_replaced_foreign_script_is_kept_on_this_pc():
    site = Site()
    site.signs["lobby"].restore({"autorun.sh": b"play {THEIRS.sh}\r\n"})
    (kept,) = send_at(site, OPEN, LOBBY.but(name="../Lobby: 1")).backups
    assert (kept.name, kept.read_bytes()) == ("autorun.sh", b"play {THEIRS.sh}\r\n")
    assert kept.parents[1].name == "replaced"


def test_the_traffic_log_has_both_directions():
    site = Site()
    send_at(site, OPEN)
    log = site.dispatcher.traffic.path.read_text()
    assert "COM3 > ^B01^ACRV^C\n" in log
    assert "COM3 < ^B01^ACRV00800020302^D" in log


def test_live_values_update_with_no_restart_and_keep_the_status_true():
    site = Site()
    first = set_value(project_of(message_of((Run("No. "), Variable("N")), "queue")), "N", "1")
    second = set_value(first, "N", "2")
    send_at(site, first)
    assert status(site, second).state is State.CHANGES_NOT_SENT
    site.run(send_values(site.dispatcher, second, LOBBY))
    assert (site.signs["lobby"].text(), site.signs["lobby"].device.restarts) == ("No. 2", 1)
    assert status(site, second).state is State.UP_TO_DATE
    assert status(site, first).state is State.CHANGES_NOT_SENT
    edited = put_message(second, message_of((Run("Next: "), Variable("N")), "queue"))
    assert status(site, edited).state is State.CHANGES_NOT_SENT


def test_a_family_that_never_replies_is_sent_not_confirmed(monkeypatch):
    class OneWayDriver:
        def __init__(self, link, sign):
            self.link = link

        async def store(self, show, options):
            await self.link.write(b"".join(show.files.values()))
            return Stored(confirmed=False)

    class OneWay(McsFamily):
        driver = OneWayDriver

    monkeypatch.setattr(families, "FAMILIES", {**families.FAMILIES, "one-way": OneWay()})
    site, sign = Site(), LOBBY.but(family="one-way")
    assert not send_at(site, OPEN, sign).confirmed
    assert status(site, OPEN, sign).state == "sent, not confirmed"


def marquee_site():
    marquee = family_of(MARQUEE)
    site = Site()
    site.signs["lobby"] = marquee.virtual(MARQUEE, marquee.screen(MARQUEE), site.time.now)
    site.lines["COM3"].signs = [site.signs["lobby"]]
    return site, project_of("OPEN", signs=(MARQUEE,))


def cancelled_after(site, seconds, job):
    async def cancel():
        task = asyncio.ensure_future(job)
        await asyncio.sleep(seconds)
        task.cancel()
        with pytest.raises(FinishedAnyway) as late:
            await task
        return late.value.result

    return site.run(cancel())


def test_a_send_that_is_cancelled_too_late_counts_as_sent():
    (site, project), steps = marquee_site(), []
    sending = send(project, MARQUEE, dispatcher=site.dispatcher, progress=steps.append)
    result = cancelled_after(site, 3, sending)
    assert (result.confirmed, site.signs["lobby"].text()) == (False, "OPEN")
    assert status(site, project, MARQUEE).state is State.NOT_CONFIRMED
    assert {(step.text, step.can_cancel) for step in steps[:-1]} == {
        ("Preparing", True),
        ("Connecting", True),
        ("Sending", False),
    }


def test_values_and_urgent_messages_that_are_cancelled_too_late_count_too():
    site, project = marquee_site()
    assert cancelled_after(site, 3, send_values(site.dispatcher, project, MARQUEE)).restarted
    cancelled_after(site, 3, show_urgent(site.dispatcher, project, MARQUEE, message_of("FIRE")))
    assert site.signs["lobby"].text() == "FIRE"
    assert standing_urgent(site.dispatcher.history, MARQUEE)
