"""A playlist: messages on a timeline, with a track for each window of the sign."""

from typing import Annotated

from msgspec import Meta

from signstudio.model.geometry import WHOLE_SIGN, Rect
from signstudio.model.origin import Origin
from signstudio.model.style import Rgb
from signstudio.model.value import Value


class Clip(Value, frozen=True):
    message: str
    # None plays one full pass.
    seconds: Annotated[int, Meta(ge=1)] | None = None
    # Seconds for which the window is closed before this clip.
    gap: Annotated[int, Meta(ge=0)] = 0


class Border(Value, frozen=True):
    thickness: Annotated[int, Meta(ge=0)] = 1
    padding: Annotated[int, Meta(ge=0)] = 0
    color: Rgb = "#FF0000"


class Background(Value, frozen=True):
    color: Rgb | None = None
    picture: str | None = None
    tile: bool = False
    transparent: bool = False


class Track(Value, frozen=True):
    clips: tuple[Clip, ...] = ()
    window: Rect = WHOLE_SIGN
    border: Border | None = None
    background: Background | None = None
    # 1 is in front of 2; 0 is behind all.
    zorder: Annotated[int, Meta(ge=0)] = 0


class ScriptFile(Value, frozen=True):
    """Ties a file name in a script to what it means, so that renaming that never breaks it."""

    name: str
    # The id of a message or a playlist, or the name of an attachment.
    target: str


class Playlist(Value, frozen=True):
    id: str
    name: str
    tracks: tuple[Track, ...] = (Track(),)
    # A hand-written script that no timeline can express. It plays in place of the tracks,
    # which may be kept as the way back.
    script: str | None = None
    enabled: bool = True
    # The commented script that the tracks came from; shown for as long as it still matches them.
    written: str | None = None
    # The files that `script` or `written` names.
    files: tuple[ScriptFile, ...] = ()
    # The messages that stopped playing on their own on joining a playlist, and will again.
    borrowed: tuple[str, ...] = ()
    origin: Origin | None = None

    def uses(self) -> tuple[str, ...]:
        """The ids of the messages and playlists that it plays, and the names of its pictures."""
        if self.script is not None:
            return tuple(file.target for file in self.files)
        pictures = (track.background.picture for track in self.tracks if track.background)
        clips = (clip.message for track in self.tracks for clip in track.clips)
        return (*clips, *filter(None, pictures))
