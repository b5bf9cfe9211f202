"""Says when a message or playlist plays, and opens the rule form to change that."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from signstudio.model.due import is_expired
from signstudio.model.naming import title_of
from signstudio.model.playlist import Playlist
from signstudio.model.project_edits import users_of
from signstudio.model.rule_edits import always_holds, rules_of
from signstudio.model.schedule import Rule
from signstudio.model.value import new_id
from signstudio.ui.common.icons import icon
from signstudio.ui.common.later import Soon
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import action, label, plain_tip, tool_button
from signstudio.ui.document import Focus
from signstudio.ui.schedule.words import Words
from signstudio.ui.workspace import Workspace

if TYPE_CHECKING:
    from signstudio.ui.schedule.commands import RuleCommands

_MOST_LINES = 3
_TYPING_PAUSE_MILLISECONDS = 300


class WhenToShow(QWidget):
    """It has its own heading. `change` is an action for a menu."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._id = ""
        self._rules: list[Rule] = []
        self._all_rules = workspace.project.rules
        self.change = action(self, self.tr("&When to show…"), partial(self._open, 0))
        self._add = tool_button(action(self, self.tr("Add another time"), self._another, "plus"))
        self._add.setIconSize(QSize(16, 16))
        self._add.setFixedSize(26, 24)
        self._lines = [_Line(partial(self._open, index)) for index in range(_MOST_LINES)]
        heading = row(label(self.tr("When to show"), "heading"), STRETCH, self._add)
        self.setLayout(column(heading, *self._lines, spacing=4))
        self.setFocusProxy(self._lines[0])
        self._soon = Soon(self, _TYPING_PAUSE_MILLISECONDS, self._show)
        workspace.document.changed.connect(self._follow)
        self._show()

    @property
    def sentences(self) -> list[str]:
        return [line.words.text() for line in self._lines if not line.isHidden()]

    def show_for(self, id: str | None) -> None:
        if (id or "") != self._id:
            self._id = id or ""
            self._show()

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    @cached_property
    def _commands(self) -> "RuleCommands":
        # The form is not worth loading at start-up.
        from signstudio.ui.schedule.commands import RuleCommands

        return RuleCommands(self, self._workspace, on_calendar=False)

    def _follow(self) -> None:
        if not self.isVisible():
            return
        if self._workspace.project.rules is self._all_rules:
            self._soon.request()
        else:
            self._show()

    def _show(self) -> None:
        self._all_rules = self._workspace.project.rules
        now = self._workspace.clock()
        rules = rules_of(self._workspace.project, self._id)
        self._rules = sorted(rules, key=lambda rule: is_expired(rule, now))
        words = Words(now.date())
        texts = [
            (self.tr("Expired: {}") if is_expired(rule, now) else "{}").format(words.rule(rule))
            for rule in self._rules[:_MOST_LINES]
        ] or [self._unscheduled(words)]
        if len(rules) > _MOST_LINES:
            texts[-1] = self.tr("{} more times").format(len(rules) - _MOST_LINES + 1)
        for index, line in enumerate(self._lines):
            line.setVisible(index < len(texts))
            line.say(texts[index] if index < len(texts) else "")
        is_always = len(rules) == 1 and always_holds(rules[0]) and rules[0].priority == 0
        self._add.setVisible(bool(rules) and not is_always)
        self.setEnabled(bool(self._id))
        self.change.setEnabled(bool(self._id))

    def _unscheduled(self, words: Words) -> str:
        users = users_of(self._workspace.project, self._id) if self._id else []
        names = words.some([title_of(user) for user in users], 2)
        if not users:
            return self.tr("Never")
        if not all(isinstance(user, Playlist) for user in users):
            return self.tr("Only as part of {}").format(names)
        if len(users) > 1:
            return self.tr("Only in the playlists {}").format(names)
        return self.tr("Only in the playlist {}").format(names)

    def _open(self, index: int) -> None:
        if not self._rules:
            self._another()
        elif index == _MOST_LINES - 1 and len(self._rules) > _MOST_LINES:
            self._workspace.go_to.emit(Focus("schedule", self._id))
        else:
            self._commands.open_form(self._rules[index])

    def _another(self) -> None:
        self._commands.open_form(Rule(new_id(), self._id))


class _Line(QPushButton):
    """A button whose words wrap."""

    def __init__(self, on_click: Callable[[], object]) -> None:
        super().__init__(autoDefault=True)
        self.words = label(wrap=True)
        self.words.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.words.setMinimumWidth(60)
        symbol = label()
        symbol.setPixmap(
            icon("calendar-clock", "faint").pixmap(QSize(18, 18), self.devicePixelRatio())
        )
        layout = row(symbol, self.words, spacing=6, margins=(7, 5, 6, 5))
        layout.setStretchFactor(self.words, 1)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setAccessibleName(self.tr("When to show"))
        self.clicked.connect(lambda: on_click())

    def say(self, text: str) -> None:
        self.words.setText(text)
        self.setAccessibleDescription(text)
        self.setToolTip(plain_tip(self.tr("{}\nClick to change when it plays").format(text)))
