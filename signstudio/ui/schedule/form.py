"""The rule form, which reads as a sentence: Show … on … from … to … until …"""

from datetime import time

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFormLayout, QLayout, QSizePolicy, QWidget

from signstudio.model.due import is_expired
from signstudio.model.rule_edits import ever_holds, put_rule, superseded
from signstudio.model.schedule import Rule
from signstudio.ui.common.dates import time_text
from signstudio.ui.common.dialogs import ok_cancel
from signstudio.ui.common.layouts import STRETCH, Panel, column, row
from signstudio.ui.common.popups import Popup
from signstudio.ui.common.widgets import button, label, menu_button, menu_text, set_role
from signstudio.ui.schedule.chooser import Chooser, title_in
from signstudio.ui.schedule.form_parts import (
    DatePart,
    DaysPart,
    Draft,
    HoursPart,
    PriorityPart,
    SkipsPart,
)
from signstudio.ui.workspace import Workspace

_WIDTH = 520


class RuleForm(QDialog):
    """Once accepted, `rule` is the outcome: None if it is to be removed."""

    def __init__(
        self, parent: QWidget, workspace: Workspace, rule: Rule, along_with: Rule | None = None
    ) -> None:
        """`along_with` is another rule that changes in the same step."""
        super().__init__(parent)
        self._workspace, self._along_with = workspace, along_with
        self._draft = draft = Draft(rule, workspace.clock().date())
        self._removed = False
        self.setWindowTitle(self.tr("When to show"))
        tip = self.tr("The message or playlist that plays")
        popup = Popup(self, self._chooser)
        self._plays = menu_button(self.tr("What plays"), "", popup, tip, with_text=True)
        self._plays.setProperty("role", "field")
        self._plays.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        days, self._hours = DaysPart(draft), HoursPart(draft)
        days.preset_chosen.connect(lambda: self._hours.setFocus(Qt.FocusReason.TabFocusReason))
        self._dates = (DatePart(draft, last=False), DatePart(draft, last=True), SkipsPart(draft))
        self._form = QFormLayout(verticalSpacing=10, horizontalSpacing=12)
        for lead, part in (
            (self.tr("&Show"), self._plays),
            (self.tr("on"), days),
            (self.tr("&from"), self._hours),
            *zip(
                (self.tr("starting"), self.tr("until"), self.tr("except")), self._dates, strict=True
            ),
            (self.tr("with &priority"), PriorityPart(draft)),
        ):
            self._form.addRow(lead, part)
        self.summary = label(wrap=True)
        self.summary.setFixedSize(_WIDTH - 56, 3 * self.fontMetrics().lineSpacing() + 4)
        self._card = Panel(column(self.summary, margins=(12, 4, 12, 4)), role="info")
        box = ok_cancel(self, self.tr("OK"))
        self._ok = next(item for item in box.buttons() if item.property("default"))
        remove = button(self.tr("Re&move"), self._remove, self.tr("Stop showing it at these times"))
        layout = column(self._form, self._card, row(remove, STRETCH, box), spacing=14, margins=16)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.setLayout(layout)
        if all(other.id != rule.id for other in workspace.project.rules):
            remove.hide()
        draft.changed.connect(self._show)
        draft.changed.emit()
        if along_with:
            # The day was chosen on the calendar, so its hours are what is left to change.
            self._hours.setFocus(Qt.FocusReason.TabFocusReason)
        else:
            days.focus_preset()

    @property
    def rule(self) -> Rule | None:
        return None if self._removed else self._draft.rule

    def _chooser(self) -> QWidget:
        heading = self.tr("What should play?")
        return Chooser(self._workspace, heading, lambda id: self._draft.change(plays=id))

    def _remove(self) -> None:
        self._removed = True
        self.accept()

    def _show(self) -> None:
        draft, project = self._draft, self._workspace.project
        if self._along_with:
            project = put_rule(project, self._along_with)
        title = self.fontMetrics().elidedText(
            title_in(project, draft.rule.plays), Qt.TextElideMode.ElideRight, _WIDTH - 180
        )
        self._plays.setText(menu_text(title))
        for part in self._dates:
            self._form.setRowVisible(part, not draft.once)
        fault = self._fault()
        expired = not fault and is_expired(draft.rule, self._workspace.clock())
        sentences = [fault or f"{draft.words.rule(draft.rule)}."]
        if expired:
            sentences.append(self.tr("That is in the past, so it will not play again."))
        elif not fault and superseded(project, draft.rule):
            sentences.append(self.tr("Until now it has played always."))
        self.summary.setText(" ".join(sentences))
        set_role(self._card, "error" if fault else "warning" if expired else "info")
        self._ok.setEnabled(not fault)

    def _fault(self) -> str:
        rule = self._draft.rule
        if not (self._hours.start.is_valid and self._hours.end.is_valid):
            return self.tr("Type a time such as {}.").format(time_text(time(13, 30)))
        if not rule.weekdays:
            return self.tr("Choose at least one day of the week.")
        if rule.first_date and rule.last_date and rule.last_date < rule.first_date:
            return self.tr("The last date is before the first. Choose a later one.")
        if not ever_holds(rule):
            return self.tr("None of the chosen days falls between these dates.")
        return ""
