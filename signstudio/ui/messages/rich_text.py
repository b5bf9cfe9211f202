"""What a sign can keep of text from Word or a browser: its words, lines, cells, bold and colour."""

import re

from PySide6.QtCore import QUrl
from PySide6.QtGui import QColor, QFont, QTextBlock, QTextCharFormat, QTextCursor, QTextDocument

from signstudio.model.content import merged
from signstudio.model.inline import Content, Run
from signstudio.model.style import SOLID_COLORS, Style
from signstudio.model.style_edits import changed_style
from signstudio.model.text_motion import as_typed

# Below this, a colour is black or grey ink for paper, and says nothing about LEDs.
_LEAST_SATURATION = 0.4
_LEAST_BRIGHTNESS = 0.3
_COLOR_NAMES = {value: name for name, value in SOLID_COLORS.items()}


class _SealedDocument(QTextDocument):
    def loadResource(self, type: int, name: QUrl | str) -> object:
        """Pasted text may name pictures and style sheets; none of them is read."""
        return None


def content_of_html(html: str, base: Style) -> Content:
    document = _SealedDocument()
    document.setHtml(html)
    runs: list[Run] = []
    block = document.begin()
    while block.isValid():
        pieces = _runs_of(block, base)
        if _continues_row(block):
            runs += [Run("\t", style=base), *pieces]
        elif any(piece.text.strip() for piece in pieces):
            runs += [Run("\n" if runs else "", style=base), *pieces]
        block = block.next()
    return merged(runs)


def _continues_row(block: QTextBlock) -> bool:
    cursor = QTextCursor(block)
    if not (table := cursor.currentTable()):
        return False
    cell = table.cellAt(cursor)
    return cell.column() > 0 and cell.firstPosition() == block.position()


def _runs_of(block: QTextBlock, base: Style) -> list[Run]:
    runs = [Run("- ", style=base)] if block.textList() else []
    # Qt counts in UTF-16 units.
    units = block.text().encode("utf-16-le", "surrogatepass")
    for part in block.textFormats():
        text = units[2 * part.start : 2 * (part.start + part.length)].decode("utf-16-le", "ignore")
        plain = re.sub("\xa0+ ?", " ", as_typed(text))
        runs.append(Run(plain, style=_style_of(part.format, base)))
    return runs


def _style_of(look: QTextCharFormat, base: Style) -> Style:
    style = base.but(bold=True) if look.fontWeight() >= QFont.Weight.DemiBold else base
    ink = look.foreground().color()
    if look.isAnchor() or ink.saturationF() < _LEAST_SATURATION or ink.valueF() < _LEAST_BRIGHTNESS:
        return style
    # Inks are dark so as to show on white; LEDs need the same hue bright.
    bright = QColor.fromHsvF(ink.hueF(), ink.saturationF(), 1).name().upper()
    return changed_style(style, color=_COLOR_NAMES.get(bright, bright))
