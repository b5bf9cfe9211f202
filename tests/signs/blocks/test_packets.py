from datetime import date, time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from signstudio.model.limits import MAX_PACKET_BYTES
from signstudio.signs.blocks.packets import (
    Configure,
    Date,
    Event,
    FlashRate,
    PacketError,
    PacketReader,
    Speed,
    Store,
    Time,
    decode,
    encode,
    packet,
)
from tests.support.cell_signs import Rig


@pytest.mark.parametrize(
    ("order", "sent"),
    [
        # The marquee's document prints these three.
        (Store(4, b"Hello World"), b"\x04\x07001\x0a04Hello World\x12"),
        (Configure(4, 24, 9600), b"\x04\x07001\x1bX004 24 6\x12"),
        (Store(1, b"\x16"), b"\x04\x07001\x0a01\x16\x12"),
        (FlashRate(3), b"\x04\x07001\x1bC3\x12"),
        (Speed(0), b"\x04\x07001\x1bH0\x12"),
        (Time(time(13, 5, 9)), b"\x04\x07001\x1bE130509\x12"),
        (Date(date(2027, 1, 8)), b"\x04\x07001\x1bF010827\x12"),
        (
            Event(31, time(0, 0), date(2027, 12, 24), 32),
            b"\x04\x07001\x1bM31 12 24 27 00 00 32\x12",
        ),
        (Event(0, time(8, 30), None, 2), b"\x04\x07001\x1bM00 99 01 00 08 30 02\x12"),
        (Event(7), b"\x04\x07001\x1bM07 99 01 00 99 00 01\x12"),
    ],
)
def test_each_order_is_written_and_read(order, sent):
    assert packet(1, encode(order)) == sent
    [(address, body)] = PacketReader().feed(sent)
    assert (address, *decode(body)) == (1, order)


def test_the_baud_digits_follow_the_table():
    rates = [next(decode(b"\x1bX001 20 %d" % digit)).baud for digit in range(8)]
    assert rates == [150, 300, 600, 1200, 2400, 4800, 9600, 19200]


def test_the_other_printed_forms_are_read():
    assert list(decode(b"\x1b130509")) == [Time(time(13, 5, 9))]
    assert list(decode(b"\x1bX004246")) == [Configure(4, 24, 9600)]


@pytest.mark.parametrize(
    "body", [b"\x1bC4", b"\x1bH4", b"\x1bE250000", b"\x1bF023027", b"\x1bX001 20 8", b"\n33x", b"x"]
)
def test_nonsense_is_passed_over(body):
    assert not list(decode(body))


@pytest.mark.parametrize(
    ("order", "words"),
    [
        (FlashRate(0), "flash rate must be from 1 to 3"),
        (Event(32), "from 0 to 31"),
        (Configure(1, 100, 9600), "from 1 to 99"),
        (Configure(1, 20, 38400), "cannot run at 38400 baud"),
        (Date(date(1999, 1, 1)), "from 2000 to 2099"),
        (Store(1, b"a\x12"), "end it early"),
    ],
)
def test_what_cannot_be_carried_is_refused(order, words):
    with pytest.raises(PacketError, match=words):
        encode(order)


def test_packets_are_found_byte_by_byte_among_noise_and_cut_ones():
    reader, stream = PacketReader(), b"\x12noise\x04\x07001\n01cut\x04\x07002\n01whole\x12\x04"
    assert [found for byte in stream for found in reader.feed(bytes([byte]))] == [(2, b"\n01whole")]


def test_an_endless_packet_is_dropped():
    reader = PacketReader()
    reader.feed(b"\x04\x07001\n01" + b"x" * MAX_PACKET_BYTES)
    assert reader.feed(b"\x12\x04\x07001\n01a\x12") == [(1, b"\n01a")]


@given(
    st.sampled_from(("marquee", "tricolor")),
    st.lists(st.integers(0, 40)).map(bytes),
    st.floats(0, 60),
)
def test_any_codes_can_be_shown(key, text, seconds):
    rig = Rig(key)
    rig.write(text)
    assert rig.lit(seconds).shape == (rig.screen.height, rig.screen.width)
