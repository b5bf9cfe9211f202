"""What the mouse does on the canvas. Each kind of drag is a class."""

from typing import Protocol

from PySide6.QtCore import QCoreApplication, QPointF, Qt

from signstudio.model.geometry import Box, Rect, rect_for
from signstudio.model.page_edits import with_new_area
from signstudio.model.text_motion import paragraph_around, word_around
from signstudio.ui.messages.canvas import handles
from signstudio.ui.messages.canvas.handles import HANDLES, MOVE, SMALLEST_AREA, Grip
from signstudio.ui.messages.canvas.painting import handle_rect, marker_badges
from signstudio.ui.messages.canvas.view import CanvasView

_SNAP_PIXELS = 7
# The frame is mostly grabbed from outside, so that text at its edge can still be clicked.
_FRAME_OUTSIDE, _FRAME_INSIDE = 7, 2


class Drag(Protocol):
    def move(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None: ...

    def finish(self) -> None: ...


def grip_at(view: CanvasView, point: QPointF) -> Grip | None:
    """The handle or frame of the area being edited that is under a point of the viewport."""
    if not view.shows_handles:
        return None
    rect = view.scene.sign_rect(view.scene.layout.box).translated(view.origin)
    for grip in HANDLES:
        if handle_rect(rect, grip).adjusted(-2, -2, 2, 2).contains(point):
            return grip
    outer = rect.adjusted(-_FRAME_OUTSIDE, -_FRAME_OUTSIDE, _FRAME_OUTSIDE, _FRAME_OUTSIDE)
    inner = rect.adjusted(_FRAME_INSIDE, _FRAME_INSIDE, -_FRAME_INSIDE, -_FRAME_INSIDE)
    on_frame = outer.contains(point) and not inner.contains(point)
    return MOVE if on_frame else None


def character_at(view: CanvasView, point: QPointF) -> int:
    """The offset of the character, or the badge, under a point of the viewport."""
    for offset, _, rect in marker_badges(view):
        if rect.contains(point):
            return offset
    offset = view.scene.offset_at(point - view.origin)
    return offset - 1 if offset and view.caret_rect(offset).x() > point.x() else offset


def is_on_logo_slot(view: CanvasView, point: QPointF) -> bool:
    return view.logo_slot is not None and view.scene.area_at(point - view.origin) == view.logo_slot


def pointer_shape(view: CanvasView, point: QPointF) -> Qt.CursorShape:
    shape = Qt.CursorShape
    if view.drawing:
        return shape.CrossCursor
    if (grip := grip_at(view, point)) is not None:
        return grip_shape(grip)
    if is_on_logo_slot(view, point):
        return shape.PointingHandCursor
    over_text = view.scene.area_at(point - view.origin) is not None
    return shape.IBeamCursor if over_text else shape.ArrowCursor


def grip_shape(grip: Grip) -> Qt.CursorShape:
    shape = Qt.CursorShape
    match grip:
        case (0, 0):
            return shape.SizeAllCursor
        case (0, _):
            return shape.SizeVerCursor
        case (_, 0):
            return shape.SizeHorCursor
        case _:
            same = grip.horizontal == grip.vertical
            return shape.SizeFDiagCursor if same else shape.SizeBDiagCursor


class SelectText:
    """One click selects by character, two by word and three by paragraph."""

    def __init__(self, view: CanvasView, point: QPointF, clicks: int, *, extend: bool) -> None:
        self._view, self._clicks = view, clicks
        anchor = view.editor.cursor.anchor
        self._first = (anchor, anchor) if extend else self._unit_at(point)
        view.select_area(False)
        self.move(point, Qt.KeyboardModifier.NoModifier)

    def move(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        (start, end), (low, high) = self._first, self._unit_at(point)
        self._view.editor.select(*((end, low) if low < start else (start, max(high, end))))

    def finish(self) -> None:
        """The selection is already made."""

    def _unit_at(self, point: QPointF) -> tuple[int, int]:
        view = self._view
        if self._clicks == 2:
            return word_around(view.editor.text, character_at(view, point))
        offset = view.scene.offset_at(point - view.origin)
        return paragraph_around(view.editor.text, offset) if self._clicks > 2 else (offset, offset)


class _AreaDrag:
    def __init__(self, view: CanvasView, point: QPointF) -> None:
        self._view = view
        self._start = self._dot(point)

    def _dot(self, point: QPointF) -> tuple[int, int]:
        at = (point - self._view.origin) / self._view.scene.scale
        return round(at.x()), round(at.y())

    def _reach(self, modifiers: Qt.KeyboardModifier) -> int:
        if modifiers & Qt.KeyboardModifier.AltModifier:
            return 0
        return max(round(_SNAP_PIXELS / self._view.scene.scale), 1)


class ShapeArea(_AreaDrag):
    def __init__(self, view: CanvasView, point: QPointF, grip: Grip) -> None:
        super().__init__(view, point)
        scene = view.scene
        self._grip, self._box = grip, scene.layout.box
        self._others = [layout.box for layout in scene.layouts if layout is not scene.layout]
        view.select_area(True)

    def move(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        view, (x, y) = self._view, self._dot(point)
        view.sketch = handles.dragged(
            *(self._box, self._grip, x - self._start[0], y - self._start[1]),
            *(view.scene.sign, self._others, self._reach(modifiers)),
        )
        place_area(view, view.sketch.box, merge=self)

    def finish(self) -> None:
        self._view.sketch = None
        self._view.viewport().update()


class DrawArea(_AreaDrag):
    def move(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        view, scene = self._view, self._view.scene
        others = [layout.box for layout in scene.layouts]
        reach = self._reach(modifiers)
        view.sketch = handles.drawn(self._start, self._dot(point), scene.sign, others, reach)
        view.viewport().update()

    def finish(self) -> None:
        view, sketch = self._view, self._view.sketch
        view.sketch, view.drawing = None, False
        if sketch and min(sketch.box.width, sketch.box.height) >= SMALLEST_AREA:
            add_area(view, sketch.box)
        view.refresh()


def add_area(view: CanvasView, box: Box) -> None:
    page, index = with_new_area(view.editor.page, _as_place(box, view.scene.sign))
    view.editor.put_page(page, QCoreApplication.translate("Canvas", "Add area"), index)


def place_area(view: CanvasView, box: Box, merge: object) -> None:
    if box != view.scene.layout.box:
        step = QCoreApplication.translate("Canvas", "Place area")
        view.editor.change_area(step, merge=merge, place=_as_place(box, view.scene.sign))
    view.viewport().update()


def _as_place(box: Box, sign: Box) -> Rect:
    return rect_for(box, sign.width, sign.height)
