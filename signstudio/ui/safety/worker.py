"""Disk work done in order, off the UI thread."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

T = TypeVar("T")


class Worker(QObject):
    """Each has a thread of its own, so that a share that hangs holds up no autosave."""

    _finished = Signal(object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="safety")
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def run(self, work: Callable[[], T], then: Callable[[T], object] | None = None) -> "Future[T]":
        """`then` gets the result on the UI thread, where a failure is raised too."""

        def report(future: "Future[T]") -> None:
            # The window may have closed meanwhile.
            with suppress(RuntimeError):
                self._finished.emit(future, then)

        future = self._thread.submit(work)
        future.add_done_callback(report)
        return future

    async def result(self, work: Callable[[], T]) -> T:
        return await asyncio.wrap_future(self._thread.submit(work))

    async def drained(self) -> None:
        await self.result(lambda: None)

    def _deliver(self, future: "Future[Any]", then: Callable[[Any], object] | None) -> None:
        result = future.result()
        if then:
            then(result)
