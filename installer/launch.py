"""What start.py does, once it knows that Python is new enough."""

import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

import system_packages
from environment import Environment
from system_packages import SetupError

ROOT = Path(__file__).resolve().parent.parent
_DISPLAY_VARIABLES = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


def main(arguments: Sequence[str]) -> int:
    environment = Environment(ROOT)
    try:
        if arguments and arguments[0] == "test":
            return _test(environment, arguments[1:])
        return _start(environment, arguments)
    except SetupError as error:
        print(error, file=sys.stderr)
    except OSError as error:
        print(f"The set-up could not go on: {error}", file=sys.stderr)
    except KeyboardInterrupt:
        print("Stopped. Run the same command to carry on.", file=sys.stderr)
    return 1


def _start(environment: Environment, arguments: Sequence[str]) -> int:
    environment.prepare(dev=False)
    opens_window = not arguments or arguments[0].lower().endswith(".signproj")
    if opens_window and has_display():
        system_packages.provide(system_packages.missing_for_qt(window=True))
    elif not arguments:
        print("There is no display for the window, so this runs `signstudio demo`.", flush=True)
        arguments = ["demo"]
    return subprocess.call([environment.python, "-m", "signstudio", *arguments])


def _test(environment: Environment, arguments: Sequence[str]) -> int:
    environment.prepare(dev=True)
    system_packages.provide(system_packages.missing_for_qt(window=False))
    variables = {name: text for name, text in os.environ.items() if name not in _DISPLAY_VARIABLES}
    # Many tests start the program, which would otherwise be compiled afresh each time.
    variables.pop("PYTHONDONTWRITEBYTECODE", None)
    command = [environment.python, "-m", "pytest", "-n", "auto", "--maxprocesses", "4", *arguments]
    return subprocess.call(command, cwd=ROOT, env=variables)


def has_display() -> bool:
    return not sys.platform.startswith("linux") or any(map(os.environ.get, _DISPLAY_VARIABLES))
