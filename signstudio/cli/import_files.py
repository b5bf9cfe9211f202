"""`signstudio import`: makes a project from files, or adds them to one."""

import time
from datetime import datetime, tzinfo
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

import click

from signstudio.cli.console import counted, say, warn
from signstudio.cli.findings import report_remarks
from signstudio.cli.options import (
    PATH,
    current,
    encoding_option,
    family_option,
    now_option,
    size_option,
    sized,
)
from signstudio.errors import SignStudioError
from signstudio.files.disk import make_folder
from signstudio.files.importing.apply import Changes, apply_draft, at_stake, changes_between
from signstudio.files.importing.draft import Choices, Draft
from signstudio.files.importing.reader import distinct_names, read_import
from signstudio.files.importing.suffixes import SUFFIXES
from signstudio.files.importing.tables.dates import DateOrder
from signstudio.files.project_file import SUFFIX, load_project
from signstudio.files.safety.locks import holders_of
from signstudio.files.safety.saving import fingerprint_of, save_safely
from signstudio.model.naming import title_of
from signstudio.model.project import Project
from signstudio.model.project_edits import put_sign, without_unused_attachments
from signstudio.model.sign import Sign
from signstudio.model.value import new_id
from signstudio.signs.families import FAMILIES


def _zone(ctx: click.Context, param: Any, name: str | None) -> tzinfo | None:
    try:
        return None if name is None else ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise click.BadParameter(f'"{name}" is not a time zone like Europe/London.') from None


@click.command("import")
@click.argument("paths", metavar="FILE...", type=PATH, nargs=-1, required=True)
@click.option(
    "-o",
    "--output",
    type=PATH,
    required=True,
    metavar="PROJECT",
    help="The project to make or add to.",
)
@family_option
@size_option
@click.option("--day-first", is_flag=True, help="Read 04/01/2027 as 4 January.")
@click.option("--month-first", is_flag=True, help="Read 04/01/2027 as 1 April.")
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook to read.")
@encoding_option
@click.option(
    "--time-zone",
    "zone",
    metavar="ZONE",
    callback=_zone,
    help="The sign's time zone, for calendars; else this PC's.",
)
@click.option("--anyway", is_flag=True, help="Import the rest when some rows have problems.")
@click.option(
    "--update/--add",
    "replaces",
    default=None,
    help="Whether a file is a corrected copy of a namesake that came from elsewhere.",
)
@now_option
def import_files(
    paths: tuple[Path, ...],
    output: Path,
    family: str | None,
    size: tuple[int, int] | None,
    day_first: bool,
    month_first: bool,
    sheet: str | None,
    encoding: str | None,
    zone: tzinfo | None,
    anyway: bool,
    replaces: bool | None,
    now: datetime | None,
) -> None:
    """Make a project, or add to one, from files.

    Takes sign files (.txt, .sh), pictures, spreadsheets (.csv, .xlsx) and calendars (.ics).
    What it adds plays. Importing a corrected file again updates what came from it.
    """
    if day_first and month_first:
        raise click.UsageError("Give only one of --day-first and --month-first.")
    if output.suffix.lower() in SUFFIXES and not output.exists():
        advice = f"It names the project to make, such as {output.stem}{SUFFIX}."
        raise click.BadParameter(advice, param_hint="-o")
    order = DateOrder.DAY_FIRST if day_first else DateOrder.MONTH_FIRST if month_first else None
    choices = Choices(encoding=encoding, sheet=sheet, date_order=order, zone=zone)
    fingerprint = fingerprint_of(output)
    project = _project_for(output, family, size)
    summaries = []
    for path, name in distinct_names(paths).items():
        draft = read_import(path, project.signs[0], current(now), choices, name=name)
        report_remarks(draft)
        if draft.blocked:
            raise SignStudioError("Nothing was imported.")
        if draft.bad_rows and not anyway:
            raise SignStudioError("Nothing was imported. Correct the file, or add --anyway.")
        if replaces is None:
            _refuse_to_guess(project, draft)
        before, project = project, apply_draft(project, draft, replaces=bool(replaces))
        summaries.append(f"{name}: {_in_words(changes_between(before, project))}.")
    make_folder(output.parent)
    for holder in holders_of(output, time.time()):
        warn(
            f"{holder.user or 'Someone'} has {output.name} open on "
            f"{holder.computer or 'some computer'}, and must open it again to see this import."
        )
    save_safely(without_unused_attachments(project), output, fingerprint)
    say(
        "\n".join([*summaries, f"Saved {output} with {counted(len(project.messages), 'message')}."])
    )


def _project_for(path: Path, family: str | None, size: tuple[int, int] | None) -> Project:
    """The family and the size are those of the first sign."""
    project = load_project(path) if path.exists() else Project((Sign(new_id(), "My sign"),))
    sign = project.signs[0]
    if family and family != sign.family:
        sign = FAMILIES[family].new_sign(sign)
    return put_sign(project, sized(sign, size))


def _refuse_to_guess(project: Project, draft: Draft) -> None:
    if not (ids := at_stake(project, draft)):
        return
    first = project.message(ids[0]) or project.playlist(ids[0])
    assert first
    others = f" and {len(ids) - 1:,} more" if ids[1:] else ""
    raise SignStudioError(
        f"Nothing was imported. {draft.file} may be a corrected copy of a file that came from "
        "another folder or under another name. If so, add --update, which changes or removes "
        f'"{title_of(first)}"{others}. To keep both, add --add.'
    )


def _in_words(changes: Changes) -> str:
    counts = {"added": changes.added, "updated": changes.updated, "removed": changes.removed}
    return ", ".join(f"{len(ids):,} {verb}" for verb, ids in counts.items() if ids) or "no change"
