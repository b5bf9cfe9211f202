"""What importing some files would do to a project. No Qt: it is worked out on another thread."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import Any

from signstudio.errors import SignStudioError
from signstudio.files.importing.apply import Changes, apply_draft, at_stake, changes_between
from signstudio.files.importing.draft import Choices, Draft
from signstudio.files.importing.reader import distinct_names, read_import
from signstudio.files.importing.tables.dates import OrderEvidence, weigh_order
from signstudio.files.importing.tables.sheet import date_cells, read_tables
from signstudio.model.project import Project
from signstudio.model.project_edits import remove_content
from signstudio.model.sign import Sign


@dataclass(frozen=True)
class Source:
    """A file, the user's answers about it, and what was last read from it."""

    path: Path
    name: str
    choices: Choices = field(default_factory=Choices)
    wanted: bool = True
    # Whether it is a corrected copy of a namesake from elsewhere; None until the user says.
    replaces: bool | None = None
    # The choices with which `draft` or `error` came about.
    read_with: Choices | None = None
    draft: Draft | None = None
    error: str = ""
    code_pages: tuple[tuple[str, str], ...] = ()
    dates: OrderEvidence | None = None

    def answered(self, **answers: Any) -> "Source":
        replaces = answers.pop("replaces", self.replaces)
        return replace(self, replaces=replaces, choices=replace(self.choices, **answers))


@dataclass(frozen=True)
class Outcome:
    source: Source
    before: Project
    after: Project
    changes: Changes
    # Why nothing of it can be imported.
    error: str = ""
    # The ids of what would change if it replaced its namesake.
    at_stake: tuple[str, ...] = ()

    @property
    def asks(self) -> bool:
        """It cannot be imported until the user has answered."""
        remarks = self.source.draft.remarks if self.source.draft else ()
        undecided = bool(self.at_stake) and self.source.replaces is None
        return undecided or any(remark.blocks and remark.choice for remark in remarks)

    @property
    def usable(self) -> bool:
        draft = self.source.draft
        return bool(draft and not draft.blocked and not self.error and not self.asks)

    @property
    def rows_left_out(self) -> int:
        """A script keeps its faulty lines, to be corrected in the app."""
        draft = self.source.draft
        if not (draft and self.usable) or draft.content.messages or draft.content.playlists:
            return 0
        return len(draft.bad_rows)


@dataclass(frozen=True)
class Plan:
    before: Project
    after: Project
    changes: Changes
    outcomes: tuple[Outcome, ...]

    @property
    def wanted(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.source.wanted]

    @property
    def rows_left_out(self) -> int:
        return sum(outcome.rows_left_out for outcome in self.wanted)


def sources_of(paths: Iterable[Path]) -> list[Source]:
    return [Source(path, name) for path, name in distinct_names(paths).items()]


def plan_import(sources: Sequence[Source], project: Project, sign: Sign, now: datetime) -> Plan:
    """Reads only the files whose choices have changed."""
    start = result = _without_blank_start(project)
    outcomes = []
    for source in sources:
        outcomes.append(_outcome(_read(source, sign, now), result))
        if source.wanted:
            result = outcomes[-1].after
    alone = len(sources) == 1 and sources[0].wanted
    changes = outcomes[0].changes if alone else changes_between(start, result)
    return Plan(project, project if result == start else result, changes, tuple(outcomes))


def _without_blank_start(project: Project) -> Project:
    """A new project's empty message is only a place to start typing."""
    if len(project.messages) == 1 and not project.playlists:
        message = project.messages[0]
        if not message.name and next(message.inlines(), None) is None:
            return remove_content(project, message.id)
    return project


def _outcome(source: Source, project: Project) -> Outcome:
    unchanged = Outcome(source, project, project, Changes((), (), ()), source.error)
    if not source.draft or source.draft.blocked:
        return unchanged
    try:
        stake = at_stake(project, source.draft)
        unchanged = replace(unchanged, at_stake=stake)
        if unchanged.asks:
            return unchanged
        after = apply_draft(project, source.draft, replaces=bool(stake and source.replaces))
    except SignStudioError as error:
        return replace(unchanged, error=str(error))
    return Outcome(source, project, after, changes_between(project, after), at_stake=stake)


def _read(source: Source, sign: Sign, now: datetime) -> Source:
    if source.read_with == source.choices:
        return source
    done = replace(source, read_with=source.choices, draft=None, error="", dates=None)
    try:
        draft = _from_cells(source) or read_import(
            source.path, sign, now, source.choices, name=source.name
        )
    except SignStudioError as error:
        return replace(done, error=str(error))
    code_pages = next((r.samples for r in draft.remarks if r.samples), source.code_pages)
    dates = None
    if reading := draft.reading:
        rows = [row for row in reading.table.rows if row.number > reading.header_row]
        dates = weigh_order(date_cells(rows, reading.columns))
    return replace(done, draft=draft, code_pages=code_pages, dates=dates)


def _from_cells(source: Source) -> Draft | None:
    """Most answers need only the cells that were read before."""
    old, new, known = source.read_with, source.choices, source.draft
    if not (old and known and known.reading) or (old.encoding, old.sheet) != (
        new.encoding,
        new.sheet,
    ):
        return None
    draft = read_tables([known.reading.table], known.file, new)
    assert draft.reading
    others = (remark for remark in known.remarks if remark.choice == "sheet")
    reading = replace(draft.reading, sheets=known.reading.sheets)
    return replace(draft, reading=reading, remarks=(*others, *draft.remarks))
