"""CSV, with whichever separator the user's Excel favours."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice

from signstudio.files.disk import FileError
from signstudio.files.importing.tables.columns import find_headings
from signstudio.files.importing.tables.table import MAX_COLUMNS, Broken, Cell, Table, collect_rows
from signstudio.model import limits
from signstudio.model.limits import size_in_words

_SEPARATORS = ",;\t|"
_SEPARATOR_LINE = re.compile(r'"?sep=([^"\n])"?[,;\t ]*\n', re.IGNORECASE)
_SAMPLE_LENGTH, _SAMPLE_ROWS = 64 * 1024, 500
# Excel would take such a cell for a formula or an error. An apostrophe keeps it text.
_FORMULA_LIKE = re.compile(r"'*(?:[=+\-@]|#[A-Z])")
_EXCEL_ERRORS = frozenset(("#REF!", "#N/A", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#SPILL!"))


class _QuoteError(FileError):
    pass


def guarded(text: str) -> str:
    return f"'{text}" if _FORMULA_LIKE.match(text) else text


def read_csv(text: str, name: str) -> Table:
    """`text` has \\n line ends."""
    # Old programs end a file with Ctrl+Z.
    text = text.removesuffix("\x1a")
    if declared := _SEPARATOR_LINE.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda one: _fit(text[:_SAMPLE_LENGTH], one))
    try:
        rows = collect_rows(_lines(text, separator, name), name)
    except _QuoteError:
        # Someone who lines columns up by hand leaves spaces after closing quotes.
        text = re.sub(rf'" +(?={re.escape(separator)}|$)', '"', text, flags=re.MULTILINE)
        rows = collect_rows(_lines(text, separator, name), name)
    return Table(rows, separator=separator)


def _reader(text: str, separator: str, *, strict: bool) -> Iterator[list[str]]:
    stream = io.StringIO(text)
    return csv.reader(stream, delimiter=separator, skipinitialspace=separator != " ", strict=strict)


def _fit(sample: str, separator: str) -> tuple[int, int, int]:
    """More known headings are better, then fewer rows that run past them, then more columns."""
    lines: list[list[str]] = []
    with suppress(csv.Error):
        lines.extend(islice(_reader(sample, separator, strict=False), _SAMPLE_ROWS))
    headings = find_headings(collect_rows(enumerate(lines, 1), ""))
    if not headings:
        return 0, 0, sum(map(len, lines))
    width = len(lines[headings.row - 1])
    return len(headings.columns), -sum(len(line) > width for line in lines[headings.row :]), width


def _lines(text: str, separator: str, name: str) -> Iterator[tuple[int, Sequence[Cell]]]:
    row = 1
    is_plain = "'" not in text and "#" not in text
    try:
        for line in _reader(text, separator, strict=True):
            yield row, line if is_plain else list(map(_cell, line[:MAX_COLUMNS]))
            row += 1
    except csv.Error as error:
        if "field limit" in str(error):
            limit = size_in_words(limits.MAX_TEXT_BYTES)
            raise FileError(
                f"{name}, row {row}: a cell is longer than the limit of {limit}, "
                'or a quotation mark (") is never closed.'
            ) from error
        raise _QuoteError(
            f'{name}, row {row}: a quotation mark (") is not closed where its cell ends. '
            "Put the whole cell in quotation marks, and double those inside it."
        ) from error


def _cell(text: str) -> Cell:
    if text in _EXCEL_ERRORS:
        return Broken(text)
    return text[1:] if text.startswith("'") and _FORMULA_LIKE.match(text) else text
