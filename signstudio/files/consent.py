"""Which files this user lets live values follow. A project cannot grant that to itself."""

import hashlib
from contextlib import suppress
from pathlib import Path

from signstudio.files.disk import FileError, make_folder, why_unwritable, write_file
from signstudio.files.folders import data_folder
from signstudio.model.project import ValueSource


def may_follow(source: ValueSource) -> bool:
    with suppress(OSError):
        return _note(source).exists()
    return False


def allow_following(source: ValueSource, allowed: bool) -> None:
    note = _note(source)
    if allowed:
        make_folder(note.parent)
        write_file(note, _named(source))
        return
    try:
        note.unlink(missing_ok=True)
    except OSError as error:
        raise FileError(why_unwritable(note, error)) from error


def _named(source: ValueSource) -> bytes:
    return f"{source.file}\n{source.sheet}\n{source.cell}\n".encode(errors="replace")


def _note(source: ValueSource) -> Path:
    return data_folder() / "followed" / f"{hashlib.sha256(_named(source)).hexdigest()[:32]}.txt"
