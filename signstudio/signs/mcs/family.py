"""The family of signs that speak MCS 3."""

from collections.abc import Callable, Mapping
from datetime import datetime
from typing import TYPE_CHECKING

from signstudio.link.link import Link
from signstudio.model.message import Page
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.render.player import Player
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen, screen_of
from signstudio.signs.family import Show
from signstudio.signs.mcs.capabilities import capabilities
from signstudio.signs.virtual import VirtualSign

if TYPE_CHECKING:
    from signstudio.signs.driver import Driver


class McsFamily:
    key = "mcs"
    title = "MCS LED sign"
    sizes: tuple[tuple[int, int], ...] = (
        (128, 32),
        (128, 16),
        (96, 16),
        (80, 8),
        (192, 32),
        (256, 64),
    )
    bauds: tuple[int, ...] = (1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200)

    capabilities = staticmethod(capabilities)
    screen = staticmethod(screen_of)

    def new_sign(self, sign: Sign) -> Sign:
        return sign.as_new(self.key)

    def adapt(
        self, pages: tuple[Page, ...], sign: Sign, readings: Readings | None = None
    ) -> tuple[Page, ...]:
        return pages

    def preview(
        self, show: Show, project: Project, sign: Sign, start: Readings, id: str | None = None
    ) -> Player:
        return self.play(show.files, self.screen(sign, project), start)

    # The window paints without any of the rest, so it does not wait for them to load.

    def play(self, files: Mapping[str, bytes], screen: Screen, start: Readings) -> Player:
        from signstudio.signs.mcs.playback import play

        return play(files, screen, start)

    def compile(self, project: Project, sign: Sign, now: datetime) -> Show:
        from signstudio.signs.mcs.compiler import compile_show

        return compile_show(project, sign, now)

    def compile_one(self, project: Project, sign: Sign, id: str, now: datetime) -> Show:
        from signstudio.signs.mcs.compiler import compile_one

        return compile_one(project, sign, id, now)

    def driver(self, link: Link, sign: Sign) -> "Driver":
        from signstudio.signs.mcs.driver import McsDriver

        return McsDriver(link, sign)

    def virtual(self, sign: Sign, screen: Screen, clock: Callable[[], datetime]) -> VirtualSign:
        from signstudio.signs.mcs.virtual import VirtualMcsSign

        return VirtualMcsSign(sign, screen, clock)
