"""Writes the files that a send would store into a folder, in place of an earlier export."""

import hashlib
import logging
from collections.abc import Mapping
from pathlib import Path

import msgspec

from signstudio.files.disk import FileError, make_folder, read_file, why_unwritable, write_file
from signstudio.files.folders import data_folder
from signstudio.model import limits
from signstudio.signs.mcs.names import is_ours


def export_files(files: Mapping[str, bytes], folder: Path) -> list[str]:
    """Returns the names that were removed. What no export wrote is never touched."""
    make_folder(folder)
    try:
        present = {path.name: path for path in folder.iterdir()}
        earlier = _written_earlier(folder, present)
        # Made on another PC, an export is known by its made-up names, and owns the plain ones.
        if not earlier:
            _refuse_to_overwrite(files, present)
        # The files that name others come last, so that nothing is ever named before it is there.
        for name in sorted(files, key=lambda name: not is_ours(name)):
            write_file(folder / name, files[name])
        stale = sorted(earlier - files.keys())
        for name in stale:
            present[name].unlink(missing_ok=True)
    except OSError as error:
        raise FileError(why_unwritable(folder, error)) from error
    _remember(folder, files)
    return stale


def _written_earlier(folder: Path, present: Mapping[str, Path]) -> set[str]:
    try:
        record = msgspec.json.decode(_record_path(folder).read_bytes(), type=dict[str, str])
    except (OSError, ValueError):
        record = {}
    return {
        name
        for name, path in present.items()
        if path.is_file()
        and (is_ours(name) or (name in record and record[name] == _digest(_content(path))))
    }


def _refuse_to_overwrite(files: Mapping[str, bytes], present: Mapping[str, Path]) -> None:
    for name in files.keys() & present.keys():
        if _content(present[name]) != files[name]:
            raise FileError(
                f"{present[name]} was not written by an export, and would be overwritten. "
                "Move it, or export to another folder."
            )


def _remember(folder: Path, files: Mapping[str, bytes]) -> None:
    """Kept outside the folder, which must hold exactly the sign's files."""
    record = {name: _digest(data) for name, data in files.items() if not is_ours(name)}
    try:
        make_folder(_record_path(folder).parent)
        write_file(_record_path(folder), msgspec.json.encode(record))
    except FileError as error:
        logging.getLogger(__name__).warning("The export was not recorded: %s", error)


def _record_path(folder: Path) -> Path:
    return data_folder() / "exports" / f"{_digest(bytes(folder.resolve()))}.json"


def _content(path: Path) -> bytes:
    return read_file(path, limits.MAX_PROJECT_BYTES, "a sign's file")


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:32]
