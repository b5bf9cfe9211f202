"""The line at the foot of the window: one problem at a time, with its fixes."""

from collections.abc import Callable

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QWidget

from signstudio.model.finding import Finding, Problem, Severity
from signstudio.model.naming import title_of
from signstudio.ui.common.icons import icon
from signstudio.ui.common.layouts import STRETCH, Panel, clear_layout, row
from signstudio.ui.common.widgets import (
    ElidedLabel,
    action,
    button,
    label,
    plain_tip,
    set_role,
    tool_button,
)
from signstudio.ui.notices import Offer
from signstudio.ui.schedule.words import Words
from signstudio.ui.workspace import Workspace

# A longer name would leave no room for what is wrong.
_LONGEST_NAME = 24


class ProblemBar(Panel):
    def __init__(
        self,
        workspace: Workspace,
        offers_for: Callable[[Finding], list[Offer]],
    ) -> None:
        super().__init__(edge="top")
        playback, checker = workspace.playback, workspace.checker
        self._workspace, self._playback, self._checker = workspace, playback, checker
        self._offers_for = offers_for
        self._findings: list[Finding] = []
        self._index = 0
        self._subject: str | None = None
        self._symbol = label()
        self.text = ElidedLabel()
        self._offers = row(spacing=6)
        self._count = label(role="hint")
        self.next_action = action(self, self.tr("Next problem"), self._next, "chevron-right", "F8")
        self._next_button = tool_button(self.next_action)
        self.setLayout(
            row(
                *(self._symbol, self.text, self._offers, STRETCH, self._count, self._next_button),
                margins=(14, 0, 10, 0),
            )
        )
        self.setFixedHeight(38)
        checker.checked.connect(self._collect)
        checker.delayed.connect(self._show_checking)
        playback.state_changed.connect(self._follow_subject)
        self._show_checking()

    def regions(self) -> list[QWidget]:
        """The first fix, for F6 to reach."""
        item = self._offers.itemAt(0)
        return [widget] if item and (widget := item.widget()) else []

    def _follow_subject(self) -> None:
        if self._playback.subject != self._subject and self._findings:
            self._collect()

    def _collect(self) -> None:
        """What the user is looking at comes first, then what stops a send."""
        self._subject = self._playback.subject
        self._findings = sorted(
            self._checker.report.findings,
            key=lambda found: (found.subject != self._subject, found.severity != Severity.ERROR),
        )
        self._index = 0
        self._show()

    def _next(self) -> None:
        self._index = (self._index + 1) % len(self._findings)
        self._show()

    def _show_checking(self) -> None:
        self._findings = []
        self._show()
        self._say("panel", "timer-sand", "muted", self.tr("Checking for problems…"))

    def _show(self) -> None:
        clear_layout(self._offers)
        several = len(self._findings) > 1
        self.next_action.setEnabled(several)
        self._next_button.setVisible(several)
        count = self.tr("{} of {} problems").format(self._index + 1, len(self._findings))
        self._count.setText(count if several else "")
        if not self._findings:
            self._say("panel", "check-circle-outline", "good", self.tr("No problems found."))
            return
        finding = self._findings[self._index]
        tone = "error" if finding.severity is Severity.ERROR else "warning"
        self._say(tone, "alert-circle-outline", tone, self._sentence(finding))
        # Places in an older version of the project may no longer exist.
        if self._checker.report.project is self._workspace.project:
            for offer in self._offers_for(finding):
                self._offers.addWidget(button(offer.text, offer.take))

    def _sentence(self, finding: Finding) -> str:
        if finding.problem in (Problem.BLANK_SIGN, Problem.PARTIAL_SCHEDULE):
            return Words(self._workspace.clock().date()).localized(finding.text)
        project = self._workspace.project
        subject = project.message(finding.subject) or project.playlist(finding.subject)
        if subject is None:
            return finding.text
        title = title_of(subject)
        if title in finding.text:
            return finding.text.replace(title, _short(title))
        if finding.subject == self._subject:
            return finding.text
        return f"{_short(title)}: {finding.text}"

    def _say(self, role: str, symbol: str, tone: str, text: str) -> None:
        set_role(self, role)
        self._symbol.setPixmap(icon(symbol, tone).pixmap(QSize(18, 18), self.devicePixelRatio()))
        self.text.setText(text)
        self.text.setToolTip(plain_tip(text))


def _short(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1].rstrip() + "…"
