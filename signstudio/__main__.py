"""Starts the window or a command."""

import os
import sys
from pathlib import Path

from signstudio.cli.console import warn
from signstudio.cli.group import COMMANDS, run_command


def main() -> None:
    arguments = sys.argv[1:]
    if not arguments:
        sys.exit(_open_window(None))
    if len(arguments) == 1 and _names_a_file(arguments[0]):
        sys.exit(_open_window(Path(arguments[0])))
    run_command(arguments)


def _names_a_file(argument: str) -> bool:
    """Any other word is a command, or a mistyped one."""
    if argument in COMMANDS or argument.startswith("-"):
        return False
    return bool(Path(argument).suffix) or os.path.isfile(argument)  # noqa: PTH113 - never raises


def _open_window(path: Path | None) -> int:
    # Qt would abort the process.
    if sys.platform.startswith("linux") and not any(
        map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    ):
        warn("There is no display for the window. `signstudio --help` lists what needs none.")
        return 1
    try:
        from signstudio.ui.app import run_window
    except ImportError as error:
        warn(
            f"The window cannot start, as a library is missing ({error}). "
            "`python3 installer/start.py` installs what it needs."
        )
        return 1
    return run_window(path)


if __name__ == "__main__":
    main()
