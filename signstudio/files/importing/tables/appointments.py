"""A calendar as Outlook exports it to CSV, and Google Calendar takes it in."""

from typing import NamedTuple

from signstudio.files.importing.tables.columns import spelling
from signstudio.files.importing.tables.table import Row, cell_text

_PRIVATE = {"private": ("true", "yes"), "sensitivity": ("private", "confidential")}


class Appointments(NamedTuple):
    """Each row runs from its start to its end without a break, not at those hours of each day."""

    # By the column's place, what it says of a private appointment.
    private: dict[int, tuple[str, ...]]

    def is_private(self, row: Row) -> bool:
        return any(cell_text(row.cell(i)).casefold() in words for i, words in self.private.items())


def appointments_under(header: Row | None) -> Appointments | None:
    headings = [spelling(cell_text(cell)) for cell in (header.cells if header else ())]
    if "subject" not in headings or "alldayevent" not in headings:
        return None
    return Appointments({i: _PRIVATE[name] for i, name in enumerate(headings) if name in _PRIVATE})
