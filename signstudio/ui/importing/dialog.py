"""The import window: the files, what each would bring, and one button."""

import asyncio
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QListWidget, QListWidgetItem, QProgressBar, QWidget

from signstudio.ui.common.dialogs import ok_cancel, start
from signstudio.ui.common.icons import icon
from signstudio.ui.common.layouts import column, row
from signstudio.ui.common.widgets import described, label, silently
from signstudio.ui.importing.lines import Line, lines_of
from signstudio.ui.importing.page import FilePage
from signstudio.ui.importing.plan import Outcome, Plan, Source, plan_import
from signstudio.ui.importing.wording import Wording
from signstudio.ui.notices import Notice
from signstudio.ui.workspace import Workspace

TOPIC = "import"
_LARGEST = QSize(1500, 900)


class ImportDialog(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace, sources: list[Source]) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Import"))
        self._workspace, self._sources = workspace, sources
        self.wording = Wording(workspace.clock().date())
        # None while the files are being read.
        self.plan: Plan | None = None
        self._lines: list[list[Line]] = []
        self._reading: asyncio.Task[None] | None = None
        self._files = self._file_list()
        self.page = FilePage(workspace, self.wording)
        self.page.answered.connect(self._answer)
        self._busy = described(QProgressBar(maximum=0, textVisible=False), self.tr("Reading"))
        self._busy.setFixedWidth(120)
        self._summary = described(label(role="heading", wrap=True), self.tr("Summary"))
        buttons = ok_cancel(self, self.tr("Import"))
        self._import = buttons.buttons()[0]
        self._import.setToolTip(self.tr("Change the project as shown. Undo takes it all back."))
        foot = row(self._busy, self._summary, buttons, spacing=12)
        foot.setStretchFactor(self._summary, 1)
        body = row(self._files, self.page, spacing=14)
        layout = column(body, foot, spacing=12, margins=14)
        layout.insertStretch(1)
        layout.setStretchFactor(body, 1)
        self.setLayout(layout)
        self._files.setVisible(len(sources) > 1)
        self.page.hide()
        self.resize((parent.size() - QSize(60, 70)).boundedTo(_LARGEST))
        self.finished.connect(self._stop_reading)
        self._read()

    def _file_list(self) -> QListWidget:
        files = described(QListWidget(), self.tr("Files"), self.tr("Untick a file to leave it out"))
        files.setProperty("role", "choices")
        files.setFixedWidth(200)
        files.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for source in self._sources:
            QListWidgetItem(source.name, files).setCheckState(Qt.CheckState.Checked)
        files.setCurrentRow(0)
        files.currentRowChanged.connect(self._show_file)
        files.itemChanged.connect(self._tick)
        return files

    def _answer(self, answers: dict[str, Any]) -> None:
        index = self._files.currentRow()
        self._sources[index] = self._sources[index].answered(**answers)
        self._read()

    def _tick(self, item: QListWidgetItem) -> None:
        index, wanted = self._files.row(item), item.checkState() is Qt.CheckState.Checked
        self._sources[index] = replace(self._sources[index], wanted=wanted)
        self._read()

    def _read(self) -> None:
        self._stop_reading()
        self.plan = None
        self._import.setEnabled(False)
        self._busy.show()
        self._summary.setText(self.tr("Reading…"))
        self._reading = start(self._plan())

    def _stop_reading(self) -> None:
        if self._reading:
            self._reading.cancel()

    async def _plan(self) -> None:
        workspace = self._workspace
        given = (tuple(self._sources), workspace.project, workspace.sign, workspace.clock())

        def work() -> tuple[Plan, list[list[Line]]]:
            plan = plan_import(*given)
            return plan, [lines_of(outcome) for outcome in plan.outcomes]

        is_first = not self._lines
        try:
            plan, self._lines = await asyncio.to_thread(work)
        except Exception:
            # The fault is reported in the main window, which this one would hide.
            self.reject()
            raise
        if is_first and len(plan.outcomes) == 1 and (error := plan.outcomes[0].source.error):
            # With no rows to look at, a notice says it better than an empty window.
            workspace.noticed.emit(Notice(error, "error", topic=TOPIC))
            self.reject()
            return
        self.plan, self._sources = plan, [outcome.source for outcome in plan.outcomes]
        with silently(self._files):
            for index, outcome in enumerate(plan.outcomes):
                self._files.item(index).setIcon(icon(*_symbol(outcome)))
            if is_first:
                asking = (n for n, outcome in enumerate(plan.outcomes) if outcome.asks)
                self._files.setCurrentRow(next(asking, 0))
        self._busy.hide()
        self._show_summary(plan)
        self._show_file()
        if is_first:
            self.page.table.setFocus()

    def _show_file(self) -> None:
        # Answers go to the file that is chosen, so another file's page must not take any.
        self.page.setVisible(self.plan is not None)
        if self.plan:
            index = self._files.currentRow()
            self.page.show_file(self.plan.outcomes[index], self._lines[index])

    def _show_summary(self, plan: Plan) -> None:
        asking = next((outcome.source for outcome in plan.wanted if outcome.asks), None)
        changes, left_out = self.wording.changes(plan), self.wording.left_out(plan)
        if asking:
            text = self.tr("Answer the question about {} to go on.").format(asking.name)
        elif changes:
            text = self.tr("Messages: {}.").format(changes) + " " + left_out
        elif any(outcome.usable for outcome in plan.wanted) and not left_out:
            text = self.tr("Nothing to import: the project already has all of this.")
        else:
            text = self.tr("Nothing to import.") + " " + left_out
        self._summary.setText(text.strip())
        partly = bool(changes and left_out and not asking)
        self._import.setText(self.tr("Import the rest") if partly else self.tr("Import"))
        self._import.setEnabled(plan.after is not plan.before and not asking)


def _symbol(outcome: Outcome) -> tuple[str, str]:
    source = outcome.source
    if outcome.asks or (source.code_pages and not source.choices.encoding):
        return "help-circle-outline", "warning"
    if not outcome.usable:
        return "alert-circle-outline", "error"
    if outcome.changes.removed or (source.draft and source.draft.bad_rows):
        return "alert-outline", "warning"
    return "check-circle-outline", "good"
