"""What can be done with a sign, found out without connecting to it."""

from dataclasses import dataclass

from signstudio.link.address import parse_port
from signstudio.link.direct_link import DirectLink
from signstudio.link.link import LinkError
from signstudio.link.opening import sets_speed
from signstudio.model.sign import VIRTUAL_PORT, Sign
from signstudio.signs.controls import Control, SetBaud, Tone
from signstudio.signs.driver import Beeper, Driver, FileKeeper, Searcher, ValueKeeper
from signstudio.signs.families import family_of
from signstudio.signs.reports import Report


@dataclass(frozen=True)
class Abilities:
    controls: frozenset[type[Control]]
    reports: frozenset[type[Report]]
    # Find my sign.
    findable: bool
    # The file list, backup and restore.
    files: bool
    live_values: bool
    # The baud rates to offer, slowest first.
    speeds: tuple[int, ...]
    tones: frozenset[Tone]


def abilities_of(sign: Sign) -> Abilities:
    driver = idle_driver(sign)
    return Abilities(
        driver.controls if has_own_speed(sign) else driver.controls - {SetBaud},
        driver.reports,
        isinstance(driver, Searcher),
        isinstance(driver, FileKeeper),
        isinstance(driver, ValueKeeper),
        family_of(sign).bauds,
        driver.tones if isinstance(driver, Beeper) else frozenset(),
    )


def has_own_speed(sign: Sign) -> bool:
    """Whether this PC sets the speed of the sign's line."""
    try:
        return sign.port == VIRTUAL_PORT or sets_speed(parse_port(sign.port))
    except LinkError:
        return False


def idle_driver(sign: Sign) -> Driver:
    """A driver on a link to nothing, to be asked what it can do."""
    return family_of(sign).driver(DirectLink(sign.port, sign.baud, lambda _: b""), sign)
