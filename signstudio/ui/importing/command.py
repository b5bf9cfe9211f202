"""From the files chosen or dropped to one undo step."""

import asyncio
from pathlib import Path

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QWidget

from signstudio.ui.common.dialogs import shown
from signstudio.ui.document import Focus
from signstudio.ui.importing.dialog import TOPIC, ImportDialog
from signstudio.ui.importing.plan import Plan, plan_import, sources_of
from signstudio.ui.workspace import Workspace


async def import_files(window: QWidget, workspace: Workspace, paths: list[Path]) -> None:
    workspace.notice_withdrawn.emit(TOPIC)
    dialog = ImportDialog(window, workspace, sources_of(paths))
    if not await shown(dialog) or not (plan := dialog.plan):
        return
    wording = dialog.wording
    # A live value may have changed the project while the window was open.
    while plan.before is not workspace.project:
        sources = [outcome.source for outcome in plan.outcomes]
        plan = await asyncio.to_thread(
            plan_import, sources, workspace.project, workspace.sign, workspace.clock()
        )
    if plan.after is plan.before:
        return
    focus = _first_change(plan)
    workspace.document.edit(
        plan.after, QCoreApplication.translate("importing", "Import"), after=focus
    )
    if focus:
        workspace.go_to.emit(focus)
    text = QCoreApplication.translate("importing", "Imported {}: {}. {}")
    left_out = wording.left_out(plan)
    text = text.format(wording.files(plan), wording.changes(plan), left_out).strip()
    workspace.offer_undo(text, "warning" if left_out else "good")


def _first_change(plan: Plan) -> Focus | None:
    changed = (*plan.changes.added, *plan.changes.updated)
    if not changed:
        return None
    return Focus("playlists" if plan.after.playlist(changed[0]) else "messages", changed[0])
