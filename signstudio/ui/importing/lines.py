"""One file as the lines of a table: every row or event, and what becomes of it."""

from enum import Enum, auto
from typing import NamedTuple

from signstudio.files.importing.apply import schedules_of
from signstudio.files.importing.draft import Draft, Reading, Remark, key_of
from signstudio.files.importing.notice import Notice, applied, text_of
from signstudio.files.importing.tables.columns import Column
from signstudio.files.importing.tables.table import Cell
from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.model.playlist import Playlist
from signstudio.model.schedule import Rule
from signstudio.ui.importing.plan import Outcome

_MOST_COMPARED = 10


class Fate(Enum):
    NEW = auto()
    UPDATED = auto()
    SAME = auto()
    REMOVED = auto()
    # No longer in the file, but kept because it was edited or something else plays it.
    UNSCHEDULED = auto()
    HEADINGS = auto()
    PASSED_OVER = auto()
    LEFT_OUT = auto()
    # Something in a file that is imported all the same.
    NOTE = auto()
    # Until a question is answered.
    WAITING = auto()


class Line(NamedTuple):
    fate: Fate
    cells: tuple[Cell, ...]
    # The spreadsheet's row, or the line in any other file.
    number: int | None = None
    item: Message | Playlist | None = None
    rules: tuple[Rule, ...] = ()
    remarks: tuple[Remark, ...] = ()

    @property
    def needs_a_look(self) -> bool:
        return bool(self.remarks) or self.fate in (Fate.REMOVED, Fate.UNSCHEDULED)


def lines_of(outcome: Outcome) -> list[Line]:
    """What would be removed comes first, as it is the one thing that the file does not show."""
    draft = outcome.source.draft
    if draft is None:
        return []
    maker = _Maker(outcome)
    rest = maker.rows(draft, draft.reading) if draft.reading else maker.items(draft)
    return [*maker.gone(draft, rest), *rest]


class _Maker:
    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome
        changes, after = outcome.changes, outcome.after
        self._fates = dict.fromkeys(changes.added, Fate.NEW)
        self._fates |= dict.fromkeys(changes.updated, Fate.UPDATED)
        self._playlists = {playlist.id: playlist for playlist in after.playlists}
        self._by_text: dict[str, list[Message]] = {}
        # By the text that a file gave, which may since have been edited in the app.
        self._by_origin = {m.origin.key: m for m in after.messages if m.origin}
        for message in sorted(after.messages, key=lambda message: message.id not in self._fates):
            self._by_text.setdefault(text_of(message), []).append(message)

    def gone(self, draft: Draft, lines: list[Line]) -> list[Line]:
        places = draft.reading.columns.items() if draft.reading else ()
        indent = ("",) * next((i for i, column in places if column is Column.MESSAGE), 0)
        changes = self._outcome.changes
        known = {line.item.id for line in lines if line.item}
        known.update(rule.plays for rule in self._outcome.after.rules)
        fates = {id: Fate.UNSCHEDULED for id in changes.updated if id not in known}
        fates |= dict.fromkeys(changes.removed, Fate.REMOVED)
        messages = (message for message in self._outcome.before.messages if message.id in fates)
        return [Line(fates[m.id], (*indent, title_of(m)), item=m) for m in messages]

    def rows(self, draft: Draft, reading: Reading) -> list[Line]:
        by_row: dict[int | None, list[Remark]] = {}
        for remark in draft.remarks:
            by_row.setdefault(remark.row, []).append(remark)
        lines = []
        for number, cells in reading.table.rows:
            remarks = tuple(by_row.get(number, ()))
            line = Line(Fate.PASSED_OVER, cells, number, remarks=remarks)
            if number == reading.header_row:
                line = line._replace(fate=Fate.HEADINGS)
            elif any(remark.blocks for remark in remarks):
                line = line._replace(fate=Fate.LEFT_OUT)
            elif not self._outcome.usable and not remarks:
                line = line._replace(fate=Fate.WAITING)
            elif notice := reading.notices.get(number):
                line = self._with_notice(line, notice)
            lines.append(line)
        return lines

    def items(self, draft: Draft) -> list[Line]:
        leaves_out = bool(self._outcome.rows_left_out)
        lines = [
            Line(
                Fate.LEFT_OUT if r.blocks and leaves_out else Fate.NOTE,
                (r.file or "",),
                r.row,
                remarks=(r,),
            )
            for r in draft.remarks
            if r.row is not None
        ]
        if not self._outcome.usable:
            return lines
        lines += (self._with_notice(Line(Fate.SAME, (n.text,)), n) for n in draft.notices)
        schedules = schedules_of(self._outcome.after)
        items: tuple[Message | Playlist, ...] = (*draft.content.playlists, *draft.content.messages)
        for item in items:
            fate = self._fates.get(item.id, Fate.SAME)
            lines.append(Line(fate, (title_of(item),), None, item, schedules.get(item.id, ())))
        return lines

    def _with_notice(self, line: Line, notice: Notice) -> Line:
        item = self._playlists.get(notice.id or "") or self._message_of(notice)
        fate = self._fates.get(item.id, Fate.SAME) if self._outcome.usable else Fate.WAITING
        return line._replace(fate=fate, item=item, rules=notice.rules)

    def _message_of(self, notice: Notice) -> Message:
        known = self._by_text.get(notice.text, [])
        if not known and (edited := self._by_origin.get(key_of(notice.text))):
            return edited
        if len(known) == 1:
            return known[0]
        # Rows may share a text and differ in their looks.
        alike = (m for m in known[:_MOST_COMPARED] if applied(notice, m, m.id) == m)
        return next(alike, None) or applied(notice, None, known[0].id if known else "")
