"""A number as Excel shows it: the formats of prices, percentages and ticket numbers."""

import re
from decimal import ROUND_HALF_UP, Decimal

# Quoted and escaped text, a currency, padding, a colour, the digits, and any other character.
_PART = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]|[_*].|\[[A-Za-z]\w*\]'
    r"|(?P<digits>[0#?][0#?,]*(?:\.[0#?]*)?|\.[0#?]+)|(?P<other>.)",
    re.DOTALL,
)
# Of fractions, exponents, text and "General".
_NOT_UNDERSTOOD = re.compile(r'[A-Za-z/@\["]')
_CONDITION = re.compile(r"\[[<>=]")
_MOST_DIGITS = 15


def as_shown(number: float, number_format: str) -> str | None:
    """None where the format is not one of these."""
    sections = _sections(number_format)
    if _CONDITION.search(number_format):
        return None
    place = 1 if number < 0 else 2 if number == 0 else 0
    parts = sections[place if place < len(sections) else 0]
    others = "".join(part["other"] or "" for part in parts)
    value = Decimal(f"{abs(number):.{_MOST_DIGITS}g}") * (100 if "%" in others else 1)
    patterns = [part["digits"] for part in parts if part["digits"]]
    if _NOT_UNDERSTOOD.search(others) or len(patterns) > 1 or not value < 10**_MOST_DIGITS:
        return None
    # A comma after the digits counts in thousands.
    if patterns and re.search(r",(\.|$)", patterns[0]):
        return None
    digits = _digits(value, patterns[0]) if patterns else ""
    text = "".join(digits if part["digits"] else _literal(part) for part in parts).strip()
    # A format may mark a loss by colour alone, which a live value does not have.
    has_minus = number < 0 and digits.strip("0.,") and _marks(parts) == _marks(sections[0])
    return (f"-{text}" if has_minus else text) or None


def _sections(number_format: str) -> list[list[re.Match[str]]]:
    """For numbers above zero, below it and at it."""
    sections: list[list[re.Match[str]]] = [[]]
    for part in _PART.finditer(number_format):
        if part["other"] == ";":
            sections.append([])
        else:
            sections[-1].append(part)
    # One for text may come early.
    return [parts for parts in sections if all(p["other"] != "@" for p in parts)] or sections


def _literal(part: re.Match[str]) -> str:
    return part["quoted"] or part["escaped"] or part["currency"] or part["other"] or ""


def _marks(parts: list[re.Match[str]]) -> str:
    return "".join("".join(map(_literal, parts)).split())


def _digits(value: Decimal, pattern: str) -> str:
    before, point, after = pattern.partition(".")
    places = min(len(after), _MOST_DIGITS - 3)
    rounded = value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)
    whole, _, fraction = f"{rounded:f}".partition(".")
    whole = whole.lstrip("0").zfill(before.count("0"))
    if "," in before:
        whole = re.sub(r"\B(?=(\d{3})+$)", ",", whole)
    fraction = fraction.rstrip("0").ljust(after.count("0"), "0")
    return whole + (point + fraction if fraction else "")
