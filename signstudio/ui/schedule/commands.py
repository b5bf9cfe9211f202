"""Changes to rules, as steps of the undo history."""

from datetime import date

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from signstudio.model import limits
from signstudio.model.due import is_expired
from signstudio.model.project import Project
from signstudio.model.project_edits import without
from signstudio.model.rule_edits import put_rule, rules_of, superseded, with_skip
from signstudio.model.schedule import EVERY_DAY, Rule
from signstudio.model.value import new_id
from signstudio.ui.common.dialogs import shown, start
from signstudio.ui.document import Focus
from signstudio.ui.notices import Notice
from signstudio.ui.schedule.chooser import title_in
from signstudio.ui.schedule.form import RuleForm
from signstudio.ui.schedule.words import Words
from signstudio.ui.workspace import Workspace


class RuleCommands(QObject):
    """Undo goes back to the calendar or, with `on_calendar` off, to what the rule plays."""

    # The form was accepted, with this rule.
    scheduled = Signal(object)

    def __init__(self, parent: QWidget, workspace: Workspace, *, on_calendar: bool) -> None:
        super().__init__(parent)
        self._parent, self._workspace, self._on_calendar = parent, workspace, on_calendar

    def put(self, rule: Rule, step: str, along_with: Rule | None = None) -> None:
        workspace, project = self._workspace, self._workspace.project
        if along_with:
            project = put_rule(project, along_with)
        changed = put_rule(project, rule)
        if len(changed.rules) > limits.MAX_RULES:
            full = self.tr("A project holds at most {:,} rules. Remove some first.")
            workspace.noticed.emit(Notice(full.format(limits.MAX_RULES), "warning"))
            return
        self._edit(changed, rule, step)
        if is_expired(rule, workspace.clock()):
            text = self.tr("That time is over, so “{}” will not play then.")
            if superseded(project, rule):
                text = self.tr(
                    "“{}” used to play always. Its new time is over, so it will not play."
                )
            workspace.offer_undo(text.format(title_in(project, rule.plays)), "warning")
        elif (old := superseded(project, rule)) and old != rule.but(id=old.id):
            text = self.tr("“{}” used to play always. Now: {}.")
            when = Words(workspace.clock().date()).rule(rule)
            workspace.offer_undo(text.format(title_in(project, rule.plays), when))

    def remove(self, rule: Rule) -> None:
        project = self._workspace.project
        project = project.but(rules=without(project.rules, rule.id))
        self._edit(project, rule, self.tr("Remove from the schedule"))
        text = self.tr("“{}” is no longer in the schedule.")
        if rules_of(project, rule.plays):
            text = self.tr("Removed one of the times of “{}”.")
        self._workspace.offer_undo(text.format(title_in(project, rule.plays)))

    def remove_expired(self) -> None:
        workspace, project = self._workspace, self._workspace.project
        kept = tuple(rule for rule in project.rules if not is_expired(rule, workspace.clock()))
        step = self.tr("Remove expired")
        workspace.document.edit(project.but(rules=kept), step, before=Focus("schedule"))
        count = len(project.rules) - len(kept)
        workspace.offer_undo(self.tr("Expired rules removed: {}.").format(count))

    def open_form(self, rule: Rule) -> None:
        """For a rule of the project, or for a new one."""
        start(self._ask(rule))

    def open_form_for_day(self, rule: Rule, day: date) -> None:
        """A repeating rule then skips that day, which gets a rule of its own."""
        once = rule.but(
            id=new_id(), first_date=day, last_date=day, weekdays=EVERY_DAY, skipped_dates=()
        )
        start(self._ask(once, with_skip(rule, day)))

    async def _ask(self, rule: Rule, along_with: Rule | None = None) -> None:
        form = RuleForm(self._parent, self._workspace, rule, along_with)
        if not await shown(form):
            return
        if form.rule:
            self.put(form.rule, self.tr("When to show"), along_with)
            self.scheduled.emit(form.rule)
        else:
            self.remove(rule)

    def _edit(self, project: Project, rule: Rule, step: str) -> None:
        focus = Focus("messages" if project.message(rule.plays) else "playlists", rule.plays)
        if self._on_calendar:
            focus = Focus("schedule", rule.id)
        self._workspace.document.edit(project, step, before=focus)
