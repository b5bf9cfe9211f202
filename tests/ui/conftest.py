import asyncio
from functools import partial

import pytest
import qasync
from PySide6.QtCore import QEvent, QLocale
from PySide6.QtWidgets import QApplication, QDialog

from signstudio.ui.common.popups import close_menus
from signstudio.ui.common.theme import apply_theme
from signstudio.ui.document import Document
from signstudio.ui.main_window import MainWindow
from signstudio.ui.workspace import Workspace
from tests.support.window import NOW, project_of, reactivate


@pytest.fixture(autouse=True)
def short_pauses(monkeypatch):
    """Those that wait for typing to stop, which no test needs to sit through."""
    for module in (
        "problems.checker",
        "preview.playback",
        "playlists.script.view",
        "schedule.when_to_show",
    ):
        monkeypatch.setattr(f"signstudio.ui.{module}._TYPING_PAUSE_MILLISECONDS", 40)
    monkeypatch.setattr("signstudio.ui.sending.desk._REPAINT_MILLISECONDS", 20)


@pytest.fixture
def qtbot(qtbot):
    """Waits long enough for a busy machine. A wait ends as soon as its condition holds."""
    qtbot.waitUntil = partial(qtbot.waitUntil, timeout=60_000)
    return qtbot


@pytest.fixture
def qt_loop(qapp):
    """asyncio on Qt's event loop, as in the app: coroutines run while a test waits."""
    loop = qasync.QEventLoop(qapp, already_running=True)
    asyncio.set_event_loop(loop)
    yield loop
    for _ in range(200):
        if not (tasks := asyncio.all_tasks(loop)):
            break
        for task in tasks:
            task.cancel()
        qapp.processEvents()
    asyncio._set_running_loop(None)
    loop.is_running = lambda: False
    loop.close()
    asyncio.set_event_loop(None)


@pytest.fixture
def open_app(qtbot, qt_loop):
    """Opens the real window on a project."""
    windows = []
    QLocale.setDefault(QLocale("en_GB"))
    apply_theme("light")

    def open_app(project=None, *, path=None, clock=lambda: NOW):
        return adopt(MainWindow(Workspace(Document(project or project_of(), path), clock)))

    def adopt(window):
        windows.append(window)
        window.show()
        reactivate(qtbot, window)
        return window

    open_app.adopt = adopt
    yield open_app
    close_menus()
    for window in windows:
        for dialog in window.findChildren(QDialog):
            dialog.reject()
        window.hide()
    QApplication.processEvents()
    QApplication.clipboard().clear()
    for window in windows:
        window.deleteLater()
        window.workspace.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
