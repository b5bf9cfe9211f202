"""The window: the screens, with the sign and Send above them and the preview below."""

import asyncio
from collections.abc import Callable, Coroutine
from typing import Any

from PySide6.QtCore import QByteArray, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QResizeEvent
from PySide6.QtWidgets import QMainWindow, QWidget

from signstudio.files.project_file import SUFFIX
from signstudio.ui.common.dialogs import Work, start
from signstudio.ui.common.layouts import STRETCH, Panel, divider, row
from signstudio.ui.common.widgets import ElidedLabel, action, label, tool_button
from signstudio.ui.help.menu import HelpMenu
from signstudio.ui.preview.bar import PreviewBar
from signstudio.ui.problems.bar import ProblemBar
from signstudio.ui.running.in_window import Running
from signstudio.ui.safety.safety_net import SafetyNet
from signstudio.ui.sending.in_window import Sending
from signstudio.ui.shell.body import Body
from signstudio.ui.shell.drops import FileDrops
from signstudio.ui.shell.exchange import Exchange
from signstudio.ui.shell.focus_return import FocusReturn
from signstudio.ui.shell.menus import Menus
from signstudio.ui.shell.notice_bar import NoticeBar
from signstudio.ui.shell.project_files import ProjectFiles
from signstudio.ui.shell.screens import Screens
from signstudio.ui.workspace import Workspace

_FIRST_SIZE = QSize(1280, 720)
# Its true height is known only once the window shows.
_TITLE_BAR = 40


class MainWindow(QMainWindow):
    closed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        # Awaited in order before the window closes, and then unsaved changes are asked about.
        # Each may ask or wait; False keeps the window open.
        self.close_checks: list[Callable[[], Coroutine[Any, Any, bool]]] = []
        # Awaited together, for a few seconds at most, after it has closed.
        self.clean_ups: list[Callable[[], Work]] = []
        self._closing: asyncio.Task[None] | None = None
        self._closed = False
        self.files = ProjectFiles(self, workspace)
        self.menus = Menus(self, workspace, self.files)
        self.screens = Screens(workspace)
        self.notices = NoticeBar(workspace)
        self.safety = SafetyNet(workspace, self.files, self.menus)
        self.clean_ups.append(self.safety.stopped)
        self.drops = FileDrops(self)
        self.drops.accept([SUFFIX], lambda paths: self.files.start_opening(paths[0]))
        self.exchange = Exchange(self)
        self.sending = Sending(self)
        self.running = Running(self)
        self._focus_return = FocusReturn(self.screens, self.running.side)
        self.preview = PreviewBar(workspace)
        self.problems = ProblemBar(workspace, self.screens.offers_for)
        self._title, self._edited = ElidedLabel(role="title"), label(role="hint")
        middle = row(self.screens.rail, self.screens, self.running.side, spacing=0)
        above, below = (self._header(), self.sending.strips), (self.preview, self.problems)
        self.setCentralWidget(Body(*above, middle, self.notices, *below, self.running.side))
        self.help = HelpMenu(self, self.menus.help, workspace)
        self._fill_menus()
        if not self.restoreGeometry(QByteArray(workspace.settings.window_geometry)):
            self._take_first_size()
        workspace.document.file_changed.connect(self._show_title)
        workspace.document.replaced.connect(lambda: self.screens.open("messages"))
        self._show_title()
        self.screens.open("messages")

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self._closed)
        if not self._closed and (self._closing is None or self._closing.done()):
            self._closing = start(self._close_if_allowed())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.running.give_way()

    def close_unasked(self, *, keep_work: bool = True) -> None:
        """With nobody to ask, as at log-off, unsaved work is left as a recovery copy."""
        if not self._closed:
            self._closed = True
            self.safety.stop(keep_work=keep_work)
            self.workspace.remember(window_geometry=bytes(self.saveGeometry().data()))
            self.close()
            self.closed.emit()

    async def _close_if_allowed(self) -> None:
        for check in tuple(self.close_checks):
            # A check that fails is reported, but must not trap the user in the app.
            [answer] = await asyncio.gather(start(check()), return_exceptions=True)
            if answer is False:
                return
        if await self.files.may_leave():
            self.close_unasked(keep_work=False)

    def _take_first_size(self) -> None:
        """On a low screen, such as a laptop's at 150%, the problems would be off its bottom."""
        room = self.screen().availableSize()
        if room.height() >= _FIRST_SIZE.height() + _TITLE_BAR:
            self.resize(_FIRST_SIZE)
        else:
            self.resize(_FIRST_SIZE.boundedTo(room * 0.9))
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def _header(self) -> QWidget:
        menus = self.menus
        tools = map(tool_button, (menus.save, menus.undo, menus.redo))
        layout = row(
            *tools, divider(), self._title, self._edited, STRETCH, spacing=4, margins=(10, 4, 14, 6)
        )
        layout.addWidget(self.running.values_button)
        layout.addWidget(self.sending.bar)
        layout.insertSpacing(4, 8)
        layout.insertSpacing(6, 4)
        return Panel(layout, "bottom")

    def _fill_menus(self) -> None:
        view = self.menus.view
        first = view.actions()[0]
        view.insertActions(first, list(self.screens.switches.values()))
        view.insertAction(first, self.running.values_action)
        view.insertSeparator(first)
        next_part = action(self, self.tr("&Next part of the window"), self._next_region, "", "F6")
        view.addActions([self.preview.play_action, self.problems.next_action, next_part])
        self.screens.messages.add_to_menus(self.menus)
        self.screens.opened.connect(lambda: self.menus.show_own(self.screens.current.commands()))

    def _next_region(self) -> None:
        regions = [*self.screens.current.regions(), self.preview.scrubber, *self.problems.regions()]
        if self.running.side.isVisible():
            regions.append(self.running.panel.first_control)
        regions = [region for region in regions if region.isVisible()]
        here = next((i for i, region in enumerate(regions) if region.hasFocus()), -1)
        regions[(here + 1) % len(regions)].setFocus(Qt.FocusReason.TabFocusReason)

    def _show_title(self) -> None:
        modified = self.workspace.document.modified
        self._title.setText(self.files.title)
        self._edited.setText(self.tr("Not saved") if modified else "")
        self.setWindowTitle(f"{self.files.title.replace('[*]', '[*][*]')}[*] – SignStudio")
        self.setWindowModified(modified)
