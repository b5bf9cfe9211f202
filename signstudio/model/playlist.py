"""A playlist: messages on a timeline, with a track for each window of the sign."""

from typing import Annotated

from msgspec import Meta

from signstudio.model.geometry import WHOLE_SIGN, Rect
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


class Playlist(Value, frozen=True):
    id: str
    name: str
    tracks: tuple[Track, ...] = (Track(),)
    # A hand-written script that no timeline can express. It plays in place of the tracks.
    script: str | None = None
    enabled: bool = True
