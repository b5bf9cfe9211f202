"""New, Open, Save, Save As, the recent files and the previous version."""

import asyncio
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths
from PySide6.QtWidgets import QMenu, QWidget

from signstudio.errors import SignStudioError
from signstudio.files.project_file import SUFFIX, load_project
from signstudio.files.safety.saving import fingerprint_of, load_with_fingerprint, previous_version
from signstudio.files.sample import new_project, sample_project
from signstudio.files.settings import with_recent
from signstudio.model.project import Project
from signstudio.ui.common.dialogs import ask, cancel_dialogs, choose_files, choose_target, start
from signstudio.ui.common.habits import local_habits
from signstudio.ui.common.popups import close_menus
from signstudio.ui.common.widgets import action, menu_text
from signstudio.ui.notices import Notice, Offer, Tone
from signstudio.ui.safety.saver import Outcome, Saver
from signstudio.ui.safety.sharing import Sharing
from signstudio.ui.safety.wording import moment_text, project_title
from signstudio.ui.workspace import Workspace

_TOPIC = "project file"


class ProjectFiles(QObject):
    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window = window
        self._workspace = workspace
        self._document = workspace.document
        self.sharing = Sharing(self, workspace)
        self._saver = Saver(window, self._document, self.sharing)
        self.sharing.changed_on_disk.connect(self._offer_newer)
        if path := self._document.path:
            self.sharing.follow(path, fingerprint_of(path))

    @property
    def title(self) -> str:
        return project_title(self._document.path)

    def show(
        self,
        project: Project,
        path: Path | None = None,
        fingerprint: str | None = None,
        *,
        modified: bool = False,
    ) -> None:
        """The one way to put another project in the window. Ask `may_leave` first."""
        self._workspace.notice_withdrawn.emit(_TOPIC)
        self.sharing.follow(path, fingerprint)
        # What was opened during a slow save or load is about the project that is leaving.
        close_menus()
        cancel_dialogs(self._window)
        self._document.replace(project, path, modified=modified)
        if path:
            self.note_used(path)

    async def new(self) -> None:
        if await self.may_leave():
            # The signs on the wall are the same ones, so they need no setting up again.
            signs = tuple(sign.but(skips=(), fonts=()) for sign in self._workspace.project.signs)
            self.show(new_project().but(signs=signs))

    async def open_sample(self) -> None:
        if await self.may_leave():
            self.show(sample_project(self._workspace.clock(), local_habits()))

    async def open(self, path: Path | None = None) -> None:
        if not await self.may_leave():
            return
        if path is None:
            chosen = await choose_files(self._window, self.tr("Open"), self._kinds, self.folder)
            if not chosen:
                return
            path = chosen[0]
        await self._load(path.absolute())

    async def open_previous(self, path: Path | None = None) -> None:
        """Shows it as unsaved changes to the project, so that saving goes back to it."""
        path = path or self._document.path
        version = await asyncio.to_thread(previous_version, path) if path else None
        if version is None:
            text = self.tr("There is no previous version yet. One is kept each time you save over.")
            self._say(text, "info")
            return
        try:
            project = await asyncio.to_thread(load_project, version.file)
        except SignStudioError as error:
            self._say(self.tr("The previous version cannot be opened. {}").format(error), "error")
            return
        if await self.may_leave():
            known = self.sharing.fingerprint if path == self._document.path else None
            self.show(project, path, known, modified=True)
            text = self.tr("This is the previous version, from {}. Save to go back to it.")
            self.suggest_saving(text.format(moment_text(version.saved, self._workspace.clock())))

    async def save(self) -> bool:
        # A Save As that is still under way will change the path.
        await self._saver.idle()
        path = self._document.path
        return await self._write(path) if path else await self.save_as()

    async def save_as(self, suggested: Path | None = None) -> bool:
        suggested = suggested or self._document.path
        suggested = suggested or self.folder / (self.tr("My signs") + SUFFIX)
        path = await choose_target(self._window, self.tr("Save As"), self._kinds, suggested)
        return path is not None and await self._write(path)

    async def may_leave(self) -> bool:
        """Asks about unsaved changes. False means that the user stays with this project."""
        await self._saver.idle()
        # The user may type on during a slow save.
        while self._document.modified:
            answer = await ask(
                self._window,
                self.tr("Save the changes to “{}”?").format(self.title),
                self.tr("They will be lost if you do not save them."),
                self.tr("Save"),
                self.tr("Don't save"),
            )
            if answer != 0:
                return answer == 1
            if not await self.save():
                return False
        return True

    def fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for name in self._workspace.settings.recent_files:
            path = Path(name)
            text = menu_text(f"{path.stem}  —  {path.parent}")
            menu.addAction(action(menu, text, partial(self.start_opening, path)))
        if menu.isEmpty():
            menu.addAction(self.tr("No recent projects")).setEnabled(False)

    def note_used(self, path: Path) -> None:
        self._workspace.notice_withdrawn.emit(_TOPIC)
        used = with_recent(self._workspace.settings, path)
        self._workspace.remember(recent_files=used.recent_files, last_project=used.last_project)

    def start_opening(self, path: Path) -> None:
        start(self.open(path))

    def suggest_saving(self, text: str) -> None:
        self._say(text, "info", Offer(self.tr("Save now"), lambda: start(self.save())))

    async def explain_unopened(self, path: Path, problem: str) -> None:
        self._say(problem, "error")
        if await asyncio.to_thread(previous_version, path):
            text = self.tr("Open the previous version")
            self._say(problem, "error", Offer(text, lambda: start(self.open_previous(path))))

    async def _load(self, path: Path) -> None:
        given_up = self._document.project
        try:
            project, fingerprint = await asyncio.to_thread(load_with_fingerprint, path)
        except SignStudioError as error:
            await self.explain_unopened(path, str(error))
            return
        # The user may have typed on while a slow share answered.
        if self._document.project is given_up or await self.may_leave():
            await self._saver.idle()
            self.show(project, path, fingerprint)

    async def _write(self, path: Path) -> bool:
        try:
            outcome = await self._saver.write(path)
        except SignStudioError as error:
            elsewhere = Offer(self.tr("Save somewhere else…"), lambda: start(self.save_as()))
            self._say(str(error), "error", elsewhere)
            return False
        if outcome is Outcome.WANTS_A_COPY:
            return await self.save_as(path.with_stem(self.tr("{} (my copy)").format(path.stem)))
        if outcome is Outcome.WANTS_THEIRS:
            await self._load(path)
            return not self._document.modified
        if outcome is Outcome.SAVED:
            self.note_used(path)
        return outcome is Outcome.SAVED

    def _offer_newer(self) -> None:
        if (path := self._document.path) and not self._saver.busy:
            text = self.tr("Someone else has changed “{}” since you opened it.").format(self.title)
            newer = Offer(self.tr("Open their version"), partial(self.start_opening, path))
            self._say(text, "warning", newer)

    def _say(self, text: str, tone: Tone, *offers: Offer) -> None:
        self._workspace.noticed.emit(Notice(text, tone, offers, _TOPIC))

    @property
    def _kinds(self) -> str:
        return self.tr("SignStudio projects (*{})").format(SUFFIX)

    @property
    def folder(self) -> Path:
        if self._document.path:
            return self._document.path.parent
        location = QStandardPaths.StandardLocation.DocumentsLocation
        documents = Path(QStandardPaths.writableLocation(location))
        return documents if documents.is_dir() else Path.home()
