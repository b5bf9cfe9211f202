"""Describes the macOS bundle, and packs it as a disk image."""

import platform
import shutil
import tempfile
from pathlib import Path

from bundling.places import NOTICES_NAME, WINDOWED_PROGRAM, FrozenApp, run
from signstudio import __version__
from signstudio.assets import LICENCE

IDENTIFIER = "app.signstudio.SignStudio"
_PROJECT_TYPE = "app.signstudio.project"

INFO_PLIST = {
    # With two programs, PyInstaller might take the console one for the app.
    "CFBundleExecutable": WINDOWED_PROGRAM,
    "LSBackgroundOnly": False,
    "NSHighResolutionCapable": True,
    "NSLocalNetworkUsageDescription": "SignStudio sends messages to signs on your network.",
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": "SignStudio project",
            "CFBundleTypeRole": "Editor",
            "LSHandlerRank": "Owner",
            "LSItemContentTypes": [_PROJECT_TYPE],
        }
    ],
    "UTExportedTypeDeclarations": [
        {
            "UTTypeIdentifier": _PROJECT_TYPE,
            "UTTypeDescription": "SignStudio project",
            "UTTypeConformsTo": ["public.data", "public.content"],
            "UTTypeTagSpecification": {"public.filename-extension": ["signproj"]},
        }
    ],
}


def pack(app: FrozenApp, folder: Path) -> Path:
    image = folder / f"SignStudio-{__version__}-{platform.machine()}.dmg"
    with tempfile.TemporaryDirectory() as scratch:
        # ditto keeps what the bundle's signature depends on.
        run("ditto", app.folder, Path(scratch, app.folder.name))
        Path(scratch, "Applications").symlink_to("/Applications")
        shutil.copyfile(LICENCE, Path(scratch, "LICENSE.txt"))
        shutil.copyfile(app.notices, Path(scratch, NOTICES_NAME))
        options = ("-ov", "-format", "UDZO", "-volname", "SignStudio")
        run("hdiutil", "create", *options, "-srcfolder", scratch, image)
    return image
