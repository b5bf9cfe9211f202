"""`signstudio export`: the sign's files into a folder, or the schedule into a spreadsheet."""

from datetime import datetime
from pathlib import Path

import click

from signstudio.cli.console import counted, say, warn
from signstudio.cli.findings import report_findings
from signstudio.cli.options import (
    PATH,
    current,
    now_option,
    pick_sign,
    project_argument,
    sign_option,
)
from signstudio.files.disk import make_folder
from signstudio.files.project_file import load_project
from signstudio.files.schedule_export import SUFFIXES, export_schedule
from signstudio.files.show_export import export_files
from signstudio.jobs.snapshot import show_of


@click.command()
@project_argument
@click.option(
    "-o",
    "--output",
    type=PATH,
    required=True,
    metavar="DIR",
    help="The folder to write to, or a .csv or .xlsx file for the schedule.",
)
@sign_option
@now_option
def export(project_path: Path, output: Path, sign_name: str | None, now: datetime | None) -> None:
    """Write exactly the files that Send would store on the sign.

    They replace an earlier export in the same folder. Other files there are left alone.
    """
    project = load_project(project_path)
    if output.suffix.lower() in SUFFIXES and not output.is_dir():
        make_folder(output.parent)
        for title in export_schedule(project, output):
            warn(f'"{title}" has more to it than a spreadsheet holds, so its row is plain text.')
        say(f"Wrote the schedule to {output}.")
        return
    show = show_of(project, pick_sign(project, sign_name), current(now))
    report_findings(show.findings, project, "Nothing was exported, as Send would refuse this.")
    stale = export_files(show.files, output)
    removed = f" Removed {counted(len(stale), 'file')} of an earlier export." if stale else ""
    size = counted(show.size, "byte")
    say(f"Wrote {counted(len(show.files), 'file')} ({size}) to {output}.{removed}")
