"""Panels that drop down from a button, as a menu does."""

from collections.abc import Callable

from PySide6.QtWidgets import (
    QApplication,
    QMenu,
    QWidget,
    QWidgetAction,
)


class Popup(QMenu):
    """A menu that holds a panel, built afresh each time it opens."""

    def __init__(self, parent: QWidget, build: Callable[[], QWidget], title: str = "") -> None:
        super().__init__(title, parent)
        self._build = build
        self.aboutToShow.connect(self._fill)

    def _fill(self) -> None:
        self.clear()
        holder = QWidgetAction(self)
        content = self._build()
        holder.setDefaultWidget(content)
        self.addAction(holder)
        self.setActiveAction(holder)
        content.setFocus()

    def focusNextPrevChild(self, next: bool) -> bool:
        # A menu would turn Tab into Down, and never reach the panel's other controls.
        return QWidget.focusNextPrevChild(self, next)


def close_menus() -> None:
    """Closes the open menu, and those that led to it."""
    while isinstance(menu := QApplication.activePopupWidget(), QMenu):
        menu.close()
