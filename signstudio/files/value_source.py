"""Reads a live value from a text file, or from one cell of a spreadsheet."""

import re
from pathlib import Path
from typing import NamedTuple

from signstudio.files.disk import FileError, read_file, require_file, why_unreadable
from signstudio.files.importing.tables.csv_file import read_csv
from signstudio.files.importing.tables.table import Broken, Table, cell_text
from signstudio.files.importing.tables.xlsx_file import read_xlsx
from signstudio.files.importing.text_file import Text, decode_text, require_text, unified_line_ends
from signstudio.files.zips import ZIP_SIGNATURE
from signstudio.model import limits
from signstudio.model.project import ValueSource
from signstudio.model.value_edits import LONGEST_TEXT, one_line

_CELL = re.compile(r"\$?([A-Z]{1,2})\$?([1-9][0-9]{0,6})")
_SMALL_BYTES = 64 * 1024
_KIND = "a file that a value follows"


class ValueRead(NamedTuple):
    text: str
    # A sentence, if the text rests on a guess at the file's code page.
    doubt: str = ""


def read_source(source: ValueSource) -> ValueRead:
    """Raises FileError. An empty file or cell is an error too: that is how half a save looks."""
    path = _path_of(source)
    data = read_file(path, limits.MAX_TABLE_BYTES, _KIND)
    if not data:
        raise FileError(f"{path.name} is empty.")
    is_workbook = bool(source.cell) and data.startswith(ZIP_SIGNATURE)
    if source.cell and not is_workbook and path.suffix.lower().startswith(".xls"):
        raise FileError(f"{path.name} cannot be read as a workbook. Save it as plain .xlsx.")
    text, guesses = Text("") if is_workbook else decode_text(data, path.name)
    require_text(text, path.name)
    text = unified_line_ends(text)
    if source.cell:
        where = f"Cell {source.cell.upper()} of {path.name}"
        table = _sheet(path, source.sheet) if is_workbook else _csv_table(text, path.name)
        text = _cell(table, source.cell, where)
    else:
        where, text = path.name, text.removesuffix("\x1a")
    if len(text) > 4 * LONGEST_TEXT or len(text := one_line(text)) > LONGEST_TEXT:
        raise FileError(
            f"{where} has more than {LONGEST_TEXT:,} characters, the limit for a value."
        )
    if not text:
        raise FileError(f"{where} is empty.")
    if text.isascii() or not guesses:
        return ValueRead(text)
    return ValueRead(
        text,
        f"{path.name} does not say how its text is encoded, so its letters may come out wrong. "
        "Save it as UTF-8 to be sure.",
    )


def state_of(source: ValueSource) -> object:
    """Differs once the file has changed. Shares keep coarse times, so a small file is read."""
    path = _path_of(source)
    try:
        size, changed = require_file(path), path.stat().st_mtime_ns
    except OSError as error:
        raise FileError(why_unreadable(path, error)) from error
    return (
        read_file(path, limits.MAX_TABLE_BYTES, _KIND) if size < _SMALL_BYTES else (size, changed)
    )


def _path_of(source: ValueSource) -> Path:
    if not source.file or "\0" in source.file:
        raise FileError("Choose the file that this value follows.")
    return Path(source.file)


def _sheet(path: Path, name: str) -> Table:
    tables = read_xlsx(path, formatted=True)
    for table in tables:
        if name.casefold() in ("", table.sheet.casefold()):
            return table
    known = ", ".join(f'"{table.sheet}"' for table in tables)
    raise FileError(f'{path.name} has no sheet called "{name}". It has {known}.')


def _csv_table(text: str, name: str) -> Table:
    declared = text.lstrip('"')[:4].lower() == "sep="
    return read_csv(text if declared else f"sep={_separator(text)}\n{text}", name)


def _separator(text: str) -> str:
    """There are no headings to go by. Commas lose a tie, as they may be decimal commas."""
    lines = re.sub(r'"[^"]*"', "", text[:_SMALL_BYTES]).split("\n")
    counts = {mark: sum(mark in line for line in lines) for mark in "\t;|,"}
    return max(counts, key=counts.__getitem__) if any(counts.values()) else ","


def _cell(table: Table, name: str, where: str) -> str:
    found = _CELL.fullmatch(name.strip().upper())
    if not found:
        raise FileError(f'"{name}" is not a cell. Give its column and row, such as B2.')
    letters = enumerate(reversed(found[1]))
    column = sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in letters) - 1
    cell = next((row.cell(column) for row in table.rows if row.number == int(found[2])), "")
    if isinstance(cell, Broken):
        raise FileError(f"{where} holds {cell} in place of a value. Put it right, and save it.")
    # As in Excel, 0.1 + 0.2 is 0.3.
    return cell_text(float(f"{cell:.15g}") if isinstance(cell, float) else cell)
