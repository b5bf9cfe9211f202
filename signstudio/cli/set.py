"""`signstudio set`: changes live values, in the project and on its signs."""

import asyncio
from datetime import datetime
from pathlib import Path

import click

from signstudio.cli.console import say, warn
from signstudio.cli.destination import Destination, destination_options
from signstudio.cli.options import clock_at, now_option, project_argument
from signstudio.errors import SignStudioError
from signstudio.model.value_edits import LONGEST_TEXT, one_line


@click.command("set")
@project_argument
@click.argument("pairs", metavar="NAME=VALUE...", nargs=-1, required=True)
@destination_options
@now_option
def set_values(
    project_path: Path, pairs: tuple[str, ...], destination: Destination, now: datetime | None
) -> None:
    """Update live values, with no restart. They are saved in the project too."""
    from signstudio.jobs.dispatcher import Dispatcher, for_each
    from signstudio.jobs.set_values import save_values, send_only

    project, texts = save_values(project_path, dict(map(_parsed, pairs)), destination.signs)
    for value in project.values:
        if value.source and value.name in texts:
            warn(f"{value.name} follows {value.source.file}, which wins wherever that is on.")
    dispatcher, signs = Dispatcher(clock_at(now)), destination.signs(project)
    results = asyncio.run(for_each(signs, lambda sign: send_only(dispatcher, project, sign, texts)))
    for sign, result in zip(signs, results, strict=True):
        if isinstance(result, SignStudioError):
            warn(f"{sign.name} was not updated, though the project was. {result}")
        elif not result.confirmed:
            say(f"{sign.name}: sent, not confirmed. This kind of sign does not reply.")
        elif result.written or result.removed:
            say(f"{sign.name}: updated.")
        else:
            say(f"{sign.name}: nothing that it shows had changed.")
    if any(isinstance(result, SignStudioError) for result in results):
        raise click.exceptions.Exit(1)


def _parsed(pair: str) -> tuple[str, str]:
    name, equals, text = pair.partition("=")
    if not (equals and name.strip()):
        raise click.UsageError(f'"{pair}" is not a name and a value like Ticket=42.')
    if len(text) > LONGEST_TEXT:
        raise SignStudioError(f"The limit for a value is {LONGEST_TEXT:,} characters.")
    return name.strip(), one_line(text)
