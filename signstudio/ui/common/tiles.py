"""A grid of picture buttons, for use by mouse or arrow keys."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QIcon, QKeyEvent, QPixmap
from PySide6.QtWidgets import QAbstractButton, QGridLayout, QToolButton, QWidget

from signstudio.ui.common.arrows import ARROWS
from signstudio.ui.common.widgets import described, label


def tile(
    name: str, picture: QIcon | QPixmap, size: QSize, choose: Callable[[], object], *, chosen: bool
) -> QToolButton:
    button = described(QToolButton(), name)
    button.setCheckable(True)
    button.setChecked(chosen)
    button.setText(name)
    button.setIcon(picture)
    button.setIconSize(size)
    button.clicked.connect(lambda: choose())
    return button


class Tiles(QWidget):
    def __init__(self, columns: int) -> None:
        super().__init__()
        self._columns = columns
        self._rows: list[list[QAbstractButton]] = []
        self._grid = QGridLayout(self)
        self._grid.setSpacing(2)
        self._grid.setContentsMargins(4, 4, 4, 4)

    def add_group(self, heading: str, buttons: Sequence[QAbstractButton]) -> None:
        if heading and buttons:
            title = label(heading, "hint")
            title.setContentsMargins(4, 4, 0, 0)
            self._grid.addWidget(title, self._grid.rowCount(), 0, 1, self._columns)
        for first in range(0, len(buttons), self._columns):
            self._rows.append(list(buttons[first : first + self._columns]))
            at = self._grid.rowCount()
            for column, button in enumerate(self._rows[-1]):
                self._grid.addWidget(button, at, column)
                button.installEventFilter(self)
                if button.isChecked() or self.focusProxy() is None:
                    self.setFocusProxy(button)

    def add_below(self, button: QAbstractButton) -> None:
        """A button across the whole width."""
        self._grid.addWidget(button, self._grid.rowCount(), 0, 1, self._columns)
        self._rows.append([button])
        button.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.KeyPress:
            return False
        assert isinstance(event, QKeyEvent)
        assert isinstance(watched, QAbstractButton)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            watched.click()
            return True
        if event.key() not in ARROWS:
            return False
        across, down = ARROWS[event.key()]
        row = next(i for i, buttons in enumerate(self._rows) if watched in buttons)
        buttons = self._rows[(row + down) % len(self._rows)]
        column = min(max(self._rows[row].index(watched) + across, 0), len(buttons) - 1)
        buttons[column].setFocus(Qt.FocusReason.TabFocusReason)
        return True
