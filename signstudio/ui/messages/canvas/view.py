"""The canvas's state: the laid-out page, the zoom, and where the sign is in the viewport."""

from PySide6.QtCore import QPointF, QRectF, QSize, QSizeF, Qt, QTimer, Signal
from PySide6.QtGui import QGuiApplication, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from signstudio.model.content import splice
from signstudio.model.inline import Picture, Run
from signstudio.model.page_edits import logo_area, with_area
from signstudio.render.fonts.library import fitting_font
from signstudio.ui.led.painting import fitting_scale
from signstudio.ui.messages.canvas.damage import Shown, damage
from signstudio.ui.messages.canvas.handles import Snapped
from signstudio.ui.messages.canvas.scene import Scene
from signstudio.ui.messages.editor import Editor

MARGIN = 22
_MOST_HEADROOM = 40
_LEAST_SIGN_HEIGHT = 64
_ZOOMS = (0.25, 0.5, 1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32)


class CanvasView(QAbstractScrollArea):
    # The sign's place or size in the viewport changed.
    view_changed = Signal()

    def __init__(self, editor: Editor) -> None:
        super().__init__()
        self.editor = editor
        # Text that an input method is still composing. It is shown, but is not in the document.
        self.preedit = ""
        # The area itself is selected, not a place in its text.
        self.area_selected = False
        # The next drag draws a new area.
        self.drawing = False
        # An area being drawn or dragged.
        self.sketch: Snapped | None = None
        self.caret_on = True
        # Pixels to an LED; None fits the sign to the view.
        self.zoom: float | None = None
        self._scene: Scene | None = None
        self._shown: Shown | None = None
        self._shown_area = self._area_key()
        self.setMinimumHeight(2 * MARGIN + _LEAST_SIGN_HEIGHT)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self._blink = QTimer(self, interval=QGuiApplication.styleHints().cursorFlashTime() // 2)
        self._blink.timeout.connect(self._toggle_caret)
        editor.changed.connect(self.refresh)
        editor.workspace.sign_changed.connect(self.fit)

    @property
    def scene(self) -> Scene:
        if self._scene is None:
            self._scene = self._lay_out()
        return self._scene

    @property
    def scale(self) -> float:
        if self.zoom is not None:
            return self.zoom
        screen = self.editor.workspace.screen
        # Not the viewport's size: a scroll bar coming or going must not change the zoom.
        room = QSizeF(self.size()) - QSizeF(2 * MARGIN, 2 * MARGIN)
        return fitting_scale(QSize(screen.width, screen.height), room, self.devicePixelRatio())

    @property
    def origin(self) -> QPointF:
        """The sign's top left corner in the viewport."""
        return self._margins() - QPointF(
            self.horizontalScrollBar().value(), self.verticalScrollBar().value()
        )

    @property
    def shows_handles(self) -> bool:
        scene = self.scene
        divided = len(scene.layouts) > 1 or scene.layout.box != scene.sign
        return self.editor.workspace.capabilities.areas and (self.area_selected or divided)

    @property
    def logo_slot(self) -> int | None:
        """The area that waits for a logo."""
        page = self.editor.page
        index = logo_area(page) if Picture in self.editor.workspace.capabilities.objects else None
        return None if index is None or page.areas[index].content else index

    def caret_rect(self, offset: int | None = None) -> QRectF:
        """In the viewport."""
        editor = self.editor
        at = editor.cursor.caret + len(self.preedit) if offset is None else offset
        fonts = editor.workspace.screen.fonts
        font = fitting_font(editor.typing_style.font, self.scene.layout.box.height, fonts)
        return self.scene.caret_rect(at, font.height).translated(self.origin)

    def refresh(self) -> None:
        if self._shown_area != (shown := self._area_key()):
            self._shown_area, self.area_selected = shown, False
        self._scene = None
        self._set_ranges()
        caret, origin = self.caret_rect(), self.origin
        if not self.area_selected and self.sketch is None:
            self._reveal(caret)
        before, self._shown = self._shown, self._plainly_shown(caret, origin)
        self.restart_blink(damage(before, self._shown) if before and self._shown else None)
        self.view_changed.emit()

    def select_area(self, selected: bool) -> None:
        self.area_selected, self._shown = selected, None
        self.viewport().update()
        self.view_changed.emit()

    def restart_blink(self, changed: QRectF | None = None) -> None:
        """Also repaints what has changed: unless told, everything."""
        self.caret_on = True
        if self.hasFocus() and self._blink.interval() > 0:
            self._blink.start()
        else:
            self._blink.stop()
        self.viewport().update(
            self.viewport().rect() if changed is None else changed.toAlignedRect()
        )

    def fit(self) -> None:
        self.zoom = None
        self.refresh()

    def zoom_by(self, steps: int) -> None:
        """Keeps the middle of the view where it is."""
        ratio, old = self.devicePixelRatio(), self.scale
        zooms = sorted({zoom if zoom < 1 else round(zoom * ratio) / ratio for zoom in _ZOOMS})
        further = (
            [z for z in zooms if z > old] if steps > 0 else [z for z in zooms if z < old][::-1]
        )
        if further:
            middle = QRectF(self.viewport().rect()).center()
            anchor = (middle - self.origin) * (further[0] / old)
            self.zoom, self._scene = further[0], None
            self._set_ranges()
            scrolled = self._margins() + anchor - middle
            self.horizontalScrollBar().setValue(round(scrolled.x()))
            self.verticalScrollBar().setValue(round(scrolled.y()))
            self.viewport().update()
            self.view_changed.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._scene = None
        self._set_ranges()
        self.view_changed.emit()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.viewport().update()
        self.view_changed.emit()

    def _area_key(self) -> tuple[str, int, int]:
        cursor = self.editor.cursor
        return cursor.message, cursor.page, cursor.area

    def _plainly_shown(self, caret: QRectF, origin: QPointF) -> Shown | None:
        editor, scene = self.editor, self.scene
        selected = editor.cursor.start != editor.cursor.end or self.area_selected
        marked = self.preedit or self.drawing or self.sketch or scene.layout.markers
        if selected or marked or not editor.area.content or origin != self.origin:
            return None
        return Shown(scene, origin, caret, (editor.workspace.sign, self._shown_area))

    def _lay_out(self) -> Scene:
        editor, workspace = self.editor, self.editor.workspace
        page, cursor, screen = editor.page, editor.cursor, workspace.screen
        if self.preedit:
            composing = (Run(self.preedit, style=editor.typing_style),)
            content = splice(editor.area.content, cursor.caret, cursor.caret, composing)
            page = with_area(page, cursor.area, editor.area.but(content=content))
        layouts = editor.lay_out(page)
        return Scene(layouts, cursor.area, screen.width, screen.height, self.scale)

    def _margins(self) -> QPointF:
        sign = self.scene.sign_rect(self.scene.sign)
        left = max((self.width() - sign.width()) // 2, MARGIN)
        return QPointF(left, min(max((self.height() - sign.height()) // 2, MARGIN), _MOST_HEADROOM))

    def _set_ranges(self) -> None:
        scene, view = self.scene, self.viewport().size()
        width = scene.sign.width * scene.scale + 2 * MARGIN
        height = self._margins().y() + scene.height + MARGIN
        for bar, beyond, page in (
            (self.horizontalScrollBar(), width - self.width(), view.width()),
            (self.verticalScrollBar(), height - view.height(), view.height()),
        ):
            bar.setRange(0, max(int(beyond), 0))
            bar.setPageStep(page)
            bar.setSingleStep(24)

    def _reveal(self, rect: QRectF) -> None:
        view = self.viewport().size()
        for bar, low, high, size in (
            (self.horizontalScrollBar(), rect.left(), rect.right(), view.width()),
            (self.verticalScrollBar(), rect.top(), rect.bottom(), view.height()),
        ):
            if low < MARGIN:
                bar.setValue(round(bar.value() + low - MARGIN))
            elif high > size - MARGIN:
                bar.setValue(round(bar.value() + min(high - size + MARGIN, low - MARGIN)))

    def _toggle_caret(self) -> None:
        self.caret_on = not self.caret_on
        self.viewport().update(self.caret_rect().toAlignedRect().adjusted(-3, -3, 3, 3))
