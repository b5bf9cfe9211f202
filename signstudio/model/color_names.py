"""Colours as a sign's files spell them: #FF8000, rgb(255, 128, 0) or a standard name."""

import re

# The protocol's Appendix A is the CSS list, so its "green" is half as bright as the sign's own.
_ONLY_IN_APPENDIX = {
    "cream": "#FFFBF0",
    "moneygreen": "#C0DCC0",
    "medgray": "#A0A0A4",
    "mediumorchild": "#BA55D3",
    "olivedrad": "#6B8E23",
}
_ONLY_IN_CSS = re.compile(r".*grey|rebeccapurple")

_HEX = re.compile(r"#[0-9a-f]{6}")
_DECIMAL = re.compile(r"rgb\s*\(\s*([0-9]{1,3})\s*,\s*([0-9]{1,3})\s*,\s*([0-9]{1,3})\s*\)")


def parse_color(text: str) -> str | None:
    """The colour as #RRGGBB, or None if a sign would not know it."""
    spelling = text.strip().lower()
    if _HEX.fullmatch(spelling):
        return spelling.upper()
    if decimal := _DECIMAL.fullmatch(spelling):
        channels = tuple(map(int, decimal.groups()))
        return _as_hex(channels) if max(channels) <= 255 else None
    return _ONLY_IN_APPENDIX.get(spelling) or _css_color(spelling)


def _css_color(name: str) -> str | None:
    from PIL import ImageColor

    if name not in ImageColor.colormap or _ONLY_IN_CSS.fullmatch(name):
        return None
    return _as_hex(ImageColor.getrgb(name))


def _as_hex(channels: tuple[int, ...]) -> str:
    return "#" + bytes(channels).hex().upper()
