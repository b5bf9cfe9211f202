import math

import pytest

from signstudio.script.checks import Checker
from signstudio.script.parser import parse
from signstudio.script.timeline import Display

DISPLAY = Display(128, 32, lambda file, *size: math.inf if file == "stays.txt" else 3)


def findings(main, **others):
    texts = {"main.sh": main, **{f"{name}.sh": text for name, text in others.items()}}
    files = {*texts, "a.txt", "stays.txt"}
    checker = Checker(
        lambda name: parse(texts[name].replace(";", "\n").replace("@", "{0,0,8,8} run")),
        lambda script, name, kind: name if name in files else None,
        DISPLAY,
    )
    return checker.findings("main.sh")


@pytest.mark.parametrize(
    ("script", "line", "column", "severity", "words"),
    [
        ("sleep 1;slep", 2, 1, "error", "slep"),
        ("window A @ {a.txt, b.txt}", 1, 32, "error", 'no message called "b.txt"'),
        ("play {gone.sh}", 1, 7, "error", 'no script called "gone.sh"'),
        ("set background image=x.png", 1, 22, "error", 'no picture called "x.png"'),
        ("sleep 1;goto top", 2, 6, "error", 'no label "top"'),
        ("top:;top:", 2, 1, "error", "used twice"),
        ("window A @ {a.txt};wait A", 2, 6, "error", "never ends"),
        ("window A @ {stays.txt} once;wait A", 2, 6, "warning", "holds for good"),
        ("window A @ {a.txt} once;sleep 1;close A", 3, 7, "warning", "closes itself"),
        ("close Z", 1, 7, "warning", 'No window is called "Z"'),
        ("window B {0,32,96,32} run {a.txt}", 1, 10, "warning", "off the 128x32 sign"),
        ("set border thickness=4;window A @ {a.txt}", 2, 10, "warning", "no room"),
        ("sleep 1;play {main.sh}", 2, 7, "error", "playing itself"),
        ("top:;window A @ {a.txt};goto top", 3, 1, "error", "never waits"),
        ("top:;sleep 0;goto top;sleep 5", 3, 1, "error", "never waits"),
        ("window A @ {a.txt} once;top:;wait A;goto top", 4, 1, "error", "never waits"),
        ("top:;play {quick.sh};goto top", 3, 1, "error", "never waits"),
        ("play {opens.sh};wait K", 2, 6, "error", "never ends"),
        ("play {quick.sh} from {22:00} to {2:00}", 1, 17, "warning", "across midnight"),
        ("play {quick.sh} from {2/1/2027} to {1/1/2027}", 1, 17, "warning", "never holds"),
    ],
)
def test_each_fault_is_found_at_its_line_and_column(script, line, column, severity, words):
    (finding,) = findings(script, quick="set zorder 1", opens="window K @ {a.txt}")
    assert (finding.line, finding.column, finding.severity) == (line, column, severity)
    assert words in finding.text


def test_a_loop_may_wait_inside_a_script_that_it_plays():
    main = "top:;play {day.sh} from {8:00} to {20:00};goto top"
    assert findings(main, day="window A @ {a.txt} once;wait A") == []


def test_a_fault_in_a_played_script_names_that_file():
    (finding,) = findings("play {one.sh}", one="play {two.sh}", two="sleep 1;play {one.sh}")
    assert (finding.file, finding.line) == ("two.sh", 2)


@pytest.mark.parametrize(("depth", "refused"), [(20, False), (21, True), (2000, True)])
def test_scripts_nest_twenty_deep(depth, refused):
    chain = {f"s{n}": f"play {{s{n + 1}.sh, s{n + 1}.sh}}" for n in range(1, depth)}
    found = findings("play {s1.sh}", **chain, **{f"s{depth}": "sleep 1"})
    assert {"20 deep" in finding.text for finding in found} == ({True} if refused else set())
