"""Who has a project open. A lock only informs: it never bars anyone from opening or saving.

Each window keeps a small hidden file of its own beside the project, so there is nothing to fight
over, and whoever came first learns of the latecomer too.
"""

import getpass
import glob
import os
import platform
import secrets
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

import msgspec

from signstudio.files.disk import require_file
from signstudio.files.safety.os_lock import try_lock

RENEW_SECONDS = 60
# A lock from another PC that has not been renewed for this long was left by a crash.
STALE_SECONDS = 5 * RENEW_SECONDS

_TOKEN_BYTES = 4
_MAX_BYTES = 4096
_WINDOWS_HIDDEN = 2


class Holder(msgspec.Struct, frozen=True):
    """The names are empty where the lock cannot be read."""

    user: str = ""
    computer: str = ""
    # Tells two windows of one user apart.
    token: str = ""

    @property
    def is_me(self) -> bool:
        return (self.user, self.computer) == (_user(), platform.node())


class ProjectLock:
    """Use it from one thread at a time. Any call may wait on a slow share; none raises."""

    def __init__(self, project: Path) -> None:
        self._project = project
        self._holder = Holder(_user(), platform.node(), secrets.token_hex(_TOKEN_BYTES))
        self._path: Path | None = None
        self._file: BinaryIO | None = None

    def renew(self) -> list[Holder]:
        """Takes or renews the lock, where the folder allows, and tells who else holds one."""
        # Our own file's date is the time by the clock that dates the others: the server's.
        now = time.time()
        with suppress(OSError):
            now = self._touch().stat().st_mtime
        return [other for other in holders_of(self._project, now) if other != self._holder]

    def release(self) -> None:
        file, path, self._file, self._path = self._file, self._path, None, None
        # Closed first, as Windows removes no open file.
        with suppress(OSError):
            if file:
                file.close()
        with suppress(OSError):
            if path:
                path.unlink()

    def _touch(self) -> Path:
        if self._path:
            with suppress(OSError):
                os.utime(self._path)
                return self._path
        # While this PC slept, a colleague may have cleared the lock away as stale.
        self.release()
        folder, prefix = _place(self._project)
        self._path = path = folder / f"{prefix}{self._holder.token}.lock"
        try:
            self._file = path.open("xb", buffering=0)
            try_lock(self._file)
            self._file.write(msgspec.json.encode(self._holder))
        except OSError:
            self.release()
            raise
        if sys.platform == "win32":
            import ctypes

            ctypes.windll.kernel32.SetFileAttributesW(str(path), _WINDOWS_HIDDEN)
        return path


def holders_of(project: Path, now: float) -> list[Holder]:
    """Clears stale locks away as it goes. `now` is in seconds since the epoch."""
    holders = []
    with suppress(OSError):
        folder, prefix = _place(project)
        for path in sorted(folder.glob(f"{glob.escape(prefix)}{'?' * 2 * _TOKEN_BYTES}.lock")):
            with suppress(OSError):
                if holder := _live_holder(path, now):
                    holders.append(holder)
                else:
                    path.unlink()
    return holders


def _live_holder(path: Path, now: float) -> Holder | None:
    require_file(path)
    holder = Holder(token=path.name)
    with suppress(OSError, msgspec.DecodeError, UnicodeError, RecursionError), path.open("rb") as f:
        holder = msgspec.json.decode(f.read(_MAX_BYTES), type=Holder)
        # A system lock is not sure to be seen from another PC.
        if holder.computer == platform.node() and (result := try_lock(f)) != "unsupported":
            return holder if result == "busy" else None
    return holder if abs(now - path.stat().st_mtime) < STALE_SECONDS else None


def _place(project: Path) -> tuple[Path, str]:
    real = Path(os.path.realpath(project))
    return real.parent, f".{real.name}."


def _user() -> str:
    try:
        return getpass.getuser().encode(errors="replace").decode()
    except (OSError, KeyError, ImportError):
        return ""
