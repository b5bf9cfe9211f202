"""Controls made the one way: each with its tooltip and accessible name, and text kept as text."""

import html
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QLabel,
    QMenu,
    QPushButton,
    QToolButton,
    QWidget,
)

from signstudio.ui.common.icons import icon

AnyWidget = TypeVar("AnyWidget", bound=QWidget)
Shortcut = str | QKeySequence.StandardKey


def plain_tip(text: str) -> str:
    """A tooltip that shows a user's text as typed, even where it looks like HTML."""
    return f"<qt>{html.escape(text).replace(chr(10), '<br>')}</qt>"


def menu_text(text: str) -> str:
    """A user's text for a menu, button or tab, where & would mark a shortcut."""
    return text.replace("&", "&&")


def described(widget: AnyWidget, name: str, tip: str = "") -> AnyWidget:
    widget.setAccessibleName(name)
    widget.setToolTip(tip or name)
    return widget


def set_role(widget: QWidget, role: str) -> None:
    """Picks a look from resources/window.qss."""
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    widget = QLabel(text)
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(wrap)
    widget.setProperty("role", role)
    return widget


class ElidedLabel(QLabel):
    """One line that ends in … instead of widening its window."""

    def __init__(self, text: str = "", role: str = "") -> None:
        super().__init__(text)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setProperty("role", role)

    def minimumSizeHint(self) -> QSize:
        return QSize(40, super().minimumSizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.drawText(self.rect(), self.alignment(), text)


def button(
    text: str, on_click: Callable[[], object], tip: str = "", symbol: str = "", role: str = ""
) -> QPushButton:
    widget = described(QPushButton(text), text.replace("&", ""), tip)
    widget.setProperty("role", role)
    widget.setAutoDefault(False)
    if symbol:
        widget.setIcon(icon(symbol, "white" if role == "primary" else "text"))
    widget.clicked.connect(lambda: on_click())
    return widget


def action(
    parent: QObject,
    text: str,
    on_trigger: Callable[[], object],
    symbol: str = "",
    shortcut: Shortcut = "",
    tip: str = "",
) -> QAction:
    made = QAction(text, parent)
    if symbol:
        made.setIcon(icon(symbol))
    if isinstance(shortcut, QKeySequence.StandardKey):
        made.setShortcuts(shortcut)
    elif shortcut:
        made.setShortcut(QKeySequence(shortcut))
    keys = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    made.setToolTip((tip or made.toolTip()) + (f" ({keys})" if keys else ""))
    made.triggered.connect(lambda: on_trigger())
    return made


def tool_button(source: QAction, *, with_text: bool = False) -> QToolButton:
    widget = _tool_button(with_text)
    widget.setDefaultAction(source)
    widget.setAccessibleName(source.iconText())
    return widget


def menu_button(text: str, symbol: str, menu: QMenu, tip: str, *, with_text: bool) -> QToolButton:
    widget = described(_tool_button(with_text, _MenuButton), text, tip)
    widget.setText(text)
    if symbol:
        widget.setIcon(icon(symbol))
    widget.setMenu(menu)
    widget.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return widget


class _MenuButton(QToolButton):
    """Opens its menu without QToolButton's nested event loop."""

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._open()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._open()
        else:
            super().keyPressEvent(event)

    def _open(self) -> None:
        menu = self.menu()
        # A click on this button closes the menu, and must not open it again.
        menu.setAttribute(Qt.WidgetAttribute.WA_NoMouseReplay)
        # The menu takes the pointer away without a word, which would leave the button lit.
        self.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False)
        self.update()
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))


def _tool_button(with_text: bool, kind: type[QToolButton] = QToolButton) -> QToolButton:
    widget = kind()
    widget.setIconSize(QSize(20, 20))
    if with_text:
        widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return widget


@contextmanager
def silently(*controls: QObject) -> Iterator[None]:
    """Shows a state in controls without their taking it for the user's edit."""
    before = [control.blockSignals(True) for control in controls]
    try:
        yield
    finally:
        for control, blocked in zip(controls, before, strict=True):
            control.blockSignals(blocked)
