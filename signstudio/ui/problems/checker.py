"""Keeps the project's problems and compiled size up to date, off the UI thread."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from signstudio.jobs.check import check_project
from signstudio.model.finding import Finding, Problem
from signstudio.model.playable import is_empty
from signstudio.model.project import Project
from signstudio.signs.family import Show
from signstudio.ui.common.later import Background, Soon

if TYPE_CHECKING:
    from signstudio.ui.workspace import Workspace

_TYPING_PAUSE_MILLISECONDS = 350
_PATIENCE_MILLISECONDS = 800


@dataclass(frozen=True)
class Report:
    # The project that was checked; the findings' places are true only of this one.
    project: Project
    show: Show
    findings: tuple[Finding, ...] = ()


class Checker(QObject):
    checked = Signal()
    # A check is taking long enough for the last report to mislead.
    delayed = Signal()

    def __init__(self, workspace: "Workspace") -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.report = Report(Project(), Show({}))
        # The id of a new message that is open and has not been typed in yet.
        self._unwritten: str | None = None
        self._background = Background(self)
        self._background.done.connect(self._adopt)
        self._soon = Soon(self, _TYPING_PAUSE_MILLISECONDS, self._check)
        self._patience = Soon(self, _PATIENCE_MILLISECONDS, self.delayed.emit)
        workspace.document.changed.connect(self._soon.request)
        workspace.sign_changed.connect(self._soon.request)
        workspace.playback.state_changed.connect(self._notice_leaving)
        self._soon.request()

    @property
    def settled(self) -> bool:
        return not self._soon.isActive() and not self._background.busy

    def _check(self) -> None:
        workspace = self._workspace
        project, sign, family = workspace.project, workspace.sign, workspace.family
        now = workspace.clock()
        self._unwritten = self._find_unwritten()
        too_soon = (Problem.EMPTY, self._unwritten) if self._unwritten else None

        def report() -> Report:
            show = family.compile(project, sign, now)
            found = check_project(project, sign, now, show)
            return Report(
                project, show, tuple(f for f in found if (f.problem, f.subject) != too_soon)
            )

        self._background.run(report)
        self._patience.request()

    def _find_unwritten(self) -> str | None:
        message = self._workspace.project.message(self._workspace.playback.subject)
        if message is None or not is_empty(message):
            return None
        is_new = message.id == self._unwritten or not self.report.project.message(message.id)
        return message.id if is_new else None

    def _notice_leaving(self) -> None:
        if self._unwritten not in (None, self._workspace.playback.subject):
            self._unwritten = None
            self._soon.request()

    def _adopt(self, report: Report) -> None:
        self._patience.stop()
        self.report = report
        self.checked.emit()
