"""The project's messages as thumbnails, to be dragged into the playlist."""

from PySide6.QtCore import QAbstractListModel, QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPixmap
from PySide6.QtWidgets import (
    QApplication,
    QListView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.ui.common.indexes import ROOT, Index
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.reorder import paint_row_background
from signstudio.ui.common.search_box import SearchBox
from signstudio.ui.common.theme import colors
from signstudio.ui.common.widgets import (
    ElidedLabel,
    action,
    described,
    label,
    plain_tip,
    tool_button,
)
from signstudio.ui.document import Focus
from signstudio.ui.led.thumbnails import thumbnail
from signstudio.ui.messages.listing.model import has_words
from signstudio.ui.playlists.editor import PlaylistEditor

_THUMBNAIL = QSize(134, 38)
_TILE = _THUMBNAIL + QSize(12, 32)


class _Rows(QAbstractListModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.messages: list[Message] = []
        # By id, captions in place of the titles.
        self.captions: dict[str, str] = {}

    def show(self, messages: list[Message]) -> None:
        if messages != self.messages:
            self.beginResetModel()
            self.messages = messages
            self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.messages)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        message = self.messages[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return self.captions.get(message.id) or title_of(message)
        return plain_tip(title_of(message)) if role == Qt.ItemDataRole.ToolTipRole else None


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: "_View") -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return _TILE

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        message, tile = self._view.rows.messages[index.row()], option.rect
        paint_row_background(painter, option, tile.adjusted(1, 1, -1, -1))
        place = QRect(tile.x() + 7, tile.bottom() - 24, _THUMBNAIL.width() - 2, 22)
        elide = Qt.TextElideMode.ElideRight
        painter.save()
        painter.setOpacity(1.0 if message.enabled else 0.4)
        painter.drawPixmap(tile.topLeft() + QPoint(6, 6), self._view.picture(message))
        painter.setPen(QColor(colors().text))
        text = option.fontMetrics.elidedText(index.data(), elide, place.width())
        painter.drawText(place, Qt.AlignmentFlag.AlignVCenter, text)
        painter.restore()


class _View(QListView):
    """It does its own dragging: QDrag would run an event loop inside the app's."""

    chosen = Signal()
    # A point on the desktop; None once the drag is over.
    hovered = Signal(object)
    dropped = Signal(QPoint)

    def __init__(self, editor: PlaylistEditor) -> None:
        super().__init__(uniformItemSizes=True)
        self._workspace = editor.workspace
        self._pressed_at: QPoint | None = None
        self._ghost: QWidget | None = None
        self.rows = _Rows(self)
        self.setModel(self.rows)
        self.setItemDelegate(_Delegate(self))
        self.setProperty("role", "bare")
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_Hover)

    def sizeHint(self) -> QSize:
        return _TILE + QSize(0, 4)

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def picture(self, message: Message) -> QPixmap:
        return thumbnail(self._workspace, message.pages, _THUMBNAIL, self.devicePixelRatio())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        grabs = self.indexAt(point).isValid() and event.button() == Qt.MouseButton.LeftButton
        self._end_drag()
        self._pressed_at = point if grabs else None
        super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed_at is None:
            return
        distance = (event.position().toPoint() - self._pressed_at).manhattanLength()
        if self._ghost is None and distance >= QApplication.startDragDistance():
            self._ghost = self._make_ghost()
        if self._ghost is not None:
            point = event.globalPosition().toPoint()
            self._ghost.move(self.window().mapFromGlobal(point) + QPoint(10, 14))
            self.hovered.emit(point)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        dragged = self._ghost is not None
        self._end_drag()
        if dragged:
            self.dropped.emit(event.globalPosition().toPoint())
        else:
            super().mouseReleaseEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        if index.isValid() and event.button() == Qt.MouseButton.LeftButton:
            self.setCurrentIndex(index)
            self.chosen.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.chosen.emit()
        elif event.key() == Qt.Key.Key_Escape:
            self._end_drag()
        else:
            super().keyPressEvent(event)

    def _make_ghost(self) -> QWidget:
        ghost = label()
        ghost.setParent(self.window())
        ghost.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        ghost.setPixmap(self.picture(self.rows.messages[self.currentIndex().row()]))
        ghost.adjustSize()
        ghost.show()
        return ghost

    def _end_drag(self) -> None:
        if self._ghost is not None:
            self._ghost.hide()
            self._ghost.deleteLater()
            self.hovered.emit(None)
        self._ghost = self._pressed_at = None


class Shelf(QWidget):
    """Its signals are about the messages of `selected`."""

    def __init__(self, editor: PlaylistEditor) -> None:
        super().__init__()
        self._editor = editor
        self.view = view = described(_View(editor), self.tr("Messages to add"))
        self.chosen, self.hovered, self.dropped = view.chosen, view.hovered, view.dropped
        self.search = SearchBox(self.tr("Search messages"))
        self.search.setFixedWidth(160)
        self.search.textChanged.connect(self._update)
        self.search.returnPressed.connect(view.chosen)
        self.add = action(self, self.tr("Add to playlist"), view.chosen.emit, "playlist-plus")
        view.addActions([self.add, action(self, self.tr("Edit message"), self._edit, "pencil")])
        self._hint = ElidedLabel(role="hint")
        heading = label(self.tr("Messages"), "heading")
        head = row(heading, self._hint, STRETCH, self.search, tool_button(self.add))
        head.setContentsMargins(6, 0, 4, 0)
        self.setLayout(column(head, view, spacing=4, margins=(8, 6, 6, 2)))
        editor.changed.connect(self._update)
        editor.workspace.document.replaced.connect(self.search.clear)

    @property
    def selected(self) -> list[str]:
        """In the order of the shelf."""
        rows = sorted(index.row() for index in self.view.selectedIndexes())
        rows = rows or [self.view.currentIndex().row()]
        return [self.view.rows.messages[row].id for row in rows if row >= 0]

    def set_captions(self, captions: dict[str, str]) -> None:
        self.view.rows.captions = captions
        self._update()

    def _edit(self) -> None:
        self._editor.workspace.go_to.emit(Focus("messages", self.selected[0]))

    def _update(self) -> None:
        view, words = self.view, self.search.text().casefold().split()
        view.rows.show([m for m in self._editor.messages.values() if has_words(m, words)])
        view.viewport().update()
        if not view.currentIndex().isValid():
            view.setCurrentIndex(view.rows.index(0))
        for command in view.actions():
            command.setEnabled(bool(view.rows.messages))
        hint = self.tr("Drag one down, or double-click it.")
        if not view.rows.messages:
            none = self.tr("Write one on the Messages screen first.")
            hint = self.tr("No message has these words.") if words else none
        elif view.rows.captions:
            hint = self.tr("Double-click one to type its file name.")
        elif not self._editor.has_timeline:
            hint = self.tr("Add them in the Script tab.")
        self._hint.setText(hint)
