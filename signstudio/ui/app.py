"""Starts the window, with asyncio running on Qt's event loop."""

import asyncio
import sys
from datetime import datetime
from pathlib import Path

import qasync
from PySide6.QtWidgets import QApplication

from signstudio import __version__
from signstudio.errors import SignStudioError
from signstudio.files.logs import start_logging
from signstudio.files.project_file import load_project
from signstudio.files.sample import sample_project
from signstudio.files.settings import load_settings
from signstudio.ui.common.theme import apply_theme
from signstudio.ui.document import Document
from signstudio.ui.main_window import MainWindow
from signstudio.ui.notices import Notice
from signstudio.ui.workspace import Workspace


def run_window(path: Path | None) -> int:
    start_logging()
    app = QApplication(sys.argv[:1])
    app.setApplicationName("SignStudio")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("signstudio")
    # Clean-up needs the loop, so the main coroutine, not Qt, decides when it ends.
    app.setQuitOnLastWindowClosed(False)
    with qasync.QEventLoop(app) as loop:
        asyncio.set_event_loop(loop)
        loop.run_until_complete(_until_closed(path))
    return 0


def open_window(path: Path | None) -> MainWindow:
    """On that project, else the last one used, else the sample."""
    settings = load_settings()
    apply_theme(settings.theme)
    path = path or (Path(settings.last_project) if settings.last_project else None)
    project, problem = None, None
    if path:
        try:
            project = load_project(path)
        except SignStudioError as error:
            problem = str(error)
    document = Document(project, path) if project else Document(sample_project(datetime.now()))
    window = MainWindow(Workspace(document))
    window.show()
    if problem:
        window.workspace.noticed.emit(Notice(problem, "error"))
        window.workspace.remember(last_project=None)
    elif path:
        window.files.note_used(path)
    return window


async def _until_closed(path: Path | None) -> None:
    closed = asyncio.Event()
    window = open_window(path)
    window.closed.connect(closed.set)
    await closed.wait()
