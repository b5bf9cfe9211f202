"""Cuts a script into words, marks and comments."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

_LINE_END = re.compile(r"\r\n|\r|\n")
_TOKEN = re.compile(r"//.*|/\*|[{},=()]|(?:[^\s{},=()/]|/(?![/*]))+")
MARKS = frozenset("{},=()")


class Kind(StrEnum):
    COMMENT = "comment"
    KEYWORD = "keyword"
    LABEL = "label"
    WINDOW = "window"
    FILE = "file"
    # A number, date, time or colour.
    VALUE = "value"
    MARK = "mark"
    # Not understood.
    UNKNOWN = "unknown"


@dataclass
class Token:
    """Text on one line. Lines and columns count from 1."""

    text: str
    line: int
    column: int
    kind: Kind = Kind.UNKNOWN

    @property
    def end(self) -> int:
        return self.column + len(self.text)


class Scanner:
    def __init__(self) -> None:
        # The start of a /* comment that has not ended yet.
        self.open_comment: Token | None = None

    def lines(self, text: str) -> Iterator[list[Token]]:
        for number, line in enumerate(_LINE_END.split(text), 1):
            yield list(self._tokens(line, number))

    def _tokens(self, line: str, number: int) -> Iterator[Token]:
        position = 0
        if self.open_comment and line:
            token = self._block_comment(line, number, 0, 0)
            position = token.end - 1
            yield token
        while match := _TOKEN.search(line, position):
            text = match[0]
            if text == "/*":
                token = self._block_comment(line, number, match.start(), match.end())
            else:
                plain = Kind.MARK if text in MARKS else Kind.UNKNOWN
                kind = Kind.COMMENT if text.startswith("//") else plain
                token = Token(text, number, match.start() + 1, kind)
            position = token.end - 1
            yield token

    def _block_comment(self, line: str, number: int, start: int, body: int) -> Token:
        end = line.find("*/", body)
        token = Token(line[start : None if end < 0 else end + 2], number, start + 1, Kind.COMMENT)
        self.open_comment = (self.open_comment or token) if end < 0 else None
        return token
