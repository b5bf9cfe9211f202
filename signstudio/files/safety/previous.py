"""The version that a save replaced. It is kept in the user's data folder, not beside the project.

Each is named by its fingerprint and stored before the save, so wherever a crash falls, the previous
version is the latest one kept that differs from the file.
"""

import hashlib
import logging
import os
import shutil
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from signstudio.files.disk import FileError, make_folder, write_file
from signstudio.files.folders import data_folder
from signstudio.files.project_file import SUFFIX

MOST_PROJECTS = 50

_log = logging.getLogger(__name__)


class Version(NamedTuple):
    file: Path
    saved: datetime


class PreviousVersions:
    """Trouble here is logged, and never stands in the way of a save."""

    def __init__(self, project: Path) -> None:
        key = os.fsencode(os.path.normcase(os.path.realpath(project)))
        self._folder = data_folder() / "previous" / hashlib.sha256(key).hexdigest()[:16]

    def latest(self, current: str | None) -> Version | None:
        """`current` is the fingerprint of the project's file."""
        with suppress(OSError):
            versions = [
                Version(file, datetime.fromtimestamp(file.stat().st_mtime))
                for file in self._folder.glob("*" + SUFFIX)
                if file.stem != current
            ]
            return max(versions, key=lambda version: version.saved, default=None)
        return None

    def keep(self, fingerprint: str, data: bytes, saved: float) -> bool:
        try:
            make_folder(self._folder)
            write_file(self._file(fingerprint), data)
            os.utime(self._file(fingerprint), (saved, saved))
        except (FileError, OSError) as error:
            _log.warning("The previous version was not kept: %s", error)
            return False
        return True

    def drop(self, fingerprint: str) -> None:
        with suppress(OSError):
            self._file(fingerprint).unlink()

    def drop_all_but(self, fingerprint: str) -> None:
        """Also forgets the projects that were saved longest ago."""
        with suppress(OSError):
            for file in self._folder.iterdir():
                if file != self._file(fingerprint):
                    file.unlink()
            others = [folder for folder in self._folder.parent.iterdir() if folder != self._folder]
            others.sort(key=lambda folder: folder.stat().st_mtime, reverse=True)
            for folder in others[MOST_PROJECTS - 1 :]:
                shutil.rmtree(folder, ignore_errors=True)

    def _file(self, fingerprint: str) -> Path:
        return self._folder / (fingerprint + SUFFIX)
