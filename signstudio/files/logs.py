"""The log file, in which details go that would not help the user on screen."""

import logging
from logging.handlers import RotatingFileHandler
from pathlib import Path

from signstudio.files.folders import log_folder

_HANDLER_NAME = "signstudio-file"


class _QuietFileHandler(RotatingFileHandler):
    def handleError(self, record: logging.LogRecord) -> None:
        """A full disk only loses the line."""

    def doRollover(self) -> None:
        try:
            super().doRollover()
        except PermissionError:
            # Windows renames no file that a second window has open. The next start tries again.
            self.maxBytes = 0


def start_logging() -> Path | None:
    """Returns the log file, or None if it cannot be written. Calling it again is harmless."""
    root = logging.getLogger()
    for old in [handler for handler in root.handlers if handler.name == _HANDLER_NAME]:
        root.removeHandler(old)
        old.close()
    path: Path | None
    handler: logging.Handler
    try:
        path = log_folder() / "signstudio.log"
        path.parent.mkdir(parents=True, exist_ok=True)
        handler = _QuietFileHandler(
            path, maxBytes=1_000_000, backupCount=3, encoding="utf-8", errors="backslashreplace"
        )
    except OSError:
        # With no handler at all, Python would print tracebacks on the console.
        path, handler = None, logging.NullHandler()
    handler.name = _HANDLER_NAME
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
    root.addHandler(handler)
    logging.getLogger("signstudio").setLevel(logging.INFO)
    return path
