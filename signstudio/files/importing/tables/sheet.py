"""A whole sheet as a draft: its headings, its date order and its rows."""

from collections.abc import Iterator, Mapping, Sequence

from signstudio.files.disk import FileError
from signstudio.files.importing.draft import Choices, Draft, Reading, Remark
from signstudio.files.importing.notice import combined
from signstudio.files.importing.tables.appointments import appointments_under
from signstudio.files.importing.tables.columns import (
    Column,
    Headings,
    find_headings,
    read_headings,
)
from signstudio.files.importing.tables.date_order import date_order_of
from signstudio.files.importing.tables.dates import DateOrder
from signstudio.files.importing.tables.rows import RowReader, split_dates
from signstudio.files.importing.tables.table import Cell, Row, Table, cell_text, too_many_rows
from signstudio.model import limits

_DATED = (Column.START_DATE, Column.END_DATE, Column.START, Column.END, Column.DATE)
_MAY_BE_DATED = (*_DATED, Column.START_TIME, Column.END_TIME)
_NO_MESSAGE_COLUMN = (
    'No column is headed "Message". Put a row of headings above the notices, such as '
    "Message, Start date, End date, Start time, End time, Days."
)


def read_tables(tables: Sequence[Table], name: str, choices: Choices) -> Draft:
    table, remarks = _chosen_table(tables, name, choices.sheet)
    headings = _headings(table, choices)
    header = next((row for row in table.rows if row.number == headings.row), None)
    rows = [row for row in table.rows if row.number > headings.row]
    if len(rows) > limits.MAX_TABLE_ROWS:
        raise too_many_rows(name)
    dated = {row.number: list(date_cells([row], headings.columns)) for row in rows}
    order, order_remarks = date_order_of(dated, header, table.separator, choices.date_order)
    remarks += [*_heading_remarks(table, header, headings), *order_remarks]
    notices = {}
    if not any(remark.blocks for remark in remarks):
        appointments = appointments_under(header)
        for row in rows:
            if odd := _odd_row(row, header, headings, table):
                remarks.append(odd)
                continue
            if appointments and appointments.is_private(row):
                remarks.append(Remark("It is private, and was left out.", row.number))
                continue
            if row.number in table.hidden:
                remarks.append(Remark("It is hidden in Excel, but was imported.", row.number))
            reader = RowReader(
                row, headings.columns, order or DateOrder.DAY_FIRST, unbroken=bool(appointments)
            )
            if notice := reader.notice():
                notices[row.number] = notice
            remarks += reader.remarks
        if not notices and not any(remark.blocks for remark in remarks):
            remarks.append(Remark("There are no notices below the headings.", blocks=True))
    sheets = tuple(table.sheet for table in tables if table.sheet)
    reading = Reading(table, sheets, headings.row, headings.columns, order, notices)
    return Draft(
        name,
        combined(notices.values()),
        remarks=tuple(remarks),
        reading=reading,
        folder=table.folder,
    )


def _chosen_table(
    tables: Sequence[Table], name: str, sheet: str | None
) -> tuple[Table, list[Remark]]:
    filled = [table for table in tables if table.rows]
    if not filled:
        raise FileError(f"{name} is empty.")
    if sheet is not None and filled[0].sheet:
        for table in filled:
            if table.sheet.casefold() == sheet.casefold():
                return table, []
        raise FileError(f'{name} has no sheet "{sheet}" with rows. It has {_sheets(filled)}.')
    chosen = max(filled, key=lambda t: len(h.columns) if (h := find_headings(t.rows)) else 0)
    others = [table for table in filled if table is not chosen]
    text = f'Only the sheet "{chosen.sheet}" was read, not {_sheets(others)}.'
    return chosen, [Remark(text, choice="sheet")] if others else []


def _sheets(tables: Sequence[Table]) -> str:
    return ", ".join(f'"{table.sheet}"' for table in tables)


def _headings(table: Table, choices: Choices) -> Headings:
    if choices.header_row is None:
        found = find_headings(table.rows) or read_headings(table.rows[0])
    else:
        row = next((row for row in table.rows if row.number == choices.header_row), None)
        found = read_headings(row or Row(choices.header_row, ()))
    return found if choices.columns is None else Headings(found.row, dict(choices.columns))


def _heading_remarks(table: Table, header: Row | None, headings: Headings) -> Iterator[Remark]:
    if Column.MESSAGE not in headings.columns.values():
        yield Remark(_NO_MESSAGE_COLUMN, blocks=True, choice="columns")
        return
    for column in headings.doubled:
        text = f'Two columns in row {headings.row} are headed "{column}". Rename or remove one.'
        yield Remark(text, blocks=True, choice="columns")
    for row in table.rows:
        if row.number < headings.row:
            yield Remark("It is above the headings, and was taken as a title.", row.number)
    unused = [
        f'"{cell_text(cell)[:40]}"'
        for index, cell in enumerate(header.cells if header else ())
        if cell != "" and index not in headings.columns
    ]
    if unused:
        yield Remark(f"These columns were not used: {', '.join(unused)}.", choice="columns")


def _odd_row(row: Row, header: Row | None, headings: Headings, table: Table) -> Remark | None:
    if header is None:
        return None
    if row.cells == header.cells:
        return Remark("It repeats the headings, and was left out.", row.number)
    if row is table.rows[-1] and _is_footer(row, headings):
        return Remark("It was taken as a footer, and left out.", row.number)
    if table.separator and len(row.cells) > max(len(header.cells), max(headings.columns) + 1):
        text = (
            "It has more cells than there are headings. "
            f"A cell with {table.separator!r} in it needs quotation marks around it."
        )
        return Remark(text, row.number, blocks=True)
    return None


def _is_footer(row: Row, headings: Headings) -> bool:
    """Excel's total row, or the fence that closes a table pasted from a chat."""
    text = next(row.cell(i) for i, column in headings.columns.items() if column is Column.MESSAGE)
    return cell_text(text or row.cells[0]).casefold().rstrip(":") in ("total", "grand total", "```")


def date_cells(rows: Sequence[Row], columns: Mapping[int, Column]) -> Iterator[Cell]:
    for row in rows:
        for index, column in columns.items():
            if (cell := row.cell(index)) == "":
                continue
            if column in _MAY_BE_DATED:
                yield cell
            elif column is Column.SKIPPED_DATES:
                yield from split_dates(cell)
