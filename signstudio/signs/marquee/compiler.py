"""Fits a schedule into the marquee's time events, which know no weekdays and no end."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, datetime, time, timedelta

from signstudio.model.agenda import Slot, agenda, days_between, moment_text
from signstudio.model.due import due_at
from signstudio.model.finding import Finding, Problem
from signstudio.model.playable import Playable
from signstudio.model.schedule import EVERY_DAY, Rule
from signstudio.signs.blocks.compiler import show_of
from signstudio.signs.blocks.memory import FIRST
from signstudio.signs.blocks.packets import MESSAGES, SLOTS, Event
from signstudio.signs.cells.stock import Stock
from signstudio.signs.family import Show
from signstudio.signs.lineup import LOOK_AHEAD, outlasts
from signstudio.signs.marquee.codec import MARQUEE

# The ids of what takes turns.
Plays = tuple[str, ...]

# Events that last less than this are not a schedule that runs on the sign.
_SHORTEST_USEFUL = timedelta(days=1)
_LAST_MOMENT = datetime(2099, 12, 31, 23, 59)


@dataclass
class _Plan:
    first: Plays
    daily: Mapping[time, Plays]
    dated: dict[datetime, Plays] = field(default_factory=dict)
    # None: for good.
    until: datetime | None = None

    @property
    def loops(self) -> list[Plays]:
        return list(dict.fromkeys((self.first, *self.daily.values(), *self.dated.values())))

    @property
    def is_full(self) -> bool:
        """A slot and a message are kept for what plays once the dated events have run out."""
        events = len(self.daily) + len(self.dated)
        return events >= len(SLOTS) - 1 or len(self.loops) >= len(MESSAGES) - 1

    def events(self) -> Iterator[Event]:
        numbers = {plays: number for number, plays in enumerate(self.loops, FIRST)}
        daily = ((at, None, plays) for at, plays in self.daily.items())
        dated = ((at.time(), at.date(), plays) for at, plays in self.dated.items())
        for slot, (at, on, plays) in enumerate((*daily, *dated)):
            yield Event(slot, at, on, numbers[plays])


def with_events(stock: Stock) -> Show | None:
    """None where something in them has a clock or counter that only the PC can keep going."""
    project, sign, now = stock.project, stock.sign, stock.now
    rules = Playable(project, sign).rules
    horizon = max(min(now + LOOK_AHEAD, _LAST_MOMENT), now + timedelta(minutes=1))
    end = horizon if outlasts(rules, horizon) else None
    undated = project.but(rules=tuple(filter(_is_daily, rules)))
    midnight = datetime.combine(now.date(), time())
    day = list(agenda(undated, midnight, midnight + timedelta(days=1), sign))
    changes = zip(day, (day[-1], *day), strict=False)
    daily = {
        slot.start.time(): slot.plays for slot, before in changes if slot.plays != before.plays
    }

    choices = (daily, {}) if 0 < len(daily) <= len(SLOTS) else ({},)
    plans = (_plan(agenda(project, now, horizon, sign), choice, end) for choice in choices)
    plan = max(
        (p for p in plans if len(p.loops) <= len(MESSAGES)), key=lambda p: p.until or datetime.max
    )
    if plan.until and plan.until.time() not in plan.daily:
        # Without daily events, only what holds at every hour can go on.
        lasting = undated if plan.daily else project.but(rules=tuple(filter(_is_constant, rules)))
        plan.dated[plan.until] = due_at(lasting, plan.until, sign).plays
    if len(plan.daily) + len(plan.dated) > len(SLOTS) or any(map(stock.next_tick, plan.loops)):
        return None
    show = show_of(stock, MARQUEE, plan.loops, plan.events())
    if plan.until is None:
        return show
    text = (
        f"This sign can hold the schedule only until {moment_text(plan.until)}. "
        "Send it again before then, or keep SignStudio running on this PC."
    )
    return replace(
        show,
        findings=(Finding(Problem.PARTIAL_SCHEDULE, text),),
        valid_until=plan.until,
        needs_pc=plan.until - now < _SHORTEST_USEFUL,
        changes_at=plan.until,
    )


def _plan(slots: Iterable[Slot], daily: Mapping[time, Plays], end: datetime | None) -> _Plan:
    """It lasts until the slots are used up, or a daily event would switch to the wrong thing."""
    plan = None
    for slot in slots:
        if plan is None:
            plan = _Plan(slot.plays, daily, until=end)
        elif daily.get(slot.start.time()) != slot.plays:
            if plan.is_full or slot.start.time() in daily:
                return replace(plan, until=slot.start)
            plan.dated[slot.start] = slot.plays
        if wrong := next(_wrong_turns(slot, daily), None):
            return replace(plan, until=wrong)
    assert plan is not None
    return plan


def _wrong_turns(slot: Slot, daily: Mapping[time, Plays]) -> Iterator[datetime]:
    days: Iterable[date] = days_between(slot.start.date(), slot.end.date()) if daily else ()
    for day in days:
        for at, plays in daily.items():
            moment = datetime.combine(day, at)
            if plays != slot.plays and slot.start < moment < slot.end:
                yield moment


def _is_daily(rule: Rule) -> bool:
    dated = rule.first_date or rule.last_date or rule.skipped_dates
    return not dated and set(rule.weekdays or EVERY_DAY) == set(EVERY_DAY)


def _is_constant(rule: Rule) -> bool:
    return _is_daily(rule) and (rule.start_time or time()) == (rule.end_time or time())
