"""Parses a BDF file into its header and its glyphs, without judging what they show."""

import codecs
import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple


class BdfError(Exception):
    """What is wrong with the file, as a clause."""


class Statement(NamedTuple):
    line: int
    keyword: str
    value: str

    def numbers(self, at_least: int) -> list[int]:
        try:
            numbers = [int(word) for word in self.value.split()]
        except ValueError:
            numbers = []
        if len(numbers) < at_least:
            raise self.error(f"the numbers after {self.keyword} are missing or damaged")
        return numbers

    def error(self, problem: str) -> BdfError:
        return BdfError(f"at line {self.line}, {problem}")


Fields = dict[str, Statement]


@dataclass
class BdfGlyph:
    start: Statement
    fields: Fields = field(default_factory=dict)
    # Each holds its hex digits as the keyword.
    rows: list[Statement] = field(default_factory=list)


def parse_bdf(data: bytes) -> tuple[Fields, Iterator[BdfGlyph]]:
    """The header with its properties, and the glyphs, which are parsed as they are taken."""
    statements = _statements(data)
    first = next(statements, None)
    if first is None or first.keyword != "STARTFONT":
        raise BdfError("it is not a BDF font")
    header: Fields = {}
    for statement in statements:
        if statement.keyword == "STARTCHAR":
            return header, _glyphs(statement, statements)
        header[statement.keyword] = statement
    raise BdfError("it holds no characters")


def _statements(data: bytes) -> Iterator[Statement]:
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    # Only comments and names go beyond ASCII, and neither is used.
    lines = io.TextIOWrapper(io.BytesIO(data), "utf-16" if wide else "utf-8-sig", "replace")
    for number, line in enumerate(lines, 1):
        words = line.split(maxsplit=1)
        if words and words[0] != "COMMENT":
            yield Statement(number, words[0], "".join(words[1:]).strip().strip('"'))


def _glyphs(start: Statement, statements: Iterator[Statement]) -> Iterator[BdfGlyph]:
    glyph: BdfGlyph | None = BdfGlyph(start)
    for statement in statements:
        if glyph is None:
            if statement.keyword == "ENDFONT":
                return
            if statement.keyword != "STARTCHAR":
                raise statement.error("STARTCHAR or ENDFONT is expected")
            glyph = BdfGlyph(statement)
        elif statement.keyword in ("STARTCHAR", "ENDFONT"):
            raise statement.error("ENDCHAR is missing")
        elif statement.keyword == "ENDCHAR":
            yield glyph
            glyph = None
        elif "BITMAP" in glyph.fields:
            glyph.rows.append(statement)
        else:
            glyph.fields[statement.keyword] = statement
    raise BdfError("it is cut short")
