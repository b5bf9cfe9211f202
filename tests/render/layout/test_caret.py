from signstudio.model.inline import Beep, Picture, Run, Variable
from signstudio.model.message import Align
from signstudio.render.readings import Readings
from tests.support.layouts import READINGS, SMALL, area, laid_out


def caret_xs(layout):
    return [layout.caret(offset).x for offset in range(layout.lines[-1].end + 1)]


def test_the_caret_stands_before_each_character_and_follows_a_wrap():
    layout = laid_out(area("HI IT"), (8, 16))
    assert [layout.caret(offset)[:2] for offset in range(6)] == [
        *[(0, 0), (4, 0), (8, 0)],
        *[(0, 6), (4, 6), (8, 6)],
    ]
    assert [(line.start, line.end) for line in layout.lines] == [(0, 2), (3, 5)]


def test_the_caret_stays_inside_an_area_that_the_text_just_fills():
    assert caret_xs(laid_out(area("HI"), (7, 8))) == [0, 4, 7]


def test_a_trailing_space_moves_the_caret_but_not_the_text():
    assert caret_xs(laid_out(area("H  ", align=Align.CENTER), (21, 8))) == [9, 13, 16, 19]


def test_an_empty_area_has_a_caret_where_its_text_will_be():
    layout = laid_out(area(align=Align.CENTER), (20, 32))
    assert (layout.caret(0), layout.caret(0, 16)) == ((10, 12, 0, 7), (10, 8, 0, 16))
    assert layout.offset_at(3, 3) == 0


def test_a_trailing_newline_gives_the_caret_a_line():
    assert laid_out(area("H\n"), (8, 16)).caret(2) == (0, 6, 0, 5)
    assert laid_out(area("H\n", align=Align.LEFT), (8, 11)).caret(2) == (0, 6, 0, 5)
    full = laid_out(area("H\n"), (8, 8))
    assert (full.caret(2), full.sheet_count, full.extent) == ((0, 8, 0, 5), 1, (8, 16))


def test_the_caret_is_as_tall_as_the_character_before_it():
    layout = laid_out(area("H", Run("H")), (16, 8))
    assert [layout.caret(offset) for offset in (1, 2)] == [(4, 2, 0, 5), (10, 0, 0, 7)]


def test_a_character_that_folds_to_several_or_none_is_still_one_step():
    layout = laid_out(area("ßI\u0301L"), (32, 8))
    assert caret_xs(layout) == [0, 8, 12, 12, 16]
    assert [layout.offset_at(x, 0) for x in (3, 5, 12)] == [0, 1, 3]


def test_objects_are_one_step_each():
    readings = Readings(READINGS.now, values={"v": "HIT"})
    content = area(Variable("v", style=SMALL), Beep(), Picture("green.png"), "L")
    assert caret_xs(laid_out(content, (32, 8), readings)) == [0, 12, 12, 15, 19]


def test_a_click_finds_the_nearest_gap_on_the_nearest_line():
    layout = laid_out(area("HIT\nL"), (16, 16))
    clicks = [(-5, -5), (1, 2), (3, 2), (99, 2), (0, 7), (99, 99)]
    assert [layout.offset_at(*click) for click in clicks] == [0, 0, 1, 3, 4, 5]


def test_a_click_stays_on_its_own_sheet():
    layout = laid_out(area("H\nL"), (8, 10))
    assert [layout.offset_at(0, y) for y in (9, 10)] == [0, 2]


def test_a_selection_has_a_box_on_each_line_and_shows_its_newlines():
    layout = laid_out(area("HI\n\nIT"), (16, 32))
    assert layout.selection(1, 5) == [(4, 0, 6, 5), (0, 6, 2, 5), (0, 12, 4, 5)]
    assert layout.selection(2, 2) == []
