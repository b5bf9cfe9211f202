"""Reads a font sheet: settings, then blocks of glyphs drawn side by side under their names."""

import re
from collections.abc import Iterator
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

import numpy as np

from signstudio.render.fonts.font import Font, FontError
from signstudio.render.frame import Mask

_SETTING = re.compile(r"(height|gap|leading) ([0-9]{1,3})")
# Characters that look the same as another, and so are not drawn twice.
_TWINS = {"\N{NO-BREAK SPACE}": " ", "\N{SOFT HYPHEN}": "-"}


class _Line(NamedTuple):
    number: int
    words: list[str]


class _SheetError(Exception):
    def __init__(self, line: _Line, problem: str) -> None:
        super().__init__(f"line {line.number}: {problem}")


def read_sheet(text: str, name: str) -> Font:
    blocks = _blocks(text)
    glyphs: dict[str, Mask] = {}
    try:
        height, gap, leading = _settings(next(blocks, [_Line(1, [])]))
        for heading, *rows in blocks:
            for word, mask in zip(heading.words, _masks(heading, rows, height), strict=True):
                char = _character(heading, word)
                if char in glyphs:
                    raise _SheetError(heading, f"{word} is drawn twice. Remove one of them.")
                glyphs[char] = mask
    except _SheetError as error:
        raise FontError(f"The font sheet {name}, {error}") from None
    twins = {char: glyphs[twin] for char, twin in _TWINS.items() if twin in glyphs}
    return Font(name, height, gap, leading, twins | glyphs)


def read_height(text: str, name: str) -> int:
    """Without the work of reading the glyphs."""
    return read_sheet(
        "\n".join(" ".join(line.words) for line in next(_blocks(text), [])), name
    ).height


def _blocks(text: str) -> Iterator[list[_Line]]:
    """The runs of lines between empty ones, without comments."""
    lines = (
        _Line(number, line.split())
        for number, line in enumerate(text.split("\n"), 1)
        if not line.startswith("//")
    )
    return (list(run) for filled, run in groupby(lines, lambda line: bool(line.words)) if filled)


def _settings(block: list[_Line]) -> tuple[int, int, int]:
    settings = {"height": 0, "gap": 1, "leading": 1}
    for line in block:
        match = _SETTING.fullmatch(" ".join(line.words))
        if not match:
            raise _SheetError(
                line, 'a setting is expected here. Write one like "height 7", "gap 1", "leading 1".'
            )
        settings[match[1]] = int(match[2])
    if not settings["height"]:
        raise _SheetError(block[0], 'the font has no height. Add a line like "height 7".')
    return settings["height"], settings["gap"], settings["leading"]


def _character(heading: _Line, word: str) -> str:
    if word == "space":
        return " "
    if len(word) > 1:
        raise _SheetError(heading, f'"{word}" is not one character. Put spaces between them.')
    return word


def _masks(heading: _Line, rows: list[_Line], height: int) -> Iterator[Mask]:
    if len(rows) != height:
        raise _SheetError(
            heading,
            f"these characters have {len(rows)} rows, but the font is {height} high. "
            "Add or remove rows, and leave an empty line after the last.",
        )
    for row in rows:
        if len(row.words) != len(heading.words):
            raise _SheetError(
                row,
                f"this row has {len(row.words)} glyphs under {len(heading.words)} characters. "
                "Put spaces between glyphs and none inside them.",
            )
    widths = list(map(len, rows[0].words))
    lines = ["".join(row.words) for row in rows]
    for row, line in zip(rows, lines, strict=True):
        if line.strip("#.") or list(map(len, row.words)) != widths:
            _complain(heading, row, widths)
    codes = np.frombuffer("".join(lines).encode(), np.uint8)
    lit: Mask = codes.reshape(height, -1) == ord("#")
    for left, right in pairwise(accumulate(widths, initial=0)):
        yield lit[:, left:right]


def _complain(heading: _Line, row: _Line, widths: list[int]) -> None:
    for word, dots, width in zip(heading.words, row.words, widths, strict=True):
        if stray := dots.strip("#."):
            raise _SheetError(row, f'{word} holds "{stray[0]}". Use # for lit and . for unlit.')
        if len(dots) != width:
            raise _SheetError(
                row, f"{word} is {len(dots)} wide here and {width} in its top row. Make them equal."
            )
