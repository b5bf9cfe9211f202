"""Finds the picture in what is pasted or dropped."""

import mimetypes
import re
from pathlib import Path

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QImage

Offered = Path | bytes | QImage

# As they came: Qt's own copy of a GIF has only its first frame.
_FILE_FORMATS = ("image/gif", "image/png", "image/jpeg")
_NO_WORDS = re.compile(r"\s*((https?|file|data):\S+\s*)?")


def offers_picture(data: QMimeData) -> bool:
    """Spreadsheets and Word put a picture of their text beside it, and there the text wins."""
    has_image = data.hasImage() or any(map(data.hasFormat, _FILE_FORMATS))
    return bool(_picture_file(data) or (has_image and _NO_WORDS.fullmatch(data.text())))


def offered_picture(data: QMimeData) -> Offered:
    if path := _picture_file(data):
        return path
    for kind in _FILE_FORMATS:
        if data.hasFormat(kind) and (file := bytes(data.data(kind).data())):
            return file
    image = data.imageData()
    return image if isinstance(image, QImage) else QImage()


def _picture_file(data: QMimeData) -> Path | None:
    """Any kind of picture, so that one that cannot be used gets an explanation."""
    for path in (Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()):
        if (mimetypes.guess_type(path.name)[0] or "").startswith("image/"):
            return path
    return None
