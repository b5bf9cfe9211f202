import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from signstudio.render.fonts.bdf import MAX_BDF_BYTES, read_bdf
from signstudio.render.fonts.font import FontError
from tests.support.pixels import art, dots

BDF = """\
STARTFONT 2.1
COMMENT Drawn for this test, © nobody
FONT tiny
SIZE 5 75 75
FONTBOUNDINGBOX 3 5 0 -1
STARTPROPERTIES 4
FONT_ASCENT 4
FONT_DESCENT 1
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
ENDPROPERTIES
CHARS 3
STARTCHAR space
ENCODING 32
DWIDTH 3 0
BBX 0 0 0 0
BITMAP
ENDCHAR
STARTCHAR T
ENCODING 84
SWIDTH 800 0
DWIDTH 4 0
BBX 3 4 0 0
BITMAP
E0
40
40
40
ENDCHAR
STARTCHAR comma
ENCODING 44
DWIDTH 5 0
BBX 2 2 1 -1
BITMAP
40
80
ENDCHAR
ENDFONT
"""
T = art("### .#. .#. .#. ...")


def read(*changes):
    text = BDF
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return read_bdf(text.encode(), "SS7")


def test_glyphs_are_placed_by_their_boxes_and_keep_their_advance():
    font = read()
    assert (font.name, font.height, font.gap, font.leading) == ("SS7", 5, 1, 1)
    assert dots(font.glyph("T")) == T
    assert dots(font.glyph(",")) == art(".... .... .... ..#. .#..")
    assert dots(font.glyph(" ")) == art(".. .. .. .. ..")
    assert font.glyph("X") is None


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", " \n\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "latin-1"])
def test_any_line_ending_and_text_encoding(newline, encoding):
    assert dots(read_bdf(BDF.replace("\n", newline).encode(encoding), "SS7").glyph("T")) == T


@pytest.mark.parametrize(
    "change",
    [
        ("E0", "e0"),
        ("E0", "E"),
        ("E0", "E0000000"),
        ("E0", "FF"),
        ("E0", "E0\nCOMMENT within the rows"),
        ("BBX 3 4 0 0", "  BBX\t3  4 0 0"),
        ("BBX 3 4 0 0\nBITMAP", "BBX 8 5 0 0\nBITMAP\n00"),
        ("ENCODING 84", "ENCODING -1 84"),
        ("ENCODING 32", "ENCODING -1"),
        ("DWIDTH 4 0\n", ""),
        ("CHARS 3", "CHARS 99"),
        ("FONT_ASCENT 4\n", ""),
        ("FONTBOUNDINGBOX 3 5 0 -1", "FONTBOUNDINGBOX 9 9 -2 -3"),
        ("FONT_ASCENT 4\nFONT_DESCENT 1", "FONT_ASCENT 2\nFONT_DESCENT 0"),
        ("BBX 0 0 0 0\nBITMAP", "BBX 0 0 0 0\nBITMAP\n00"),
        ("ENDFONT\n", "ENDFONT\n\x1a"),
    ],
)
def test_the_habits_of_font_editors_change_nothing(change):
    assert dots(read(change).glyph("T")) == T


@pytest.mark.parametrize(
    ("registry", "encoding", "code", "char"),
    [
        ("ISO10646", "1", 0x20AC, "€"),
        ("ISO8859", "1", 0xA4, "¤"),
        ("ISO8859", "15", 0xA4, "€"),
        ("microsoft", "cp1252", 0x80, "€"),
        ("IBM", "437", 0x82, "é"),
        ("FontSpecific", "0", 0xE9, "é"),
        ("UTF", "8", 0xE9, "é"),
        ("", "hex", 0xE9, "é"),
    ],
)
def test_codes_are_read_in_the_encoding_that_the_font_names(registry, encoding, code, char):
    font = read(("ISO10646", registry), ('"1"', encoding), ("ENCODING 84", f"ENCODING {code}"))
    assert dots(font.glyph(char)[:, :3]) == T


def test_an_overhanging_glyph_loses_no_dots():
    font = read(("DWIDTH 4 0\nBBX 3 4 0 0", "DWIDTH 1 0\nBBX 3 4 -1 0"))
    assert (dots(font.glyph("T")), font.gap) == (T, 0)


def test_a_cell_with_an_empty_row_needs_no_leading():
    font = read(("FONT_ASCENT 4", "FONT_ASCENT 5"))
    assert (font.height, font.leading) == (6, 0)


def test_characters_that_no_sign_is_sent_do_not_make_the_font_taller():
    font = read(("ENCODING 44", "ENCODING 20013"), ("BBX 2 2 1 -1", "BBX 2 2 1 30"))
    assert (font.height, font.glyph("中")) == (5, None)


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        (BDF, "", "not a BDF font"),
        ("STARTFONT", "PNG", "not a BDF font"),
        (BDF, "STARTFONT 2.1\nENDFONT", "holds no characters"),
        ("\nENCODING ", "\nENCODING 900", "no character that a sign can show"),
        ("80\nENDCHAR\nENDFONT", "", "cut short"),
        ("ENDFONT", "", "cut short"),
        ("SIZE 5 75 75", "SIZE 5 75 75 4", "shades of grey"),
        ("E0", "ZZ", "line 25, a row of dots is not hexadecimal"),
        ("E0\n", "", "line 19, the character has 3 rows instead of 4"),
        ("ENCODING 84\n", "", "line 19, the character has no ENCODING"),
        ("40\nENDCHAR", "40", "line 29, ENDCHAR is missing"),
        ("STARTCHAR T\n", "", "line 19, STARTCHAR or ENDFONT is expected"),
        ("BBX 3 4 0 0", "BBX 3 4", "line 23, the numbers after BBX"),
        ("BBX 3 4", "BBX -3 4", "line 23, the character has a negative size"),
        ("BBX 3 4", "BBX 999999999 4", "line 23, BBX is past the limit of 256"),
        ("DWIDTH 4", "DWIDTH 999999999", "line 22, DWIDTH is past the limit of 256"),
        ("FONT_ASCENT 4", "FONT_ASCENT 256", "257 dots high"),
    ],
)
def test_damage_is_named(old, new, complaint):
    with pytest.raises(FontError, match=complaint):
        read((old, new))


def test_a_huge_file_is_refused():
    with pytest.raises(FontError, match="larger than 16 MB"):
        read_bdf(bytes(MAX_BDF_BYTES + 1), "SS7")


WORDS = BDF.encode().replace(b"\n", b" \n ").split(b" ")
scraps = st.one_of(
    st.binary(max_size=4), st.sampled_from(WORDS), st.integers(-300, 300).map(lambda n: b"%d" % n)
)


@settings(max_examples=400, derandomize=True, deadline=None)
@given(st.dictionaries(st.integers(0, len(WORDS) - 1), scraps, min_size=1, max_size=4))
def test_a_damaged_file_gives_a_sound_font_or_a_font_error(damage):
    data = b" ".join(damage.get(index, word) for index, word in enumerate(WORDS))
    try:
        font = read_bdf(data, "SS7")
    except FontError:
        return
    assert 1 <= font.height <= 256
    assert font.gap >= 0
    assert all(len(mask) == font.height and mask.size for mask in font.glyphs.values())
