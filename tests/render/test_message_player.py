import math
from dataclasses import replace

import numpy as np
import pytest

from signstudio.model.effect import Effect
from signstudio.model.geometry import Rect
from signstudio.model.inline import (
    Beep,
    Clock,
    DoubleLine,
    Picture,
    TimeElement,
    TimePart,
    Variable,
)
from signstudio.model.message import Page
from signstudio.render.effects import transition, transition_seconds
from signstudio.render.effects.catalog import chosen
from tests.support.layouts import READINGS, SMALL, area, laid_out, player, small
from tests.support.pixels import art, colors, dots

LEFT, RIGHT = Rect(0, 0, 4, 5), Rect(4, 0, 4, 5)
SECONDS = Clock((TimePart(TimeElement.SECOND),), style=SMALL)


def feet(message, *times, readings=READINGS, backdrop=None):
    """The bottom row at each time: L is ###, T is .#. and H is #.#"""
    return [dots(message.frame(time, readings, backdrop)[4:5]) for time in times]


def test_pages_hold_in_turn_and_the_last_one_stays():
    message = player(area("L", hold=2), area("T", hold=5), size=(4, 5))
    assert (message.duration, message.page_starts) == (7, (0, 2))
    assert feet(message, -1, 1.9, 2, 99) == ["###.", "###.", ".#..", ".#.."]


def test_each_sheet_arrives_by_the_effect_and_then_holds():
    message = player(area("L\nT", effect=Effect.SLIDE_UP, hold=2), size=(4, 5))
    arrival = transition_seconds(Effect.SLIDE_UP, 4, 5, 6, 0)
    assert message.duration == pytest.approx(2 * (arrival + 2))
    assert feet(message, 0, arrival + 1, message.duration - 1) == ["....", "###.", ".#.."]
    first, second = message.frame(arrival + 1, READINGS), message.last_frame(READINGS)
    halfway = message.frame(arrival * 1.45 + 2, READINGS)
    assert dots(halfway) == dots(transition(Effect.SLIDE_UP, first, second, 0.45, 1))


def test_an_effect_starts_from_the_backdrop_and_leaves_it_unchanged():
    backdrop = np.full((5, 8), 0xFF, np.uint32)
    message = player(Page((area("L", place=LEFT, effect=Effect.ROLL_UP),), True), size=(8, 5))
    assert feet(message, 0, 3, backdrop=backdrop) == ["########", "###.####"]
    assert backdrop.all()


def test_areas_play_in_turn_and_keep_their_dots():
    message = player(Page((area("L", place=LEFT), area("T", place=RIGHT))), size=(8, 5))
    assert feet(message, 0, 3) == ["###.....", "###..#.."]


def test_a_page_with_the_same_places_replaces_them_one_by_one():
    first = Page((area("L", place=LEFT), area("L", place=RIGHT)))
    second = Page((area("T", place=LEFT), area("T", place=RIGHT)))
    assert feet(player(first, second, size=(8, 5)), 6, 9) == [".#..###.", ".#...#.."]


def test_a_page_with_other_places_blanks_the_sign_unless_it_is_an_overlay():
    page = Page((area("T", place=LEFT),))
    assert feet(player(area("LL"), page, size=(8, 5)), 3) == [".#......"]
    assert feet(player(area("LL"), page.but(overlay=True), size=(8, 5)), 3) == [".#..###."]
    assert feet(player(page, size=(8, 5)), 0, backdrop=np.ones((5, 8), np.uint32)) == [".#......"]


def test_flashing_stops_lit_when_the_next_area_begins():
    flashing = area(small("L", flash=True), place=LEFT, effect=Effect.FLASH)
    message = player(Page((flashing, area("T", place=RIGHT))), size=(8, 5))
    assert feet(message, 0.1, 0.6, 3.6) == ["###.....", "........", "###..#.."]


def test_a_page_that_holds_for_good_is_never_left():
    message = player(area("L\nH", Beep(), hold=None), area("T", Beep()), size=(4, 5))
    assert (message.duration, message.page_starts, message.beeps) == (math.inf, (0, math.inf), ())
    assert feet(message, 1e9) == ["###."]
    assert dots(message.last_frame(READINGS)[4:]) == "###."


def test_a_message_that_holds_for_no_time_still_takes_a_moment():
    message = player(area("L", hold=0), area("H\nT", hold=0), size=(4, 5))
    assert 0 < message.duration <= 0.1
    assert feet(message, 0) == [".#.."]


def test_a_gif_plays_from_its_areas_start_for_at_least_one_loop():
    message = player(area("L", hold=1), area(Picture("lights.gif"), hold=1), size=(4, 5))
    assert message.duration == 4
    assert [colors(message.frame(t, READINGS)[:1, :1]) for t in (1, 2.5, 3.5, 9)] == list("RYGG")


def test_a_gif_loops_while_its_page_holds():
    message = player(area(Picture("lights.gif"), hold=9), size=(4, 5))
    assert [colors(message.frame(t, READINGS)[:1, :1]) for t in (3.5, 7.5)] == list("RY")


def test_a_value_that_grows_is_shown_whole_in_the_same_time():
    start = replace(READINGS, values={"v": "L"})
    message = player(area(Variable("v", style=SMALL), hold=4), size=(4, 5), readings=start)
    grown = replace(READINGS, values={"v": "H T"})
    assert feet(message, 1.9, 2.1, readings=grown) == ["#.#.", ".#.."]
    assert feet(message, 2.1, readings=start) == ["###."]
    assert message.duration == 4


def test_a_clock_ticks_during_its_turn_and_then_stands_still():
    start = READINGS.after(-9)
    page = Page((area(SECONDS, place=LEFT, hold=3), area(place=RIGHT, hold=9)))
    message = player(page, size=(8, 5), readings=start)
    for time, digit in [(0, "0"), (1, "1"), (2.5, "2"), (3, "2"), (8, "2")]:
        typed = player(area(digit), size=(8, 5))
        assert dots(message.frame(time, start.after(time))) == dots(typed.frame(0, start))


def test_beeps_sound_as_their_sheet_begins():
    message = player(area("L", Beep(2), "\nT", Beep(3)), area(Beep(4)), size=(4, 5))
    assert message.beeps == ((0, 2), (3, 3), (6, 4))


def test_automatic_colours_count_areas_with_text_however_they_are_paged():
    first, second = area(small("L", color="auto")), area(small("T", color="auto"))
    paged = player(first, second, size=(4, 5))
    regrouped = player(Page((area(" ", hold=0), first, area(hold=0), second)), size=(4, 5))
    assert paged.frame(0, READINGS).max() != paged.frame(3, READINGS).max()
    assert all((paged.frame(t, READINGS) == regrouped.frame(t, READINGS)).all() for t in (0, 3))


def test_the_automatic_effect_differs_from_message_to_message():
    words = ("Hello", "Lunch", "Visitors", "Fire", "Sale", "Welcome")
    seeds = (laid_out(area(word), (128, 32)).seed for word in words)
    assert len({chosen(Effect.AUTO, seed) for seed in seeds}) >= 5


def test_the_automatic_colour_stays_while_text_is_typed_and_while_a_clock_runs():
    def color(item, readings=READINGS):
        return player(area(item), size=(64, 8), readings=readings).frame(0, readings).max()

    typed = {color(small("Lunch at one"[:end], color="auto")) for end in range(1, 13)}
    assert typed == {0x40FFA0}
    clock = Clock((TimePart(TimeElement.SECOND),), style=SMALL.but(color="auto"))
    assert len({color(clock, READINGS.after(seconds)) for seconds in (0, 10, 20)}) == 1


def test_a_still_shows_the_start_of_the_first_page_with_anything_on_it():
    page = Page((area("TLL", place=LEFT, effect=Effect.SCROLL_LEFT), area("H\nL", place=RIGHT)))
    assert dots(player(area(), page, area("LL"), size=(8, 5)).still(READINGS)) == art("""
        ###.#.#.
        .#..#.#.
        .#..###.
        .#..#.#.
        .#..#.#.
    """)


def test_the_text_is_what_the_sign_shows():
    block = DoubleLine((small("up"),), (small("down"),))
    message = player(
        area("Café ", SECONDS, Picture("green.png")), area(), area(block), size=(64, 16)
    )
    assert message.text(READINGS) == "Cafe 9\nup\ndown"


def test_a_transition_starts_from_the_earlier_frame_itself_without_copying_it():
    message = player(
        area("H", effect=Effect.ROLL_UP), area("T", effect=Effect.ROLL_UP), size=(3, 5)
    )
    backdrop = np.ones((5, 3), np.uint32)
    assert message.frame(0, READINGS, backdrop) is backdrop
    first, again = (message.frame(message.page_starts[1], READINGS) for _ in range(2))
    assert first is again
    assert dots(first) == art("#.# #.# ### #.# #.#")
