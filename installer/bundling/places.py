"""Where a build reads and writes, and what its programs are called."""

import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from launch import ROOT
from system_packages import SetupError

RECIPES = ROOT / "installer" / "recipes"
WORK = ROOT / "build"
DIST = ROOT / "dist"

# They differ by more than case, which Windows and macOS ignore.
CONSOLE_PROGRAM = "signstudio"
WINDOWED_PROGRAM = "signstudio-window"
NOTICES_NAME = "THIRD-PARTY-NOTICES.txt"


@dataclass(frozen=True)
class FrozenApp:
    folder: Path
    notices: Path

    def program(self, name: str) -> Path:
        inside = {"win32": f"{name}.exe", "darwin": f"Contents/MacOS/{name}"}
        return self.folder / inside.get(sys.platform, name)


def run(*command: str | Path, **options: Any) -> str:
    """Returns what it printed. A failure ends the build with all that it said."""
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", **options)
    if done.returncode:
        raise SetupError(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return str(done.stdout)
