"""Dialogs that never block: `exec()` inside a coroutine would hang every other task."""

import asyncio
import sys
from collections.abc import Coroutine
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFileDialog, QMessageBox, QWidget

Work = Coroutine[Any, Any, Any]

_tasks: set["asyncio.Task[Any]"] = set()


def start(work: Work) -> "asyncio.Task[Any]":
    """Runs a coroutine from a slot. Its failure is reported as any slot's would be."""
    task = asyncio.ensure_future(work)
    _tasks.add(task)
    task.add_done_callback(_finish)
    return task


def _finish(task: "asyncio.Task[Any]") -> None:
    _tasks.discard(task)
    if not task.cancelled() and (error := task.exception()):
        sys.excepthook(type(error), error, error.__traceback__)


async def shown(dialog: QDialog) -> bool:
    """Opens a dialog and tells whether it was accepted. Read its fields before the next await."""
    closed: asyncio.Future[int] = asyncio.get_running_loop().create_future()
    dialog.finished.connect(lambda result: None if closed.done() else closed.set_result(result))
    dialog.open()
    result = await closed
    dialog.deleteLater()
    return result == QDialog.DialogCode.Accepted


def cancel_dialogs(window: QWidget) -> None:
    for dialog in reversed(window.findChildren(QDialog)):
        if dialog.isModal() and dialog.isVisible():
            dialog.reject()


def ok_cancel(dialog: QDialog, ok_text: str) -> QDialogButtonBox:
    box = QDialogButtonBox()
    box.addButton(ok_text, QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
    box.addButton(box.tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole).setAutoDefault(False)
    box.accepted.connect(dialog.accept)
    box.rejected.connect(dialog.reject)
    return box


async def ask(
    parent: QWidget, question: str, detail: str, *answers: str, careful: bool = False
) -> int | None:
    """The index of the answer chosen, or None for Cancel. The first is the default, or if
    `careful`, Cancel is."""
    box = QMessageBox(QMessageBox.Icon.NoIcon, "SignStudio", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{question}\n\n{detail}".strip())
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    cancel = box.addButton(box.tr("Cancel"), QMessageBox.ButtonRole.RejectRole)
    box.setEscapeButton(cancel)
    box.setDefaultButton(cancel if careful else buttons[0])
    await shown(box)
    return next((i for i, answer in enumerate(buttons) if answer is box.clickedButton()), None)


async def choose_files(
    parent: QWidget, title: str, kinds: str, folder: Path | None = None, *, several: bool = False
) -> list[Path]:
    dialog = QFileDialog(parent, title, str(folder or ""), kinds)
    mode = QFileDialog.FileMode
    dialog.setFileMode(mode.ExistingFiles if several else mode.ExistingFile)
    return [Path(name) for name in dialog.selectedFiles()] if await shown(dialog) else []


async def choose_target(parent: QWidget, title: str, kinds: str, suggested: Path) -> Path | None:
    dialog = QFileDialog(parent, title, str(suggested.parent), kinds)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suggested.suffix.lstrip("."))
    dialog.selectFile(suggested.name)
    return Path(dialog.selectedFiles()[0]) if await shown(dialog) else None
