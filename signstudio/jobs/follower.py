"""Watches the files that live values follow."""

import asyncio
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from signstudio.files.consent import may_follow
from signstudio.files.disk import FileError
from signstudio.model.project import Project, ValueSource

POLL_SECONDS = 0.5
# A file counts as whole once it has stayed the same for this long.
_SETTLE_SECONDS = 0.3
# A share that has gone away can hold a read up for minutes.
_PATIENCE_SECONDS = 10


@dataclass
class Followed:
    # The last good value; None before the first.
    text: str | None = None
    # Why it is stale, as a sentence; empty while it is fresh.
    problem: str = ""
    # It has been stale for so long that the fallback text shows.
    gave_way: bool = False
    # A sentence, if the text rests on a guess at the file's code page.
    doubt: str = ""


class Follower:
    def __init__(self, allowed: Callable[[ValueSource], bool] = may_follow) -> None:
        self._allowed = allowed
        self._watches: dict[ValueSource, _Watch] = {}

    async def poll(self, projects: Iterable[Project]) -> None:
        """Looks once at each file that these projects' values may follow, and at no other."""
        named = {value.source for project in projects for value in project.values if value.source}
        self._watches = {s: self._watches.get(s) or _Watch(s) for s in named if self._allowed(s)}
        if looks := [watch.look() for watch in self._watches.values()]:
            await asyncio.wait(looks, timeout=POLL_SECONDS)

    def followed(self, source: ValueSource | None) -> Followed | None:
        """None if that is not being followed."""
        watch = self._watches.get(source) if source else None
        return watch.followed if watch else None

    def texts(self, project: Project) -> dict[str, str]:
        """What the project's followed values should say now."""
        texts = {}
        for value in project.values:
            if value.source and (followed := self.followed(value.source)):
                text = value.source.fallback if followed.gave_way else followed.text
                if text is not None:
                    texts[value.name] = text
        return texts


class _Watch:
    def __init__(self, source: ValueSource) -> None:
        self.followed = Followed()
        self._source = source
        self._time = asyncio.get_running_loop().time
        self._looking: asyncio.Future[None] | None = None
        self._looked_at = self._time()
        self._stale_since = 0.0
        self._state_read: object = None

    def look(self) -> "asyncio.Future[None]":
        if self._looking is None or self._looking.done():
            self._looking, self._looked_at = asyncio.ensure_future(self._look()), self._time()
        elif self._time() - self._looked_at > _PATIENCE_SECONDS:
            name = Path(self._source.file).name
            self._stale(f"{name} cannot be reached. Check the network or the drive.")
        return self._looking

    async def _look(self) -> None:
        try:
            self.followed = await self._read()
        except FileError as error:
            self._stale(str(error))

    async def _read(self) -> Followed:
        from signstudio.files.value_source import read_source, state_of

        state = await asyncio.to_thread(state_of, self._source)
        if state == self._state_read and self.followed.text is not None:
            return replace(self.followed, problem="", gave_way=False)
        await asyncio.sleep(_SETTLE_SECONDS)
        text, doubt = await asyncio.to_thread(read_source, self._source)
        if state != await asyncio.to_thread(state_of, self._source):
            raise FileError(f"{Path(self._source.file).name} is being written.")
        self._state_read = state
        return Followed(text, doubt=doubt)

    def _stale(self, problem: str) -> None:
        if not self.followed.problem:
            self._stale_since = self._time()
        gave_way = self._time() - self._stale_since >= 60 * self._source.stale_minutes
        self.followed = replace(self.followed, problem=problem, gave_way=gave_way)
