from datetime import date, time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from signstudio.model.geometry import Box
from signstudio.model.playlist import Background, Border
from signstudio.script import commands as c
from signstudio.script.condition import Condition, Moment, Range
from signstudio.script.parser import parse, script_text
from signstudio.script.printer import print_script, script_file

DAY = date(2010, 8, 24)
OFFICE_HOURS = Range(Moment(clock=time(8)), Moment(clock=time(20)))
MONDAY_TO_FRIDAY = (0, 1, 2, 3, 4)
RED = c.SetBorder(Border(1, 0, "#FF0000"))
NAVY = c.SetBackground(Background("#000080"))

VENDOR_EXAMPLES = {
    "label1:": c.Label("label1"),
    "goto label1": c.Goto("label1"),
    "window A {0,0,32,32} run {A.txt, B.txt} once": c.Window(
        "A", Box(0, 0, 32, 32), ("A.txt", "B.txt"), True
    ),
    "window B {0,32,96,32} run {C.txt} once": c.Window("B", Box(0, 32, 96, 32), ("C.txt",), True),
    "window C {0,32,128,32} run {D.txt}": c.Window("C", Box(0, 32, 128, 32), ("D.txt",)),
    "sleep 10    //Sleep 10 seconds": c.Sleep(10),
    "sleep 5 min   //Sleep 5 minutes": c.Sleep(300),
    "sleep 8h    //Sleep 8 hours": c.Sleep(28800),
    "close A": c.Close(("A",)),
    "close B,C": c.Close(("B", "C")),
    "wait A": c.Wait(("A",)),
    "wait B,C": c.Wait(("B", "C")),
    "set border thickness=1 color=red": RED,
    "set border thickness=1 padding=0 color=rgb(255,0,0)": RED,
    "set border thickness=1 color=#FF0000": RED,
    "set background transparent": c.SetBackground(Background(transparent=True)),
    "set background color=#000080": NAVY,
    "set background color=rgb(0,0,128)": NAVY,
    "set background color=navy image=b160x16.png": c.SetBackground(
        Background("#000080", "b160x16.png")
    ),
    "set background image=b16x16.png, tile": c.SetBackground(Background(None, "b16x16.png", True)),
    "set zorder 1": c.SetZorder(1),
    "set zorder 2": c.SetZorder(2),
    "play {A.sh}": c.Play(("A.sh",)),
    "play {B.sh} from {24/8/2010 8:00} to {24/8/2010 20:00}": c.Play(
        ("B.sh",), Condition((Range(Moment(DAY, time(8)), Moment(DAY, time(20))),))
    ),
    "play {C.sh, D.sh} from {8:00} to {20:00} weekdays 0111110": c.Play(
        ("C.sh", "D.sh"), Condition((OFFICE_HOURS,), MONDAY_TO_FRIDAY)
    ),
    "play {E.sh} from {24/8/2010} to {24/8/2011} and from {8:00} to {20:00} weekdays 0111110": (
        c.Play(
            ("E.sh",),
            Condition(
                (Range(Moment(DAY), Moment(date(2011, 8, 24))), OFFICE_HOURS), MONDAY_TO_FRIDAY
            ),
        )
    ),
}


@pytest.mark.parametrize(("text", "command"), VENDOR_EXAMPLES.items())
def test_a_vendor_example_parses_and_prints_back_to_the_same_meaning(text, command):
    script = parse(text)
    assert (script.commands, script.findings) == ((command,), ())
    assert parse(print_script([command])).commands == (command,)


@pytest.mark.parametrize(
    "text", [text for text in VENDOR_EXAMPLES if "//" not in text and "color" not in text]
)
def test_commands_are_spelled_as_the_vendor_spells_them(text):
    assert print_script(parse(text).commands) == f"{text}\n"


@pytest.mark.parametrize(
    ("loose", "printed"),
    [
        ("WaitFor A , B", "wait A,B"),
        ("sleep 120 seconds", "sleep 2 min"),
        ("sleep 60min", "sleep 1h"),
        ("set border color=rgb(255, 128, 0) padding = 2", None),
        ("set background color= image=a.png tile", "set background image=a.png, tile"),
        ("play {a.sh} from {08:00} to {24:00}", "play {a.sh} from {8:00} to {23:59}"),
    ],
)
def test_looser_spellings_are_read(loose, printed):
    printed = printed or "set border thickness=1 padding=2 color=#FF8000"
    assert print_script(parse(loose).commands) == f"{printed}\n"


def test_comments_of_both_forms_are_skipped():
    script = parse("//a line\r\n/*these\r\nsleep 1\r\n\r\nlines*/\r\nsleep /* a while */ 2//end")
    assert script.commands == (c.Sleep(2),)
    assert script.commands[0].place.line == 6
    assert script.comments == [
        "//a line",
        "/*these",
        "sleep 1",
        "lines*/",
        "/* a while */",
        "//end",
    ]


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("  slep 1", 3, 'not "slep"'),
        ("close A,^C", 9, "a window's name"),
        ("sleep 1.5", 7, "a whole number"),
        ("sleep 3 days", 9, "not a unit"),
        ("sleep 999999999h", 7, "30 years"),
        ("window A {0,0,32} run {a.txt}", 17, 'Expected ","'),
        ("window A {0,0,-8,8} run {a.txt}", 15, "width"),
        ("window A {0,0,8,8} run {a.txt", 30, "before the end of the line"),
        ("window A {0,0,8,8} run {a.txt} twice", 32, "the end of the line"),
        ("set border color=redish", 18, "a colour"),
        ("set border color=rgb(1,300,1)", 24, "0 to 255"),
        ("play {a.sh} from {30/2/2027} to {1/3/2027}", 19, "a date"),
        ("play {a.sh} from {8:00} to {25:00}", 29, "a time"),
        ("play {a.sh} from {1/1/2027} to {9:00}", 37, "both ends"),
        ("play {a.sh} weekdays 11111", 22, "seven digits"),
        (" /* open", 2, "never ends"),
    ],
)
def test_a_mistake_is_placed_and_the_other_lines_still_count(text, column, words):
    script = parse(f"sleep 1\n{text}")
    (finding,) = script.findings
    assert (finding.line, finding.column, finding.severity) == (2, column, "error")
    assert words in finding.text
    assert script.commands == (c.Sleep(1),)


def test_tokens_say_what_each_word_is():
    tokens = parse("top:\nwindow A {0,0,8,8} run {a.txt} oops // why").tokens
    assert [(t.text, t.line, t.column, t.kind) for t in tokens if t.kind != "mark"] == [
        ("top:", 1, 1, "label"),
        ("window", 2, 1, "keyword"),
        ("A", 2, 8, "window"),
        *((text, 2, 11 + 2 * index, "value") for index, text in enumerate("0088")),
        ("run", 2, 20, "keyword"),
        ("a.txt", 2, 25, "file"),
        ("oops", 2, 32, "unknown"),
        ("// why", 2, 37, "comment"),
    ]


def test_a_script_over_the_limit_is_refused():
    assert "64 KB" in parse("sleep 1\n" * 9000).findings[0].text


def test_files_end_their_lines_in_cr_lf_and_are_read_in_any_encoding():
    assert script_file("a\nb\r\nc\r") == b"a\r\nb\r\nc\r\n"
    assert script_text(b"\xef\xbb\xbf//\xc3\xa9") == script_text(b"//\xe9") == "//é"


@given(
    st.sampled_from(list(VENDOR_EXAMPLES)),
    st.integers(0, 60),
    st.integers(0, 4),
    st.text(max_size=3),
)
def test_whatever_is_read_from_a_damaged_line_prints_back_the_same(text, at, cut, insert):
    commands = parse(text[:at] + insert + text[at + cut :]).commands
    assert parse(print_script(commands)).commands == commands
