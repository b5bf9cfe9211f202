"""A widget that shows one frame as a sign would."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, QSizeF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from signstudio.render.frame import Frame, blank
from signstudio.ui.led.painting import fitting_scale, paint_sign

_BORDER = 5


class LedView(QWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self._frame = blank(128, 32)

    @property
    def frame(self) -> Frame:
        return self._frame

    def show_frame(self, frame: Frame) -> None:
        if not np.array_equal(frame, self._frame):
            self._frame = frame
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(128 * 3 + 2 * _BORDER, 32 * 3 + 2 * _BORDER)

    def paintEvent(self, event: QPaintEvent) -> None:
        height, width = self._frame.shape
        border = QSizeF(2 * _BORDER, 2 * _BORDER)
        room = QSizeF(self.size()) - border
        scale = fitting_scale(QSize(width, height), room, self.devicePixelRatio())
        casing = QRectF(QPointF(), QSizeF(width, height) * scale + border)
        casing.moveCenter(QRectF(self.rect()).center())
        with QPainter(self) as painter:
            paint_sign(painter, self._frame, casing, _BORDER - 0.01)
