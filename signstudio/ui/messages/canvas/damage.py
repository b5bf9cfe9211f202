"""Works out how much of the canvas an edit changed, so that a key press repaints only its line."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from signstudio.model.geometry import Box
from signstudio.render.layout import Line
from signstudio.ui.messages.canvas.scene import Scene

_CARET_REACH = 3


class Shown(NamedTuple):
    """The canvas at a moment when it shows text and a caret, and no selection or badge."""

    scene: Scene
    origin: QPointF
    caret: QRectF
    # Whatever else decides how it looks.
    setting: object


def damage(old: Shown, new: Shown) -> QRectF | None:
    """The part of the viewport in which the two differ; None if that may be all of it."""
    if _frame_of(old) != _frame_of(new):
        return None
    reach = (-_CARET_REACH, -_CARET_REACH, _CARET_REACH, _CARET_REACH)
    changed = old.caret.adjusted(*reach).united(new.caret.adjusted(*reach))
    scene, before, after = new.scene, old.scene.layout.lines, new.scene.layout.lines
    same = next(
        (i for i, (a, b) in enumerate(zip(before, after, strict=False)) if not _alike(a, b)),
        min(len(before), len(after)),
    )
    if lines := before[same:] + after[same:]:
        top, bottom = min(line.y for line in lines), max(line.bottom for line in lines)
        band = Box(0, top, scene.layout.extent[0] + scene.layout.box.width, bottom - top)
        for pane in scene.panes:
            if pane.window.y < bottom and top < pane.window.bottom:
                part = scene.rect_in(pane, band).intersected(scene.pane_rect(pane))
                changed = changed.united(part.translated(new.origin))
    return changed


def _frame_of(shown: Shown) -> tuple[object, ...]:
    """All but the text of the area being edited."""
    scene = shown.scene
    areas = [(a.box, a.seed, None if a is scene.layout else a.area) for a in scene.layouts]
    return shown.setting, shown.origin, scene.scale, scene.panes, areas


def _alike(a: Line, b: Line) -> bool:
    start, end = a.row.start, a.row.end
    return (
        (a.row, a.x, a.y, a.height) == (b.row, b.x, b.y, b.height)
        and a.flow.text[start:end] == b.flow.text[start:end]
        and list(a.flow.spans_in(start, end)) == list(b.flow.spans_in(start, end))
    )
