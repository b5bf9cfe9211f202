"""A project's messages made ready for one sign of character cells."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from signstudio.model.finding import Finding, Problem, Spot
from signstudio.model.inline import Clock, Include, Variable
from signstudio.model.message import Message, Page
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.render.layout import message_findings
from signstudio.render.readings import Readings
from signstudio.signs.cells.cell import Cell, stamp_in
from signstudio.signs.cells.includes import Includes
from signstudio.signs.cells.sheets import Sheet, no_files, sheets_of
from signstudio.signs.cells.ticks import Ticking, earliest, next_tick, ticking
from signstudio.signs.lineup import Lineup

if TYPE_CHECKING:
    from signstudio.signs.cells.family import CellFamily

# For what does not tell the time, so that its work is done once.
ANY_TIME = datetime(2000, 12, 28, 12, 30)


class Made(NamedTuple):
    sheets: tuple[Sheet, ...]
    findings: tuple[Finding, ...]
    # The clocks and counters that were written in as text.
    fields: tuple[Ticking, ...]


class Stock(Lineup):
    def __init__(self, family: "CellFamily", project: Project, sign: Sign, now: datetime) -> None:
        super().__init__(project, sign, now)
        self.screen = family.screen(sign)
        self._family = family
        self._values = {value.name: value.text for value in project.values}
        self._made: dict[str, Made] = {}

    def sheets(self, plays: Iterable[str]) -> list[Sheet]:
        return [sheet for id in self.messages_of(plays) for sheet in self.made(id).sheets]

    def next_tick(self, plays: Iterable[str], after: datetime | None = None) -> datetime | None:
        fields = {field for id in self.messages_of(plays) for field in self.made(id).fields}
        return earliest(*(next_tick(field, after or self.now) for field in fields))

    def findings(self, plays: tuple[str, ...]) -> Iterator[Finding]:
        yield from super().findings(plays)
        for id in dict.fromkeys(self.messages_of(plays)):
            yield from (finding.but(subject=id) for finding in self.made(id).findings)

    def made(self, id: str) -> Made:
        if id not in self._made:
            message = self._messages[id]
            made = self._make(message.pages)
            if any(isinstance(item, Include) for item in message.inlines()):
                # The spots of findings belong to the message as it was written.
                whole = Includes(message, self._messages)
                findings = (
                    *whole.findings,
                    *(f for f in made.findings if f.problem is not Problem.EMPTY),
                )
                made = self._make(whole.pages)._replace(findings=findings)
            self._made[id] = made
        return self._made[id]

    def _make(self, pages: tuple[Page, ...]) -> Made:
        items = tuple(Message("", pages=pages).inlines())
        names = sorted({item.name for item in items if isinstance(item, Variable)})
        values = tuple((name, self._values.get(name, "")) for name in names)
        shape = self._family.shape_of(self.sign)
        if ticking(items):
            return _make(self._family, pages, shape, self.now, values)
        return _make_once(self._family, pages, shape, ANY_TIME, values)


def _make(
    family: "CellFamily",
    pages: tuple[Page, ...],
    sign: Sign,
    now: datetime,
    values: tuple[tuple[str, str], ...],
) -> Made:
    screen, readings = family.screen(sign), Readings(now, values=dict(values))
    adapted, changes = family.adapter(sign).adapt(pages, readings)
    sheets = tuple(sheets_of(adapted, screen, readings))
    findings = (*changes, *message_findings(adapted, screen, readings, no_files), *_stops(adapted))
    if not sheets:
        text = "Nothing in this message can be shown on this sign, so it will be passed over."
        findings += (Finding(Problem.EMPTY, text),)
    fields = ticking(Message("", pages=adapted).inlines())
    stamps = {c.shows for s in sheets for t in s.texts for c in t.cells if isinstance(c, Cell)}
    kept = stamps if family.capabilities(sign).own_clock else set()
    counters = (f for f in ticking(Message("", pages=pages).inlines()) if not isinstance(f, Clock))
    clocks = (f for f in fields if isinstance(f, Clock) and stamp_in(f) not in kept)
    return Made(sheets, findings, (*clocks, *counters))


_make_once = lru_cache(maxsize=4096)(_make)


def _stops(pages: tuple[Page, ...]) -> Iterator[Finding]:
    for number, page in enumerate(pages[:-1]):
        for index, area in enumerate(page.areas):
            if area.hold is None and area.effect.holds:
                text = "This stays for good, so the rest will never show. Give it a time."
                yield Finding(Problem.NEVER_ENDS, text, spot=Spot(number, index))
