"""Every rule as a row, to search, sort and tidy."""

from collections.abc import Callable
from datetime import date
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QHeaderView, QStackedWidget, QTableView, QWidget

from signstudio.model.due import (
    DAY_MINUTES,
    ONE_DAY,
    holds,
    is_expired,
    minutes_of,
    rank,
    starts_on,
)
from signstudio.model.naming import title_of
from signstudio.model.playable import Playable
from signstudio.model.schedule import Rule
from signstudio.ui.common.empty_view import EmptyView
from signstudio.ui.common.icons import icon
from signstudio.ui.common.indexes import ROOT, Index
from signstudio.ui.common.layouts import STRETCH, Panel, column, row
from signstudio.ui.common.search_box import SearchBox
from signstudio.ui.common.theme import colors
from signstudio.ui.common.widgets import button, described, plain_tip
from signstudio.ui.schedule.chooser import contents
from signstudio.ui.schedule.painting import SYMBOLS, mark_text
from signstudio.ui.schedule.planner import Planner
from signstudio.ui.schedule.sheet import Mark

Role = Qt.ItemDataRole
_WHAT, _WHEN, _PRIORITY, _STATE = range(4)


class RuleRows(QAbstractTableModel):
    def __init__(self, planner: Planner) -> None:
        super().__init__(planner)
        self._planner = planner
        self._order = -1, Qt.SortOrder.AscendingOrder
        self.rules: list[Rule] = []
        self._search = ""
        self._day: date | None = None

    def narrow(self, search: str, day: date | None) -> None:
        self._search, self._day = search, day
        workspace = self._planner.workspace
        self._contents = contents(workspace.project)
        self._playable = Playable(workspace.project, workspace.sign)
        self._moment, self._now = self._planner.moment, workspace.clock()
        holding = (rule for rule in self._playable.rules if holds(rule, self._moment))
        self._top = max(map(rank, holding), default=0)
        rules = [rule for rule in workspace.project.rules if self._matches(rule)]
        if key := self._sort_keys().get(self._order[0]):
            rules.sort(key=key, reverse=self._order[1] == Qt.SortOrder.DescendingOrder)
        if rules and [rule.id for rule in rules] == [rule.id for rule in self.rules]:
            # The user keeps their place.
            self.rules = rules
            self.dataChanged.emit(self.index(0, _WHAT), self.index(len(rules) - 1, _STATE))
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, _STATE, _STATE)
        else:
            self.beginResetModel()
            self.rules = rules
            self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._order = column, order
        if self.rules:
            self.narrow(self._search, self._day)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rules)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else 4

    def headerData(
        self, section: int, side: Qt.Orientation, role: int = Role.DisplayRole
    ) -> object:
        if role != Role.DisplayRole or side != Qt.Orientation.Horizontal:
            return None
        state = (
            self.tr("At that moment") if self._planner.workspace.playback.moment else self.tr("Now")
        )
        return (self.tr("What plays"), self.tr("When"), self.tr("Priority"), state)[section]

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        rule = self.rules[index.row()]
        if role in (Role.DisplayRole, Role.ToolTipRole):
            text = self._text(rule, index.column())
            return text if role == Role.DisplayRole else plain_tip(text)
        if role == Role.DecorationRole and index.column() == _STATE:
            return icon(*self._state(rule)[1:])
        if role == Role.ForegroundRole and self._mark(rule) in (Mark.EXPIRED, Mark.OFF):
            return QColor(colors().muted)
        return None

    def _text(self, rule: Rule, column: int) -> str:
        if column == _WHAT:
            return title_of(self._contents[rule.plays]) if rule.plays in self._contents else ""
        if column == _STATE:
            return self._state(rule)[0]
        words = self._planner.words
        if column == _WHEN:
            return words.when(rule)
        return self.tr("Default") if rule.priority == "default" else words.priority(rule)

    def _mark(self, rule: Rule) -> Mark:
        if is_expired(rule, self._now):
            return Mark.EXPIRED
        if rule.plays not in self._playable.turn:
            return Mark.OFF
        return Mark.HIDDEN if holds(rule, self._moment) and rank(rule) < self._top else Mark.NONE

    def _state(self, rule: Rule) -> tuple[str, str, str]:
        """Its words, symbol and colour."""
        if (mark := self._mark(rule)) is not Mark.NONE:
            return mark_text(mark), SYMBOLS[mark], "muted"
        if holds(rule, self._moment):
            return self.tr("Playing"), "play-circle-outline", "good"
        return self.tr("Not due"), "clock-outline", "muted"

    def _matches(self, rule: Rule) -> bool:
        if self._day and not starts_on(rule, self._day):
            overnight = minutes_of(rule)[1] > DAY_MINUTES
            if not (overnight and starts_on(rule, self._day - ONE_DAY)):
                return False
        words = self._search.casefold().split()
        return all(word in self._text(rule, _WHAT).casefold() for word in words)

    def _sort_keys(self) -> dict[int, Callable[[Rule], Any]]:
        return {
            _WHAT: lambda rule: self._text(rule, _WHAT).casefold(),
            _WHEN: lambda rule: (rule.first_date or date.min, minutes_of(rule)),
            _PRIORITY: rank,
            _STATE: lambda rule: self._state(rule)[0],
        }


class _Table(QTableView):
    def __init__(self, planner: Planner, day: Callable[[], date | None]) -> None:
        super().__init__(showGrid=False, wordWrap=False)
        self.setTabKeyNavigation(False)
        self._planner, self._day = planner, day
        self.setFrameShape(QTableView.Shape.NoFrame)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.doubleClicked.connect(planner.edit_selected)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._planner.edit_selected()
        elif event.key() == Qt.Key.Key_Delete:
            self._planner.remove_selected()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if rule := self._planner.selected:
            day = self._day()
            self._planner.show_menu(
                event.globalPos(), day if day and starts_on(rule, day) else None
            )


class RuleList(QWidget):
    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner = planner
        self._day: date | None = None
        self.rows = RuleRows(planner)
        self.search = SearchBox(self.tr("Search the schedule"))
        self.search.setFixedWidth(220)
        self.search.textChanged.connect(self.refresh)
        self._one_day = button("", self.narrow, symbol="close")
        described(self._one_day, self.tr("List every day"))
        tip = self.tr("Remove the rules that will never play again. Their messages stay.")
        self._tidy = button(
            self.tr("Remove expired"), planner.commands.remove_expired, tip, "broom"
        )
        self.table = described(_Table(planner, lambda: self._day), self.tr("Rules"))
        self.table.setProperty("role", "rules")
        self.table.setModel(self.rows)
        header = self.table.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setHighlightSections(False)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSectionResizeMode(_WHEN, QHeaderView.ResizeMode.Stretch)
        for section, width in ((_WHAT, 220), (_PRIORITY, 100), (_STATE, 215)):
            header.resizeSection(section, width)
        self.table.setSortingEnabled(True)
        self.table.selectionModel().selectionChanged.connect(self._choose)
        self.rows.modelReset.connect(self._show_selection)
        planner.touched.connect(self._show_selection)
        advice = self.tr("Choose Add to schedule, or search for something else.")
        self._body = QStackedWidget()
        self._body.addWidget(self.table)
        self._body.addWidget(EmptyView("calendar-blank-outline", self.tr("Nothing here"), advice))
        tools = row(self.search, self._one_day, STRETCH, self._tidy, margins=(10, 6, 10, 6))
        self.setLayout(column(Panel(tools, "bottom"), self._body, spacing=0))
        self.setFocusProxy(self.table)
        planner.changed.connect(self.refresh)

    def narrow(self, day: date | None = None, search: str = "") -> None:
        self._day = day
        self.search.setText(search)
        self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()
        self._show_selection()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        workspace = self._planner.workspace
        self.rows.narrow(self.search.text(), self._day)
        self._body.setCurrentIndex(0 if self.rows.rules else 1)
        self._one_day.setVisible(self._day is not None)
        if self._day:
            self._one_day.setText(self.tr("Only {}").format(self._planner.words.day(self._day)))
        now = workspace.clock()
        self._tidy.setEnabled(any(is_expired(rule, now) for rule in workspace.project.rules))

    def _show_selection(self) -> None:
        if not self.isVisible():
            return
        ids = [rule.id for rule in self.rows.rules]
        if self._planner.selected_id in ids:
            self.table.selectRow(ids.index(self._planner.selected_id))
        elif self._planner.selected_id:
            # Remove must not act on what cannot be seen.
            self._planner.select(None)

    def _choose(self) -> None:
        for index in self.table.selectionModel().selectedRows():
            if self.rows.rules[index.row()].id != self._planner.selected_id:
                self._planner.select(self.rows.rules[index.row()])
