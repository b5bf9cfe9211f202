"""The screens and the rail that switches between them. Each is built when first needed."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QStackedWidget

from signstudio.model.finding import Finding, Problem
from signstudio.ui.common.layouts import STRETCH, Panel, column
from signstudio.ui.common.widgets import action, tool_button
from signstudio.ui.document import Focus
from signstudio.ui.messages.screen import MessagesScreen
from signstudio.ui.notices import Offer
from signstudio.ui.screen import ScreenWidget
from signstudio.ui.workspace import Workspace

_RAIL_WIDTH = 84


class Screens(QStackedWidget):
    opened = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.messages = MessagesScreen(workspace)
        self._built: dict[str, ScreenWidget] = {}
        self._builders: dict[str, Callable[[], ScreenWidget]] = {}
        self._group = QActionGroup(self)
        self.switches: dict[str, QAction] = {}
        self._rail = column(STRETCH, spacing=4, margins=(6, 8, 6, 8))
        self.rail = Panel(self._rail, "right")
        self.rail.setFixedWidth(_RAIL_WIDTH)
        self._add("messages", self.tr("&Messages"), "message-text-outline", lambda: self.messages)
        self._add("playlists", self.tr("&Playlists"), "playlist-play", self._playlists)
        self._add("schedule", self.tr("&Schedule"), "calendar-month-outline", self._schedule)
        self._add("signs", self.tr("Si&gns"), "television-guide", self._signs)
        workspace.go_to.connect(self._go_to)

    @property
    def current(self) -> ScreenWidget:
        screen = self.currentWidget()
        assert isinstance(screen, ScreenWidget)
        return screen

    def named(self, name: str) -> ScreenWidget:
        if name not in self._built:
            self._built[name] = self._builders[name]()
            self.addWidget(self._built[name])
        return self._built[name]

    def open(self, name: str) -> None:
        screen = self.named(name)
        self.setCurrentWidget(screen)
        self.switches[name].setChecked(True)
        for other in self._built.values():
            other.set_in_front(other is screen)
        screen.enter()
        self.opened.emit()

    def offers_for(self, finding: Finding) -> list[Offer]:
        """From the screen that edits what the finding is about."""
        project = self._workspace.project
        name = "signs"
        if project.message(finding.subject):
            name = "messages"
        elif project.playlist(finding.subject):
            name = "playlists"
        elif finding.subject or finding.problem in (Problem.BLANK_SIGN, Problem.PARTIAL_SCHEDULE):
            name = "schedule"
        return self.named(name).offers_for(finding)

    def _add(self, name: str, title: str, symbol: str, build: Callable[[], ScreenWidget]) -> None:
        self._builders[name] = build
        keys = f"Ctrl+{len(self._builders)}"
        self.switches[name] = switch = action(
            self._group, title, partial(self.open, name), symbol, keys
        )
        switch.setCheckable(True)
        button = tool_button(switch)
        button.setProperty("role", "tab")
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        button.setIconSize(QSize(24, 24))
        button.setFixedWidth(_RAIL_WIDTH - 13)
        self._rail.insertWidget(self._rail.count() - 1, button)

    def _playlists(self) -> ScreenWidget:
        from signstudio.ui.playlists.screen import PlaylistsScreen

        return PlaylistsScreen(self._workspace)

    def _schedule(self) -> ScreenWidget:
        from signstudio.ui.schedule.screen import ScheduleScreen

        return ScheduleScreen(self._workspace)

    def _signs(self) -> ScreenWidget:
        from signstudio.ui.signs.screen import SignsScreen

        return SignsScreen(self._workspace)

    def _go_to(self, focus: Focus) -> None:
        if self.named(focus.screen) is not self.currentWidget():
            self.open(focus.screen)
        self.named(focus.screen).reveal(focus.detail)
