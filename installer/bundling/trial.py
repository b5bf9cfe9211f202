"""Runs the frozen app, so that a part left out fails the build and not a user."""

import os
import re
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from launch import has_display
from openpyxl import Workbook
from system_packages import SetupError

from bundling import icons
from bundling.places import CONSOLE_PROGRAM, WINDOWED_PROGRAM, FrozenApp, run

_PATIENCE_SECONDS = 120
_WINDOW_SECONDS = 3
_OPENED = re.compile("The window is open.*")
_FAULT = " ERROR "
_CALENDAR = """BEGIN:VCALENDAR
BEGIN:VEVENT
UID:drill
SUMMARY:Fire drill
DTSTART;TZID=Europe/Paris:20270105T100000
DTEND;TZID=Europe/Paris:20270105T110000
RRULE:FREQ=WEEKLY;COUNT=3
END:VEVENT
END:VCALENDAR
"""


def try_out(app: FrozenApp) -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        trial = _Trial(app, Path(scratch))
        trial.demo()
        trial.import_and_send()
        trial.open_window()


class _Trial:
    def __init__(self, app: FrozenApp, folder: Path) -> None:
        self._app, self._folder = app, folder
        self._variables = os.environ | {"SIGNSTUDIO_HOME": str(folder)}

    def demo(self) -> None:
        # The list of commands imports every one of them.
        self._command("--help")
        print(self._command("demo").splitlines()[0], flush=True)
        if not (self._folder / "signstudio-demo.gif").read_bytes().startswith(b"GIF"):
            raise SetupError("The frozen app's demo wrote no GIF.")

    def import_and_send(self) -> None:
        """Reaches the libraries, and their data, that load only when used."""
        now = ("--now", "2027-01-04T09:00")
        self._command("import", *self._samples(), "-o", "trial.signproj", *now)
        with self._running(CONSOLE_PROGRAM, "emulate", "--listen", "0") as sign:
            assert sign.stdout
            port = sign.stdout.readline().strip()
            if not port.startswith("socket://"):
                raise SetupError(f"The frozen app's virtual sign did not start: {port}")
            self._command("send", "trial.signproj", "--port", port, *now)
        print(f"Imported each kind of file, and sent them to {port}.", flush=True)

    def open_window(self) -> None:
        if not has_display():
            self._variables["QT_QPA_PLATFORM"] = "offscreen"
        deadline = time.monotonic() + _PATIENCE_SECONDS
        with self._running(WINDOWED_PROGRAM) as window:
            while window.poll() is None and time.monotonic() < deadline:
                if _OPENED.search(self._log()) or _FAULT in self._log():
                    break
                time.sleep(0.2)
            # Time to paint, and for the preview to play.
            time.sleep(_WINDOW_SECONDS)
            log, alive = self._log(), window.poll() is None
        opened = _OPENED.search(log)
        if not alive or not opened or _FAULT in log:
            printed = window.stdout.read() if window.stdout else ""
            raise SetupError(f"The frozen app's window did not open cleanly.\n{log}{printed}")
        print(f"{opened[0]}.", flush=True)

    def _samples(self) -> list[str]:
        book = Workbook()
        for row in (["Text"], ["Łódź office closed"]):
            book.worksheets[0].append(row)
        book.save(self._folder / "a.xlsx")
        (self._folder / "b.csv").write_bytes("Text\nLe café est fermé\n".encode("cp1252"))
        (self._folder / "c.ics").write_text(_CALENDAR, "utf-8")
        pictures = ["d.png", "e.jpg", "f.gif", "g.bmp"]
        for name in pictures:
            icons.drawn(32).convert("RGB").save(self._folder / name)
        return ["a.xlsx", "b.csv", "c.ics", *pictures]

    def _log(self) -> str:
        log = self._folder / "logs" / "signstudio.log"
        return log.read_text("utf-8") if log.exists() else ""

    def _command(self, *arguments: str) -> str:
        program = self._app.program(CONSOLE_PROGRAM)
        try:
            return run(
                program,
                *arguments,
                cwd=self._folder,
                env=self._variables,
                timeout=_PATIENCE_SECONDS,
            )
        except (SetupError, subprocess.TimeoutExpired) as error:
            raise SetupError(f"{error}\n{self._log()}") from error

    @contextmanager
    def _running(self, program: str, *arguments: str) -> Iterator["subprocess.Popen[str]"]:
        process = subprocess.Popen(
            [self._app.program(program), *arguments],
            cwd=self._folder,
            env=self._variables,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
        )
        try:
            yield process
        finally:
            process.kill()
            process.wait()
