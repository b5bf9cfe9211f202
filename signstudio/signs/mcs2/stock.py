"""Makes the files of a project's messages, adapted to revision 2.0."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from typing import NamedTuple

from signstudio.model.finding import Finding
from signstudio.model.inline import DoubleLine, Inline, Run, RunningCounter, TimeCounter, Variable
from signstudio.model.message import Message
from signstudio.model.project import LiveValue, Project
from signstudio.model.sign import ColorDepth, Sign
from signstudio.model.style import PLAIN
from signstudio.render.fields import field_text
from signstudio.render.readings import Readings
from signstudio.signs.cells.adapt_text import NOTHING
from signstudio.signs.cells.ticks import earliest, next_tick
from signstudio.signs.mcs import names
from signstudio.signs.mcs.compiler import checks, stock
from signstudio.signs.mcs.compiler.cache import Latest
from signstudio.signs.mcs.message import Reference
from signstudio.signs.mcs2 import adapt
from signstudio.signs.mcs2.codec import as_understood


class Adapted(NamedTuple):
    # With the offsets of the message as it was written, which findings refer to.
    pages: adapt.Pages
    stored: Message
    findings: tuple[Finding, ...]
    # The counters that became live values, by the names of those.
    counters: Mapping[str, TimeCounter | RunningCounter]


_ADAPTED: Latest[Adapted] = Latest()


class Stock(stock.Stock):
    def __init__(self, project: Project, sign: Sign, now: datetime) -> None:
        self._adapted = {m.id: _adapted(m, sign.colors) for m in project.messages}
        self._counters = {n: c for a in self._adapted.values() for n, c in a.counters.items()}
        self._readings = Readings(now, values={value.name: value.text for value in project.values})
        # A variable file cannot hold a tab.
        values = [value.but(text=value.text.replace("\t", " ")) for value in project.values]
        for name, counter in self._counters.items():
            values.append(LiveValue(name, field_text(counter, self._readings, sign.charset)))
        messages = tuple(adapted.stored for adapted in self._adapted.values())
        self.project = project.but(messages=messages, values=tuple(values))
        super().__init__(self.project, sign, now)

    def next_tick(self, files: Mapping[str, bytes]) -> datetime | None:
        """When one of the counters in these files next changes."""
        used = (c for name, c in self._counters.items() if names.value_file(name) in files)
        return earliest(*(next_tick(counter, self._readings.now) for counter in used))

    def changes(self, ids: Iterable[str]) -> Iterator[Finding]:
        for id in ids:
            yield from self._adapted[id].findings if id in self._adapted else ()

    def shown(self, ids: Iterable[str]) -> list[stock.Made]:
        """These messages and all that they include."""
        shown = [self.message(id) for id in dict.fromkeys(ids)]
        seen = set(shown)
        for made in shown:
            shown += (inner for inner in dict.fromkeys(made.includes) if inner not in seen)
            seen.update(made.includes)
        return shown

    def findings(self, ids: Iterable[str]) -> Iterator[Finding]:
        for made in self.shown(ids):
            yield from self.changes((made.message.id,))
            yield from checks.shown_findings(self, made, self.size)

    def layout_findings(self, message: Message, size: stock.Size) -> tuple[Finding, ...]:
        pages = self._adapted[message.id].pages
        if pages != message.pages:
            message = message.but(pages=adapt.as_laid_out(pages, self._readings))
        return super().layout_findings(message, size)

    def _encode(
        self, message: Message, files: Mapping[Reference, str | None], included: bool
    ) -> bytes:
        data = super()._encode(message, files, included)
        # Included text begins by taking any background away, with a code that came later.
        return as_understood(data) if included else data


def _adapted(message: Message, depth: ColorDepth) -> Adapted:
    def make() -> Adapted:
        pages, findings = adapt.adapt(message.pages, depth)
        counters: dict[str, TimeCounter | RunningCounter] = {}

        def stored(item: Inline) -> Iterator[Inline]:
            for part in adapt.in_one_line(item) if isinstance(item, DoubleLine) else (item,):
                if adapt.is_counted_by_pc(part):
                    file = names.content_name(repr(part.but(style=PLAIN)).encode(), "var")
                    counters[name := file.removesuffix(".var")] = part
                    yield Variable(name, style=part.style)
                elif isinstance(part, Run):
                    yield part.but(text=part.text.replace(NOTHING, ""))
                else:
                    yield part

        found = tuple(finding.but(subject=message.id) for finding in findings)
        return Adapted(pages, message.but(pages=adapt.replacing(pages, stored)), found, counters)

    return _ADAPTED.get((message.id, depth), message, make)
