"""Turns a BDF file into a Font, keeping the file's own spacing and baseline."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from typing import NamedTuple, get_args

import numpy as np

from signstudio.model.limits import MAX_SIGN_HEIGHT, size_in_words
from signstudio.model.sign import Charset
from signstudio.render.fonts.bdf_syntax import BdfError, BdfGlyph, Fields, Statement, parse_bdf
from signstudio.render.fonts.font import Font, FontError
from signstudio.render.frame import Mask

MAX_BDF_BYTES = 16 * 1024 * 1024
MAX_GLYPH_SIDE = MAX_SIGN_HEIGHT
# From this height, lines fill the sign's rows exactly and the cell holds the air between them.
_FULL_CELL = 16


class _Shape(NamedTuple):
    """A glyph's lit dots, placed from the pen's position on the baseline; up is positive."""

    dots: Mask
    left: int
    bottom: int
    advance: int

    @property
    def right(self) -> int:
        return self.left + int(self.dots.shape[1])

    @property
    def top(self) -> int:
        return self.bottom + len(self.dots)


def read_bdf(data: bytes, name: str) -> Font:
    try:
        if len(data) > MAX_BDF_BYTES:
            raise BdfError(f"it is larger than {size_in_words(MAX_BDF_BYTES)}")
        header, glyphs = parse_bdf(data)
        _refuse_shades(header)
        characters = _characters(header)
        shapes = {
            char: _shape(glyph, header)
            for glyph in glyphs
            if (char := characters.get(_code(glyph)))
        }
        return _font(name, header, shapes)
    except BdfError as error:
        raise FontError(
            f"The font file for {name} cannot be used: {error}. "
            "Choose another .bdf file, or save this one again from a font editor."
        ) from None


def _refuse_shades(header: Fields) -> None:
    size = header["SIZE"].value.split() if "SIZE" in header else []
    if size[3:] not in ([], ["1"]):
        raise BdfError("it has shades of grey, where a sign's dots are on or off")


@cache
def _sendable() -> frozenset[str]:
    """Every character that some sign can be sent. The rest of a large font is never drawn."""
    codes = bytes([*range(0x20, 0x7F), *range(0x80, 0x100)])
    return frozenset("".join(codes.decode(charset, "ignore") for charset in get_args(Charset)))


def _characters(header: Fields) -> dict[int, str]:
    """Sendable characters by the file's codes. An unknown encoding is taken as Unicode."""
    registry, encoding = (
        header[key].value if key in header else ""
        for key in ("CHARSET_REGISTRY", "CHARSET_ENCODING")
    )
    for codec in (f"{registry}-{encoding}", encoding):
        with suppress(LookupError, ValueError):
            table = bytes(range(256)).decode(codec, "replace")
            if len(table) == 256 and not codec.lower().startswith("utf"):
                return {code: char for code, char in enumerate(table) if char in _sendable()}
    return {ord(char): char for char in _sendable()}


def _code(glyph: BdfGlyph) -> int:
    if "ENCODING" not in glyph.fields:
        raise glyph.start.error("the character has no ENCODING")
    # "-1 65" stands for 65 in an encoding of the font's own.
    return glyph.fields["ENCODING"].numbers(1)[-1]


def _measures(statement: Statement, count: int) -> list[int]:
    measures = statement.numbers(count)[:count]
    if max(map(abs, measures)) > MAX_GLYPH_SIDE:
        raise statement.error(f"{statement.keyword} is past the limit of {MAX_GLYPH_SIDE} dots")
    return measures


def _shape(glyph: BdfGlyph, header: Fields) -> _Shape:
    box = glyph.fields.get("BBX") or header.get("FONTBOUNDINGBOX")
    if box is None:
        raise glyph.start.error("the character has no BBX")
    width, height, left, bottom = _measures(box, 4)
    if min(width, height) < 0:
        raise box.error("the character has a negative size")
    step = glyph.fields.get("DWIDTH") or header.get("DWIDTH")
    advance = _measures(step, 1)[0] if step else left + width + 1
    dots = _bitmap(glyph, width, height)
    rows, columns = dots.nonzero()
    if not rows.size:
        return _Shape(dots[:0, :0], 0, 0, advance)
    above, below, before = int(rows.min()), height - 1 - int(rows.max()), int(columns.min())
    lit = dots[above : height - below, before : columns.max() + 1]
    return _Shape(lit, left + before, bottom + below, advance)


def _bitmap(glyph: BdfGlyph, width: int, height: int) -> Mask:
    dots = np.zeros((height, width), np.bool_)
    # Editors write a space with no rows, or with rows for a box of no size.
    if not dots.size or not glyph.rows:
        return dots
    if len(glyph.rows) != height:
        raise glyph.start.error(f"the character has {len(glyph.rows)} rows instead of {height}")
    for y, row in enumerate(glyph.rows):
        try:
            packed = bytes.fromhex(row.keyword + "0" * (len(row.keyword) % 2))
        except ValueError:
            raise row.error("a row of dots is not hexadecimal") from None
        dots[y] = np.unpackbits(np.frombuffer(packed, np.uint8), count=width)
    return dots


def _font(name: str, header: Fields, shapes: Mapping[str, _Shape]) -> Font:
    inked = {char: shape for char, shape in shapes.items() if shape.dots.size}
    if not inked:
        raise BdfError("it holds no character that a sign can show")
    ink_top = max(shape.top for shape in inked.values())
    ink_bottom = min(shape.bottom for shape in inked.values())
    top, bottom = _declared_cell(header) or (ink_top, ink_bottom)
    top, bottom = max(top, ink_top), min(bottom, ink_bottom)
    height = top - bottom
    if height > MAX_GLYPH_SIDE:
        raise BdfError(f"it is {height} dots high, past the limit of {MAX_GLYPH_SIDE}")
    # BDF counts the gap in each advance. Taking out what all have in common moves no dot.
    spare = (shape.advance - shape.right for char, shape in inked.items() if char.isascii())
    gap = max(0, min(spare, default=1))
    has_air = height >= _FULL_CELL or height > ink_top - ink_bottom
    masks = {char: _mask(shape, top, height, gap) for char, shape in shapes.items()}
    return Font(name, height, gap, 0 if has_air else 1, masks)


def _declared_cell(header: Fields) -> tuple[int, int] | None:
    if "FONT_ASCENT" in header and "FONT_DESCENT" in header:
        return _measures(header["FONT_ASCENT"], 1)[0], -_measures(header["FONT_DESCENT"], 1)[0]
    if "FONTBOUNDINGBOX" in header:
        _, height, _, bottom = _measures(header["FONTBOUNDINGBOX"], 4)
        return bottom + height, bottom
    return None


def _mask(shape: _Shape, top: int, height: int, gap: int) -> Mask:
    """A glyph that overhangs its neighbours gets the room that it needs."""
    rows, columns = shape.dots.shape
    x, y = max(0, shape.left), top - shape.top
    mask = np.zeros((height, max(1, shape.advance - gap, x + columns)), np.bool_)
    mask[y : y + rows, x : x + columns] = shape.dots
    return mask
