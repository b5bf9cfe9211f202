"""The family of signs that speak MCS 2.0."""

from collections.abc import Callable, Mapping
from datetime import datetime

from signstudio.link.link import Link
from signstudio.model.message import Page
from signstudio.model.project import Project
from signstudio.model.sign import ColorDepth, Sign
from signstudio.render.player import Player
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.cells.following import Following
from signstudio.signs.cells.stock import ANY_TIME
from signstudio.signs.driver import Driver
from signstudio.signs.family import Show
from signstudio.signs.mcs.family import McsFamily
from signstudio.signs.mcs2 import adapt, playback
from signstudio.signs.mcs2.capabilities import capabilities
from signstudio.signs.mcs2.compiler import Compiler
from signstudio.signs.mcs2.order import ORDER
from signstudio.signs.virtual import VirtualSign


class Mcs2Family(McsFamily):
    key = "mcs2"
    title = "MCS LED sign, revision 2.0"

    capabilities = staticmethod(capabilities)
    play = staticmethod(playback.play)

    def new_sign(self, sign: Sign) -> Sign:
        return sign.as_new(self.key).but(colors=ColorDepth.TRICOLOR)

    def adapt(
        self, pages: tuple[Page, ...], sign: Sign, readings: Readings | None = None
    ) -> tuple[Page, ...]:
        return adapt.as_laid_out(adapt.adapt(pages, sign.colors)[0], readings or Readings(ANY_TIME))

    def preview(
        self, show: Show, project: Project, sign: Sign, start: Readings, id: str | None = None
    ) -> Player:
        screen = self.screen(sign, project)

        def show_at(now: datetime) -> Show:
            compiler = Compiler(project, sign, now)
            return compiler.loop((id,)) if id else compiler.due()

        def play(files: Mapping[str, bytes], at: Readings) -> Player:
            return self.play(files, screen, at)

        if show.changes_at is None:
            return play(show.files, start)
        return Following(
            show, start, show_at, play, lambda old, new: old.files[ORDER] != new.files[ORDER]
        )

    def compile(self, project: Project, sign: Sign, now: datetime) -> Show:
        return Compiler(project, sign, now).schedule()

    def compile_one(self, project: Project, sign: Sign, id: str, now: datetime) -> Show:
        return Compiler(project, sign, now).one(id)

    def driver(self, link: Link, sign: Sign) -> Driver:
        from signstudio.signs.mcs2.driver import Mcs2Driver

        return Mcs2Driver(link, sign)

    def virtual(self, sign: Sign, screen: Screen, clock: Callable[[], datetime]) -> VirtualSign:
        from signstudio.signs.mcs2.virtual import VirtualMcs2Sign

        return VirtualMcs2Sign(sign, screen, clock)
