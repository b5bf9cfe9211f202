"""What every family of signs provides."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import TYPE_CHECKING, Protocol

from signstudio.link.link import Link
from signstudio.model.finding import Finding
from signstudio.model.message import Page
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.render.player import Player
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.virtual import VirtualSign

if TYPE_CHECKING:
    from signstudio.signs.driver import Driver


@dataclass(frozen=True)
class Show:
    """Exactly what Send stores on a sign."""

    files: Mapping[str, bytes]
    findings: tuple[Finding, ...] = ()
    # Set where the sign holds the dated rules only up to this moment.
    valid_until: datetime | None = None
    # For each file made from a message or playlist, its id.
    sources: Mapping[str, str] = field(default_factory=dict)
    # The sign cannot play this by itself: the PC must send again at each `changes_at`.
    needs_pc: bool = False
    # The next moment at which to compile again, and to send if the files then differ.
    changes_at: datetime | None = None
    # Where the PC turns the pages, the seconds that one pass of them takes.
    pass_seconds: float | None = None
    # The moment that the files are for, where the driver needs to know it.
    compiled_at: datetime | None = None

    @property
    def size(self) -> int:
        return sum(map(len, self.files.values()))


class Family(Protocol):
    key: str
    title: str
    # The widths and heights in dots that it comes in; an MCS sign may also have any other.
    sizes: tuple[tuple[int, int], ...]
    # The baud rates that it can be set to, slowest first.
    bauds: tuple[int, ...]

    def new_sign(self, sign: Sign) -> Sign:
        """The sign as one of this family leaves the factory. Its name and port stay."""

    def capabilities(self, sign: Sign) -> Capabilities: ...

    def screen(self, sign: Sign, project: Project | None = None) -> Screen:
        """What to lay out and draw this sign's content for."""

    def adapt(
        self, pages: tuple[Page, ...], sign: Sign, readings: Readings | None = None
    ) -> tuple[Page, ...]:
        """The message as this sign shows it, with the same pages, areas and offsets.

        `readings` gives the length of fields, on which a font or an effect may depend.
        """

    def compile(self, project: Project, sign: Sign, now: datetime) -> Show:
        """The whole schedule, from `now` on."""

    def compile_one(self, project: Project, sign: Sign, id: str, now: datetime) -> Show:
        """One message or playlist, looping, whether or not it is due or switched on."""

    def play(self, files: Mapping[str, bytes], screen: Screen, start: Readings) -> Player:
        """What a sign holding these files shows once it restarts at `start`."""

    def preview(
        self, show: Show, project: Project, sign: Sign, start: Readings, id: str | None = None
    ) -> Player:
        """Plays a show compiled at `start` (for `id`, if given), and all that the PC sends next."""

    def driver(self, link: Link, sign: Sign) -> "Driver": ...

    def virtual(self, sign: Sign, screen: Screen, clock: Callable[[], datetime]) -> VirtualSign:
        """`clock` is the world's time; the sign keeps its own as an offset from it."""
