"""The icon that stands in for the window while signs are kept running."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QMenu, QSystemTrayIcon, QWidget

from signstudio.assets import APP_ICON
from signstudio.ui.common.widgets import action
from signstudio.ui.running.relaunch import Relaunches


class Tray(QSystemTrayIcon):
    def __init__(
        self, window: QWidget, show_values: Callable[[], None], open_project: Callable[[Path], None]
    ) -> None:
        super().__init__(QIcon(str(APP_ICON)), window)
        self._window, self._open_project = window, open_project
        self._relaunches = Relaunches(self)
        self._relaunches.happened.connect(self._relaunched)
        menu = QMenu(window)
        for text, then in (
            (self.tr("&Open SignStudio"), None),
            (self.tr("Live &values"), show_values),
            (self.tr("&Quit…"), window.close),
        ):
            menu.addAction(action(menu, text, self._opening(then)))
        self.setContextMenu(menu)
        self.activated.connect(self._clicked)
        self.messageClicked.connect(self._opening(None))
        window.installEventFilter(self)

    def take_over(self, text: str) -> None:
        self.setToolTip(text)
        self.show()
        self._window.hide()
        self._relaunches.watch()
        # The icon needs a moment to find its place, at which the message points.
        say = partial(self.showMessage, text, self.tr("Click its icon to open it again."))
        QTimer.singleShot(500, self, say)

    def warn(self, text: str) -> None:
        if self.isVisible():
            self.showMessage("SignStudio", text, QSystemTrayIcon.MessageIcon.Warning)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self.hide()
            self._relaunches.stop()
        return False

    def _relaunched(self, project: Path | None) -> None:
        self._opening(partial(self._open_project, project) if project else None)()

    def _clicked(self, reason: QSystemTrayIcon.ActivationReason) -> None:
        if reason is not QSystemTrayIcon.ActivationReason.Context:
            self._opening(None)()

    def _opening(self, then: Callable[[], object] | None) -> Callable[[], None]:
        def open_window() -> None:
            window = self._window
            window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
            window.show()
            window.raise_()
            window.activateWindow()
            if then:
                then()

        return open_window
