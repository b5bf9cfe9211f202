"""Sending's place in the window: header, Sign menu, strips under the header, and closing."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from signstudio.model.sign import VIRTUAL_PORT, Sign
from signstudio.ui.common.dialogs import ask, start
from signstudio.ui.common.layouts import column
from signstudio.ui.common.widgets import action
from signstudio.ui.sending.bar import SendBar

if TYPE_CHECKING:
    from signstudio.ui.main_window import MainWindow
    from signstudio.ui.sending.desk import Desk


class Sending(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._workspace = window, window.workspace
        self._desk: Desk | None = None
        self.bar = SendBar(window.workspace)
        self.strips = QWidget()
        self._strips = column(spacing=0)
        self.strips.setLayout(self._strips)
        self._fill_menu()
        window.workspace.desk_opened.connect(self._follow)
        window.close_checks.append(self._may_close)
        window.clean_ups.append(self._stopped)

    def _fill_menu(self) -> None:
        menu, bar = self._window.menus.sign, self.bar
        menu.addAction(bar.send_action)
        menu.addMenu(bar.several_menu)
        self._cancel = action(self, self.tr("&Cancel sending"), self._stop)
        urgent = self.tr("&Urgent message…")
        self._view = action(self, self.tr("Show &virtual sign"), self._show_virtual, "monitor-eye")
        self._connect = action(self, "", self._set_up_chosen, "power-plug-outline")
        menu.addAction(self._cancel)
        menu.addAction(action(self, urgent, self._urgent, "alarm-light-outline", "Ctrl+Shift+U"))
        menu.addSeparator()
        menu.addActions([self._view, self._connect, bar.add_action])
        menu.aboutToShow.connect(self._update_menu)
        self._update_menu()

    def _update_menu(self) -> None:
        virtual = self._workspace.sign.port == VIRTUAL_PORT
        self._view.setEnabled(virtual)
        self._connect.setText(
            self.tr("Connect my &real sign…") if virtual else self.tr("Change co&nnection…")
        )
        self._cancel.setEnabled(bool(self._desk and self._desk.can_cancel))

    def _follow(self, desk: "Desk") -> None:
        from signstudio.ui.sending.urgent import UrgentBanner
        from signstudio.ui.sending.virtual_panel import VirtualPanel

        self._desk = desk
        self.bar.follow(desk)
        self.banner, self.virtual = UrgentBanner(desk), VirtualPanel(desk)
        self._strips.addWidget(self.banner)
        self._strips.addWidget(self.virtual)
        desk.setup_wanted.connect(self._set_up)

    def _stop(self) -> None:
        self._workspace.desk.cancel()

    def _urgent(self) -> None:
        anchor = self.bar.urgent
        self.bar.urgent_menu.popup(anchor.mapToGlobal(anchor.rect().bottomLeft()))

    def _show_virtual(self) -> None:
        self._workspace.desk.view_wanted.emit(self._workspace.sign)

    def _set_up_chosen(self) -> None:
        self._set_up(self._workspace.sign, False)

    def _set_up(self, sign: Sign | None, find: bool) -> None:
        from signstudio.ui.signs.connecting import set_up

        start(set_up(self._window, self._workspace.desk, sign, find))

    async def _may_close(self) -> bool:
        desk = self._desk
        if desk is None or not desk.writing:
            return True
        answer = await ask(
            self._window,
            self.tr("SignStudio is still sending."),
            self.tr("If you stop now, your changes may not reach the sign."),
            self.tr("Close when it has finished"),
            self.tr("Stop and close"),
        )
        if answer == 1:
            await desk.stopped()
        # A failure must be seen, so it keeps the window open.
        return answer == 1 or (answer == 0 and await desk.finished())

    async def _stopped(self) -> None:
        if self._desk:
            await self._desk.stopped()
