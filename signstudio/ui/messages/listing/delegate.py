"""Paints one message of the list: its thumbnail, its name and its switch."""

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QListView, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from signstudio.model.naming import title_of
from signstudio.ui.common.icons import icon
from signstudio.ui.common.indexes import Index
from signstudio.ui.common.reorder import paint_row_background
from signstudio.ui.common.switch_list import paint_switch
from signstudio.ui.common.theme import colors
from signstudio.ui.led.thumbnails import thumbnail
from signstudio.ui.messages.listing.marks import Mark
from signstudio.ui.messages.listing.model import MessageRows
from signstudio.ui.workspace import Workspace

_THUMBNAIL_HEIGHT = 40
_TITLE_HEIGHT = 24
_SWITCH = QSize(28, 16)
_INSET = 14
_MARK = 16
_MARK_ICONS = {Mark.SCHEDULED: ("calendar-clock", "muted"), Mark.PROBLEM: ("alert", "warning")}


def switch_rect(row: QRect) -> QRect:
    title = _title_rect(row)
    top = title.center().y() - _SWITCH.height() // 2 + 1
    return QRect(title.right() + 7, top, _SWITCH.width(), _SWITCH.height())


def _title_rect(row: QRect) -> QRect:
    width = row.width() - 2 * _INSET - _SWITCH.width() - 6
    return QRect(row.x() + _INSET, row.y() + 10 + _THUMBNAIL_HEIGHT, width, _TITLE_HEIGHT)


class MessageDelegate(QStyledItemDelegate):
    def __init__(self, view: QListView, rows: MessageRows, workspace: Workspace) -> None:
        super().__init__(view)
        self._view, self._rows, self._workspace = view, rows, workspace

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(160, _THUMBNAIL_HEIGHT + _TITLE_HEIGHT + 14)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        message, row, look = self._rows.messages[index.row()], option.rect, colors()
        paint_row_background(painter, option, row.adjusted(6, 1, -6, -1))
        size = QSize(row.width() - 2 * _INSET, _THUMBNAIL_HEIGHT)
        picture = thumbnail(self._workspace, message.pages, size, self._view.devicePixelRatio())
        painter.save()
        painter.setOpacity(1.0 if message.enabled else 0.4)
        painter.drawPixmap(row.x() + _INSET, row.y() + 8, picture)
        painter.setOpacity(1.0)
        place = _title_rect(row)
        if mark := self._rows.marks.get(message.id):
            corner = QRect(place.right() - _MARK, place.center().y() - _MARK // 2 + 1, _MARK, _MARK)
            icon(*_MARK_ICONS[mark]).paint(painter, corner)
            place.setRight(corner.left() - 3)
        title = option.fontMetrics.elidedText(
            title_of(message), Qt.TextElideMode.ElideRight, place.width()
        )
        painter.setPen(QColor(look.text if message.enabled else look.muted))
        painter.drawText(place, Qt.AlignmentFlag.AlignVCenter, title)
        paint_switch(painter, QRectF(switch_rect(row)), on=message.enabled)
        painter.restore()

    def updateEditorGeometry(
        self, editor: QWidget, option: QStyleOptionViewItem, index: Index
    ) -> None:
        editor.setGeometry(_title_rect(option.rect).adjusted(-4, -2, _SWITCH.width() + 8, 2))

    def editorEvent(self, *args: object) -> bool:
        """The view works the switch: it is not where Qt would look for a check box."""
        return False
