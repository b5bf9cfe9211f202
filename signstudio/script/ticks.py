"""A script's time in whole microseconds, so that sums are exact and cycles repeat exactly."""

import math
from datetime import datetime, timedelta

SECOND = 1_000_000
MINUTE = 60 * SECOND
HOUR = 60 * MINUTE
DAY = 24 * HOUR
FOR_EVER = 1 << 100


def ticks_of(seconds: float) -> int:
    return FOR_EVER if math.isinf(seconds) else round(seconds * SECOND)


def seconds_of(ticks: int) -> float:
    return math.inf if ticks >= FOR_EVER // 2 else ticks / SECOND


def wall_ticks(moment: datetime) -> int:
    """Counted from the midnight that starts a Monday, 1 January of the year 1."""
    return (moment - datetime.min) // timedelta(microseconds=1)
