"""Collects Python's cyclic garbage on the UI thread, and nowhere else.

Left alone, the collector runs on whichever thread allocates, and Qt crashes when a worker thread
destroys an object that has a timer.
"""

import gc

from PySide6.QtCore import QObject, QTimer

_EVERY_MILLISECONDS = 1000


def collect_on_this_thread(owner: QObject) -> None:
    gc.disable()
    timer = QTimer(owner, interval=_EVERY_MILLISECONDS)
    timer.timeout.connect(collect_if_due)
    timer.start()


def collect_if_due() -> None:
    young, middle, old = (
        count > limit for count, limit in zip(gc.get_count(), gc.get_threshold(), strict=True)
    )
    if young:
        gc.collect(2 if old else 1 if middle else 0)
