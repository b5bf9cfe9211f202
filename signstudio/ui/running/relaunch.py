"""Starting SignStudio while it is in the tray brings that window back, instead of a second one.

Two runners would fight over the same port. The one in the tray holds a lock and looks for a note.
"""

import logging
import os
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from signstudio.errors import SignStudioError
from signstudio.files.disk import make_folder, write_file
from signstudio.files.folders import data_folder, tray_lock

_LOOK_MILLISECONDS = 250
_ANSWER_MILLISECONDS = 5000

_log = logging.getLogger(__name__)


class Relaunches(QObject):
    # With the project that the new start was given, or None.
    happened = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._lock = _lock()
        self._timer = QTimer(self, interval=_LOOK_MILLISECONDS)
        self._timer.timeout.connect(self._look)

    def watch(self) -> None:
        with suppress(SignStudioError, OSError):
            make_folder(data_folder())
            _note().unlink(missing_ok=True)
            if self._lock.tryLock(0):
                self._timer.start()

    def stop(self) -> None:
        self._timer.stop()
        self._lock.unlock()

    def _look(self) -> None:
        try:
            wanted = os.fsdecode(_note().read_bytes())
            _note().unlink()
        except OSError:
            return
        self.happened.emit(Path(wanted) if wanted else None)


def bring_back(project: Path | None) -> bool:
    """True if a window has come out of the tray, so that this start need go no further."""
    lock = _lock()
    try:
        if lock.tryLock(0):
            return False
        write_file(_note(), os.fsencode(project.absolute()) if project else b"")
        return lock.tryLock(_ANSWER_MILLISECONDS)
    except SignStudioError as error:
        _log.warning("The window in the tray could not be called: %s", error)
        return False
    finally:
        lock.unlock()


def _lock() -> QLockFile:
    lock = QLockFile(str(tray_lock()))
    # It is held for weeks. Only the end of its process makes it stale.
    lock.setStaleLockTime(0)
    return lock


def _note() -> Path:
    return tray_lock().with_suffix(".wanted")
