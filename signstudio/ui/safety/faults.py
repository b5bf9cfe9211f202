"""Catches the exceptions that nothing else did, so that the work is kept and the app goes on."""

import asyncio
import logging
import sys
import threading
import time
import traceback
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from types import TracebackType
from typing import Any

from PySide6.QtCore import QObject

from signstudio import __version__
from signstudio.ui.common.courier import on_ui_thread
from signstudio.ui.notices import Notice
from signstudio.ui.safety.autosave import Autosave
from signstudio.ui.safety.wording import folder_offer
from signstudio.ui.workspace import Workspace

# The user hears of a fault again only after this long without any.
QUIET_SECONDS = 60

_TOPIC = "fault"

_log = logging.getLogger(__name__)


class FaultCatcher(QObject):
    def __init__(
        self,
        workspace: Workspace,
        autosave: Autosave,
        log: Path | None,
        seconds: Callable[[], float] = time.monotonic,
    ) -> None:
        super().__init__(autosave)
        self._workspace, self._autosave, self._log_file = workspace, autosave, log
        self._seconds = seconds
        self._counts: Counter[object] = Counter()
        self._latest: float | None = None
        self._guard = threading.RLock()
        # A fault may come from any thread, or from the middle of painting.
        self._tell_soon = on_ui_thread(self, self._tell)

    @contextmanager
    def catching(self, loop: asyncio.AbstractEventLoop) -> Iterator[None]:
        before = sys.excepthook, threading.excepthook
        sys.excepthook, threading.excepthook = self._from_slot, self._from_thread
        loop.set_exception_handler(self._from_loop)
        try:
            yield
        finally:
            sys.excepthook, threading.excepthook = before
            loop.set_exception_handler(None)

    def _from_slot(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        self._catch(error.with_traceback(trace))

    def _from_thread(self, failure: threading.ExceptHookArgs) -> None:
        if isinstance(failure.exc_value, Exception):
            self._catch(failure.exc_value)

    def _from_loop(self, loop: asyncio.AbstractEventLoop, context: dict[str, Any]) -> None:
        if error := context.get("exception"):
            self._catch(error)
        else:
            _log.warning("%s", context["message"])

    def _catch(self, error: BaseException) -> None:
        places = [(frame.f_code, line) for frame, line in traceback.walk_tb(error.__traceback__)]
        fault = (type(error), *places[-1:])
        with self._guard:
            self._counts[fault] += 1
            count, now = self._counts[fault], self._seconds()
            is_news = self._latest is None or now - self._latest > QUIET_SECONDS
            self._latest = now
        # The 1st, 10th, 100th time and so on: a storm must not push its own start out of the log.
        if is_news or str(count).rstrip("0") == "1":
            _log.error("Unexpected fault in %s (time %d)", __version__, count, exc_info=error)
        if is_news:
            self._tell_soon()

    def _tell(self) -> None:
        if not self._workspace.document.modified:
            work = self.tr("You have no unsaved changes.")
        elif self._autosave.save_now():
            work = self.tr("A recovery copy of your work is in {}.").format(self._autosave.folder)
        else:
            work = self.tr("No recovery copy could be made, so save your work now.")
        sentences = [self.tr("Something went wrong in SignStudio, but you can carry on."), work]
        offers = []
        if log := self._log_file:
            sentences.append(self.tr("The details are in {}.").format(log))
            offers.append(folder_offer(self.tr("Show the details"), log.parent))
        self._workspace.noticed.emit(Notice(" ".join(sentences), "error", tuple(offers), _TOPIC))
