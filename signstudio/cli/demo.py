"""`signstudio demo`: the whole job, with no window and no hardware."""

import asyncio
from datetime import datetime
from pathlib import Path

import click

from signstudio.cli.console import counted, say
from signstudio.cli.options import PATH, current, now_option
from signstudio.files.disk import make_folder
from signstudio.jobs.demo import run_demo


@click.command()
@click.option(
    "-o",
    "--output",
    type=PATH,
    default=".",
    metavar="DIR",
    help="The folder for the GIF; else the current one.",
)
@now_option
def demo(output: Path, now: datetime | None) -> None:
    """Send the sample to a virtual sign, and save what it shows as a GIF."""
    make_folder(output)
    gif = output / "signstudio-demo.gif"
    result = asyncio.run(run_demo(gif, current(now)))
    sign, files = result.sign, counted(len(result.written), "file")
    say(f"Sent {files} to {sign.name}, a virtual sign of {sign.width}x{sign.height} dots.")
    say(f"What it shows is in {gif.resolve()}")
