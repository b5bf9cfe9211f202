"""Find my sign: tries speeds and addresses on one port, with requests that change nothing."""

from contextlib import suppress
from functools import partial

from signstudio.jobs.abilities import has_own_speed
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.link.link import Link, UnsupportedSpeedError
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.driver import Identity, OnProgress, Progress, Searcher, unwatched
from signstudio.signs.families import family_of
from signstudio.signs.sign_errors import SignError


async def find_signs(
    dispatcher: Dispatcher,
    project: Project,
    sign: Sign,
    progress: OnProgress = unwatched,
    every_address: bool = False,
) -> list[Identity]:
    """Looks on `sign.port`, first at the sign's own speed. Raises if it finds none.

    `identity.applied_to(sign)` fills in a sign's profile. `every_address` asks each address in
    turn, which is slow but also finds a sign that does not answer a broadcast.
    """

    async def work() -> list[Identity]:
        async with dispatcher.open(project, sign) as link:
            return await _search(link, sign, progress, every_address)

    return await dispatcher.in_turn(sign, work, interruptible=True)


async def _search(
    link: Link, sign: Sign, progress: OnProgress, every_address: bool
) -> list[Identity]:
    driver = family_of(sign).driver(link, sign)
    if not isinstance(driver, Searcher):
        raise SignError(
            "This kind of sign never replies, so it cannot be found. Enter the speed and address "
            "from its manual."
        )
    speeds = (
        list(dict.fromkeys((sign.baud, *driver.speeds))) if has_own_speed(sign) else [sign.baud]
    )

    def report(index: int, step: Progress) -> None:
        progress(Progress((index + step.fraction) / len(speeds), step.text))

    for index, baud in enumerate(speeds):
        report(index, Progress(0, f"Trying {baud} baud"))
        with suppress(UnsupportedSpeedError):
            await link.set_baud(baud)
            if found := await driver.search(every_address, partial(report, index)):
                progress(Progress(1, "Found"))
                return found
    raise SignError(
        f"No sign answered on {link.name}. Check that it is switched on and that the cable is "
        "plugged in at both ends, or try another port."
    )
