"""Makes a picture ready for a sign: its size, its colours and its smallest file."""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from functools import lru_cache
from math import ceil
from typing import TYPE_CHECKING

import numpy as np

from signstudio.model.geometry import Box
from signstudio.model.limits import MAX_PICTURE_PIXELS
from signstudio.model.project import Attachment
from signstudio.model.project_edits import attachment_for
from signstudio.model.sign import ColorDepth
from signstudio.render.frame import Frame
from signstudio.render.gif import animated_gif, merged, still_gif
from signstudio.render.images import file_of, fits_palette, image_of, paletted
from signstudio.render.picture_colors import dithered, lit_if_black, posterized
from signstudio.render.picture_file import PictureError, PictureFile, explained, on_black
from signstudio.render.pictures import read_picture

if TYPE_CHECKING:
    from PIL.Image import Image

Size = tuple[int, int]

# For each EXIF orientation, Pillow's name for the turn that sets the picture upright.
_TURNS = {
    2: "FLIP_LEFT_RIGHT",
    3: "ROTATE_180",
    4: "FLIP_TOP_BOTTOM",
    5: "TRANSPOSE",
    6: "ROTATE_270",
    7: "TRANSVERSE",
    8: "ROTATE_90",
}
_FIRST_SIDEWAYS = 5
# Twenty times the largest sign. Trying every format on more would take gigabytes.
_MOST_DOTS_TO_REPACK = 10_000_000


class Fit(StrEnum):
    # All of the picture, as large as there is room for.
    WHOLE = "whole"
    # All of the room, with what sticks out cut off.
    FILL = "fill"
    # One pixel an LED, with what sticks out cut off.
    ACTUAL = "actual"


def picture_size(data: bytes) -> Size:
    """The width and height once it is upright."""
    file = PictureFile(data)
    return _turned((file.width, file.height), file.orientation())


def source_attachment(data: bytes) -> Attachment:
    """The file as it came, to keep in the project for fitting it again."""
    return attachment_for(data, PictureFile(data).extension)


def fit_picture(
    data: bytes,
    width: int,
    height: int,
    depth: ColorDepth,
    *,
    fit: Fit = Fit.WHOLE,
    position: tuple[float, float] = (0.5, 0.5),
    crop: Box | None = None,
    dither: bool = False,
) -> Attachment:
    """A PNG, JPEG, BMP or GIF as at most `width` by `height` dots in the sign's colours.

    `crop` is the part to use, in pixels of the upright picture. `position` says what stays when
    more must be cut off: (0, 0) is the top left and (1, 1) the bottom right.
    """
    file = PictureFile(data)
    orientation = file.orientation()
    full = _turned((file.width, file.height), orientation)
    part = crop.cut_to(*full) if crop else Box(0, 0, *full)
    if min(width, height, part.width, part.height) < 1:
        raise PictureError("None of the picture would show. Choose a larger part or a larger area.")
    part, size = _framed(part, (width, height), fit, position)
    if size[0] * size[1] * file.frame_count > MAX_PICTURE_PIXELS:
        raise PictureError(
            f"At this size the animation would pass the limit of {MAX_PICTURE_PIXELS // 1_000_000}"
            " megapixels in all. Choose a smaller size or a shorter animation."
        )

    def fitted(image: "Image") -> Frame:
        visible = on_black(lit_if_black(image) if file.frame_count == 1 else image)
        small = _resized(_upright(visible, orientation), full, part, size)
        return dithered(small, depth) if dither else posterized(small, depth)

    # Twice the final resolution leaves the filter enough to work with.
    detail = 2 * max(size[0] / part.width, size[1] / part.height)
    images = file.frames(at_least=(ceil(file.width * detail), ceil(file.height * detail)))
    with explained():
        frames = [(fitted(image), delay) for image, delay in images]
    return attachment_for(*_smallest(_files_of(frames)))


@lru_cache(maxsize=256)
def smallest_form(data: bytes, depth: ColorDepth) -> tuple[bytes, str]:
    """The smallest PNG, GIF or BMP of exactly what the sign shows of it, and its extension."""
    shown = read_picture(data, depth).timed_frames
    original = data, PictureFile(data).extension
    if len(shown) * shown[0][0].size > _MOST_DOTS_TO_REPACK:
        return original
    # An animation can build up more colours than one frame of a GIF holds.
    if len(shown) > 1 and not all(fits_palette(image_of(frame)) for frame, _ in shown):
        return original
    files = list(_files_of(shown))
    as_stored = read_picture(data, ColorDepth.RGB).timed_frames
    if all(np.array_equal(a, b) for (a, _), (b, _) in zip(shown, as_stored, strict=True)):
        files.insert(0, original)
    return _smallest(files)


def _smallest(files: Iterable[tuple[bytes, str]]) -> tuple[bytes, str]:
    return min(files, key=lambda file: len(file[0]))


def _files_of(timed_frames: Iterable[tuple[Frame, int]]) -> Iterator[tuple[bytes, str]]:
    frames = list(merged(timed_frames))
    if len(frames) > 1:
        yield b"".join(animated_gif(frames)), "gif"
        return
    frame = frames[0][0]
    image = image_of(frame)
    yield file_of(image, "PNG", optimize=True), "png"
    yield file_of(image, "BMP"), "bmp"
    if fits_palette(image):
        yield file_of(paletted(frame), "PNG", optimize=True), "png"
        if max(frame.shape) <= 0xFFFF:
            yield still_gif(frame), "gif"


def _framed(part: Box, room: Size, fit: Fit, position: tuple[float, float]) -> tuple[Box, Size]:
    """The pixels that are used, and the size that they take on the sign."""
    ratios = (room[0] / part.width, room[1] / part.height)
    scale = {Fit.WHOLE: min(ratios), Fit.FILL: max(ratios), Fit.ACTUAL: 1.0}[fit]
    across, down = (min(max(share, 0.0), 1.0) for share in position)
    used_width = _within(room[0] / scale, part.width)
    used_height = _within(room[1] / scale, part.height)
    x = part.x + round((part.width - used_width) * across)
    y = part.y + round((part.height - used_height) * down)
    size = (_within(part.width * scale, room[0]), _within(part.height * scale, room[1]))
    return Box(x, y, used_width, used_height), size


def _within(length: float, most: int) -> int:
    return min(max(round(length), 1), most)


def _resized(image: "Image", full: Size, part: Box, size: Size) -> "Image":
    from PIL.Image import Resampling

    # A JPEG may have been decoded at less than its full size.
    left, right = (x * image.width / full[0] for x in (part.x, part.right))
    top, bottom = (y * image.height / full[1] for y in (part.y, part.bottom))
    # Enlarged dots stay sharp, and averaging adds no halo on an unlit ground.
    enlarges = size[0] >= part.width and size[1] >= part.height
    resampling = Resampling.NEAREST if enlarges else Resampling.BOX
    return image.resize(size, resampling, (left, top, right, bottom))


def _upright(image: "Image", orientation: int) -> "Image":
    from PIL.Image import Transpose

    return image.transpose(Transpose[_TURNS[orientation]]) if orientation in _TURNS else image


def _turned(size: Size, orientation: int) -> Size:
    return (size[1], size[0]) if orientation >= _FIRST_SIDEWAYS else size
