"""The rectangle of ^P, in both directions."""

import re

from signstudio.model.geometry import ExpressionError, Rect, evaluate
from signstudio.model.message import Align
from signstudio.signs.mcs.message.arguments import parts_of
from signstudio.signs.mcs.message.codes import ALIGNMENTS, BadArgumentError

_UNDOCUMENTED = re.compile(r"(^|[-+*/(])-|[0-9]{5}")
_LONGEST_REPEATED = 100


def read_rectangle(argument: str, origin: Align) -> tuple[Rect, Align | None]:
    """The rectangle as measured from the top left, and its alignment if it states one."""
    parts = parts_of(argument, 4, 5)
    x, y, width, height = map(_read_value, parts[:4])
    x = _from_start(x, width, ("start", "middle", "end")[origin.column])
    y = _from_start(y, height, ("start", "middle", "end")[origin.row])
    try:
        return Rect(x, y, width, height), ALIGNMENTS[parts[4]] if parts[4:] else None
    except ExpressionError as error:
        raise BadArgumentError(argument) from error


def _read_value(text: str) -> int | str:
    return int(text) if re.fullmatch("-?[0-9]{1,9}", text) else text


def _from_start(distance: int | str, length: int | str, measured_from: str) -> int | str:
    if measured_from == "start":
        return distance
    room = f"#-{_bracketed(length)}"
    base, sign = (room, "-") if measured_from == "end" else (f"({room})/2", "+")
    return base if distance == 0 else f"{base}{sign}{_bracketed(distance)}"


def _bracketed(value: int | str) -> str:
    return str(value) if re.fullmatch("[0-9]+|#", str(value)) else f"({value})"


def spell_rectangle(rect: Rect, align: Align, size: tuple[int, int] | None) -> str:
    """Cut to a sign of this size, if one is given."""
    x, y, width, height = (
        "".join(str(value).split()) for value in (rect.x, rect.y, rect.width, rect.height)
    )
    if size:
        (x, width), (y, height) = _cut(x, width, size[0]), _cut(y, height, size[1])
    return f"${x},{y},{width},{height},{ALIGNMENTS.spell(align)}$"


def _cut(start: str, length: str, whole: int) -> tuple[str, str]:
    """Arithmetic is kept where it can be, since a playlist's window gives # another value."""
    first = evaluate(start, whole)
    end = first + evaluate(length, whole)
    if first >= 0 and not _UNDOCUMENTED.search(f"{start}+{length}"):
        if end <= whole:
            return start, length
        if "#" in length and len(start) <= _LONGEST_REPEATED:
            return start, f"#-{_bracketed(start)}"
    return str(max(first, 0)), str(min(end, whole) - max(first, 0))
