"""BMP, PNG and GIF files as a sign shows them."""

from bisect import bisect_right
from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate
from typing import TYPE_CHECKING

from signstudio.model.sign import ColorDepth
from signstudio.render.color import reduce
from signstudio.render.frame import Frame, blank
from signstudio.render.images import frame_of
from signstudio.render.picture_file import PictureError, PictureFile, explained, on_black

if TYPE_CHECKING:
    from PIL.Image import Image

__all__ = ["Animation", "PictureError", "read_picture"]

# Many pictures up to this size stay decoded, and few above it.
_SMALL_DOTS = 200_000
# Converting a strip at a time spares a large picture several copies of itself.
_STRIP_DOTS = 1_000_000


class Animation:
    """Frames that repeat, each with its delay in hundredths of a second. A still has one."""

    def __init__(self, timed_frames: Iterable[tuple[Frame, int]]) -> None:
        self.timed_frames = tuple(timed_frames)
        self._ends = tuple(accumulate(delay for _, delay in self.timed_frames))
        self.height: int = self.timed_frames[0][0].shape[0]
        self.width: int = self.timed_frames[0][0].shape[1]
        self.duration = self._ends[-1] / 100 if len(self._ends) > 1 else 0.0

    def frame(self, seconds: float) -> Frame:
        if not self.duration:
            return self.timed_frames[0][0]
        # Rounding keeps 0.29 s, which is 28.999... hundredths, on the right side of a change.
        moment = round(seconds * 100, 6) % self._ends[-1]
        return self.timed_frames[bisect_right(self._ends, moment)][0]


def read_picture(data: bytes, depth: ColorDepth) -> Animation:
    """What is transparent is unlit. The frames are shared, and so read-only."""
    read = _read_small if _dots_in(data) <= _SMALL_DOTS else _read_large
    return read(data, depth)


@lru_cache(maxsize=128)
def _dots_in(data: bytes) -> int:
    file = PictureFile(data)
    if file.extension == "jpg":
        raise PictureError(
            "A sign cannot show a JPEG file as it is. "
            "Insert the picture into a message, which converts it."
        )
    return file.width * file.height * file.frame_count


def _read(data: bytes, depth: ColorDepth) -> Animation:
    with explained():
        frames = PictureFile(data).frames()
        return Animation((_shown(image, depth), delay) for image, delay in frames)


_read_small = lru_cache(maxsize=128)(_read)
_read_large = lru_cache(maxsize=4)(_read)


def _shown(image: "Image", depth: ColorDepth) -> Frame:
    frame = blank(image.width, image.height)
    rows = max(_STRIP_DOTS // image.width, 1)
    for top in range(0, image.height, rows):
        strip = image.crop((0, top, image.width, min(top + rows, image.height)))
        frame[top : top + rows] = reduce(frame_of(on_black(strip)), depth)
    frame.flags.writeable = False
    return frame
