"""The readable file names under which scripts know a project's messages, pictures and playlists."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import count

from signstudio.model.device_names import is_device_name
from signstudio.model.naming import title_of
from signstudio.model.playlist import ScriptFile
from signstudio.model.project import Project
from signstudio.script.commands import FileKind

_LONGEST_STEM = 8
# Files that a sign gives a meaning of its own.
_RESERVED = ("autorun", "cmd")


def file_kinds(project: Project) -> dict[str, FileKind]:
    """All that a script can name, by message id, playlist id or attachment name."""
    pictures = (f.name for f in project.attachments if not f.name.lower().endswith(".bdf"))
    return {
        **{message.id: FileKind.MESSAGE for message in project.messages},
        **{playlist.id: FileKind.SCRIPT for playlist in project.playlists},
        **dict.fromkeys(pictures, FileKind.PICTURE),
    }


def file_names(project: Project, bound: Iterable[ScriptFile] = ()) -> dict[str, str]:
    """A name for each of those, made from its title. What a script has bound keeps its name."""
    kinds = file_kinds(project)
    wishes = {m.id: (_stem(title_of(m)) or "Message", "txt") for m in project.messages}
    wishes |= {p.id: (_stem(p.name) or "Playlist", "sh") for p in project.playlists}
    for target in (target for target, kind in kinds.items() if kind is FileKind.PICTURE):
        stem, _, extension = target.rpartition(".")
        wishes[target] = _stem(f"pic{stem[:5]}"), _stem(extension)[:3] or "png"
    names = {file.target: file.name for file in bound if file.target in kinds}
    taken = {name.casefold() for name in names.values()}
    spellings: dict[tuple[str, str], Iterator[str]] = {}
    for target, wish in wishes.items():
        if target not in names:
            choices = spellings.setdefault(wish, _spellings(*wish))
            names[target] = next(name for name in choices if name.casefold() not in taken)
            taken.add(names[target].casefold())
    return names


def _stem(title: str) -> str:
    """Whole words for as long as they fit."""
    plain = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode()
    first, *others = re.findall(r"[A-Za-z0-9]+", plain.replace("'", "")) or [""]
    stem = first[:_LONGEST_STEM]
    for word in others:
        if len(stem + word) > _LONGEST_STEM and len(stem) > 3:
            break
        stem = (stem + word[0].upper() + word[1:])[:_LONGEST_STEM]
    return f"{stem}_" if stem.lower() in _RESERVED or is_device_name(stem) else stem


def _spellings(stem: str, extension: str) -> Iterator[str]:
    yield f"{stem}.{extension}"
    for number in count(2):
        suffix = f"_{number}"
        yield f"{stem[: _LONGEST_STEM - len(suffix)]}{suffix}.{extension}"
