"""Recovery copies of unsaved work. Every later release must open them; see docs/recovery.md.

A copy is a folder. Each picture goes into it once, so that an edit rewrites only recovery.json.
The running app that owns a copy holds a lock on it: one that is not locked was left behind.
"""

import hashlib
import logging
import secrets
import shutil
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Annotated, BinaryIO, NamedTuple

import msgspec

from signstudio.files.disk import FileError, make_folder, read_file, why_unwritable, write_file
from signstudio.files.folders import data_folder
from signstudio.files.safety.os_lock import try_lock
from signstudio.model import limits
from signstudio.model.project import Attachment, Project

FORMAT = 1

_INDEX = "recovery.json"
_OWNER = "owner.lock"
_SET_ASIDE = ".kept"
# Work that has outgrown what may be saved must still come back, to be trimmed.
_MAX_BYTES = 2 * limits.MAX_PROJECT_BYTES

_log = logging.getLogger(__name__)


class RecoveryError(FileError):
    """Its text is the cause, to go inside a sentence."""


class Work(NamedTuple):
    project: Project
    # None for an untitled project.
    path: Path | None
    # Of the file as it was when this work started from it.
    fingerprint: str | None
    when: datetime


class _Header(msgspec.Struct):
    format: int


class _Index(msgspec.Struct):
    format: int
    path: str | None
    fingerprint: str | None
    when: datetime
    project: Project
    # From each attachment's name to its SHA-256, which names its file.
    attachments: dict[str, Annotated[str, msgspec.Meta(pattern=r"\A[0-9a-f]{64}\Z")]]


def recovery_folder() -> Path:
    return data_folder() / "recovery"


class RecoveryCopy:
    """Nothing is on disk until the first write. Use it from one thread at a time."""

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder or recovery_folder() / secrets.token_hex(6)
        self._owner: BinaryIO | None = None
        self._digests: dict[Attachment, str] = {}

    def claim(self) -> bool:
        """False if a running app owns this copy. Raises OSError."""
        self.release()
        file = (self.folder / _OWNER).open("ab")
        if try_lock(file) == "busy":
            file.close()
            return False
        self._owner = file
        return True

    def release(self) -> None:
        """Leaves the copy for the next start to find."""
        if self._owner:
            self._owner.close()
            self._owner = None

    def write(self, work: Work) -> None:
        """Replaces the copy, whole or not at all. Raises FileError."""
        try:
            # A disk cleaner may have removed the folder since the last write.
            if not (self._owner and (self.folder / _OWNER).exists()):
                make_folder(self.folder)
                self.folder.chmod(0o700)
                self.claim()
            self._digests = {file: self._store(file) for file in work.project.attachments}
            write_file(self.folder / _INDEX, self._encode(work))
        except OSError as error:
            raise FileError(why_unwritable(self.folder, error)) from error
        needed = {_INDEX, _OWNER, *self._digests.values()}
        with suppress(OSError):
            for file in self.folder.iterdir():
                if file.name not in needed:
                    file.unlink()

    def read(self) -> Work:
        """Raises RecoveryError."""
        try:
            text = read_file(self.folder / _INDEX, _MAX_BYTES, "a recovery copy")
            if msgspec.json.decode(text, type=_Header).format > FORMAT:
                raise RecoveryError("a newer SignStudio wrote it, and only that can open it")
            index = msgspec.json.decode(text, type=_Index)
            files = tuple(self._fetch(*entry) for entry in index.attachments.items())
        except RecoveryError:
            raise
        except FileError as error:
            raise RecoveryError("a part of it is missing or cannot be read") from error
        except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
            raise RecoveryError("it is damaged") from error
        if not index.project.signs:
            raise RecoveryError("it is damaged")
        path = Path(index.path) if index.path else None
        return Work(index.project.but(attachments=files), path, index.fingerprint, index.when)

    def discard(self) -> None:
        if not self._owner:
            return
        # The index goes first, under the lock: without it, what is left is never offered.
        with suppress(OSError):
            (self.folder / _INDEX).unlink()
        self.release()
        shutil.rmtree(self.folder, ignore_errors=True)

    def set_aside(self) -> None:
        """Keeps the copy, but never offers it again."""
        with suppress(OSError):
            (self.folder / _SET_ASIDE).touch()
        self.release()

    def _store(self, file: Attachment) -> str:
        digest = self._digests.get(file) or hashlib.sha256(file.data).hexdigest()
        if not (self.folder / digest).exists():
            write_file(self.folder / digest, file.data)
        return digest

    def _fetch(self, name: str, digest: str) -> Attachment:
        data = read_file(self.folder / digest, _MAX_BYTES, "a picture")
        if hashlib.sha256(data).hexdigest() != digest:
            raise RecoveryError("a picture or font in it is damaged")
        return Attachment(name, data)

    def _encode(self, work: Work) -> bytes:
        # JSON cannot hold a path that is not valid text; such work comes back untitled.
        path = str(work.path.absolute()) if work.path else ""
        usable = path if path and path == path.encode(errors="replace").decode() else None
        names = {file.name: digest for file, digest in self._digests.items()}
        bare = work.project.but(attachments=())
        try:
            return msgspec.json.encode(
                _Index(FORMAT, usable, work.fingerprint, work.when, bare, names)
            )
        except (UnicodeError, TypeError) as error:
            raise FileError("The project holds a value that is not valid.") from error


def claim_left_behind(folder: Path) -> list[RecoveryCopy]:
    """The copies that no running app owns. They are the caller's until released."""
    claimed = []
    for index in sorted(folder.glob(f"*/{_INDEX}")):
        copy = RecoveryCopy(index.parent)
        try:
            if not index.with_name(_SET_ASIDE).exists() and copy.claim():
                # Its owner may have been discarding it just then.
                if index.exists():
                    claimed.append(copy)
                else:
                    copy.release()
        except OSError as error:
            _log.warning("The recovery copy in %s cannot be reached: %s", copy.folder, error)
    return claimed
