"""The driver against the packets printed in sections 6.3 and 6.6 to 6.9, with no virtual sign."""

from datetime import datetime, timedelta
from zlib import crc32

import pytest

from signstudio.link.direct_link import DirectLink
from signstudio.model.sign import Checksum
from signstudio.signs import controls
from signstudio.signs.mcs.driver import orders
from signstudio.signs.mcs.driver.disk import Disk
from signstudio.signs.mcs.driver.exchange import Exchange
from signstudio.signs.mcs.wire.checksum import crc16
from signstudio.signs.mcs.wire.status import ReadFpgaVersion
from tests.support.sending import LOBBY
from tests.support.simulated_time import SimulatedTime


def with_crc(body):
    return b"^B01^A%b^D%04X^C" % (body, crc16(b"^A%b^D" % body))


def with_sum(body):
    return b"^B01^A%b^D%04X^C" % (body, sum(b"^A%b^D" % body))


GREETING = b"^B01^ACRV^C"
SIZE = b"CRV00800020302"
TWO_CHUNKS = b"a b " * 128 + b"^C"


def converse(script, work, ids=(), sign=LOBBY, terse=False):
    """Plays the sign's side of `script`, and checks that the driver says exactly its own."""
    left = list(script)

    def receive(packet):
        expected, reply = left.pop(0)
        assert packet == expected
        return reply + b"ok"

    exchange = Exchange(DirectLink("COM3", 9600, receive), sign, iter(ids), terse)
    result = SimulatedTime().run(work(exchange))
    assert not left
    return result


def test_writing_a_file_is_the_printed_conversation():
    script = [
        (GREETING, with_crc(SIZE)),
        (
            b"^B01^AFid=7FF7047C mode=W name=A.txt size=00000005 crc=F7D18982 "
            b"time=06-14-2011,10:30:10 ^D72C6^C",
            b"^B01^AFid=7ff7047c error=00000000 handle=25a250f6 ^D962A^C",
        ),
        (
            b"^B01^AIid=18F2D4C2 handle=25A250F6 pos=00000000 content=Hello^DD05C^C",
            b"^B01^AIid=18f2d4c2 error=00000000 ^DE083^C",
        ),
        (
            b"^B01^AGid=78D7C804 handle=25A250F6 ^D10F1^C",
            b"^B01^AGid=78d7c804 error=00000000 ^D53C1^C",
        ),
    ]
    time = datetime(2011, 6, 14, 10, 30, 10)
    ids = (0x7FF7047C, 0x18F2D4C2, 0x78D7C804)
    converse(script, lambda exchange: Disk(exchange).write("A.txt", b"Hello", time), ids)


def test_the_terse_form_is_binary_and_leaves_out_leading_zeros():
    def binary(body):
        return b"\x0201\x01%b\x04%04X\x03" % (body, sum(b"\x01%b\x04" % body))

    script = [
        (GREETING, with_sum(SIZE)),
        (
            binary(b"Fid=00000001 mode=W name=A.txt size=00000202 crc=%08X " % crc32(TWO_CHUNKS)),
            with_sum(b"Fid=00000001 error=00000000 handle=05a250f6 "),
        ),
        (
            binary(b"Iid=2 handle=5A250F6 pos=0 content=" + b"a b " * 128),
            with_sum(b"Iid=00000002 error=00000000 "),
        ),
        (
            binary(b"Iid=3 handle=5A250F6 pos=200 base64content=XkM="),
            with_sum(b"Iid=00000003 error=00000000 "),
        ),
        (binary(b"Gid=00000004 handle=05A250F6 "), with_sum(b"Gid=00000004 error=00000000 ")),
    ]
    converse(script, lambda e: Disk(e).write("A.txt", TWO_CHUNKS), (1, 2, 3, 4), terse=True)


def test_reading_a_file_is_the_printed_conversation():
    script = [
        (GREETING, with_crc(SIZE)),
        (
            b"^B01^AFid=606525EC mode=R name=A.txt ^D2F84^C",
            b"^B01^AFid=606525ec error=00000000 handle=188d408f size=00000005 ^DF689^C",
        ),
        (
            b"^B01^AHid=3C3FCB5D handle=188D408F pos=00000000 size=00000005 format=base64 ^DD80F^C",
            b"^B01^AHid=3c3fcb5d error=00000000 size=00000005 base64content=SGVsbG8=^DD961^C",
        ),
        (
            b"^B01^AGid=07333C2D handle=188D408F ^DA37B^C",
            b"^B01^AGid=07333c2d error=00000000 ^D9189^C",
        ),
    ]
    ids = (0x606525EC, 0x3C3FCB5D, 0x07333C2D)
    assert converse(script, lambda exchange: Disk(exchange).read("A.txt"), ids) == b"Hello"


def test_the_printed_version_reply_is_read_with_its_sum():
    script = [
        (GREETING, with_sum(SIZE)),
        (
            b"^B01^ACVV^D0230^ACRA^D0217^C",
            b"^B01^ACVV=PLD31PRO23^D0507^C^B01^ACRA01^D278^C",
        ),
    ]
    assert converse(script, lambda exchange: exchange.ask(ReadFpgaVersion())).text == "PLD31PRO23"


@pytest.mark.parametrize(
    ("control", "commands"),
    [
        (controls.ResetStopwatch(0), b"CWI0"),
        (controls.ResetStopwatch(1, timedelta(minutes=45)), b"CWI1 1 0 270000"),
        (controls.RunStopwatch(0, True), b"CWS0"),
        (controls.RunStopwatch(0, False), b"CWT0"),
        (controls.SetOutput(0, True), b"COU01"),
        (controls.SetBrightness(None), b"CWFbrightmode=1\r\n"),
        (controls.SetBrightness(100), b"CWFbrightness=255\r\nbrightmode=0\r\n"),
        (controls.SetPower(False), b"CPF"),
        (controls.SoundBeep(controls.Tone.THREE_SHORT), b"CSB4"),
        (controls.SoundBeep(controls.Tone.OFF), b"CSB8"),
        (controls.Restart(), b"CPR1"),
        (controls.SetClock(lambda: datetime(2027, 1, 8, 16, 5, 9)), b"CST160509^ACSD010820275"),
    ],
)
def test_controls_are_the_documented_commands(control, commands):
    script = [(GREETING, with_sum(SIZE)), (b"^B01^A%b^ACRA^C" % commands, with_sum(b"CRA01"))]
    sign = LOBBY.but(checksum=Checksum.NONE)
    converse(script, lambda exchange: orders.perform(exchange, control), sign=sign)
