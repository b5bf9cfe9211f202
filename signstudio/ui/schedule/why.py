"""Says what the sign shows at the chosen moment, and why."""

from collections.abc import Callable, Sequence
from datetime import datetime, timedelta

from PySide6.QtWidgets import QWidget

from signstudio.model.agenda import Slot, agenda
from signstudio.model.due import Due, due_at
from signstudio.model.rule_edits import always_holds
from signstudio.model.schedule import Rule
from signstudio.ui.common.dates import time_text
from signstudio.ui.common.later import Background
from signstudio.ui.common.layouts import STRETCH, clear_layout, column, row
from signstudio.ui.common.widgets import button, label
from signstudio.ui.schedule.chooser import title_in
from signstudio.ui.schedule.item import Item
from signstudio.ui.schedule.planner import Planner

_MOST_NAMED = 6
_LOOK_AHEAD = timedelta(days=7)


class Why(QWidget):
    def __init__(self, planner: Planner, choose_default: Callable[[], object]) -> None:
        super().__init__()
        self._planner = planner
        self.heading, self.verdict = label(role="heading", wrap=True), label(wrap=True)
        tip = self.tr("Preview the present moment")
        self._back = button(self.tr("Back to now"), planner.go_to_now, tip)
        self._hint = label(self.tr("Click any time to see what plays then."), "hint", wrap=True)
        tip = self.tr("Choose what plays whenever nothing else is due")
        self._default = button(self.tr("Choose default content…"), choose_default, tip)
        self._items = column(spacing=5)
        self.until = label(role="hint", wrap=True)
        parts = (self.heading, self.verdict, self._default, self._items, self.until)
        self.setLayout(column(*parts, self._hint, row(self._back, STRETCH), spacing=6))
        self._next_change = Background(self)
        self._next_change.done.connect(self._show_until)

    def refresh(self) -> None:
        planner, workspace = self._planner, self._planner.workspace
        project, sign, moment = workspace.project, workspace.sign, planner.moment
        is_chosen = workspace.playback.moment is not None
        when = planner.words.moment(moment)
        self.heading.setText(when if is_chosen else self.tr("Now: {}").format(when))
        self._back.setVisible(is_chosen)
        self._hint.setVisible(not is_chosen)
        due = due_at(project, moment, sign)
        self.verdict.setText(self._verdict(due).format(sign=sign.name, count=len(due.plays)))
        self._default.setVisible(not due.plays)
        clear_layout(self._items)
        self._add(due.winning, "play-circle-outline", "good")
        if due.outranked:
            self._items.addWidget(label(self.tr("Hidden, as their priority is lower:"), wrap=True))
            self._add(due.outranked, "eye-off-outline", "muted")
        self.until.setText("")
        end = min(moment, datetime.max - 2 * _LOOK_AHEAD) + _LOOK_AHEAD
        self._next_change.run(lambda: next(agenda(project, moment, end, sign), None))

    def _verdict(self, due: Due) -> str:
        if not due.plays:
            return self.tr("{sign} is blank: nothing is due, and there is no default content.")
        if due.winning[0].priority == "default":
            return self.tr("Nothing else is due, so {sign} shows the default:")
        if len(due.plays) > 1:
            return self.tr(
                "These {count} are due at the same priority, so they take turns on {sign}:"
            )
        if due.outranked:
            return self.tr("{sign} shows the highest priority that is due:")
        return self.tr("{sign} shows the only thing that is due:")

    def _add(self, rules: Sequence[Rule], symbol: str, color: str) -> None:
        project, words = self._planner.workspace.project, self._planner.words
        # What has a time says more about this moment than what always plays.
        timed = [rule for rule in rules if not always_holds(rule) or rule.priority != 0]
        for rule in timed[:_MOST_NAMED]:
            self._items.addWidget(
                Item(symbol, color, title_in(project, rule.plays), words.rule(rule))
            )
        if len(timed) > _MOST_NAMED:
            self._items.addWidget(
                label(self.tr("and {} more").format(len(timed) - _MOST_NAMED), "hint")
            )
        if always := [rule for rule in rules if always_holds(rule) and rule.priority == 0]:
            names = [
                title_in(project, r.plays) if n < _MOST_NAMED else "" for n, r in enumerate(always)
            ]
            self._items.addWidget(
                Item(symbol, color, words.some(names, _MOST_NAMED), self.tr("Always"))
            )

    def _show_until(self, slot: Slot | None) -> None:
        if slot is None or slot.end - slot.start >= _LOOK_AHEAD:
            self.until.setText(self.tr("No change for at least a week."))
        elif slot.end.date() == slot.start.date():
            self.until.setText(self.tr("This changes at {}.").format(time_text(slot.end.time())))
        else:
            when = self._planner.words.moment(slot.end)
            self.until.setText(self.tr("This changes on {}.").format(when))
