"""A sheet's cells, whichever kind of file they came from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from signstudio.files.disk import FileError
from signstudio.model import limits

# Titles and headings, which do not count towards the limit.
MAX_ROWS_ABOVE_DATA = 50
MAX_COLUMNS = 256
MAX_LINES = 1_048_576


class CellError(ValueError):
    """A cell is not what its column calls for. Its text follows the cell's, in a sentence."""


@dataclass(frozen=True)
class Broken:
    """A cell that holds an Excel error, or a formula that was never worked out."""

    text: str

    def __str__(self) -> str:
        return self.text


# An empty cell is "".
Cell = str | float | datetime | date | time | timedelta | Broken


class Row(NamedTuple):
    # As the spreadsheet shows it, from 1.
    number: int
    cells: tuple[Cell, ...]

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    """Only the rows that hold something, each without its empty end."""

    rows: tuple[Row, ...]
    sheet: str = ""
    # In a CSV file a stray separator shifts the cells after it.
    separator: str | None = None
    # The numbers of the rows that Excel hides, by hand or by a filter.
    hidden: frozenset[int] = frozenset()
    # As in Origin.
    folder: str = ""


def collect_rows(lines: Iterable[tuple[int, Sequence[Cell]]], name: str) -> tuple[Row, ...]:
    rows = []
    for number, line in lines:
        if line.count("") < len(line):
            cells = [c.strip() if isinstance(c, str) else c for c in line[:MAX_COLUMNS]]
            while cells and cells[-1] == "":
                cells.pop()
            if cells:
                rows.append(Row(number, tuple(cells)))
        if number > MAX_LINES or len(rows) > limits.MAX_TABLE_ROWS + MAX_ROWS_ABOVE_DATA:
            raise too_many_rows(name)
    return tuple(rows)


def too_many_rows(name: str, what: str = "rows") -> FileError:
    return FileError(
        f"{name} has more than the limit of {limits.MAX_TABLE_ROWS:,} {what}. Remove the old ones."
    )


def cell_text(cell: Cell) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, datetime):
        return cell.isoformat(" ", "minutes").removesuffix(" 00:00")
    if isinstance(cell, time):
        return cell.isoformat("seconds").removesuffix(":00")
    return str(cell)
