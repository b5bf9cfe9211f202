"""What this PC last sent to each sign, from which to go on after a restart.

Each sign has a note, which names a copy of the project. Signs that got the same project share one.
"""

import hashlib
import logging
import uuid
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Annotated

import msgspec

from signstudio.errors import SignStudioError
from signstudio.files.disk import make_folder, write_file
from signstudio.files.folders import data_folder
from signstudio.files.project_file import SUFFIX, load_project, save_project
from signstudio.files.send_history import SendHistory, place_of
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.model.value import Value

# It becomes a file's name, so it can name no other folder.
CopyName = Annotated[str, msgspec.Meta(pattern=r"^[0-9a-f]{32}\Z")]

_RECENT_COPIES = 4

_log = logging.getLogger(__name__)


class LastSent(Value, frozen=True):
    sign: Sign
    # The time of its record in the send history.
    at: datetime
    needs_pc: bool
    has_values: bool = False
    # The id of an urgent message that plays in place of the schedule.
    only: str | None = None
    copy: CopyName | None = None
    # The copy whose schedule the urgent message has interrupted, if that is known.
    interrupted: CopyName | None = None

    @property
    def schedule_copy(self) -> str | None:
        return self.interrupted if self.only else self.copy


class SentCopies:
    """Writes the notes and copies. It is for one thread at a time."""

    def __init__(self) -> None:
        self._recent: deque[tuple[Project, str]] = deque(maxlen=_RECENT_COPIES)

    def remember(self, sent: LastSent, project: Project, interrupted: Project | None) -> None:
        try:
            make_folder(_folder())
            # The note goes last, so a crash leaves the old one with its own copies.
            sent = sent.but(
                copy=self._name_of(project), interrupted=interrupted and self._name_of(interrupted)
            )
            old = _read_note(_note_path(sent.sign))
            write_file(_note_path(sent.sign), msgspec.json.encode(sent))
        except SignStudioError as error:
            _log.warning("No copy of what was sent could be kept: %s", error)
            forget_sent(sent.sign)
        else:
            _release_copies(old)

    def _name_of(self, project: Project) -> str:
        for saved, name in self._recent:
            if saved == project and _copy_path(name).exists():
                return name
        name = uuid.uuid4().hex
        save_project(project, _copy_path(name))
        self._recent.append((project, name))
        return name


def forget_sent(sign: Sign) -> None:
    old = _read_note(_note_path(sign))
    with suppress(OSError):
        _note_path(sign).unlink()
    _release_copies(old)


def still_standing(history: SendHistory) -> list[LastSent]:
    """Those that nothing else from this PC has replaced on their signs."""
    found = []
    for sent in _notes():
        last = history.last_success(sent.sign, values=False)
        if last and (last.continues or last.at) == sent.at:
            found.append(sent)
    return found


def load_copy(name: str | None) -> Project | None:
    """None where there is no such copy, or it cannot be read."""
    try:
        return load_project(_copy_path(name)) if name else None
    except SignStudioError as error:
        _log.warning("The copy of what was sent is lost: %s", error)
        return None


def _release_copies(replaced: LastSent | None) -> None:
    """Deletes those that no other note names."""
    unused = set(filter(None, (replaced.copy, replaced.interrupted) if replaced else ()))
    for sent in _notes():
        unused -= {sent.copy, sent.interrupted}
        if not unused:
            return
    for name in unused:
        with suppress(OSError):
            _copy_path(name).unlink()


def _notes() -> Iterator[LastSent]:
    return filter(None, map(_read_note, sorted(_folder().glob("*.json"))))


def _read_note(path: Path) -> LastSent | None:
    try:
        return msgspec.json.decode(path.read_bytes(), type=LastSent)
    except (OSError, msgspec.DecodeError, UnicodeError, RecursionError):
        return None


def _folder() -> Path:
    return data_folder() / "sent"


def _note_path(sign: Sign) -> Path:
    return _folder() / f"{hashlib.sha256(place_of(sign).encode()).hexdigest()[:16]}.json"


def _copy_path(name: str) -> Path:
    return _folder() / (name + SUFFIX)
