"""The picture as it came, and the dots made from it. All of this may run off the UI thread."""

from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QBuffer, QCoreApplication
from PySide6.QtGui import QImage

from signstudio.files.disk import read_file
from signstudio.model import limits
from signstudio.model.geometry import Box
from signstudio.model.inline import Framing
from signstudio.model.project import Attachment
from signstudio.model.sign import ColorDepth
from signstudio.render.frame import Frame
from signstudio.render.images import file_of
from signstudio.render.picture_file import PictureError, PictureFile, explained, on_black
from signstudio.render.picture_fitting import Fit, fit_picture, picture_size, source_attachment
from signstudio.render.pictures import read_picture
from signstudio.ui.messages.pictures.offered import Offered

# A larger file is kept at no more pixels than any sign could show.
_MOST_BYTES_KEPT = 1024 * 1024
_MOST_PIXELS_KEPT = 4_000_000
_KEPT_SIDE = limits.MAX_SIGN_WIDTH
_KEPT_ANIMATION = (512, limits.MAX_SIGN_HEIGHT)
_OVERVIEW_SIDE = 400


@dataclass(frozen=True)
class Source:
    file: Attachment
    width: int
    height: int
    # Small, upright and in full colour, for choosing the part to use.
    overview: Frame

    def used_part(self, framing: Framing) -> Box:
        """The pixels that show."""
        if framing.fit == "whole":
            return Box(0, 0, self.width, self.height)
        scale = 1.0
        if framing.fit == "fill":
            scale = max(framing.width / self.width, framing.height / self.height)
            scale *= framing.zoom / 100
        width = min(max(round(framing.width / scale), 1), self.width)
        height = min(max(round(framing.height / scale), 1), self.height)
        x, y = (self.width - width) * framing.across, (self.height - height) * framing.down
        return Box(round(x), round(y), width, height)

    def fitted(self, framing: Framing, depth: ColorDepth) -> Attachment:
        return fit_picture(
            *(self.file.data, framing.width, framing.height, depth),
            fit=Fit(framing.fit),
            crop=self.used_part(framing),
            dither=framing.dither,
        )


def read_source(offered: Offered) -> Source:
    """Raises SignStudioError."""
    if isinstance(offered, Path):
        offered = read_file(offered, limits.MAX_PROJECT_BYTES, "a picture")
    return source_of(_shrunk(_as_png(offered) if isinstance(offered, QImage) else offered))


def source_of(data: bytes) -> Source:
    width, height = picture_size(data)
    file, still = PictureFile(data), data
    if file.frame_count > 1:
        with explained():
            still = file_of(next(file.frames())[0], "PNG")
    side = min(max(width, height), _OVERVIEW_SIDE)
    overview = read_picture(fit_picture(still, side, side, ColorDepth.RGB).data, ColorDepth.RGB)
    return Source(source_attachment(data), width, height, overview.frame(0))


def _as_png(image: QImage) -> bytes:
    buffer = QBuffer()
    if not image.save(buffer, "PNG"):  # type: ignore[call-overload]
        raise PictureError(
            QCoreApplication.translate(
                "pictures", "The copied picture could not be read. Copy it again."
            )
        )
    return bytes(buffer.data().data())


def _shrunk(data: bytes) -> bytes:
    from PIL import ImageOps

    file = PictureFile(data)
    if len(data) <= _MOST_BYTES_KEPT and file.width * file.height <= _MOST_PIXELS_KEPT:
        return data
    if file.frame_count > 1:
        width, height = map(min, (file.width, file.height), _KEPT_ANIMATION)
        return min(data, fit_picture(data, width, height, ColorDepth.RGB).data, key=len)
    with explained():
        image = next(file.frames(at_least=(_KEPT_SIDE, _KEPT_SIDE)))[0]
        is_cut_out = image.has_transparency_data and not image.mode.startswith("I")
        image = image.convert("RGBA") if is_cut_out else on_black(image)
        image.thumbnail((_KEPT_SIDE, _KEPT_SIDE))
        ImageOps.exif_transpose(image, in_place=True)
        if file.extension != "jpg":
            lossless = file_of(image, "PNG")
            if is_cut_out or len(lossless) <= _MOST_BYTES_KEPT:
                return lossless
        return file_of(image, "JPEG", quality=88)
