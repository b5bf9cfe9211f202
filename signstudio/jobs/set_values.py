"""Sets live values from a script, beside whatever else is running the same signs."""

import asyncio
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path

from signstudio.errors import SignStudioError
from signstudio.files.safety.saving import ChangedOnDiskError, load_with_fingerprint, save_safely
from signstudio.jobs.abilities import abilities_of
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.send_values import send_values
from signstudio.link.link import LinkError
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.model.value_edits import texts_of, with_texts
from signstudio.signs.driver import Stored

_SAVE_TRIES = 5
# A runner holds the port only for a moment at a time.
_PORT_PAUSES = (0.2, 0.4, 0.8)


def save_values(
    path: Path, texts: Mapping[str, str], check: Callable[[Project], object] = lambda _: None
) -> tuple[Project, dict[str, str]]:
    """The project as saved, and the texts under the names as it spells them.

    Nothing is saved if `check` raises.
    """

    def attempt() -> tuple[Project, dict[str, str]]:
        before, fingerprint = load_with_fingerprint(path)
        check(before)
        spelled = {_spelled(before, name): text for name, text in texts.items()}
        project = with_texts(before, spelled)
        if project is not before:
            save_safely(project, path, fingerprint)
        return project, spelled

    for _ in range(_SAVE_TRIES):
        with suppress(ChangedOnDiskError):
            return attempt()
    return attempt()


async def send_only(
    dispatcher: Dispatcher, project: Project, sign: Sign, texts: Mapping[str, str]
) -> Stored:
    """Every other value stays as this PC last sent it, which may be newer than the project."""

    async def attempt() -> Stored:
        last = dispatcher.history.last_success(sign)
        old = with_texts(project, texts_of(last.values) if last else {})
        new = with_texts(old, texts)
        is_known = last is not None and texts.keys() <= texts_of(last.values).keys()
        if is_known and not await _needs_sending(dispatcher, old, new, sign):
            return Stored(confirmed=True)
        return await send_values(dispatcher, new, sign)

    for pause in _PORT_PAUSES:
        with suppress(LinkError):
            return await attempt()
        await asyncio.sleep(pause)
    return await attempt()


async def _needs_sending(dispatcher: Dispatcher, old: Project, new: Project, sign: Sign) -> bool:
    """A sign that keeps values is asked. Any other would restart its message for nothing."""
    if abilities_of(sign).live_values:
        return True
    now, shows = dispatcher.clock(), dispatcher.shows
    return (await shows.compile(old, sign, now)).files != (
        await shows.compile(new, sign, now)
    ).files


def _spelled(project: Project, name: str) -> str:
    known = texts_of(project.values)
    alike = [name] if name in known else [k for k in known if k.casefold() == name.casefold()]
    if len(alike) != 1:
        has = ", ".join(f'"{other}"' for other in known) or "none"
        raise SignStudioError(f'The project has no live value called "{name}". It has {has}.')
    return alike[0]
