"""Projects with rules, and what their rules say, worked out the plain way."""

from datetime import date, datetime, time, timedelta

from hypothesis import strategies as st

from signstudio.model.effect import Effect
from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Project
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign

SIGN = Sign("lobby", "Lobby")
WEEKDAYS = (0, 1, 2, 3, 4)


def message(id, text=None, **area):
    return Message(id, pages=(Page((Area((Run(id if text is None else text),), **area),)),))


def project_of(*rules, playlists=(), messages=None):
    """With a message for each rule that plays no playlist, whose text is its id."""
    ids = dict.fromkeys(r.plays for r in rules if all(r.plays != p.id for p in playlists))
    return Project((SIGN,), messages or tuple(map(message, ids)), tuple(playlists), rules)


def notices():
    first, last, drill = date(2027, 1, 4), date(2027, 1, 8), date(2027, 1, 6)
    return project_of(
        Rule("1", "welcome", priority="default"),
        Rule("2", "open", None, None, time(8), time(17), WEEKDAYS),
        Rule("3", "soup", first, last, time(11, 30), time(13, 30)),
        Rule("4", "drill", drill, drill, time(13, 30), time(14, 30), priority=9),
        Rule("5", "late", None, None, time(18), time(1), (4,)),
        messages=(
            message("welcome", "Welcome to Northgate", hold=5),
            message("open", "Reception is open", hold=5),
            message("soup", "Soup of the day: tomato", effect=Effect.SCROLL_LEFT),
            message("drill", "Fire drill at 14:00", effect=Effect.FLASH, hold=8),
            message("late", "Late opening tonight", effect=Effect.SLIDE_UP, hold=5),
        ),
    )


NOTICES_DUE = [
    ("2027-01-04 07:59", ["Welcome to Northgate"]),
    ("2027-01-04 08:00", ["Reception is open"]),
    ("2027-01-04 12:00", ["Reception is open", "Soup of the day: tomato"]),
    ("2027-01-04 17:00", ["Welcome to Northgate"]),
    ("2027-01-06 13:55", ["Fire drill at 14:00"]),
    ("2027-01-06 14:30", ["Reception is open"]),
    ("2027-01-08 00:30", ["Welcome to Northgate"]),
    ("2027-01-08 12:00", ["Reception is open", "Soup of the day: tomato"]),
    ("2027-01-08 18:00", ["Late opening tonight"]),
    ("2027-01-09 00:59", ["Late opening tonight"]),
    ("2027-01-09 01:00", ["Welcome to Northgate"]),
    ("2027-01-11 12:00", ["Reception is open"]),
]


def plainly_due(rules, moment):
    holding = []
    for rule in rules:
        for day in (moment.date(), moment.date() - timedelta(1)):
            start = datetime.combine(day, rule.start_time or time())
            end = datetime.combine(day, rule.end_time or time())
            if end <= start:
                end += timedelta(1)
            if (
                start <= moment < end
                and (rule.first_date is None or rule.first_date <= day)
                and (rule.last_date is None or day <= rule.last_date)
                and day.weekday() in rule.weekdays
                and day not in rule.skipped_dates
            ):
                holding.append(rule)
    ranked = [rule for rule in holding if rule.priority != "default"]
    top = max((rule.priority for rule in ranked), default="default")
    return {rule.plays for rule in holding if rule.priority == top}


@st.composite
def schedules(draw):
    """Rules about the end of a week, a year or February; a moment before them; moments to test."""
    middle = draw(st.sampled_from([date(2027, 1, 10), date(2027, 12, 31), date(2028, 2, 29)]))
    days = st.integers(-9, 9).map(lambda offset: middle + timedelta(offset))
    edges = st.sampled_from([time(0), time(0, 1), time(1), time(8), time(17), time(23, 58)])
    times = edges | st.builds(time, st.integers(0, 22), st.integers(0, 59))
    one_rule = st.builds(
        Rule,
        id=st.just(""),
        plays=st.sampled_from("abcde"),
        first_date=st.none() | days,
        last_date=st.none() | days,
        start_time=st.none() | times,
        end_time=st.none() | times,
        weekdays=st.just(tuple(range(7))) | st.sets(st.integers(0, 6), min_size=1).map(tuple),
        skipped_dates=st.lists(days, max_size=2).map(tuple),
        priority=st.sampled_from(["default", -1, 0, 0, 0, 1, 9]),
    )
    rules = [r.but(id=str(i)) for i, r in enumerate(draw(st.lists(one_rule, max_size=9)))]
    now = datetime.combine(middle - timedelta(draw(st.integers(0, 12))), draw(times))
    clocks = {time(0), *(t for r in rules for t in (r.start_time, r.end_time) if t)}
    moments = [
        datetime.combine(middle + timedelta(day), clock) - timedelta(minutes=before)
        for day in (*range(-10, 12), 400, 9000)
        for clock in sorted(clocks)
        for before in (0, 1)
    ]
    return rules, now, [moment for moment in moments if moment >= now]
