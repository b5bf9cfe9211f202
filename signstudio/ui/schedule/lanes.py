"""Sets overlapping rules side by side. Where room runs out, the highest priorities get it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from signstudio.model.due import DAY_MINUTES, ONE_DAY, minutes_of
from signstudio.model.minute_sets import minute_set
from signstudio.model.schedule import Rule
from signstudio.ui.schedule.sheet import Sheet

_MOST_ABREAST = 4
# However short a turn is, it is drawn this long.
_LEAST_MINUTES = 15
_TITLE_MINUTES = 60


class Piece(NamedTuple):
    """The part of a turn that lies in one day. `day` is the one on which the turn starts."""

    rule: Rule
    day: date
    start: int
    end: int


class Placed(NamedTuple):
    piece: Piece
    # Its sides, from 0 at the left of the day to 1 at the right.
    left: float
    right: float


class Bar(NamedTuple):
    rule: Rule
    days: Sequence[date]
    lane: int


def pieces_on(day: date, yesterdays: Iterable[Rule], todays: Iterable[Rule]) -> Iterator[Piece]:
    """Of the rules with times."""
    for rule in yesterdays:
        if (end := minutes_of(rule)[1]) > DAY_MINUTES:
            yield Piece(rule, day - ONE_DAY, 0, end - DAY_MINUTES)
    for rule in todays:
        start, end = minutes_of(rule)
        if (start, end) != (0, DAY_MINUTES):
            yield Piece(rule, day, start, min(end, DAY_MINUTES))


# The hours and the band above them both ask.
@lru_cache(maxsize=7)
def day_lanes(sheet: Sheet, day: date, first_id: str) -> tuple[list[Placed], int]:
    """The pieces from back to front, and how many had no room."""
    starting = sheet.turns.starting
    pieces = list(pieces_on(day, starting[day - ONE_DAY], starting[day]))
    pieces.sort(key=lambda piece: (piece.rule.id != first_id, sheet.precedence(piece.rule)))
    taken = [0] * _MOST_ABREAST
    shown = [piece for piece in pieces if _take_lane(taken, _minutes(piece)) is not None]
    shown.sort(key=lambda piece: (piece.start, -piece.end, piece.rule.id))
    placed: list[Placed] = []
    for cluster in _clusters(shown):
        placed += _abreast(cluster)
    return sorted(placed, key=lambda one: one.left), len(pieces) - len(shown)


def _abreast(cluster: Sequence[Piece]) -> Iterator[Placed]:
    """A piece reaches under those at its right, unless they would cover its title."""
    taken = [0] * _MOST_ABREAST
    lanes = [_take_lane(taken, _minutes(piece)) or 0 for piece in cluster]
    count = max(lanes) + 1
    for piece, lane in zip(cluster, lanes, strict=True):
        title = _minutes(piece) & minute_set(piece.start, piece.start + _TITLE_MINUTES)
        right = next((other for other in range(lane + 1, count) if taken[other] & title), count)
        yield Placed(piece, lane / count, right / count)


def week_bars(
    sheet: Sheet,
    rules_on: Mapping[date, Iterable[Rule]],
    week: Sequence[date],
    lanes: int,
    first_id: str,
) -> tuple[list[Bar], Counter[date]]:
    """A bar for each run of days; and by day, how many rules had no room."""
    columns: dict[Rule, int] = {}
    left_out: Counter[date] = Counter()
    for column, day in enumerate(week):
        rules = list(rules_on[day])
        left_out[day] = len(rules)
        for rule in rules:
            columns[rule] = columns.get(rule, 0) | 1 << column
    order = sorted(columns, key=sheet.precedence)
    # The selected rule jumps the queue only if it must, so that a click moves nothing.
    bars = list(_bars(order, columns, week, lanes))
    if all(bar.rule.id != first_id for bar in bars):
        bars = list(_bars(sorted(order, key=lambda r: r.id != first_id), columns, week, lanes))
    left_out.subtract(day for bar in bars for day in bar.days)
    return bars, left_out


def _bars(
    rules: Iterable[Rule], columns: Mapping[Rule, int], week: Sequence[date], lanes: int
) -> Iterator[Bar]:
    taken = [0] * lanes
    for rule in rules:
        if all(not columns[rule] & ~used for used in taken):
            continue
        days = [columns[rule] >> column & 1 for column in range(7)]
        for is_on, group in groupby(range(7), days.__getitem__):
            run = list(group)
            if (
                is_on
                and (lane := _take_lane(taken, sum(1 << column for column in run))) is not None
            ):
                yield Bar(rule, week[run[0] : run[-1] + 1], lane)


def _minutes(piece: Piece) -> int:
    return minute_set(piece.start, max(piece.end, piece.start + _LEAST_MINUTES))


def _take_lane(taken: list[int], wanted: int) -> int | None:
    for lane, used in enumerate(taken):
        if not used & wanted:
            taken[lane] |= wanted
            return lane
    return None


def _clusters(pieces: Iterable[Piece]) -> list[list[Piece]]:
    clusters: list[list[Piece]] = []
    reach = 0
    for piece in pieces:
        if piece.start >= reach:
            clusters.append([])
        clusters[-1].append(piece)
        reach = max(reach, _minutes(piece).bit_length())
    return clusters
