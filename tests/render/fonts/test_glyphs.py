"""What must hold for every sheet that ships, whoever edits it."""

import string
import unicodedata
from collections import defaultdict

import numpy as np
import pytest

from signstudio.model.style import FONTS
from signstudio.render.fonts.library import font_named
from tests.support.pixels import art, dots

COVERED = [*map(chr, range(0x20, 0x7F)), *map(chr, range(0xA0, 0x100)), *"€•ŒœŠšŽžŸ"]
VISIBLE = [char for char in COVERED if char.isprintable() and char != " "]
TALL = ["SF10", "SS16", "SF16", "TM16", "AR16"]
each_font = pytest.mark.parametrize("name", FONTS)


def lit_rows(name, char):
    return np.flatnonzero(font_named(name).glyph(char).any(axis=1))


@each_font
def test_covers_ascii_latin_1_and_the_euro(name):
    font = font_named(name)
    assert [char for char in COVERED if font.glyph(char) is None] == []
    assert [char for char in VISIBLE if not font.glyph(char).any()] == []
    assert not font.glyph(" ").any()


@each_font
def test_no_two_characters_look_alike(name):
    by_look = defaultdict(str)
    for char in VISIBLE:
        by_look[dots(font_named(name).glyph(char))] += char
    assert [chars for chars in by_look.values() if len(chars) > 1] == []


@each_font
def test_digits_are_even_and_letters_proportional(name):
    width = {char: mask.shape[1] for char, mask in font_named(name).glyphs.items()}
    assert len({width[digit] for digit in string.digits}) == 1
    assert width["i"] < width["n"] <= width["m"]


@each_font
def test_letters_carry_no_gap_of_their_own(name):
    glyph = font_named(name).glyph
    letters = [char for char in VISIBLE if char.isalpha()]
    assert [c for c in letters if not glyph(c)[:, [0, -1]].any(axis=0).all()] == []


@each_font
def test_capitals_and_digits_share_a_top_and_a_baseline(name):
    chars = string.ascii_uppercase.replace("Q", "") + string.digits
    assert len({tuple(lit_rows(name, char)[[0, -1]]) for char in chars}) == 1


@pytest.mark.parametrize("name", TALL)
def test_descenders_hang_below_the_baseline(name):
    assert all(lit_rows(name, char)[-1] >= lit_rows(name, "x")[-1] + 2 for char in "gjpqy")


@pytest.mark.parametrize("name", TALL[1:])
def test_in_the_16_high_fonts_an_accent_stands_clear_of_its_letter(name):
    accented = [c for c in VISIBLE if len(unicodedata.normalize("NFD", c)) == 2 and c not in "ÇçÅ"]
    assert [char for char in accented if np.diff(lit_rows(name, char)).max() < 2] == []


@pytest.mark.parametrize(
    ("name", "char", "picture"),
    [
        ("SS5", "H", "#.# #.# ### #.# #.#"),
        ("SS5", "I", "### .#. .#. .#. ###"),
        ("SS7", "R", "####. #...# #...# ####. #..#. #...# #...#"),
        ("SS7", "é", "...#. ..#.. .###. #...# ##### #.... .####"),
        ("SS7", "€", "..### .#... ####. .#... ####. .#... ..###"),
    ],
)
def test_known_glyphs(name, char, picture):
    assert dots(font_named(name).glyph(char)) == art(picture)
