import math

import pytest

from signstudio.model.effect import Effect
from signstudio.model.geometry import Box
from signstudio.model.inline import Beep, Pause
from signstudio.model.message import Align
from signstudio.render.effects import dots_per_second
from tests.support.layouts import READINGS, area, laid_out, player
from tests.support.pixels import art, dots

SPEED = dots_per_second(6)


def after(message, travel, wait=0):
    return message.frame(wait + travel / SPEED, READINGS)


def foot(message, travel, wait=0):
    return dots(after(message, travel, wait)[4:])


def test_a_scroll_enters_at_the_right_pushes_the_old_page_out_and_runs_until_empty():
    scroll = area("HL", effect=Effect.SCROLL_LEFT, align=Align.TOP, hold=None)
    message = player(area("LLL", hold=1), scroll, size=(11, 5))
    assert message.duration == pytest.approx(1 + (11 + 7) / SPEED)
    assert [foot(message, travel, 1) for travel in (0, 1, 4, 11, 17, 18)] == [
        "###.###.###",
        "##.###.####",
        "###.####.#.",
        "#.#.###....",
        "#..........",
        "...........",
    ]


def test_a_joined_scroll_moves_only_its_own_width():
    joined = area("H ", effect=Effect.SCROLL_LEFT_JOINED)
    message = player(joined, joined.but(content=area("L").content), size=(12, 5))
    assert message.duration == pytest.approx((7 + 4) / SPEED)
    assert [foot(message, travel) for travel in (7, 9, 11)] == [
        ".....#.#....",
        "...#.#....##",
        ".#.#....###.",
    ]


@pytest.mark.parametrize("speed", [1, 11])
def test_speed_sets_the_running_time(speed):
    message = player(area("L", effect=Effect.SCROLL_LEFT, speed=speed), size=(9, 5))
    assert message.duration == pytest.approx(12 / dots_per_second(speed))


def test_a_pause_stops_the_scroll_as_its_place_enters():
    scroll = area("H", Beep(1), Pause(2), Beep(2), "L", effect=Effect.SCROLL_LEFT)
    message = player(scroll, size=(8, 5))
    assert message.duration == pytest.approx(2 + 15 / SPEED)
    assert [foot(message, 4, wait) for wait in (0, 1, 2)] == ["....#.#."] * 3
    assert foot(message, 5, 2) == "...#.#.#"
    assert message.beeps == ((4 / SPEED, 1), (2 + 4 / SPEED, 2))


def test_a_pause_for_good_never_ends():
    message = player(area("H", Pause(None), "L", Beep(), effect=Effect.SCROLL_LEFT), size=(8, 5))
    assert (message.duration, message.beeps) == (math.inf, ())
    assert foot(message, 0, 1e9) == dots(message.last_frame(READINGS)[4:]) == "....#.#."


def test_a_pause_means_nothing_to_text_that_stands_still():
    assert player(area("H", Pause(None)), size=(8, 5)).duration == 3


def test_an_upward_scroll_enters_at_the_bottom_and_runs_until_empty():
    message = player(area("L\nT\n", effect=Effect.SCROLL_UP), size=(3, 6))
    assert message.duration == pytest.approx((12 + 6) / SPEED)
    assert dots(after(message, 3)) == art("... ... ... ... #.. #..")
    assert dots(after(message, 9)) == art("#.. #.. ### ... ### .#.")
    assert not message.last_frame(READINGS).any()


def test_a_joined_upward_scroll_stops_on_its_last_line_and_holds():
    joined = area("T", effect=Effect.SCROLL_UP_JOINED, hold=2)
    message = player(area("L", hold=1, align=Align.BOTTOM), joined, size=(3, 8))
    assert message.duration == pytest.approx(1 + 6 / SPEED + 2)
    assert dots(message.frame(2, READINGS)) == art("#.. ### ... ### .#. .#. .#. .#.")


@pytest.mark.parametrize("travel", [128, 129, 140, 1000])
def test_a_long_scroll_has_no_seams(travel):
    scroll = area("The quick brown fox. " * 20, effect=Effect.SCROLL_LEFT)
    expected = laid_out(scroll, (24, 5)).paint(Box(travel - 24, 0, 24, 5))
    assert dots(after(player(scroll, size=(24, 5)), travel)) == dots(expected)


def test_short_scrolls_in_two_directions_do_not_add_up_to_an_empty_sign():
    left = area("I", effect=Effect.SCROLL_LEFT_JOINED)
    up = left.but(effect=Effect.SCROLL_UP_JOINED)
    first, last = area("L", align=Align.BOTTOM_RIGHT), left.but(content=())
    message = player(first, left, up, last, size=(7, 11))
    assert dots(message.last_frame(READINGS)[:5, :3]) == art("#.. #.. #.. #.. ###")
