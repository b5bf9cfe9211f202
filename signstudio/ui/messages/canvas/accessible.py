"""Tells screen readers that the canvas is a text field, and what it says."""

from functools import cache

from PySide6.QtCore import QObject
from PySide6.QtGui import QAccessible, QAccessibleInterface, QAccessibleValueChangeEvent
from PySide6.QtWidgets import QAccessibleWidget

from signstudio.ui.messages.canvas.view import CanvasView


class _AccessibleCanvas(QAccessibleWidget):
    def __init__(self, view: CanvasView) -> None:
        super().__init__(view, QAccessible.Role.EditableText)
        self._view = view

    def text(self, kind: QAccessible.Text) -> str:
        return self._view.editor.text if kind == QAccessible.Text.Value else super().text(kind)

    def state(self) -> QAccessible.State:
        state = super().state()
        state.editable = True
        state.multiLine = True
        return state


def _interface_for(name: str, target: QObject) -> QAccessibleInterface | None:
    return _AccessibleCanvas(target) if isinstance(target, CanvasView) else None


@cache
def install() -> None:
    QAccessible.installFactory(_interface_for)


def announce(view: CanvasView) -> None:
    if QAccessible.isActive():
        QAccessible.updateAccessibility(QAccessibleValueChangeEvent(view, view.editor.text))
