from datetime import datetime

import numpy as np
import pytest

from signstudio.model.effect import Effect
from signstudio.model.inline import Run, Tab, TabKind, Variable
from signstudio.model.message import Align, Page, Zone
from signstudio.model.sign import Checksum, ColorDepth
from signstudio.render.readings import Readings
from signstudio.signs.mcs import playback
from signstudio.signs.mcs.message import decode, encode
from signstudio.signs.mcs.message.codes import DEFAULT_AREA
from signstudio.signs.mcs.wire.host_end import encode_request
from signstudio.signs.mcs.wire.packet import PRINTABLE
from signstudio.signs.mcs.wire.storage import FileType, SetMemory
from signstudio.signs.mcs.wire.texts import WriteText, WriteVariable
from signstudio.signs.mcs2.codec import as_understood
from tests.support.mcs2_signs import OldBench

EFFECTS = """AUT HLD SLU SLD SLL SLR SFC STC CVU CVD CVL CVR CFC CTC ROU ROD ROL ROR RFC RTC INS1
INS2 INS3 INS4 INR1 INR2 INR3 INR4 INR5 INR6 SHU1 SHU2 SHU3 SHU4 JMP SNO RAN SHO EXP FLS TWK PAC SCL
SCU"""
FONTS = "SS5 SS7 SF7 SF10 SS16 SF16 TM16 AR16 SMA"
COLORS = """ACL RED GRN YEL RB1 RB2 RB3 RB4 RB5 MIX1 MIX2 MIX3 MIX4 INV1 INV2 INV3 INV4 INV5 INV6
INV7 INV8 INV9"""
# Section 6.1, by the letter of each code.
DOCUMENTED = {
    "E": [*"SHFABCDabcd", *(f"${name}$" for name in EFFECTS.split())],
    "F": [*"01234", *(f"${name}$" for name in FONTS.split())],
    "G": [place + mode for place in "MTBFLR" for mode in "SHd"],
    "H": "012345",
    "I": "12345678",
    "J": ["00", "02", "FE"],
    "K": [form + element for form in "012567" for element in "0123456789ABCDE"],
    "L": [""],
    "M": [""],
    "N": ["X", "$X$"],
    "O": [*"0123", *(f"${name}$" for name in COLORS.split())],
    "P": [*"MTBFLR", "$0, 0, 128, 16, 4$", "$32, 16, (#-32)/2, #, 3$", "$(#/4)*3, 0, #/4, #, 0$"],
    "Q": "01234",
    "R": [*"012", *(f"${up}{unit}, 1-1-2030 12:00:00$" for up in "12" for unit in "0123")],
    "S": ["$I.txt$"],
    "T": "0123",
    "U": [*"012345678", "$1, 20$", "$2, 3$", "$3, 3$", "$4, 0$", "$5, 0$", "$6, 0$"],
    "V": "1234",
}


def written(*content, **settings):
    return encode([Page((DEFAULT_AREA.but(content=content, **settings),), overlay=True)])


def test_example_8_1():
    packet = encode_request(0, WriteText("A", b"HELLO"))
    assert packet == b"\x0200\x01AAHELLO\x03"
    bench = OldBench()
    assert (bench.sign.receive(packet), bench.sign.text()) == (b"", "HELLO")


def test_example_8_2():
    text = written(Run("HELLO"), place=Zone.BOTTOM, effect=Effect.SCROLL_LEFT)
    assert encode_request(0, WriteText("A", text)) == b"\x0200\x01AA\x07BSHELLO\x03"


def test_example_8_3():
    text = b"\x07BSTEMP =\x0eX"
    assert decode(text).pages[0].areas[0].content == (Run("TEMP ="), Variable("X"))
    requests = SetMemory("X", FileType.VARIABLE, 16), WriteText("A", text)
    packets = [encode_request(0, request) for request in (*requests, WriteVariable("X", b"1234"))]
    assert packets == [
        b"\x0200\x01CSMXV0010\x03",
        b"\x0200\x01AA\x07BSTEMP =\x0eX\x03",
        b"\x0200\x01BX1234\x03",
    ]
    bench = OldBench()
    bench.sign.receive(packets[0] + packets[1])
    assert bench.sign.text() == "TEMP ="
    bench.sign.receive(packets[2])
    assert (bench.sign.text(), bench.device.restarts) == ("TEMP =1234", 1)


def test_example_8_4():
    text = b"^U3Apple^T0^T1100^T31.23^MMeat^T0^T110^T312.345^M"
    packet = encode_request(1, WriteText("A", text), framing=PRINTABLE)
    assert packet == b"^B01^AAA^U3Apple^T0^T1100^T31.23^MMeat^T0^T110^T312.345^M^C"
    area = decode(as_understood(text)).pages[0].areas[0]
    assert area.align is Align.LEFT
    assert area.content[:4] == (
        Run("Apple\t"),
        Tab(TabKind.RIGHT),
        Run("100"),
        Tab(TabKind.DECIMAL),
    )
    assert OldBench().sign.receive(packet) == b"ok\r\n"


@pytest.mark.parametrize("letter", DOCUMENTED)
def test_every_documented_code_is_understood_as_on_a_later_sign(letter):
    bench = OldBench()
    assert bench.say("CSMXV10", "BX12", "CSMIT10", "AIin") == "ok"
    for argument in DOCUMENTED[letter]:
        text = f"^{letter}{argument}Hi there".encode()
        assert as_understood(text) == text
        assert not decode(text, files=bench.sign.files).findings
        assert bench.say(f"AA{text.decode()}") == "ok"
        start = Readings(bench.sign.now, dict(bench.device.hardware.sensors))
        later = playback.play_texts(["A.txt"], bench.sign.files, bench.device.screen, start)
        bench.time.skip(0.5)
        assert np.array_equal(bench.sign.frame(), later.frame(0.5, start.after(0.5))), text


@pytest.mark.parametrize(
    "code",
    [
        *("^O$BLU$", "^O$WHT$", "^O$RB6$", "^O$F:#00FF00, B:#FF0000$", "^E$SCL1$", "^E$SCU0$"),
        *("^R$14, 1-1-2030$", "^R$31, 1-1-2020, 0, 1, 1$", "^R$41,P,2,0$", "^N$__t0a$"),
        *("^T$0,90$", "^WL"),
    ],
)
def test_later_codes_do_nothing(code):
    bench = OldBench(colors=ColorDepth.RGB)
    bench.say("AA^U3Hi")
    plain = bench.sign.frame()
    bench.say(f"AA^U3{code}Hi")
    assert np.array_equal(bench.sign.frame(), plain)


def test_there_are_eight_speeds_and_no_stopping_for_good():
    assert as_understood(b"\x090\x09A^IBHi\x091") == b"Hi\x091"
    bench = OldBench()
    bench.say("AA^JFFone^Ltwo")
    first = bench.sign.frame()
    bench.time.skip(256)
    assert not np.array_equal(bench.sign.frame(), first)


def test_a_variable_takes_only_its_few_codes():
    assert as_understood(b"^O1a^^L^Lb^ESc^T0^M", variable=True) == b"^O1a^^Lbc^M"


@pytest.mark.parametrize(
    ("command", "answer"),
    [
        *((code, "unknown command code") for code in ("DAx", "EAx", "Fid=1 ", "Gid=1 ", "Hid=1 ")),
        *((code, "unknown command code") for code in ("Iid=1 ", "CQR", "CWFx=1", "CRS", "CWS0")),
        ("CSB4", "unknown beep method"),
        ("CSMXN10", "unknown error"),
        ("CSMXS10", "unknown error"),
        ("CFMautorun.sh=10", "invalid file label"),
        ("CSMXV", "invalid file size"),
        ("CSMXV50000", "not enough memory"),
        ("ABx", "file does not exist"),
        ("CSRAB", "file does not exist"),
        ("CSMXV1^ABX12", "file out of allocated size"),
        ("CST250000", "invalid time format"),
        ("CSD130120270", "invalid date format"),
        ("CSA00", "invalid address"),
        ("AAx^D0000", "bad checksum"),
    ],
)
def test_refusals(command, answer):
    assert OldBench().say(command) == answer


def test_it_has_only_the_sum():
    assert OldBench(checksum=Checksum.CRC16).sign.checksum is Checksum.SUM


@pytest.mark.parametrize("write", ["ACthree", "CFWC.txt=dGhyZWU="])
def test_any_text_stops_the_sequence_and_nothing_else_does(write):
    bench = OldBench()
    bench.say("CSMBT9", "ABtwo", "AAone", "CSRA,B")
    assert bench.say("CSMCT9", "CSMXV9", "BX1") == "ok"
    assert bench.device.restarts == 1
    bench.say("CPR1")
    assert bench.texts_played(6) == {"one", "two"}
    bench.say(write)
    assert bench.texts_played(6) == {"three"}


def test_special_functions():
    bench = OldBench()
    assert (
        bench.say("CST12:30:00", "CSD01/08/2027,5", "CSB3", "CFMp.bmp=3", "CFWp.bmp=YWJj") == "ok"
    )
    assert bench.sign.now == datetime(2027, 1, 8, 12, 30)
    replies = {"RT": "123000", "RD": "010820275", "RV": "00800020202", "RA": "01", "FR": "YWJj"}
    replies |= {"RM": "0103-3FEFD:AT0100", "FL": "=p.bmp,3,"}
    for code, reply in replies.items():
        name = "p.bmp" if code[0] == "F" else ""
        assert bench.say(f"C{code}{name}").startswith(f"^B01^AC{code}{reply}")
    bench.say("AAHi", "CPF")
    assert not bench.sign.frame().any()
    bench.say("CPO")
    assert bench.sign.frame().any()
    bench.say("CCM", "CSA02")
    assert (bench.sign.files, bench.device.address) == ({}, 2)
