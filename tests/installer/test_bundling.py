"""The parts of a build that need no freezing. The build itself tries the frozen app out."""

import importlib
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import pytest
from PIL import Image

from signstudio import __version__
from signstudio.cli.group import COMMANDS

INSTALLER = Path(__file__).parents[2] / "installer"
LIBRARIES = ("click", "numpy", "pyserial", "PySide6-Essentials", "recurring-ical-events", "tzdata")


@pytest.fixture
def load(monkeypatch):
    monkeypatch.syspath_prepend(INSTALLER)
    return lambda name: importlib.import_module(f"bundling.{name}")


@pytest.fixture
def app(load, tmp_path):
    """A folder shaped like a frozen app."""
    folder = tmp_path / "Sign Studio"
    (folder / "_internal").mkdir(parents=True)
    (folder / "_internal" / "data.txt").write_text("data")
    (tmp_path / "notices.txt").write_text("Notices")
    return load("places").FrozenApp(folder, tmp_path / "notices.txt")


def printed(*command):
    return subprocess.check_output(command, text=True)


def test_what_is_imported_by_name_and_read_by_path_is_collected(load):
    contents = load("contents")
    commands = {f"signstudio.cli.{target.split(':')[0]}" for target in COMMANDS.values()}
    assert {*commands, "signstudio.ui.help.about"} <= set(contents.hidden_imports())
    places = [Path(folder, Path(file).name).as_posix() for file, folder in contents.data_files()]
    for file in ("LICENSE", "docs/installing.md", "resources/fonts/SS7.txt"):
        assert f"signstudio/{file}" in places
    fonts = [place for place in places if place.endswith(".ttf")]
    assert len(fonts) == 1
    assert fonts[0].startswith("qtawesome/fonts/materialdesignicons6")


def test_unused_qt_is_left_out_on_every_system(load):
    used = [
        "PySide6/Qt/lib/libQt6Svg.so.6",
        "PySide6/Qt/lib/QtGui.framework/Versions/A/QtGui",
        "PySide6/Qt/plugins/platforms/libqcocoa.dylib",
        "PySide6/Qt/plugins/platforminputcontexts/libcomposeplatforminputcontextplugin.so",
        r"PySide6\plugins\platforms\qwindows.dll",
        r"PySide6\plugins\imageformats\qsvg.dll",
        r"PySide6\Qt6Core.dll",
        r"PySide6\QtWidgets.pyd",
        "numpy/_core/_multiarray_umath.so",
    ]
    unused = [
        "libQt6Quick.so.6",
        "PySide6/Qt/lib/QtNetwork.framework/Versions/A/QtNetwork",
        "PySide6/Qt/plugins/platforms/libqvnc.so",
        r"PySide6\opengl32sw.dll",
        r"PySide6\Qt6Qml.dll",
        r"PySide6\translations\qtbase_de.qm",
    ]
    kept = load("contents").without_unused_qt((place, "", "BINARY") for place in used + unused)
    assert [place for place, _, _ in kept] == used


def test_each_size_of_icon_is_drawn_and_the_smallest_is_a_crisp_s(load, tmp_path):
    icons = load("icons")
    with Image.open(icons.save_ico(tmp_path / "a.ico")) as ico:
        assert sorted(width for width, _ in ico.ico.sizes()) == [16, 24, 32, 48, 64, 128, 256]
        small = ico.ico.getimage((16, 16)).copy()
    lit = ["".join(".#"[small.getpixel((x, y))[0] > 170] for x in range(2, 14)) for y in range(16)]
    letter = ["...########.", ".##.........", "...######...", ".........##.", ".########..."]
    assert lit[3:13:2] == lit[4:14:2] == letter
    with Image.open(icons.save_icns(tmp_path / "a.icns")) as icns:
        assert icns.size == (1024, 1024)


def test_the_notices_hold_each_bundled_licence_and_what_qt_requires(load):
    notices = load("notices")
    [library] = notices.distributions_of([importlib.import_module("click").__file__, __file__])
    assert library.name == "click"
    text = notices.notices_for(map(metadata.distribution, LIBRARIES))
    for words in (f"click {library.version}", "Pallets", "Chris Liechti", "You may replace them"):
        assert words in text
    lgpl, gpl, apache, bsd = text.split("=" * 78)[-7::2]
    assert "4. Combined Works." in lgpl
    assert "17. Interpretation of Sections 15 and 16." in gpl
    assert "9. Accepting Warranty" in apache
    assert bsd.strip().startswith("Redistribution and use")
    assert max(map(len, (lgpl, apache, bsd))) < 12_000


def test_a_licence_that_cannot_be_found_stops_the_build(load, tmp_path):
    notices = load("notices")
    (tmp_path / "METADATA").write_text("Name: nameless\nVersion: 1\n")
    with pytest.raises(notices.SetupError, match="nameless would be bundled, but has no licence"):
        notices.notices_for([metadata.Distribution.at(tmp_path)])
    with pytest.raises(notices.SetupError, match="need the GNU LGPL"):
        notices.notices_for([metadata.distribution("PySide6-Essentials")])


@pytest.mark.skipif(not shutil.which("dpkg-shlibdeps"), reason="Needs dpkg-dev")
def test_the_deb_has_its_menu_entry_file_type_and_dependencies(load, app, tmp_path):
    for name in ("signstudio", "signstudio-window"):
        shutil.copyfile("/bin/true", app.folder / name)
    package = load("debian").pack(app, tmp_path)
    assert printed("dpkg-deb", "--field", package, "Version") == f"{__version__}\n"
    assert printed("dpkg-deb", "--field", package, "Depends").startswith("libc6 (>= ")
    root = tmp_path / "root"
    printed("dpkg-deb", "--extract", package, root)
    share = root / "usr/share"
    lines = (share / "applications/signstudio.desktop").read_text().splitlines()
    entry = dict(line.split("=") for line in lines[1:])
    for program in (entry["Exec"].removesuffix(" %f"), "/usr/bin/signstudio"):
        assert subprocess.call(f"{root}{program}") == 0
    assert entry["MimeType"].rstrip(";") in (share / "mime/packages/signstudio.xml").read_text()
    assert (share / f"icons/hicolor/48x48/apps/{entry['Icon']}.png").is_file()
    assert (share / "doc/signstudio/THIRD-PARTY-NOTICES.txt").read_text() == "Notices"


@pytest.mark.skipif(not shutil.which("makensis"), reason="Needs nsis")
def test_the_windows_installer_compiles_and_asks_for_no_administrator(load, app, tmp_path):
    setup = load("windows").pack(app, tmp_path).read_bytes()
    assert setup.startswith(b"MZ")
    assert b'level="asInvoker"' in setup


def test_another_systems_installer_is_refused_at_once():
    target = "windows" if sys.platform == "darwin" else "macos"
    command = [sys.executable, INSTALLER / "build.py", target]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr.startswith("This installer can be built only on")
