import math
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from signstudio.script.parser import parse
from signstudio.script.shell import MAX_WINDOWS, Shell
from signstudio.script.ticks import SECOND

MONDAY = datetime(2027, 1, 4)
YEAR = 365 * 86400
SECONDS = {"a": 2, "b": 3.5, "c": 7, "stays": math.inf}


def shell_of(main, start=MONDAY, **others):
    """A semicolon ends a line, and @ stands for a window's place and "run"."""
    texts = {"main": main, **others}
    scripts = {
        name: parse(text.replace(";", "\n").replace("@", "{0,0,8,8} run")).commands
        for name, text in texts.items()
    }
    return Shell("main", scripts.get, lambda file, *size: SECONDS.get(file, 1), start)


def names(shell, *moments):
    return ["".join(w.command.name for w in shell.windows_at(moment)) for moment in moments]


def showing(file):
    return f"window {file} @ {{a}} once; wait {file}"


def test_a_once_window_closes_itself_and_wait_waits_for_all():
    shell = shell_of(
        "window A @ {a, b} once; window B @ {a} once; wait A,B; window C @ {a}; sleep 10; close C"
    )
    assert names(shell, 0, 1.99, 2, 5.49, 5.5, 15.49, 15.5) == ["AB", "AB", "A", "A", "C", "C", ""]


def test_goto_jumps_both_ways_and_seeking_back_gives_the_same():
    shell = shell_of(f"goto two; one:; {showing('A')}; two:; {showing('B')}; goto one")
    assert names(shell, 0, 2, 4, 402, 1, 3) == ["B", "A", "B", "A", "B", "A"]
    assert shell.first_pass().seconds == 4


def test_settings_affect_only_the_next_window_and_zorder_one_is_in_front():
    shell = shell_of(
        "set zorder 1; set border thickness=2; window A @ {a}; window B @ {a};"
        "set zorder 2; window C @ {a}; window D @ {a}"
    )
    assert names(shell, YEAR) == ["BDCA"]
    assert [bool(w.look.border) for w in shell.windows_at(0)] == [False, False, False, True]


@pytest.mark.parametrize(
    ("condition", "holds", "fails"),
    [
        ("from {24/8/2010 8:00} to {24/8/2010 20:00}", "2010-08-24 08:00", "2010-08-24 07:59:59"),
        ("from {24/8/2010 8:00} to {24/8/2010 20:00}", "2010-08-24 19:59:59", "2010-08-24 20:00"),
        ("from {8:00} to {20:00} weekdays 0111110", "2010-08-27 12:00", "2010-08-28 12:00"),
        ("from {8:00} to {20:00} weekdays 0111110", "2010-08-23 08:00", "2010-08-22 12:00"),
        (
            "from {24/8/2010} to {24/8/2011} and from {8:00} to {20:00} weekdays 0111110",
            "2011-08-24 19:00",
            "2011-08-25 19:00",
        ),
        (
            "from {24/8/2010} to {24/8/2011} and from {8:00} to {20:00}",
            "2011-01-01 08:00",
            "2011-01-01 07:00",
        ),
        (
            "from {8:00} to {9:00} and from {14:00} to {15:00}",
            "2027-01-04 14:30",
            "2027-01-04 12:00",
        ),
        ("from {20:00} to {23:59}", "2027-01-04 23:59:59", "2027-01-05 00:00"),
        ("from {22:00} to {2:00}", "2027-01-04 01:00", "2027-01-04 02:00"),
    ],
)
def test_play_runs_its_scripts_once_in_order_if_its_condition_holds(condition, holds, fails):
    for moment, expected in ((holds, ["C", "D", "Z"]), (fails, ["Z", "Z", "Z"])):
        main = f"play {{c, d}} {condition}; window Z @ {{a}}"
        shell = shell_of(main, datetime.fromisoformat(moment), c=showing("C"), d=showing("D"))
        assert names(shell, 0, 2, 4) == expected


def test_a_loop_of_conditions_that_do_not_hold_waits_for_the_clock():
    shell = shell_of("top:; play {day} from {8:00} to {9:00}; goto top", day=showing("A"))
    assert names(shell, 8 * 3600 - 1, 8 * 3600, 9 * 3600, 32 * 3600) == ["", "A", "", "A"]
    assert shell.steps < 200


def test_a_plain_loop_is_exact_a_year_ahead_in_a_few_steps():
    shell = shell_of("window K @ {c}; top:; window A @ {a, b} once; wait A; sleep 1; goto top")
    clock, window = shell.windows_at(YEAR)
    assert (clock.opened, window.opened) == (0, YEAR // 6.5 * 6.5 * SECOND)
    assert shell.steps < 30


def test_a_schedule_costs_the_same_a_year_and_fifty_years_ahead():
    main = "top:; play {day} from {0:00} to {8:00}; play {night} from {8:00} to {23:59}; goto top"
    for years in (1, 50):
        shell = shell_of(main, day=showing("A"), night=showing("B"))
        assert names(shell, years * YEAR + 7 * 3600, years * YEAR + 9 * 3600) == ["A", "B"]
        assert shell.steps < 3500


FAN = {f"s{n}": f"play {{s{n + 1}, s{n + 1}, s{n + 1}}}" for n in range(18)}


@pytest.mark.parametrize(
    ("main", "others"),
    [
        ("top:; goto top", {}),
        ("top:; sleep 0; window B @ {a}; close B; goto top", {}),
        ("window B @ {stays} once; wait B; close A", {}),
        ("wait A; close A", {}),
        ("play {again}", {"again": "play {again, again, missing}; goto nowhere"}),
        ("play {s0}", {**FAN, "s18": "sleep 1"}),
    ],
)
def test_a_script_that_runs_away_keeps_its_windows_and_bounded_work(main, others):
    shell = shell_of(f"window A @ {{a}}; {main}", **others)
    assert names(shell, YEAR)[0].startswith("A")
    assert shell.steps < 250_000


def test_only_so_many_windows_open():
    shell = shell_of(";".join(f"window W{n} @ {{a}}" for n in range(100)))
    assert len(shell.windows_at(0)) == MAX_WINDOWS


@pytest.mark.parametrize(
    ("script", "seconds"),
    [
        ("window A @ {a, b}", 5.5),
        ("window A @ {stays}", math.inf),
        ("window K @ {c}; top:; sleep 3; goto top", 3),
        ("window A @ {c} once; sleep 1", 7),
        ("", 0),
    ],
)
def test_the_length_of_a_pass(script, seconds):
    assert shell_of(script).first_pass().seconds == seconds


LINES = [
    "window A @ {a} once", "window A @ {b}", "window B @ {c, b} once", "wait B", "close A",
    "sleep 1", "sleep 7", "set zorder 1", "play {sub} from {0:01} to {0:03}", "play {sub}",
]  # fmt: skip


@given(*[st.lists(st.sampled_from(LINES), max_size=5).map(";".join)] * 2, st.integers(0, 400))
def test_skipping_rounds_changes_nothing(before, body, moment):
    sub = "window C @ {b} once; wait C"
    looping = shell_of(f"{before}; top:; {body}; sleep 2; goto top", sub=sub)
    unrolled = shell_of(
        f"{before}; play {{{','.join(['body'] * 201)}}}", sub=sub, body=f"{body}; sleep 2"
    )
    assert looping.windows_at(moment) == unrolled.windows_at(moment)
