"""Packs the frozen app as an NSIS installer."""

import os
import shutil
import tempfile
from pathlib import Path

from system_packages import SetupError

from bundling import icons
from bundling.places import CONSOLE_PROGRAM, NOTICES_NAME, RECIPES, WINDOWED_PROGRAM, FrozenApp, run
from signstudio import __version__
from signstudio.assets import LICENCE


def find_makensis() -> str:
    # NSIS's own installer does not put it on the PATH.
    usual = Path(os.environ.get("PROGRAMFILES(X86)", "C:/Program Files (x86)"), "NSIS")
    if found := shutil.which("makensis") or shutil.which("makensis", path=usual):
        return found
    raise SetupError("NSIS is not installed. Run `winget install NSIS.NSIS`, then build again.")


def pack(app: FrozenApp, folder: Path) -> Path:
    print("Compiling the installer.", flush=True)
    setup = folder / f"SignStudio-{__version__}-setup.exe"
    with tempfile.TemporaryDirectory() as scratch:
        values = {
            "VERSION": __version__,
            "APP": app.folder,
            "CONSOLE": f"{CONSOLE_PROGRAM}.exe",
            "WINDOWED": f"{WINDOWED_PROGRAM}.exe",
            "ICON": icons.save_ico(Path(scratch, "signstudio.ico")),
            "LICENCE": LICENCE,
            "NOTICES": app.notices,
            "NOTICES_NAME": NOTICES_NAME,
            "OUTPUT": setup,
        }
        defines = (f"-D{name}={value}" for name, value in values.items())
        run(find_makensis(), "-WX", "-V2", *defines, RECIPES / "signstudio.nsi")
    return setup
