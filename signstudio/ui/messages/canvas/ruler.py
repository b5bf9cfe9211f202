"""The ruler above the canvas, on which tab stops are added, moved and removed."""

from functools import partial

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QActionGroup,
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
)
from PySide6.QtWidgets import QMenu, QWidget

from signstudio.model.inline import TabKind, TabStop
from signstudio.model.tuples import spliced
from signstudio.ui.common.theme import colors
from signstudio.ui.common.widgets import action, described, menu_button
from signstudio.ui.messages.canvas.view import CanvasView

_HEIGHT = 24
_GRAB_PIXELS = 7
_REMOVE_PIXELS = 22
_LABEL_PIXELS = 56
_SYMBOLS = {
    TabKind.LEFT: "align-horizontal-left",
    TabKind.RIGHT: "align-horizontal-right",
    TabKind.CENTER: "align-horizontal-center",
    TabKind.DECIMAL: "decimal",
}


class Ruler(QWidget):
    def __init__(self, view: CanvasView) -> None:
        super().__init__()
        self._view, self._editor = view, view.editor
        self.kind = TabKind.LEFT
        # While dragging: the other stops, the kind in hand, and a key that makes it one undo step.
        self._drag: tuple[tuple[TabStop, ...], TabKind, object] | None = None
        # The stop that the keyboard acts on.
        self._current = 0
        self._painted: object = None
        self.setFixedHeight(_HEIGHT)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        tip = self.tr(
            "Click to add a tab stop. Drag a stop to move it, or away to remove it.\n"
            "By keyboard: Space adds, Up and Down pick, Left and Right move, Delete removes."
        )
        described(self, self.tr("Ruler with tab stops"), tip)
        self._build_kind_button()
        view.view_changed.connect(self._follow)

    def x_of(self, position: float) -> float:
        scene = self._view.scene
        return self._view.origin.x() + (scene.layout.box.x + position) * scene.scale

    def _build_kind_button(self) -> None:
        menu, group = QMenu(self), QActionGroup(self)
        names = (
            self.tr("Left tab"),
            self.tr("Right tab"),
            self.tr("Centre tab"),
            self.tr("Decimal tab"),
        )
        self.kind_actions = {}
        for kind, name in zip(TabKind, names, strict=True):
            choice = action(group, name, partial(self._choose, kind), _SYMBOLS[kind])
            self.kind_actions[kind] = choice
            menu.addAction(choice)
        tip = self.tr("The kind of stop that a click on the ruler adds. Decimal lines up prices.")
        self.kind_button = menu_button(names[0], _SYMBOLS[self.kind], menu, tip, with_text=True)

    def _choose(self, kind: TabKind) -> None:
        self.kind = kind
        self.kind_button.setText(self.kind_actions[kind].text())
        self.kind_button.setIcon(self.kind_actions[kind].icon())

    def _follow(self) -> None:
        scene = self._view.scene
        state = (self._view.origin.x(), scene.scale, scene.layout.box, self._editor.area.tab_stops)
        if state != self._painted:
            self._painted = state
            self.update()

    def _position_at(self, x: float) -> int:
        scene = self._view.scene
        pitch = self._editor.workspace.capabilities.pitch
        position = round((x - self.x_of(0)) / scene.scale / pitch) * pitch
        return min(max(position, 0), scene.layout.box.width)

    def _set_stops(self, others: tuple[TabStop, ...], new: TabStop | None, merge: object) -> None:
        kept = [stop for stop in others if not new or stop.position != new.position]
        stops = tuple(sorted([*kept, new] if new else kept, key=lambda stop: stop.position))
        self._current = stops.index(new) if new else max(self._current - 1, 0)
        align = self._editor.area.align.at_left if new else self._editor.area.align
        self._editor.change_area(self.tr("Tab stop"), merge=merge, tab_stops=stops, align=align)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        stops, x = self._editor.area.tab_stops, event.position().x()
        near = [
            i for i, stop in enumerate(stops) if abs(self.x_of(stop.position) - x) < _GRAB_PIXELS
        ]
        if near:
            self._drag = spliced(stops, near[0], near[0] + 1), stops[near[0]].kind, object()
        elif self.x_of(0) <= x <= self.x_of(self._view.scene.layout.box.width):
            self._drag = stops, self.kind, object()
            self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag:
            others, kind, merge = self._drag
            away = abs(event.position().y() - _HEIGHT / 2) > _HEIGHT / 2 + _REMOVE_PIXELS
            stop = None if away else TabStop(self._position_at(event.position().x()), kind)
            self._set_stops(others, stop, merge)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._drag = None
        self._view.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        stops, key, width = (
            self._editor.area.tab_stops,
            event.key(),
            self._view.scene.layout.box.width,
        )
        at = min(self._current, len(stops) - 1)
        others = spliced(stops, at, at + 1)
        if key == Qt.Key.Key_Space:
            last = stops[-1].position if stops else 0
            self._set_stops(stops, TabStop((last + width) // 2, self.kind), None)
        elif stops and key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            position = (
                stops[at].position
                + (1 if key == Qt.Key.Key_Right else -1) * self._editor.workspace.capabilities.pitch
            )
            self._set_stops(others, stops[at].but(position=min(max(position, 0), width)), "stop")
        elif stops and key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._current = (at + (1 if key == Qt.Key.Key_Down else -1)) % len(stops)
            self.update()
        elif stops and key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._set_stops(others, None, None)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        look, scene = colors(), self._view.scene
        width = scene.layout.box.width
        with QPainter(self) as painter:
            painter.setPen(QColor(look.accent if self.hasFocus() else look.outline))
            painter.setBrush(QColor(look.field))
            painter.drawRect(QRectF(self.x_of(0), 2, width * scene.scale, _HEIGHT - 3))
            font = painter.font()
            font.setPixelSize(10)
            painter.setFont(font)
            step = next(2**n for n in range(1, 16) if 2**n * scene.scale >= _LABEL_PIXELS)
            painter.setPen(QColor(look.muted))
            for position in range(0, width, max(step // 4, 1)):
                x = self.x_of(position)
                if position and position % step == 0:
                    painter.drawText(
                        QRectF(x - 20, 3, 40, 12), Qt.AlignmentFlag.AlignCenter, str(position)
                    )
                if position:
                    painter.drawLine(
                        QLineF(x, _HEIGHT - (5 if position % step else 8), x, _HEIGHT - 2)
                    )
            stops = self._editor.area.tab_stops
            for index, stop in enumerate(stops):
                current = self.hasFocus() and index == min(self._current, len(stops) - 1)
                self._paint_stop(painter, stop, QColor(look.text if current else look.accent))

    def _paint_stop(self, painter: QPainter, stop: TabStop, color: QColor) -> None:
        """The marks that word processors use."""
        x, foot = round(self.x_of(stop.position)), _HEIGHT - 4
        painter.setPen(QPen(color, 3))
        painter.drawLine(QLineF(x, 7, x, foot))
        left = 0 if stop.kind is TabKind.LEFT else 6
        right = 0 if stop.kind is TabKind.RIGHT else 6
        painter.drawLine(QLineF(x - left, foot, x + right, foot))
        if stop.kind is TabKind.DECIMAL:
            painter.drawPoint(QPointF(x + 6, foot - 7))
