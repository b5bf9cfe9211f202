# PyInstaller's recipe, for every system. installer/build.py runs it.
import sys

from PyInstaller.utils.hooks import collect_data_files

from bundling import contents, icons, macos, notices
from bundling.places import CONSOLE_PROGRAM, NOTICES_NAME, RECIPES, WINDOWED_PROGRAM, WORK
from signstudio import __version__

found = Analysis(
    [str(RECIPES / "frozen_main.py")],
    hiddenimports=contents.hidden_imports(),
    datas=contents.data_files() + collect_data_files("anyascii"),
    excludes=contents.UNUSED_MODULES,
    module_collection_mode=contents.KEPT_AS_SOURCE,
)
if sys.platform == "linux":
    # The system's own are the ones that suit its drivers, and that get security updates.
    found.exclude_system_libraries()
binaries = contents.without_unused_qt(found.binaries)
datas = contents.without_unused_qt(found.datas)

sources = [source for _, source, _ in (*found.pure, *found.scripts, *binaries, *datas) if source]
(WORK / NOTICES_NAME).write_text(notices.notices_for(notices.distributions_of(sources)), "utf-8")
datas.append(("signstudio/resources/notices.txt", str(WORK / NOTICES_NAME), "DATA"))

icon = None
if sys.platform == "win32":
    icon = str(icons.save_ico(WORK / "signstudio.ico"))
elif sys.platform == "darwin":
    icon = str(icons.save_icns(WORK / "signstudio.icns"))

modules = PYZ(found.pure)
programs = [
    EXE(modules, found.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
    for name, console in ((CONSOLE_PROGRAM, True), (WINDOWED_PROGRAM, False))
]
folder = COLLECT(*programs, binaries, datas, name="SignStudio")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="SignStudio.app",
        icon=icon,
        version=__version__,
        bundle_identifier=macos.IDENTIFIER,
        info_plist=macos.INFO_PLIST,
    )
