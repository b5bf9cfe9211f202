"""Writes the files that a send would store into a folder, in place of an earlier export."""

import hashlib
import logging
from collections.abc import Iterable, Mapping
from pathlib import Path

import msgspec

from signstudio.files.disk import FileError, make_folder, read_file, why_unwritable, write_file
from signstudio.files.folders import data_folder
from signstudio.model import limits
from signstudio.signs.mcs.message import decode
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
        stale = sorted(earlier - files.keys())
        # Where the disk ignores case, removing one of these afterwards would remove the new file.
        respelled = _named_like(files, stale)
        for name in respelled:
            present[name].unlink(missing_ok=True)
        # The files that name others come last, so that nothing is ever named before it is there.
        for name in sorted(files, key=lambda name: not is_ours(name)):
            write_file(folder / name, files[name])
        _require_all_kept(files, folder)
        for name in set(stale) - respelled.keys():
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
    written = {
        name
        for name, path in present.items()
        if path.is_file()
        and (is_ours(name) or (name in record and record[name] == _digest(_content(path))))
    }
    # With no record, a live value's file is known by the exported text that shows it.
    texts = () if record else (name for name in written if name.endswith(".txt"))
    values = {value for name in texts for value in _values_shown_by(_content(present[name]))}
    return written | {name for name in values & present.keys() if present[name].is_file()}


def _values_shown_by(text: bytes) -> list[str]:
    names: list[str] = []
    decode(text, reference_to=names.append)
    return [name for name in names if name.endswith(".var")]


def _refuse_to_overwrite(files: Mapping[str, bytes], present: Mapping[str, Path]) -> None:
    for name, new in _named_like(files, present).items():
        if _content(present[name]) != files[new]:
            raise FileError(
                f"{present[name]} was not written by an export, and would be overwritten. "
                "Move it, or export to another folder."
            )


def _named_like(files: Iterable[str], others: Iterable[str]) -> dict[str, str]:
    """Each of the others that Windows would take for one of the files, and that file."""
    by_letters = {name.casefold(): name for name in files}
    return {name: by_letters[name.casefold()] for name in others if name.casefold() in by_letters}


def _require_all_kept(files: Mapping[str, bytes], folder: Path) -> None:
    for name, twin in _named_like(files, files).items():
        if name != twin and (folder / name).samefile(folder / twin):
            raise FileError(
                f"{name} and {twin} are two files to the sign, but one to this disk, so the export "
                "is not complete. Rename one of the two live values, and export again."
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
