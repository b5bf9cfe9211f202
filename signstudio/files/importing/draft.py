"""What an importer understood of a file, before anything is changed."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import tzinfo
from typing import Literal

from signstudio.files.importing.notice import Notice
from signstudio.files.importing.tables.columns import Column
from signstudio.files.importing.tables.dates import DateOrder
from signstudio.files.importing.tables.table import Table
from signstudio.model.project import Project


@dataclass(frozen=True)
class Choices:
    """The user's answers. Whatever is None is worked out from the file."""

    encoding: str | None = None
    sheet: str | None = None
    # Numbered as the spreadsheet shows it; 0 if there are no headings.
    header_row: int | None = None
    # What each column holds, by its place from 0.
    columns: Mapping[int, Column] | None = None
    date_order: DateOrder | None = None
    # The sign's time zone; else this PC's.
    zone: tzinfo | None = None


@dataclass(frozen=True)
class Remark:
    text: str
    # The spreadsheet's row, or the line of a calendar or script, from 1.
    row: int | None = None
    # The row, or with no row the whole file, cannot be imported as it is.
    blocks: bool = False
    # The field of Choices that settles it.
    choice: Literal["encoding", "sheet", "columns", "date_order"] | None = None
    # Set where it is about a file that the imported one names.
    file: str | None = None
    # For an encoding: the code pages that fit, the likeliest first, each with words it gives.
    samples: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Reading:
    """How a spreadsheet was read, for the user to check and change."""

    table: Table
    sheets: tuple[str, ...]
    header_row: int
    columns: Mapping[int, Column]
    # None if no date depends on it, or if the user must be asked.
    date_order: DateOrder | None = None
    # What each row gave, by its number.
    notices: Mapping[int, Notice] = field(default_factory=dict)


@dataclass(frozen=True)
class Draft:
    # The file's name, by which a later import of it is recognised.
    file: str
    # From a spreadsheet or a calendar.
    notices: tuple[Notice, ...] = ()
    # From a sign's file or a picture. Its ids follow from the file names.
    content: Project = field(default_factory=Project)
    remarks: tuple[Remark, ...] = ()
    reading: Reading | None = None
    # As in Origin.
    folder: str = ""

    @property
    def blocked(self) -> bool:
        """Nothing can be imported until a question is answered."""
        return any(remark.blocks and remark.row is None for remark in self.remarks)

    @property
    def bad_rows(self) -> list[int]:
        """The rows that importing would leave out."""
        return sorted({r.row for r in self.remarks if r.blocks and r.row is not None})


def key_of(text: str) -> str:
    """A short, stable stand-in for a text, shaped like an id."""
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]
