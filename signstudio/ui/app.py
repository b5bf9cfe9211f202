"""Starts the window, with asyncio running on Qt's event loop."""

import asyncio
import gc
import logging
import signal
import sys
from datetime import datetime
from pathlib import Path

import qasync
from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication, QMessageBox

from signstudio import __version__
from signstudio.assets import APP_ICON
from signstudio.errors import SignStudioError
from signstudio.files.logs import start_logging
from signstudio.files.project_file import load_project
from signstudio.files.sample import sample_project
from signstudio.files.settings import load_settings, save_settings
from signstudio.ui.common.dialogs import shown, start
from signstudio.ui.common.garbage import collect_on_this_thread
from signstudio.ui.common.habits import local_habits
from signstudio.ui.common.theme import apply_theme
from signstudio.ui.document import Document
from signstudio.ui.main_window import MainWindow
from signstudio.ui.safety.faults import FaultCatcher
from signstudio.ui.workspace import Workspace

_CLEAN_UP_SECONDS = 5

_log = logging.getLogger(__name__)


class _Application(QApplication):
    # macOS hands over a double-clicked file this way, not as an argument.
    file_offered = Signal(object)
    quit_wanted = Signal()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self.file_offered.emit(Path(event.file()))
        elif event.type() == QEvent.Type.Quit:
            # Qt would end the loop that closing and cleaning up still need.
            event.ignore()
            self.quit_wanted.emit()
        else:
            return super().event(event)
        return True


def run_window(path: Path | None) -> int:
    log = start_logging()
    app = _Application(sys.argv[:1])
    collect_on_this_thread(app)
    app.setApplicationName("SignStudio")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("signstudio")
    app.setWindowIcon(QIcon(str(APP_ICON)))
    # Clean-up needs the loop, so the main coroutine, not Qt, decides when it ends.
    app.setQuitOnLastWindowClosed(False)
    with qasync.QEventLoop(app) as loop:
        asyncio.set_event_loop(loop)
        status: int = loop.run_until_complete(_until_closed(app, path, log))
    return status


def open_window(path: Path | None) -> MainWindow:
    """On that project, else the last one used, else the sample."""
    settings = load_settings()
    apply_theme(settings.theme)
    path = path or (Path(settings.last_project) if settings.last_project else None)
    path = path and path.absolute()
    project, problem = None, None
    if path:
        try:
            project = load_project(path)
        except SignStudioError as error:
            problem = str(error)
    opened = project or sample_project(datetime.now(), local_habits())
    document = Document(opened, path if project else None)
    window = MainWindow(Workspace(document))
    window.show()
    if path and problem:
        start(window.files.explain_unopened(path, problem))
        window.workspace.remember(last_project=None)
    elif path:
        window.files.note_used(path)
    return window


async def clean_up(window: MainWindow, seconds: float = _CLEAN_UP_SECONDS) -> None:
    """One that fails or hangs holds up neither the others nor the end of the app."""
    _, late = await asyncio.wait([start(work()) for work in window.clean_ups], timeout=seconds)
    for task in late:
        _log.warning("Gave up waiting for %s", task)
        task.cancel()


async def _until_closed(app: _Application, path: Path | None, log: Path | None) -> int:
    closed, loop = asyncio.Event(), asyncio.get_running_loop()
    try:
        window = open_window(path)
    except Exception:
        _log.exception("The window did not open")
        await _explain_false_start(app, log)
        return 1
    # The installers' build waits for this line.
    _log.info("The window is open (SignStudio %s on %s)", __version__, app.platformName())
    # What starting has made lives to the end; leaving it out keeps later collections short.
    gc.freeze()
    window.closed.connect(closed.set)
    app.file_offered.connect(window.files.start_opening)
    app.quit_wanted.connect(window.close)
    # A log-off is announced first, and may still be called off. It ends in aboutToQuit.
    app.commitDataRequest.connect(lambda: window.safety.autosave.save_now())
    app.aboutToQuit.connect(window.close_unasked)
    if sys.platform != "win32":
        for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGINT):
            if signal.getsignal(number) is not signal.SIG_IGN:
                loop.add_signal_handler(number, window.close_unasked)
    with FaultCatcher(window.workspace, window.safety.autosave, log).catching(loop):
        await closed.wait()
        await clean_up(window)
    return 0


async def _explain_false_start(app: _Application, log: Path | None) -> None:
    # If the project is the cause, reopening it at every start would lock the user out.
    save_settings(load_settings().but(last_project=None))
    text = app.tr("SignStudio could not start. Your files are as they were. Try starting it again.")
    if log:
        text += " " + app.tr("The details are in {}.").format(log)
    box = QMessageBox(QMessageBox.Icon.Critical, "SignStudio", text)
    box.setTextFormat(Qt.TextFormat.PlainText)
    await shown(box)
