"""A few words as a message that is as large as the sign allows."""

from functools import lru_cache

from signstudio.model.effect import Effect
from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.sign import Sign
from signstudio.model.style import DEFAULT_FONT, Style
from signstudio.render.fitting import Fitter
from signstudio.render.fonts.library import font_named
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.cells.stock import ANY_TIME
from signstudio.signs.families import family_of


def urgent_message(text: str, sign: Sign) -> Message:
    family = family_of(sign)
    can = family.capabilities(sign)
    moving = Effect.SCROLL_LEFT if Effect.SCROLL_LEFT in can.effects else Effect.HOLD
    return Message("urgent", text, (_page(text, family.screen(sign), can.fonts, moving),))


@lru_cache(maxsize=16)
def _page(text: str, screen: Screen, fonts: tuple[str, ...], moving: Effect) -> Page:
    """Still, with no word broken, if it fits in a font that reads from afar; else scrolling."""

    def page(words: str, font: str, effect: Effect = Effect.HOLD) -> Page:
        return Page((Area((Run(words, style=Style(font=font)),), effect=effect),))

    def height(font: str) -> int:
        return font_named(font, screen.fonts).height

    def fits(words: str, font: str, room: Screen) -> bool:
        return Fitter(room, Readings(ANY_TIME), lambda _: None).fits(page(words, font), 0)

    largest_first = sorted(fonts or (DEFAULT_FONT,), key=height, reverse=True)
    readable = min(height(DEFAULT_FONT), height(largest_first[0]))
    for font in largest_first:
        line = screen.resized(screen.width, height(font))
        whole_words = all(fits(word, font, line) for word in text.split())
        if height(font) >= readable and whole_words and fits(text, font, screen):
            return page(text, font)
    return page(text, largest_first[0], moving)
