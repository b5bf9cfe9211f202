"""Pure edits on a playlist's windows: adding, removing and stacking them."""

from signstudio.model.geometry import WHOLE_SIGN, Box, rect_for
from signstudio.model.playlist import Playlist, Track
from signstudio.model.playlist_edits import delete_track, put_track
from signstudio.model.tuples import moved

# A window lower than this has no room for a line of ordinary text.
_LINE_HEIGHT = 8


def add_window(playlist: Playlist, width: int, height: int) -> Playlist:
    """Halves the largest window on a sign of this size, and puts the new one in the other half."""
    boxes = [track.window.on(width, height) for track in playlist.tracks]
    index = max(range(len(boxes)), key=lambda i: boxes[i].width * boxes[i].height)
    kept, new = _halves(boxes[index])
    track = playlist.tracks[index].but(window=rect_for(kept, width, height))
    playlist = put_track(playlist, index, track)
    return put_track(playlist, len(boxes), Track(window=rect_for(new, width, height)))


def remove_window(playlist: Playlist, index: int) -> Playlist:
    """With its clips. A window that is left alone gets the whole sign."""
    playlist = delete_track(playlist, index)
    if len(playlist.tracks) > 1:
        return playlist
    return put_track(playlist, 0, playlist.tracks[0].but(window=WHOLE_SIGN, zorder=0))


def front_to_back(playlist: Playlist) -> tuple[int, ...]:
    """The indexes of the tracks. Of two that are level, the later one opens last."""
    tracks = playlist.tracks
    return tuple(
        sorted(range(len(tracks)), key=lambda i: (not tracks[i].zorder, tracks[i].zorder, -i))
    )


def restacked(playlist: Playlist, index: int, place: int) -> Playlist:
    """Puts a window at this place from the front, counted from 0."""
    order = front_to_back(playlist)
    order = moved(order, order.index(index), min(max(place, 0), len(order) - 1))
    tracks = (track.but(zorder=order.index(i) + 1) for i, track in enumerate(playlist.tracks))
    return playlist.but(tracks=tuple(tracks))


def _halves(box: Box) -> tuple[Box, Box]:
    if box.height >= 2 * _LINE_HEIGHT:
        top = box._replace(height=box.height // 2)
        return top, box._replace(y=top.bottom, height=box.height - top.height)
    left = box._replace(width=box.width // 2)
    return left, box._replace(x=left.right, width=box.width - left.width)
