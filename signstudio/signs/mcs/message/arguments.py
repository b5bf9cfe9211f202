"""The pieces that several codes' arguments are made of."""

import re

from signstudio.model.inline import Wait
from signstudio.signs.mcs.message.codes import FOR_EVER, BadArgumentError


def parts_of(argument: str, *counts: int) -> list[str]:
    """The values of `$a, b, c$`, of which there must be one of `counts`, if any are given."""
    parts = [part.strip() for part in argument[1:-1].split(",")]
    if not argument.startswith("$") or (counts and len(parts) not in counts):
        raise BadArgumentError(argument)
    return parts


def read_number(text: str, lowest: int = -(2**63), highest: int = 2**63 - 1) -> int:
    if re.fullmatch(r"[+-]?[0-9]{1,19}", text) and lowest <= int(text) <= highest:
        return int(text)
    raise BadArgumentError(text)


def read_wait(argument: str) -> Wait:
    if not re.fullmatch("[0-9A-Fa-f]{2}", argument):
        raise BadArgumentError(argument)
    return None if argument.upper() == FOR_EVER else int(argument, 16)


def spell_wait(seconds: Wait) -> str:
    return FOR_EVER if seconds is None else f"{seconds:02X}"
