"""Hands the keyboard back to the screen when a control around it goes away, as a notice's does.

Qt would pass it to the next button, such as Save, which the next typed space then presses.
"""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication, QWidget
from shiboken6 import isValid

from signstudio.ui.shell.screens import Screens


class FocusReturn(QObject):
    def __init__(self, screens: Screens, side: QWidget) -> None:
        """`side` is the panel beside the screens. Like them, it places the focus itself."""
        super().__init__(screens)
        self._screens, self._side = screens, side
        self._outsider: QWidget | None = None
        app = QApplication.instance()
        assert isinstance(app, QApplication)
        app.focusChanged.connect(self._follow)

    def _follow(self) -> None:
        focused = QApplication.focusWidget()
        if focused is None or focused.window() is not self._screens.window():
            return
        left = self._outsider
        inside = self._screens.isAncestorOf(focused) or self._side.isAncestorOf(focused)
        self._outsider = None if inside else focused
        if left is not None and not (isValid(left) and left.isVisible()):
            self._return()

    def _return(self) -> None:
        screen = self._screens.current
        for place in (screen.focusWidget(), *screen.regions()):
            if place is not None and place.isVisible() and place.isEnabled():
                place.setFocus()
                return
