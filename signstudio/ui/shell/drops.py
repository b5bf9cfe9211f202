"""Files dropped on the window."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QWidget

Taker = Callable[[list[Path]], object]


class FileDrops(QObject):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._takers: list[tuple[frozenset[str], Taker]] = []
        window.setAcceptDrops(True)
        window.installEventFilter(self)

    def accept(self, suffixes: Iterable[str], take: Taker) -> None:
        """Suffixes are in lower case. The first taker that knows any of the files gets those."""
        self._takers.append((frozenset(suffixes), take))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        on_window = watched is self._window
        if on_window and event.type() == QEvent.Type.Show:
            # Only the native window sees a drop before a text field takes the file's name as text.
            self._window.windowHandle().installEventFilter(self)
        if not isinstance(event, QDropEvent) or not (on_window or self._is_on_field(event)):
            return False
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        for suffixes, take in self._takers:
            if known := [path for path in paths if path.suffix.lower() in suffixes]:
                # A file manager would delete a file that it believed moved.
                event.setDropAction(Qt.DropAction.CopyAction)
                event.accept()
                if event.type() == QEvent.Type.Drop:
                    # The file manager waits until this returns.
                    QTimer.singleShot(0, self, partial(take, known))
                return True
        event.ignore()
        return on_window

    def _is_on_field(self, event: QDropEvent) -> bool:
        widget = self._window.childAt(event.position().toPoint())
        parent = widget.parentWidget() if widget else None
        return isinstance(widget, QLineEdit) or isinstance(parent, QPlainTextEdit)
