"""Writes the open project, asking first where that would overwrite a colleague's work."""

import asyncio
from enum import Enum, auto
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from signstudio.files.safety.locks import Holder
from signstudio.files.safety.saving import ChangedOnDiskError, fingerprint_of, save_safely
from signstudio.ui.common.dialogs import ask
from signstudio.ui.document import Document
from signstudio.ui.safety.sharing import Sharing
from signstudio.ui.safety.wording import who_has_it_open


class Outcome(Enum):
    SAVED = auto()
    CANCELLED = auto()
    WANTS_A_COPY = auto()
    WANTS_THEIRS = auto()


class Saver(QObject):
    def __init__(self, window: QWidget, document: Document, sharing: Sharing) -> None:
        super().__init__(window)
        self._window, self._document, self._sharing = window, document, sharing
        self._turn = asyncio.Lock()
        self._accepted: set[Holder] = set()

    @property
    def busy(self) -> bool:
        return self._turn.locked()

    async def idle(self) -> None:
        async with self._turn:
            pass

    async def write(self, path: Path) -> Outcome:
        """Raises SignStudioError."""
        async with self._turn:
            worker = self._sharing.worker
            if path == self._document.path:
                expected = self._sharing.fingerprint
            else:
                # The file dialog has asked about replacing it.
                expected = await worker.result(partial(fingerprint_of, path))
            if outcome := await self._mind_colleagues(path):
                return outcome
            while True:
                project = self._document.project
                try:
                    saved = await worker.result(partial(save_safely, project, path, expected))
                except ChangedOnDiskError as error:
                    expected = error.found
                else:
                    self._sharing.follow(path, saved)
                    self._document.mark_saved(path, project)
                    return Outcome.SAVED
                if outcome := await self._mind_changes(path):
                    return outcome

    async def _mind_colleagues(self, path: Path) -> Outcome | None:
        """None means go ahead. It asks about each colleague once."""
        others = [one for one in await self._sharing.colleagues(path) if one not in self._accepted]
        if not others:
            return None
        answer = await ask(
            self._window,
            who_has_it_open(others[0], path),
            self.tr("If it is saved in both places, only one set of changes can stay in it."),
            self.tr("Save mine as a copy…"),
            self.tr("Save anyway"),
        )
        if answer is None:
            return Outcome.CANCELLED
        if answer == 0:
            return Outcome.WANTS_A_COPY
        self._accepted.update(others)
        return None

    async def _mind_changes(self, path: Path) -> Outcome | None:
        """None means go ahead."""
        answer = await ask(
            self._window,
            self.tr("Someone else has changed “{}” since you opened it.").format(path.stem),
            self.tr(
                "Save yours as a copy to keep both. If you replace theirs, you can still "
                "get it back with File, Open the previous version."
            ),
            self.tr("Save mine as a copy…"),
            self.tr("Replace theirs"),
            self.tr("Discard mine"),
        )
        if answer is None:
            return Outcome.CANCELLED
        return (Outcome.WANTS_A_COPY, None, Outcome.WANTS_THEIRS)[answer]
