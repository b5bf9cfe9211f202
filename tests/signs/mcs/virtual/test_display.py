"""What the virtual sign shows, and when that changes."""

import numpy as np
import pytest

from signstudio.signs.mcs import playback
from tests.support.mcs_host import Host
from tests.support.pixels import art, dots

SCRIPT = b"window W {0,0,128,32} run {%b}\r\nloop:\r\nsleep 1h\r\ngoto loop\r\n"


@pytest.fixture(params=["whole", "a byte at a time"])
def feed(request):
    def send(host, packet):
        pieces = [packet] if request.param == "whole" else [bytes([byte]) for byte in packet]
        return b"".join(map(host.sign.receive, pieces))

    return send


def lit_box(frame):
    rows, columns = np.nonzero(frame)
    return columns.min(), rows.min(), columns.max(), rows.max()


def ink(frame):
    left, top, right, bottom = lit_box(frame)
    return dots(frame[top : bottom + 1, left : right + 1])


def held(text):
    host = Host()
    host.say(f"AA{text}")
    return ink(host.sign.frame())


def scrolls_past(host, picture):
    for _ in range(100):
        host.wait(0.2)
        if host.sign.frame().any() and ink(host.sign.frame()) == picture:
            return True
    return False


def test_8_1_shows_hello_in_red_in_the_middle(feed):
    host = Host()
    assert feed(host, b"\x0200\x01AAHELLO\x03") == b""
    frame = host.sign.frame()
    left, top, right, bottom = lit_box(frame)
    assert (host.sign.text(), set(frame.flat)) == ("HELLO", {0, 0xFF0000})
    assert abs(left + right - 127) <= 1
    assert (top, bottom) == (12, 18)
    assert dots(frame[top : bottom + 1, left : left + 5]) == art("""
        #...#
        #...#
        #...#
        #####
        #...#
        #...#
        #...#
    """)


def test_8_2_scrolls_hello_leftward_below_the_top_line(feed):
    host = Host()
    feed(host, b"\x0200\x01AA\x07BSHELLO\x03")
    assert scrolls_past(host, held("HELLO"))
    before = lit_box(host.sign.frame())
    host.wait(0.5)
    assert lit_box(host.sign.frame())[0] < before[0]
    assert before[1] >= 8
    assert host.sign.text() == "HELLO"


def test_8_3_shows_a_variable_once_it_is_written(feed):
    host = Host()
    feed(host, b"\x0200\x01CSMXV0010\x03")
    feed(host, b"\x0200\x01AA\x07BSTEMP =\x0eX\x03")
    assert host.sign.text() == "TEMP ="
    assert scrolls_past(host, held("TEMP ="))
    feed(host, b"\x0200\x01BX1234\x03")
    assert host.sign.text() == "TEMP =1234"
    assert scrolls_past(host, held("TEMP =1234"))
    assert host.device.restarts == 1


def test_8_4_shows_two_rows_from_the_left_edge(feed):
    host = Host()
    packet = b"^B01^AAA^U3Apple^T0^T1100^T31.23^MMeat^T0^T110^T312.345^M^C"
    assert feed(host, packet) == b"ok\r\n"
    rows = [line.split() for line in host.sign.text().strip().splitlines()]
    assert rows == [["Apple", "100", "1.23"], ["Meat", "10", "12.345"]]
    assert lit_box(host.sign.frame())[0] == 0


def test_a_doubled_caret_is_stored_doubled_and_shown_once(feed):
    host = Host()
    feed(host, b"^B01^AAA2^^C^C")
    assert (host.sign.files, host.sign.text()) == ({"A.txt": b"2^^C"}, "2^C")


def test_a_scroll_keeps_its_place_when_a_value_grows():
    host = Host()
    host.say("CSMXV10", "AA^GMSTEMP =^NX")
    host.wait(3600)
    assert scrolls_past(host, held("TEMP ="))
    left = lit_box(host.sign.frame())[0]
    host.say("BX1234")
    assert lit_box(host.sign.frame())[0] == left


def test_a_new_sign_and_one_that_is_switched_off_are_dark():
    host = Host()
    assert not host.sign.frame().any()
    host.say("AAHi", "CPF")
    assert (host.sign.frame().any(), host.sign.text()) == (False, "")
    host.say("CPO")
    assert host.sign.text() == "Hi"
    host.say("CCM")
    assert (host.sign.frame().any(), host.sign.files) == (False, {})


def test_a_quiet_write_shows_after_a_quick_restart():
    host = Host()
    host.say("CSMBT10", "ABold")
    host.say("CSMBN10", "DBnew")
    assert host.sign.text() == "old"
    host.say("CQR")
    assert host.sign.text() == "new"


def test_a_sequence_plays_in_turn_until_a_text_arrives():
    host = Host()
    host.say("CSMBT10", "AAone", "ABtwo", "CSRB,A")
    seen = []
    for _ in range(3):
        host.wait(1)
        seen.append(host.sign.text())
        host.wait(1)
    assert seen == ["two", "one", "two"]
    host.say("AAthree")
    host.wait(3)
    assert host.sign.text() == "three"


@pytest.mark.parametrize("watched", [True, False])
def test_a_new_start_up_script_waits_for_the_restart(watched):
    host = Host()
    host.sign.restore({"autorun.sh": SCRIPT % b"old.txt", "old.txt": b"old", "A.txt": b"A"})
    assert not watched or host.sign.text() == "old"
    host.upload("new.txt", b"new")
    host.upload("autorun.sh", SCRIPT % b"new.txt")
    host.wait(30)
    assert host.sign.text() == "old"
    host.say("CFMold.txt=0")
    assert not host.sign.frame().any()
    host.say("CPR1")
    assert host.sign.text() == "new"


def test_a_variable_changes_under_a_script_with_no_restart():
    host = Host()
    host.sign.restore({"autorun.sh": SCRIPT % b"q.txt", "q.txt": b"Now ^NX", "X.var": b"9"})
    assert host.sign.text() == "Now 9"
    assert host.say("BX10") == "ok"
    assert (host.sign.text(), host.device.restarts) == ("Now 10", 0)


def test_the_cmd_script_runs_at_once_and_is_not_stored():
    host = Host()
    host.upload("B.txt", b"urgent")
    host.say("AAusual")
    assert host.say("E$cmd$window W {0,0,64,16} run {B.txt}^M^Jsleep 60^M^J") == "ok"
    assert (host.sign.text(), set(host.sign.files)) == ("urgent", {"A.txt", "B.txt"})
    host.say("CPR1")
    assert host.sign.text() == "usual"


def test_fields_follow_the_signs_own_clock_and_stopwatches():
    host = Host()
    host.say("AA^K19:^K1A ^N$__t0c$", "CST093000", "CWI0", "CWS0")
    host.wait(61)
    assert host.sign.text() == "09:31 01:01"


def test_nothing_is_decoded_until_a_frame_is_asked_for(monkeypatch):
    decoded, decode = [], playback.decode
    monkeypatch.setattr(
        playback, "decode", lambda data, *a, **k: decoded.append(data) or decode(data, *a, **k)
    )
    host = Host()
    host.say("AAone")
    host.say("AAtwo")
    assert decoded == []
    host.sign.frame()
    host.upload("other.txt", b"other")
    host.sign.frame()
    assert decoded == [b"two"]
