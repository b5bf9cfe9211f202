"""How fast things move. The vendor publishes no figures."""

from signstudio.model.message import NORMAL_SPEED, SLOWEST

_DOTS_PER_SECOND = (6, 9, 14, 20, 30, 40, 50, 60, 80, 100, 120)
# One flash a second. More than three can bring on a seizure.
_FLASH_SECONDS = 1.0
_USUAL_SIGN_DOTS = 128 * 32


def dots_per_second(speed: int) -> float:
    """How fast text scrolls at a speed from SLOWEST to FASTEST."""
    return float(_DOTS_PER_SECOND[speed - SLOWEST])


def flash_is_on(seconds: float) -> bool:
    return seconds % _FLASH_SECONDS < _FLASH_SECONDS / 2


def stretch(width: int, height: int, speed: int) -> float:
    """How many times longer a transition takes than on 128x32 at normal speed."""
    for_size = min(max((width * height / _USUAL_SIGN_DOTS) ** 0.25, 0.7), 2.0)
    return float(for_size * (dots_per_second(NORMAL_SPEED) / dots_per_second(speed)) ** 0.7)
