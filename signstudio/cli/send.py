"""`signstudio send`: a project to its signs."""

import asyncio
from collections.abc import Callable, Sequence
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from signstudio.cli.console import counted, say, warn
from signstudio.cli.destination import Destination, destination_options
from signstudio.cli.options import clock_at, now_option, project_argument
from signstudio.errors import SignStudioError
from signstudio.model.agenda import moment_text
from signstudio.model.project import Project
from signstudio.model.sign import VIRTUAL_PORT, Sign

if TYPE_CHECKING:
    from signstudio.jobs.delivery import SendResult
    from signstudio.jobs.dispatcher import Delivered


@click.command()
@project_argument
@destination_options
@click.option(
    "--replace-in-place",
    is_flag=True,
    help="Where the old and new shows do not fit together, leave the sign blank while sending.",
)
@click.option("--restart", is_flag=True, help="Restart the sign even if nothing has changed.")
@click.option("--end-urgent", is_flag=True, help="Return from an urgent message to the schedule.")
@now_option
def send(project_path: Path, destination: Destination, now: datetime | None, **flags: bool) -> None:
    """Send a project to all its signs, or to one."""
    from signstudio.files.project_file import load_project

    project = load_project(project_path)
    results = asyncio.run(_send_to(destination.signs(project), project, clock_at(now), flags))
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
    dispatcher.on_delivered.append(_copy_keeper())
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


def _copy_keeper() -> Callable[["Delivered"], None]:
    """The window returns to a copy after an urgent message, whatever has been edited since."""
    from signstudio.files.last_sent import LastSent, SentCopies

    copies = SentCopies()

    def keep(sent: "Delivered") -> None:
        if sent.sign.port != VIRTUAL_PORT:
            copies.remember(LastSent(sent.sign, sent.record.at, needs_pc=False), sent.project, None)

    return keep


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
