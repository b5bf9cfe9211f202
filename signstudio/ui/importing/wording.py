"""Columns, rows and counts in the user's words."""

from datetime import date

from PySide6.QtCore import QLocale, QObject

from signstudio.files.importing.notice import notice_of
from signstudio.files.importing.tables.columns import Column
from signstudio.model.effect import Effect
from signstudio.model.inline import Picture
from signstudio.model.message import Message
from signstudio.model.playlist import Playlist
from signstudio.ui.common.units import duration_text
from signstudio.ui.importing.lines import Fate, Line
from signstudio.ui.importing.plan import Plan
from signstudio.ui.messages.formatting.effect_names import EffectNames
from signstudio.ui.messages.formatting.pickers import color_name
from signstudio.ui.schedule.words import Words


def count_text(count: int) -> str:
    return QLocale().toString(count)


class Wording(QObject):
    def __init__(self, today: date) -> None:
        super().__init__()
        self._words = Words(today)
        self._effects = EffectNames().all()

    def columns(self) -> dict[Column, str]:
        return {
            Column.MESSAGE: self.tr("Message"),
            Column.START_DATE: self.tr("Start date"),
            Column.END_DATE: self.tr("End date"),
            Column.START_TIME: self.tr("Start time"),
            Column.END_TIME: self.tr("End time"),
            Column.DAYS: self.tr("Days"),
            Column.PRIORITY: self.tr("Priority"),
            Column.COLOR: self.tr("Colour"),
            Column.EFFECT: self.tr("Effect"),
            Column.SECONDS: self.tr("Seconds"),
            Column.START: self.tr("Start, date and time"),
            Column.END: self.tr("End, date and time"),
            Column.DATE: self.tr("One date"),
            Column.TIME: self.tr("Hours, from-to"),
            Column.SKIPPED_DATES: self.tr("Skipped dates"),
            Column.NAME: self.tr("Message name"),
            Column.ENABLED: self.tr("Switched on"),
            Column.ID: self.tr("SignStudio id"),
        }

    def headline(self, line: Line) -> str:
        """What becomes of it and, if it will play, when."""
        fate = {
            Fate.NEW: self.tr("New: {}"),
            Fate.UPDATED: self.tr("Updated: {}"),
            Fate.SAME: self.tr("Already there: {}"),
            Fate.REMOVED: self.tr("Will be removed"),
            Fate.UNSCHEDULED: self.tr("Will be kept, but taken off the schedule"),
            Fate.HEADINGS: self.tr("Headings"),
            Fate.PASSED_OVER: self.tr("Not a message"),
            Fate.LEFT_OUT: self.tr("Will be left out"),
            Fate.NOTE: self.tr("Check this line"),
            Fate.WAITING: self.tr("On hold: see above"),
        }[line.fate]
        return fate.format(self._when(line))

    def detail(self, line: Line) -> str:
        """Its problems or, with none, how it looks."""
        if line.fate in (Fate.REMOVED, Fate.UNSCHEDULED):
            return self.tr("It came from this file, and is no longer in it.")
        return " ".join(remark.text for remark in line.remarks) or self.look(line.item)

    def look(self, item: Message | Playlist | None) -> str:
        if not isinstance(item, Message):
            return self.tr("A playlist") if item else ""
        notice, area = notice_of(item), item.pages[0].areas[0]
        is_picture = isinstance(next(item.inlines(), None), Picture)
        parts = [self.tr("A picture") if is_picture else color_name(notice.color or "")]
        if area.effect is not Effect.HOLD:
            parts.append(self._effects[area.effect].lower())
        if area.hold is None:
            parts.append(self.tr("stays"))
        elif area.hold and not area.effect.startswith("scroll"):
            parts.append(self.tr("holds for {}").format(duration_text(area.hold)))
        if len(item.pages) > 1:
            parts.append(self.tr("{} pages").format(len(item.pages)))
        return ", ".join(parts)

    def changes(self, plan: Plan) -> str:
        """Such as "3 new, 1 updated"."""
        counts = (
            (plan.changes.added, self.tr("{} new")),
            (plan.changes.updated, self.tr("{} updated")),
            (plan.changes.removed, self.tr("{} removed")),
        )
        return ", ".join(text.format(count_text(len(ids))) for ids, text in counts if ids)

    def left_out(self, plan: Plan) -> str:
        """What the user chose to import, but will not get."""
        parts = [outcome.source.name for outcome in plan.wanted if not outcome.usable]
        if rows := plan.rows_left_out:
            text = (
                self.tr("1 row with a problem") if rows == 1 else self.tr("{} rows with problems")
            )
            parts.insert(0, text.format(count_text(rows)))
        return self.tr("Left out: {}.").format(self._words.some(parts)) if parts else ""

    def files(self, plan: Plan) -> str:
        return self._words.some([outcome.source.name for outcome in plan.wanted if outcome.usable])

    def _when(self, line: Line) -> str:
        if line.item and not line.item.enabled:
            return self.tr("Switched off")
        if not line.rules:
            return self.tr("Not scheduled by itself")
        shown = [self._words.rule(rule) for rule in line.rules[:3]]
        if len(line.rules) > 3:
            shown.append(self.tr("and {} more").format(count_text(len(line.rules) - 3)))
        return "; ".join(shown)
