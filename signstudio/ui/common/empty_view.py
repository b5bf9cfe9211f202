"""What a view shows while it has nothing: what to do next."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QPushButton, QWidget

from signstudio.ui.common.icons import icon
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import label


class EmptyView(QWidget):
    def __init__(self, symbol: str, title: str, advice: str, *buttons: QPushButton) -> None:
        super().__init__()
        picture = label()
        picture.setPixmap(icon(symbol, "faint").pixmap(QSize(56, 56), self.devicePixelRatio()))
        parts = (picture, label(title, "title"), label(advice, "hint", wrap=True))
        for part in parts:
            part.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setLayout(
            column(
                STRETCH, *parts, row(STRETCH, *buttons, STRETCH), STRETCH, spacing=12, margins=24
            )
        )
