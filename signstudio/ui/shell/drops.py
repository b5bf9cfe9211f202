"""Files dropped on the window."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget

Taker = Callable[[list[Path]], object]


class FileDrops(QObject):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._takers: list[tuple[frozenset[str], Taker]] = []
        window.setAcceptDrops(True)
        window.installEventFilter(self)

    def accept(self, suffixes: Iterable[str], take: Taker) -> None:
        """Suffixes are in lower case. The first taker that knows any of the files gets those."""
        self._takers.append((frozenset(suffixes), take))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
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
        return True
