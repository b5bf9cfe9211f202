import pytest

from signstudio.model.effect import Effect
from signstudio.model.geometry import Box
from signstudio.model.inline import Run
from signstudio.model.message import Align
from signstudio.model.style import Style
from tests.support.layouts import area, laid_out, line_texts, small, surface
from tests.support.pixels import art, dots


@pytest.mark.parametrize(
    ("align", "x", "y"),
    [
        ("top-left", 0, 0),
        ("top", 2, 0),
        ("top-right", 5, 0),
        ("left", 0, 2),
        ("center", 2, 2),
        ("right", 5, 2),
        ("bottom-left", 0, 4),
        ("bottom", 2, 4),
        ("bottom-right", 5, 4),
    ],
)
def test_nine_alignments(align, x, y):
    frame = surface(laid_out(area("L  ", align=Align(align)), (8, 9)))
    assert dots(frame[y : y + 5, x : x + 3]) == art("#.. #.. #.. #.. ###")
    assert (frame > 0).sum() == 7


def test_characters_line_up_at_the_bottom():
    assert dots(surface(laid_out(area("L", Run("L")), (9, 7)))) == art("""
        ....#....
        ....#....
        #...#....
        #...#....
        #...#....
        #...#....
        ###.#####
    """)


@pytest.mark.parametrize(
    ("font", "spacing", "pitch"), [("SS5", 0, 6), ("SS7", 3, 11), ("SF10", 0, 11), ("SS16", 0, 16)]
)
def test_line_pitch_is_height_and_leading_and_spacing(font, spacing, pitch):
    content = area(Run("A\n\nB", style=Style(font=font)), line_spacing=spacing)
    assert [line.y for line in laid_out(content, (32, 64)).lines] == [0, pitch, 2 * pitch]


def test_lines_that_do_not_fit_start_a_sheet_that_is_aligned_anew():
    layout = laid_out(area("L\nT\nI", align=Align.LEFT), (3, 11))
    assert (layout.sheet_count, layout.extent) == (2, (3, 22))
    assert [line.y for line in layout.lines] == [0, 6, 14]
    assert dots(layout.paint(Box(0, 11, 3, 11))) == art(
        "... ... ... ### .#. .#. .#. ### ... ... ..."
    )


@pytest.mark.parametrize("ending", ["\n", "\n\n\n", "\n "])
@pytest.mark.parametrize("height", [5, 12, 32])
def test_a_trailing_newline_neither_shifts_the_text_nor_makes_a_page(ending, height):
    plain = laid_out(area("HI", align=Align.CENTER), (16, height))
    ended = laid_out(area("HI" + ending, align=Align.CENTER), (16, height))
    assert ended.sheet_count == 1
    assert dots(ended.paint(ended.box)) == dots(plain.paint(plain.box))
    assert ended.caret(2 + len(ending)).bottom <= ended.extent[1]


@pytest.mark.parametrize(
    ("font", "height", "shown"), [("SS16", 8, 7), ("SF16", 15, 10), ("SS7", 6, 5), ("SS16", 16, 16)]
)
def test_a_font_too_tall_for_its_area_sizes_down(font, height, shown):
    assert laid_out(area(small("A", font=font)), (32, height)).lines[0].height == shown


def test_a_leftward_scroll_is_one_line_in_which_a_newline_is_a_space():
    layout = laid_out(area("LL\nLL", effect=Effect.SCROLL_LEFT), (8, 5))
    assert (layout.sheet_count, line_texts(layout)) == (1, ["LL LL"])
    assert dots(surface(layout)[4:]) == "###.###....###.###."


def test_a_short_scroll_is_aligned_in_its_box():
    layout = laid_out(area("L", effect=Effect.SCROLL_LEFT, align=Align.RIGHT), (8, 5))
    assert dots(surface(layout)[4:]) == ".....###"


def test_an_upward_scroll_is_one_column():
    layout = laid_out(area("L T I", effect=Effect.SCROLL_UP), (4, 8))
    assert (layout.sheet_count, layout.extent) == (1, (4, 17))
    assert [line.y for line in layout.lines] == [0, 6, 12]
