"""What the app asks of a sign over an open link, whatever its family.

Every driver is a `Driver`. What only some signs can do is in the smaller protocols below it, which
a caller tests for with `isinstance`. Making a driver sends nothing.
"""

import asyncio
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import TYPE_CHECKING, NamedTuple, Protocol, TypeVar, runtime_checkable

from signstudio.model.sign import Checksum, ColorDepth, Sign
from signstudio.signs.controls import Control, Tone
from signstudio.signs.reports import Report

if TYPE_CHECKING:
    from signstudio.signs.family import Show

R = TypeVar("R", bound=Report)


class Progress(NamedTuple):
    # From 0 to 1.
    fraction: float
    text: str
    # False once stopping would leave the sign with half a show.
    can_cancel: bool = True


OnProgress = Callable[[Progress], None]


def unwatched(progress: Progress) -> None:
    """For a caller that shows no progress."""


@dataclass(frozen=True)
class Identity:
    """What a sign says about itself."""

    family: str
    width: int
    height: int
    colors: ColorDepth
    address: int
    baud: int
    checksum: Checksum | None = None
    revision: str = ""
    # In bytes, where the sign says.
    memory: int | None = None

    def applied_to(self, sign: Sign) -> Sign:
        """The sign's profile, put right."""
        return sign.but(
            family=self.family,
            width=self.width,
            height=self.height,
            colors=self.colors,
            address=self.address,
            baud=self.baud,
            checksum=self.checksum,
            memory=self.memory or sign.memory,
        )


@dataclass(frozen=True)
class StoreOptions:
    clock: Callable[[], datetime]
    # Is given another program's file before it is replaced. If it raises, the file stays.
    back_up: Callable[[str, bytes], None]
    progress: OnProgress = unwatched
    # Where old and new do not fit together, take the old show down first.
    replace_in_place: bool = False
    # Leave the files of the show before on the sign, if they fit, for a quick return to it.
    keep_previous: bool = False
    # Restart even if nothing has changed.
    restart: bool = False
    # What this PC stored last, if nothing casts doubt on it. For a sign that cannot be asked.
    held: "Show | None" = None


@dataclass(frozen=True)
class Stored:
    # False for a sign that never replies.
    confirmed: bool
    written: tuple[str, ...] = ()
    removed: tuple[str, ...] = ()
    restarted: bool = False


class CancelledTooLate(asyncio.CancelledError):
    """A store was cancelled when it could no longer stop, and went on to its end."""

    def __init__(self, stored: Stored) -> None:
        super().__init__()
        self.stored = stored


@dataclass(frozen=True)
class SignFile:
    name: str
    size: int
    modified: datetime | None = None
    # SignStudio put it there.
    ours: bool = False
    # The sign's own, which cannot be replaced or removed.
    protected: bool = False


class Driver(Protocol):
    @property
    def controls(self) -> frozenset[type[Control]]:
        """The kinds of control that `perform` takes."""

    @property
    def reports(self) -> frozenset[type[Report]]:
        """The kinds of report that `read` gives."""

    def estimate_seconds(self, show: "Show") -> float:
        """How long storing this takes on a sign that holds none of it."""

    async def identify(self) -> Identity | None:
        """Changes nothing on the sign. None for a family that never replies."""

    async def store(self, show: "Show", options: StoreOptions) -> Stored:
        """Sets the clock and makes the sign play this show. It is safe to cancel at any moment."""

    async def perform(self, control: Control) -> None: ...

    async def read(self, kind: type[R]) -> R: ...


@runtime_checkable
class Listener(Protocol):
    """A driver of a sign that replies."""

    @property
    def has_answered(self) -> bool:
        """Until it has, nothing has been asked of the sign that changes it."""


@runtime_checkable
class Searcher(Protocol):
    """A driver that can look for signs of its family, with requests that change nothing."""

    @property
    def speeds(self) -> tuple[int, ...]:
        """The baud rates that such a sign may be set to, likeliest first."""

    async def search(self, every_address: bool, progress: OnProgress) -> list[Identity]:
        """The signs that answer at the link's present speed."""


@runtime_checkable
class Beeper(Protocol):
    """A driver that takes SoundBeep."""

    @property
    def tones(self) -> frozenset[Tone]:
        """The sounds that the sign itself has."""


@runtime_checkable
class FileKeeper(Protocol):
    """A driver of a sign whose files can be read back."""

    async def list_files(self) -> list[SignFile]: ...

    async def fetch_files(self, progress: OnProgress) -> dict[str, bytes]: ...

    async def restore_files(self, files: Mapping[str, bytes], options: StoreOptions) -> Stored:
        """Puts back what `fetch_files` gave, as safely as a show is stored."""


@runtime_checkable
class ValueKeeper(Protocol):
    """A driver of a sign whose live values change without a restart."""

    async def store_values(self, show: "Show") -> Stored:
        """Stores only the show's live values."""
