import pytest

from signstudio.model.inline import Picture, Run, Variable
from signstudio.render.readings import Readings
from tests.support.layouts import READINGS, SMALL, area, laid_out, line_texts, small, surface
from tests.support.pixels import art, dots


def lines(*content, width, **settings):
    return line_texts(laid_out(area(*content, **settings), (width, 64)))


def test_words_wrap_at_spaces():
    assert dots(surface(laid_out(area("HI IT TILT"), (18, 11)))) == art("""
        #.#.###....###.###
        #.#..#......#...#.
        ###..#......#...#.
        #.#..#......#...#.
        #.#.###....###..#.
        ..................
        ###.###.#...###...
        .#...#..#....#....
        .#...#..#....#....
        .#...#..#....#....
        .#..###.###..#....
    """)


@pytest.mark.parametrize(
    ("text", "width", "sheets"),
    [("HHHHHHHH", 47, 1), ("HHHHHHfII", 48, 1), ("HHHHHHff!!", 49, 2)],
)
def test_the_last_gap_needs_no_room(text, width, sheets):
    content = area(Run(text))
    assert laid_out(content, (99, 8)).lines[0].row.width == width
    assert laid_out(content, (48, 8)).sheet_count == sheets


def test_trailing_spaces_need_no_room_and_leading_ones_do():
    assert lines("HI    ", width=7) == ["HI    "]
    assert lines(" HI", width=10) == [" HI"]
    assert lines(" HI", width=9) == [" H", "I"]


def test_all_the_spaces_at_a_break_stay_on_the_first_line():
    assert lines("HI   IT", width=8) == ["HI  ", "IT"]


def test_a_word_may_span_styles():
    assert lines("I H", small("IT", color="green"), width=13) == ["I", "HIT"]


def test_a_word_wider_than_the_area_is_split():
    assert lines("I HILLTILT I", width=12) == ["I", "HIL", "LTI", "LT", "I"]


def test_an_area_narrower_than_a_letter_still_takes_one_a_line():
    assert lines("HI T", width=2) == ["H", "I", "T"]


def test_without_word_wrap_a_line_breaks_at_any_character():
    assert lines("HI TILT", width=18, word_wrap=False) == ["HI TI", "LT"]


def test_a_line_may_break_beside_a_picture():
    assert lines(Picture("green.png"), "HIT", width=11) == ["\ufffc", "HIT"]


def test_a_field_breaks_at_its_spaces_and_newlines():
    readings = Readings(READINGS.now, values={"v": "HI IT\nL"})
    layout = laid_out(area("T", Variable("v", style=SMALL)), (12, 32), readings)
    assert line_texts(layout) == ["THI", "IT", "L"]


def test_spaces_narrow_to_fit_one_more_word():
    assert dots(surface(laid_out(area("H I T"), (15, 5)))) == art("""
        #.#...###...###
        #.#....#.....#.
        ###....#.....#.
        #.#....#.....#.
        #.#...###....#.
    """)
    assert lines("H I T", width=14) == ["H I", "T"]
    assert lines("H I T", width=16, compress_spaces=False) == ["H I", "T"]
    assert lines("H I T\nL", width=16) == ["H I T", "L"]


def test_spaces_widen_only_on_lines_that_wrapped():
    layout = laid_out(area("H I T LI I\nT T", expand_spaces=True), (20, 17))
    assert dots(surface(layout)) == art("""
        #.#......###.....###
        #.#.......#.......#.
        ###.......#.......#.
        #.#.......#.......#.
        #.#......###......#.
        ....................
        #...###....###......
        #....#......#.......
        #....#......#.......
        #....#......#.......
        ###.###....###......
        ....................
        ###....###..........
        .#......#...........
        .#......#...........
        .#......#...........
        .#......#...........
    """)
