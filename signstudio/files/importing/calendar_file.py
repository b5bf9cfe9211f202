"""An .ics calendar: each event is a message that shows while the event lasts."""

import quopri
import warnings
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime, time, timedelta, tzinfo
from typing import Any

from signstudio.files.disk import FileError, size_in_words
from signstudio.files.importing.calendar_text import Series, split_calendar
from signstudio.files.importing.draft import Draft, Remark
from signstudio.files.importing.event_times import NO_END, bring_within_reach, day_of, glance_at
from signstudio.files.importing.notice import Notice, clean_text
from signstudio.files.importing.repeats import EventError, check_repeat, limit_repeats
from signstudio.files.importing.spans import gathered, span_rules
from signstudio.files.importing.text_file import decode_text
from signstudio.model import limits
from signstudio.model.schedule import Rule

YEARS_AHEAD = 2

_LENGTH_IF_NONE = timedelta(hours=1)
# Its first day, its last day and the whole days between.
_MOST_RULES_AN_EVENT = 3
_TIME_FIELDS = ("DTSTART", "DTEND", "DURATION", "RRULE", "RDATE", "EXDATE", "RECURRENCE-ID")


def read_calendar(text: str, name: str, now: datetime, zone: tzinfo | None) -> Draft:
    """`text` has \\n line ends; `zone` is the sign's time zone, or None for this PC's."""
    expansion = _Expansion(now, zone)
    with warnings.catch_warnings(action="ignore"):
        shell, series = split_calendar(text, name)
        limit_repeats((text for one in series for text in one.events), expansion.horizon, name)
        if _is_sure_to_need_too_many_rules(shell, series, now, zone):
            raise FileError(
                f"The events in {name} need more than the limit of {limits.MAX_RULES:,} rules. "
                "Export a calendar with fewer of them."
            )
        for line, events in series:
            expansion.add(line, shell, events)
    notices = tuple(Notice(title, rules=gathered(when)) for title, when in expansion.rules.items())
    remarks = expansion.all_remarks()
    if shell.walk("VTODO"):
        remarks += (Remark("Its tasks were left out. Only events are imported."),)
    return Draft(name, notices, remarks=remarks)


def _is_sure_to_need_too_many_rules(
    shell: Any, series: list[Series], now: datetime, zone: tzinfo | None
) -> bool:
    """Counts what can be told at a glance, since parsing thousands of events takes seconds."""
    if len(series) * _MOST_RULES_AN_EVENT <= limits.MAX_RULES or _why_hidden({}, shell):
        return False
    rules: dict[str, list[Rule]] = {}
    for title, *span in filter(None, (glance_at(s.events[0]) for s in series if not s.events[1:])):
        start, end = (_wall_clock(moment, zone) for moment in span)
        if now < end and start < min(end, NO_END):
            rules.setdefault(title, []).extend(_rules(start, end))
    return sum(len(gathered(when)) for when in rules.values()) > limits.MAX_RULES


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

    def add(self, line: int, shell: Any, texts: list[str]) -> None:
        import icalendar

        label = "An event"
        try:
            events = [icalendar.Event.from_ical(text.encode()) for text in texts]
            if title := _summary(events[0]):
                label = f'The event "{title[:40]}"'
            shown = [
                occurrence
                for series in _told_apart(events)
                for occurrence in self._occurrences(shell, series, title)
            ]
        except Exception as error:
            # Damage surfaces from the libraries as almost any exception.
            cause = error if isinstance(error, EventError) else f"is not valid ({error!s:.120})."
            self._remarks.append(Remark(f"{label} {cause}", line, blocks=True))
            return
        if any(start == end for _, start, end in shown):
            self._remarks.append(Remark(f"{label} has no length, so it shows for an hour.", line))
        for text, start, end in shown:
            self.rules.setdefault(text, []).extend(_rules(start, end))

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
        remarks = [*self._remarks, *map(Remark, notes)]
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
            _check_fields(event)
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
        for event in query.between(first, last):
            start, end = self._span(event)
            if max(start + _LENGTH_IF_NONE, end) <= self._today:
                continue
            if repeats and start >= self.horizon:
                continue
            if hidden := _why_hidden(event, shell):
                why = hidden
                continue
            any_shown = True
            yield _text(event, title), start, end
        if not any_shown:
            self._left_out[why] += 1

    def _span(self, event: Any) -> tuple[datetime, datetime]:
        start, end = event["DTSTART"].dt, event["DTEND"].dt
        # Outlook may write a whole day as midnight to midnight in its author's time zone.
        marked = str(event.get("X-MICROSOFT-CDO-ALLDAYEVENT", "")).upper() == "TRUE"
        if not isinstance(start, datetime) or (marked and start.time() == time(0)):
            start = day_of(start)
            end = max(day_of(end), start + timedelta(days=1))
        self._converted |= _is_converted(start) or _is_converted(end)
        return _wall_clock(start, self._zone), _wall_clock(end, self._zone)


def _is_converted(moment: date | datetime) -> bool:
    # Windows converts no time outside these years, which only ever mean "always".
    return isinstance(moment, datetime) and bool(moment.tzinfo) and 1970 < moment.year < NO_END.year


def _wall_clock(moment: date | datetime, zone: tzinfo | None) -> datetime:
    if not isinstance(moment, datetime):
        return datetime.combine(moment, time(0))
    local = moment.astimezone(zone) if _is_converted(moment) else moment
    return local.replace(tzinfo=None, second=0, microsecond=0)


def _rules(start: datetime, end: datetime) -> list[Rule]:
    if end >= NO_END:
        return span_rules(start, None)
    return span_rules(start, end if end > start else start + _LENGTH_IF_NONE)


def _events(count: int) -> str:
    return "1 event" if count == 1 else f"{count:,} events"


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]


def _told_apart(events: list[Any]) -> list[list[Any]]:
    """Some feeds give every event one UID, of which the library would keep only one event."""
    changed = [event for event in events if "RECURRENCE-ID" in event]
    whole = [event for event in events if "RECURRENCE-ID" not in event]
    newest = max((event.get("SEQUENCE", 0) for event in whole), default=0)
    current = [event for event in whole if event.get("SEQUENCE", 0) == newest]
    return [[*current[:1], *changed], *([event] for event in current[1:])]


def _summary(event: Any) -> str:
    summary = event.get("SUMMARY", "")
    params = getattr(summary, "params", {})
    if str(params.get("ENCODING", "")).upper() != "QUOTED-PRINTABLE":
        return clean_text(str(summary))
    data = quopri.decodestring(str(summary).encode())
    return clean_text(decode_text(data, "its title", params.get("CHARSET")).text)


def _text(event: Any, series_title: str) -> str:
    text = _summary(event) or series_title
    if not text:
        raise EventError("has no title to show. Give it one.")
    if len(text.encode()) > limits.MAX_TEXT_BYTES:
        raise EventError(f"is longer than the limit of {size_in_words(limits.MAX_TEXT_BYTES)}.")
    return text


def _why_hidden(event: Any, shell: Any) -> str | None:
    status, method = str(event.get("STATUS", "")), str(shell.get("METHOD", ""))
    if status.upper() == "CANCELLED" or method.upper() == "CANCEL":
        return "cancelled"
    return "private" if str(event.get("CLASS", "")).upper() in ("PRIVATE", "CONFIDENTIAL") else None


def _check_fields(event: Any) -> None:
    for field, _ in event.errors:
        if str(field).upper() in _TIME_FIELDS:
            raise EventError(f"has a {field} line that cannot be read.")
    if "DTSTART" not in event:
        raise EventError("has no start.")
    for field in ("DTSTART", "DTEND"):
        zone = event[field].params.get("TZID") if field in event else None
        if zone and isinstance(event[field].dt, datetime) and not event[field].dt.tzinfo:
            raise EventError(f'is in the time zone "{zone[:60]}", which is not known.')
    start, end = event["DTSTART"].dt, event.get("DTEND", event["DTSTART"]).dt
    # A date and a time, or times with and without a zone, cannot be compared.
    with suppress(TypeError):
        if end < start:
            raise EventError("ends before it starts. Check its times.")
