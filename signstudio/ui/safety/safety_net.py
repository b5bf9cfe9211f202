"""Puts autosave and recovery together for one window."""

import asyncio
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu

from signstudio.ui.common.dialogs import start
from signstudio.ui.common.widgets import action
from signstudio.ui.safety.autosave import Autosave
from signstudio.ui.safety.recovery_offers import RecoveryOffers
from signstudio.ui.shell.menus import Menus
from signstudio.ui.shell.project_files import ProjectFiles
from signstudio.ui.workspace import Workspace


class SafetyNet(QObject):
    def __init__(self, workspace: Workspace, files: ProjectFiles, menus: Menus) -> None:
        super().__init__(files)
        self._files, self._document = files, workspace.document
        self.autosave = Autosave(self, workspace, lambda: files.sharing.fingerprint)
        self.offers = RecoveryOffers(workspace, files, self.autosave)
        self._add_to(menus)
        self.offers.look()

    def stop(self, *, keep_work: bool) -> None:
        self.autosave.stop(keep=keep_work)
        self.offers.release()
        self._files.sharing.follow(None, None)

    async def stopped(self) -> None:
        await asyncio.gather(self.autosave.worker.drained(), self._files.sharing.worker.drained())

    def _add_to(self, menus: Menus) -> None:
        text = self.tr("Open the previous &version")
        previous = action(self, text, lambda: start(self._files.open_previous()), "history")
        menus.file.aboutToShow.connect(lambda: previous.setEnabled(bool(self._document.path)))
        recover = QMenu(self.tr("Recover &unsaved work"), menus.file)
        recover.aboutToShow.connect(partial(self.offers.fill, recover))
        items = menus.file.actions()
        after_recent = items[items.index(menus.recent.menuAction()) + 1]
        menus.file.insertActions(after_recent, [previous, recover.menuAction()])
