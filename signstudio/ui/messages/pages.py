"""The strip of pages under the canvas."""

from PySide6.QtCore import QModelIndex, QSize, QStringListModel, Qt
from PySide6.QtGui import QColor, QKeySequence, QPainter
from PySide6.QtWidgets import QListView, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from signstudio.model.message import Page
from signstudio.model.page_edits import emptied, with_page
from signstudio.model.tuples import moved
from signstudio.ui.common.indexes import Index
from signstudio.ui.common.later import Soon
from signstudio.ui.common.layouts import Panel, row
from signstudio.ui.common.reorder import ReorderView, paint_row_background
from signstudio.ui.common.theme import colors
from signstudio.ui.common.widgets import action, described, silently, tool_button
from signstudio.ui.led.thumbnails import thumbnail
from signstudio.ui.messages.cursor import Cursor
from signstudio.ui.messages.editor import Editor

_THUMBNAIL = QSize(134, 38)
_NUMBER_WIDTH = 20
_PADDING = 6


class PageStrip(Panel):
    def __init__(self, editor: Editor, canvas: QWidget) -> None:
        super().__init__(edge="top")
        self._editor, self._canvas = editor, canvas
        self._shown: object = None
        self._model = QStringListModel(self)
        self.view = view = ReorderView()
        described(view, self.tr("Pages"), self.tr("Pages show in turn. Drag one to reorder them."))
        view.setFlow(QListView.Flow.LeftToRight)
        view.setModel(self._model)
        view.setItemDelegate(_PageDelegate(view, editor))
        view.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        view.setFixedHeight(_THUMBNAIL.height() + 2 * _PADDING + 10)
        view.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        view.selectionModel().currentChanged.connect(self._open)
        view.clicked.connect(lambda: canvas.setFocus())
        view.move_requested.connect(self._move)
        self.add = action(self, self.tr("Add &page"), self._add, "plus", "Ctrl+Return")
        self.duplicate = action(self, self.tr("Duplicate page"), self._duplicate, "content-copy")
        self.delete = action(self, self.tr("Delete page"), self._delete, "delete-outline")
        earlier = action(self, self.tr("Move earlier"), lambda: view.move_current(-1), "arrow-left")
        later = action(self, self.tr("Move later"), lambda: view.move_current(1), "arrow-right")
        self.delete.setShortcuts(QKeySequence.StandardKey.Delete)
        self.delete.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        view.addActions([self.add, self.duplicate, earlier, later, self.delete])
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        buttons = (
            tool_button(self.add, with_text=True),
            *map(tool_button, (self.duplicate, self.delete)),
        )
        self.setLayout(row(view, *buttons, spacing=2, margins=(8, 6, 10, 0)))
        self._repaint = Soon(self, 150, view.viewport().update)
        editor.changed.connect(self._follow)
        editor.workspace.sign_changed.connect(self._repaint.request)
        self._follow()

    def _follow(self) -> None:
        self._repaint.request()
        count, current = len(self._editor.message.pages), self._editor.cursor.page
        if (count, current) == self._shown:
            return
        self._shown = count, current
        with silently(self.view.selectionModel()):
            if count != self._model.rowCount():
                self._model.setStringList([self.tr("Page {}").format(n + 1) for n in range(count)])
            self.view.setCurrentIndex(self._model.index(current))
        self.view.scrollTo(self._model.index(current))
        self.view.viewport().update()
        self.delete.setEnabled(count > 1)

    def _open(self, index: QModelIndex) -> None:
        if index.isValid():
            self._editor.open(self._editor.message.id, index.row())

    def _add(self) -> None:
        self._insert(emptied(self._editor.page), self.tr("Add page"))

    def _duplicate(self) -> None:
        self._insert(self._editor.page, self.tr("Duplicate page"))

    def _insert(self, page: Page, step: str) -> None:
        editor, at = self._editor, self._editor.cursor.page
        message = with_page(editor.message, at, editor.page, page)
        editor.commit(message, step, Cursor.opening(message, at + 1))
        self._canvas.setFocus()

    def _delete(self) -> None:
        editor, at = self._editor, self._editor.cursor.page
        message = with_page(editor.message, at)
        editor.commit(message, self.tr("Delete page"), Cursor.opening(message, at))

    def _move(self, source: int, target: int) -> None:
        message = self._editor.message
        reordered = message.but(pages=moved(message.pages, source, target))
        self._editor.commit(reordered, self.tr("Move page"), Cursor.opening(reordered, target))


class _PageDelegate(QStyledItemDelegate):
    def __init__(self, view: QListView, editor: Editor) -> None:
        super().__init__(view)
        self._view, self._editor = view, editor

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return _THUMBNAIL + QSize(_NUMBER_WIDTH + _PADDING + 4, 2 * _PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        rect = option.rect.adjusted(0, 0, -4, 0)
        rect.setHeight(_THUMBNAIL.height() + 2 * _PADDING)
        paint_row_background(painter, option, rect)
        pages = self._editor.message.pages[index.row() : index.row() + 1]
        picture = thumbnail(
            self._editor.workspace, pages, _THUMBNAIL, self._view.devicePixelRatio()
        )
        painter.drawPixmap(rect.x() + _NUMBER_WIDTH, rect.y() + _PADDING, picture)
        rect.setWidth(_NUMBER_WIDTH)
        painter.setPen(QColor(colors().muted))
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, str(index.row() + 1))
