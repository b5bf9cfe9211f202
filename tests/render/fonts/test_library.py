import pytest

from signstudio.model.style import FONTS
from signstudio.render.fonts.library import fitting_font, font_faults, font_named
from tests.support.pixels import art, dots


def only_an_h(ascent, descent, advance=3):
    return (
        f"STARTFONT 2.1\nFONT_ASCENT {ascent}\nFONT_DESCENT {descent}\n"
        f"STARTCHAR H\nENCODING 72\nDWIDTH {advance} 0\nBBX 2 2 0 0\nBITMAP\nC0\nC0\nENDCHAR\n"
        "ENDFONT\n"
    ).encode()


def test_heights_and_leading():
    assert [font_named(name).height for name in FONTS] == [5, 7, 7, 7, 10, 16, 16, 16, 16]
    assert [font_named(name).leading for name in FONTS] == [1, 1, 1, 1, 1, 0, 0, 0, 0]


def test_an_unknown_name_gives_ss7():
    assert font_named("../nonesuch") is font_named("SS7")


@pytest.mark.parametrize(
    ("height", "expected"),
    [
        (16, "SS5 SMA SS7 SF7 SF10 SS16 SF16 TM16 AR16"),
        (15, "SS5 SMA SS7 SF7 SF10 SS7  SF10 SF10 SS7"),
        (8, "SS5 SMA SS7 SF7 SF7  SS7  SF7  SF7  SS7"),
        (7, "SS5 SMA SS7 SF7 SF7  SS7  SF7  SF7  SS7"),
        (6, "SS5 " * 9),
        (1, "SS5 " * 9),
    ],
)
def test_a_font_that_is_too_tall_sizes_down(height, expected):
    assert [fitting_font(name, height).name for name in FONTS] == expected.split()


def test_an_own_font_replaces_only_the_one_it_names():
    own = (("SS5", only_an_h(5, 0)),)
    assert dots(font_named("SS5", own).glyph("H")) == art(".. .. .. ## ##")
    assert font_named("SS5", own) is font_named("SS5", (("SS5", only_an_h(5, 0)),))
    assert font_named("SS7", own) is font_named("SS7")


def test_what_an_own_font_lacks_is_borrowed_at_a_size_that_fits_and_on_its_baseline():
    font = font_named("SS16", (("SS16", only_an_h(8, 1)),))
    assert dots(font.glyph("I")) == art("... ### .#. .#. .#. .#. .#. ### ...")


def test_borrowed_glyphs_bring_their_gap_to_a_font_that_has_none():
    font = font_named("SS5", (("SS5", only_an_h(5, 0, advance=2)),))
    assert font.gap == 0
    assert dots(font.glyph("I")) == art("###. .#.. .#.. .#.. ###.")


def test_an_own_font_lower_than_any_of_ours_borrows_nothing():
    assert font_named("SS5", (("SS5", only_an_h(3, 0)),)).glyph("I") is None


def test_sizing_down_goes_by_the_height_of_the_own_font():
    own = (("SS16", only_an_h(8, 0)), ("SS7", only_an_h(9, 0)))
    assert fitting_font("SS16", 8, own) is font_named("SS16", own)
    assert fitting_font("AR16", 8, own).name == "SS5"


def test_a_damaged_own_font_leaves_ours_in_use():
    own = (("SF7", b"damaged"), ("SS7", only_an_h(7, 0)))
    assert font_named("SF7", own) is font_named("SF7")
    (fault,) = font_faults(own)
    assert "SF7 cannot be used: it is not a BDF font" in fault
