"""Setting and reading the sign's clock."""

from datetime import datetime, time

from signstudio.signs.mcs.driver.exchange import Exchange
from signstudio.signs.mcs.wire.command import Request
from signstudio.signs.mcs.wire.controls import SetDate, SetTime
from signstudio.signs.mcs.wire.status import ReadDate, ReadTime
from signstudio.signs.sign_errors import SignError


def clock_requests(now: datetime) -> tuple[Request, ...]:
    """They belong in one packet, so that midnight cannot fall between them."""
    if not 2000 <= now.year <= 2099:
        raise SignError(
            f"A sign's clock runs from 2000 to 2099, and cannot be set to {now.year}. "
            "Check this PC's date."
        )
    return SetTime(now.time()), SetDate(now.date())


async def read_clock(exchange: Exchange) -> datetime:
    day = (await exchange.ask(ReadDate())).date
    moment = (await exchange.ask(ReadTime())).time
    if moment < time(0, 1):
        # Midnight may have passed since the date was read.
        day = (await exchange.ask(ReadDate())).date
    return datetime.combine(day, moment)
