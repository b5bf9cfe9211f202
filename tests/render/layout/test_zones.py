import pytest

from signstudio.model.effect import Effect
from signstudio.model.geometry import Rect
from signstudio.model.inline import Run
from signstudio.model.message import Area, Page, Zone
from signstudio.model.style import Style
from signstudio.render.layout import lay_out_message, lay_out_page
from signstudio.render.screen import Screen
from tests.support.layouts import FILES, READINGS, laid_out, pages_of

MIDDLE, TOP, BOTTOM, FILL, LEFT, RIGHT = Zone


def at(place, text="H", font="SS7", **settings):
    return Area((Run(text, style=Style(font=font)),), place, **settings)


def rows(area, height):
    """The first and last row of each line on the sign, from 1 as the vendor counts."""
    layout = laid_out(area, (64, height))
    tops = (layout.box.y + line.y % layout.box.height for line in layout.shown_lines)
    return [(top + 1, top + line.height) for top, line in zip(tops, layout.lines, strict=False)]


def boxes(*areas, height=32):
    layouts = lay_out_message(pages_of(areas), Screen(64, height), READINGS, FILES)
    return [layout.box for page in layouts for layout in page]


@pytest.mark.parametrize("zone", Zone)
def test_on_a_one_line_sign_text_sizes_down_and_stands_on_the_bottom_row(zone):
    assert rows(at(zone, font="SS16"), 8) == [(2, 8)]
    assert rows(at(zone, font="SS5"), 8) == [(4, 8)]


def test_on_a_two_line_sign_top_and_bottom_are_one_line_signs():
    assert rows(at(TOP, "H\nH", "SS16"), 16) == [(1, 7), (1, 7)]
    assert rows(at(BOTTOM), 16) == [(10, 16)]
    assert rows(at(TOP, font="SS5"), 16) == [(3, 7)]


@pytest.mark.parametrize(("height", "expected"), [(16, (4, 13)), (24, (8, 17))])
def test_middle_centres_a_line_by_its_tallest_character(height, expected):
    mixed = Area((Run("HH"), Run("H", style=Style(font="SF10"))), MIDDLE)
    assert rows(mixed, height) == [expected]


def test_middle_shows_one_line_a_page():
    assert laid_out(at(MIDDLE, "H\nH\nH"), (64, 32)).sheet_count == 3


def test_fill_on_a_two_line_sign_has_two_small_lines_and_centres_a_last_one():
    assert rows(at(FILL, "H\nH\nH", "SS16"), 16) == [(1, 7), (10, 16), (5, 11)]
    assert rows(at(FILL, "H\nH", "SS5"), 16) == [(3, 7), (12, 16)]
    assert rows(at(FILL, "H\n"), 16) == [(5, 11)]


def test_fill_on_a_taller_sign_takes_the_lines_that_fit_and_centres_them():
    assert rows(at(FILL, "H\nH\nH", "SF10"), 24) == [(2, 11), (13, 22), (8, 17)]


@pytest.mark.parametrize(
    ("top", "top_height", "centerline"),
    [
        (at(TOP), 7, 8),
        (at(TOP, font="SF10"), 10, 11),
        (at(TOP, font="SS5"), 7, 8),
        (at(TOP, font="SS16"), 16, 16),
        (at(TOP, "H\nH"), 15, 16),
        (at(TOP, "H\n" * 9), 23, 24),
        (at(TOP, "H\n" * 9, effect=Effect.SCROLL_UP), 24, 24),
        (at(TOP, "H\n" * 9, effect=Effect.SCROLL_LEFT), 7, 8),
    ],
)
def test_the_first_top_fixes_the_centreline_by_its_text(top, top_height, centerline):
    assert boxes(top, at(BOTTOM)) == [(0, 0, 64, top_height), (0, centerline, 64, 32 - centerline)]


def test_three_lines_of_top_start_bottom_on_the_fourth_of_six():
    assert boxes(at(TOP, "H\nH\nH"), at(BOTTOM), height=48)[1] == (0, 24, 64, 24)


def test_a_bottom_that_comes_first_leaves_one_line_for_top():
    assert boxes(at(BOTTOM), at(TOP, "H\nH")) == [(0, 8, 64, 24), (0, 0, 64, 7)]


@pytest.mark.parametrize(("between", "height"), [(FILL, 15), (MIDDLE, 15), (LEFT, 7), (Rect(), 7)])
def test_a_centreline_holds_across_pages_until_fill_or_middle(between, height):
    assert boxes(at(TOP), at(between), at(TOP, "H\nH"))[2].height == height


def test_one_page_can_be_laid_out_with_the_centreline_of_those_before():
    before, page = Page((at(TOP, "H\nH"),)), Page((at(BOTTOM),))
    (layout,) = lay_out_page(page, Screen(64, 32), READINGS, FILES, before=[before])
    assert (layout.box, layout.seed) == ((0, 16, 64, 16), ord("H") + 1)


@pytest.mark.parametrize(
    ("text", "centerline"), [("HHH\nH", 18), ("HHH", 56), ("I\nH", 8), ("H" * 20 + "\nH", 56)]
)
def test_the_first_left_fixes_the_centreline_by_its_newline(text, centerline):
    expected = [(0, 0, centerline, 32), (centerline, 0, 64 - centerline, 32)]
    assert boxes(at(LEFT, text), at(RIGHT)) == expected


def test_a_right_that_comes_first_leaves_eight_dots_until_fill():
    placed = boxes(at(RIGHT), at(LEFT, "HHH\n"), at(FILL), at(LEFT, "HHH\n"))
    assert [(box.x, box.width) for box in placed] == [(8, 56), (0, 8), (0, 64), (0, 18)]


@pytest.mark.parametrize(
    ("rect", "box"),
    [
        (Rect(0, 0, 128, 16), (0, 0, 128, 16)),
        (Rect(32, 16, "(#-32)/2", "#"), (32, 16, 48, 16)),
        (Rect("(#/4)*3", 0, "#/4", "#"), (96, 0, 32, 32)),
    ],
)
def test_the_vendors_rectangles(rect, box):
    assert laid_out(at(rect), (128, 32)).box == box
