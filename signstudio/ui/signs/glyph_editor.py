"""Draws the one symbol of the owner's that a display can show in place of a character."""

from PySide6.QtCore import QRegularExpression
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QWidget

from signstudio.model.sign import Glyph
from signstudio.signs.setup_controls import SetGlyph
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import button, described, label
from signstudio.ui.signs.page import SignPage

_COLUMNS, _ROWS = 5, 7


class GlyphEditor(QWidget):
    def __init__(self, page: SignPage) -> None:
        super().__init__()
        self._page = page
        glyph = page.sign.setup.glyph or Glyph("~", 0)
        self._character = described(QLineEdit(glyph.character), self.tr("In place of"))
        self._character.setValidator(QRegularExpressionValidator(QRegularExpression("[!-~]"), self))
        self._character.setFixedWidth(40)
        grid = QGridLayout()
        grid.setSpacing(1)
        self._dots = []
        for bit in range(_COLUMNS * _ROWS):
            y, x = divmod(bit, _COLUMNS)
            dot = described(QCheckBox(), self.tr("Row {}, dot {}").format(y + 1, x + 1))
            dot.setChecked(bool(glyph.dots >> bit & 1))
            dot.setFixedSize(17, 17)
            grid.addWidget(dot, y, x)
            self._dots.append(dot)
        store = button(self.tr("Set symbol"), self._store)
        self._character.textChanged.connect(lambda text: store.setEnabled(bool(text)))
        gone = self.tr("The symbol goes at the next send.")
        remove = button(self.tr("Remove symbol"), lambda: page.order(SetGlyph(None), gone))
        words = row(label(self.tr("Shown in place of")), self._character, STRETCH)
        self.setLayout(row(grid, column(words, row(store, remove), STRETCH), spacing=16))

    def _store(self) -> None:
        dots = sum(dot.isChecked() << bit for bit, dot in enumerate(self._dots))
        glyph = Glyph(self._character.text(), dots)
        self._page.order(SetGlyph(glyph), self.tr("The symbol was set."))
