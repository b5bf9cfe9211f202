"""Says of each sign whether it can keep this schedule by itself, and until when."""

from PySide6.QtWidgets import QWidget

from signstudio.files.consent import may_follow
from signstudio.model.finding import Severity
from signstudio.model.sign import Sign
from signstudio.signs.families import family_of
from signstudio.signs.family import Show
from signstudio.ui.common.later import Background
from signstudio.ui.common.layouts import clear_layout, column
from signstudio.ui.common.widgets import label
from signstudio.ui.schedule.item import Item
from signstudio.ui.schedule.words import Words
from signstudio.ui.workspace import Workspace


class SignReach(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._items = column(spacing=5)
        self.setLayout(column(label(self.tr("Once it is sent"), "heading"), self._items, spacing=6))
        self._waiting: list[Sign] = []
        # One sign at a time, so that the preview need not wait for them all.
        self._compiler = Background(self)
        self._compiler.done.connect(self._add)
        workspace.checker.checked.connect(self.refresh)

    def refresh(self) -> None:
        workspace = self._workspace
        self._compiler.cancel()
        if self.isVisible() and workspace.checker.settled:
            clear_layout(self._items)
            others = [sign for sign in workspace.project.signs if sign.id != workspace.sign.id]
            self._waiting = [workspace.sign, *others]
            self._add(workspace.checker.report.show)

    def _add(self, show: Show) -> None:
        self._items.addWidget(self._item(self._waiting.pop(0), show))
        if self._waiting and self.isVisible():
            sign, project, now = self._waiting[0], self._workspace.project, self._workspace.clock()
            self._compiler.run(lambda: family_of(sign).compile(project, sign, now))

    def _need_for_pc(self, sign: Sign, show: Show) -> str:
        if show.needs_pc:
            return self.tr("It cannot keep this schedule by itself. Leave SignStudio running.")
        if sign.routine:
            return self.tr("This PC runs its timers.")
        for value in self._workspace.project.values:
            if value.source and may_follow(value.source):
                return self.tr("This PC keeps “{}” up to date from a file.").format(value.name)
        return ""

    def _item(self, sign: Sign, show: Show) -> Item:
        if any(finding.severity is Severity.ERROR for finding in show.findings):
            name = self.tr("{}: cannot be sent yet").format(sign.name)
            return Item(
                "alert-circle-outline", "error", name, self.tr("Put its problems right first.")
            )
        if note := self._need_for_pc(sign, show):
            name = self.tr("{}: needs this PC on").format(sign.name)
            return Item("monitor", "warning", name, note)
        name = self.tr("{}: runs on the sign").format(sign.name)
        if show.valid_until:
            when = Words(self._workspace.clock().date()).moment(show.valid_until)
            note = self.tr("Until {}. Send again before then.").format(when)
            return Item("calendar-alert", "warning", name, note)
        return Item(
            "check-circle-outline", "good", name, self.tr("With no end. The PC can be off.")
        )
