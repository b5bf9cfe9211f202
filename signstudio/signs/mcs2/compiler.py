"""Turns a project into the texts that are due, their order, and those that will be due later."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, timedelta

from signstudio.model.agenda import agenda, blank_findings
from signstudio.model.due import is_expired
from signstudio.model.finding import Finding
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.family import Show
from signstudio.signs.lineup import Lineup
from signstudio.signs.mcs.compiler.checks import memory_findings
from signstudio.signs.mcs2.order import BLANK, BLANK_TEXT, ORDER, Order
from signstudio.signs.mcs2.stock import Stock

# Where not all can be stored ahead, those that play within this time are.
_SOON = timedelta(days=8)


class Compiler:
    def __init__(self, project: Project, sign: Sign, now: datetime) -> None:
        self._stock = Stock(project, sign, now)
        self._project, self._sign, self._now = self._stock.project, sign, now
        self._lineup = Lineup(self._project, sign, now)

    def schedule(self) -> Show:
        """What is due now. Later messages are stored too, so that a change is only a new order."""
        current = {rule.plays for rule in self._project.rules if not is_expired(rule, self._now)}
        plays = tuple(id for id in self._lineup.scheduled() if id in current)
        show = self.due()
        blanks = blank_findings(self._project, self._now, self._sign)
        findings = (*self._findings(show, plays), *blanks)
        if show.needs_pc:
            files = self._with_later(dict(show.files), self._lineup.messages_of(plays))
            show = replace(show, files=files | ({BLANK: BLANK_TEXT} if blanks else {}))
        return replace(show, findings=findings)

    def one(self, id: str) -> Show:
        show = self.loop((id,))
        return replace(show, findings=self._findings(show, (id,)))

    def due(self) -> Show:
        return self._lineup.due(self.loop)

    def loop(self, plays: tuple[str, ...]) -> Show:
        """These in turn, or a blank sign."""
        ids = self._lineup.messages_of(plays)
        files = self._files_of(ids) or {BLANK: BLANK_TEXT}
        texts = tuple(self._stock.message(id).name for id in ids) or (BLANK,)
        files[ORDER] = Order(texts).content()
        tick = self._stock.next_tick(files)
        sources = {made.name: made.message.id for made in self._stock.shown(ids)}
        return Show(files, sources=sources, needs_pc=tick is not None, changes_at=tick)

    def _files_of(self, ids: Iterable[str]) -> dict[str, bytes]:
        stock = self._stock
        return {name: stock.files[name] for id in ids for name in stock.message(id).sizes}

    def _with_later(self, files: dict[str, bytes], ids: tuple[str, ...]) -> dict[str, bytes]:
        everything = files | self._files_of(ids)
        if _size(everything) + len(BLANK_TEXT) <= self._sign.memory:
            return everything
        # The other half is for what comes next, to go up beside these.
        room = self._sign.memory // 2 - _size(files)
        slots = agenda(self._project, self._now, self._now + _SOON, self._sign)
        soon = dict.fromkeys(id for slot in slots for id in slot.plays)
        for id in self._lineup.messages_of(soon):
            more = {name: data for name, data in self._files_of((id,)).items() if name not in files}
            if _size(more) <= room:
                files |= more
                room -= _size(more)
        return files

    def _findings(self, show: Show, plays: tuple[str, ...]) -> tuple[Finding, ...]:
        ids = self._lineup.messages_of(plays)
        too_large = tuple(memory_findings(show.files, self._sign)) or tuple(
            finding.but(subject=id)
            for id in ids
            for finding in memory_findings(self._files_of((id,)), self._sign)
        )
        stock = self._stock
        found = (*stock.changes(plays), *self._lineup.findings(plays), *stock.findings(ids))
        return tuple(dict.fromkeys((*too_large, *found)))


def _size(files: dict[str, bytes]) -> int:
    return sum(map(len, files.values()))
