"""What a marquee can show."""

from signstudio.model.effect import Effect
from signstudio.model.geometry import Rect
from signstudio.model.inline import Pause
from signstudio.model.message import Align, Area
from signstudio.model.sign import ColorDepth
from signstudio.render.screen import Screen
from signstudio.signs.blocks.playback import EFFECTS
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.cells.adapt_text import Say
from signstudio.signs.cells.cell import Stamp
from signstudio.signs.cells.fonts import PITCH, ROW_HEIGHT, SMALL, small_font
from signstudio.signs.cells.objects import TEXT_OBJECTS
from signstudio.signs.marquee.codec import MARQUEE

# Its width is set with two digits.
_MOST_COLUMNS = 99

CAPABILITIES = Capabilities(
    fonts=(SMALL,),
    colors=("red",),
    effects=(*EFFECTS.values(), Effect.FLASH, Effect.SCROLL_LEFT),
    objects=TEXT_OBJECTS | {Pause},
    styles=frozenset(("wide", "flash")),
    tabs=True,
    alignments=(Align.LEFT, Align.CENTER, Align.RIGHT),
    hold_step=int(MARQUEE.pause_seconds),
    holds_for_good=False,
    pitch=PITCH,
    clock_forms=tuple(stamp.clock for stamp in Stamp),
)


def screen_with(columns: int) -> Screen:
    width = min(columns, _MOST_COLUMNS) * PITCH
    return Screen(width, ROW_HEIGHT, ColorDepth.MONO, "ascii", ((SMALL, small_font()),))


class MarqueeHabits:
    def shares_screen(self, top: Area, bottom: Area) -> tuple[Rect, Rect] | None:
        return None

    def finish(self, area: Area, text: str, screen: Screen, say: Say) -> Area:
        return area.but(align=CAPABILITIES.alignments[area.align.column])
