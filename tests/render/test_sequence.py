import math

from signstudio.model.effect import Effect
from signstudio.model.geometry import Rect
from signstudio.model.inline import Clock, TimeElement, TimePart
from signstudio.model.message import Page
from signstudio.render.effects import dots_per_second
from signstudio.render.message_player import Sequence
from tests.support.layouts import READINGS, SMALL, area, player
from tests.support.pixels import dots


def sequence(*messages, loop=True, width=8):
    return Sequence([player(message, size=(width, 5)) for message in messages], loop)


def feet(sequence, *times):
    return [dots(sequence.frame(time, READINGS)[4:]) for time in times]


def test_messages_take_turns_and_repeat():
    both = sequence(area("L", hold=1), area("T", hold=2))
    assert both.duration == 3
    assert [both.text_at(time, READINGS) for time in (0, 1, 2.9, 3, 3e6 + 1)] == list("LTTLT")
    assert feet(both, 1, 3) == [".#......", "###....."]


def test_without_looping_the_last_frame_stays():
    assert feet(sequence(area("L"), area("T"), loop=False), 7) == [".#......"]


def test_a_message_that_never_ends_is_never_followed():
    stuck = sequence(area("L"), area("T", hold=None), area("H"))
    assert stuck.duration == math.inf
    assert feet(stuck, 0, 1e9) == ["###.....", ".#......"]


def test_the_first_message_arrives_over_blank_and_later_over_the_last():
    both = sequence(area("L", effect=Effect.ROLL_UP), area("T"))
    assert feet(both, 0, both.duration) == ["........", ".#......"]


def test_overlays_leave_each_other_showing():
    left, right = (Page((area("L", place=Rect(x, 0, 4, 5)),), overlay=True) for x in (0, 4))
    assert feet(sequence(left, right), 0, 3, 6, 6e6) == ["###.....", *["###.###."] * 3]


def test_a_short_joined_scroll_becomes_an_endless_ribbon():
    ribbon = sequence(area("L", effect=Effect.SCROLL_LEFT_JOINED), width=14)
    times = (travel / dots_per_second(6) for travel in (6.5, 4001.5, 4002.5))
    assert feet(ribbon, *times) == ["........###.##", ".###.###.###.#", "###.###.###.##"]


def test_a_frozen_clock_under_the_next_message_is_the_same_however_it_is_reached():
    minute = Clock((TimePart(TimeElement.MINUTE),), style=SMALL)
    first = Page((area(minute, place=Rect(0, 0, 4, 5), hold=1), area(place=Rect(4), hold=29)))
    messages = first, Page((area(place=Rect(4), hold=1),), overlay=True)
    played, fresh = sequence(*messages), sequence(*messages)
    # The first message ends in minute 6 both times, but its clock stopped in minutes 5 and 6.
    early = dots(played.frame(61.5, READINGS.after(61.5)))
    late = dots(played.frame(92.5, READINGS.after(92.5)))
    assert late == dots(fresh.frame(92.5, READINGS.after(92.5))) != early
