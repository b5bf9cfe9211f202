"""Rectangles on a sign, in dots or as arithmetic over the sign's size."""

import re
from functools import lru_cache
from typing import NamedTuple

from signstudio.errors import SignStudioError
from signstudio.model.value import Value

_MAX_EXPRESSION_LENGTH = 200


class ExpressionError(SignStudioError, ValueError):
    """A rectangle's value is not arithmetic over whole numbers and #."""


class Box(NamedTuple):
    """A rectangle in dots."""

    x: int
    y: int
    width: int
    height: int

    @property
    def right(self) -> int:
        return self.x + self.width

    @property
    def bottom(self) -> int:
        return self.y + self.height

    @property
    def slices(self) -> tuple[slice, slice]:
        """Indexes the box in a frame."""
        return slice(self.y, self.bottom), slice(self.x, self.right)

    def contains(self, x: float, y: float) -> bool:
        return self.x <= x < self.right and self.y <= y < self.bottom

    def cut_to(self, width: int, height: int) -> "Box":
        """The part that lies on a sign of this size; it may be empty."""
        x, y = min(max(self.x, 0), width), min(max(self.y, 0), height)
        return Box(x, y, max(min(self.right, width) - x, 0), max(min(self.bottom, height) - y, 0))


class Rect(Value, frozen=True):
    """Each value is a number of dots, or arithmetic in which # is the sign's width or height."""

    x: int | str = 0
    y: int | str = 0
    width: int | str = "#"
    height: int | str = "#"

    def __post_init__(self) -> None:
        for value in (self.x, self.y, self.width, self.height):
            evaluate(value, 1)

    def uncut(self, width: int, height: int) -> Box:
        return Box(
            evaluate(self.x, width),
            evaluate(self.y, height),
            evaluate(self.width, width),
            evaluate(self.height, height),
        )

    def on(self, width: int, height: int) -> Box:
        """Where it is on a sign of this size, cut to the sign."""
        return self.uncut(width, height).cut_to(width, height)


def rect_for(box: Box, width: int, height: int) -> Rect:
    """A box that spans a sign of this size goes on doing so on a sign of another."""
    across, down = box.width == width, box.height == height
    return Rect(box.x, box.y, "#" if across else box.width, "#" if down else box.height)


@lru_cache(maxsize=1024)
def evaluate(value: int | str, whole: int) -> int:
    """Works out + - * / and brackets. Division drops the remainder; by zero it gives zero."""
    if isinstance(value, int):
        return value
    problem = ExpressionError(f'"{value[:40]}" is not a sum of whole numbers and #.')
    if len(value) > _MAX_EXPRESSION_LENGTH:
        raise problem
    tokens = re.findall(r"[0-9]+|\S", value)[::-1]

    def take(*choices: str) -> str | None:
        return tokens.pop() if tokens and tokens[-1] in choices else None

    def operand() -> int:
        if take("#"):
            return whole
        if take("-"):
            return -operand()
        if take("("):
            inner = total()
            if take(")"):
                return inner
        elif tokens and tokens[-1].isascii() and tokens[-1].isdigit():
            return int(tokens.pop())
        raise problem

    def product() -> int:
        result = operand()
        while operator := take("*", "/"):
            other = operand()
            result = result * other if operator == "*" else (result // other if other else 0)
        return result

    def total() -> int:
        result = product()
        while operator := take("+", "-"):
            result += product() if operator == "+" else -product()
        return result

    answer = total()
    if tokens:
        raise problem
    return answer


WHOLE_SIGN = Rect()
