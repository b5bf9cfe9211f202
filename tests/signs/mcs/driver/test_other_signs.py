"""Sending to signs that keep to the document, but not in the way that our virtual sign does."""

from itertools import product

import pytest

from signstudio.link.link import LinkError
from signstudio.signs.controls import Restart
from signstudio.signs.driver import unwatched
from signstudio.signs.mcs.names import AUTORUN
from signstudio.signs.sign_errors import SignError
from tests.support.other_mcs_sign import OtherSign
from tests.support.sending import Bench, files_of

FIRST, REORDERED, LONG = files_of("A", "B"), files_of("B", "A"), files_of("long " * 300, N="1")


def bench_with(**habits):
    bench = Bench()
    bench.sign = OtherSign(**habits)
    bench.line.signs = [bench.sign]
    return bench


def assert_plays(bench, show):
    assert bench.sign.files.items() >= show.items()
    assert bench.sign.running == show[AUTORUN]


def was_cut(bench, show, packets):
    bench.line.cut_after = len(bench.line.requests) + packets
    try:
        bench.store(show)
    except LinkError:
        return True
    finally:
        bench.line.cut_after = None
    return False


@pytest.mark.parametrize(
    "habits",
    [
        {"ending": "", "equals": "", "digits": "{:x}", "number": "{:08X}"},
        {"ending": "\r", "crc16": True},
        {"ending": "\n", "entry": "{name}, {size:X}, {time}, ", "between_entries": "; "},
        {"entry": "{name} , {size:08x} , {time} , -", "between_entries": ";\r\n"},
        {"entry": "{name},{size:X},{time}"},
        {"picture": "${name}$B{size:X}"},
        {"picture": "{name}={size:X}"},
        {"keeps_first_time": True},
        {"most_handles": 1},
    ],
    ids=str,
)
def test_each_change_arrives_and_no_change_restarts_nothing(habits):
    theirs = {"MENU.txt": b"Soup", "logo.png": b"\x89PNG"}
    bench = bench_with(**habits)
    bench.sign.files = dict(theirs)
    for show in (FIRST, REORDERED, FIRST, LONG, REORDERED, FIRST):
        bench.store(show)
        assert_plays(bench, show)
        assert not bench.store(show).restarted
    assert bench.sign.files == theirs | FIRST


@pytest.mark.parametrize("resumed", [False, True])
def test_a_seal_that_outlives_its_script_hides_no_change_of_order_after_any_cut(resumed):
    for packets, (between, last) in product(range(1, 20), [(REORDERED, FIRST), (FIRST, REORDERED)]):
        bench = bench_with(keeps_first_time=True)
        bench.store(FIRST)
        bench.store(last)
        was_cut(bench, between, packets)
        if resumed:
            bench.store(between)
            assert_plays(bench, between)
        bench.store(last)
        assert_plays(bench, last)


def test_a_backup_leaves_the_receipt_out():
    bench = bench_with(keeps_first_time=True, files={})
    bench.store(FIRST)
    bench.store(blank := files_of(" "))
    assert len(bench.sign.files) == len(blank) + 1
    assert bench.drive(lambda driver: driver.fetch_files(unwatched)) == blank


def test_a_handle_left_open_by_a_cut_does_not_stop_the_next_send():
    for packets in range(1, 100):
        bench = bench_with(most_handles=1)
        bench.store(FIRST)
        if not was_cut(bench, LONG, packets):
            break
        bench.store(LONG)
        assert_plays(bench, LONG)
    assert packets > 15


def test_a_sign_that_opens_no_file_is_restarted_once_and_keeps_its_show():
    bench = bench_with()
    bench.store(FIRST)
    bench.sign.most_handles = 0
    with pytest.raises(SignError, match="Lobby could not"):
        bench.store(LONG)
    assert_plays(bench, FIRST)
    assert bench.sign.restarts == 2


def test_a_sign_that_is_slow_to_confirm_a_restart_is_restarted_only_once():
    bench = bench_with()
    bench.line.on_reply = lambda reply: [(4 if bench.sign.restarts else 0, reply)]
    bench.store(FIRST)
    assert bench.sign.restarts == 1
    bench.drive(lambda driver: driver.perform(Restart()))
    assert bench.sign.restarts == 2
