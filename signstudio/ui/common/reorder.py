"""A list whose rows can be dragged into another order."""

from PySide6.QtCore import QPoint, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QListView, QStyle, QStyleOptionViewItem

from signstudio.ui.common.theme import colors


class ReorderView(QListView):
    """It only asks for the move: the order belongs to the document. Alt+arrows ask too."""

    # From which row, to which.
    move_requested = Signal(int, int)

    def __init__(self) -> None:
        super().__init__(uniformItemSizes=True)
        self.setProperty("role", "bare")
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.pressed_at: QPoint | None = None
        # The row before which the dragged one would land.
        self._gap: int | None = None

    @property
    def _across(self) -> bool:
        return self.flow() == QListView.Flow.LeftToRight

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        on_row = self.indexAt(point).isValid()
        self.pressed_at = point if on_row and event.button() == Qt.MouseButton.LeftButton else None
        if on_row:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        if self.pressed_at is None or not event.buttons() & Qt.MouseButton.LeftButton:
            return
        far = (point - self.pressed_at).manhattanLength() >= QApplication.startDragDistance()
        if self._gap is None and not far:
            return
        first, count = self._row_rect(0), self.model().rowCount()
        along = point - first.topLeft()
        rows = along.x() / first.width() if self._across else along.y() / first.height()
        self._gap = min(max(round(rows), 0), count)
        self.scrollTo(self.model().index(min(max(int(rows), 0), count - 1), 0))
        self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        gap, row = self._gap, self.currentIndex().row()
        self.pressed_at = self._gap = None
        self.viewport().update()
        if gap is None:
            super().mouseReleaseEvent(event)
        elif gap not in (row, row + 1):
            self.move_requested.emit(row, gap - 1 if gap > row else gap)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        back = event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Left)
        on = event.key() in (Qt.Key.Key_Down, Qt.Key.Key_Right)
        if (back or on) and event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self.move_current(-1 if back else 1)
        else:
            super().keyPressEvent(event)

    def move_current(self, by: int) -> None:
        row = self.currentIndex().row()
        if row >= 0 and 0 <= row + by < self.model().rowCount():
            self.move_requested.emit(row, row + by)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._gap is not None:
            first = self._row_rect(0)
            if self._across:
                line = QRect(first.x() + self._gap * first.width() - 1, 4, 3, first.height() - 8)
            else:
                line = QRect(6, first.y() + self._gap * first.height() - 1, first.width() - 12, 3)
            with QPainter(self.viewport()) as painter:
                painter.fillRect(line, QColor(colors().accent))

    def _row_rect(self, row: int) -> QRect:
        return self.visualRect(self.model().index(row, 0))


def paint_row_background(painter: QPainter, option: QStyleOptionViewItem, rect: QRect) -> None:
    look, state = colors(), option.state
    selected = state & QStyle.StateFlag.State_Selected
    if selected or state & QStyle.StateFlag.State_MouseOver:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        focused = state & QStyle.StateFlag.State_HasFocus
        painter.setPen(QColor(look.accent) if focused else QColor(Qt.GlobalColor.transparent))
        painter.setBrush(QColor(look.tint if selected else look.hover))
        painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 7, 7)
        painter.restore()
