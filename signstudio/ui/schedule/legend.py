"""Says what the calendar's marks mean."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from signstudio.model.schedule import Rule
from signstudio.ui.common.layouts import Panel, row
from signstudio.ui.common.widgets import ElidedLabel
from signstudio.ui.schedule.painting import (
    BLANK_SYMBOL,
    Block,
    mark_text,
    paint_blank,
    paint_block,
    paint_symbol,
)
from signstudio.ui.schedule.sheet import Entry, Mark


class Legend(Panel):
    def __init__(self) -> None:
        layout = row(spacing=5, margins=(12, 5, 12, 5))
        super().__init__(layout, "top")
        marks = {mark: mark_text(mark) for mark in (Mark.HIDDEN, Mark.EXPIRED, Mark.OFF)}
        for mark, text in (*marks.items(), (None, self.tr("The sign is blank"))):
            layout.addWidget(_Swatch(mark))
            layout.addWidget(ElidedLabel(text, "hint"))
            layout.addSpacing(12)
        layout.addStretch(1)


class _Swatch(QWidget):
    """None stands for a blank sign."""

    def __init__(self, mark: Mark | None) -> None:
        super().__init__()
        self._mark = mark
        self.setFixedSize(30, 17)

    def paintEvent(self, event: QPaintEvent) -> None:
        rect = QRectF(self.rect())
        with QPainter(self) as painter:
            if self._mark is None:
                paint_blank(painter, rect)
                paint_symbol(painter, BLANK_SYMBOL, "warning", 8, rect)
            else:
                entry = Entry(Rule("", ""), (), "", 0, self._mark)
                hatched = (rect,) if self._mark is Mark.HIDDEN else ()
                paint_block(painter, Block(entry, rect, "", hatched=hatched))
