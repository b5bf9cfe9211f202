"""Disk work done in order, off the UI thread."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from PySide6.QtCore import QObject

from signstudio.ui.common.courier import on_ui_thread

T = TypeVar("T")


class Worker(QObject):
    """Each has a thread of its own, so that a share that hangs holds up no autosave."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="safety")

    def run(self, work: Callable[[], T], then: Callable[[T], object] | None = None) -> "Future[T]":
        """`then` gets the result on the UI thread, where a failure is raised too."""

        def deliver(future: "Future[T]") -> None:
            result = future.result()
            if then:
                then(result)

        future = self._thread.submit(work)
        future.add_done_callback(on_ui_thread(self, deliver))
        return future

    async def result(self, work: Callable[[], T]) -> T:
        return await asyncio.wrap_future(self._thread.submit(work))

    async def drained(self) -> None:
        await self.result(lambda: None)
