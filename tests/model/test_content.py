"""Content is written as text in which [brackets] are bold and @ is a picture."""

import re

import pytest

from signstudio.model import content as edits
from signstudio.model.inline import DoubleLine, Picture, Run, Tab, TabKind, TabStop
from signstudio.model.style import PLAIN, Style

BOLD = Style(bold=True)
PICTURE = Picture("a.png")


def content(text):
    return tuple(
        PICTURE if part == "@" else Run(part.strip("[]"), style=BOLD if "[" in part else PLAIN)
        for part in re.findall(r"\[.*?\]|@|[^\[@]+", text)
    )


def test_an_object_is_one_character_long():
    items = content("ab@[cd]")
    assert (edits.length(items), edits.as_text(items)) == (5, "ab\ufffccd")
    assert [offset for offset, _ in edits.with_offsets(items)] == [0, 2, 3]


def test_runs_of_one_style_join_across_an_empty_one_but_not_across_an_object():
    pieces = Run("a"), Run("", style=BOLD), Run("b"), PICTURE, PICTURE, Run("c"), *content("[d][e]")
    assert edits.merged(pieces) == content("ab@@c[de]")


@pytest.mark.parametrize(
    ("start", "end", "part"),
    [(1, 4, "b@[c]"), (2, 3, "@"), (3, None, "[cd]"), (0, 2, "ab"), (2, 2, ""), (4, 99, "[d]")],
)
def test_cutting(start, end, part):
    assert edits.cut(content("ab@[cd]"), start, end) == content(part)


@pytest.mark.parametrize(
    ("before", "start", "end", "new", "after"),
    [
        ("abc", 1, 1, "X", "aXbc"),
        ("abc", 1, 2, "[X]", "a[X]c"),
        ("a[b]c", 1, 2, "", "ac"),
        ("a@b", 1, 2, "", "ab"),
        ("[a]b", 1, 1, "[X]@", "[aX]@b"),
        ("a[b]", 0, 2, "", ""),
        ("", 0, 0, "X", "X"),
    ],
)
def test_splicing(before, start, end, new, after):
    assert edits.splice(content(before), start, end, content(new)) == content(after)


def test_the_item_at_each_offset():
    found = [edits.item_at(content("ab@"), offset) for offset in range(-1, 4)]
    assert found == [None, Run("a"), Run("b"), PICTURE, None]


def test_typing_takes_the_style_before_the_caret_or_else_that_after_it():
    styles = [edits.style_at(content("[a]b[c]"), caret) for caret in range(4)]
    assert styles == [BOLD, BOLD, PLAIN, BOLD]
    assert edits.style_at((), 0, BOLD) == BOLD


def test_restyling_joins_runs_and_reaches_into_two_line_blocks():
    before = (*content("a[b]"), DoubleLine(content("c"), content("[d]e")))
    after = (*content("[ab]"), DoubleLine(content("[c]"), content("[de]"), style=BOLD))
    assert edits.restyled(before, lambda style: style.but(bold=True)) == after


def test_each_line_uses_the_tab_stops_from_the_first():
    stop = Tab(TabKind.RIGHT, 40)
    assert edits.with_explicit_tabs((Run("a\tb\tc\nd\t"),), (TabStop(40, TabKind.RIGHT),)) == (
        *(Run("a"), stop, Run("b"), Tab()),
        *(Run("c\nd"), stop),
    )
