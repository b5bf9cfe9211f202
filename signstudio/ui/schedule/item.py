"""A line of the side panel: a symbol, a name and a note under it."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QWidget

from signstudio.ui.common.icons import icon
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import label


class Item(QWidget):
    def __init__(self, symbol: str, color: str, name: str, note: str) -> None:
        super().__init__()
        picture = label()
        picture.setPixmap(icon(symbol, color).pixmap(QSize(16, 16), self.devicePixelRatio()))
        self.name, self.note = label(name, wrap=True), label(note, "hint", wrap=True)
        # One long word must not widen the panel.
        self.name.setMinimumWidth(60)
        words = column(self.name, self.note, spacing=0)
        layout = row(column(picture, STRETCH, spacing=0), words, spacing=6)
        layout.setStretchFactor(words, 1)
        self.setLayout(layout)
