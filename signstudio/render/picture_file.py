"""A picture's bytes: checked against the limits first, and decoded only on request."""

import struct
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from itertools import islice
from typing import TYPE_CHECKING

import numpy as np

from signstudio.errors import SignStudioError
from signstudio.model.limits import MAX_PICTURE_FRAMES, MAX_PICTURE_PIXELS
from signstudio.render import gif

if TYPE_CHECKING:
    from PIL.Image import Image

_SIGNATURES = {"png": b"\x89PNG\r\n\x1a\n", "gif": b"GIF8", "bmp": b"BM", "jpg": b"\xff\xd8\xff"}
# What Pillow and struct raise on a damaged file.
_DAMAGE = (OSError, SyntaxError, ValueError, LookupError, EOFError, TypeError, struct.error)


class PictureError(SignStudioError):
    """A picture is damaged, of an unknown type or past the limits."""


class PictureFile:
    """A PNG, GIF, BMP or JPEG. Only a GIF has more than one frame."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self.extension = _extension_of(data)
        self._patches: list[gif.Patch] = []
        with explained():
            self.width, self.height = self._measure()
        self.frame_count = len(self._patches) or 1
        _check_limits(self.width, self.height, self.frame_count)

    def frames(self, at_least: tuple[int, int] | None = None) -> Iterator[tuple["Image", int]]:
        """Each frame, valid until the next, and its delay in hundredths of a second.

        A JPEG may come at a fraction of its size, though not below `at_least`.
        """
        with explained():
            if self._patches:
                yield from gif.composed((self.width, self.height), self._patches)
                return
            image = self._open()
            if at_least:
                image.draft(None, at_least)
            image.load()
            yield image, 0

    def orientation(self) -> int:
        """How the camera was held, as EXIF numbers it: 1 is upright."""
        from PIL import ExifTags

        if self._patches:
            return 1
        try:
            found = self._open().getexif().get(ExifTags.Base.Orientation)
        except _DAMAGE:
            return 1
        return found if isinstance(found, int) and 1 <= found <= 8 else 1

    def _measure(self) -> tuple[int, int]:
        if self.extension == "gif":
            self._patches = list(islice(gif.patches(self._data), MAX_PICTURE_FRAMES + 1))
            width, height = gif.screen_size(self._data)
            return (
                max(width, max(patch.box.right for patch in self._patches)),
                max(height, max(patch.box.bottom for patch in self._patches)),
            )
        if self.extension == "png" and self._data.startswith(b"IHDR", 12):
            # Merely opening an animated PNG makes Pillow allocate a frame.
            width, height = struct.unpack_from(">II", self._data, 16)
            _check_limits(width, height, 1)
        return self._open().size

    def _open(self) -> "Image":
        # Not Image.open, which would try other formats and apply a size limit of its own.
        from PIL import BmpImagePlugin, JpegImagePlugin, PngImagePlugin

        file = BytesIO(self._data)
        if self.extension == "png":
            return PngImagePlugin.PngImageFile(file)
        if self.extension == "bmp":
            return BmpImagePlugin.BmpImageFile(file)
        return JpegImagePlugin.JpegImageFile(file)


def on_black(image: "Image") -> "Image":
    """In 8-bit RGB, with what is transparent unlit."""
    from PIL import Image

    if image.mode.startswith("I"):
        # Pillow's own conversion clips 16-bit grey, which turns nearly all of it white.
        deep = np.asarray(image)
        grey = (deep >> 8).astype(np.uint8) * (deep != image.info.get("transparency", -1))
        return Image.fromarray(grey).convert("RGB")
    if not image.has_transparency_data:
        return image if image.mode == "RGB" else image.convert("RGB")
    with_alpha = image if image.mode == "RGBA" else image.convert("RGBA")
    result = Image.new("RGB", image.size)
    result.paste(with_alpha, mask=with_alpha)
    return result


@contextmanager
def explained() -> Iterator[None]:
    """Turns a failure to decode into a PictureError."""
    from PIL.Image import DecompressionBombError

    try:
        yield
    except (*_DAMAGE, DecompressionBombError) as error:
        raise PictureError(
            "This picture is damaged or incomplete. "
            "Open it in a picture editor and save it again, or choose another."
        ) from error
    except MemoryError as error:
        raise PictureError(
            "This PC has too little free memory for this picture. Try a smaller copy of it."
        ) from error


def _extension_of(data: bytes) -> str:
    for extension, signature in _SIGNATURES.items():
        if data.startswith(signature):
            return extension
    raise PictureError(
        "This file is not a PNG, JPEG, BMP or GIF picture. Save it as one of those and try again."
    )


def _check_limits(width: int, height: int, frames: int) -> None:
    if frames > MAX_PICTURE_FRAMES:
        raise PictureError(
            f"This animation has more than {MAX_PICTURE_FRAMES:,} frames, which is the limit. "
            "Try a shorter one."
        )
    if width * height * frames > MAX_PICTURE_PIXELS:
        times = f" in each of {frames:,} frames" if frames > 1 else ""
        raise PictureError(
            f"This picture has {width:,} x {height:,} pixels{times}, and the limit is "
            f"{MAX_PICTURE_PIXELS // 1_000_000} megapixels in all. Try a smaller copy of it."
        )
    if width < 1 or height < 1:
        raise PictureError("This picture is empty. Choose another.")
