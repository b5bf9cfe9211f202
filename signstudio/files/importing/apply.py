"""Puts a draft into a project. Importing a file again updates what it brought."""

from collections.abc import Mapping
from dataclasses import dataclass

from signstudio.files.disk import FileError
from signstudio.files.importing.draft import Draft, key_of
from signstudio.files.importing.matching import (
    Schedules,
    brought_by,
    brought_by_namesake,
    is_edited,
    matches,
)
from signstudio.files.importing.notice import ALWAYS, Notice, applied, text_of
from signstudio.files.importing.placing import placed_content, shown_by
from signstudio.files.validation import count_fault
from signstudio.model.inline import Include
from signstudio.model.message import Message
from signstudio.model.origin import Origin
from signstudio.model.playlist import Playlist
from signstudio.model.playlist_rules import with_own_rules
from signstudio.model.project import Project
from signstudio.model.project_edits import attach
from signstudio.model.schedule import Rule


@dataclass(frozen=True)
class Changes:
    """The ids of the messages and playlists that differ."""

    added: tuple[str, ...]
    updated: tuple[str, ...]
    removed: tuple[str, ...]


def apply_draft(project: Project, draft: Draft, *, replaces: bool = False) -> Project:
    """Adds what the draft understood. Raises FileError if the project would pass a limit.

    What a file of this name in another folder brought stays, unless this one `replaces` it.
    """
    result = _applied(project, draft, replaces)
    if fault := count_fault(len(result.messages), len(result.rules)):
        raise FileError(f"{draft.file} does not fit in the project: with it, {fault}.")
    return result


def at_stake(project: Project, draft: Draft) -> tuple[str, ...]:
    """The ids of what would be changed or removed if this is a corrected copy of another file.

    If there are any, only the user can say whether it is.
    """
    # A name has a folder in it when it is imported together with its namesake.
    if "/" in draft.file or (draft.notices and not _resembles_namesake(project, draft)):
        return ()
    kept, replaced = (_applied(project, draft, replaces) for replaces in (False, True))
    changes, anyway = changes_between(project, replaced), changes_between(project, kept)
    certain = {*anyway.updated, *anyway.removed}
    return tuple(id for id in (*changes.updated, *changes.removed) if id not in certain)


def _resembles_namesake(project: Project, draft: Draft) -> bool:
    if brought_by(draft, project) or not (theirs := brought_by_namesake(draft, project)):
        return False
    only_theirs = Project(messages=tuple(theirs))
    return bool(matches(draft.notices, only_theirs, theirs, schedules_of(project)))


def _applied(project: Project, draft: Draft, replaces: bool) -> Project:
    if not draft.notices:
        return _with_content(project, placed_content(project, draft, replaces=replaces))
    ours = brought_by(draft, project)
    if replaces and not ours:
        ours = brought_by_namesake(draft, project)
    return _with_notices(project, draft, ours)


def changes_between(before: Project, after: Project) -> Changes:
    old, new = _with_schedules(before), _with_schedules(after)
    return Changes(
        added=tuple(id for id in new if id not in old),
        updated=tuple(id for id in new if id in old and new[id] != old[id]),
        removed=tuple(id for id in old if id not in new),
    )


def schedules_of(project: Project) -> Schedules:
    """The rules of each message and playlist, not tied to it, so that they can be compared."""
    rules: dict[str, list[Rule]] = {}
    for rule in project.rules:
        rules.setdefault(rule.plays, []).append(rule.but(id="", plays=""))
    return {id: tuple(when) for id, when in rules.items()}


def _with_schedules(project: Project) -> dict[str, object]:
    schedules = schedules_of(project)
    items: tuple[Message | Playlist, ...] = (*project.messages, *project.playlists)
    return {item.id: (item.but(origin=None), schedules.get(item.id)) for item in items}


def _with_content(project: Project, content: Project) -> Project:
    """What the user has since set (names, schedules, live values) stays."""
    messages = {message.id: message for message in project.messages}
    for message in content.messages:
        old = messages.setdefault(message.id, message)
        if shown_by(old) != shown_by(message):
            messages[message.id] = old.but(pages=message.pages, origin=message.origin)
    playlists = {playlist.id: playlist for playlist in project.playlists}
    for playlist in content.playlists:
        known = playlists.get(playlist.id, playlist)
        origin = known.origin if shown_by(known) == shown_by(playlist) else playlist.origin
        playlists[playlist.id] = playlist.but(
            name=known.name, enabled=known.enabled, borrowed=known.borrowed, origin=origin
        )
    scheduled = {rule.plays for rule in project.rules} | _borrowed(project)
    named = {value.name for value in project.values}
    result = attach(project, content.attachments).but(
        messages=tuple(messages.values()),
        playlists=tuple(playlists.values()),
        rules=(*project.rules, *(rule for rule in content.rules if rule.plays not in scheduled)),
        values=(*project.values, *(value for value in content.values if value.name not in named)),
    )
    # A message that the corrected script no longer plays gets its own rule back.
    return with_own_rules(result, result)


def _with_notices(project: Project, draft: Draft, ours: list[Message]) -> Project:
    messages = {message.id: message for message in project.messages}
    playlists = {playlist.id: playlist for playlist in project.playlists}
    old_schedules = schedules_of(project)
    matched = matches(draft.notices, project, ours, old_schedules)
    our_ids = {message.id for message in ours}
    borrowed = _borrowed(project) - old_schedules.keys()
    schedules: Schedules = {}
    for index, notice in enumerate(draft.notices):
        id = matched.get(index) or notice.id or ""
        if id in playlists:
            enabled = playlists[id].enabled if notice.enabled is None else notice.enabled
            playlists[id] = playlists[id].but(enabled=enabled)
            schedules[id] = (*schedules.get(id, ()), *notice.rules)
            continue
        id = matched.get(index) or _unused(key_of(notice.text), messages)
        message = applied(_news_in(notice, messages.get(id)), messages.get(id), id)
        if id in our_ids or index not in matched:
            message = message.but(origin=Origin(draft.file, key_of(notice.text), draft.folder))
        messages[id] = message
        schedules[id] = () if id in borrowed and notice.rules == (ALWAYS,) else notice.rules
    # A row that could not be read is not a row that was deleted.
    gone = set() if draft.bad_rows else our_ids - schedules.keys()
    for id in gone - _ids_in_use(project):
        if not is_edited(messages[id]):
            del messages[id]
    changed = {id: when for id, when in schedules.items() if when != old_schedules.get(id, ())}
    return project.but(
        messages=tuple(messages.values()),
        playlists=tuple(playlists.values()),
        rules=_rules(project.rules, changed | dict.fromkeys(gone, ())),
    )


def _news_in(notice: Notice, message: Message | None) -> Notice:
    """A row whose text is as it was does not undo what was since typed in the app."""
    if message and message.origin and not notice.id and message.origin.key == key_of(notice.text):
        return notice.but(text=text_of(message))
    return notice


def _borrowed(project: Project) -> set[str]:
    """Those that gave up playing always when they joined a playlist."""
    return {id for playlist in project.playlists for id in playlist.borrowed}


def _unused(id: str, taken: Mapping[str, object]) -> str:
    return id if id not in taken else _unused(key_of(f"{id} {len(taken)}"), taken)


def _ids_in_use(project: Project) -> set[str]:
    items = (item for message in project.messages for item in message.inlines())
    included = {item.message for item in items if isinstance(item, Include)}
    return included.union(*(playlist.uses() for playlist in project.playlists))


def _rules(old: tuple[Rule, ...], schedules: Schedules) -> tuple[Rule, ...]:
    rules = {rule.id: rule for rule in old if rule.plays not in schedules}
    for plays, when in schedules.items():
        for number, rule in enumerate(when, 1):
            id = _unused(f"{plays}-{number}", rules)
            rules[id] = rule.but(id=id, plays=plays)
    return tuple(rules.values())
