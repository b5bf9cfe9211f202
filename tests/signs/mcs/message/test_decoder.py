"""The pages that codes become, and what happens to codes that make no sense."""

import re

import pytest

from signstudio.model.effect import Effect
from signstudio.model.finding import Problem
from signstudio.model.geometry import WHOLE_SIGN, Rect
from signstudio.model.inline import (
    Clock,
    DoubleLine,
    Include,
    Pause,
    Picture,
    Run,
    Tab,
    TabKind,
    TabStop,
    TimeElement,
    TimeForm,
    TimePart,
    Variable,
)
from signstudio.model.message import Align, Area, Page, Zone
from signstudio.model.style import Style
from signstudio.signs.mcs.message import decode
from signstudio.signs.mcs.message.codes import COLORS, EFFECTS
from tests.support.mcs_messages import shown_text

HOUR = TimePart(TimeElement.HOUR_24, TimeForm.ZEROS)
MINUTE = TimePart(TimeElement.MINUTE, TimeForm.ZEROS)
BLANKING = "^P$0,0,#,#,4$^EH^J00 "


def areas(codes, files=None):
    return [area for page in decode(codes, files=files).pages for area in page.areas]


def content(codes):
    (area,) = areas(codes)
    return area.content


def outline(codes, files=None):
    """The text of each page, with | between its areas."""
    return [
        "|".join("".join(item.text for item in area.content) for area in page.areas)
        for page in decode(codes, files=files).pages
    ]


def problems(codes, files):
    findings = decode(codes, files=files, name="A.txt").findings
    return [(finding.problem, finding.file, finding.offset) for finding in findings]


def test_the_defaults_are_the_vendor_s():
    area = Area((Run("Hi"),), Zone.FILL, Align.CENTER, Effect.HOLD, 6, 2, expand_spaces=True)
    assert decode(b"Hi") == ((Page((area,)),), ())


def test_the_tables_hold_all_48_named_effects_and_27_named_colours():
    assert sum(len(argument) > 1 for argument in EFFECTS) == 48
    assert set(EFFECTS.values()) == set(Effect)
    assert len({color for argument, color in COLORS.items() if len(argument) > 1}) == 27


def test_each_named_effect_is_the_one_in_the_vendor_s_table():
    table = """
        AUT auto, HLD hold, SFC slide-from-center, STC slide-to-center, CFC cover-from-center,
        CTC cover-to-center, RFC roll-from-center, RTC roll-to-center, INS3 inter-slide-3,
        INR6 inter-roll-6, SHU2 shutter-2, JMP jump, SNO snow, RAN random, SHO shoot, EXP explode,
        TWK twinkle, PAC pac-man, SCU scroll-up, SCU0 scroll-up, SCU1 scroll-up-joined
    """
    for code, name in re.findall(r"(\w+) ([\w-]+)", table):
        assert areas(f"^E${code}$x")[0].effect == name


@pytest.mark.parametrize(
    ("codes", "pages"),
    [
        ("", [""]),
        ("^L", [""]),
        ("^La^L", ["a"]),
        ("a^L^O1^EH", ["a"]),
        ("a^L^Lb", ["a", "", "b"]),
        (b"a\rb\x0cc", ["a\nb", "c"]),
        ("^PT^EA^GTHa", ["a"]),
        ("^PTa^PBb", ["a|b"]),
        ("^GTHa^GBSb^GTHc", ["a|b", "c"]),
        ("a^EFb", ["a", "b"]),
        ("a^I1^J05^U0b", ["ab"]),
    ],
)
def test_where_pages_and_areas_start(codes, pages):
    assert outline(codes) == pages


def test_settings_apply_to_the_open_area_and_last():
    found = areas("a^Lb^I8^J05^U0^U$3,2$^Lc")
    settings = [(area.speed, area.hold, area.align, area.line_spacing) for area in found]
    assert settings == [(6, 2, Align.CENTER, 0), *[(1, 5, Align.TOP_LEFT, 2)] * 2]


def test_a_pause_in_a_leftward_scroll_is_an_object_and_does_not_last():
    scroll, held = areas("^ES^J01a^JFFb^L^EHc")
    assert scroll.content == (Pause(1), Run("a"), Pause(None), Run("b"))
    assert held.hold == 2


def test_a_pause_given_before_the_effect_that_ends_a_scroll_is_the_hold():
    _, held = areas("^ESa^L^J07^EHb")
    assert (held.content, held.hold) == ((Run("b"),), 7)


@pytest.mark.parametrize(
    ("origin", "rect"),
    [
        ("0", Rect(0, 4, 64, "#/2")),
        ("1", Rect(0, "#-(#/2)-4", 64, "#/2")),
        ("2", Rect("#-64", 4, 64, "#/2")),
        ("4", Rect("(#-64)/2", "(#-(#/2))/2+4", 64, "#/2")),
    ],
)
def test_the_origin_is_folded_into_arithmetic(origin, rect):
    assert areas(f"^Q{origin}^P$0,4,64,#/2,4$a")[0].place == rect


def test_a_page_leaves_the_rest_of_the_sign_unless_that_makes_no_difference():
    pages = decode("a^L^PTb^L^PMc^L^P$0,0,#,#,4$d").pages
    assert [page.overlay for page in pages] == [False, True, False, False]


def test_the_blanking_idiom_is_folded_away():
    (page,) = decode(BLANKING + "^PT^J03a^P$0,0,#,#,4$b").pages
    assert not page.overlay
    assert [area.place for area in page.areas] == [Zone.TOP, WHOLE_SIGN]


def test_blanking_that_a_page_would_not_do_by_itself_stays_an_area():
    assert outline(BLANKING + "^PF^EA^J03a") == ["|a"]


@pytest.mark.parametrize(
    ("codes", "expected"),
    [
        ("At ^K19:^K1A.", (Run("At "), Clock((HOUR, ":", MINUTE)), Run("."))),
        ("^K19^K1A", (Clock((HOUR, MINUTE)),)),
        ("^K19 until ^K1A", (Clock((HOUR,)), Run(" until "), Clock((MINUTE,)))),
        ("^K19^M^K1A", (Clock((HOUR,)), Run("\n"), Clock((MINUTE,)))),
        (
            "^K19^H1:^H0^K1A",
            (Clock((HOUR,)), Run(":", style=Style(flash=True)), Clock((MINUTE,))),
        ),
    ],
)
def test_neighbouring_time_codes_become_one_clock(codes, expected):
    assert content(codes) == expected


def test_tabs_that_every_line_agrees_on_become_stops():
    (area,) = areas("a^T$0,30$b^T$1,90$c^Md^T$0,30$e^T$1,80$f^T0g")
    assert area.tab_stops == (TabStop(30),)
    assert area.content == (
        *(Run("a\tb"), Tab(TabKind.RIGHT, 90), Run("c\nd\te"), Tab(TabKind.RIGHT, 80)),
        Run("f\tg"),
    )


@pytest.mark.parametrize("end", ["^L^M", "^M"])
def test_a_two_line_block_ends_at_a_page_code_or_a_third_line(end):
    block = DoubleLine((Run("a"),), (Run("b"),), "right")
    assert content(f"^WRa^Mb{end}c") == (block, Run("\nc"))


def test_without_files_references_stay_objects():
    assert content("^NX^S$menu.txt$^SA") == (Variable("X"), Include("menu"), Picture("A.bmp"))


def test_a_hook_chooses_the_objects():
    pages, (finding,) = decode("^SA^SB", reference_to={"A.bmp": Picture("logo.png")}.get)
    assert pages[0].areas[0].content == (Picture("logo.png"),)
    assert (finding.problem, finding.offset) == (Problem.MISSING_FILE, 3)


@pytest.mark.parametrize(
    ("charset", "text"), [("cp437", "Ç8Θ"), ("cp1252", "€8é"), ("ascii", "€8é")]
)
def test_bytes_beyond_ascii_are_never_dropped(charset, text):
    assert decode(b"\x808\xe9", charset).pages[0].areas[0].content == (Run(text),)


class TestIncludes:
    def test_an_area_of_the_included_text_ends_with_it(self):
        files = {"t.txt": b"^GBA^J09b"}
        found = areas("^GTHa^S$t.txt$c", files)
        assert outline("^GTHa^S$t.txt$c", files) == ["a|b", "c"]
        assert [(area.place, area.effect, area.hold) for area in found] == [
            (Zone.TOP, Effect.HOLD, 2),
            (Zone.BOTTOM, Effect.SLIDE_UP, 9),
            (Zone.TOP, Effect.HOLD, 2),
        ]

    def test_its_settings_hold_for_its_own_area_only(self):
        assert [area.hold for area in areas("^S$t.txt$^Lb", {"t.txt": b"^J09a"})] == [9, 2]

    def test_an_empty_value_keeps_its_area(self):
        assert outline("^PTa^PB^NX", {"X.var": b""}) == ["a|"]

    def test_a_missing_file_is_reported(self):
        assert problems("a^NX^S$t.txt$", {}) == [
            (Problem.MISSING_FILE, "A.txt", 1),
            (Problem.MISSING_FILE, "A.txt", 4),
        ]

    def test_loops_are_refused(self):
        files = {"B.txt": b"b^S$A.txt$^NV", "V.var": b"v^NV"}
        assert shown_text("a^S$B.txt$!", files) == "abv!"
        assert problems("a^S$B.txt$!", {**files, "A.txt": b""}) == [
            (Problem.INCLUDE_LOOP, "B.txt", 1),
            (Problem.INCLUDE_LOOP, "V.var", 1),
        ]

    def test_twenty_deep_and_no_deeper(self):
        files = {f"{n}.txt": b"x^S$%d.txt$" % (n + 1) for n in range(1, 30)}
        assert outline("^S$1.txt$", files) == ["x" * 20]
        assert problems("^S$1.txt$", files) == [(Problem.INCLUDE_LOOP, "20.txt", 1)]

    def test_text_that_doubles_at_each_level_is_cut_off(self):
        files = {f"{n}.txt": b"x" * 500 + b"^S$%d.txt$" % (n + 1) * 9 for n in range(1, 19)}
        pages, findings = decode("^S$1.txt$ end", files={**files, "19.txt": b""})
        (run,) = pages[0].areas[0].content
        assert len(run.text) <= 256 * 1024
        assert run.text.endswith("x end")
        assert {finding.problem for finding in findings} == {Problem.TOO_LARGE}


@pytest.mark.parametrize(
    ("codes", "text"),
    [
        *((f"AB^{letter}", "AB") for letter in "EFGHIJKNOPQRSTUVW"),
        ("AB^ZCD", "ABCD"),
        ("AB^CCD", "ABCD"),
        (b"AB\x00CD", "ABCD"),
        (b"AB\x1eCD", "ABCD"),
        ("AB^", "AB^"),
        ("AB^o1", "AB^o1"),
        ("AB^H9CD", "ABCD"),
        ("AB^Hello", "ABello"),
        ("AB^Jump 5", "ABump 5"),
        ("AB^Jx5", "ABx5"),
        ("AB^J5^O1CD", "ABCD"),
        ("AB^K99CD", "ABCD"),
        ("AB^E$XYZ$CD", "ABCD"),
        ("AB^O$RED CD", "AB$RED CD"),
        ("AB^O$RED costs $5", "AB$RED costs $5"),
        ("AB^F$SS5^MCD$", "AB$SS5\nCD$"),
        ("AB^P$0, 0, 1 2, #, 4$CD", "ABCD"),
        ("AB^P$0,0,9,9,9$CD", "ABCD"),
        ("AB^P$__import__('os'),0,9,9,4$CD", "ABCD"),
        ("AB^R$10, 2-30-2027 10:00:00$CD", "ABCD"),
        ("AB^R$30,1/1/2027,0,1,0$CD", "ABCD"),
        ("AB^R$40,X,2,0$CD", "ABCD"),
        ("AB^S$../x.bmp$CD", "ABCD"),
        ("AB^S$x.exe$CD", "ABCD"),
        ("AB^T$0,10000$CD", "ABCD"),
        ("AB^U$1,0$CD", "ABCD"),
        ("AB^U$7,1$CD", "ABCD"),
    ],
)
def test_a_bad_code_gives_a_finding_and_keeps_the_text(codes, text):
    (finding,) = decode(codes).findings
    assert (finding.problem, finding.offset) == (Problem.BAD_CODE, 2)
    assert outline(codes) == [text]


def test_findings_say_what_is_done_instead():
    assert [finding.text for finding in decode(b"^F$X$^O7^J^Y^V9\x1b^").findings] == [
        "^F$X$ names no font, so SS7 is used.",
        "^O7 names no colour, so red is used.",
        "The code ^J is cut short, so it is left out.",
        "^Y is not a code that a message can hold, so it is left out.",
        "The code ^V9 is not understood, so it is left out.",
        "Byte 1B is not a code that a message can hold, so it is left out.",
        "This ^ starts no code, so it is shown as it is. Write ^^ for a caret.",
    ]


def test_a_file_of_rubbish_gives_a_bounded_number_of_findings():
    assert len(decode(bytes(5000)).findings) == 100
