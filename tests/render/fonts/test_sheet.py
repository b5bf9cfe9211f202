import pytest

from signstudio.render.fonts.font import FontError
from signstudio.render.fonts.sheet import read_sheet
from tests.support.pixels import art, dots

SHEET = """\
// A comment.
height 3
gap 2
leading 0

T    #   .  space
###  ##  .  ..
.#.  ##  .  ..
.#.  ..  #  ..

/
.#
##
#.
"""


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_glyphs_are_read_from_under_their_characters(newline):
    font = read_sheet(SHEET.replace("\n", newline), "Tiny")
    assert (font.name, font.height, font.gap, font.leading) == ("Tiny", 3, 2, 0)
    assert dots(font.glyph("T")) == art("### .#. .#.")
    assert dots(font.glyph("#")) == art("## ## ..")
    assert dots(font.glyph(".")) == art(". . #")
    assert dots(font.glyph("/")) == art(".# ## #.")
    assert dots(font.glyph(" ")) == dots(font.glyph("\xa0")) == art(".. .. ..")
    assert font.glyph("X") is None


def test_a_glyph_cannot_be_drawn_on():
    with pytest.raises(ValueError, match="read-only"):
        read_sheet(SHEET, "Tiny").glyph("T")[0, 0] = False


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        (SHEET, "", "line 1: a setting is expected"),
        ("height 3\n", "", "line 2: the font has no height"),
        ("gap 2", "gap two", "line 3: a setting is expected"),
        ("height 3", "height 4", "line 6: these characters have 3 rows, but the font is 4 high"),
        ("space", "blank", 'line 6: "blank" is not one character'),
        ("\n/\n", "\nT\n", "line 11: T is drawn twice"),
        (".#.  ##", ".#.##", "line 8: this row has 3 glyphs under 4 characters"),
        (".#.  ##", ".#o  ##", 'line 8: T holds "o"'),
        (".#.  ..", ".#  ..", "line 9: T is 2 wide here and 3 in its top row"),
    ],
)
def test_a_mistake_is_reported_with_its_line(old, new, complaint):
    with pytest.raises(FontError, match=f"The font sheet Tiny, {complaint}"):
        read_sheet(SHEET.replace(old, new), "Tiny")
