"""The GIF container, read and written a frame at a time. Pillow does the compression.

Reading the blocks here lets the limits be checked before any frame is decoded, and makes
disposal work as in a browser. Writing them here keeps only one frame in memory.
"""

import struct
from collections.abc import Iterable, Iterator
from io import BytesIO
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from signstudio.model.geometry import Box
from signstudio.render.frame import Frame
from signstudio.render.images import paletted

if TYPE_CHECKING:
    from PIL.Image import Image

_SIGNATURE = b"GIF89a"
_EXTENSION, _PATCH, _END = b"!", b",", b";"
_CONTROL = b"!\xf9\x04"
_LOOP_FOR_EVER = b"!\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
_HAS_PALETTE, _INTERLACED = 0x80, 0x40
_KEEP, _CLEAR, _RESTORE = 1, 2, 3
_NO_CONTROL = bytes(4)

# Delays are in hundredths of a second. Browsers show a frame with less than the shortest for 10.
SHORTEST_DELAY, _USUAL_DELAY, _LONGEST_DELAY = 2, 10, 0xFFFF


class Patch(NamedTuple):
    """One stored frame: a rectangle that is drawn over the frames before it."""

    box: Box
    control: bytes
    palette: bytes
    interlaced: bool
    compressed: bytes

    @property
    def delay(self) -> int:
        stored = int.from_bytes(self.control[1:3], "little")
        return stored if stored >= SHORTEST_DELAY else _USUAL_DELAY

    @property
    def disposal(self) -> int:
        return self.control[0] >> 2 & 7


def screen_size(data: bytes) -> tuple[int, int]:
    width, height = struct.unpack_from("<HH", data, 6)
    return width, height


def patches(data: bytes) -> Iterator[Patch]:
    """Raises ValueError, IndexError or struct.error if the file is cut short."""
    shared_palette = _palette_at(data, 13, data[10])
    at = 13 + len(shared_palette)
    control = _NO_CONTROL
    while (kind := data[at : at + 1]) not in (_END, b""):
        if kind == _EXTENSION:
            if data.startswith(_CONTROL, at):
                control = data[at + 3 : at + 7]
            at = _after_blocks(data, at + 2)
        elif kind == _PATCH:
            *box, flags = struct.unpack_from("<4HB", data, at + 1)
            palette = _palette_at(data, at + 10, flags)
            start = at + 10 + len(palette)
            at = _after_blocks(data, start + 1)
            interlaced = bool(flags & _INTERLACED)
            yield Patch(Box(*box), control, palette or shared_palette, interlaced, data[start:at])
            control = _NO_CONTROL
        elif kind == b"\0":
            at += 1
        else:
            raise ValueError("not a GIF block")


def composed(size: tuple[int, int], parts: Iterable[Patch]) -> Iterator[tuple["Image", int]]:
    """Each whole frame in RGBA, and its delay. A frame is valid until the next is asked for."""
    from PIL import GifImagePlugin, Image

    canvas = Image.new("RGBA", size)
    for patch in parts:
        corners = (patch.box.x, patch.box.y, patch.box.right, patch.box.bottom)
        before = canvas.crop(corners) if patch.disposal == _RESTORE else None
        if patch.box.width and patch.box.height:
            dots = GifImagePlugin.GifImageFile(BytesIO(_as_file(patch))).convert("RGBA")
            canvas.paste(dots, corners, dots)
        yield canvas, patch.delay
        if before:
            canvas.paste(before, corners)
        elif patch.disposal == _CLEAR:
            canvas.paste((0, 0, 0, 0), corners)


def still_gif(frame: Frame) -> bytes:
    return _as_file(_patch_of(frame, Box(0, 0, frame.shape[1], frame.shape[0])))


def animated_gif(frames: Iterable[tuple[Frame, int]]) -> Iterator[bytes]:
    """The file, piece by piece, from frames and their delays.

    Equal neighbours become one frame, and each frame stores only the rectangle that changed.
    """
    previous: Frame | None = None
    shared_palette = b""
    for frame, delay in merged(frames):
        patch = _patch_of(frame, _changed(previous, frame))
        if previous is None:
            shared_palette = patch.palette
            yield _header(patch) + _LOOP_FOR_EVER
        # A pause too long for one frame is shared evenly, so that no part is too short.
        count = -(-delay // _LONGEST_DELAY)
        for index in range(count):
            control = struct.pack("<BHB", _KEEP << 2, (delay + index) // count, 0)
            yield _blocks(patch._replace(control=control), shared_palette)
        previous = frame
    yield _END


def merged(frames: Iterable[tuple[Frame, int]]) -> Iterator[tuple[Frame, int]]:
    """Each run of equal frames as one, with the sum of their delays."""
    runs = groupby(frames, key=lambda timed: (timed[0].shape, timed[0].tobytes()))
    for (shape, dots), run in runs:
        yield np.frombuffer(dots, np.uint32).reshape(shape), sum(delay for _, delay in run)


def _changed(previous: Frame | None, frame: Frame) -> Box:
    if previous is None:
        return Box(0, 0, frame.shape[1], frame.shape[0])
    differs = previous != frame
    left, right = np.flatnonzero(differs.any(axis=0))[[0, -1]].tolist()
    top, bottom = np.flatnonzero(differs.any(axis=1))[[0, -1]].tolist()
    return Box(left, top, right - left + 1, bottom - top + 1)


def _patch_of(frame: Frame, box: Box) -> Patch:
    file = BytesIO()
    paletted(frame[box.slices]).save(file, "GIF", interlace=False, optimize=False)
    return next(patches(file.getvalue()))._replace(box=box, control=_NO_CONTROL)


def _as_file(patch: Patch) -> bytes:
    alone = patch._replace(box=patch.box._replace(x=0, y=0))
    return _header(alone) + _blocks(alone, patch.palette) + _END


def _header(patch: Patch) -> bytes:
    flags = _palette_flags(patch.palette)
    screen = struct.pack("<HHBxx", patch.box.width, patch.box.height, flags)
    return _SIGNATURE + screen + patch.palette


def _blocks(patch: Patch, shared_palette: bytes) -> bytes:
    control = b"" if patch.control == _NO_CONTROL else _CONTROL + patch.control + b"\0"
    palette = b"" if patch.palette == shared_palette else patch.palette
    flags = _palette_flags(palette) | _INTERLACED * patch.interlaced
    return control + _PATCH + struct.pack("<4HB", *patch.box, flags) + palette + patch.compressed


def _palette_flags(palette: bytes) -> int:
    return _HAS_PALETTE | (len(palette) // 3).bit_length() - 2 if palette else 0


def _palette_at(data: bytes, at: int, flags: int) -> bytes:
    size = 3 * (2 << (flags & 7)) if flags & _HAS_PALETTE else 0
    if at + size > len(data):
        raise ValueError("the palette is cut short")
    return data[at : at + size]


def _after_blocks(data: bytes, at: int) -> int:
    while size := data[at]:
        at += size + 1
    return at + 1
