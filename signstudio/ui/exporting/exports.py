"""The commands of the Export menu."""

import asyncio
import re
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from signstudio.errors import SignStudioError
from signstudio.files.schedule_export import SUFFIXES, export_schedule
from signstudio.jobs.reel import save_reel
from signstudio.model.due import due_at
from signstudio.model.naming import title_of
from signstudio.ui.common.dialogs import choose_target
from signstudio.ui.common.units import duration_text
from signstudio.ui.exporting.progress import with_progress
from signstudio.ui.notices import Notice, Offer, Tone
from signstudio.ui.safety.wording import folder_offer, project_title
from signstudio.ui.schedule.words import Words
from signstudio.ui.workspace import Workspace

_TOPIC = "export"


class Exports(QObject):
    def __init__(self, window: QWidget, workspace: Workspace, folder: Path) -> None:
        super().__init__()
        self._window, self._workspace, self._folder = window, workspace, folder
        self._words = Words(workspace.clock().date())

    async def schedule(self, suffix: str) -> None:
        name = self.tr("{} schedule").format(project_title(self._workspace.document.path))
        kinds = (
            self.tr("Excel workbooks (*.xlsx)")
            if suffix == ".xlsx"
            else self.tr("CSV files (*.csv)")
        )
        if not (path := await self._target(name, suffix, kinds)):
            return
        self._say(self.tr("Saving {}…").format(path.name), "info")
        try:
            simplified = await asyncio.to_thread(export_schedule, self._workspace.project, path)
        except SignStudioError as error:
            self._say(str(error), "error")
            return
        caveat = ""
        if simplified:
            caveat = self.tr(
                "A row holds only plain text and one look, so it has less than all of {}."
            )
            caveat = caveat.format(self._words.some([f"“{title}”" for title in simplified]))
        self._say_saved(path, caveat, "good")

    async def gif(self, id: str | None) -> None:
        """Of one message or playlist or, with None, of all that is due at the preview's moment."""
        workspace = self._workspace
        project, sign = workspace.project, workspace.sign
        now = workspace.playback.moment or workspace.clock()
        item = id and (project.message(id) or project.playlist(id))
        ids = (item.id,) if item else due_at(project, now, sign).plays
        if not ids:
            text = self.tr("Nothing is due on {}, so there is nothing to make a GIF of.")
            self._say(text.format(self._words.moment(now)), "warning")
            return
        name = title_of(item) if item else f"{sign.name} {now:%Y-%m-%d %H.%M}"
        if not (path := await self._target(name, ".gif", self.tr("GIF pictures (*.gif)"))):
            return
        work = partial(save_reel, project, sign, ids, now, path)
        try:
            reel = await with_progress(self._window, self.tr("Making {}…").format(path.name), work)
        except SignStudioError as error:
            self._say(str(error), "error")
            return
        if reel:
            text = (
                self.tr("It shows only the first {}.")
                if reel.cut_short
                else self.tr("It plays for {}.")
            )
            tone: Tone = "warning" if reel.cut_short else "good"
            self._say_saved(path, text.format(duration_text(reel.seconds)), tone)

    async def _target(self, name: str, suffix: str, kinds: str) -> Path | None:
        # Windows allows none of these in a file's name.
        stem = " ".join(re.sub(r'[\x00-\x1f<>:"/\\|?*…]', " ", name).split())[:60].strip(". ")
        suggested = self._folder / f"{stem or self.tr('Sign')}{suffix}"
        path = await choose_target(self._window, self.tr("Export"), kinds, suggested)
        # The dialog takes the end of a name such as "Lunch 12.30" for a suffix.
        if path and path.suffix.lower() not in (suffix, *(() if suffix == ".gif" else SUFFIXES)):
            return await self._again(path, suffix, kinds)
        return path

    async def _again(self, path: Path, suffix: str, kinds: str) -> Path | None:
        """Asks again only if the completed name would overwrite a file."""
        whole = path.with_name(path.name + suffix)
        if await asyncio.to_thread(whole.exists):
            self._folder = path.parent
            return await self._target(path.name, suffix, kinds)
        return whole

    def _say_saved(self, path: Path, more: str, tone: Tone) -> None:
        text = self.tr("Saved {}. {}").format(path.name, more).strip()
        self._say(text, tone, folder_offer(self.tr("Show folder"), path.parent))

    def _say(self, text: str, tone: Tone, *offers: Offer) -> None:
        self._workspace.noticed.emit(Notice(text, tone, offers, _TOPIC))
