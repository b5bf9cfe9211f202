"""A copy of what the window last sent to each sign, from which to go on after a restart."""

import hashlib
import logging
from contextlib import suppress
from datetime import datetime
from pathlib import Path

import msgspec

from signstudio.errors import SignStudioError
from signstudio.files.disk import make_folder, write_file
from signstudio.files.folders import data_folder
from signstudio.files.project_file import SUFFIX, load_project, save_project
from signstudio.files.send_history import SendHistory, place_of
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.model.value import Value

_log = logging.getLogger(__name__)


class LastSent(Value, frozen=True):
    sign: Sign
    # The time of its record in the send history.
    at: datetime
    needs_pc: bool
    # The id of an urgent message that plays in place of the schedule.
    only: str | None = None


def remember_sent(sent: LastSent, project: Project) -> None:
    try:
        make_folder(_folder())
        # Without its note a copy is never used, so a crash cannot pair new with old.
        forget_sent(sent.sign)
        save_project(project.but(signs=(sent.sign,)), _path(sent.sign, SUFFIX))
        write_file(_path(sent.sign, ".json"), msgspec.json.encode(sent))
    except SignStudioError as error:
        _log.warning("No copy of what was sent could be kept: %s", error)


def forget_sent(sign: Sign) -> None:
    for suffix in (".json", SUFFIX):
        with suppress(OSError):
            _path(sign, suffix).unlink()


def still_standing(history: SendHistory) -> list[LastSent]:
    """Those that nothing else from this PC has replaced on their signs."""
    found = []
    for path in sorted(_folder().glob("*.json")):
        with suppress(OSError, msgspec.DecodeError, UnicodeError):
            sent = msgspec.json.decode(path.read_bytes(), type=LastSent)
            last = history.last_success(sent.sign, values=False)
            if last and (last.continues or last.at) == sent.at:
                found.append(sent)
    return found


def project_sent(sent: LastSent) -> Project:
    return load_project(_path(sent.sign, SUFFIX))


def _folder() -> Path:
    return data_folder() / "sent"


def _path(sign: Sign, suffix: str) -> Path:
    return _folder() / (hashlib.sha256(place_of(sign).encode()).hexdigest()[:16] + suffix)
