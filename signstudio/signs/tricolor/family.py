"""The family of three-colour signs. They hold one message, so the PC keeps their schedule."""

from collections.abc import Callable
from datetime import datetime

from signstudio.link.link import Link
from signstudio.model.project import Project
from signstudio.model.sign import ColorDepth, Sign
from signstudio.render.screen import Screen
from signstudio.signs.blocks.family import FACTORY_BAUD, BlockFamily
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.cells.fonts import ROW_HEIGHT
from signstudio.signs.driver import Driver
from signstudio.signs.tricolor.capabilities import (
    CAPABILITIES,
    LARGE_PITCH,
    TricolorHabits,
    screen_with,
)
from signstudio.signs.tricolor.codec import TRICOLOR
from signstudio.signs.tricolor.driver import TricolorDriver
from signstudio.signs.tricolor.virtual import VirtualTricolor
from signstudio.signs.virtual import VirtualSign


class TricolorFamily(BlockFamily):
    key = "tricolor"
    title = "Three-colour sign (one or two lines)"
    sizes = tuple((columns * LARGE_PITCH, 2 * ROW_HEIGHT) for columns in (10, 8, 12, 16, 20))
    dialect = TRICOLOR
    habits = TricolorHabits()

    def new_sign(self, sign: Sign) -> Sign:
        width, height = self.sizes[0]
        new = sign.as_new(self.key)
        return new.but(width=width, height=height, colors=ColorDepth.TRICOLOR, baud=FACTORY_BAUD)

    def capabilities(self, sign: Sign) -> Capabilities:
        return CAPABILITIES

    def screen(self, sign: Sign, project: Project | None = None) -> Screen:
        return screen_with(max(sign.width // LARGE_PITCH, 1))

    def driver(self, link: Link, sign: Sign) -> Driver:
        return TricolorDriver(link, sign)

    def virtual(self, sign: Sign, screen: Screen, clock: Callable[[], datetime]) -> VirtualSign:
        return VirtualTricolor(sign, screen, clock)
