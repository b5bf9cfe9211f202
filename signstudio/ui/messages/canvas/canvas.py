"""The editing canvas: turns Qt's events into edits."""

from PySide6.QtCore import QElapsedTimer, QEvent, QPoint, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QDragEnterEvent,
    QDragMoveEvent,
    QDropEvent,
    QFocusEvent,
    QGuiApplication,
    QInputMethodEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QWheelEvent,
)

from signstudio.model.content import OBJECT_CHARACTER
from signstudio.ui.messages.canvas import accessible, mouse
from signstudio.ui.messages.canvas.keys import Keys
from signstudio.ui.messages.canvas.painting import CanvasPainter
from signstudio.ui.messages.canvas.view import CanvasView
from signstudio.ui.messages.clipboard import Clipboard
from signstudio.ui.messages.editor import Editor

_WHEEL_NOTCH = 120
_SCROLL_ON_MILLISECONDS = 80


class Canvas(CanvasView):
    # The selection is one object, which the user wants to edit.
    object_opened = Signal()
    # The empty place for a logo was clicked.
    logo_wanted = Signal()
    # With the place on the screen.
    menu_requested = Signal(QPoint)

    def __init__(self, editor: Editor, clipboard: Clipboard) -> None:
        accessible.install()
        super().__init__(editor)
        self.clipboard = clipboard
        self.keys = Keys(self, clipboard, self.object_opened.emit)
        self._drag: mouse.Drag | None = None
        self._since_double_click = QElapsedTimer()
        self._double_click_at = QPointF()
        self._wheel = 0
        # Where a selecting drag rests outside the view, which then scrolls on by itself.
        self._outside = QPointF()
        self._scroll_on = QTimer(self, interval=_SCROLL_ON_MILLISECONDS)
        self._scroll_on.timeout.connect(self._select_further)
        self.setAccessibleName(self.tr("Message text"))
        self.setAccessibleDescription(self.tr("Press F6 to leave, or Escape to select the area."))
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
        self.setAcceptDrops(True)
        self.viewport().setMouseTracking(True)
        editor.changed.connect(self._tell_input_method_and_reader)

    # The Edit menu calls these on whichever widget has the focus.
    def cut(self) -> None:
        self.clipboard.cut()

    def copy(self) -> None:
        self.clipboard.copy()

    def paste(self) -> None:
        self.clipboard.paste()

    def selectAll(self) -> None:
        self.editor.select(0, len(self.editor.text))

    def start_drawing(self) -> None:
        self.drawing = True
        self.setFocus()
        self.viewport().setCursor(Qt.CursorShape.CrossCursor)
        self.select_area(False)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            CanvasPainter(self, painter, QRectF(event.rect())).paint()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() != QEvent.Type.KeyRelease:
            # Handled here, ahead of shortcuts and of Qt's use of Tab to move the focus.
            command = self.keys.command_for(event)
            if command:
                event.accept()
                if event.type() == QEvent.Type.KeyPress:
                    command()
                return True
        return super().event(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        editor = self.editor
        self.preedit, self.area_selected = "", False
        if event.replacementLength():
            start = max(editor.cursor.caret + event.replacementStart(), 0)
            editor.select(start, start + event.replacementLength())
        if event.commitString():
            editor.type(event.commitString())
        elif event.replacementLength() or event.preeditString():
            editor.delete()
        self.preedit = event.preeditString()
        self.refresh()

    def inputMethodQuery(self, query: Qt.InputMethodQuery) -> object:
        editor, ask = self.editor, Qt.InputMethodQuery
        match query:
            case ask.ImCursorRectangle:
                return self.caret_rect().toRect()
            case ask.ImSurroundingText:
                # Qt counts in UTF-16: one stand-in for each wider character keeps offsets equal.
                return "".join(c if c <= "\uffff" else OBJECT_CHARACTER for c in editor.text)
            case ask.ImCursorPosition:
                return editor.cursor.caret
            case ask.ImAnchorPosition:
                return editor.cursor.anchor
            case ask.ImCurrentSelection:
                return editor.text[editor.cursor.start : editor.cursor.end]
        return super().inputMethodQuery(query)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.restart_blink()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.preedit = ""
        self._scene = None
        self.restart_blink()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        QGuiApplication.inputMethod().commit()
        point = event.position()
        if self.drawing:
            self._drag = mouse.DrawArea(self, point)
        elif (grip := mouse.grip_at(self, point)) is not None:
            self._drag = mouse.ShapeArea(self, point, grip)
        elif mouse.is_on_logo_slot(self, point):
            self._enter_area_at(point)
            self.logo_wanted.emit()
        else:
            shift = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            extend = not self._enter_area_at(point) and shift
            clicks = 3 if self._is_third_click(point) else 1
            self._drag = mouse.SelectText(self, point, clicks, extend=extend)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        self._since_double_click.start()
        self._double_click_at = event.position()
        self._drag = mouse.SelectText(self, event.position(), 2, extend=False)
        cursor = self.editor.cursor
        if self.editor.text[cursor.start : cursor.end] == OBJECT_CHARACTER:
            self._drag = None
            self.object_opened.emit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag:
            self._drag.move(event.position(), event.modifiers())
            self._outside = event.position()
            inside = self.viewport().rect().contains(self._outside.toPoint())
            if inside or not isinstance(self._drag, mouse.SelectText):
                self._scroll_on.stop()
            elif not self._scroll_on.isActive():
                self._scroll_on.start()
        else:
            self.viewport().setCursor(mouse.pointer_shape(self, event.position()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._drag and event.button() == Qt.MouseButton.LeftButton:
            drag, self._drag = self._drag, None
            drag.finish()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            super().wheelEvent(event)
            return
        self._wheel += event.angleDelta().y()
        if abs(self._wheel) >= _WHEEL_NOTCH:
            self.zoom_by(self._wheel)
            self._wheel = 0

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        point = QPointF(event.pos())
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            self._enter_area_at(point)
            at, cursor = mouse.character_at(self, point), self.editor.cursor
            if self.editor.text[at : at + 1] == OBJECT_CHARACTER and cursor.start == cursor.end:
                self.editor.select(at, at + 1)
            elif not cursor.start <= at < cursor.end:
                self._put_caret(point)
        else:
            point = self.caret_rect().bottomLeft()
        self.menu_requested.emit(self.viewport().mapToGlobal(point.toPoint()))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        self.dragMoveEvent(event)

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.setAccepted(self.clipboard.accepts(event.mimeData()))

    def dropEvent(self, event: QDropEvent) -> None:
        self._enter_area_at(event.position())
        self._put_caret(event.position())
        self.clipboard.insert(event.mimeData())
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self.setFocus()

    def _select_further(self) -> None:
        if not isinstance(self._drag, mouse.SelectText):
            self._scroll_on.stop()
            return
        view, point = self.viewport().rect(), self._outside.toPoint()
        for bar, at, size in (
            (self.horizontalScrollBar(), point.x(), view.width()),
            (self.verticalScrollBar(), point.y(), view.height()),
        ):
            bar.setValue(bar.value() + at - min(max(at, 0), size))
        self._drag.move(self._outside, Qt.KeyboardModifier.NoModifier)

    def _put_caret(self, point: QPointF) -> None:
        offset = self.scene.offset_at(point - self.origin)
        self.editor.select(offset, offset)

    def _enter_area_at(self, point: QPointF) -> bool:
        """True if that is another area."""
        area, cursor = self.scene.area_at(point - self.origin), self.editor.cursor
        if area is None or area == cursor.area:
            return False
        self.editor.open(cursor.message, cursor.page, area)
        return True

    def _is_third_click(self, point: QPointF) -> bool:
        hints, timer = QGuiApplication.styleHints(), self._since_double_click
        near = (point - self._double_click_at).manhattanLength() < hints.startDragDistance()
        return near and timer.isValid() and timer.elapsed() < hints.mouseDoubleClickInterval()

    def _tell_input_method_and_reader(self) -> None:
        if self.hasFocus():
            QGuiApplication.inputMethod().update(Qt.InputMethodQuery.ImQueryInput)
            accessible.announce(self)
