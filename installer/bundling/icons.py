"""The app's icon in each system's format, all drawn from one SVG."""

from pathlib import Path

from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from signstudio.assets import APP_ICON

SIZES = (16, 24, 32, 48, 64, 128, 256)


def drawn(size: int, margin: int = 0) -> Image.Image:
    """Drawn afresh at each size, as shrinking a large one would blur the LEDs."""
    image = QImage(size, size, QImage.Format.Format_RGBA8888)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        room = image.rect().adjusted(margin, margin, -margin, -margin)
        QSvgRenderer(str(APP_ICON)).render(painter, room)
    return Image.frombytes("RGBA", (size, size), bytes(image.constBits()))


def save_ico(path: Path) -> Path:
    *smaller, largest = map(drawn, SIZES)
    largest.save(path, sizes=[(size, size) for size in SIZES], append_images=smaller)
    return path


def save_icns(path: Path) -> Path:
    # Icons in the Dock leave a tenth of their width clear on each side.
    *smaller, largest = (drawn(size, size // 10) for size in (32, 64, 128, 256, 512, 1024))
    largest.save(path, append_images=smaller)
    return path
