"""New, Open, Save, Save As and the recent files."""

import asyncio
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths
from PySide6.QtWidgets import QMenu, QWidget

from signstudio.errors import SignStudioError
from signstudio.files.project_file import load_project, save_project
from signstudio.files.sample import new_project, sample_project
from signstudio.files.settings import with_recent
from signstudio.ui.common.dialogs import ask, choose_files, choose_target, start
from signstudio.ui.common.widgets import action, menu_text
from signstudio.ui.notices import Notice, Offer
from signstudio.ui.workspace import Workspace

SUFFIX = ".signproj"
_TOPIC = "project file"


class ProjectFiles(QObject):
    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window = window
        self._workspace = workspace
        self._document = workspace.document
        self._saving = asyncio.Lock()

    @property
    def title(self) -> str:
        return self._document.path.stem if self._document.path else self.tr("Untitled")

    async def new(self) -> None:
        if await self.may_leave():
            # The signs on the wall are the same ones, so they need no setting up again.
            signs = tuple(sign.but(skips=(), fonts=()) for sign in self._workspace.project.signs)
            self._document.replace(new_project().but(signs=signs), None)

    async def open_sample(self) -> None:
        if await self.may_leave():
            self._document.replace(sample_project(self._workspace.clock()), None)

    async def open(self, path: Path | None = None) -> None:
        if not await self.may_leave():
            return
        if path is None:
            chosen = await choose_files(self._window, self.tr("Open"), self._kinds, self._folder)
            if not chosen:
                return
            path = chosen[0]
        try:
            project = await asyncio.to_thread(load_project, path)
        except SignStudioError as error:
            self._workspace.noticed.emit(Notice(str(error), "error", topic=_TOPIC))
            return
        self._document.replace(project, path)
        self.note_used(path)

    async def save(self) -> bool:
        path = self._document.path
        return await self._write(path) if path else await self.save_as()

    async def save_as(self) -> bool:
        suggested = self._document.path or self._folder / (self.tr("My signs") + SUFFIX)
        path = await choose_target(self._window, self.tr("Save As"), self._kinds, suggested)
        return path is not None and await self._write(path)

    async def may_leave(self) -> bool:
        """Asks about unsaved changes. False means that the user stays with this project."""
        if not self._document.modified:
            return True
        answer = await ask(
            self._window,
            self.tr("Save the changes to “{}”?").format(self.title),
            self.tr("They will be lost if you do not save them."),
            self.tr("Save"),
            self.tr("Don't save"),
        )
        return await self.save() if answer == 0 else answer == 1

    def fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for name in self._workspace.settings.recent_files:
            path = Path(name)
            text = menu_text(f"{path.stem}  —  {path.parent}")
            menu.addAction(action(menu, text, partial(self._start_opening, path)))
        if menu.isEmpty():
            menu.addAction(self.tr("No recent projects")).setEnabled(False)

    def note_used(self, path: Path) -> None:
        self._workspace.notice_withdrawn.emit(_TOPIC)
        used = with_recent(self._workspace.settings, path)
        self._workspace.remember(recent_files=used.recent_files, last_project=used.last_project)

    def _start_opening(self, path: Path) -> None:
        start(self.open(path))

    async def _write(self, path: Path) -> bool:
        async with self._saving:
            project = self._document.project
            try:
                await asyncio.to_thread(save_project, project, path)
            except SignStudioError as error:
                elsewhere = Offer(self.tr("Save somewhere else…"), lambda: start(self.save_as()))
                self._workspace.noticed.emit(Notice(str(error), "error", (elsewhere,), _TOPIC))
                return False
        self._document.mark_saved(path, project)
        self.note_used(path)
        return True

    @property
    def _kinds(self) -> str:
        return self.tr("SignStudio projects (*{})").format(SUFFIX)

    @property
    def _folder(self) -> Path:
        if self._document.path:
            return self._document.path.parent
        location = QStandardPaths.StandardLocation.DocumentsLocation
        documents = Path(QStandardPaths.writableLocation(location))
        return documents if documents.is_dir() else Path.home()
