"""The rectangle of ^P, in both directions."""

import re

from signstudio.model.geometry import ExpressionError, Rect
from signstudio.model.message import Align
from signstudio.signs.mcs.message.arguments import parts_of
from signstudio.signs.mcs.message.codes import ALIGNMENTS, BadArgumentError

_UNDOCUMENTED = re.compile(r"(^|[-+*/(])-|[0-9]{5}")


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
    """Arithmetic is kept, unless it reaches off a sign of this size or a sign may not read it."""
    values = ["".join(str(value).split()) for value in (rect.x, rect.y, rect.width, rect.height)]
    if size and (rect.on(*size) != rect.uncut(*size) or any(map(_UNDOCUMENTED.search, values))):
        values = [str(value) for value in rect.on(*size)]
    return f"${','.join(values)},{ALIGNMENTS.spell(align)}$"
