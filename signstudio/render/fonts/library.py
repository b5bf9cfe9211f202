"""Finds a font by its name, and a smaller one where that is too tall."""

from functools import cache, lru_cache

from signstudio.assets import asset_path
from signstudio.model.style import DEFAULT_FONT, FONTS
from signstudio.render.fonts.bdf import read_bdf
from signstudio.render.fonts.fallback import with_fallback
from signstudio.render.fonts.font import Font, FontError
from signstudio.render.fonts.sheet import read_height, read_sheet

# As Screen.fonts: BDF files or ready fonts, each with the name of the font that it replaces.
OwnFonts = tuple[tuple[str, bytes | Font], ...]

# What each font sizes down to. A serif stays a serif while one fits.
_NEXT_SMALLER = {
    "SS16": "SS7",
    "AR16": "SS7",
    "SF16": "SF10",
    "TM16": "SF10",
    "SF10": "SF7",
    "SF7": "SS5",
    "SS7": "SS5",
    "SMA": "SS5",
}


def font_named(name: str, own: OwnFonts = ()) -> Font:
    """As on a sign, an unknown name gives the default font."""
    if name not in FONTS:
        name = DEFAULT_FONT
    for replaced, data in own:
        if replaced == name:
            return _font_from(name, data)
    return _built_in(name)


def fitting_font(name: str, height: int, own: OwnFonts = ()) -> Font:
    """The named font, sized down until it fits the height; the smallest if none does."""
    font = font_named(name, own)
    while font.height > height and font.name in _NEXT_SMALLER:
        font = font_named(_NEXT_SMALLER[font.name], own)
    return font


def font_faults(own: OwnFonts) -> list[str]:
    """A sentence for each file that is damaged, and for which our own font stands in."""
    fonts = (_read_own(name, data) for name, data in own if isinstance(data, bytes))
    return [font for font in fonts if isinstance(font, str)]


def _font_from(name: str, data: bytes | Font) -> Font:
    font = data if isinstance(data, Font) else _read_own(name, data)
    # The file only dresses the preview, so its damage must not stop editing or sending.
    return _built_in(name) if isinstance(font, str) else font


@cache
def built_in_height(name: str) -> int:
    return read_height(_sheet(name), name)


@cache
def _built_in(name: str) -> Font:
    return read_sheet(_sheet(name), name)


def _sheet(name: str) -> str:
    return asset_path("fonts", f"{name}.txt").read_text("utf-8-sig")


@lru_cache(maxsize=4 * len(FONTS))
def _read_own(name: str, data: bytes) -> Font | str:
    """The font, or what is wrong with its file."""
    try:
        font = read_bdf(data, name)
    except FontError as error:
        return str(error)
    return with_fallback(font, fitting_font(name, font.height))
