"""Everything on a sign: saved to a file, put back, or brought into the project."""

import asyncio
import re
from functools import partial
from pathlib import Path

from signstudio.files.disk import FileError
from signstudio.files.importing.apply import apply_draft, changes_between
from signstudio.files.importing.draft import Draft
from signstudio.files.importing.whole_sign import draft_of_sign
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.sign_files import back_up, fetch_files, restore
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.driver import OnProgress
from signstudio.ui.common.dialogs import choose_files, choose_target, start
from signstudio.ui.common.layouts import STRETCH, column, row, section
from signstudio.ui.common.widgets import button, label
from signstudio.ui.document import Focus
from signstudio.ui.sending.desk import Desk
from signstudio.ui.signs.page import SignPage


class BackupPage(SignPage):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        parts = (
            (
                self.tr("Keep a copy"),
                self.tr(
                    "Saves everything on the sign in one file, whichever program put it there."
                ),
                button(self.tr("Back up…"), lambda: start(self._back_up())),
            ),
            (
                self.tr("Put a copy back"),
                self.tr("The sign then plays what it played when the copy was made."),
                button(self.tr("Restore…"), lambda: start(self._choose_backup())),
            ),
            (
                self.tr("Edit what is on the sign"),
                self.tr(
                    "Adds the messages and scripts that this project lacks. The sign plays on."
                ),
                button(self.tr("Bring into the project"), self._bring),
            ),
        )
        sections = (
            section(title, label(hint, "hint", wrap=True), row(control, STRETCH))
            for title, hint, control in parts
        )
        self.setLayout(column(*sections, STRETCH, spacing=16))

    def _kinds(self) -> str:
        return self.tr("Sign backups (*.zip)")

    async def _back_up(self) -> None:
        desk, sign = self.desk, self.sign
        name = re.sub(r"[^\w -]", "_", sign.name)
        folder = (self.workspace.document.path or Path.home() / name).parent
        suggested = folder / f"{name} {self.workspace.clock():%Y-%m-%d}.zip"
        done = self.tr("{} is backed up in {}. Files: {}.")
        if path := await choose_target(self.window(), self.tr("Back up"), self._kinds(), suggested):
            desk.run(
                sign,
                self.tr("Backing up"),
                lambda d, project, sign, progress: back_up(d, project, sign, path, progress),
                lambda count: desk.say(sign, done.format(sign.name, path.name, count)),
                writes=True,
            )

    async def _choose_backup(self) -> None:
        for path in await choose_files(self.window(), self.tr("Restore"), self._kinds()):
            done = self.tr("{} was restored from {}.").format(self.sign.name, path.name)
            _restore(self.desk, self.sign, path, self.tr("Restoring"), done, False)

    def _bring(self) -> None:
        async def job(d: Dispatcher, project: Project, sign: Sign, progress: OnProgress) -> Draft:
            files = await fetch_files(d, project, sign, progress)
            # A show leaves out what has ended, so it is compiled for the moment of the send.
            last = d.history.last_success(sign, values=False)
            show = await d.shows.compile(project, sign, (last and last.compiled_at) or d.clock())
            own = set(show.files.values())
            return await asyncio.to_thread(draft_of_sign, files, sign, d.clock(), own)

        self.desk.run(self.sign, self.tr("Reading"), job, partial(_adopt, self.desk, self.sign))


def _restore(desk: Desk, sign: Sign, path: Path, title: str, done: str, in_place: bool) -> None:
    desk.run(
        sign,
        title,
        lambda d, project, sign, progress: restore(d, project, sign, path, progress, in_place),
        lambda _: desk.say(sign, done),
        writes=True,
        in_place=partial(_restore, desk, sign, path, title, done, True),
    )


def _adopt(desk: Desk, sign: Sign, draft: Draft) -> None:
    workspace = desk.workspace
    try:
        project = apply_draft(workspace.project, draft)
    except FileError as error:
        desk.say(sign, str(error), "error")
        return
    changes = changes_between(workspace.project, project)
    if not (count := len(changes.added) + len(changes.updated)):
        desk.say(sign, desk.tr("There is nothing new on {}.").format(sign.name), "info")
        return
    workspace.document.edit(project, desk.tr("Bring in from sign"), before=Focus("signs", sign.id))
    text = desk.tr("Messages and playlists brought in from {}: {}.").format(sign.name, count)
    faults = [remark for remark in draft.remarks if remark.blocks]
    if faults:
        text += f" {faults[0].file or ''}: {faults[0].text}"
    workspace.offer_undo(text, "warning" if faults else "good")
