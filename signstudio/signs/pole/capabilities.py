"""What a pole display can show."""

from signstudio.model.effect import Effect
from signstudio.model.geometry import Rect
from signstudio.model.message import Align, Area
from signstudio.model.sign import Charset, ColorDepth
from signstudio.render.screen import Screen
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.cells.adapt import ROWS, on_a_row
from signstudio.signs.cells.adapt_text import Say
from signstudio.signs.cells.fonts import PITCH, ROW_HEIGHT, SMALL, small_font
from signstudio.signs.cells.objects import TEXT_OBJECTS
from signstudio.signs.pole.codec import CODE_PAGE, COLUMNS, LONGEST_SCROLL
from signstudio.signs.pole.playback import GLOW

SIZE = COLUMNS * PITCH, 2 * ROW_HEIGHT

CAPABILITIES = Capabilities(
    fonts=(SMALL,),
    colors=(GLOW,),
    effects=(Effect.HOLD, Effect.SCROLL_LEFT),
    objects=TEXT_OBJECTS,
    styles=frozenset(),
    tabs=True,
    alignments=tuple(align for align in Align if align.row != 1),
    pitch=PITCH,
    own_clock=False,
    addressed=False,
)


def screen_with(charset: Charset) -> Screen:
    """Full colour, only so that it can be drawn in its own."""
    known: Charset = charset if charset == CODE_PAGE else "ascii"
    return Screen(*SIZE, ColorDepth.RGB, known, ((SMALL, small_font()),))


class PoleHabits:
    def shares_screen(self, top: Area, bottom: Area) -> tuple[Rect, Rect] | None:
        if not bottom.effect.scrolls_left:
            return ROWS
        return None if top.effect.scrolls_left else (ROWS[1], ROWS[0])

    def finish(self, area: Area, text: str, screen: Screen, say: Say) -> Area:
        if not area.effect.scrolls_left:
            return on_a_row(area)
        if len(text) > LONGEST_SCROLL:
            say(f"This sign scrolls at most {LONGEST_SCROLL} characters: it will show this still.")
            return on_a_row(area.but(effect=Effect.HOLD))
        if area.align.row == 2 and area.place not in ROWS:
            say("This sign scrolls only its top line, so this will be there.")
        return area.but(align=list(Align)[area.align.column])
