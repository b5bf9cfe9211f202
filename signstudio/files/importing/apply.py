"""Puts a draft into a project. Importing a file again updates what it brought."""

import re
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from pathlib import PurePosixPath

from signstudio.files.disk import FileError
from signstudio.files.importing.draft import Draft, key_of
from signstudio.files.importing.notice import ALWAYS, Notice, applied, text_of
from signstudio.files.validation import count_fault
from signstudio.model.inline import Include
from signstudio.model.message import Message
from signstudio.model.origin import Origin
from signstudio.model.playlist import Playlist
from signstudio.model.project import Project
from signstudio.model.project_edits import attach
from signstudio.model.schedule import Rule

Schedules = dict[str, tuple[Rule, ...]]

_SIMILAR = 0.6


@dataclass(frozen=True)
class Changes:
    """The ids of the messages and playlists that differ."""

    added: tuple[str, ...]
    updated: tuple[str, ...]
    removed: tuple[str, ...]


def apply_draft(project: Project, draft: Draft) -> Project:
    """Adds what the draft understood. Raises FileError if the project would pass a limit."""
    result = _with_content(project, draft.content)
    if draft.notices:
        result = _with_notices(result, draft)
    if fault := count_fault(len(result.messages), len(result.rules)):
        raise FileError(f"{draft.file} does not fit in the project: with it, {fault}.")
    return result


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
    return {item.id: (item, schedules.get(item.id)) for item in items}


def _with_content(project: Project, content: Project) -> Project:
    """What the user has since set (names, schedules, live values) stays."""
    messages = {message.id: message for message in project.messages}
    for message in content.messages:
        old = messages.get(message.id)
        messages[message.id] = old.but(pages=message.pages) if old else message
    playlists = {playlist.id: playlist for playlist in project.playlists}
    for playlist in content.playlists:
        known = playlists.get(playlist.id, playlist)
        playlists[playlist.id] = playlist.but(
            name=known.name, enabled=known.enabled, borrowed=known.borrowed
        )
    scheduled = {rule.plays for rule in project.rules}
    named = {value.name for value in project.values}
    return attach(project, content.attachments).but(
        messages=tuple(messages.values()),
        playlists=tuple(playlists.values()),
        rules=(*project.rules, *(rule for rule in content.rules if rule.plays not in scheduled)),
        values=(*project.values, *(value for value in content.values if value.name not in named)),
    )


def _with_notices(project: Project, draft: Draft) -> Project:
    messages = {message.id: message for message in project.messages}
    playlists = {playlist.id: playlist for playlist in project.playlists}
    old_schedules = schedules_of(project)
    source = _source(draft.file)
    ours = [m for m in project.messages if m.origin and _source(m.origin.file) == source]
    matched = _matches(draft.notices, project, ours, old_schedules)
    our_ids = {message.id for message in ours}
    schedules: Schedules = {}
    for index, notice in enumerate(draft.notices):
        id = matched.get(index) or notice.id or ""
        if id in playlists:
            enabled = playlists[id].enabled if notice.enabled is None else notice.enabled
            playlists[id] = playlists[id].but(enabled=enabled)
            schedules[id] = (*schedules.get(id, ()), *notice.rules)
            continue
        id = matched.get(index) or _unused(key_of(notice.text), messages)
        message = applied(notice, messages.get(id), id)
        if id in our_ids or index not in matched:
            message = message.but(origin=Origin(draft.file, key_of(notice.text)))
        messages[id], schedules[id] = message, notice.rules
    # A row that could not be read is not a row that was deleted.
    gone = set() if draft.bad_rows else our_ids - schedules.keys()
    for id in gone - _ids_in_use(project):
        del messages[id]
    changed = {id: when for id, when in schedules.items() if when != old_schedules.get(id, ())}
    return project.but(
        messages=tuple(messages.values()),
        playlists=tuple(playlists.values()),
        rules=_rules(project.rules, changed | dict.fromkeys(gone, ())),
    )


def _source(file: str) -> str:
    """A copy that a browser or Explorer renamed, or a CSV saved as a workbook, is the same file."""
    path = PurePosixPath(file.casefold())
    if path.suffix not in (".csv", ".tsv", ".xlsx", ".xlsm"):
        return re.sub(r" \([0-9]+\)(?=\.)", "", str(path))
    return re.sub(r"( - copy)?( ?\([0-9]+\))?$", "", str(path.with_suffix("")))


def _matches(
    notices: Sequence[Notice], project: Project, ours: list[Message], schedules: Schedules
) -> dict[int, str]:
    """For each notice that is already in the project, by its index, the id of its message."""
    matched: dict[int, str] = {}
    texts = {message.id: text_of(message) for message in project.messages}

    def pair(
        candidates: Iterable[Message],
        of_message: Callable[[Message], Hashable],
        of_notice: Callable[[Notice], Hashable],
    ) -> None:
        taken = set(matched.values())
        waiting: dict[Hashable, deque[str]] = {}
        for message in candidates:
            if message.id not in taken:
                waiting.setdefault(of_message(message), deque()).append(message.id)
        for index, notice in enumerate(notices):
            if index not in matched and (queue := waiting.get(of_notice(notice))):
                matched[index] = queue.popleft()

    def text_and_schedule(message: Message) -> Hashable:
        return texts[message.id], schedules.get(message.id, ())

    pair(project.messages, lambda m: (m.id, texts[m.id]), lambda n: (n.id, n.text))
    pair(project.messages, lambda m: m.id, lambda n: n.id)
    pair(ours, text_and_schedule, lambda n: (n.text, n.rules))
    pair(ours, lambda m: m.origin and m.origin.key, lambda n: key_of(n.text))
    # The same notice from a file of another name.
    pair(project.messages, text_and_schedule, lambda n: (n.text, n.rules))
    # What is left may be a row whose wording was corrected.
    taken = set(matched.values())
    left = [index for index in range(len(notices)) if index not in matched]
    for index, id in zip(left, (m.id for m in ours if m.id not in taken), strict=False):
        notice = notices[index]
        same_hours = notice.rules == schedules.get(id) != (ALWAYS,)
        if same_hours or SequenceMatcher(a=texts[id][:80], b=notice.text[:80]).ratio() > _SIMILAR:
            matched[index] = id
    return matched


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
