import pytest

from signstudio.model.geometry import Box, ExpressionError, Rect, evaluate, rect_for


@pytest.mark.parametrize(
    ("written", "dots"),
    [
        (7, 7),
        ("#", 100),
        ("2+3*4", 14),
        ("(2+3)*4", 20),
        ("#-10-5", 85),
        ("#/3*3", 99),
        (" # - -2 ", 102),
        ("#/0", 0),
    ],
)
def test_arithmetic_on_a_sign_100_wide(written, dots):
    assert evaluate(written, 100) == dots


@pytest.mark.parametrize("written", ["", "1+", "(1", "1)", "1 2", "1.5", "x", "²", "(" * 500])
def test_a_rectangle_refuses_anything_else(written):
    with pytest.raises(ExpressionError, match="is not a sum"):
        Rect(x=written)


def test_the_sign_in_arithmetic_is_its_width_across_and_its_height_down():
    assert Rect("#/2", "#/2", "#/4", "#/4").on(128, 32) == Box(64, 16, 32, 8)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ((1, 2, 3, 4), (1, 2, 3, 4)),
        ((-2, -3, 5, 5), (0, 0, 3, 2)),
        ((12, 6, 9, 9), (12, 6, 4, 2)),
        ((20, 0, 4, 4), (16, 0, 0, 4)),
        ((2, 2, -1, 4), (2, 2, 0, 4)),
    ],
)
def test_a_rectangle_is_cut_to_a_16_by_8_sign(before, after):
    assert (Rect(*before).uncut(16, 8), Rect(*before).on(16, 8)) == (before, after)


def test_a_box_holds_its_top_left_edges_but_not_the_others():
    box = Box(2, 1, 3, 2)
    rows = ["".join(".#"[box.contains(x, y)] for x in range(6)) for y in range(4)]
    assert rows == ["......", "..###.", "..###.", "......"]
    assert box.slices == (slice(1, 3), slice(2, 5))


def test_a_box_that_spans_the_sign_spans_one_of_any_size():
    assert rect_for(Box(0, 8, 128, 16), 128, 32) == Rect(0, 8, "#", 16)
    assert rect_for(Box(4, 0, 20, 32), 128, 32) == Rect(4, 0, 20, "#")
