"""`signstudio schedule`: what is due."""

from datetime import datetime
from pathlib import Path

import click

from signstudio.cli import options
from signstudio.cli.console import say
from signstudio.files.project_file import load_project
from signstudio.model.agenda import agenda, moment_text
from signstudio.model.due import due_at
from signstudio.model.naming import title_of
from signstudio.model.playable import Playable


@click.command()
@options.project_argument
@options.now_option
@click.option("--until", type=options.MOMENT, metavar="T", help="List an agenda up to this time.")
@options.sign_option
def schedule(
    project_path: Path, now: datetime | None, until: datetime | None, sign_name: str | None
) -> None:
    """Print the names of the messages that are due, one a line."""
    now = options.current(now)
    if until and until <= now:
        raise click.BadParameter(f"It must be after {moment_text(now)}.", param_hint="--until")
    project = load_project(project_path)
    sign = options.pick_sign(project, sign_name)
    playable = Playable(project, sign)
    if until is None:
        for id in due_at(project, now, sign).messages:
            say(title_of(playable.messages[id]))
        return
    for start, end, plays, _ in agenda(project, now, until, sign):
        titles = "; ".join(title_of(playable.messages[id]) for id in playable.messages_of(*plays))
        say(f"{moment_text(start)} to {moment_text(end)}  {titles or '(blank)'}")
