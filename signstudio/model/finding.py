"""A problem found in content, and where it is."""

from enum import StrEnum

from signstudio.model.value import Value


class Severity(StrEnum):
    # The sign will show something other than what was written.
    WARNING = "warning"
    # It cannot be sent until this is put right.
    ERROR = "error"


class Problem(StrEnum):
    """The kind of a finding, from which the window picks the fixes that it offers."""

    OVERFLOW = "overflow"
    CLIPPED = "clipped"
    FONT_TOO_TALL = "font-too-tall"
    MISSING_CHARACTER = "missing-character"
    ADAPTED = "adapted"
    BAD_CODE = "bad-code"
    MISSING_FILE = "missing-file"
    BAD_PICTURE = "bad-picture"
    BAD_FONT = "bad-font"
    INCLUDE_LOOP = "include-loop"
    EMPTY = "empty"
    NEVER_ENDS = "never-ends"
    TOO_LARGE = "too-large"
    SCRIPT = "script"
    CLIP_TOO_SHORT = "clip-too-short"
    BLANK_SIGN = "blank-sign"
    PARTIAL_SCHEDULE = "partial-schedule"


class Spot(Value, frozen=True):
    """Characters in a message, counted from 0."""

    page: int = 0
    area: int = 0
    start: int = 0
    end: int = 0


class Finding(Value, frozen=True):
    problem: Problem
    # One or two sentences in the user's words.
    text: str
    severity: Severity = Severity.WARNING
    # The id of the message, playlist or rule that it is about.
    subject: str | None = None
    spot: Spot | None = None
    # In a sign's file: the byte of a message (from 0), or the line and column of a script (from 1).
    file: str | None = None
    offset: int | None = None
    line: int | None = None
    column: int | None = None
