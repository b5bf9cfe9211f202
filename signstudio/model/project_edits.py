"""Pure edits on a project."""

import hashlib
from collections.abc import Iterable
from typing import Protocol, TypeVar

from signstudio.model.inline import Include, Picture
from signstudio.model.message import Message
from signstudio.model.playlist import Playlist
from signstudio.model.project import Attachment, LiveValue, Project
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.model.tuples import spliced


class _HasId(Protocol):
    @property
    def id(self) -> str: ...


Item = TypeVar("Item", bound=_HasId)


def put(items: tuple[Item, ...], item: Item) -> tuple[Item, ...]:
    """Replaces the item that has this id, or adds it at the end."""
    for index, other in enumerate(items):
        if other.id == item.id:
            return spliced(items, index, index + 1, item)
    return (*items, item)


def without(items: tuple[Item, ...], id: str) -> tuple[Item, ...]:
    return tuple(item for item in items if item.id != id)


def always(plays: str) -> Rule:
    return Rule(id=f"{plays}-always", plays=plays)


def add_message(project: Project, message: Message, index: int | None = None) -> Project:
    """Adds a message that plays always, at normal priority."""
    at = len(project.messages) if index is None else index
    messages = spliced(project.messages, at, at, message)
    return project.but(messages=messages, rules=put(project.rules, always(message.id)))


def put_message(project: Project, message: Message) -> Project:
    return project.but(messages=put(project.messages, message))


def put_sign(project: Project, sign: Sign) -> Project:
    return project.but(signs=put(project.signs, sign))


def set_value(project: Project, name: str, text: str) -> Project:
    values = {value.name: value for value in project.values}
    values[name] = values.get(name, LiveValue(name)).but(text=text)
    return project.but(values=tuple(values.values()))


def attachment_for(data: bytes, extension: str) -> Attachment:
    return Attachment(f"{hashlib.sha256(data).hexdigest()[:16]}.{extension}", data)


def attach(project: Project, files: Iterable[Attachment]) -> Project:
    known = {file.name: file for file in (*project.attachments, *files)}
    return project.but(attachments=tuple(known.values()))


def users_of(project: Project, id: str) -> list[Message | Playlist]:
    """The messages that include, and the playlists that play, what has this id."""
    messages = [
        message
        for message in project.messages
        if any(isinstance(item, Include) and item.message == id for item in message.inlines())
    ]
    playlists = [playlist for playlist in project.playlists if id in playlist.uses()]
    return [*messages, *playlists]


def remove_content(project: Project, id: str) -> Project:
    """Removes a message or playlist with its rules and clips.

    A hand-written script keeps its text, and its check then names the file that is missing.
    """
    playlists = tuple(_without_clips(playlist, id) for playlist in without(project.playlists, id))
    return project.but(
        messages=without(project.messages, id),
        playlists=playlists,
        rules=tuple(rule for rule in project.rules if rule.plays != id),
        signs=tuple(s.but(skips=tuple(i for i in s.skips if i != id)) for s in project.signs),
    )


def _without_clips(playlist: Playlist, id: str) -> Playlist:
    tracks = (
        track.but(clips=tuple(clip for clip in track.clips if clip.message != id))
        for track in playlist.tracks
    )
    files = tuple(file for file in playlist.files if file.target != id)
    return playlist.but(tracks=tuple(tracks), files=files)


def without_unused_attachments(project: Project) -> Project:
    used: set[str | None] = {font.file for sign in project.signs for font in sign.fonts}
    for message in project.messages:
        for item in message.inlines():
            if isinstance(item, Picture):
                used.update((item.name, item.source))
    for playlist in project.playlists:
        used.update(playlist.uses())
    return project.but(attachments=tuple(f for f in project.attachments if f.name in used))
