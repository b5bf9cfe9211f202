import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from signstudio.model.sign import ColorDepth
from signstudio.model.style import NAMED_COLORS
from signstudio.render.color import fills_background, ink, reduce, rgb_of, varies_by_character
from tests.support.pixels import art, colors

RGB, TRICOLOR, MONO = ColorDepth.RGB, ColorDepth.TRICOLOR, ColorDepth.MONO
# Three characters, each a full block.
BLOCKS, EDGES = np.ones((6, 18), bool), (0, 6, 12)
STROKE_AND_GAP = np.array([[True, False]])


def pair(color, background=None, depth=RGB, seed=0):
    """The colour of a stroke, then that of the dot beside it."""
    return colors(ink(STROKE_AND_GAP, color, background, depth, edges=[0], seed=seed))


def test_the_seven_solids_on_each_kind_of_sign():
    solids = ("red", "green", "yellow", "blue", "cyan", "purple", "white")
    assert " ".join(pair(name) for name in solids) == "R. G. Y. B. C. P. W."
    assert " ".join(pair(name, depth=TRICOLOR) for name in solids) == "R. G. Y. G. G. R. Y."
    assert " ".join(pair(name, depth=MONO) for name in solids) == "R. R. R. R. R. R. R."


def test_the_nine_inverts():
    def shown(depth):
        return " ".join(pair(f"invert{n}", depth=depth) for n in range(1, 10))

    assert shown(RGB) == shown(TRICOLOR) == ".R .G .Y GR YR RG YG RY GY"
    assert shown(MONO) == ".R .R .R .R .R .R .R .R .R"


PATTERNS = {
    "rainbow1": """
        RRRRRRRRRRRRRRRRRR
        RRRRRRRRRRRRRRRRRR
        YYYYYYYYYYYYYYYYYY
        YYYYYYYYYYYYYYYYYY
        GGGGGGGGGGGGGGGGGG
        GGGGGGGGGGGGGGGGGG
    """,
    "rainbow2": """
        RRYYGGRRYYGGRRYYGG
        RYYGGRRYYGGRRYYGGR
        YYGGRRYYGGRRYYGGRR
        YGGRRYYGGRRYYGGRRY
        GGRRYYGGRRYYGGRRYY
        GRRYYGGRRYYGGRRYYG
    """,
    "rainbow3": "RRYYGGRRYYGGRRYYGG " * 6,
    "rainbow4": """
        GGGGGGGGGGGGGGGGGG
        YYYYYYYYYYYYYYYYYY
        RRRRRRRRRRRRRRRRRR
        RRRRRRRRRRRRRRRRRR
        YYYYYYYYYYYYYYYYYY
        GGGGGGGGGGGGGGGGGG
    """,
    "rainbow5": """
        RGGYYRRGGYYRRGGYYR
        RRGGYYRRGGYYRRGGYY
        YRRGGYYRRGGYYRRGGY
        YYRRGGYYRRGGYYRRGG
        GYYRRGGYYRRGGYYRRG
        GGYYRRGGYYRRGGYYRR
    """,
    "mixture1": "RRRRRRGGGGGGYYYYYY " * 6,
    "mixture2": "GGGGGGRRRRRRGGGGGG " * 6,
    "mixture3": "YYYYYYRRRRRRYYYYYY " * 6,
    "mixture4": "RRRRRRYYYYYYGGGGGG " * 3 + "YYYYYYGGGGGGRRRRRR " * 3,
}


@pytest.mark.parametrize("name", PATTERNS)
@pytest.mark.parametrize("depth", [RGB, TRICOLOR])
def test_two_colour_patterns(name, depth):
    assert colors(ink(BLOCKS, name, None, depth, edges=EDGES)) == art(PATTERNS[name])


def test_rainbow_6_runs_through_the_spectrum_in_eight_characters():
    frame = ink(np.ones((1, 25), bool), "rainbow6", None, RGB, edges=range(0, 25, 3))
    assert colors(frame[:, :24]) == "R???Y???G???C???B???P???"


def test_auto_takes_another_colour_for_each_page():
    assert ink(STROKE_AND_GAP, "auto", None, RGB, edges=[0]).tolist() == [[0xFF8000, 0]]
    assert [pair("auto", None, TRICOLOR, seed) for seed in range(7)] == [
        *("Y.", "G.", "R.") * 2,
        "Y.",
    ]


def test_all_27_named_colours_differ():
    mask = BLOCKS & (np.arange(18) % 6 < 5)
    assert len({ink(mask, name, None, RGB, edges=EDGES).tobytes() for name in NAMED_COLORS}) == 27


@pytest.mark.parametrize("name", NAMED_COLORS)
def test_text_is_the_same_wherever_it_is_cut(name):
    mask = np.ones((7, 14), bool)
    first = 1 if varies_by_character(name) else 0
    head = ink(mask[:, :5], name, None, RGB, edges=[0])
    tail = ink(mask[:, 5:], name, None, RGB, edges=[0, 2], first=first)
    assert np.array_equal(np.hstack((head, tail)), ink(mask, name, None, RGB, edges=[0, 5, 7]))
    assert ink(mask[:, :0], name, None, RGB, edges=[]).shape == (7, 0)


@pytest.mark.parametrize("name", NAMED_COLORS)
@pytest.mark.parametrize("background", [None, "#0000FF"])
def test_fills_background_says_whether_gaps_are_painted(name, background):
    assert fills_background(name, background) == (pair(name, background)[1] != ".")


def test_the_protocols_three_examples():
    assert pair("#0000FF", "#FF0000") == "BR"
    assert pair("#0000FF") == "B."
    assert pair("transparent", "#FF0000") == ".R"


def test_where_two_colours_become_one_the_lighter_stays_lit():
    assert pair("white", "#0000FF", MONO) == "R."
    assert pair("blue", "#FFFFFF", MONO) == ".R"
    assert pair("cyan", "#0000FF", TRICOLOR) == "G."
    assert pair("#000020", None, MONO) == "R."
    assert pair("#000000", None, MONO) == ".."


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.integers(0, 0xFFFFFF), st.integers(0, 0xFFFFFF), st.sampled_from(ColorDepth))
def test_text_that_differs_from_its_background_never_vanishes(text, ground, depth):
    stroke, gap = ink(STROKE_AND_GAP, f"#{text:06X}", f"#{ground:06X}", depth, edges=[0])[0]
    assert stroke != gap or text == ground


def test_reducing_keeps_dark_colours_lit_and_only_near_black_goes_out():
    names = ("#000080", "#008000", "#800000", "#FFA500", "#FF6347", "#808080", "#202020")
    frame = np.array([[rgb_of(name) for name in names]], np.uint32)
    assert colors(reduce(frame, TRICOLOR)) == "GGRYRY."
    assert colors(reduce(frame, MONO)) == "RRRRRR."
    assert np.array_equal(reduce(frame, RGB), frame)


@pytest.mark.parametrize("gap", [0, 1, 2, 10])
@pytest.mark.parametrize("width", range(3, 21))
def test_rainbow_3_has_its_three_colours_on_any_letter_however_it_is_spaced(width, gap):
    letter = np.arange(width + gap)[None] < width
    assert re.fullmatch(r"R+Y+G+\.*", colors(ink(letter, "rainbow3", None, RGB, edges=[0])))
