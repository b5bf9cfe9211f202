"""Offers back the work that a crash left behind. It stays on disk until the user answers."""

import logging
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu

from signstudio.files.safety.recovery import (
    RecoveryCopy,
    RecoveryError,
    Work,
    claim_left_behind,
    recovery_folder,
)
from signstudio.ui.common.dialogs import start
from signstudio.ui.common.widgets import action, menu_text
from signstudio.ui.notices import Notice, Offer
from signstudio.ui.safety.autosave import Autosave
from signstudio.ui.safety.wording import folder_offer, moment_text, project_title
from signstudio.ui.shell.project_files import ProjectFiles
from signstudio.ui.workspace import Workspace

_TOPIC = "recovery"

_log = logging.getLogger(__name__)

_Found = dict[RecoveryCopy, Work | RecoveryError]


class RecoveryOffers(QObject):
    def __init__(self, workspace: Workspace, files: ProjectFiles, autosave: Autosave) -> None:
        super().__init__(files)
        self._workspace, self._files, self._autosave = workspace, files, autosave
        self._worker = autosave.worker
        self._waiting: dict[RecoveryCopy, Work] = {}
        self._unreadable: list[RecoveryCopy] = []

    def look(self) -> None:
        self._worker.run(partial(_read_left_behind, recovery_folder()), self._sort)

    def release(self) -> None:
        for copy in (*self._waiting, *self._unreadable):
            self._worker.run(copy.release)

    def fill(self, menu: QMenu) -> None:
        menu.clear()
        for copy in self._latest_first():
            text = menu_text("{}  —  {}".format(*self._title_and_moment(copy)))
            menu.addAction(action(menu, text, partial(self._start_recovering, copy)))
        if menu.isEmpty():
            menu.addAction(self.tr("Nothing to recover")).setEnabled(False)

    def _sort(self, found: _Found) -> None:
        document = self._workspace.document
        for copy, work in found.items():
            if isinstance(work, RecoveryError):
                self._explain(copy, work)
            elif (
                document.path
                and not document.modified
                and (work.path, work.project) == (document.path, document.project)
            ):
                # The crash came just after a save.
                self._worker.run(copy.discard)
            else:
                self._waiting[copy] = work
        self._offer_latest()

    def _offer_latest(self) -> None:
        if not self._waiting:
            self._workspace.notice_withdrawn.emit(_TOPIC)
            return
        copy, *others = self._latest_first()
        text = self.tr("SignStudio closed before your changes to “{}” were saved, {}.")
        text = text.format(*self._title_and_moment(copy))
        if others:
            text += " " + self.tr("There is more under File, Recover unsaved work.")
        offers = (
            Offer(self.tr("Recover my changes"), partial(self._start_recovering, copy)),
            Offer(self.tr("Discard them"), partial(self._discard, copy)),
        )
        self._workspace.noticed.emit(Notice(text, "warning", offers, _TOPIC))

    def _start_recovering(self, copy: RecoveryCopy) -> None:
        start(self._recover(copy))

    async def _recover(self, copy: RecoveryCopy) -> None:
        if await self._files.may_leave() and (work := self._waiting.pop(copy, None)):
            self._files.show(work.project, work.path, work.fingerprint, modified=True)
            self._autosave.adopt(copy)
            self._files.suggest_saving(self.tr("Your changes are back. Save to keep them."))
        self._offer_latest()

    def _discard(self, copy: RecoveryCopy) -> None:
        work = self._waiting.pop(copy)
        self._worker.run(copy.discard)
        text = self.tr("The unsaved changes to “{}” were discarded.")
        undo = Offer(self.tr("Bring them back"), partial(self._restore, copy, work))
        self._workspace.noticed.emit(Notice(text.format(project_title(work.path)), "info", (undo,)))
        self._offer_latest()

    def _restore(self, copy: RecoveryCopy, work: Work) -> None:
        self._waiting[copy] = work
        self._worker.run(partial(copy.write, work))
        self._offer_latest()

    def _explain(self, copy: RecoveryCopy, error: RecoveryError) -> None:
        _log.warning("The recovery copy in %s cannot be opened", copy.folder, exc_info=error)
        self._unreadable.append(copy)
        text = self.tr(
            "A recovery copy of unsaved work cannot be opened: {}. The copy is kept in {}. "
            "Your saved projects are not affected."
        ).format(error, copy.folder)
        offers = (
            folder_offer(self.tr("Show the folder"), copy.folder),
            Offer(self.tr("Don't remind me"), partial(self._worker.run, copy.set_aside)),
        )
        self._workspace.noticed.emit(Notice(text, "error", offers))

    def _latest_first(self) -> list[RecoveryCopy]:
        return sorted(self._waiting, key=lambda c: self._waiting[c].when.isoformat(), reverse=True)

    def _title_and_moment(self, copy: RecoveryCopy) -> tuple[str, str]:
        work = self._waiting[copy]
        return project_title(work.path), moment_text(work.when, self._workspace.clock())


def _read_left_behind(folder: Path) -> _Found:
    found: _Found = {}
    for copy in claim_left_behind(folder):
        try:
            found[copy] = copy.read()
        except RecoveryError as error:
            found[copy] = error
    return found
