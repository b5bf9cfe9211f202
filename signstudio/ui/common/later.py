"""Work kept out of the way of typing: put off, or done on another thread."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from signstudio.ui.common.courier import on_ui_thread


class Soon(QTimer):
    """Calls `work` once, a moment after the last of a burst of requests."""

    def __init__(self, parent: QObject, milliseconds: int, work: Callable[[], object]) -> None:
        super().__init__(parent, singleShot=True, interval=milliseconds)
        self.timeout.connect(work)

    def request(self) -> None:
        self.start()


class Background(QObject):
    """Runs pure work off the UI thread. Only the newest request's result is delivered."""

    done = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        # A thread of its own, so that checking a large project does not hold up the preview.
        self._worker = ThreadPoolExecutor(1, thread_name_prefix="background")
        self._newest: Future[Any] | None = None

    @property
    def busy(self) -> bool:
        return self._newest is not None

    def run(self, work: Callable[[], object]) -> None:
        self.cancel()
        self._newest = self._worker.submit(work)
        self._newest.add_done_callback(on_ui_thread(self, self._deliver))

    def cancel(self) -> None:
        if self._newest is not None:
            self._newest.cancel()
            self._newest = None

    def _deliver(self, future: "Future[Any]") -> None:
        if future is self._newest:
            self._newest = None
            self.done.emit(future.result())
