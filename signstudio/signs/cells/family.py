"""What the families of character-cell signs do alike."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime, timedelta

from signstudio.model.agenda import blank_findings
from signstudio.model.finding import Finding, Problem, Severity
from signstudio.model.limits import MAX_TEXT_BYTES
from signstudio.model.message import Page
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.render.player import Player
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.cells.adapt import Adapter, Habits
from signstudio.signs.cells.following import Following
from signstudio.signs.cells.stock import ANY_TIME, Stock
from signstudio.signs.cells.ticks import earliest
from signstudio.signs.family import Show

_SECONDS_TO_SEND = 2


class CellFamily(ABC):
    key: str
    habits: Habits

    @abstractmethod
    def capabilities(self, sign: Sign) -> Capabilities: ...

    @abstractmethod
    def screen(self, sign: Sign, project: Project | None = None) -> Screen: ...

    @abstractmethod
    def play(self, files: Mapping[str, bytes], screen: Screen, start: Readings) -> Player: ...

    @abstractmethod
    def loop(self, stock: Stock, plays: tuple[str, ...], since: datetime) -> Show:
        """These in turn, or a blank sign. Pages that the PC turns began at `since`."""

    @abstractmethod
    def seconds_to_read(self, show: Show, screen: Screen) -> float:
        """How long it must play undisturbed to be seen whole; 0 if all of it stands still."""

    def shape_of(self, sign: Sign) -> Sign:
        """Only what decides how a message looks on it."""
        return Sign("", "", self.key, sign.width, sign.height, charset=sign.charset)

    def adapter(self, sign: Sign) -> Adapter:
        return Adapter(self.capabilities(sign), self.screen(sign), self.habits)

    def adapt(
        self, pages: tuple[Page, ...], sign: Sign, readings: Readings | None = None
    ) -> tuple[Page, ...]:
        return self.adapter(sign).adapt(pages, readings or Readings(ANY_TIME))[0]

    def compile(self, project: Project, sign: Sign, now: datetime) -> Show:
        stock = Stock(self, project, sign, now)
        show = self.schedule(stock)
        findings = (*stock.findings(stock.scheduled()), *blank_findings(project, now, sign))
        return _checked(show, sign, findings)

    def compile_one(self, project: Project, sign: Sign, id: str, now: datetime) -> Show:
        stock = Stock(self, project, sign, now)
        return _checked(
            self._loop(stock, (id,), _midnight(now)), sign, tuple(stock.findings((id,)))
        )

    def preview(
        self, show: Show, project: Project, sign: Sign, start: Readings, id: str | None = None
    ) -> Player:
        screen = self.screen(sign)

        def show_at(now: datetime) -> Show:
            stock = Stock(self, project, sign, now)
            # One message is previewed from its first page, whichever the PC would be at.
            return self._loop(stock, (id,), start.now) if id else self.schedule(stock)

        if show.changes_at is None:
            return self.play(show.files, screen, start)
        first = show_at(start.now) if id else show
        return Following(first, start, show_at, lambda files, at: self.play(files, screen, at))

    def schedule(self, stock: Stock) -> Show:
        """What is due now, for the PC to follow up."""
        return stock.due(lambda plays: self._loop(stock, plays, _midnight(stock.now)))

    def _loop(self, stock: Stock, plays: tuple[str, ...], since: datetime) -> Show:
        show = self.loop(stock, plays, since)
        changes_at = earliest(show.changes_at, self._next_update(show, stock, plays, since))
        return replace(show, needs_pc=changes_at is not None, changes_at=changes_at)

    def _next_update(
        self, show: Show, stock: Stock, plays: tuple[str, ...], since: datetime
    ) -> datetime | None:
        """A send starts the sign over, so what ticks faster than it plays waits for a pass."""
        tick = stock.next_tick(plays)
        if tick is None or not (seconds := self.seconds_to_read(show, stock.screen)):
            return tick
        whole = timedelta(seconds=math.ceil(seconds) + _SECONDS_TO_SEND)
        following = stock.next_tick(plays, after=tick)
        if following is None or following - tick >= whole:
            return tick
        return show.changes_at or tick + (since - tick) % whole


def _midnight(now: datetime) -> datetime:
    return now.replace(hour=0, minute=0, second=0, microsecond=0)


def _checked(show: Show, sign: Sign, findings: tuple[Finding, ...]) -> Show:
    longest = max(map(len, show.files.values()))
    if show.size > sign.memory or longest > MAX_TEXT_BYTES:
        size, room = (
            (show.size, sign.memory) if show.size > sign.memory else (longest, MAX_TEXT_BYTES)
        )
        text = (
            f"This needs {size:,} bytes, but the sign has room for only {room:,}. "
            "Shorten some messages, or switch some off."
        )
        findings = (Finding(Problem.TOO_LARGE, text, Severity.ERROR), *findings)
    return replace(show, findings=(*findings, *show.findings))
