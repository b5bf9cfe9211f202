"""Compiles shows off the event loop's thread, once for all signs that are alike."""

import asyncio
import hashlib
from datetime import datetime
from typing import NamedTuple

from signstudio.errors import SignStudioError
from signstudio.jobs.turns import single_file
from signstudio.model.finding import Finding, Severity
from signstudio.model.naming import title_of
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.families import family_of
from signstudio.signs.family import Show

_KEPT_SHOWS = 16


class UnfitShowError(SignStudioError):
    """The show is empty or has errors, which are in `findings`. The sign was not touched."""

    def __init__(self, text: str, findings: tuple[Finding, ...] = ()) -> None:
        super().__init__(text)
        self.findings = findings


class _Order(NamedTuple):
    project: Project
    sign: Sign
    now: datetime
    only: str | None

    def compile(self) -> Show:
        family = family_of(self.sign)
        if self.only is None:
            return family.compile(self.project, self.sign, self.now)
        return family.compile_one(self.project, self.sign, self.only, self.now)


class Shows:
    def __init__(self) -> None:
        self._recent: list[tuple[_Order, asyncio.Future[Show]]] = []

    async def compile(
        self, project: Project, sign: Sign, now: datetime, only: str | None = None
    ) -> Show:
        """The whole schedule or, given its id, one message or playlist."""
        family_of(sign)
        order = _Order(project, _shape(sign), now, only)
        loop = asyncio.get_running_loop()
        for known, show in self._recent:
            if known == order and show.get_loop() is loop:
                break
        else:
            show = asyncio.ensure_future(loop.run_in_executor(None, order.compile))
            self._recent = [(order, show), *self._recent[: _KEPT_SHOWS - 1]]
        await asyncio.shield(show)
        await single_file()
        return show.result()

    async def current(
        self, project: Project, sign: Sign, now: datetime, only: str | None = None
    ) -> tuple[Show, datetime]:
        """The show for this very moment, and the moment that it was compiled for."""
        # Rules go by the minute, and signs that are sent to together can then share one show.
        minute = now.replace(second=0, microsecond=0)
        show = await self.compile(project, sign, minute, only)
        if show.changes_at is None or now < show.changes_at:
            return show, minute
        return await self.compile(project, sign, now, only), now


def _shape(sign: Sign) -> Sign:
    """The sign without what says which one it is and how to reach it."""
    plain = Sign("", "")
    fields = ("id", "name", "port", "adapter", "baud", "address", "checksum", "groups", "routine")
    return sign.but(**{field: getattr(plain, field) for field in fields})


def require_fit(show: Show, project: Project, sign: Sign, may_be_blank: bool = False) -> None:
    errors = tuple(finding for finding in show.findings if finding.severity is Severity.ERROR)
    if errors:
        item = project.message(errors[0].subject) or project.playlist(errors[0].subject)
        where = f'In "{title_of(item)}": ' if item else ""
        more = f" That is the first of {len(errors)} problems." if len(errors) > 1 else ""
        text = f"Nothing was sent to {sign.name}. {where}{errors[0].text}{more}"
        raise UnfitShowError(text, errors)
    if not (show.sources or may_be_blank):
        raise UnfitShowError(
            f"Nothing was sent to {sign.name}, as it would be left blank. Write a message, or "
            "check that one is switched on and has not ended."
        )


def fingerprint(show: Show) -> str:
    digest = hashlib.sha256()
    for name, data in sorted(show.files.items()):
        digest.update(f"{name} {len(data)} ".encode() + data)
    return digest.hexdigest()[:24]
