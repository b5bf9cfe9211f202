"""Material Design icons that follow the theme.

They come from QtAwesome's font. Importing QtAwesome itself would load a dozen fonts at start-up.
"""

import importlib.util
from functools import cache
from pathlib import Path

import msgspec
from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QIconEngine, QPainter, QPixmap

from signstudio.ui.common.theme import colors


@cache
def icon(name: str, color: str = "text") -> QIcon:
    """`color` names one of the theme's colours, or is a colour itself."""
    return QIcon(_GlyphEngine(chr(int(_font()[1][name], 16)), color))


@cache
def _font() -> tuple[str, dict[str, str]]:
    package = importlib.util.find_spec("qtawesome")
    assert package
    assert package.submodule_search_locations
    folder = Path(package.submodule_search_locations[0], "fonts")
    font = QFontDatabase.addApplicationFont(str(next(folder.glob("materialdesignicons6*.ttf"))))
    characters = next(folder.glob("materialdesignicons6*.json")).read_bytes()
    return QFontDatabase.applicationFontFamilies(font)[0], msgspec.json.decode(characters)


class _GlyphEngine(QIconEngine):
    def __init__(self, glyph: str, color: str) -> None:
        super().__init__()
        self._glyph = glyph
        self._color = color

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        name = self._color
        if mode == QIcon.Mode.Disabled:
            name = "faint"
        elif state == QIcon.State.On and name == "text":
            name = "accent"
        font = QFont(_font()[0])
        font.setPixelSize(max(min(rect.width(), rect.height()), 1))
        font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        painter.save()
        painter.setFont(font)
        painter.setPen(QColor(getattr(colors(), name, name)))
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, self._glyph)
        painter.restore()

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        pixmap = QPixmap(size)
        pixmap.fill(Qt.GlobalColor.transparent)
        if not pixmap.isNull():
            with QPainter(pixmap) as painter:
                self.paint(painter, QRect(QPoint(), size), mode, state)
        return pixmap

    def clone(self) -> QIconEngine:
        return _GlyphEngine(self._glyph, self._color)
