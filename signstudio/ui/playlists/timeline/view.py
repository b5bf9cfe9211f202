"""Where things are on the timeline: its lanes, zoom and scrolling."""

import math
from bisect import bisect_left
from functools import cache
from statistics import median

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from signstudio.model.playable import is_empty
from signstudio.model.playlist import Playlist
from signstudio.model.playlist_edits import ClipAt
from signstudio.script.parser import parse
from signstudio.script.spans import run_of
from signstudio.ui.common.later import Background
from signstudio.ui.playlists.editor import PlaylistEditor
from signstudio.ui.playlists.timeline.lanes import Lane, Skips, end_of, lanes_of, lanes_of_run

RULER_HEIGHT = 26
LANE_HEIGHT = 72
_NAMES_WIDTH = 34
_MARGIN = 12
_ROOM_AFTER = 160
_ZOOM_STEP = 1.5
# In pixels a second.
_CLOSEST, _CLOSEST_UNASKED = 200.0, 34.0
_LEAST_USUAL_CLIP_WIDTH = 72
# Scroll bars count in 32 bits.
_WIDEST = 2**30


class TimelineView(QAbstractScrollArea):
    # What it draws changed.
    redrawn = Signal()

    def __init__(self, editor: PlaylistEditor) -> None:
        super().__init__()
        self.editor = editor
        self.lanes: list[Lane] = []
        self.skips = Skips([])
        # Pixels a second.
        self.scale = _CLOSEST_UNASKED
        # The time of the line that a drag has snapped to.
        self.guide: float | None = None
        self.selected: frozenset[ClipAt] = frozenset()
        self._zoomed = self._drafting = False
        self._runner = Background(self)
        self._runner.done.connect(self._show_lanes)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumHeight(RULER_HEIGHT + LANE_HEIGHT + 12)
        self.horizontalScrollBar().setSingleStep(40)
        self.verticalScrollBar().setSingleStep(LANE_HEIGHT // 3)
        editor.opened.connect(self._start_afresh)
        editor.changed.connect(self.show_playlist)
        editor.moved.connect(self._show_selection)

    @property
    def settled(self) -> bool:
        return not self._runner.busy and self.editor.lengths.settled

    @property
    def left(self) -> int:
        """The width of the windows' names, which one window does without."""
        return _NAMES_WIDTH if len(self.lanes) > 1 else 0

    @property
    def playhead(self) -> float:
        return self.skips.drawn(self.editor.workspace.playback.position)

    def x_of(self, time: float) -> float:
        return self.left + _MARGIN + time * self.scale - self.horizontalScrollBar().value()

    def time_at(self, x: float) -> float:
        return (x - self.x_of(0)) / self.scale

    def lane_rect(self, index: int) -> QRectF:
        top = RULER_HEIGHT + index * LANE_HEIGHT - self.verticalScrollBar().value()
        return QRectF(0, top, self.viewport().width(), LANE_HEIGHT)

    def lane_at(self, y: float) -> int:
        """The nearest one."""
        index = (y - self.lane_rect(0).top()) // LANE_HEIGHT
        return max(min(int(index), len(self.lanes) - 1), 0)

    def block_rect(self, at: ClipAt) -> QRectF:
        block, lane = self.lanes[at.track].blocks[at.clip], self.lane_rect(at.track)
        width = max((block.end - block.start) * self.scale, 2)
        return QRectF(self.x_of(block.start), lane.top() + 4, width, LANE_HEIGHT - 8)

    def blocks_between(self, lane: int, left: float, right: float) -> list[ClipAt]:
        blocks = self.lanes[lane].blocks
        first = bisect_left(blocks, self.time_at(left), key=lambda block: block.end)
        last = bisect_left(blocks, self.time_at(right), key=lambda block: block.start)
        return [ClipAt(lane, index) for index in range(first, last)]

    def block_at(self, point: QPointF) -> ClipAt | None:
        if not self.lanes or point.y() < RULER_HEIGHT or point.x() < self.left:
            return None
        near = self.blocks_between(self.lane_at(point.y()), point.x() - 2, point.x() + 1)
        return next((at for at in reversed(near) if self.block_rect(at).contains(point)), None)

    def show_playlist(self) -> None:
        editor, workspace = self.editor, self.editor.workspace
        playlist, self.guide = editor.playlist, None
        self._drafting = False
        self._runner.cancel()
        self.selected = frozenset(editor.place.clips)
        if playlist.script is None or parse(playlist.script).findings:
            self._show_lanes(self._lanes_of(playlist))
        else:
            project, display = workspace.project, editor.lengths.display()
            start = workspace.playback.moment or workspace.clock()
            self._runner.run(lambda: lanes_of_run(run_of(project, playlist.id, display, start)))

    def show_draft(self, playlist: Playlist, *selected: ClipAt, guide: float | None = None) -> None:
        """How a drag would leave it. The zoom holds still meanwhile."""
        self.lanes, self.selected, self.guide = self._lanes_of(playlist), frozenset(selected), guide
        self._drafting = True
        self._set_ranges(shrink=False)

    def drop_draft(self) -> None:
        if self._drafting:
            self.show_playlist()

    def zoom_by(self, steps: float, x: float | None = None) -> None:
        """What is at `x` stays there; left out, the playhead or else the middle."""
        if x is None:
            x, width = self.x_of(self.playhead), self.viewport().width()
            x = x if self.left <= x <= width else width / 2
        time = self.time_at(x)
        self._zoomed = True
        self._set_scale(max(self.scale * _ZOOM_STEP**steps, min(self._fitting_scale() / 2, 1)))
        self.scroll_by(self.x_of(time) - x)

    def fit(self) -> None:
        self._zoomed = True
        self._set_scale(self._fitting_scale())
        self.horizontalScrollBar().setValue(0)

    def scroll_by(self, pixels: float) -> None:
        bar = self.horizontalScrollBar()
        bar.setValue(round(min(max(bar.value() + pixels, 0), bar.maximum())))

    def bring_into_view(self, at: ClipAt) -> None:
        rect, room = self.block_rect(at), self.viewport().rect()
        if rect.right() <= self.left + _MARGIN:
            self.scroll_by(rect.left() - self.left - _MARGIN)
        elif rect.left() >= room.right() - 2 * _MARGIN:
            self.scroll_by(min(rect.right() - room.right(), rect.left() - self.left - 80) + 40)
        down = self.verticalScrollBar()
        below, above = rect.bottom() + 4 - room.bottom(), rect.top() - 4 - RULER_HEIGHT
        down.setValue(down.value() + round(min(max(below, 0), above)))

    def sizeHint(self) -> QSize:
        return QSize(400, RULER_HEIGHT + max(len(self.lanes), 2) * LANE_HEIGHT + 12)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._rescale()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.viewport().update()

    def _lanes_of(self, playlist: Playlist) -> list[Lane]:
        messages, skips = self.editor.messages, set(self.editor.workspace.sign.skips)

        @cache
        def plays(id: str) -> bool:
            message = messages.get(id)
            return bool(message and message.enabled and id not in skips and not is_empty(message))

        return lanes_of(playlist, self.editor.lengths, plays)

    def _start_afresh(self) -> None:
        self.lanes, self._zoomed = [], False
        self.horizontalScrollBar().setValue(0)
        self.verticalScrollBar().setValue(0)

    def _show_lanes(self, lanes: list[Lane]) -> None:
        self.lanes, self.skips = lanes, Skips(lanes)
        self.updateGeometry()
        self._rescale()
        self.redrawn.emit()

    def _show_selection(self) -> None:
        self.drop_draft()
        self.selected = frozenset(self.editor.place.clips)
        if current := self.editor.current:
            self.bring_into_view(current)
        self.viewport().update()

    def _fitting_scale(self, spare: int = 2 * _MARGIN) -> float:
        # The whole widget's width, which a scroll bar that comes and goes does not change.
        return max(self.width() - self.left - 2 * _MARGIN - spare, 50) / max(end_of(self.lanes), 1)

    def _rescale(self) -> None:
        """Until the user zooms, all of it shows, unless the clips would get too small to read."""
        scale = self.scale
        if not self._zoomed:
            seconds = [block.end - block.start for lane in self.lanes for block in lane.blocks]
            readable = _LEAST_USUAL_CLIP_WIDTH / max(median(seconds or [1]), 1)
            scale = min(max(self._fitting_scale(_ROOM_AFTER // 2), readable), _CLOSEST_UNASKED)
        self._set_scale(scale)

    def _set_scale(self, scale: float) -> None:
        self.scale = min(scale, _CLOSEST, _WIDEST / max(end_of(self.lanes), 1))
        self._set_ranges(shrink=True)

    def _set_ranges(self, *, shrink: bool) -> None:
        room, across, down = self.viewport(), self.horizontalScrollBar(), self.verticalScrollBar()
        over = self.left + 2 * _MARGIN + end_of(self.lanes) * self.scale - room.width()
        most = math.ceil(min(over, _WIDEST)) + _ROOM_AFTER if over > 0 else 0
        across.setRange(0, most if shrink else max(most, across.maximum()))
        across.setPageStep(room.width())
        down.setRange(0, max(RULER_HEIGHT + len(self.lanes) * LANE_HEIGHT - room.height(), 0))
        down.setPageStep(room.height())
        room.update()
