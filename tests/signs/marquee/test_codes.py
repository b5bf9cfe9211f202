from datetime import datetime

import numpy as np
import pytest

from signstudio.model.effect import Effect
from signstudio.model.inline import Pause, Run
from signstudio.model.message import Align
from signstudio.model.style import Style
from signstudio.signs.cells.cell import Stamp
from signstudio.signs.controls import SetClock
from signstudio.signs.marquee.codec import MARQUEE
from signstudio.signs.setup_controls import Reconfigure, SetFlashRate, SetScrollSpeed, sign_after
from tests.support.cell_signs import Rig, area, lettered

SIZE = 120, 8
SCROLL = Effect.SCROLL_LEFT


@pytest.fixture
def rig():
    return Rig("marquee")


@pytest.mark.parametrize(
    ("written", "text"),
    [
        (area("Hello World", effect=SCROLL), b"Hello World"),
        (area(Stamp.TIME.clock, effect=SCROLL), b"\x16"),
        (area(Stamp.DATE.clock, effect=SCROLL), b"\x03"),
        (area("a", Pause(4), "b", effect=SCROLL), b"a\x10\x10b"),
        (area("Hi", hold=2), b"\x09Hi\x10\x02"),
        (area("Hi", hold=2, align=Align.LEFT), b"\x09Hi\x10\x01"),
        (area("Hi", hold=2, align=Align.RIGHT), b"\x09" + b" " * 18 + b"Hi\x10\x01"),
        (area("Hi", hold=2, effect=Effect.SLIDE_UP), b"\x0bHi\x10\x02"),
        (area("Hi", hold=2, effect=Effect.SLIDE_DOWN), b"\x0eHi\x10\x02"),
        (area("Hi", hold=2, effect=Effect.SHUTTER_1), b"\x1dHi\x10\x02"),
        (area("Hi", hold=2, effect=Effect.ROLL_FROM_CENTER), b"\x1eHi\x10\x02"),
        (area("Hi", hold=2, effect=Effect.ROLL_RIGHT), b"\x1fHi\x10\x02"),
        (area("Hi", hold=2, effect=Effect.FLASH), b"\x09\x0fHi\x10\x02\x0f"),
        (area(Run("a", style=Style(wide=True)), "b", effect=SCROLL), b"\x1ca\x1cb"),
    ],
)
def test_each_code_is_written_and_read_back(rig, written, text):
    assert rig.show(written).files["message01.bin"] == b"\n01" + text
    assert MARQUEE.encode(MARQUEE.decode(text)) == text


def test_bare_text_scrolls_in_from_the_right_and_halts_at_a_pause(rig):
    rig.write(b"AB\x10C", 4)
    assert rig.shows("ABC", 112, after=0.2)
    assert rig.shows("ABC", 108, after=2)
    assert rig.shows("ABC", 100, after=0.3)


@pytest.mark.parametrize(("level", "dots"), [(0, 60), (1, 40), (2, 25), (3, 15)])
def test_speed(rig, level, dots):
    rig.write(b"A")
    assert rig.perform(SetScrollSpeed(level)) == b"\x04\x07001\x1bH%d\x12" % level
    assert rig.shows("A", 120 - dots, after=1)


def test_blocks_end_left_or_centred_and_a_pause_is_two_seconds(rig):
    rig.write(b"\x09AB\x10\x01\x09CD\x10\x02")
    assert rig.shows("AB", after=1.9)
    assert rig.shows("CD", 54, after=0.2)


def halfway(code):
    rig = Rig("marquee")
    rig.write(code + b"#" * 20 + b"\x10\x01")
    return rig.lit(0.4)


def test_each_block_arrives_in_its_own_way():
    whole, (y, x) = lettered("#" * 20, size=SIZE), np.indices((8, 120))
    assert np.array_equal(halfway(b"\x09"), whole)
    assert np.array_equal(halfway(b"\x0b"), np.roll(whole, 4, 0) & (y >= 4))
    assert np.array_equal(halfway(b"\x0e"), np.roll(whole, 4, 0) & (y < 4))
    assert np.array_equal(halfway(b"\x1d"), whole & (y >= 2) & (y < 6))
    assert np.array_equal(halfway(b"\x1e"), whole & (x >= 30) & (x < 90))
    assert np.array_equal(halfway(b"\x1f"), whole & (x < 60))


@pytest.mark.parametrize("rate", [1, 2, 3])
def test_flash_toggles_and_keeps_its_rate(rig, rate):
    rig.write(b"\x09A\x0fB\x0fC\x10\x01")
    rig.perform(SetFlashRate(rate))
    assert rig.shows("ABC", after=0.45 / rate)
    assert rig.shows("A C", after=0.1 / rate)


def test_wide_doubles_each_column(rig):
    rig.write(b"\x09\x1cA\x1cB\x10\x01")
    wide = lettered("A", size=SIZE).repeat(2, axis=1)[:, :120]
    assert np.array_equal(rig.lit(), wide | lettered("B", 12, size=SIZE))


def test_unused_codes_show_nothing(rig):
    rig.write(b"\x09A" + bytes((0, 5, 6, 8, 12, 13, 17, 19, 20, 21, 23, 24, 25, 26)) + b"B\x10\x01")
    assert rig.shows("AB")


def test_the_clock_is_set_and_runs_on(rig):
    rig.write(b"\x09\x03 \x16\x10\x01")
    sent = rig.perform(SetClock(lambda: datetime(2030, 2, 28, 23, 59, 50)))
    assert sent == b"\x04\x07001\x1bE235950\x12\x04\x07001\x1bF022830\x12"
    assert rig.shows("28-FEB-30 23:59")
    assert rig.shows("01-MAR-30 00:00", after=10)


def test_events_are_dated_daily_or_emptied(rig):
    for number, text in ((3, b"three"), (32, b"last"), (1, b"one")):
        rig.write(text, number)
    rig.order(b"M00 99 00 00 13 00 03")
    rig.order(b"M31 01 04 27 14 00 32")
    seen = []
    for hours in (0, 1, 1, 24):
        rig.wait(hours * 3600)
        seen.append(rig.virtual.text())
    assert seen == ["one", "three", "last", "three"]
    rig.order(b"M00 99 00 00 99 00 03")
    rig.write(b"one")
    rig.wait(48 * 3600)
    assert rig.virtual.text() == "one"


def test_a_new_configuration_waits_for_the_sign_to_be_switched_off_and_on(rig):
    control = Reconfigure(4, 24 * 6, 9600)
    assert rig.perform(control) == b"\x04\x07001\x1bX004 24 6\x12"
    assert "off and on" in control.reminder
    rig.write(b"old address")
    rig.virtual.restore(rig.virtual.files)
    rig.write(b"not heard")
    assert (rig.virtual.text(), rig.virtual.address, rig.virtual.baud) == ("old address", 4, 9600)
    assert rig.lit().shape == (8, 144)
    assert sign_after(control, rig.sign) == rig.sign.but(address=4, width=144, baud=9600)
