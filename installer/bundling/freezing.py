"""Runs PyInstaller on recipes/signstudio.spec."""

import os
import sys

from launch import ROOT

from bundling.places import DIST, NOTICES_NAME, RECIPES, WORK, FrozenApp, run


def freeze() -> FrozenApp:
    print("Freezing the app. This takes a minute or two.", flush=True)
    WORK.mkdir(exist_ok=True)
    paths = os.pathsep.join(map(str, (ROOT, ROOT / "installer")))
    options = ("--noconfirm", "--clean", "--workpath", WORK, "--distpath", DIST)
    spec = RECIPES / "signstudio.spec"
    run(sys.executable, "-m", "PyInstaller", *options, spec, env=os.environ | {"PYTHONPATH": paths})
    name = "SignStudio.app" if sys.platform == "darwin" else "SignStudio"
    return FrozenApp(DIST / name, WORK / NOTICES_NAME)
