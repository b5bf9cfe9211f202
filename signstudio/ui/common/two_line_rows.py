"""The rows of a screen's list: a name over a quieter line."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem

from signstudio.ui.common.indexes import Index
from signstudio.ui.common.reorder import paint_row_background
from signstudio.ui.common.theme import colors

LIST_WIDTH = 208
SECOND_LINE = Qt.ItemDataRole.AccessibleDescriptionRole


class TwoLineRows(QStyledItemDelegate):
    # Kept free of words, at the left and at the right.
    margins = (16, 16)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(160, 2 * option.fontMetrics.height() + 18)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        look = colors()
        off = index.data(Qt.ItemDataRole.CheckStateRole) == Qt.CheckState.Unchecked
        paint_row_background(painter, option, option.rect.adjusted(6, 1, -6, -1))
        place = option.rect.adjusted(self.margins[0], 8, -self.margins[1], -8)
        painter.save()
        for text, color, edge in (
            (index.data(), look.muted if off else look.text, Qt.AlignmentFlag.AlignTop),
            (index.data(SECOND_LINE), look.muted, Qt.AlignmentFlag.AlignBottom),
        ):
            painter.setPen(QColor(color))
            short = option.fontMetrics.elidedText(text, Qt.TextElideMode.ElideRight, place.width())
            painter.drawText(place, edge, short)
        painter.restore()
