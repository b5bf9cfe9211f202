"""The .signproj file: a zip that holds project.json and the pictures and fonts that it names."""

import codecs
import io
import os
import re
import zipfile
from pathlib import Path

import msgspec

from signstudio.atomic import write_atomically
from signstudio.files.disk import FileError, why_unreadable, why_unwritable
from signstudio.files.validation import count_fault, first_fault, message_fault
from signstudio.files.zips import (
    ZIP_SIGNATURE,
    Archive,
    DamagedZipError,
    OversizedZipError,
    open_archive,
)
from signstudio.model import limits
from signstudio.model.limits import size_in_words
from signstudio.model.message import Message
from signstudio.model.project import Attachment, Project

SUFFIX = ".signproj"
FORMAT = 1

_APPLICATION = "SignStudio"
_INDEX = "project.json"
_ATTACHMENTS = "attachments/"
_ALREADY_PACKED = (".png", ".gif", ".jpg", ".jpeg", ".webp")
# JSON of nothing but "{}," grows fortyfold in memory, so its size alone bounds nothing.
_MAX_JSON_VALUES = 5_000_000
_MAX_MESSAGE_JSON = 4 * 1024 * 1024
_MAX_OTHER_JSON = 40 * 1024 * 1024
_TOO_LARGE = f"it holds more than the limit of {size_in_words(limits.MAX_PROJECT_BYTES)}"
_SIGN_SIZE = re.compile(r"^Expected `int` [<>]=.*signs\[[0-9]+\]\.(width|height)`")
_SIGN_LIMIT = (
    f"a sign in it is outside the limit of {limits.MIN_SIGN_SIDE}x{limits.MIN_SIGN_SIDE} "
    f"to {limits.MAX_SIGN_WIDTH}x{limits.MAX_SIGN_HEIGHT} dots"
)


class ProjectFileError(FileError):
    """A project could not be opened or saved. The file on disk is as it was."""


class _Refusal(Exception):
    """Its text is the cause, to go inside a sentence."""


class _Header(msgspec.Struct):
    """What every format, present or future, starts with."""

    application: msgspec.Raw = msgspec.field(default_factory=msgspec.Raw)
    format: int = 0


class _Lists(msgspec.Struct):
    messages: tuple[msgspec.Raw, ...] = ()
    rules: tuple[msgspec.Raw, ...] = ()


class _Outline(msgspec.Struct):
    project: _Lists


class _Index(msgspec.Struct, forbid_unknown_fields=True):
    application: str
    format: int
    project: Project
    attachments: tuple[str, ...] = ()


def load_project(path: str | os.PathLike[str]) -> Project:
    """Reads a .signproj file. Raises SignStudioError if it is damaged, foreign or newer."""
    path = Path(path)
    try:
        with open_archive(path, limits.MAX_PROJECT_BYTES) as archive:
            project = _unpack(archive, path.name)
        _require_sound(project)
    except OSError as error:
        raise ProjectFileError(why_unreadable(path, error)) from error
    except OversizedZipError:
        raise ProjectFileError(f"{path.name} cannot be opened: {_TOO_LARGE}.") from None
    except _Refusal as error:
        raise ProjectFileError(f"{path.name} cannot be opened: {error}.") from error
    except DamagedZipError as error:
        raise ProjectFileError(_why_damaged(path, str(error))) from error
    return project


def save_project(project: Project, path: str | os.PathLike[str]) -> None:
    """Writes a .signproj file, whole or not at all. Raises SignStudioError."""
    path = Path(path)
    try:
        write_atomically(path, _pack(project))
    except OSError as error:
        raise ProjectFileError(why_unwritable(path, error)) from error
    except _Refusal as error:
        raise ProjectFileError(f"{path.name} was not saved: {error}.") from error


def _unpack(archive: Archive, name: str) -> Project:
    foreign = ProjectFileError(f"{name} is not a SignStudio project, but a zip of something else.")
    if "xl/workbook.xml" in archive.sizes:
        raise ProjectFileError(f"{name} is not a SignStudio project, but a workbook. Import it.")
    if _INDEX not in archive.sizes:
        raise foreign
    text = archive.read(_INDEX)
    if text.startswith(codecs.BOM_UTF8):
        del text[:3]
    try:
        header = msgspec.json.decode(text, type=_Header)
        if header.application != msgspec.Raw(f'"{_APPLICATION}"') or header.format < 1:
            raise foreign
        if header.format > FORMAT:
            raise ProjectFileError(
                f"{name} was saved by a newer SignStudio (format {header.format}; this one reads "
                f"format {FORMAT}). Update SignStudio to open it."
            )
        index = _decode(text)
    except (msgspec.DecodeError, UnicodeError) as error:
        if _SIGN_SIZE.search(str(error)):
            raise _Refusal(_SIGN_LIMIT) from error
        raise DamagedZipError(f"{_INDEX} is not valid ({str(error)[:200]})") from error
    except RecursionError:
        raise _Refusal(f"it nests deeper than the limit of {limits.MAX_NESTING}") from None
    if len(set(index.attachments)) < len(index.attachments):
        raise DamagedZipError("it lists an attachment twice")
    return index.project.but(
        attachments=tuple(_attachment(archive, file) for file in index.attachments)
    )


def _decode(text: bytes | bytearray) -> _Index:
    """Counts before it builds anything."""
    if text.count(b",") + text.count(b"{") > _MAX_JSON_VALUES:
        raise _Refusal(f"it holds more than the limit of {_MAX_JSON_VALUES:,} values")
    lists = msgspec.json.decode(text, type=_Outline).project
    if fault := count_fault(len(lists.messages), len(lists.rules)):
        raise _Refusal(fault)
    if len(text) - sum(map(len, lists.messages)) > _MAX_OTHER_JSON:
        limit = size_in_words(_MAX_OTHER_JSON)
        raise _Refusal(f"its playlists, rules and signs come to more than the limit of {limit}")
    for message in lists.messages:
        if len(message) > limits.MAX_TEXT_BYTES:
            _require_short_enough(message)
    return msgspec.json.decode(text, type=_Index)


def _require_short_enough(message: msgspec.Raw) -> None:
    if len(message) > _MAX_MESSAGE_JSON:
        limit = size_in_words(limits.MAX_TEXT_BYTES)
        raise _Refusal(f"a message in it is longer than the limit of {limit}")
    if fault := message_fault(msgspec.json.decode(message, type=Message)):
        raise _Refusal(fault)


def _attachment(archive: Archive, name: str) -> Attachment:
    if _ATTACHMENTS + name not in archive.sizes:
        raise DamagedZipError(f"its attachment {name[:60]!r} is missing")
    return Attachment(name, bytes(archive.read(_ATTACHMENTS + name)))


def _require_sound(project: Project) -> None:
    if fault := first_fault(project):
        raise _Refusal(fault)


def _why_damaged(path: Path, cause: str) -> str:
    try:
        with path.open("rb") as file:
            start = file.read(len(ZIP_SIGNATURE))
    except OSError as error:
        return why_unreadable(path, error)
    if not start:
        return f"{path.name} is empty, so it is not a SignStudio project. Open a backup copy."
    if not start.startswith(b"PK"):
        return (
            f"{path.name} is not a SignStudio project. "
            "If it is a spreadsheet, a calendar, a picture or a sign's file, import it."
        )
    return f"{path.name} is damaged: {cause}. Open a backup copy."


def _pack(project: Project) -> bytes:
    _require_sound(project)
    names = tuple(file.name for file in project.attachments)
    index = _Index(_APPLICATION, FORMAT, project.but(attachments=()), names)
    try:
        text = msgspec.json.format(msgspec.json.encode(index), indent=2) + b"\n"
        # Values are checked only as they are read, and no file may be written that will not open.
        _decode(text)
    except (msgspec.MsgspecError, UnicodeError, TypeError) as error:
        raise _Refusal(f"it holds a value that is not valid ({str(error)[:200]})") from error
    parts = {_INDEX: text} | {_ATTACHMENTS + file.name: file.data for file in project.attachments}
    if sum(map(len, parts.values())) > limits.MAX_PROJECT_BYTES:
        raise _Refusal(f"{_TOO_LARGE}. Remove some pictures")
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in parts.items():
            # With no date in it, the same project is always the same bytes.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            method = zipfile.ZIP_STORED if name.endswith(_ALREADY_PACKED) else zipfile.ZIP_DEFLATED
            archive.writestr(entry, data, method)
    return buffer.getvalue()
