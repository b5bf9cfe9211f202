"""Saving over a project: notices that it changed on disk, and keeps the version it replaces."""

import glob
import hashlib
import io
import os
import zipfile
from contextlib import suppress
from pathlib import Path

from signstudio.files.disk import FileError, read_file, require_file
from signstudio.files.project_file import load_project, save_project
from signstudio.files.safety.previous import PreviousVersions, Version
from signstudio.model import limits
from signstudio.model.project import Project

_MAX_FILE_BYTES = 2 * limits.MAX_PROJECT_BYTES
_LEFTOVER_SECONDS = 3600


class ChangedOnDiskError(FileError):
    """Nothing was written. To replace the file all the same, save again expecting `found`."""

    def __init__(self, path: Path, found: str) -> None:
        super().__init__(
            f"{path.name} was not saved: someone else changed it meanwhile. Try again."
        )
        self.found = found


def fingerprint_of(path: Path) -> str | None:
    """None if there is no file to read. It goes by content, as sync tools alter dates."""
    with suppress(OSError):
        if require_file(path) <= _MAX_FILE_BYTES:
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return None


def load_with_fingerprint(path: Path) -> tuple[Project, str | None]:
    # In this order, a change between the two is a needless question, not a missed one.
    fingerprint = fingerprint_of(path)
    return load_project(path), fingerprint


def previous_version(path: Path) -> Version | None:
    return PreviousVersions(path).latest(fingerprint_of(path))


def save_safely(project: Project, path: Path, expected: str | None) -> str | None:
    """Returns the new fingerprint. Raises SignStudioError, with the old file left whole.

    `expected` is the fingerprint of the file that may be replaced; None if there should be none.
    """
    if not os.path.isfile(path):  # noqa: PTH113 - never raises
        save_project(project, path)
        return fingerprint_of(path)
    previous = PreviousVersions(path)
    kept = _keep_old(path, expected, previous)
    try:
        save_project(project, path)
    except FileError:
        if kept:
            previous.drop(kept)
        raise
    new = fingerprint_of(path)
    if kept:
        # A save that changed nothing must not push the real previous version out.
        (previous.drop if new == kept else previous.drop_all_but)(kept)
    _clear_leftovers(path)
    return new


def _keep_old(path: Path, expected: str | None, previous: PreviousVersions) -> str | None:
    data = read_file(path, _MAX_FILE_BYTES, "a project")
    found = hashlib.sha256(data).hexdigest()
    if found != expected:
        raise ChangedOnDiskError(path, found)
    with suppress(OSError):
        if zipfile.is_zipfile(io.BytesIO(data)) and previous.keep(
            found, data, path.stat().st_mtime
        ):
            return found
    return None


def _clear_leftovers(path: Path) -> None:
    """A crash during a save leaves write_atomically's temporary file behind."""
    with suppress(OSError):
        real = Path(os.path.realpath(path))
        long_ago = real.stat().st_mtime - _LEFTOVER_SECONDS
        for file in real.parent.glob(f".{glob.escape(real.name[:40])}.????????.tmp"):
            if file.stat().st_mtime < long_ago:
                file.unlink()
