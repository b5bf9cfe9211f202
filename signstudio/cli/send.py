"""`signstudio send`: a project to its signs."""

import asyncio
from collections.abc import Callable, Sequence
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from signstudio.cli.console import counted, say, warn
from signstudio.cli.options import clock_at, now_option, pick_sign, project_argument
from signstudio.errors import SignStudioError
from signstudio.model.agenda import moment_text
from signstudio.model.project import Project
from signstudio.model.sign import Sign

if TYPE_CHECKING:
    from signstudio.jobs.delivery import SendResult


@click.command()
@project_argument
@click.option("--sign", "sign_name", metavar="NAME", help="Send to this one of the signs.")
@click.option(
    "--port",
    metavar="PORT",
    help="Send the first sign's show here: a device, socket://host:port, rfc2217://host:port "
    "or virtual.",
)
@click.option("--address", type=click.IntRange(0, 255), metavar="N", help="With --port.")
@click.option("--baud", type=click.IntRange(50, 4_000_000), metavar="N", help="With --port.")
@click.option(
    "--replace-in-place",
    is_flag=True,
    help="Where the old and new shows do not fit together, leave the sign blank while sending.",
)
@click.option("--restart", is_flag=True, help="Restart the sign even if nothing has changed.")
@click.option("--end-urgent", is_flag=True, help="Return from an urgent message to the schedule.")
@now_option
def send(
    project_path: Path,
    sign_name: str | None,
    port: str | None,
    address: int | None,
    baud: int | None,
    now: datetime | None,
    **flags: bool,
) -> None:
    """Send a project to all its signs, or to one."""
    from signstudio.files.project_file import load_project

    if port is not None and sign_name is not None:
        raise click.UsageError("Give either --sign or --port.")
    if port is None and (address is not None or baud is not None):
        raise click.UsageError("--address and --baud go with --port.")
    project = load_project(project_path)
    signs = project.signs if sign_name is None else (pick_sign(project, sign_name),)
    if port is not None:
        first = signs[0]
        address = first.address if address is None else address
        signs = (first.but(port=port, adapter=None, address=address, baud=baud or first.baud),)
    clock = clock_at(now)
    results = asyncio.run(_send_to(signs, project, clock, flags))
    for result in results:
        if isinstance(result, SignStudioError):
            warn(str(result))
        else:
            _report(result)
    if any(isinstance(result, SignStudioError) for result in results):
        raise click.exceptions.Exit(1)


async def _send_to(
    signs: Sequence[Sign], project: Project, clock: Callable[[], datetime], flags: dict[str, bool]
) -> list["SendResult | SignStudioError"]:
    from signstudio.cli.progress_bar import progress_bar
    from signstudio.jobs.dispatcher import Dispatcher, for_each
    from signstudio.jobs.send import send

    dispatcher = Dispatcher(clock)
    with progress_bar(signs) as report:

        async def send_one(sign: Sign) -> "SendResult":
            try:
                return await send(
                    project,
                    sign,
                    dispatcher=dispatcher,
                    progress=partial(report, sign),
                    replace_in_place=flags["replace_in_place"],
                    restart=flags["restart"],
                    end_urgent=flags["end_urgent"],
                )
            except SignStudioError as error:
                raise SignStudioError(_explained(error, sign)) from error

        return await for_each(signs, send_one)


def _explained(error: SignStudioError, sign: Sign) -> str:
    from signstudio.jobs.delivery import UrgentShowingError
    from signstudio.link.link import LinkError
    from signstudio.signs.sign_errors import NoRoomForBothError

    if isinstance(error, NoRoomForBothError):
        return f"{error} To do that, add --replace-in-place."
    if isinstance(error, UrgentShowingError):
        return f"{error} To do that here, add --end-urgent."
    return f"{sign.name}: {error}" if isinstance(error, LinkError) else str(error)


def _report(result: "SendResult") -> None:
    name, sent = result.sign.name, counted(len(result.written), "file")
    if not result.confirmed:
        say(f"{name}: sent, not confirmed. This kind of sign does not reply.")
    elif result.changed:
        say(f"{name}: up to date. Sent {sent} and set the clock in {result.seconds:g} s.")
    else:
        say(f"{name}: up to date. Nothing had changed, so only the clock was set.")
    if until := result.show.valid_until:
        say(f"{name} holds this schedule until {moment_text(until)}. Send again before then.")
    if result.show.needs_pc:
        say(f'{name} needs this PC on. It stays as it is now unless "signstudio run" is running.')
    if result.sign.routine:
        say(f'{name} has timed brightness or power, which works while "signstudio run" runs.')
    for path in result.backups:
        say(f"{name}: another program's {path.name} was replaced. It is kept as {path}")
    if result.show.findings:
        warnings = counted(len(result.show.findings), "warning")
        warn(f'{name}: the show has {warnings}; "signstudio check" lists them.')
