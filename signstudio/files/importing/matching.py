"""Which messages of a project the notices of a file stand for."""

import re
from collections import Counter, deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from difflib import SequenceMatcher
from pathlib import PurePosixPath

from signstudio.files.importing.draft import Draft, key_of
from signstudio.files.importing.notice import ALWAYS, Notice, applied, text_of
from signstudio.files.importing.suffixes import SHEET_SUFFIXES
from signstudio.model.message import Message
from signstudio.model.origin import Origin
from signstudio.model.project import Project
from signstudio.model.schedule import Rule

Schedules = dict[str, tuple[Rule, ...]]

_SIMILAR = 0.6


def brought_by(draft: Draft, project: Project) -> list[Message]:
    """What this very file, in this very folder, brought before."""
    place = _place(Origin(draft.file, folder=draft.folder))
    return [m for m in project.messages if m.origin and _place(m.origin) == place]


def brought_by_namesake(draft: Draft, project: Project) -> list[Message]:
    """What a file of much this name brought; of several, the one with most in common."""
    name, own = _likeness(draft.file), _place(Origin(draft.file, folder=draft.folder))
    keys = {key_of(notice.text) for notice in draft.notices}
    files: dict[tuple[str, str], list[Message]] = {}
    shared: Counter[tuple[str, str]] = Counter()
    for message in project.messages:
        origin = message.origin
        if origin and origin.key and _likeness(origin.file) == name and _place(origin) != own:
            files.setdefault(_place(origin), []).append(message)
            shared[_place(origin)] += origin.key in keys
    return files[shared.most_common(1)[0][0]] if files else []


def is_edited(message: Message) -> bool:
    """Its text was changed in the app since a file gave it."""
    return message.origin is not None and message.origin.key != key_of(text_of(message))


def matches(
    notices: Sequence[Notice], project: Project, ours: list[Message], schedules: Schedules
) -> dict[int, str]:
    """For each notice that is already in the project, by its index, the id of its message."""
    matched: dict[int, str] = {}
    texts = {message.id: text_of(message) for message in project.messages}

    def pair(
        candidates: Iterable[Message],
        of_message: Callable[[Message], Hashable],
        of_notice: Callable[[Notice], Hashable],
        *,
        only_unchanged: bool = False,
    ) -> None:
        taken = set(matched.values())
        waiting: dict[Hashable, deque[Message]] = {}
        for message in candidates:
            if message.id not in taken:
                waiting.setdefault(of_message(message), deque()).append(message)
        for index, notice in enumerate(notices):
            if index in matched or not (queue := waiting.get(of_notice(notice))):
                continue
            if not only_unchanged or applied(notice, queue[0], queue[0].id) == queue[0]:
                matched[index] = queue.popleft().id

    def text_and_schedule(message: Message) -> Hashable:
        return texts[message.id], schedules.get(message.id, ())

    pair(project.messages, lambda m: (m.id, texts[m.id]), lambda n: (n.id, n.text))
    pair(project.messages, lambda m: m.id, lambda n: n.id)
    pair(ours, text_and_schedule, lambda n: (n.text, n.rules))
    pair(ours, lambda m: m.origin and m.origin.key, lambda n: key_of(n.text))
    # The same notice, typed or from another file, is not added again, but is not ours to change.
    pair(project.messages, text_and_schedule, lambda n: (n.text, n.rules), only_unchanged=True)
    # What is left may be a row whose wording was corrected.
    taken = set(matched.values())
    left = [index for index in range(len(notices)) if index not in matched]
    for index, message in zip(left, (m for m in ours if m.id not in taken), strict=False):
        notice, text = notices[index], texts[message.id]
        same_hours = notice.rules == schedules.get(message.id) != (ALWAYS,)
        if (same_hours and not is_edited(message)) or _are_similar(text, notice.text):
            matched[index] = message.id
    return matched


def _are_similar(one: str, other: str) -> bool:
    return SequenceMatcher(a=one[:80], b=other[:80]).ratio() > _SIMILAR


def _place(origin: Origin) -> tuple[str, str]:
    return origin.folder, origin.file.rpartition("/")[2].casefold()


def _likeness(file: str) -> str:
    """Without what a browser or Explorer adds to a copy. A CSV may be saved as a workbook."""
    path = PurePosixPath(file.casefold())
    kind = "" if path.suffix in SHEET_SUFFIXES else path.suffix
    return re.sub(r"( - copy)?( ?\([0-9]+\))?$", "", str(path.with_suffix(""))) + kind
