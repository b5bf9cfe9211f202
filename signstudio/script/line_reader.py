"""Takes the words of one line in turn, noting what kind each turned out to be."""

import re
from collections.abc import Callable
from typing import TypeVar

from signstudio.script.tokens import Kind, Token

Item = TypeVar("Item")


class LineError(Exception):
    def __init__(self, text: str, column: int) -> None:
        super().__init__(text)
        self.column = column


class LineReader:
    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = tokens
        self._next = 0

    def peek(self) -> str:
        """The next word in lower case; empty at the end of the line."""
        return self._tokens[self._next].text.lower() if self._next < len(self._tokens) else ""

    def accept(self, word: str) -> bool:
        if self.peek() != word:
            return False
        token = self._tokens[self._next]
        if token.kind is not Kind.MARK:
            token.kind = Kind.KEYWORD
        self._next += 1
        return True

    def expect(self, word: str) -> None:
        if not self.accept(word):
            raise self.expected(f'"{word}"')

    def take(self, kind: Kind, what: str, read: Callable[[str], Item | None]) -> Item:
        """The next word as `read` makes it out; None from it means that it is not `what`."""
        if self.peek() and (token := self._tokens[self._next]).kind is not Kind.MARK:
            item = read(token.text)
            if item is not None:
                token.kind = kind
                self._next += 1
                return item
        raise self.expected(what)

    def word(self, kind: Kind, what: str, pattern: str = r".+") -> str:
        return self.take(kind, what, lambda text: text if re.fullmatch(pattern, text) else None)

    def words(self, kind: Kind, what: str, pattern: str = r".+") -> tuple[str, ...]:
        words = [self.word(kind, what, pattern)]
        while self.accept(","):
            words.append(self.word(kind, what, pattern))
        return tuple(words)

    def number(self, what: str = "a whole number", signed: bool = False) -> int:
        return int(self.word(Kind.VALUE, what, "-?[0-9]{1,9}" if signed else "[0-9]{1,9}"))

    def finish(self) -> None:
        if self.peek():
            raise self.expected("the end of the line")

    def expected(self, what: str) -> LineError:
        if not self.peek():
            return LineError(f"Expected {what} before the end of the line.", self._tokens[-1].end)
        token = self._tokens[self._next]
        return LineError(f'Expected {what}, not "{token.text[:40]}".', token.column)

    def refuse_last(self, text: str) -> LineError:
        return LineError(text, self._tokens[self._next - 1].column)
