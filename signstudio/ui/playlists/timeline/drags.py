"""What the mouse does on the timeline. Each kind of drag is a class."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from PySide6.QtCore import QCoreApplication, QPointF

from signstudio.model.playlist import Clip, Playlist
from signstudio.model.playlist_edits import (
    ClipAt,
    drop_clip,
    insert_clips,
    move_clip,
    put_clip,
    put_track,
    trim_end,
    trim_start,
)
from signstudio.ui.playlists.timeline.view import TimelineView

_SNAP_PIXELS = 9
_EDGE_PIXELS = 7


class Outcome(NamedTuple):
    playlist: Playlist
    selected: tuple[ClipAt, ...]
    guide: float | None = None


class Drag(Protocol):
    """Each position is applied to the playlist as it was at the press."""

    step: str

    def to(self, point: QPointF, *, snap: bool) -> Outcome: ...


def edge_at(view: TimelineView, at: ClipAt, x: float) -> int:
    """-1 on the start of a clip, 1 on its end, and 0 elsewhere."""
    rect = view.block_rect(at)
    reach = min(_EDGE_PIXELS, rect.width() / 4)
    if not view.editor.keeps_time:
        return 0
    return 1 if x >= rect.right() - reach else -1 if x <= rect.left() + reach else 0


class _Snapping:
    def __init__(self, view: TimelineView, own: ClipAt | None) -> None:
        self._view = view
        self._playlist, self._length = view.editor.playlist, view.editor.lengths.of
        self._lines = {0.0}
        if not view.editor.workspace.playback.playing:
            self._lines.add(view.playhead)
        for track, lane in enumerate(view.lanes):
            for index, block in enumerate(lane.blocks):
                if (track, index) != own:
                    self._lines.update((block.start, block.end))

    def _pull(self, snap: bool, *edges: float) -> tuple[float, float | None]:
        """How far to shift these edges for one to meet a line that is near, and that line."""
        pulls = ((line - edge, line) for edge in edges for line in self._lines)
        by, line = min(pulls, key=lambda pull: abs(pull[0]))
        return (by, line) if snap and self._is_near(by) else (0.0, None)

    def _is_near(self, seconds: float) -> bool:
        return abs(seconds) * self._view.scale <= _SNAP_PIXELS


class _ClipDrag(_Snapping):
    def __init__(self, view: TimelineView, at: ClipAt, point: QPointF) -> None:
        super().__init__(view, at)
        self._at, self._block = at, view.lanes[at.track].blocks[at.clip]
        self._grabbed = view.time_at(point.x())

    def _shift(self, point: QPointF) -> float:
        return self._view.time_at(point.x()) - self._grabbed


class MoveClip(_ClipDrag):
    step = QCoreApplication.translate("timeline", "Move clip")

    def to(self, point: QPointF, *, snap: bool) -> Outcome:
        start, end = (time + self._shift(point) for time in (self._block.start, self._block.end))
        by, guide = self._pull(snap, start, end)
        track = self._view.lane_at(point.y())
        playlist, at = move_clip(self._playlist, self._at, track, start + by, self._length)
        if self._view.editor.keeps_time:
            return Outcome(playlist, (at,), guide)
        clips = tuple(clip.but(gap=0) for clip in playlist.tracks[track].clips)
        return Outcome(put_track(playlist, track, playlist.tracks[track].but(clips=clips)), (at,))


class TrimStart(_ClipDrag):
    step = QCoreApplication.translate("timeline", "Trim clip")

    def to(self, point: QPointF, *, snap: bool) -> Outcome:
        start = self._block.start + self._shift(point)
        by, guide = self._pull(snap, start)
        playlist = trim_start(self._playlist, self._at, start + by, self._length)
        return Outcome(playlist, (self._at,), guide)


class TrimEnd(_ClipDrag):
    """Near the end of one full pass, the clip becomes that again."""

    step = TrimStart.step

    def to(self, point: QPointF, *, snap: bool) -> Outcome:
        block, at = self._block, self._at
        end = block.end + self._shift(point)
        full = block.start + self._length(self._playlist.tracks[at.track], Clip(block.message))
        if snap and self._is_near(end - full):
            return Outcome(trim_end(self._playlist, at, None, self._length), (at,), full)
        by, guide = self._pull(snap, end)
        playlist = trim_end(self._playlist, at, end + by - block.start, self._length)
        return Outcome(playlist, (at,), guide)


class DropMessages(_Snapping):
    """Dropped anywhere past the last clip they follow it, so that no gap is made unawares."""

    step = QCoreApplication.translate("timeline", "Add to playlist")

    def __init__(self, view: TimelineView, messages: Sequence[str]) -> None:
        super().__init__(view, None)
        self._first, *self._rest = map(Clip, messages)

    def to(self, point: QPointF, *, snap: bool) -> Outcome:
        time, track = self._view.time_at(point.x()), self._view.lane_at(point.y())
        by, _ = self._pull(snap, time)
        playlist, at = drop_clip(self._playlist, track, time + by, self._first, self._length)
        if at.clip == len(self._playlist.tracks[track].clips):
            playlist = put_clip(playlist, at, self._first)
        playlist = insert_clips(playlist, ClipAt(track, at.clip + 1), self._rest)
        added = (ClipAt(track, at.clip + index) for index in range(len(self._rest) + 1))
        return Outcome(playlist, tuple(added))
