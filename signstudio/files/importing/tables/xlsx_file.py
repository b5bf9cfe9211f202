"""Excel workbooks."""

import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

from signstudio.files.disk import FileError, why_unreadable
from signstudio.files.importing.tables.columns import find_headings
from signstudio.files.importing.tables.number_format import as_shown
from signstudio.files.importing.tables.table import (
    MAX_COLUMNS,
    MAX_LINES,
    MAX_ROWS_ABOVE_DATA,
    Broken,
    Cell,
    Row,
    Table,
    collect_rows,
    too_many_rows,
)
from signstudio.files.zips import DamagedZipError, OversizedZipError, open_archive
from signstudio.model import limits
from signstudio.model.limits import size_in_words

# Several times what the longest permitted sheet needs; parsing time follows this, not the size.
_MAX_TAGS = 2_000_000
_MAX_MERGED_CELLS = 200_000
_MERGE = re.compile(rb'<mergeCell ref="([A-Z]{1,2})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})"')
_FILLED = re.compile(rb"<v>[^<]|[^>]</t>")
_HIDDEN_ROW = re.compile(rb'<row r="([0-9]{1,7})"[^<>]* hidden="(?:1|true)"')
_ESCAPED_CONTROL = re.compile("_x(00[01][0-9A-Fa-f])_")
# A program other than Excel may store a formula without its result.
_NO_RESULT = re.compile(
    rb'<c r="([A-Z]{1,2})([0-9]{1,7})"(?: s="[0-9]+")?(?: t="n")?>'
    rb"<f[^<]*</f>(?:<v ?/>|<v></v>)?</c>"
)


def read_xlsx(path: Path, *, formatted: bool = False) -> list[Table]:
    """One table for each sheet that is not hidden. `formatted` gives numbers as they show."""
    import openpyxl

    parts = _checked_parts(path)
    # openpyxl trusts a zip, so it gets one made of the parts that were checked.
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(packed, read_only=True, data_only=True, keep_links=False)
            sheets = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
            return [_table(sheet, parts, path.name, formatted) for sheet in sheets]
    except FileError:
        raise
    except Exception as error:
        # openpyxl has no error of its own: damage surfaces as any exception at all.
        raise FileError(_damaged(path, "its contents are not a valid workbook")) from error


def _checked_parts(path: Path) -> dict[str, bytes]:
    too_large = FileError(
        f"{path.name} holds more than {size_in_words(limits.MAX_TABLE_BYTES)} once unpacked, "
        "the limit for a spreadsheet. Copy the notices to a workbook of their own."
    )
    try:
        with open_archive(path, limits.MAX_PROJECT_BYTES) as archive:
            names = [name for name in archive.sizes if name.endswith((".xml", ".rels"))]
            if not any(name.startswith("xl/") for name in names):
                raise FileError(f"{path.name} is not an Excel workbook. Save it as .xlsx or CSV.")
            if sum(archive.sizes[name] for name in names) > limits.MAX_TABLE_BYTES:
                raise too_large
            parts = {name: bytes(archive.read(name)) for name in names}
    except OSError as error:
        raise FileError(why_unreadable(path, error)) from error
    except OversizedZipError:
        raise too_large from None
    except DamagedZipError as error:
        raise FileError(_damaged(path, str(error))) from error
    for name, data in parts.items():
        if b"<!ENTITY" in data:
            raise FileError(_damaged(path, "it holds XML that Excel never writes"))
        if (
            "worksheets/" in name
            and _filled_rows(data) > limits.MAX_TABLE_ROWS + MAX_ROWS_ABOVE_DATA
        ):
            raise too_many_rows(path.name)
    if sum(data.count(b"<") for data in parts.values()) > _MAX_TAGS:
        raise too_large
    return parts


def _filled_rows(xml: bytes) -> int:
    return sum(1 for row in xml.split(b"</row>") if _FILLED.search(row))


def _damaged(path: Path, cause: str) -> str:
    return f"{path.name} is damaged: {cause}. Open it in Excel and save it again."


def _table(sheet: Any, parts: dict[str, bytes], name: str, formatted: bool) -> Table:
    # Read-only sheets tell nothing of merges and formulas, so those come from the XML itself.
    xml = parts[sheet._worksheet_path]
    if (filled := _filled_rows(xml)) > limits.MAX_TABLE_ROWS:
        top = collect_rows(islice(_lines(sheet, xml), MAX_ROWS_ABOVE_DATA), name)
        headings = find_headings(top)
        if headings and filled - sum(r.number <= headings.row for r in top) > limits.MAX_TABLE_ROWS:
            raise too_many_rows(name)
    rows = _with_merges_filled(collect_rows(_lines(sheet, xml, formatted), name), xml)
    hidden = frozenset(map(int, _HIDDEN_ROW.findall(xml)))
    return Table(rows, sheet=sheet.title, hidden=hidden)


def _lines(sheet: Any, xml: bytes, formatted: bool = False) -> Iterator[tuple[int, list[Cell]]]:
    """The sheet's own iterator makes up every missing row and cell, a million if need be."""
    from openpyxl.cell.read_only import ReadOnlyCell
    from openpyxl.worksheet._reader import WorkSheetParser

    book = sheet.parent
    parser = WorkSheetParser(
        io.BytesIO(xml),
        sheet._shared_strings,
        data_only=True,
        epoch=book.epoch,
        date_formats=book._date_formats,
        timedelta_formats=book._timedelta_formats,
    )
    no_result = {(int(row), _index(letters)) for letters, row in _NO_RESULT.findall(xml)}
    previous = 0
    for number, cells in parser.parse():
        if not previous < number <= MAX_LINES:
            raise ValueError("a row is out of its place")
        line: list[Cell] = []
        for cell in cells:
            index = cell["column"] - 1
            value = Broken("=…") if (number, index) in no_result else _value(cell)
            if formatted and isinstance(value, int | float):
                # Some programs name a style that they do not store.
                with suppress(IndexError):
                    value = as_shown(value, ReadOnlyCell(sheet, **cell).number_format) or value
            if value != "" and index < MAX_COLUMNS:
                line += [""] * (index + 1 - len(line))
                line[index] = value
        yield (previous := number), line


def _value(cell: dict[str, Any]) -> Cell:
    value: Cell | None = cell["value"]
    if value is None:
        return ""
    if cell["data_type"] == "e":
        return Broken(str(value))
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, str):
        return _ESCAPED_CONTROL.sub(lambda found: chr(int(found[1], 16)), value)
    return value


def _with_merges_filled(rows: tuple[Row, ...], xml: bytes) -> tuple[Row, ...]:
    """A date merged down over several rows is the date of each."""
    filled = list(rows)
    numbers = [row.number for row in rows]
    count = 0
    for letters, top, bottom in _MERGE.findall(xml):
        index, first = _index(letters), bisect_left(numbers, int(top))
        if first == len(rows) or numbers[first] != int(top) or rows[first].cell(index) == "":
            continue
        for place in range(first + 1, bisect_right(numbers, int(bottom))):
            if (count := count + 1) > _MAX_MERGED_CELLS:
                raise ValueError("merged ranges overlap")
            number, cells = filled[place]
            before = (*cells, *[""] * index)[:index]
            filled[place] = Row(number, (*before, rows[first].cells[index], *cells[index + 1 :]))
    return tuple(filled)


def _index(letters: bytes) -> int:
    from openpyxl.utils import column_index_from_string

    return column_index_from_string(letters.decode()) - 1
