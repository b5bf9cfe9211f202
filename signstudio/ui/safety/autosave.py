"""Keeps a recovery copy for just as long as the document has unsaved changes."""

import logging
from collections.abc import Callable
from concurrent.futures import wait
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer

from signstudio.files.disk import FileError
from signstudio.files.safety.recovery import RecoveryCopy, Work
from signstudio.ui.notices import Notice
from signstudio.ui.safety.worker import Worker
from signstudio.ui.workspace import Workspace

DELAY_MILLISECONDS = 1500

_TOPIC = "autosave"
# Windows allows about five seconds at log-off.
_LAST_MOMENT_SECONDS = 4

_log = logging.getLogger(__name__)


class Autosave(QObject):
    def __init__(
        self, parent: QObject, workspace: Workspace, fingerprint: Callable[[], str | None]
    ) -> None:
        super().__init__(parent)
        self.worker = Worker(self)
        self._workspace, self._document = workspace, workspace.document
        self._fingerprint = fingerprint
        self._copy = RecoveryCopy()
        self._writes_under_way = 0
        self._failing = self._stopped = False
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MILLISECONDS)
        self._timer.timeout.connect(self._write_when_free)
        self._document.changed.connect(self._schedule)
        self._document.file_changed.connect(self._follow_file)
        self._document.replaced.connect(self._discard)

    @property
    def folder(self) -> Path:
        return self._copy.folder

    def save_now(self) -> bool:
        """Waits for the disk, when there may be no later. False if no copy was written."""
        if self._stopped or not self._document.modified:
            return False
        written = self.worker.run(partial(_try_writing, self._copy, self._work()))
        done, _ = wait([written], _LAST_MOMENT_SECONDS)
        return bool(done) and written.exception() is None and written.result() is None

    def adopt(self, copy: RecoveryCopy) -> None:
        """Carries on in the copy just recovered, so that the work is never without one."""
        self._discard()
        self._copy = copy

    def stop(self, *, keep: bool) -> None:
        if keep:
            self.save_now()
        self._stopped = True
        self.worker.run(self._copy.release if keep else self._copy.discard)

    def _schedule(self) -> None:
        # Never restarted, or typing without a pause would put the copy off for ever.
        if not self._timer.isActive():
            self._timer.start()

    def _follow_file(self) -> None:
        if self._document.modified:
            self._schedule()
        else:
            self._discard()

    def _discard(self) -> None:
        if not self._stopped:
            self.worker.run(self._copy.discard)

    def _write_when_free(self) -> None:
        if self._stopped or not self._document.modified:
            return
        if self._writes_under_way:
            self._schedule()
            return
        self._writes_under_way += 1
        self.worker.run(partial(_try_writing, self._copy, self._work()), self._written)

    def _written(self, problem: str | None) -> None:
        self._writes_under_way -= 1
        if problem:
            self._schedule()
        if problem and not self._failing:
            _log.warning("No recovery copy was written: %s", problem)
            text = self.tr(
                "Your changes would not survive a crash, so save them often. "
                "No recovery copy can be kept in {}. Check that the disk is not full."
            ).format(self.folder.parent)
            self._workspace.noticed.emit(Notice(text, "warning", topic=_TOPIC))
        elif self._failing and not problem:
            self._workspace.notice_withdrawn.emit(_TOPIC)
        self._failing = bool(problem)

    def _work(self) -> Work:
        document = self._document
        return Work(document.project, document.path, self._fingerprint(), self._workspace.clock())


def _try_writing(copy: RecoveryCopy, work: Work) -> str | None:
    try:
        copy.write(work)
    except FileError as error:
        return str(error)
    return None
