"""Paints a frame as round LEDs: one scaled image under a tiled mask, with no loop over dots."""

from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPixmap

from signstudio.render.frame import Frame

CASING = QColor("#0B0C0F")
_UNLIT = 0x1D1F24
# A dot dimmer than an unlit one would look like a hole.
_VISIBLY_LIT = np.uint32(0xE0E0E0)
# With fewer device pixels than this to an LED, a dot cannot look round.
_SMALLEST_DOT = 3


def fitting_scale(dots: QSize, room: QSizeF, pixel_ratio: float, largest: float = 24) -> float:
    """The size of one LED at which all fit. Whole device pixels keep the dots even."""
    scale = min(room.width() / dots.width(), room.height() / dots.height(), largest)
    device = scale * pixel_ratio
    return int(device) / pixel_ratio if device >= 1 else max(scale, 0.01)


def paint_leds(painter: QPainter, frame: Frame, origin: QPointF, scale: float) -> QRectF:
    """Returns the rectangle painted."""
    height, width = frame.shape
    ratio = painter.device().devicePixelRatio()
    corner = QPointF(round(origin.x() * ratio) / ratio, round(origin.y() * ratio) / ratio)
    target = QRectF(corner, QSizeF(width * scale, height * scale))
    if not frame.size:
        return target
    dot = scale * ratio
    round_dots = dot >= _SMALLEST_DOT and abs(dot - round(dot)) < 0.01
    unlit = np.uint32(_UNLIT if round_dots else CASING.rgb())
    pixels = np.ascontiguousarray(
        np.where(frame & _VISIBLY_LIT, frame, unlit) | np.uint32(0xFF000000)
    )
    # A blue LED is far brighter than a monitor's pure blue, which is unreadable on black.
    channels = pixels.view(np.uint8).reshape(height, width, 4)
    np.maximum(channels[..., 1], channels[..., 0] // 3, out=channels[..., 1])
    image = QImage(pixels.data, width, height, width * 4, QImage.Format.Format_RGB32)
    if dot < 1:
        # Averaged, so that no stroke drops out of a shrunken picture.
        smooth = Qt.TransformationMode.SmoothTransformation
        size = (target.size() * ratio).toSize().expandedTo(QSize(1, 1))
        image = image.scaled(size, Qt.AspectRatioMode.IgnoreAspectRatio, smooth)
    painter.drawImage(target, image)
    if round_dots:
        painter.drawTiledPixmap(target, _mask(round(dot), ratio))
    return target


def paint_sign(painter: QPainter, frame: Frame, room: QRectF, border: float = 4) -> None:
    """Fills `room` with the sign's casing, and centres the frame in it as large as fits."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(CASING)
    painter.drawRoundedRect(room, 4, 4)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    height, width = frame.shape
    inside = room.size() - QSizeF(2 * border, 2 * border)
    scale = fitting_scale(QSize(width, height), inside, painter.device().devicePixelRatio())
    paint_leds(painter, frame, room.center() - QPointF(width, height) * scale / 2, scale)
    painter.restore()


def sign_pixmap(frame: Frame, size: QSize, pixel_ratio: float, border: float = 3) -> QPixmap:
    pixmap = QPixmap(size * pixel_ratio)
    pixmap.setDevicePixelRatio(pixel_ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        paint_sign(painter, frame, QRectF(QPointF(), QSizeF(size)), border)
    return pixmap


@lru_cache(maxsize=16)
def _mask(dot: int, pixel_ratio: float) -> QPixmap:
    """The casing with a hole for each LED. A tile of many dots paints faster than one of one."""
    centres = (np.arange(dot * 4) + 0.5) / (dot * 4) - 0.5
    # A small dot keeps more of its light, or text would look dim.
    radius = 0.45 if dot >= 6 else 0.5
    outside = np.hypot(*np.meshgrid(centres, centres)) > radius
    alpha = outside.reshape(dot, 4, dot, 4).mean(axis=(1, 3))
    repeats = max(256 // dot, 1)
    opacity = np.tile((alpha * 255).astype(np.uint32), (repeats, repeats))
    pixels = opacity << 24 | np.uint32(CASING.rgb() & 0xFFFFFF)
    side = dot * repeats
    pixmap = QPixmap.fromImage(QImage(pixels.data, side, side, QImage.Format.Format_ARGB32).copy())
    pixmap.setDevicePixelRatio(pixel_ratio)
    return pixmap
