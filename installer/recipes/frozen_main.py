"""Where both frozen programs start."""

import os
import sys

from signstudio.__main__ import main


def _give_streams() -> None:
    """On Windows a program with no console has none, and libraries write to them all the same."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115


def _hide_bundled_libraries() -> None:
    """A file manager or browser that the app opens would load our Qt in place of its own."""
    if sys.platform == "linux":
        for name in ("LD_LIBRARY_PATH", "QT_PLUGIN_PATH", "QML2_IMPORT_PATH"):
            os.environ.pop(name, None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
            os.environ["LD_LIBRARY_PATH"] = original


if __name__ == "__main__":
    _give_streams()
    _hide_bundled_libraries()
    main()
