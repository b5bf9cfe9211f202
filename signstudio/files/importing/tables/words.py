"""What the readers of dates, times and days share."""

import re
import unicodedata
from collections.abc import Sequence

from signstudio.files.importing.tables.table import Cell, CellError, cell_text

# Not the calendar module's names, which follow the locale.
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july"),
    *("august", "september", "october", "november", "december"),
)
MAX_VALUE_LENGTH = 200


def plain(cell: Cell) -> str:
    """Lower case, single ordinary spaces and ordinary hyphens."""
    text = cell_text(cell)
    if len(text) > MAX_VALUE_LENGTH:
        raise CellError("is too long.")
    if not text.isascii():
        text = re.sub("[\u200b-\u200f\ufeff]", "", unicodedata.normalize("NFKC", text))
        text = re.sub("[\u2010-\u2015\u2212]", "-", text)
    return " ".join(text.casefold().split())


def completed(word: str, names: Sequence[str]) -> int | None:
    """The index of the only name that starts with this word."""
    matches = [index for index, name in enumerate(names) if name.startswith(word)]
    return matches[0] if len(matches) == 1 else None
