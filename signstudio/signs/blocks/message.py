"""A message as scrolls and blocks, to and from the codes of either sign."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from signstudio.signs.cells.cell import Cell, Line, Stamp


class Block(Enum):
    JUMP = auto()
    UP = auto()
    DOWN = auto()
    OPEN = auto()
    WIPE = auto()
    BLINK = auto()


class Halt(Enum):
    PAUSE = auto()
    FREEZE = auto()


class Code(Enum):
    END_LEFT = auto()
    END_CENTERED = auto()
    FLASH = auto()
    WIDE = auto()
    SINGLE_LINE = auto()
    DOUBLE_LINE = auto()


class Double(NamedTuple):
    """A block of two lines."""

    block: Block


# A string is a colour.
Meaning = Block | Double | Halt | Code | Stamp | str


class Segment(NamedTuple):
    # In the order in which they are sent: two lines take turns.
    items: tuple[Cell | Halt, ...]
    # None scrolls.
    block: Block | None = None
    centered: bool = False


@dataclass(frozen=True, eq=False)
class Dialect:
    codes: Mapping[int, Meaning]
    pause_seconds: float
    message_count: int

    @cached_property
    def bytes_for(self) -> Mapping[Meaning, int]:
        return {meaning: code for code, meaning in self.codes.items()}

    def encode(self, segments: Iterable[Segment]) -> bytes:
        return bytes(
            item if isinstance(item, int) else self.bytes_for[item]
            for item in self._written(segments)
        )

    def _written(self, segments: Iterable[Segment]) -> Iterator[Meaning | int]:
        has_lines, has_colors = Code.DOUBLE_LINE in self.bytes_for, "red" in self.bytes_for
        # The colour is always said, as nothing tells which one a message starts in.
        look = Cell(" ", color="")
        for items, block, centered in segments:
            double = _is_double(items) if block else None
            if block:
                yield Double(block) if double else block
            for item in items:
                if isinstance(item, Halt):
                    yield item
                    continue
                if has_lines and double != (item.line is not Line.SINGLE):
                    double = item.line is not Line.SINGLE
                    yield Code.DOUBLE_LINE if double else Code.SINGLE_LINE
                if item.shows == " ":
                    item = look._replace(shows=" ", wide=item.wide)
                if has_colors and item.color != look.color:
                    yield item.color
                yield from _toggles(look, item)
                look = item
                yield item.shows if isinstance(item.shows, Stamp) else _printable(item.shows)
            if block:
                yield Code.END_CENTERED if centered else Code.END_LEFT
        # A toggle that was left on might still be on when the message comes round again.
        yield from _toggles(look, Cell(" "))

    def decode(self, data: bytes) -> tuple[Segment, ...]:
        reader = _Reader()
        for byte in data:
            if 32 <= byte <= 127:
                reader.put(chr(byte))
            elif byte in self.codes:
                reader.obey(self.codes[byte])
        reader.end(centered=False)
        return tuple(reader.segments)


def _printable(char: str) -> int:
    return ord(char if " " <= char <= "\x7f" else "?")


def _is_double(items: Iterable[Cell | Halt]) -> bool:
    return any(isinstance(item, Cell) and item.line is not Line.SINGLE for item in items)


def _toggles(before: Cell, after: Cell) -> Iterator[Code]:
    if before.flash != after.flash:
        yield Code.FLASH
    if before.wide != after.wide:
        yield Code.WIDE


class _Reader:
    def __init__(self) -> None:
        self.segments: list[Segment] = []
        self._items: list[Cell | Halt] = []
        self._block: Block | None = None
        # Its line is the one whose turn it is.
        self._look = Cell(" ")
        self._scroll_line = Line.SINGLE
        # The last cell, while it is part of a stamp that has cells still to come; and how many.
        self._stamp: tuple[Cell, int] | None = None

    def put(self, shows: str | Stamp) -> None:
        cell = self._look._replace(shows=shows)
        if self._stamp and self._stamp[0].shows is shows and self._stamp[1]:
            cell = cell._replace(line=self._stamp[0].line)
            self._stamp = cell, self._stamp[1] - 1
        elif cell.line is not Line.SINGLE:
            self._stamp = (cell, shows.length - 1) if isinstance(shows, Stamp) else None
            self._turn_to(Line.BOTTOM if cell.line is Line.TOP else Line.TOP)
        self._items.append(cell)

    def obey(self, meaning: Meaning) -> None:
        look = self._look
        match meaning:
            case Stamp():
                self.put(meaning)
            case Halt():
                self._items.append(meaning)
            case str():
                self._look = look._replace(color=meaning)
            case Code.FLASH:
                self._look = look._replace(flash=not look.flash)
            case Code.WIDE:
                self._look = look._replace(wide=not look.wide)
            case Block() | Double():
                self.end(centered=False)
                self._block = meaning.block if isinstance(meaning, Double) else meaning
                self._turn_to(Line.TOP if isinstance(meaning, Double) else Line.SINGLE)
            case Code.END_LEFT | Code.END_CENTERED if self._block:
                self.end(centered=meaning is Code.END_CENTERED)
            case Code.SINGLE_LINE | Code.DOUBLE_LINE:
                self._scroll_line = Line.TOP if meaning is Code.DOUBLE_LINE else Line.SINGLE
                if not self._block:
                    self._stamp = None
                    self._turn_to(self._scroll_line)

    def end(self, centered: bool) -> None:
        if self._items or self._block:
            self.segments.append(Segment(tuple(self._items), self._block, centered))
        self._items, self._block, self._stamp = [], None, None
        self._turn_to(self._scroll_line)

    def _turn_to(self, line: Line) -> None:
        self._look = self._look._replace(line=line)
