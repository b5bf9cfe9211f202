"""Watches the open project's file for colleagues who open or change it."""

from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QGuiApplication

from signstudio.files.safety.locks import RENEW_SECONDS, Holder, ProjectLock
from signstudio.files.safety.saving import fingerprint_of
from signstudio.ui.notices import Notice
from signstudio.ui.safety.wording import who_has_it_open
from signstudio.ui.safety.worker import Worker
from signstudio.ui.workspace import Workspace

_TOPIC = "colleague"


class _WatchedFile:
    """Lives on the worker's thread."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lock = ProjectLock(path)
        self._stamp: tuple[int, int] | None = None

    def look(self) -> tuple[list[Holder], str | None]:
        """Who else has it open, and its fingerprint if it was touched since the last look."""
        others, before = self.lock.renew(), self._stamp
        with suppress(OSError):
            status = self.path.stat()
            self._stamp = (status.st_size, status.st_mtime_ns)
        return others, fingerprint_of(self.path) if self._stamp != before else None


class Sharing(QObject):
    changed_on_disk = Signal()

    def __init__(self, parent: QObject, workspace: Workspace) -> None:
        super().__init__(parent)
        self.worker = Worker(self)
        # Of the file that the open work started from, or was last saved as.
        self.fingerprint: str | None = None
        self._workspace = workspace
        self._file: _WatchedFile | None = None
        self._announced: set[Holder] = set()
        timer = QTimer(self, interval=RENEW_SECONDS * 1000)
        timer.timeout.connect(self.look)
        timer.start()
        app = QGuiApplication.instance()
        assert isinstance(app, QGuiApplication)
        app.applicationStateChanged.connect(self._look_on_return)

    def follow(self, path: Path | None, fingerprint: str | None) -> None:
        self.fingerprint = fingerprint
        if path != (self._file.path if self._file else None):
            if self._file:
                self.worker.run(self._file.lock.release)
            self._file = _WatchedFile(path) if path else None
            self._announced.clear()
            self._workspace.notice_withdrawn.emit(_TOPIC)
        self.look()

    def look(self) -> None:
        if file := self._file:
            self.worker.run(file.look, partial(self._report, file, self.fingerprint))

    async def colleagues(self, path: Path) -> list[Holder]:
        if self._file and self._file.path == path:
            return await self.worker.result(self._file.lock.renew)
        return await self.worker.result(partial(_peek, path))

    def _look_on_return(self, state: Qt.ApplicationState) -> None:
        if state == Qt.ApplicationState.ApplicationActive:
            self.look()

    def _report(
        self, file: _WatchedFile, known: str | None, seen: tuple[list[Holder], str | None]
    ) -> None:
        if file is not self._file:
            return
        others, found = seen
        if not others:
            self._workspace.notice_withdrawn.emit(_TOPIC)
        elif new := [other for other in others if other not in self._announced]:
            advice = self.tr("Changes made in both places cannot be merged.")
            text = f"{who_has_it_open(new[0], file.path)} {advice}"
            self._workspace.noticed.emit(Notice(text, "warning", topic=_TOPIC))
        self._announced = set(others)
        # A look that a save of ours overtook says nothing.
        if known and known == self.fingerprint and found not in (None, known):
            self.changed_on_disk.emit()


def _peek(path: Path) -> list[Holder]:
    lock = ProjectLock(path)
    others = lock.renew()
    lock.release()
    return others
