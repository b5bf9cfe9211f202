"""What every family of signs provides."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Protocol

from signstudio.link.link import Link
from signstudio.model.finding import Finding
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.render.player import Player
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.driver import Driver
from signstudio.signs.virtual import VirtualSign


@dataclass(frozen=True)
class Show:
    """Exactly what Send stores on a sign."""

    files: Mapping[str, bytes]
    findings: tuple[Finding, ...] = ()
    # Set where the sign holds the dated rules only up to this moment.
    valid_until: datetime | None = None
    # For each file made from a message or playlist, its id.
    sources: Mapping[str, str] = field(default_factory=dict)

    @property
    def size(self) -> int:
        return sum(map(len, self.files.values()))


class Family(Protocol):
    key: str
    title: str

    def capabilities(self, sign: Sign) -> Capabilities: ...

    def compile(self, project: Project, sign: Sign, now: datetime) -> Show:
        """The whole schedule, from `now` on."""

    def compile_one(self, project: Project, sign: Sign, id: str, now: datetime) -> Show:
        """One message or playlist, looping, whether or not it is due or switched on."""

    def play(self, files: Mapping[str, bytes], screen: Screen, start: Readings) -> Player:
        """What a sign holding these files shows once it restarts at `start`."""

    def driver(self, link: Link, sign: Sign) -> Driver: ...

    def virtual(self, sign: Sign, screen: Screen, clock: Callable[[], datetime]) -> VirtualSign:
        """`clock` is the world's time; the sign keeps its own as an offset from it."""
