"""Whether a sheet puts the day or the month first."""

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import date

from signstudio.files.importing.draft import Remark
from signstudio.files.importing.tables.dates import DateOrder, weigh_order
from signstudio.files.importing.tables.table import Cell, Row, cell_text

_HINTS = {
    DateOrder.DAY_FIRST: re.compile(r"\bdd?[/.-]mm?[/.-]yy", re.IGNORECASE),
    DateOrder.MONTH_FIRST: re.compile(r"\bmm?[/.-]dd?[/.-]yy", re.IGNORECASE),
}
# No edition of Windows writes a date like this with the month first.
_CONTINENTAL = re.compile(r"[0-9]{1,2}\. ?[0-9]{1,2}\. ?[0-9]{4}")


def date_order_of(
    dated: Mapping[int, Sequence[Cell]],
    header: Row | None,
    separator: str | None,
    chosen: DateOrder | None,
) -> tuple[DateOrder | None, list[Remark]]:
    """`dated` has, by each row's number, its cells that may hold a date."""
    if chosen:
        return chosen, []
    cells = [cell for row in dated.values() for cell in row]
    only, either = weigh_order(cells)
    if len(only) == 2:
        return _question(
            f'The date "{only[DateOrder.DAY_FIRST]}" has the day first, '
            f'but "{only[DateOrder.MONTH_FIRST]}" has the month first.'
        )
    for order, example in only.items():
        remarks = [Remark(f'Dates were read {order}, as in "{example}".')] if either else []
        return order, [*remarks, *_swapped_by_excel(cells, example)]
    if not either:
        return None, []
    if hinted := _order_in_headings(header):
        return hinted, [Remark(f"Dates were read {hinted}, as the headings say.")]
    if all(_is_continental(text, separator) for text in either):
        text = f'Dates with dots, such as "{either[0]}", were read day first.'
        return DateOrder.DAY_FIRST, [Remark(text, choice="date_order")]
    row = next(number for number, row in dated.items() if either[0] in map(cell_text, row))
    return _question(
        f'The date "{either[0]}" in row {row} is ambiguous: it could have the day or the '
        "month first, and no other date in the file settles it."
    )


def _question(text: str) -> tuple[None, list[Remark]]:
    return None, [Remark(text, blocks=True, choice="date_order")]


def _is_continental(text: str, separator: str | None) -> bool:
    return bool(_CONTINENTAL.search(text)) or (separator == ";" and text.count(".") >= 2)


def _order_in_headings(header: Row | None) -> DateOrder | None:
    text = " ".join(map(cell_text, header.cells if header else ()))
    orders = [order for order, hint in _HINTS.items() if hint.search(text)]
    return orders[0] if len(orders) == 1 else None


def _swapped_by_excel(cells: Sequence[Cell], example: str) -> Iterator[Remark]:
    """An Excel that expects the other order converts the dates that it can, and leaves the rest."""
    dates = [cell for cell in cells if isinstance(cell, date)]
    doubtful = next((day for day in dates if day.day != day.month), None)
    if doubtful and all(day.day <= 12 for day in dates):
        yield Remark(
            f'Excel left "{example}" as text, so it may have swapped the day and the month of '
            f"the other dates. Check that {doubtful:%Y-%m-%d} is right."
        )
