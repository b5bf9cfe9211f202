"""Tells what kind of file it is, and hands it to the reader for that kind."""

import os
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from signstudio.files.disk import FileError, read_file, require_file, why_unreadable
from signstudio.files.importing.bundle import gather
from signstudio.files.importing.calendar_file import read_calendar
from signstudio.files.importing.draft import Choices, Draft, key_of
from signstudio.files.importing.picture import read_picture_file
from signstudio.files.importing.sign_file import draft_of
from signstudio.files.importing.suffixes import (
    CALENDAR_SUFFIXES,
    OTHER_SHEET_SUFFIXES,
    PICTURE_SUFFIXES,
    SUFFIXES,
)
from signstudio.files.importing.tables.columns import find_headings
from signstudio.files.importing.tables.csv_file import read_csv
from signstudio.files.importing.tables.sheet import read_tables
from signstudio.files.importing.tables.table import Table
from signstudio.files.importing.tables.xlsx_file import read_xlsx
from signstudio.files.importing.text_file import decode_text, require_text, unified_line_ends
from signstudio.files.zips import ZIP_SIGNATURE
from signstudio.model import limits
from signstudio.model.sign import Sign

_OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_ADVICE = {
    **dict.fromkeys(OTHER_SHEET_SUFFIXES, "Save it as .xlsx or CSV first."),
    ".signproj": "It is a project: open it instead.",
}
_WHAT_IS_READ = (
    "SignStudio imports sign files (.txt, .sh), pictures (.png, .gif, .bmp, .jpg), "
    "spreadsheets (.csv, .xlsx) and calendars (.ics)."
)


def read_import(
    path: Path, sign: Sign, now: datetime, choices: Choices | None = None, *, name: str = ""
) -> Draft:
    """Changes nothing. Raises FileError where there is nothing in the file to ask about.

    Pictures are fitted to `sign`. `name` is what the file goes by, if not its own name.
    """
    choices = choices or Choices()
    # A name that is not valid text could not be saved in the project.
    name = os.fsencode(name or path.name).decode(errors="replace")
    suffix = path.suffix.lower()
    try:
        size = require_file(path)
    except OSError as error:
        raise FileError(why_unreadable(path, error)) from error
    if suffix not in SUFFIXES:
        raise FileError(f"{name} cannot be imported. {_ADVICE.get(suffix, _WHAT_IS_READ)}")
    if size == 0:
        raise FileError(f"{name} is empty.")
    if suffix in PICTURE_SUFFIXES:
        draft = read_picture_file(path, name, sign)
    elif suffix == ".sh" or (suffix == ".txt" and not _is_text_from_excel(path, size)):
        draft = draft_of(gather(path, choices.encoding), name.rpartition("/")[2], sign, now)
    else:
        draft = _office_file(path, name, now, choices)
    return replace(draft, file=name, folder=_folder_key(path))


def distinct_names(paths: Iterable[Path]) -> dict[Path, str]:
    """Files of one name from several folders must not be taken for versions of each other."""
    distinct = {path.resolve(): path for path in paths}
    names = Counter(path.name.casefold() for path in distinct.values())
    return {
        path: f"{full.parent.name}/{path.name}" if names[path.name.casefold()] > 1 else path.name
        for full, path in distinct.items()
    }


def _office_file(path: Path, name: str, now: datetime, choices: Choices) -> Draft:
    """By its content, since people rename these in the hope of converting them."""
    data = read_file(path, limits.MAX_TABLE_BYTES, "a spreadsheet or calendar")
    if data.startswith(ZIP_SIGNATURE):
        return _sheet_draft(read_xlsx(path), path, name, choices)
    if data.startswith(_OLD_OFFICE_SIGNATURE):
        raise FileError(
            f"{name} has a password or is in Excel's old format. Save a copy as plain .xlsx."
        )
    if path.suffix.lower() in (".xlsx", ".xlsm") and not _has_headings(data):
        raise FileError(f"{name} is not an Excel workbook. Open it in Excel and save it again.")
    is_calendar = path.suffix.lower() in CALENDAR_SUFFIXES
    if is_calendar:
        data = _without_folds_in_characters(data)
    text, remarks = decode_text(data, name, choices.encoding)
    require_text(text, name)
    text = unified_line_ends(text)
    if is_calendar:
        draft = read_calendar(text, name, now, choices.zone)
    else:
        draft = _sheet_draft([read_csv(text, name)], path, name, choices)
    return replace(draft, remarks=(*remarks, *draft.remarks))


def _sheet_draft(tables: list[Table], path: Path, name: str, choices: Choices) -> Draft:
    folder = _folder_key(path)
    return read_tables([replace(table, folder=folder) for table in tables], name, choices)


def _folder_key(path: Path) -> str:
    return key_of(os.path.normcase(path.parent.resolve()))


def _without_folds_in_characters(data: bytes) -> bytes:
    """Some programs fold a long line in the middle of a UTF-8 character."""
    return re.sub(rb"(?<=[\x80-\xff])\r?\n[ \t](?=[\x80-\xbf])", b"", data)


def _is_text_from_excel(path: Path, size: int) -> bool:
    """Excel's "Unicode Text" and "Text (Tab delimited)" end in .txt, as a sign's files do."""
    return size <= limits.MAX_TABLE_BYTES and _has_headings(
        read_file(path, limits.MAX_TABLE_BYTES, "a spreadsheet")
    )


def _has_headings(data: bytes) -> bool:
    try:
        text = decode_text(data[:4096], "", "latin-1" if b"\0" not in data[:4096] else None).text
        lines = unified_line_ends(text).split("\n")[:5]
        rows = read_csv("\n".join(line.replace('"', "") for line in lines), "").rows
    except FileError:
        return False
    headings = find_headings(rows)
    return headings is not None and len(headings.columns) > 1 and len(rows) > 1
