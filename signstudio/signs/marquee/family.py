"""The family of one-line scrolling marquees."""

from collections.abc import Callable
from datetime import datetime

from signstudio.link.link import Link
from signstudio.model.project import Project
from signstudio.model.sign import ColorDepth, Sign
from signstudio.render.screen import Screen
from signstudio.signs.blocks.family import FACTORY_BAUD, BlockFamily
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.cells.fonts import PITCH, ROW_HEIGHT
from signstudio.signs.cells.stock import Stock
from signstudio.signs.driver import Driver
from signstudio.signs.family import Show
from signstudio.signs.marquee.capabilities import CAPABILITIES, MarqueeHabits, screen_with
from signstudio.signs.marquee.codec import MARQUEE
from signstudio.signs.marquee.compiler import with_events
from signstudio.signs.marquee.driver import MarqueeDriver
from signstudio.signs.marquee.virtual import VirtualMarquee
from signstudio.signs.virtual import VirtualSign


class MarqueeFamily(BlockFamily):
    key = "marquee"
    title = "Scrolling marquee (one line)"
    sizes = tuple((columns * PITCH, ROW_HEIGHT) for columns in (20, 10, 16, 24, 32, 40))
    dialect = MARQUEE
    habits = MarqueeHabits()

    def new_sign(self, sign: Sign) -> Sign:
        width, height = self.sizes[0]
        new = sign.as_new(self.key)
        return new.but(width=width, height=height, colors=ColorDepth.MONO, baud=FACTORY_BAUD)

    def capabilities(self, sign: Sign) -> Capabilities:
        return CAPABILITIES

    def screen(self, sign: Sign, project: Project | None = None) -> Screen:
        return screen_with(sign.width // PITCH)

    def schedule(self, stock: Stock) -> Show:
        return with_events(stock) or super().schedule(stock)

    def driver(self, link: Link, sign: Sign) -> Driver:
        return MarqueeDriver(link, sign)

    def virtual(self, sign: Sign, screen: Screen, clock: Callable[[], datetime]) -> VirtualSign:
        return VirtualMarquee(sign, screen, clock)
