import asyncio

import pytest

from signstudio.jobs.delivery import UrgentShowingError
from signstudio.jobs.lamp_check import show_test_pattern
from signstudio.jobs.send import send
from signstudio.jobs.send_status import State, status_of
from signstudio.jobs.urgent import return_to_schedule, show_urgent
from signstudio.model.sign import ColorDepth
from tests.support.sending import LOBBY, Site, message_of, project_of

SCHEDULE = project_of("Welcome", "Lunch")
LONG = project_of(message_of("word " * 4000, "long"))
FIRE = message_of("FIRE")


def test_urgent_switches_the_sign_on_and_the_return_sends_only_the_script():
    site = Site()
    dispatcher, sign = site.dispatcher, site.signs["lobby"]
    files = site.run(send(SCHEDULE, LOBBY, dispatcher=dispatcher)).show.files
    sign.device.settings.powered = False
    site.run(show_urgent(dispatcher, SCHEDULE, LOBBY, FIRE))
    assert sign.text() == "FIRE"
    assert site.run(status_of(site.new_dispatcher(), SCHEDULE, LOBBY)).urgent

    with pytest.raises(UrgentShowingError):
        site.run(send(SCHEDULE, LOBBY, dispatcher=dispatcher))
    assert site.run(return_to_schedule(dispatcher, SCHEDULE, LOBBY)).written == ("autorun.sh",)
    assert (sign.text(), sign.files) == ("Welcome", files)
    status = site.run(status_of(dispatcher, SCHEDULE, LOBBY))
    assert (status.state, status.urgent) == (State.UP_TO_DATE, False)


def test_an_urgent_message_can_be_ended_though_nothing_is_scheduled():
    site = Site()
    site.run(show_urgent(site.dispatcher, project_of(), LOBBY, FIRE))
    site.run(return_to_schedule(site.dispatcher, project_of(), LOBBY))
    assert not site.signs["lobby"].frame().any()


def test_urgent_makes_room_on_a_full_sign():
    profile = LOBBY.but(memory=20_500)
    site = Site(profile)
    site.run(send(LONG, profile, dispatcher=site.dispatcher))
    site.run(show_urgent(site.dispatcher, LONG, profile, message_of("FIRE " * 100, "fire")))
    assert site.signs["lobby"].text().startswith("FIRE")
    site.run(return_to_schedule(site.dispatcher, LONG, profile))
    assert site.signs["lobby"].text().startswith("word")


def test_urgent_goes_ahead_of_running_and_queued_sends_which_do_not_undo_it():
    signs = [LOBBY.but(id=str(address), address=address) for address in (1, 2, 3)]
    site = Site(*signs)

    async def alarm_during_sends():
        sends = [asyncio.create_task(send(LONG, s, dispatcher=site.dispatcher)) for s in signs]
        await asyncio.sleep(5)
        await show_urgent(site.dispatcher, LONG, signs[2], FIRE)
        return site.time.seconds - 5, await asyncio.gather(*sends, return_exceptions=True)

    delay, results = site.run(alarm_during_sends())
    assert delay < 3
    assert [sign.text()[:4] for sign in site.signs.values()] == ["word", "word", "FIRE"]
    assert isinstance(results[2], UrgentShowingError)


def test_a_return_that_was_asked_for_earlier_does_not_end_a_newer_urgent_message():
    site = Site()

    async def return_then_alarm():
        back = asyncio.create_task(return_to_schedule(site.dispatcher, LONG, LOBBY))
        await asyncio.sleep(2)
        await show_urgent(site.dispatcher, LONG, LOBBY, FIRE)
        await back

    with pytest.raises(UrgentShowingError):
        site.run(return_then_alarm())
    assert site.signs["lobby"].text() == "FIRE"


def test_the_test_pattern_lights_every_led_in_each_colour_until_the_next_send():
    profile = LOBBY.but(width=32, height=16, colors=ColorDepth.TRICOLOR)
    site = Site(profile)
    site.run(show_test_pattern(site.dispatcher, SCHEDULE, profile))
    seen = set()
    for _ in range(12):
        seen.add(frozenset(int(dot) & 0xFFFFFF for dot in site.signs["lobby"].frame().flat))
        site.time.skip(1)
    assert seen == set(map(frozenset, [[0xFF0000], [0x00FF00], [0xFFFF00], [0xFFFF00, 0]]))
    assert site.run(status_of(site.dispatcher, SCHEDULE, profile)).test_pattern
    result = site.run(send(SCHEDULE, profile, dispatcher=site.dispatcher))
    assert site.signs["lobby"].files == result.show.files
