"""`signstudio run`: does for a project's signs what they cannot do themselves."""

import asyncio
from datetime import datetime
from pathlib import Path

import click

from signstudio.cli.console import say, warn
from signstudio.cli.destination import Destination, destination_options
from signstudio.cli.options import clock_at, now_option, project_argument
from signstudio.cli.stopping import until_stopped


@click.command()
@project_argument
@destination_options
@click.option(
    "--follow-files",
    is_flag=True,
    help="Let live values follow the files that the project names, for this run.",
)
@click.option("--verbose", is_flag=True, help="Also print each turn of a page.")
@now_option
def run(
    project_path: Path,
    destination: Destination,
    follow_files: bool,
    verbose: bool,
    now: datetime | None,
) -> None:
    """Keep running: schedules, pages, live values, clocks, and timed brightness and power.

    It sends the project, and again whenever that is saved. Ctrl+C ends it.
    """
    from signstudio.jobs.dispatcher import Dispatcher
    from signstudio.jobs.follower import Follower
    from signstudio.jobs.running.events import Event, Happening
    from signstudio.jobs.running.project_run import ProjectRun
    from signstudio.jobs.running.runner import Runner

    clock = clock_at(now)

    def stamped(text: str) -> str:
        return f"{clock():%Y-%m-%d %H:%M:%S}  {text}"

    def report(event: Event) -> None:
        line = stamped(f"{event.sign.name}: {event.text}")
        if event.what is Happening.TROUBLE:
            warn(f"{line} SignStudio keeps trying.")
        elif event.text and (verbose or event.what is not Happening.TURNED):
            say(line)

    work = ProjectRun(
        project_path,
        destination.signs,
        Runner(Dispatcher(clock), report),
        Follower(lambda _: True) if follow_files else Follower(),
        lambda text: say(stamped(text)),
    )

    async def announced() -> None:
        say(stamped(f"Running {project_path.name}. Press Ctrl+C to stop."))
        await work.run()

    asyncio.run(until_stopped(announced()))
    say(stamped("Stopped. The signs keep what they have."))
