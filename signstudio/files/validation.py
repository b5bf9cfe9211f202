"""What a project must satisfy beyond its types, before it is opened or saved."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from signstudio.model import limits
from signstudio.model.content import length
from signstudio.model.inline import Content, DoubleLine
from signstudio.model.limits import size_in_words
from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.model.project import Project

_ATTACHMENT_NAME = re.compile(r"[^\x00-\x1f/\\:.][^\x00-\x1f/\\:]{0,127}")
_TEXT_LIMIT = f"the limit of {size_in_words(limits.MAX_TEXT_BYTES)}"


def first_fault(project: Project) -> str | None:
    """What is wrong, worded to go inside a sentence."""
    return next(_faults(project), None)


def count_fault(messages: int, rules: int) -> str | None:
    if messages > limits.MAX_MESSAGES:
        return f"it has {messages:,} messages, and the limit is {limits.MAX_MESSAGES:,}"
    if rules > limits.MAX_RULES:
        return f"it has {rules:,} rules, and the limit is {limits.MAX_RULES:,}"
    return None


def _faults(project: Project) -> Iterator[str]:
    if fault := count_fault(len(project.messages), len(project.rules)):
        yield fault
    yield from _size_faults(project)
    yield from _name_faults(project)
    yield from _reference_faults(project)
    yield from _sign_faults(project)


def message_fault(message: Message) -> str | None:
    contents = [area.content for page in message.pages for area in page.areas]
    size = len(contents) - 1
    for _ in range(limits.MAX_NESTING + 1):
        size += sum(map(length, contents))
        if not (contents := [rows for content in contents for rows in _rows_within(content)]):
            break
    if contents:
        return f"a message nests deeper than the limit of {limits.MAX_NESTING}"
    if max(size, len(message.name)) > limits.MAX_TEXT_BYTES:
        return f'the message "{title_of(message)[:60]}" is longer than {_TEXT_LIMIT}'
    return None


def _size_faults(project: Project) -> Iterator[str]:
    yield from filter(None, map(message_fault, project.messages))
    for playlist in project.playlists:
        if len(playlist.script or "") > limits.MAX_TEXT_BYTES:
            yield f'the script of "{playlist.name[:60]}" is longer than {_TEXT_LIMIT}'


def _rows_within(content: Content) -> list[Content]:
    return [item.top + item.bottom for item in content if isinstance(item, DoubleLine)]


def _name_faults(project: Project) -> Iterator[str]:
    names: dict[str, Iterable[str]] = {
        "signs have the id": (sign.id for sign in project.signs),
        "messages or playlists have the id": (
            *(message.id for message in project.messages),
            *(playlist.id for playlist in project.playlists),
        ),
        "rules have the id": (rule.id for rule in project.rules),
        "live values have the name": (value.name for value in project.values),
        "attachments have the name": (file.name for file in project.attachments),
    }
    for what, used in names.items():
        yield from (f'two {what} "{name[:60]}"' for name, n in Counter(used).items() if n > 1)
    for file in project.attachments:
        if not _ATTACHMENT_NAME.fullmatch(file.name):
            yield f"{file.name[:60]!r} is not a name for an attachment"


def _reference_faults(project: Project) -> Iterator[str]:
    # A message may name a picture or message that is gone: that is a finding, with a fix.
    messages = {message.id for message in project.messages}
    playable = messages | {playlist.id for playlist in project.playlists}
    for rule in project.rules:
        if rule.plays not in playable:
            yield f'a rule plays "{rule.plays[:60]}", which is not in the project'
    for playlist in project.playlists:
        for clip in (clip for track in playlist.tracks for clip in track.clips):
            if clip.message not in messages:
                yield (
                    f'the playlist "{playlist.name[:60]}" plays "{clip.message[:60]}", '
                    "which is not in the project"
                )


def _sign_faults(project: Project) -> Iterator[str]:
    from signstudio.signs.families import FAMILIES

    if not project.signs:
        yield "it has no sign"
    for sign in project.signs:
        if sign.family not in FAMILIES:
            yield (
                f'the sign "{sign.name[:60]}" is of the family "{sign.family[:60]}", '
                "which this version of SignStudio does not know"
            )
