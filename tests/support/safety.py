"""Looking at recovery copies and notices in tests."""

from PySide6.QtWidgets import QApplication, QMessageBox

from signstudio.files.safety.recovery import RecoveryCopy, RecoveryError, recovery_folder
from tests.support.window import click, dialog, reactivate


def copies():
    """The project in each recovery copy, whoever owns it."""
    projects = []
    for index in recovery_folder().glob("*/recovery.json"):
        try:
            projects.append(RecoveryCopy(index.parent).read().project)
        except RecoveryError:
            projects.append(None)
    return projects


def notice(qtbot, window, words):
    """Waits for one that has these words."""
    qtbot.waitUntil(lambda: any(words in text for text in window.notices.texts))
    return next(text for text in window.notices.texts if words in text)


def answer(qtbot, window, button):
    """Returns the question."""
    question = dialog(qtbot, QMessageBox).text()
    click(window, button)
    # The coroutines that awaited the answer unwind one to a turn of the loop.
    for _ in range(20):
        QApplication.processEvents()
    if window.isVisible() and not button.endswith("…"):
        reactivate(qtbot, window)
    return question


def close(qtbot, window, button=None):
    with qtbot.waitSignal(window.closed):
        window.close()
        if button:
            dialog(qtbot, QMessageBox)
            click(window, button)
    window.safety.autosave.worker.run(lambda: None).result()
    window.files.sharing.worker.run(lambda: None).result()
