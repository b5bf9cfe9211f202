"""The schedule as a spreadsheet that imports back the same."""

import csv
import io
from collections.abc import Iterator
from datetime import date, time
from pathlib import Path

from signstudio.files.disk import FileError, write_file
from signstudio.files.importing.apply import schedules_of
from signstudio.files.importing.notice import Notice, applied, clean_text, notice_of
from signstudio.files.importing.tables.columns import Column
from signstudio.files.importing.tables.csv_file import guarded
from signstudio.model.date_names import WEEKDAY_NAMES
from signstudio.model.naming import title_of
from signstudio.model.project import Project
from signstudio.model.schedule import Rule, Weekdays

SUFFIXES = (".csv", ".xlsx")

_Field = str | int | date | time | None
_Line = dict[Column, _Field]
# The usual ten are always written, so that the sheet can be filled in further.
_USUAL = tuple(Column)[:10]
_MAX_EXCEL_TEXT = 32_767


def export_schedule(project: Project, path: Path) -> list[str]:
    """Returns the titles of what has more to it than a spreadsheet can hold."""
    if path.suffix.lower() not in SUFFIXES:
        raise FileError(f"{path.name} must end in .csv or .xlsx.")
    lines = list(_lines(project))
    columns = [c for c in Column if c in _USUAL or any(line.get(c) for line in lines)]
    grid: list[list[_Field]] = [[column.value for column in columns]]
    grid += [[line.get(column) for column in columns] for line in lines]
    write_file(path, _as_csv(grid) if path.suffix.lower() == ".csv" else _as_xlsx(grid))
    rich = [m for m in project.messages if applied(notice_of(m), None, m.id).pages != m.pages]
    return [*map(title_of, rich), *map(title_of, project.playlists)]


def _lines(project: Project) -> Iterator[_Line]:
    schedules = schedules_of(project)
    notices = [notice_of(message) for message in project.messages] + [
        Notice(clean_text(playlist.name) or "Playlist", enabled=playlist.enabled, id=playlist.id)
        for playlist in project.playlists
    ]
    any_off = not all(notice.enabled for notice in notices)
    for notice in notices:
        what = _what(notice)
        if any_off:
            what[Column.ENABLED] = "yes" if notice.enabled else "no"
        rules = schedules.get(notice.id or "", ())
        for when in [*map(_when, rules)] or [{Column.DAYS: "never"}]:
            yield what | when


def _what(notice: Notice) -> _Line:
    return {
        Column.MESSAGE: notice.text,
        Column.COLOR: notice.color,
        Column.EFFECT: notice.effect and notice.effect.replace("-", " "),
        Column.SECONDS: notice.seconds,
        Column.NAME: notice.name and clean_text(notice.name),
        Column.ID: notice.id and clean_text(notice.id),
    }


def _when(rule: Rule) -> _Line:
    return {
        Column.START_DATE: rule.first_date,
        Column.END_DATE: rule.last_date,
        Column.START_TIME: rule.start_time,
        Column.END_TIME: rule.end_time,
        Column.DAYS: _days(rule.weekdays),
        Column.PRIORITY: rule.priority or None,
        Column.SKIPPED_DATES: "; ".join(map(str, rule.skipped_dates)) or None,
    }


def _days(weekdays: Weekdays) -> str | None:
    days = sorted(set(weekdays))
    names = [WEEKDAY_NAMES[day][:3] for day in days]
    if len(days) in (0, 7):
        return None
    if len(days) > 2 and days[-1] - days[0] == len(days) - 1:
        return f"{names[0]}-{names[-1]}"
    return ", ".join(names)


def _as_csv(grid: list[list[_Field]]) -> bytes:
    def spelled(field: _Field) -> object:
        if isinstance(field, time):
            return f"{field:%H:%M}"
        return guarded(field) if isinstance(field, str) else field

    text = io.StringIO()
    # An Excel that expects semicolons would split an unquoted cell at one, before a formula.
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(map(spelled, line) for line in grid)
    # Without the mark, Excel reads the file in the PC's code page.
    return text.getvalue().encode("utf-8-sig")


def _as_xlsx(grid: list[list[_Field]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    if any(isinstance(f, str) and len(f) > _MAX_EXCEL_TEXT for line in grid for f in line):
        raise FileError("A message is longer than an Excel cell can hold. Export as CSV instead.")
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Notices")
    sheet.freeze_panes = "A2"
    for index in range(1, len(grid[0]) + 1):
        sheet.column_dimensions[get_column_letter(index)].width = 48 if index == 1 else 14
    for number, line in enumerate(grid):
        cells = [WriteOnlyCell(sheet) for _ in line]
        for cell, field in zip(cells, line, strict=True):
            cell.value = field
            if isinstance(field, str):
                cell.data_type = "s"
                # The prefix keeps it text even after the user edits the cell.
                cell.quotePrefix = guarded(field) != field
            elif isinstance(field, time):
                cell.number_format = "hh:mm"
            if number == 0:
                cell.font = Font(bold=True)
        sheet.append(cells)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
