"""A set of minutes is an integer with a bit for each, counted from a midnight."""

from signstudio.model.due import DAY_MINUTES


def minute_set(start: int, end: int) -> int:
    return (1 << end) - (1 << start)


WHOLE_DAY = minute_set(0, DAY_MINUTES)
