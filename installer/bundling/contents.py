"""What goes into the frozen app, and what stays out."""

import importlib.util
import re
from collections.abc import Iterable
from pathlib import Path

from launch import ROOT

from signstudio.assets import LICENCE, MANUAL, NOTICES, asset_path

# As PyInstaller lists a file: its place in the app, where it comes from, and its kind.
Entry = tuple[str, str, str]

# Libraries mention these, but SignStudio never reaches them.
UNUSED_MODULES = [
    *("PySide6.QtNetwork", "PySide6.QtOpenGL", "PySide6.QtTest", "PyQt5", "PyQt6", "PySide2"),
    *("qtawesome", "qtpy", "tkinter", "PIL.ImageTk", "PIL.ImageQt", "PIL.AvifImagePlugin"),
    *("PIL._avif", "PIL._imagingft", "numpy.f2py", "numpy.testing", "pygments", "IPython"),
    *("setuptools", "pkg_resources", "distutils", "pytest", "_pytest", "hypothesis", "mypy"),
    *("unittest", "doctest", "pdb", "pydoc", "readline", "curses", "sqlite3"),
]
# LGPL libraries stay as source files, which a user can replace.
KEPT_AS_SOURCE = {"recurring_ical_events": "py", "x_wr_timezone": "py"}

# Pillow reads users' pictures. Qt reads only our icons and the manual's pictures.
_QT_PLUGINS = re.compile(
    r"platforms/(lib)?q(windows|cocoa|xcb|wayland|offscreen)|imageformats/(lib)?q(svg|gif)"
    r"|iconengines/|platformthemes/libqxdg|platforminputcontexts/lib(compose|ibus)"
    r"|wayland-decoration-client/|wayland-shell-integration/libxdg"
)
_QT_LIBRARY = re.compile(r"(?:^|/)(?:libQt6|Qt6|Qt)([A-Z]\w+)(?:\.so|\.dll|\.framework|$)")
_QT_LIBRARIES = {"Core", "Gui", "Widgets", "Svg", "DBus", "XcbQpa", "WaylandClient"}


def hidden_imports() -> list[str]:
    """Every module of ours, since commands and screens are imported by name."""
    files = sorted((ROOT / "signstudio").rglob("*.py"))
    ours = [".".join(file.relative_to(ROOT).with_suffix("").parts) for file in files]
    ours = [name.removesuffix(".__init__") for name in ours]
    return [*ours, "serial.urlhandler.protocol_rfc2217", "anyascii._data", "tzdata"]


def data_files() -> list[tuple[str, str]]:
    """Each file, and its folder in the app. The notices are added once they are made."""
    resources = [file for file in asset_path().rglob("*") if file.is_file() and file != NOTICES]
    manual = [file for file in MANUAL.rglob("*") if file.suffix in (".md", ".png", ".gif")]
    ours = [
        (str(file), str("signstudio" / file.parent.relative_to(ROOT)))
        for file in (*resources, *manual, LICENCE)
    ]
    package = importlib.util.find_spec("qtawesome")
    assert package
    assert package.origin
    icon_font = Path(package.origin).parent.glob("fonts/materialdesignicons6*")
    return [*ours, *((str(file), "qtawesome/fonts") for file in icon_font)]


def without_unused_qt(entries: Iterable[Entry]) -> list[Entry]:
    return [entry for entry in entries if _is_used(entry[0].replace("\\", "/"))]


def _is_used(place: str) -> bool:
    if place.startswith("PySide6/"):
        if "/plugins/" in place:
            return bool(_QT_PLUGINS.match(place.partition("/plugins/")[2]))
        if "/translations/" in place or place.endswith("opengl32sw.dll"):
            return False
    library = _QT_LIBRARY.search(place)
    return not library or library[1] in _QT_LIBRARIES
