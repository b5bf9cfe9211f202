"""The Schedule screen: week, month and list, beside what plays at the chosen moment."""

from datetime import date, datetime
from functools import partial

from PySide6.QtCore import QLocale, QPoint, Qt, QTimer
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QScrollArea, QStackedWidget, QWidget

from signstudio.model.agenda import next_blank
from signstudio.model.due import starts_on
from signstudio.model.finding import Finding, Problem
from signstudio.model.playable import Playable
from signstudio.model.rule_edits import rules_of
from signstudio.model.schedule import Rule
from signstudio.model.value import new_id
from signstudio.ui.common.layouts import STRETCH, Panel, column, divider, row
from signstudio.ui.common.widgets import ElidedLabel, action, button, tool_button
from signstudio.ui.document import Focus
from signstudio.ui.notices import Offer
from signstudio.ui.schedule.calendar import Calendar
from signstudio.ui.schedule.chooser import pop_up_chooser, title_in
from signstudio.ui.schedule.legend import Legend
from signstudio.ui.schedule.listing import RuleList
from signstudio.ui.schedule.planner import Planner
from signstudio.ui.schedule.sign_reach import SignReach
from signstudio.ui.schedule.why import Why
from signstudio.ui.screen import Commands, ScreenWidget
from signstudio.ui.workspace import Workspace

_SIDE_WIDTH = 244
_CLOCK_MILLISECONDS = 5_000


class ScheduleScreen(ScreenWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.planner = planner = Planner(self, workspace)
        self.calendar, self.list = Calendar(planner), RuleList(planner)
        self.why, self.reach = Why(planner, self._choose_default), SignReach(workspace)
        self._in_front = False
        self._moment = workspace.playback.moment
        self._minute = self._this_minute()
        self._legend = Legend()
        self._body = QStackedWidget()
        self._body.addWidget(self.calendar)
        self._body.addWidget(self.list)
        middle = column(self._toolbar(), self._body, self._legend, spacing=0)
        middle.setStretchFactor(self._body, 1)
        self.setLayout(row(middle, self._side(), spacing=0))
        self._clock = QTimer(self, interval=_CLOCK_MILLISECONDS)
        self._clock.timeout.connect(self._follow_clock)
        planner.changed.connect(self._show_page)
        planner.touched.connect(self._show_selection)
        planner.commands.scheduled.connect(self._show_rule)
        planner.list_requested.connect(self._list_day)
        workspace.document.changed.connect(self._refresh)
        workspace.document.replaced.connect(planner.go_to_now)
        workspace.sign_changed.connect(self._refresh)
        workspace.playback.state_changed.connect(self._follow_moment)

    def set_in_front(self, in_front: bool) -> None:
        if self._in_front and not in_front:
            self._clock.stop()
            self._workspace.playback.set_moment(None)
        self._in_front = in_front

    def enter(self) -> None:
        self._workspace.playback.show(None)
        self._clock.start()
        self._follow_moment()
        self._refresh()
        self.reach.refresh()
        self._focus_view()

    def reveal(self, detail: object) -> None:
        """Takes a moment, a rule's id, or the id of something whose rules are to be listed."""
        planner, project = self.planner, self._workspace.project
        if isinstance(detail, datetime):
            self._views["week"].trigger()
            planner.turn_to(detail.date())
            planner.choose_moment(detail)
            self.calendar.scroll_to(detail.time())
        elif rule := next((rule for rule in project.rules if rule.id == detail), None):
            self._show_rule(rule)
        elif isinstance(detail, str) and rules_of(project, detail):
            self._views["list"].trigger()
            self.list.narrow(search=title_in(project, detail))

    def offers_for(self, finding: Finding) -> list[Offer]:
        workspace = self._workspace
        if (
            finding.problem is Problem.BLANK_SIGN
            and Playable(workspace.project, workspace.sign).turn
        ):
            return [
                Offer(self.tr("Choose default content…"), self._choose_default),
                Offer(self.tr("Show when"), self._show_blank),
            ]
        until = workspace.checker.report.show.valid_until
        if finding.problem is Problem.PARTIAL_SCHEDULE and until:
            return [Offer(self.tr("Show when"), partial(self._go_to, until))]
        return []

    def commands(self) -> Commands:
        return Commands(
            edit=[[self._change, self._remove]],
            insert=[[self._new, self._default]],
            view=[[*self._views.values()], self._turns],
        )

    def regions(self) -> list[QWidget]:
        return [self._add_button, self.calendar, self.list.search, self.list.table]

    def _toolbar(self) -> QWidget:
        planner = self.planner
        tip = self.tr("Choose a message or playlist, and say when it plays")
        self._add_button = button(self.tr("Add to schedule"), self._add, tip, "plus", "primary")
        today = button(self.tr("Today"), planner.go_to_now, self.tr("Back to now (Home)"))
        back = action(self, self.tr("Earlier"), partial(planner.turn, -1), "chevron-left")
        on = action(self, self.tr("Later"), partial(planner.turn, 1), "chevron-right")
        self._turns = [action(self, self.tr("&Today"), planner.go_to_now), back, on]
        self._new = action(self, self.tr("&Add to schedule…"), self._add, "plus", "Ctrl+M")
        self._default = action(self, self.tr("&Default content…"), self._choose_default)
        self._title = ElidedLabel(role="title")
        self._paging = QWidget()
        self._paging.setLayout(
            row(today, tool_button(back), tool_button(on), self._title, spacing=4)
        )
        self._change = action(
            self, self.tr("Change the selected rule"), planner.edit_selected, "pencil-outline"
        )
        self._remove = action(
            self, self.tr("Remove the selected rule"), planner.remove_selected, "trash-can-outline"
        )
        group, self._views = QActionGroup(self), {}
        for view, text, keys in (
            ("week", self.tr("Week"), "Alt+1"),
            ("month", self.tr("Month"), "Alt+2"),
            ("list", self.tr("List"), "Alt+3"),
        ):
            self._views[view] = action(group, text, partial(self._set_view, view), "", keys)
            self._views[view].setCheckable(True)
        self._views["week"].setChecked(True)
        layout = row(
            *(self._add_button, self._paging, STRETCH),
            *(tool_button(self._change), tool_button(self._remove), divider()),
            *(tool_button(view) for view in self._views.values()),
            spacing=4,
            margins=(10, 6, 10, 6),
        )
        layout.insertSpacing(1, 10)
        return Panel(layout, "bottom")

    def _side(self) -> QWidget:
        side = QScrollArea(widgetResizable=True)
        side.setProperty("role", "bare")
        side.setFixedWidth(_SIDE_WIDTH)
        side.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        side.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        parts = column(self.why, STRETCH, self.reach, spacing=14, margins=(14, 12, 12, 12))
        side.setWidget(Panel(parts, "left"))
        return side

    def _set_view(self, view: str) -> None:
        planner = self.planner
        if view != "list":
            if planner.moment.date() in planner.days():
                planner.turn_to(planner.moment.date())
            planner.by_month = view == "month"
            planner.refresh()
        self._body.setCurrentWidget(self.list if view == "list" else self.calendar)
        self._paging.setVisible(view != "list")
        self._legend.setVisible(view != "list")
        for turn in self._turns:
            turn.setEnabled(view != "list")
        self._focus_view()

    def _focus_view(self) -> None:
        (self.list if self.list.isVisible() else self.calendar).setFocus()

    def _list_day(self, day: date | None) -> None:
        self._views["list"].trigger()
        self.list.narrow(day)

    def _refresh(self) -> None:
        if self._in_front:
            self.planner.refresh()
            self.why.refresh()

    def _this_minute(self) -> datetime:
        return self._workspace.clock().replace(second=0, microsecond=0)

    def _follow_clock(self) -> None:
        if self._this_minute() != self._minute and not self.planner.draft:
            self._minute = self._this_minute()
            self._refresh()

    def _follow_moment(self) -> None:
        planner, moment = self.planner, self._workspace.playback.moment
        if moment == self._moment or not self._in_front:
            return
        self._moment = moment
        if planner.moment.date() not in planner.days():
            planner.turn_to(planner.moment.date())
        planner.touched.emit()
        self.calendar.scroll_to(planner.moment.time())
        self.list.refresh()
        self.why.refresh()

    def _show_page(self) -> None:
        planner, days = self.planner, self.planner.days()
        if planner.by_month:
            month = QLocale().standaloneMonthName(planner.day.month)
            self._title.setText(f"{month} {planner.day.year}")
        else:
            self._title.setText(" – ".join(map(planner.words.date_text, (days[0], days[-1]))))
        self._show_selection()

    def _show_selection(self) -> None:
        for item in (self._change, self._remove):
            item.setEnabled(self.planner.selected is not None)

    def _show_rule(self, rule: Rule) -> None:
        planner = self.planner
        if not any(starts_on(rule, day) for day in planner.days()):
            planner.turn_to(rule.first_date or rule.last_date or planner.day)
        planner.select(rule)
        if rule.start_time:
            self.calendar.scroll_to(rule.start_time)

    def _add(self) -> None:
        def ask_when(plays: str) -> None:
            self.planner.commands.open_form(Rule(new_id(), plays))

        where = self._add_button.mapToGlobal(self._add_button.rect().bottomLeft())
        pop_up_chooser(self, self._workspace, self.tr("What should play?"), ask_when, where)

    def _choose_default(self) -> None:
        workspace = self._workspace

        def use(plays: str) -> None:
            self.planner.put(Rule(new_id(), plays, priority="default"), self.tr("Default content"))
            text = self.tr("“{}” now plays whenever nothing else is due.")
            workspace.offer_undo(text.format(title_in(workspace.project, plays)), "good")

        heading = self.tr("What should play when nothing else is due?")
        among = Playable(workspace.project, workspace.sign).turn
        window = self.window()
        where = window.mapToGlobal(window.rect().center() - QPoint(170, 160))
        pop_up_chooser(window, workspace, heading, use, where, among)

    def _show_blank(self) -> None:
        workspace = self._workspace
        if blank := next_blank(workspace.project, self._this_minute(), workspace.sign):
            self._go_to(blank.start)

    def _go_to(self, moment: datetime) -> None:
        self._workspace.go_to.emit(Focus("schedule", moment))
