"""Starts the window or a command. Neither waits for the other's libraries to load."""

import gc
import os
import sys
from pathlib import Path

_ALLOCATIONS_A_COLLECTION = 50_000


def main() -> None:
    arguments = sys.argv[1:]
    if not arguments:
        sys.exit(_open_window(None))
    if len(arguments) == 1 and _names_a_file(arguments[0]):
        sys.exit(_open_window(Path(arguments[0])))
    # A large import makes millions of small objects, and collecting every 700 slows it.
    gc.set_threshold(_ALLOCATIONS_A_COLLECTION)
    from signstudio.cli.group import run_command

    run_command(arguments)


def _names_a_file(argument: str) -> bool:
    """Any other word is a command, or a mistyped one."""
    if argument.startswith("-"):
        return False
    if Path(argument).suffix:
        return True
    from signstudio.cli.group import COMMANDS

    return argument not in COMMANDS and os.path.isfile(argument)  # noqa: PTH113 - never raises


def _refuse(text: str) -> int:
    from signstudio.cli.console import warn

    warn(text)
    return 1


def _open_window(path: Path | None) -> int:
    # Qt would abort the process.
    if sys.platform.startswith("linux") and not any(
        map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    ):
        return _refuse(
            "There is no display for the window. `signstudio --help` lists what needs none."
        )
    # The window collects garbage itself; meanwhile, collecting would only slow the imports.
    gc.disable()
    try:
        from signstudio.ui.app import run_window
    except ImportError as error:
        return _refuse(
            f"The window cannot start, as a library is missing ({error}). "
            "`python3 installer/start.py` installs what it needs."
        )
    return 0 if _came_from_tray(path) else run_window(path)


def _came_from_tray(path: Path | None) -> bool:
    from signstudio.files.folders import tray_lock

    if not os.access(tray_lock(), os.F_OK):
        return False
    from signstudio.ui.running.relaunch import bring_back

    return bring_back(path)


if __name__ == "__main__":
    main()
