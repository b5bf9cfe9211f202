"""What the readers of dates, times and days share."""

import re
import unicodedata
from collections.abc import Sequence

from signstudio.files.importing.tables.table import Cell, CellError, cell_text
from signstudio.model.date_names import MONTH_NAMES, WEEKDAY_NAMES

WEEKDAYS = tuple(map(str.lower, WEEKDAY_NAMES))
MONTHS = tuple(map(str.lower, MONTH_NAMES))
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
