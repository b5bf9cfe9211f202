"""The family of signs that speak MCS 3."""

from collections.abc import Callable
from datetime import datetime

from signstudio.link.link import Link
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.render.screen import Screen
from signstudio.signs.driver import Driver
from signstudio.signs.family import Show
from signstudio.signs.mcs import compiler, playback
from signstudio.signs.mcs.capabilities import capabilities
from signstudio.signs.virtual import VirtualSign


class McsFamily:
    key = "mcs"
    title = "MCS LED sign"

    capabilities = staticmethod(capabilities)
    play = staticmethod(playback.play)

    def compile(self, project: Project, sign: Sign, now: datetime) -> Show:
        return compiler.compile_show(project, sign, now)

    def compile_one(self, project: Project, sign: Sign, id: str, now: datetime) -> Show:
        return compiler.compile_one(project, sign, id, now)

    # The preview needs neither of these, so it does not wait for them to load.

    def driver(self, link: Link, sign: Sign) -> Driver:
        from signstudio.signs.mcs.driver import McsDriver

        return McsDriver(link, sign)

    def virtual(self, sign: Sign, screen: Screen, clock: Callable[[], datetime]) -> VirtualSign:
        from signstudio.signs.mcs.virtual import VirtualMcsSign

        return VirtualMcsSign(sign, screen, clock)
