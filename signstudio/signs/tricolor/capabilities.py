"""What a tricolor can show."""

from signstudio.model.content import restyled
from signstudio.model.effect import Effect
from signstudio.model.geometry import WHOLE_SIGN, Rect
from signstudio.model.inline import Content, DoubleLine, Pause
from signstudio.model.message import Area
from signstudio.model.sign import ColorDepth
from signstudio.render.screen import Screen
from signstudio.signs.blocks.playback import EFFECTS
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.cells.adapt import ROWS, effect_name, on_a_row
from signstudio.signs.cells.adapt_text import Say
from signstudio.signs.cells.cell import Stamp
from signstudio.signs.cells.fonts import LARGE, PITCH, ROW_HEIGHT, SMALL, large_font, small_font
from signstudio.signs.cells.objects import TEXT_OBJECTS

LARGE_PITCH = 2 * PITCH
_LARGE_ONLY = (Effect.ROLL_RIGHT, Effect.SHUTTER_1)

CAPABILITIES = Capabilities(
    fonts=(SMALL, LARGE),
    colors=("red", "green", "yellow"),
    effects=(*EFFECTS.values(), Effect.FLASH, Effect.SCROLL_LEFT),
    objects=TEXT_OBJECTS | {Pause, DoubleLine},
    styles=frozenset(("flash",)),
    tabs=True,
    pitch=PITCH,
    clock_forms=tuple(stamp.clock for stamp in Stamp),
)


def screen_with(large_columns: int) -> Screen:
    fonts = (SMALL, small_font()), (LARGE, large_font())
    return Screen(large_columns * LARGE_PITCH, 2 * ROW_HEIGHT, ColorDepth.TRICOLOR, "ascii", fonts)


class TricolorHabits:
    def shares_screen(self, top: Area, bottom: Area) -> tuple[Rect, Rect] | None:
        return None if top.effect.scrolls_left or bottom.effect.scrolls_left else ROWS

    def finish(self, area: Area, text: str, screen: Screen, say: Say) -> Area:
        """An area is all large or all small, but for two-line blocks in a scroll."""
        fonts = {item.style.font for item in area.content if not isinstance(item, DoubleLine)}
        if area.place == WHOLE_SIGN and (LARGE in fonts or _fills_the_height(area, text, screen)):
            if len(fonts) > 1:
                say("This sign cannot mix large and small text here: it will all be large.")
            return area.but(content=_in_font(area.content, LARGE))
        if LARGE in fonts:
            say("This sign has room for two lines only in small text, so this will be small.")
        if area.effect in _LARGE_ONLY:
            other = Effect.ROLL_FROM_CENTER
            say(
                f"This sign has no {effect_name(area.effect)} effect for small text: "
                f"it will use {effect_name(other)}."
            )
            area = area.but(effect=other)
        return on_a_row(area.but(content=_in_font(area.content, SMALL)))


def _fills_the_height(area: Area, text: str, screen: Screen) -> bool:
    """Only large text can stand in the middle, so one line there is large while it fits."""
    if area.effect.scrolls_left:
        return area.align.row == 1 or any(isinstance(item, DoubleLine) for item in area.content)
    return area.align.row == 1 and text.isprintable() and len(text) * LARGE_PITCH <= screen.width


def _in_font(content: Content, font: str) -> Content:
    small = restyled(content, lambda style: style.but(font=SMALL))
    return tuple(
        item if isinstance(item, DoubleLine) else item.but(style=item.style.but(font=font))
        for item in small
    )
