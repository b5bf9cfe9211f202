import asyncio
import subprocess
import sys
import threading

import pytest
from PySide6.QtCore import QTimer

from signstudio.files.logs import start_logging
from signstudio.ui.common.dialogs import start
from signstudio.ui.common.later import Background
from signstudio.ui.safety import autosave
from signstudio.ui.safety.faults import QUIET_SECONDS, FaultCatcher
from tests.support.canvas import marked
from tests.support.safety import copies, notice
from tests.support.window import click, project_of, type_text


def fail():
    raise KeyError("the cause")


async def fail_later():
    await asyncio.sleep(0)
    fail()


SOURCES = {
    "slot": lambda window: QTimer.singleShot(0, fail),
    "coroutine": lambda window: start(fail_later()),
    "callback": lambda window: asyncio.get_event_loop().call_soon(fail),
    "thread": lambda window: threading.Thread(target=fail).start(),
    "background": lambda window: Background(window).run(fail),
}


@pytest.mark.parametrize("source", SOURCES)
def test_a_fault_keeps_the_work_says_where_and_the_app_goes_on(
    open_app, qtbot, qt_loop, monkeypatch, source
):
    monkeypatch.setattr(autosave, "DELAY_MILLISECONDS", 600_000)
    log, window = start_logging(), open_app(project_of("A"))
    type_text(window, "B")
    with FaultCatcher(window.workspace, window.safety.autosave, log).catching(qt_loop):
        SOURCES[source](window)
        text = notice(qtbot, window, "Something went wrong")
    assert str(window.safety.autosave.folder) in text
    assert str(log) in text
    assert "KeyError: 'the cause'" in log.read_text()
    assert copies() == [project_of("AB")]
    type_text(window, "C")
    assert marked(window) == "ABC|"


def test_a_storm_of_faults_is_told_once(open_app, qtbot, qt_loop):
    log, window, now = start_logging(), open_app(), [0]

    def storm(count):
        for _ in range(count):
            QTimer.singleShot(0, fail)
        done = []
        QTimer.singleShot(0, lambda: QTimer.singleShot(0, lambda: done.append(True)))
        qtbot.waitUntil(lambda: bool(done))
        return window.notices.texts

    catcher = FaultCatcher(window.workspace, window.safety.autosave, log, lambda: now[0])
    with catcher.catching(qt_loop):
        [text] = storm(200)
        assert "You have no unsaved changes." in text
        click(window, "Close this notice")
        assert storm(200) == []
        assert log.read_text().count("Traceback") == 3
        now[0] += QUIET_SECONDS + 1
        assert storm(1) == [text]


def test_a_fault_while_a_list_is_painted_does_not_end_the_app():
    """In a process of its own, as the fault that this guards against is a crash."""
    script = """
from PySide6.QtCore import QTimer
from signstudio.ui import app
from signstudio.ui.messages.listing import delegate

def open_window(path, open_window=app.open_window):
    window = open_window(path)
    window.workspace.noticed.connect(lambda notice: print(notice.text, flush=True))
    window.workspace.noticed.connect(lambda: QTimer.singleShot(100, window.close))
    return window

delegate.thumbnail = lambda *_: [][0]
app.open_window = open_window
raise SystemExit(app.run_window(None))
"""
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (ended.returncode, ended.stdout[:20]) == (0, "Something went wrong")
