"""Carries calls from worker threads to the UI thread.

A worker must not emit a signal of an object that the UI thread may delete: the two can happen at
once, which crashes Qt. The courier is never deleted, and it looks at the owner on the UI thread.
"""

from collections.abc import Callable
from functools import cache, partial
from typing import ParamSpec

from PySide6.QtCore import QObject, Qt, Signal
from shiboken6 import isValid

P = ParamSpec("P")


def on_ui_thread(owner: QObject, call: Callable[P, object]) -> Callable[P, None]:
    """Made on the UI thread, for any thread to call. `call` runs later, if `owner` still lives."""
    courier = _courier()

    def post(*args: P.args, **kwargs: P.kwargs) -> None:
        courier.posted.emit(partial(_call_if_alive, owner, partial(call, *args, **kwargs)))

    return post


def _call_if_alive(owner: QObject, call: Callable[[], object]) -> None:
    if isValid(owner):
        call()


class _Courier(QObject):
    posted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def _deliver(self, call: Callable[[], object]) -> None:
        call()


_courier = cache(_Courier)
