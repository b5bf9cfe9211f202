"""Layout with an owner's BDF file in the place of one of our fonts."""

import pytest

from signstudio.model.finding import Problem
from signstudio.model.inline import Run
from signstudio.model.message import Align, Page
from signstudio.render.layout import message_findings
from signstudio.render.screen import Screen
from tests.support.layouts import FILES, READINGS, area, laid_out, line_texts, surface
from tests.support.pixels import art, dots


def bdf(height, gap=1, space=3):
    """Its only letter is an I that is two dots wide."""
    return f"""STARTFONT 2.1
FONTBOUNDINGBOX 2 {height} 0 0
STARTPROPERTIES 2
FONT_ASCENT {height}
FONT_DESCENT 0
ENDPROPERTIES
CHARS 2
STARTCHAR space
ENCODING 32
DWIDTH {space} 0
BBX 0 0 0 0
BITMAP
ENDCHAR
STARTCHAR I
ENCODING 73
DWIDTH {2 + gap} 0
BBX 2 {height} 0 0
BITMAP
{chr(10).join(["C0"] * height)}
ENDCHAR
ENDFONT
""".encode()


def own(text, size, font, **settings):
    return laid_out(area(Run(text), **settings), size, fonts=(("SS7", font),))


def test_its_widths_and_height_decide_the_wrapping_and_the_alignment():
    layout = own("II I III", (12, 7), bdf(3), align=Align.TOP_RIGHT)
    assert line_texts(layout) == ["II I", "III"]
    assert dots(surface(layout)) == art("""
        .##.##....##
        .##.##....##
        .##.##....##
        ............
        ....##.##.##
        ....##.##.##
        ....##.##.##
    """)
    assert [layout.caret(offset).x for offset in range(4)] == [1, 4, 7, 10]


def test_a_letter_that_it_lacks_is_ours_at_its_height():
    assert dots(surface(own("IL", (6, 5), bdf(5)))) == art("""
        ##.#..
        ##.#..
        ##.#..
        ##.#..
        ##.###
    """)


def test_one_that_is_too_tall_sizes_down_with_a_finding():
    assert own("I", (8, 8), bdf(9)).lines[0].height == 5
    screen = Screen(8, 8, fonts=(("SS7", bdf(9)),))
    (finding,) = message_findings((Page((area(Run("I")),)),), screen, READINGS, FILES)
    assert finding.problem is Problem.FONT_TOO_TALL


@pytest.mark.parametrize("font", [bdf(1), bdf(5, gap=0), bdf(5, space=0), bdf(5, 0, 0), b"damaged"])
def test_odd_measurements_lose_no_letter(font):
    layout = own("I II\tIII  IIIIIIIII I", (8, 8), font, expand_spaces=True, tab_step=4)
    assert "".join(line_texts(layout)).count("I") == 16
    assert surface(layout).any()
