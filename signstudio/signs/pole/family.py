"""The family of pole displays."""

from collections.abc import Callable, Mapping
from datetime import datetime

from signstudio.link.link import Link
from signstudio.model.project import Project
from signstudio.model.sign import ColorDepth, Sign
from signstudio.render.player import Player
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.cells.family import CellFamily
from signstudio.signs.cells.stock import Stock
from signstudio.signs.driver import Driver
from signstudio.signs.family import Show
from signstudio.signs.pole.capabilities import CAPABILITIES, SIZE, PoleHabits, screen_with
from signstudio.signs.pole.codec import CODE_PAGE
from signstudio.signs.pole.compiler import show_of
from signstudio.signs.pole.driver import PoleDriver
from signstudio.signs.pole.playback import PolePlayer
from signstudio.signs.pole.virtual import VirtualPole
from signstudio.signs.virtual import VirtualSign


class PoleFamily(CellFamily):
    key = "pole"
    title = "Pole display (two lines, as at a till)"
    sizes: tuple[tuple[int, int], ...] = (SIZE,)
    bauds: tuple[int, ...] = (600, 1200, 2400, 4800, 9600, 19200)
    habits = PoleHabits()

    def new_sign(self, sign: Sign) -> Sign:
        new = sign.as_new(self.key)
        return new.but(width=SIZE[0], height=SIZE[1], colors=ColorDepth.MONO, charset=CODE_PAGE)

    def capabilities(self, sign: Sign) -> Capabilities:
        return CAPABILITIES

    def screen(self, sign: Sign, project: Project | None = None) -> Screen:
        return screen_with(sign.charset)

    def loop(self, stock: Stock, plays: tuple[str, ...], since: datetime) -> Show:
        return show_of(stock, plays, since)

    def play(self, files: Mapping[str, bytes], screen: Screen, start: Readings) -> Player:
        return PolePlayer(files)

    def seconds_to_read(self, show: Show, screen: Screen) -> float:
        return PolePlayer(show.files).scroll_seconds

    def driver(self, link: Link, sign: Sign) -> Driver:
        return PoleDriver(link, sign)

    def virtual(self, sign: Sign, screen: Screen, clock: Callable[[], datetime]) -> VirtualSign:
        return VirtualPole(clock)
