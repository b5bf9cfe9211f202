"""Processes for tests to end: each is forked from one that has already imported the app."""

import multiprocessing
import os
import signal
import sys
import threading

from PySide6.QtCore import QTimer

from signstudio.files.safety import saving
from signstudio.files.safety.locks import ProjectLock
from signstudio.files.safety.recovery import RecoveryCopy
from signstudio.ui import app
from signstudio.ui.safety import autosave

_context = multiprocessing.get_context("spawn" if sys.platform == "win32" else "forkserver")
if sys.platform != "win32":
    _context.set_forkserver_preload([__name__, "pytest", "tests.support.app_scenes", "qtawesome"])

FINISHED = 0
_WATCHED = (saving.save_safely.__code__, RecoveryCopy.write.__code__)


def run(target, *arguments):
    """Returns the exit code."""
    process = _context.Process(target=_at_home, args=(dict(os.environ), target, arguments))
    process.start()
    process.join(60)
    code = process.exitcode
    process.kill()
    assert code is not None, "it did not end"
    assert code not in (1, -signal.SIGSEGV, -signal.SIGABRT), "it failed by itself"
    return code


def _at_home(environment, target, arguments):
    os.environ.update(environment)
    target(*arguments)


def die():
    """No handler, `finally` or buffer gets a chance."""
    os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))


def die_at_step(step):
    """Counts the calls to the system that a save makes, on any thread."""
    left, saves = step, threading.local()

    def count(frame, event, function):
        nonlocal left
        if frame.f_code in _WATCHED and event in ("call", "return"):
            saves.under_way = event == "call"
        elif event == "c_call" and getattr(saves, "under_way", False) and _touches_disk(function):
            left -= 1
            if left < 0:
                die()

    threading.setprofile(count)
    sys.setprofile(count)


def _touches_disk(function):
    if type(function.__self__).__name__ == "BufferedWriter":
        return True
    changes = ("open", "mkdir", "chmod", "fsync", "utime", "replace", "unlink", "close")
    return function.__module__ in ("posix", "nt", "io", "_io") and function.__name__ in changes


def save_until(step, project, path):
    die_at_step(step)
    saving.save_safely(project, path, saving.fingerprint_of(path))


def save_until_byte(size, project, path):
    """The system ends the process in the middle of a write."""
    import resource

    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
    saving.save_safely(project, path, saving.fingerprint_of(path))


def autosave_until(step, old, new):
    copy = RecoveryCopy()
    copy.write(old)
    die_at_step(step)
    copy.write(new)


def lock_and_die(path):
    lock = ProjectLock(path)
    lock.renew()
    die()


def run_app(path, scene, *arguments):
    """The whole app, in which `scene(window, *arguments)` plays the user."""
    open_window = app.open_window

    def open_and_play(path):
        window = open_window(path)
        QTimer.singleShot(0, lambda: scene(window, *arguments))
        return window

    app.open_window = open_and_play
    autosave.DELAY_MILLISECONDS = getattr(scene, "autosave_after", 600_000)
    app.run_window(path)
