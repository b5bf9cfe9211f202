"""Draws text with a font of this PC: shaped, in reading order, and with no half-lit dots."""

import math
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import (
    QFont,
    QFontDatabase,
    QFontInfo,
    QImage,
    QPainter,
    QTextLayout,
    QTextLine,
    QTextOption,
)

from signstudio.model.inline import Lettering
from signstudio.render.frame import Mask
from signstudio.ui.messages.pictures.scripts import is_right_to_left

# Qt paints no further than 32,767 pixels, so even a scroll has to break before that.
_LONGEST_LINE = 16_000


@dataclass(frozen=True)
class Drawn:
    # Cut to its lit dots.
    mask: Mask
    # False if no font of this PC has some of the characters.
    is_complete: bool


def usual_family() -> str:
    return QFontInfo(QFontDatabase.systemFont(QFontDatabase.SystemFont.GeneralFont)).family()


def draw(lettering: Lettering, width: int | None, column: int = 1) -> Drawn:
    """Wrapped to `width`, or as one line. `column` lines it up left (0), centred or right (2)."""
    text = lettering.text if width else lettering.text.replace("\n", " ")
    lines, is_complete = list[Mask](), True
    for paragraph in text.split("\n"):
        layout = _laid_out(paragraph, lettering, width or _LONGEST_LINE)
        is_complete &= all(all(run.glyphIndexes()) for run in layout.glyphRuns())
        masks = [_mask(layout.lineAt(n), lettering.size) for n in range(layout.lineCount())]
        lines += [mask for mask in masks if mask.size] or [np.zeros((lettering.size // 2, 1), bool)]
    widest, gap = max(line.shape[1] for line in lines), max(lettering.size // 8, 1)
    rows = []
    for line in lines:
        spare = widest - line.shape[1]
        rows.append(np.pad(line, ((0, gap), (spare * column // 2, spare - spare * column // 2))))
    return Drawn(_trimmed(np.concatenate(rows)), is_complete)


def _laid_out(text: str, lettering: Lettering, width: int) -> QTextLayout:
    font = QFont(lettering.family)
    font.setPixelSize(lettering.size)
    font.setBold(lettering.bold)
    font.setStyleStrategy(QFont.StyleStrategy.NoAntialias)
    font.setHintingPreference(QFont.HintingPreference.PreferFullHinting)
    option = QTextOption(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    direction = Qt.LayoutDirection
    option.setTextDirection(
        direction.RightToLeft if is_right_to_left(text) else direction.LeftToRight
    )
    layout = QTextLayout(text, font)
    layout.setTextOption(option)
    layout.setCacheEnabled(True)
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
    layout.endLayout()
    return layout


def _mask(line: QTextLine, margin: int) -> Mask:
    """Accents and tails may reach outside the line, hence the margin."""
    width = math.ceil(line.naturalTextWidth()) + 2 * margin
    height = math.ceil(line.height()) + 2 * margin
    image = QImage(width, height, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(0)
    with QPainter(image) as painter:
        line.draw(painter, QPointF(margin, margin))
    pixels = np.frombuffer(image.constBits(), np.uint32).reshape(height, width)
    return _trimmed(pixels >> 24 > 127)


def _trimmed(mask: Mask) -> Mask:
    rows, columns = np.flatnonzero(mask.any(axis=1)), np.flatnonzero(mask.any(axis=0))
    return mask[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1] if rows.size else mask[:0, :0]
