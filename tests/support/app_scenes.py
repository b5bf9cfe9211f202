"""What happens to an app in a process of its own."""

import asyncio
import os
import signal

from PySide6.QtCore import QTimer, QUrl
from PySide6.QtGui import QFileOpenEvent, QSessionManager
from PySide6.QtWidgets import QApplication

from signstudio.ui import app as application
from tests.support import processes
from tests.support.safety import copies
from tests.support.window import press, type_text


def _change_to_b(window):
    press(window, "Backspace")
    type_text(window, "B")


def _when(window, condition, then):
    timer = QTimer(window, interval=10)
    timer.timeout.connect(lambda: (timer.stop(), then()) if condition() else None)
    timer.start()


def crash(window):
    _change_to_b(window)
    _when(window, lambda: copies() == [window.workspace.project], processes.die)


crash.autosave_after = 20


def crash_while_saving(window, step):
    _change_to_b(window)
    # The thread that saves is already running, and a profiler is set from within its thread.
    window.files.sharing.worker.run(lambda: processes.die_at_step(step))
    window.menus.save.trigger()
    _when(window, lambda: not window.isWindowModified(), window.close)


def terminated(window, witness):
    async def tidy():
        await asyncio.sleep(0.01)
        witness.touch()

    window.clean_ups.append(tidy)
    _change_to_b(window)
    os.kill(os.getpid(), signal.SIGTERM)


def logged_off(window):
    _change_to_b(window)
    app = QApplication.instance()
    app.commitDataRequest.emit(app.findChild(QSessionManager))
    processes.die()


def faulty(window):
    _change_to_b(window)
    _when(window, lambda: window.notices.texts, processes.die)
    raise ZeroDivisionError("in a slot")


def false_start():
    def broken_window(workspace):
        QTimer.singleShot(0, lambda: QApplication.activeModalWidget().accept())
        raise ZeroDivisionError

    application.MainWindow = broken_window
    assert application.run_window(None) == 1


def given_a_file_then_told_to_quit(window, path):
    app = QApplication.instance()
    app.sendEvent(app, QFileOpenEvent(QUrl.fromLocalFile(path)))
    _when(window, lambda: window.workspace.document.path == path, app.quit)
