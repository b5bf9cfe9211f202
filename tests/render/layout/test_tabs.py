import pytest

from signstudio.model.inline import Run, Tab, TabKind, TabStop
from signstudio.model.message import Align
from tests.support.layouts import SMALL, area, laid_out, line_texts, surface
from tests.support.pixels import art, dots


def tab(kind="left", position=None):
    return Tab(TabKind(kind), position, style=SMALL)


@pytest.mark.parametrize("position", [None, 18])
@pytest.mark.parametrize(
    ("kind", "foot"),
    [
        ("left", "###...............###.###.#.###"),
        ("right", "###..###.###.#.###............."),
        ("center", "###.........###.###.#.###......"),
        ("decimal", "###.......###.###.#.###........"),
    ],
)
def test_the_four_kinds_of_tab(kind, foot, position):
    content = area("L", tab(kind, position), "II.I", tab_step=32 if position else 18)
    assert dots(surface(laid_out(content, (31, 5)))[4:]) == foot


def test_stops_line_up_columns_whatever_the_alignment():
    stops = (TabStop(8), TabStop(24, TabKind.DECIMAL))
    content = area("L\tI\tT.I\n\tH\tLT", tab_stops=stops, align=Align.TOP_RIGHT)
    assert dots(surface(laid_out(content, (30, 11)))) == art("""
        #.......###.........###...###.
        #........#...........#.....#..
        #........#...........#.....#..
        #........#...........#.....#..
        ###.....###..........#..#.###.
        ..............................
        ........#.#.....#...###.......
        ........#.#.....#....#........
        ........###.....#....#........
        ........#.#.....#....#........
        ........#.#.....###..#........
    """)


def test_the_vendors_price_list_lines_up_its_numbers():
    left, right, decimal = Tab(), Tab(TabKind.RIGHT), Tab(TabKind.DECIMAL)
    apple = (Run("Apple"), left, right, Run("100"), decimal, Run("1.23\n"))
    meat = (Run("Meat"), left, right, Run("10"), decimal, Run("12.345\n"))
    layout = laid_out(area(*apple, *meat, align=Align.LEFT), (128, 16))
    assert line_texts(layout) == ["Apple\t\t100\t1.23", "Meat\t\t10\t12.345", ""]
    assert layout.sheet_count == 1
    assert [line.y for line in layout.shown_lines] == [0, 8]
    text = layout.flow.text
    # The last digit's gap is at the stop.
    assert [layout.caret(at).x for at in (text.index("\t1."), text.index("\t12."))] == [65, 65]
    assert [layout.caret(at).x for at in (text.index("."), text.rindex("."))] == [96, 96]


def test_a_line_with_only_stepping_tabs_is_aligned_as_a_whole():
    layout = laid_out(area("L\tI", tab_step=8, align=Align.TOP_RIGHT), (14, 5))
    assert dots(surface(layout)[4:]) == "...###.....###"


def test_text_too_long_for_a_stepping_tab_takes_the_next_step():
    layout = laid_out(area("L", tab("right"), "LL", tab_step=8), (18, 5))
    assert dots(surface(layout)[4:]) == "###......###.###.."


def test_a_stop_already_passed_leaves_a_space():
    assert dots(surface(laid_out(area("LL", tab("left", 2), "L"), (14, 5)))[4:]) == "###.###....###"


def test_text_after_a_tab_past_the_edge_is_not_lost():
    assert line_texts(laid_out(area("L", tab("left", 99), "IT"), (20, 16))) == ["L", "IT"]
    assert line_texts(laid_out(area(tab("left", 99), "IT"), (20, 16))) == ["\tIT"]
    twice = laid_out(area(tab("left", 99), tab(), "LL"), (8, 5))
    assert dots(surface(twice)[4:]) == "###.###."


def test_the_text_after_a_tab_wraps():
    assert line_texts(laid_out(area("L\tIT HI", tab_step=8), (20, 16))) == ["L\tIT", "HI"]
