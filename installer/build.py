"""Builds an installer into dist/. Each needs the system that it is for."""

import argparse
import importlib.util
import shutil
import subprocess
import sys
from collections.abc import Sequence

import system_packages
from environment import Environment
from launch import ROOT
from system_packages import SetupError

_SYSTEMS = {
    "deb": ("linux", "dpkg-deb", "Debian or Ubuntu"),
    "windows": ("win32", "", "Windows"),
    "macos": ("darwin", "hdiutil", "macOS"),
}


def main(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=["app", *_SYSTEMS], help="app is the frozen folder alone")
    target = parser.parse_args(arguments).target
    try:
        _require_system(target)
        if not importlib.util.find_spec("PyInstaller"):
            environment = Environment(ROOT)
            environment.prepare_to_build()
            return subprocess.call([environment.python, __file__, target])
        _build(target)
    except (SetupError, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    return 0


def _require_system(target: str) -> None:
    if target in _SYSTEMS:
        platform, tool, name = _SYSTEMS[target]
        if sys.platform != platform or (tool and not shutil.which(tool)):
            raise SetupError(f"This installer can be built only on {name}. Run the command there.")


def _build(target: str) -> None:
    # This checkout, even where another SignStudio is installed.
    sys.path.insert(0, str(ROOT))
    from bundling import debian, freezing, macos, places, trial, windows

    if target == "deb":
        system_packages.provide(system_packages.missing_for_deb(), "The build")
    elif target == "windows":
        windows.find_makensis()
    app = freezing.freeze()
    trial.try_out(app)
    packers = {"deb": debian.pack, "windows": windows.pack, "macos": macos.pack}
    made = packers[target](app, places.DIST) if target in packers else app.folder
    print(f"Built {made}")


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
