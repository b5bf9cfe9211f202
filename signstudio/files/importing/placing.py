"""Keeps a sign's file or a picture from taking the place of a namesake from another folder."""

from collections.abc import Mapping

from signstudio.files.importing.draft import Draft, key_of
from signstudio.model.message import Message
from signstudio.model.origin import Origin
from signstudio.model.playlist import Playlist, Track
from signstudio.model.project import Project
from signstudio.model.project_edits import always

_Items = dict[str, Message | Playlist]


def placed_content(project: Project, draft: Draft, *, replaces: bool = False) -> Project:
    """The draft's content, under the ids that it will have in the project."""
    content, known = _with_origins(draft), _items(project)
    apart = {id: key_of(f"{id} {draft.folder}") for id in _items(content)}
    moved = {id: other for id, other in apart.items() if other in known}
    # A script that names a file which was moved is no longer the same script.
    while not replaces and (clashes := _clashes(_renamed(content, moved), known, moved)):
        moved |= {id: apart[id] for id in clashes}
    return _renamed(content, moved)


def _clashes(content: Project, known: _Items, moved: Mapping[str, str]) -> list[str]:
    settled = set(moved.values())
    return [
        id
        for id, item in _items(content).items()
        if id in known
        and id not in settled
        and _folder(known[id]) != _folder(item)
        and shown_by(known[id]) != shown_by(item)
    ]


def shown_by(item: Message | Playlist) -> object:
    return item.pages if isinstance(item, Message) else (item.tracks, item.script, item.files)


def _folder(item: Message | Playlist) -> str | None:
    return item.origin.folder if item.origin else None


def _items(project: Project) -> _Items:
    items: tuple[Message | Playlist, ...] = (*project.messages, *project.playlists)
    return {item.id: item for item in items}


def _with_origins(draft: Draft) -> Project:
    def origin(item: Message | Playlist) -> Origin:
        return (item.origin or Origin(draft.file)).but(folder=draft.folder)

    return draft.content.but(
        messages=tuple(m.but(origin=origin(m)) for m in draft.content.messages),
        playlists=tuple(p.but(origin=origin(p)) for p in draft.content.playlists),
    )


def _renamed(content: Project, moved: Mapping[str, str]) -> Project:
    def new(id: str) -> str:
        return moved.get(id, id)

    def track(old: Track) -> Track:
        return old.but(clips=tuple(clip.but(message=new(clip.message)) for clip in old.clips))

    def playlist(old: Playlist) -> Playlist:
        files = tuple(file.but(target=new(file.target)) for file in old.files)
        return old.but(id=new(old.id), tracks=tuple(map(track, old.tracks)), files=files)

    return content.but(
        messages=tuple(message.but(id=new(message.id)) for message in content.messages),
        playlists=tuple(map(playlist, content.playlists)),
        rules=tuple(always(new(rule.plays)) for rule in content.rules),
    )
