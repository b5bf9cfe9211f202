from datetime import time

import numpy as np
import pytest

from signstudio.model.effect import Effect
from signstudio.model.inline import DoubleLine, Pause, Run
from signstudio.model.message import Align, Zone
from signstudio.model.style import Style
from signstudio.signs.cells.cell import Stamp
from signstudio.signs.setup_controls import SetTimeEvent
from signstudio.signs.tricolor.codec import TRICOLOR
from tests.support.cell_signs import Rig, area, lettered

SCROLL = Effect.SCROLL_LEFT
TIME, DATE = Stamp.TIME.clock, Stamp.DATE.clock


@pytest.fixture
def rig():
    return Rig("tricolor")


def two_lines(effect):
    return area("AB\nCD", effect=effect, hold=0, align=Align.TOP_LEFT)


@pytest.mark.parametrize(
    ("written", "text"),
    [
        (area("Hi", hold=1), b"\x09\x17Hi\x10\x10\x02"),
        (area("Hi", hold=None, align=Align.LEFT), b"\x09\x17Hi\x1a\x03"),
        (area("Hi", hold=0, effect=Effect.SLIDE_UP), b"\x0b\x17Hi\x02"),
        (area("Hi", hold=0, effect=Effect.SLIDE_DOWN), b"\x0e\x17Hi\x02"),
        (area("Hi", hold=0, effect=Effect.SHUTTER_1), b"\x08\x17Hi\x02"),
        (area("Hi", hold=0, effect=Effect.ROLL_FROM_CENTER), b"\x1e\x17Hi\x02"),
        (area("Hi", hold=0, effect=Effect.ROLL_RIGHT), b"\x1f\x17Hi\x02"),
        (two_lines(Effect.HOLD), b"\x0c\x17ACBD\x03"),
        (two_lines(Effect.SLIDE_UP), b"\x0d\x17ACBD\x03"),
        (two_lines(Effect.SLIDE_DOWN), b"\x11\x17ACBD\x03"),
        (two_lines(Effect.ROLL_FROM_CENTER), b"\x13\x17ACBD\x03"),
        (
            tuple(
                area(t, hold=1, place=z, align=Align.LEFT)
                for t, z in (("C", Zone.BOTTOM), ("A", Zone.TOP))
            ),
            b"\x0c\x17AC\x10\x10\x03",
        ),
        (
            area(
                *(Run("x", style=Style(color=c)) for c in ("green", "yellow", "red")), effect=SCROLL
            ),
            b"\x18\x05x\x06x\x17x",
        ),
        (
            area(Run("a", style=Style(flash=True)), Pause(1), "b", effect=SCROLL),
            b"\x18\x17\x0fa\x10\x10\x0fb",
        ),
        (
            area("x", DoubleLine((Run("AB"),), (Run("C"),)), "y", effect=SCROLL),
            b"\x18\x17x\x14ACB \x18y",
        ),
        (area(TIME, DATE, effect=SCROLL), b"\x18\x17\x16\x15"),
        (
            area(TIME, "\n", DATE, hold=0, align=Align.LEFT),
            b"\x0c\x17" + b"\x16" * 5 + b"\x15" * 9 + b"\x03",
        ),
    ],
)
def test_each_code_is_written_and_read_back(rig, written, text):
    assert rig.show(written).files["message01.bin"] == b"\n01" + text
    assert TRICOLOR.encode(TRICOLOR.decode(text)) == text


def test_three_colours(rig):
    rig.write(b"\x09\x05A\x06B\x17C\x10\x03")
    assert [cell.max() for cell in np.hsplit(rig.virtual.frame(), 10)[:3]] == [
        0x00FF00,
        0xFFFF00,
        0xFF0000,
    ]


def test_a_pause_is_half_a_second_and_a_freeze_lasts_until_the_next_message(rig):
    rig.write(b"\x09A\x0fB\x0f\x10\x10\x03\x09CD\x1a\x02never")
    assert rig.shows("AB", large=True)
    assert rig.shows("A", large=True, after=0.9)
    assert rig.shows("CD", 48, large=True, after=0.2)
    assert rig.shows("CD", 48, large=True, after=9999)
    rig.write(b"\x09\x15\x10\x03")
    assert rig.shows("04-JAN-27", large=True)


def test_a_scroll_changes_between_one_line_and_two(rig):
    rig.write(b"x\x14ACBD\x18\x16")
    large = lettered("x 12:00", 0, large=True)
    assert np.array_equal(rig.lit(3), large | lettered("AB", 12) | lettered("CD", 12, 8))


@pytest.mark.parametrize(
    ("text", "top", "bottom"),
    [
        (b"\x16" * 5 + b"\x15" * 9, "12:00", "04-JAN-27"),
        (b"\x16" * 10, "12:00", "12:00"),
        (b"\x16a\x16b\x16c\x16d\x16e", "12:00", "abcde"),
        (b"\x15\x15a", "04", "a"),
    ],
)
def test_on_two_lines_a_code_stands_for_one_character_of_the_time(rig, text, top, bottom):
    rig.write(b"\x0c" + text + b"\x10\x03")
    assert np.array_equal(rig.lit(), lettered(top) | lettered(bottom, y=8))


@pytest.mark.parametrize(
    ("single", "double", "halfway"),
    [
        (b"\x09", b"\x0c", lambda whole, y, x: whole),
        (b"\x0b", b"\x0d", lambda whole, y, x: np.roll(whole, 8, 0) & (y >= 8)),
        (b"\x0e", b"\x11", lambda whole, y, x: np.roll(whole, 8, 0) & (y < 8)),
        (b"\x1e", b"\x13", lambda whole, y, x: whole & (x >= 30) & (x < 90)),
        (b"\x1f", None, lambda whole, y, x: whole & (x < 60)),
        (b"\x08", None, lambda whole, y, x: whole & (y >= 4) & (y < 12)),
    ],
)
def test_all_ten_blocks_arrive_in_their_own_way(rig, single, double, halfway):
    grid = np.indices((16, 120))
    rig.write(single + b"A" * 10 + b"\x10\x03")
    assert np.array_equal(rig.lit(0.4), halfway(lettered("A" * 10, large=True), *grid))
    if double:
        rig.write(double + b"AB" * 20 + b"\x10\x03")
        whole = lettered("A" * 20) | lettered("B" * 20, y=8)
        assert np.array_equal(rig.lit(0.4), halfway(whole, *grid))


def test_there_is_only_message_one(rig):
    rig.write(b"one")
    rig.write(b"two", 2)
    assert rig.virtual.text() == "one"


def test_a_time_event_starts_the_message_afresh(rig):
    rig.write(b"\x09A\x10\x03\x09B\x1a\x03")
    assert rig.perform(SetTimeEvent(5, time(12, 1))) == b"\x04\x07001\x1bM05 99 01 00 12 01 01\x12"
    assert rig.shows("B", large=True, after=59)
    assert rig.shows("A", large=True, after=1)


def test_a_send_sets_the_clock_and_the_settings_first(rig):
    rig.sign = rig.sign.but(
        address=12, setup=rig.sign.setup.but(flashes_a_second=2, scroll_speed=3)
    )
    stored = rig.store(rig.show(area("Hi", effect=SCROLL)))
    bodies = b"\x1bE120000", b"\x1bF010427", b"\x1bC2", b"\x1bH3", b"\n01\x18\x17Hi"
    assert rig.sent == b"".join(b"\x04\x07012" + body + b"\x12" for body in bodies)
    assert not stored.confirmed


@pytest.mark.parametrize("moving", [TIME, Run("Hi", style=Style(flash=True))])
def test_what_moves_is_never_frozen(rig, moving):
    rig.store(rig.show(area(moving, hold=None, effect=Effect.SLIDE_UP), area("Never")))
    assert b"\x1a" not in rig.sent
    assert b"\n01\x09" in rig.sent
    assert rig.virtual.text() in ("12:00", "Hi")


def test_an_event_for_a_message_that_it_cannot_have_does_not_blank_it(rig):
    rig.write(b"\x09A\x10\x03")
    rig.order(b"M00 99 01 00 12 01 02")
    rig.wait(90)
    assert rig.virtual.text() == "A"
