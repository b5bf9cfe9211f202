"""A sign's files kept on this PC: whole backups as zips, and single files that a send replaced."""

import hashlib
import io
import re
import zipfile
from collections.abc import Mapping
from datetime import datetime
from pathlib import Path

from signstudio.files.disk import FileError, make_folder, why_unreadable, write_file
from signstudio.files.folders import data_folder
from signstudio.files.zips import DamagedZipError, OversizedZipError, open_archive
from signstudio.model.device_names import is_device_name
from signstudio.model.limits import MAX_PROJECT_BYTES, size_in_words

_FOLDER = "sign-files/"
# Tells the backup of an empty sign from any other zip.
_NOTE = "SignStudio backup.txt"


def save_backup(files: Mapping[str, bytes], path: Path, description: str) -> None:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(_NOTE, f"{description}\n")
        for name, data in sorted(files.items()):
            archive.writestr(_FOLDER + _harmless(name), data)
    write_file(path, packed.getvalue())


def load_backup(path: Path) -> dict[str, bytes]:
    try:
        with open_archive(path, MAX_PROJECT_BYTES) as archive:
            if _NOTE not in archive.sizes:
                raise FileError(f"{path.name} is not a backup of a sign. Choose another file.")
            names = (name for name in archive.sizes if name.startswith(_FOLDER) and name != _FOLDER)
            return {name.removeprefix(_FOLDER): bytes(archive.read(name)) for name in names}
    except DamagedZipError as error:
        raise FileError(
            f"{path.name} is damaged or is not a backup: {error}. Choose another file."
        ) from error
    except OversizedZipError as error:
        limit = size_in_words(MAX_PROJECT_BYTES)
        raise FileError(f"{path.name} holds more than {limit}, the limit for a backup.") from error
    except OSError as error:
        raise FileError(why_unreadable(path, error)) from error


def keep_replaced_file(sign_name: str, name: str, data: bytes, now: datetime) -> Path:
    """Never overwrites a different file that was kept earlier."""
    digest = hashlib.sha256(data).hexdigest()[:8]
    folder = data_folder() / "replaced" / f"{now:%Y-%m-%d} {_harmless(sign_name)[:40]} {digest}"
    make_folder(folder)
    name = _harmless(name)
    path = folder / (f"_{name}" if is_device_name(name) else name)
    write_file(path, data)
    return path


def _harmless(name: str) -> str:
    """A name that came from a sign or a project must not lead out of its folder."""
    return re.sub(r"[^\w~!@#%&. -]|^\.", "_", name)
