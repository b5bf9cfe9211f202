"""A list whose rows can be renamed, reordered, and switched on and off."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QModelIndex, QPoint, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import QListView, QToolTip

from signstudio.ui.common.reorder import ReorderView
from signstudio.ui.common.theme import colors


class SwitchList(ReorderView):
    """`switch_rect` gives the place of the switch in a row."""

    switched = Signal(int)

    def __init__(self, switch_rect: Callable[[QRect], QRect], switch_tip: str) -> None:
        super().__init__()
        self._switch_rect, self._switch_tip = switch_rect, switch_tip
        self.setEditTriggers(QListView.EditTrigger.DoubleClicked)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def switch_current(self) -> None:
        if self.currentIndex().isValid():
            self.switched.emit(self.currentIndex().row())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self._switches(event):
            super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if not self._switches(event):
            super().mouseDoubleClickEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self.switch_current()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A notice that takes room from the list must not push the open row out of sight."""
        row = self.visualRect(self.currentIndex())
        was_showing = row.top() >= 0 and row.bottom() < event.oldSize().height()
        super().resizeEvent(event)
        if was_showing:
            self.scrollTo(self.currentIndex())

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and self._switch_at(event.pos()).isValid():
            QToolTip.showText(event.globalPos(), self._switch_tip, self)
            return True
        return super().viewportEvent(event)

    def _switches(self, event: QMouseEvent) -> bool:
        index = self._switch_at(event.position().toPoint())
        if hit := index.isValid() and event.button() == Qt.MouseButton.LeftButton:
            self.switched.emit(index.row())
        return hit

    def _switch_at(self, point: QPoint) -> QModelIndex:
        index = self.indexAt(point)
        on_it = self._switch_rect(self.visualRect(index)).adjusted(-4, -4, 4, 4).contains(point)
        return index if on_it else QModelIndex()


def paint_switch(painter: QPainter, rect: QRectF, *, on: bool) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colors().button if on else colors().faint))
    side = rect.height()
    painter.drawRoundedRect(rect, side / 2, side / 2)
    knob = QRectF(rect.right() - side if on else rect.left(), rect.top(), side, side)
    painter.setBrush(Qt.GlobalColor.white)
    painter.drawEllipse(knob.adjusted(2, 2, -2, -2))
