"""Imports and exports a playlist as a .sh file, with the files that it names beside it."""

import asyncio
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths
from PySide6.QtWidgets import QWidget

from signstudio.errors import SignStudioError
from signstudio.files.disk import FileError, read_file, write_file
from signstudio.files.importing.apply import apply_draft
from signstudio.files.importing.draft import Draft, Remark
from signstudio.files.importing.placing import placed_content
from signstudio.files.importing.reader import read_import
from signstudio.model import limits
from signstudio.signs.mcs.script_files import export_playlist
from signstudio.ui.common.dialogs import ask, choose_files, choose_target
from signstudio.ui.notices import Notice, Tone
from signstudio.ui.playlists.editor import Place, PlaylistEditor

_MOST_NAMED = 5


class Transfer(QObject):
    def __init__(self, owner: QWidget, editor: PlaylistEditor) -> None:
        super().__init__(owner)
        self._owner, self._editor, self._workspace = owner, editor, editor.workspace
        self._kinds = self.tr("Sign scripts (*.sh)")
        self._last_folder: Path | None = None

    async def import_script(self) -> None:
        workspace, title = self._workspace, self.tr("Import a script")
        for path in await choose_files(self._owner, title, self._kinds, self._folder):
            self._last_folder = path.parent
            try:
                draft = await asyncio.to_thread(
                    read_import, path, workspace.sign, workspace.clock()
                )
                self._add(draft)
            except SignStudioError as error:
                self._say(str(error), "error")

    async def export_script(self) -> None:
        workspace, playlist = self._workspace, self._editor.playlist
        subject = workspace.project, workspace.sign, playlist, workspace.clock()
        try:
            files = await asyncio.to_thread(export_playlist, *subject)
            name, title = next(iter(files)), self.tr("Export the script")
            if path := await choose_target(self._owner, title, self._kinds, self._folder / name):
                self._last_folder = path.parent
                await self._write(path, files.pop(name), files)
        except SignStudioError as error:
            self._say(str(error), "error")

    @property
    def _folder(self) -> Path:
        path, location = self._workspace.document.path, QStandardPaths.StandardLocation
        documents = Path(QStandardPaths.writableLocation(location.DocumentsLocation))
        return self._last_folder or (path.parent if path else documents)

    def _add(self, draft: Draft) -> None:
        """A script with mistakes comes in too, to be put right in the Script tab."""
        content = placed_content(self._workspace.project, draft)
        if not content.playlists:
            raise FileError(self.tr("{} is not a script. Choose a .sh file.").format(draft.file))
        if draft.blocked:
            fault = next(remark for remark in draft.remarks if remark.blocks and remark.row is None)
            raise FileError(self._sentence(draft, fault))
        root = content.playlist(content.rules[0].plays) or content.playlists[0]
        place = Place(root.id, in_script=bool(draft.bad_rows))
        project = apply_draft(self._workspace.project, draft)
        self._editor.commit_project(project, self.tr("Import script"), place)
        text = self.tr("Imported {} with the files that it names.").format(draft.file)
        if draft.remarks:
            self._say(f"{text} {self._sentence(draft, draft.remarks[0])}", "warning")
        else:
            self._say(text, "good")

    def _sentence(self, draft: Draft, remark: Remark) -> str:
        where = remark.file or draft.file
        if remark.row is not None:
            where = self.tr("{}, line {}").format(where, remark.row)
        return f"{where}: {remark.text}"

    async def _write(self, path: Path, script: bytes, files: dict[str, bytes]) -> None:
        if path.name.casefold() in map(str.casefold, files):
            text = self.tr("The script plays a file called {}. Give it another name.")
            raise FileError(text.format(path.name))
        others = {path.with_name(name): data for name, data in files.items()}
        if in_the_way := await asyncio.to_thread(_different, others):
            named = ", ".join(in_the_way[:_MOST_NAMED]) + ("…" if in_the_way[_MOST_NAMED:] else "")
            question = self.tr("Replace files in that folder?")
            detail = self.tr("These are there already, and differ: {}").format(named)
            if await ask(self._owner, question, detail, self.tr("Replace")) is None:
                return
        # The script comes last, so that it never names a file that is not there.
        for target, data in (others | {path: script}).items():
            await asyncio.to_thread(write_file, target, data)
        text = self.tr("Exported {}, with the files that it names, to {}.")
        self._say(text.format(path.name, path.parent), "good")

    def _say(self, text: str, tone: Tone) -> None:
        self._workspace.noticed.emit(Notice(text, tone, topic="script file"))


def _different(files: dict[Path, bytes]) -> list[str]:
    return [
        path.name
        for path, data in files.items()
        if path.exists() and read_file(path, limits.MAX_PROJECT_BYTES, "a sign's file") != data
    ]
