"""Rules as scripts.

The start-up script loops over lines that choose a day's script by date and weekday; a day's
script chooses a turn by the time; a turn plays what is due once. In each script the conditions
cover all of its time and no two hold at once, so it does not matter whether `play` repeats.
"""

from bisect import bisect_right
from collections.abc import Callable, Hashable, Iterator, Sequence
from datetime import date, datetime, time, timedelta
from functools import cache
from itertools import groupby
from typing import NamedTuple

from signstudio.model.agenda import days_between
from signstudio.model.day_plans import DayPlan, DayPlans
from signstudio.model.due import DAY_MINUTES, ONE_DAY
from signstudio.model.schedule import Rule
from signstudio.script import commands as c
from signstudio.script.condition import LAST_MINUTE, Condition, Moment, Range
from signstudio.script.store import Store
from signstudio.script.turns import Plays, Turns

# What a sign's clock can reach.
FIRST_DAY, LAST_DAY = date(2000, 1, 1), date(2099, 12, 31)

_MOST_STARTUP_LINES = 16
_MOST_DAY_LINES = 200

# The name of the script for each weekday, from Monday.
_Week = tuple[str, ...]


class Written(NamedTuple):
    store: Store
    valid_until: datetime | None = None


class _Stretch(NamedTuple):
    first: date
    last: date
    # By weekday, for those that occur in it.
    scripts: dict[int, str]


def write_schedule(rules: Sequence[Rule], now: datetime, turns: Turns, memory: int) -> Written:
    """As many days as fit the memory; before and after them, the undated rules play."""
    today = min(max(now.date(), FIRST_DAY), LAST_DAY)
    store = turns.store
    plans = DayPlans(rules, turns.order)
    undated = DayPlans(_undated(rules, today), turns.order)
    dates = list(days_between(today, plans.settled(today, LAST_DAY) - ONE_DAY))
    usual = [_times(undated.on(day)) for day in _week_from(today)]
    final = [_times(plans.on(day)) for day in _week_from(today + timedelta(len(dates)))]
    is_daily = len({*usual, *final}) == 1
    if is_daily and all(_times(plans.on(day)) == usual[0] for day in dates):
        only = usual[0]
        store.finish(turns.alone(only[0][1]) if len(only) == 1 else c.looped(_day(only, turns)))
        return Written(store)

    day_script = cache(lambda times: store.add(_day(times, turns)))
    usual_week = tuple(map(day_script, usual))
    days: list[str] = []
    marks = [store.mark()]
    for day in dates:
        if store.size > memory:
            break
        days.append(day_script(_times(plans.on(day))))
        marks.append(store.mark())

    def holding(count: int, last_week: _Week, mark: int) -> Store:
        result = store.copy(mark)
        stretches = _stretches(today, days[:count], usual_week, last_week)
        result.finish(c.looped(_startup_lines(stretches, result)))
        return result

    if len(days) == len(dates):
        final_week = tuple(map(day_script, final))
        whole = holding(len(days), final_week, store.mark())
        if whole.size <= memory:
            return Written(whole)
    count = bisect_right(
        range(1, len(days) + 1), memory, key=lambda n: holding(n, usual_week, marks[n]).size
    )
    ahead = days_between(today + timedelta(count), today + timedelta(len(dates) + 6))
    cut = next((day for day in ahead if _times(plans.on(day)) != usual[day.weekday()]), None)
    valid_until = max(datetime.combine(cut, time()), now) if cut else None
    return Written(holding(count, usual_week, marks[count]), valid_until)


def _undated(rules: Sequence[Rule], today: date) -> Iterator[Rule]:
    for rule in rules:
        if (rule.first_date or today) <= today and (rule.last_date or LAST_DAY) >= LAST_DAY:
            yield rule.but(first_date=None, last_date=None, skipped_dates=())


def _week_from(day: date) -> list[date]:
    """The seven days from this one on, Monday first."""
    return sorted(days_between(day, day + timedelta(6)), key=date.weekday)


_Times = tuple[tuple[int, Plays], ...]


def _times(plan: DayPlan) -> _Times:
    """The minutes at which something else plays. A range cannot end at 23:59: that is midnight."""
    periods = (period for period in plan if period.minute < DAY_MINUTES - 1)
    return tuple((next(same).minute, plays) for plays, same in groupby(periods, lambda p: p.plays))


def _day(times: _Times, turns: Turns) -> Sequence[c.Command]:
    """In order of time, so that a pass that runs past midnight finds no later line that holds."""
    if len(times) == 1:
        return turns.commands(times[0][1])
    edges = [Moment(clock=time(*divmod(minute, 60))) for minute, _ in times]
    edges.append(Moment(clock=LAST_MINUTE))
    lines = [
        c.Play((turns.script(plays),), Condition((Range(start, end),)))
        for (_, plays), start, end in zip(times, edges, edges[1:], strict=False)
    ]
    if len(lines) <= _MOST_DAY_LINES:
        return lines
    return _nested(lines, lambda start: (start.clock or time()).hour, turns.store)


def _stretches(today: date, days: list[str], before: _Week, after: _Week) -> list[_Stretch]:
    """Cuts all time into as few stretches as it can, in each of which every week is the same."""
    stretches = [_Stretch(FIRST_DAY, today - ONE_DAY, dict(enumerate(before)))]

    def extend(last: date, scripts: dict[int, str]) -> None:
        latest = stretches[-1]
        if all(latest.scripts.get(weekday, name) == name for weekday, name in scripts.items()):
            stretches[-1] = _Stretch(latest.first, last, latest.scripts | scripts)
        else:
            stretches.append(_Stretch(latest.last + ONE_DAY, last, scripts))

    for index, name in enumerate(days):
        day = today + timedelta(index)
        extend(day, {day.weekday(): name})
    extend(LAST_DAY, dict(enumerate(after)))
    return [stretch for stretch in stretches if stretch.first <= stretch.last]


def _startup_lines(stretches: list[_Stretch], store: Store) -> list[c.Play]:
    lines = []
    for first, last, scripts in stretches:
        ranges = (Range(Moment(first), Moment(last)),) if len(stretches) > 1 else ()
        for name in dict.fromkeys(scripts.values()):
            weekdays = tuple(sorted(day for day in scripts if scripts[day] == name))
            condition = Condition(ranges, weekdays if len(weekdays) < len(scripts) else None)
            lines.append(c.Play((name,), condition))
    if len(lines) > _MOST_STARTUP_LINES:
        lines = _nested(lines, lambda start: (start.day or FIRST_DAY).replace(day=1), store)
    if len(lines) > _MOST_STARTUP_LINES:
        lines = _nested(lines, lambda start: (start.day or FIRST_DAY).year, store)
    return lines


def _nested(lines: list[c.Play], key: Callable[[Moment], Hashable], store: Store) -> list[c.Play]:
    """Moves neighbouring lines whose starts share a key into a script of their own."""
    result = []
    for _, same in groupby(lines, lambda line: key(line.condition.ranges[0].start)):
        group = list(same)
        whole = Range(group[0].condition.ranges[0].start, group[-1].condition.ranges[0].end)
        only = group[0] if len(group) == 1 else None
        result.append(only or c.Play((store.add(group),), Condition((whole,))))
    return result
