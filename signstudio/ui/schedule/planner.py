"""What the views of the schedule share: the page, the selection, the moment and the commands."""

from datetime import date, datetime, timedelta
from functools import partial

from PySide6.QtCore import QObject, QPoint, Signal
from PySide6.QtWidgets import QMenu, QWidget

from signstudio.model.due import ONE_DAY
from signstudio.model.rule_edits import is_one_day, with_skip
from signstudio.model.schedule import Rule
from signstudio.model.value import new_id
from signstudio.ui.common.widgets import action
from signstudio.ui.document import Focus
from signstudio.ui.schedule.chooser import pop_up_chooser
from signstudio.ui.schedule.commands import RuleCommands
from signstudio.ui.schedule.sheet import Sheet
from signstudio.ui.schedule.words import Words, week_order
from signstudio.ui.workspace import Workspace

# The calendar turns no further, so that the days around a page always exist.
_EARLIEST, _LATEST = date(1900, 1, 1), date(9990, 1, 1)


class Planner(QObject):
    # There is a new sheet.
    changed = Signal()
    # The selection, the draft or the moment changed.
    touched = Signal()
    # The user wants the list of this day's rules; None for all of them.
    list_requested = Signal(object)

    def __init__(self, screen: QWidget, workspace: Workspace) -> None:
        super().__init__(screen)
        self._screen, self.workspace = screen, workspace
        self.commands = RuleCommands(screen, workspace, on_calendar=True)
        self.day = workspace.clock().date()
        self.by_month = False
        self.selected_id = ""
        # A rule as it would be if the drag ended here.
        self.draft: Rule | None = None
        self._sheet: Sheet | None = None
        self._menu = QMenu(screen)

    @property
    def words(self) -> Words:
        return Words(self.workspace.clock().date())

    @property
    def moment(self) -> datetime:
        return self.workspace.playback.moment or self.workspace.clock()

    @property
    def selected(self) -> Rule | None:
        return next((r for r in self.workspace.project.rules if r.id == self.selected_id), None)

    @property
    def sheet(self) -> Sheet:
        if self._sheet is None:
            workspace = self.workspace
            self._sheet = Sheet(workspace.project, workspace.sign, self.days(), workspace.clock())
        return self._sheet

    def days(self) -> list[date]:
        """The page: whole weeks."""
        first = last = self.day
        if self.by_month:
            first, last = first.replace(day=1), _months_later(first, 1) - ONE_DAY
        first -= timedelta(week_order().index(first.weekday()))
        return [first + timedelta(n) for n in range(((last - first).days // 7 + 1) * 7)]

    def refresh(self) -> None:
        self._sheet = None
        self.changed.emit()

    def turn_to(self, day: date) -> None:
        before = self.days()
        self.day = min(max(day, _EARLIEST), _LATEST)
        if self.days() != before:
            self.selected_id = ""
            self.refresh()

    def turn(self, pages: int) -> None:
        by_weeks = self.day + timedelta(weeks=pages)
        self.turn_to(_months_later(self.day, pages) if self.by_month else by_weeks)

    def go_to_now(self) -> None:
        self.choose_moment(None)
        self.turn_to(self.workspace.clock().date())

    def choose_moment(self, moment: datetime | None) -> None:
        self.workspace.playback.set_moment(moment)

    def select(self, rule: Rule | None) -> None:
        self.selected_id = rule.id if rule else ""
        self.touched.emit()

    def show_draft(self, rule: Rule | None) -> None:
        if rule != self.draft:
            self.draft = rule
            self.touched.emit()

    def put(self, rule: Rule, step: str) -> None:
        self.draft = None
        self.selected_id = rule.id
        self.commands.put(rule, step)
        self.touched.emit()

    def create(self, when: Rule, where: QPoint) -> None:
        """Asks what should play at these times."""

        def add(plays: str) -> None:
            self.put(when.but(id=new_id(), plays=plays), self.tr("Add to the schedule"))

        self.show_draft(when)
        heading = self.tr("What should play?\n{}").format(self.words.when(when))
        popup = pop_up_chooser(self._screen, self.workspace, heading, add, where)
        popup.aboutToHide.connect(partial(self.show_draft, None))

    def edit_selected(self) -> None:
        if rule := self.selected:
            self.commands.open_form(rule)

    def remove_selected(self) -> None:
        if rule := self.selected:
            self.commands.remove(rule)

    def show_menu(self, where: QPoint, day: date | None, free: Rule | None = None) -> None:
        """For the selected rule's turn on `day`, and for the times `free` of a new rule."""
        menu, rule = self._menu, self.selected
        menu.clear()
        if rule:
            self._add_rule_items(menu, rule, day)
            menu.addSeparator()
        if free:
            create = partial(self.create, free, where)
            menu.addAction(action(menu, self.tr("&Add something here…"), create, "plus"))
        if day and not rule:
            listing = partial(self.list_requested.emit, day)
            menu.addAction(action(menu, self.tr("&List this day"), listing, "format-list-bulleted"))
        menu.popup(where)

    def _add_rule_items(self, menu: QMenu, rule: Rule, day: date | None) -> None:
        menu.addAction(action(menu, self.tr("&Change…"), self.edit_selected, "pencil-outline"))
        if day and not is_one_day(rule):
            change = partial(self.commands.open_form_for_day, rule, day)
            text = self.tr("Change o&nly {}…").format(self.words.day(day))
            menu.addAction(action(menu, text, change, "calendar-edit"))
            skip = partial(self.put, with_skip(rule, day), self.tr("Skip a day"))
            text = self.tr("&Skip {}").format(self.words.day(day))
            menu.addAction(action(menu, text, skip, "calendar-remove-outline"))
        is_message = self.workspace.project.message(rule.plays) is not None
        text = self.tr("&Open the message") if is_message else self.tr("&Open the playlist")
        focus = Focus("messages" if is_message else "playlists", rule.plays)
        menu.addAction(action(menu, text, partial(self.workspace.go_to.emit, focus)))
        text = self.tr("&Remove") if is_one_day(rule) else self.tr("&Remove on all its days")
        menu.addAction(action(menu, text, self.remove_selected, "trash-can-outline"))


def _months_later(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, 1)
