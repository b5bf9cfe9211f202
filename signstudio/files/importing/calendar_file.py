"""An .ics calendar: each event is a message that shows while the event lasts."""

import warnings
from collections import Counter
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta, tzinfo
from typing import Any, cast

from signstudio.files.disk import FileError
from signstudio.files.importing.calendar_event import (
    EventError,
    check_fields,
    text_to_show,
    title_of_event,
    told_apart,
    why_hidden,
)
from signstudio.files.importing.calendar_text import Series, split_calendar
from signstudio.files.importing.draft import Draft, Remark
from signstudio.files.importing.event_times import (
    NO_END,
    bring_within_reach,
    day_of,
    glance_at,
    is_converted,
    wall_clock,
)
from signstudio.files.importing.notice import Notice
from signstudio.files.importing.repeats import check_repeat, limit_repeats
from signstudio.files.importing.spans import gathered, span_rules
from signstudio.model import limits
from signstudio.model.schedule import Rule

YEARS_AHEAD = 2

_LENGTH_IF_NONE = timedelta(hours=1)


def read_calendar(text: str, name: str, now: datetime, zone: tzinfo | None) -> Draft:
    """`text` has \\n line ends; `zone` is the sign's time zone, or None for this PC's."""
    expansion = _Expansion(now, zone)
    with warnings.catch_warnings(action="ignore"):
        shell, series = split_calendar(text, name)
        limit_repeats((text for one in series for text in one.events), expansion.horizon, name)
        # Parsing thousands of events takes seconds, so those that a glance can count come last.
        glanced, plain = _glanced_at(shell, series, now, zone)
        sure = sum(len(gathered(when)) for when in glanced.values())
        for line, events in sorted(series, key=lambda one: one.line in plain):
            _require_room(sure, name)
            counts = expansion.add(line, shell, events)
            if line not in plain:
                sure += sum(count for title, count in counts.items() if title not in glanced)
            _require_room(expansion.rule_count, name)
    notices = tuple(Notice(title, rules=gathered(when)) for title, when in expansion.in_order())
    remarks = expansion.all_remarks()
    if shell.walk("VTODO"):
        remarks += (Remark("Its tasks were left out. Only events are imported."),)
    return Draft(name, notices, remarks=remarks)


def _require_room(rule_count: int, name: str) -> None:
    if rule_count > limits.MAX_RULES:
        raise FileError(
            f"The events in {name} need more than the limit of {limits.MAX_RULES:,} rules. "
            "Export a calendar with fewer of them."
        )


def _glanced_at(
    shell: Any, series: list[Series], now: datetime, zone: tzinfo | None
) -> tuple[dict[str, list[Rule]], set[int]]:
    """The rules of each title that can be told at a glance, and the lines of their events."""
    rules: dict[str, list[Rule]] = {}
    lines: set[int] = set()
    # Fewer than this are parsed in about a second.
    if len(series) <= limits.MAX_RULES // 4 or why_hidden({}, shell):
        return rules, lines
    for line, (event, *changed) in series:
        if not changed and (glance := glance_at(event)):
            title, *span = glance
            start, end = (wall_clock(moment, zone) for moment in span)
            lines.add(line)
            if now < end and start < min(end, NO_END):
                rules.setdefault(title, []).extend(_rules(start, end))
    return rules, lines


class _Expansion:
    def __init__(self, now: datetime, zone: tzinfo | None) -> None:
        self._zone = zone
        self._today = datetime.combine(now.date(), time(0))
        self.horizon = self._today + timedelta(days=365 * YEARS_AHEAD + 1)
        self._repeats = False
        self._left_out: Counter[str] = Counter()
        self._remarks: list[Remark] = []
        self._converted = False
        self.rules: dict[str, list[Rule]] = {}
        self._first_lines: dict[str, int] = {}
        # Of each title's first series only, since later ones may fit into the same rules.
        self.rule_count = 0

    def add(self, line: int, shell: Any, texts: list[str]) -> dict[str, int]:
        """Gives the number of rules of each title that is new."""
        import icalendar

        label = "An event"
        try:
            events = [icalendar.Event.from_ical(text.encode()) for text in texts]
            if title := title_of_event(events[0]):
                label = f'The event "{title[:40]}"'
            shown = [
                occurrence
                for series in told_apart(events)
                for occurrence in self._occurrences(shell, series, title)
            ]
        except Exception as error:
            # Damage surfaces from the libraries as almost any exception.
            cause = error if isinstance(error, EventError) else f"is not valid ({error!s:.120})."
            self._remarks.append(Remark(f"{label} {cause}", line, blocks=True))
            return {}
        if any(start == end for _, start, end in shown):
            self._remarks.append(Remark(f"{label} has no length, so it shows for an hour.", line))
        new_titles = {text for text, _, _ in shown if text not in self.rules}
        for text, start, end in shown:
            self.rules.setdefault(text, []).extend(_rules(start, end))
            self._first_lines[text] = min(line, self._first_lines.get(text, line))
        counts = {text: len(gathered(self.rules[text])) for text in new_titles}
        self.rule_count += sum(counts.values())
        return counts

    def in_order(self) -> list[tuple[str, list[Rule]]]:
        """As they stand in the file."""
        return sorted(self.rules.items(), key=lambda titled: self._first_lines[titled[0]])

    def all_remarks(self) -> tuple[Remark, ...]:
        notes = [f"Left out as {why}: {_events(n)}." for why, n in self._left_out.items()]
        if self._repeats:
            last_day = (self.horizon - timedelta(days=1)).date()
            notes.append(
                f"Repeating events were expanded {YEARS_AHEAD} years ahead, up to {last_day}. "
                "Import the calendar again before then."
            )
        if self._converted:
            zone = f"the time zone {self._zone}" if self._zone else "this PC's time zone"
            notes.append(f"Times were converted to {zone}.")
        remarks = [*sorted(self._remarks, key=lambda remark: remark.row or 0), *map(Remark, notes)]
        if not self.rules and not any(remark.blocks for remark in remarks):
            remarks.append(Remark("No event in it is still to show.", blocks=True))
        return tuple(remarks)

    def _occurrences(
        self, shell: Any, events: list[Any], title: str
    ) -> Iterator[tuple[str, datetime, datetime]]:
        import icalendar
        import recurring_ical_events

        alone = icalendar.Calendar()
        if "X-WR-TIMEZONE" in shell:
            alone["X-WR-TIMEZONE"] = shell["X-WR-TIMEZONE"]
        for event in events:
            check_fields(event)
            bring_within_reach(event)
            for rule in _listed(event.get("RRULE")):
                check_repeat(rule, day_of(event["DTSTART"].dt))
            alone.add_component(event)
        repeats = any("RRULE" in event for event in events)
        self._repeats |= repeats
        # A day to spare each way, as the library reads these limits in the event's own zone.
        first = self._today - timedelta(days=1)
        last = self.horizon + timedelta(days=1) if repeats else NO_END
        query = recurring_ical_events.of(alone)
        why, any_shown = "over, or too far ahead" if repeats else "already over", False
        for turn in (turn for series in query.series for turn in series.between(first, last)):
            # Making an event of each turn is most of the work, and only a changed one needs it.
            event = events[0] if len(events) == 1 else turn.as_component(False)
            # The library's type allows a duration for the end, but a series never gives one.
            start, end = self._span(event, turn.start, cast(date, turn.end))
            if max(start + _LENGTH_IF_NONE, end) <= self._today:
                continue
            if repeats and start >= self.horizon:
                continue
            if hidden := why_hidden(event, shell):
                why = hidden
                continue
            any_shown = True
            yield text_to_show(event, title), start, end
        if not any_shown:
            self._left_out[why] += 1

    def _span(self, event: Any, start: date, end: date) -> tuple[datetime, datetime]:
        # Outlook may write a whole day as midnight to midnight in its author's time zone.
        marked = str(event.get("X-MICROSOFT-CDO-ALLDAYEVENT", "")).upper() == "TRUE"
        if not isinstance(start, datetime) or (marked and start.time() == time(0)):
            start = day_of(start)
            end = max(day_of(end), start + timedelta(days=1))
        self._converted |= is_converted(start) or is_converted(end)
        return wall_clock(start, self._zone), wall_clock(end, self._zone)


def _rules(start: datetime, end: datetime) -> list[Rule]:
    if end >= NO_END:
        return span_rules(start, None)
    return span_rules(start, end if end > start else start + _LENGTH_IF_NONE)


def _events(count: int) -> str:
    return "1 event" if count == 1 else f"{count:,} events"


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]
