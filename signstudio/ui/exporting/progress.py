"""A small window with a bar and Cancel, for work on another thread that turns out to be slow."""

import asyncio
from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import button, described, label

T = TypeVar("T")
Report = Callable[[float], None]

_QUIET_SECONDS = 0.3
_STEP_SECONDS = 0.1


class _StoppedError(Exception):
    pass


async def with_progress(parent: QWidget, text: str, work: Callable[[Report], T]) -> T | None:
    """None if it was cancelled. `work` reports the share it has done, and is stopped there."""
    share, stopped = 0.0, False

    def report(done: float) -> None:
        nonlocal share
        share = done
        if stopped:
            raise _StoppedError

    def run() -> T | None:
        try:
            return work(report)
        except _StoppedError:
            return None

    def stop() -> None:
        nonlocal stopped
        stopped = True

    task = asyncio.ensure_future(asyncio.to_thread(run))
    dialog = _ProgressDialog(parent, text)
    dialog.rejected.connect(stop)
    try:
        await asyncio.wait([task], timeout=_QUIET_SECONDS)
        if not task.done():
            dialog.open()
        while not task.done():
            dialog.bar.setValue(round(share * 100))
            await asyncio.wait([task], timeout=_STEP_SECONDS)
        return task.result()
    finally:
        stop()
        dialog.reject()
        dialog.deleteLater()


class _ProgressDialog(QDialog):
    def __init__(self, parent: QWidget, text: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Export"))
        self.bar = described(QProgressBar(textVisible=False), self.tr("Progress"))
        cancel = button(self.tr("Cancel"), self.reject)
        self.setLayout(
            column(label(text, wrap=True), self.bar, row(STRETCH, cancel), spacing=12, margins=16)
        )
        self.setMinimumWidth(380)
