"""Selecting clips with the arrow keys, and several at once."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from signstudio.model.playlist_edits import ClipAt
from signstudio.ui.playlists.timeline.view import TimelineView

Key = Qt.Key


def select_all(view: TimelineView) -> None:
    if view.editor.has_timeline:
        lanes = enumerate(view.lanes)
        view.editor.select(*(ClipAt(t, c) for t, lane in lanes for c in range(len(lane.blocks))))


def extend(view: TimelineView, at: ClipAt, *, whole_range: bool) -> None:
    """From the first selected clip to this one, or else this one in or out."""
    clips = view.editor.place.clips
    if whole_range and clips and clips[0].track == at.track:
        step = 1 if at.clip >= clips[0].clip else -1
        indexes = range(clips[0].clip, at.clip + step, step)
        view.editor.select(*(ClipAt(at.track, index) for index in indexes))
    elif at in clips:
        view.editor.select(*(other for other in clips if other != at))
    else:
        view.editor.select(*clips, at)


def press(view: TimelineView, event: QKeyEvent) -> bool:
    """Whether the key is one that selects."""
    editor, key = view.editor, Key(event.key())
    track, current = editor.place.track, editor.current
    last, index = len(editor.track.clips) - 1, current.clip if current else -1
    along = {Key.Key_Left: index - 1, Key.Key_Right: index + 1, Key.Key_Home: 0, Key.Key_End: last}
    if key in along and last >= 0:
        at = ClipAt(track, min(max(along[key], 0), last))
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            extend(view, at, whole_range=True)
        else:
            editor.select(at)
    elif key in (Key.Key_Up, Key.Key_Down):
        _change_lane(view, track + (1 if key == Key.Key_Down else -1))
    elif key == Key.Key_Escape:
        editor.select()
    else:
        return False
    return True


def _change_lane(view: TimelineView, track: int) -> None:
    """To the clip that starts nearest in time."""
    if 0 <= track < len(view.lanes):
        current, blocks = view.editor.current, view.lanes[track].blocks
        time = view.lanes[current.track].blocks[current.clip].start if current else 0.0
        by_distance = sorted(range(len(blocks)), key=lambda i: abs(blocks[i].start - time))
        view.editor.select(*(ClipAt(track, index) for index in by_distance[:1]), track=track)
