"""A sign's text file or script, gathered with all the files that it names."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from signstudio.files.disk import FileError, read_file, why_unreadable
from signstudio.files.importing.draft import Remark
from signstudio.files.importing.sign_text import files_in_packets, is_packet, with_sign_codes
from signstudio.files.importing.text_file import decode_text, require_text, unified_line_ends
from signstudio.model import limits
from signstudio.model.limits import size_in_words
from signstudio.model.sign import Charset
from signstudio.script.commands import FileKind, files_named
from signstudio.script.parser import parse
from signstudio.signs.mcs.message import Reference, decode, encode_text
from signstudio.signs.mcs.message.codes import PICTURE_TYPES

_SCRIPT_FILES = {
    FileKind.MESSAGE: ("txt",),
    FileKind.SCRIPT: ("sh",),
    FileKind.PICTURE: PICTURE_TYPES,
}


@dataclass
class Bundle:
    """Each file is under the name by which it was asked for."""

    # What plays: the file itself, or what its packets store.
    roots: list[str] = field(default_factory=list)
    from_packets: set[str] = field(default_factory=set)
    named_by_scripts: set[str] = field(default_factory=set)
    # Texts (.txt), variables (.var) and scripts (.sh).
    texts: dict[str, str] = field(default_factory=dict)
    pictures: dict[str, bytes] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)

    def as_stored(self, charset: Charset) -> dict[str, bytes]:
        """The files as a sign with this character set would hold them."""

        def stored(text: str) -> bytes:
            parts = re.split(r"([^\x00-\x7f]+)", text)
            return b"".join(p.encode() if p.isascii() else encode_text(p, charset) for p in parts)

        return self.pictures | {name: stored(text) for name, text in self.texts.items()}


def gather(path: Path, encoding: str | None = None) -> Bundle:
    """Reads only files that lie right beside it, whatever a name may say."""
    return _Gatherer(path, encoding).gather()


class _Gatherer:
    def __init__(self, path: Path, encoding: str | None) -> None:
        self._path, self._encoding = path, encoding
        self._bundle = Bundle()
        self._size = 0

    def gather(self) -> Bundle:
        bundle, path = self._bundle, self._path
        text = self._text(path)
        if is_packet(text):
            stored, remarks = files_in_packets(text, path.name)
            bundle.from_packets.update(stored)
            bundle.remarks += remarks
        else:
            stored = {path.stem + (".sh" if path.suffix.lower() == ".sh" else ".txt"): text}
        for name, content in stored.items():
            self._keep(name, content)
        named = {name for file in stored for name in self._names_in(file)}
        playable = [name for name in stored if not name.endswith(".var")]
        bundle.roots = [name for name in playable if name not in named] or playable[:1]
        level = list(stored)
        for _ in range(limits.MAX_NESTING + 2):
            wanted = dict.fromkeys(name for file in level for name in self._names_in(file))
            level = [name for name in wanted if self._fetch(name)]
        if level:
            raise FileError(
                f"The files that {path.name} names nest deeper than the limit of "
                f"{limits.MAX_NESTING}."
            )
        return bundle

    @cached_property
    def _beside(self) -> dict[str, Path]:
        """Windows finds a file in any letter case, so files from there may rely on it."""
        try:
            paths = sorted(self._path.parent.iterdir())
        except OSError as error:
            raise FileError(why_unreadable(self._path.parent, error)) from error
        return {path.name.casefold(): path for path in paths} | {path.name: path for path in paths}

    def _names_in(self, name: str) -> list[str]:
        text = self._bundle.texts.get(name, "")
        names: list[str] = []
        if _extension(name) == "sh":
            named = files_named(parse(text).commands)
            names += (file for file, kind in named if _extension(file) in _SCRIPT_FILES[kind])
            self._bundle.named_by_scripts.update(names)
            return names

        def note(file: str) -> Reference | None:
            names.append(file)
            return None

        decode(text, reference_to=note)
        return names

    def _fetch(self, name: str) -> bool:
        """Whether the file is new and was found."""
        if name in self._bundle.texts or name in self._bundle.pictures:
            return False
        path = self._beside.get(name) or self._beside.get(name.casefold())
        if path is None:
            return False
        if _extension(name) in PICTURE_TYPES:
            self._bundle.pictures[name] = self._data(path)
        else:
            self._keep(name, self._text(path))
        return True

    def _keep(self, name: str, text: str) -> None:
        is_script = _extension(name) == "sh"
        self._bundle.texts[name] = unified_line_ends(text) if is_script else with_sign_codes(text)

    def _text(self, path: Path) -> str:
        too_long = FileError(
            f"{path.name} is longer than {size_in_words(limits.MAX_TEXT_BYTES)}, "
            "the limit for a message or script."
        )
        # The limit is on what the sign stores, and UTF-32 spends four bytes on each.
        if path.is_file() and path.stat().st_size > 4 * (limits.MAX_TEXT_BYTES + 1):
            raise too_long
        data = self._data(path)
        text, remarks = decode_text(data, path.name, self._encoding)
        require_text(text, path.name)
        if len(text.rstrip("\r\n")) > limits.MAX_TEXT_BYTES:
            raise too_long
        self._bundle.remarks += remarks
        return text

    def _data(self, path: Path) -> bytes:
        data = read_file(path, limits.MAX_PROJECT_BYTES, "a project")
        self._size += len(data)
        if self._size > limits.MAX_PROJECT_BYTES:
            raise FileError(
                f"The files that {self._path.name} names come to more than "
                f"{size_in_words(limits.MAX_PROJECT_BYTES)}, the limit for a project."
            )
        return data


def _extension(name: str) -> str:
    return name.rpartition(".")[2].lower()
