"""`signstudio render`: draws a project or a sign's file."""

from datetime import datetime
from pathlib import Path, PurePath

import click

from signstudio.cli.console import say
from signstudio.cli.findings import report_findings, report_remarks
from signstudio.cli.options import (
    PATH,
    current,
    encoding_option,
    now_option,
    pick_sign,
    sign_option,
    size_option,
    sized,
)
from signstudio.errors import SignStudioError
from signstudio.files.disk import make_folder
from signstudio.files.importing.bundle import gather
from signstudio.files.importing.sign_file import draft_of
from signstudio.files.project_file import load_project
from signstudio.jobs.snapshot import player_of, save_snapshot, show_of
from signstudio.model.finding import Finding, Problem, Severity
from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.model.playlist import Playlist
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.render.player import Player
from signstudio.render.readings import Readings
from signstudio.signs.families import family_of
from signstudio.signs.mcs import playback

_TEN_YEARS = 10 * 366 * 24 * 3600
_REFUSAL = "Nothing was drawn, as Send would refuse this."


@click.command()
@click.argument("source", type=PATH)
@click.option(
    "-o", "--output", type=PATH, required=True, metavar="OUT", help="A .png or .gif file to write."
)
@size_option
@click.option("--message", metavar="NAME", help="Only this message or playlist, due or not.")
@click.option(
    "--after", type=float, metavar="SECONDS", help="What shows this long after the start."
)
@click.option("--dots", is_flag=True, help="Enlarge it to look like LEDs.")
@sign_option
@encoding_option
@now_option
def render(
    source: Path,
    output: Path,
    size: tuple[int, int] | None,
    message: str | None,
    after: float | None,
    dots: bool,
    sign_name: str | None,
    encoding: str | None,
    now: datetime | None,
) -> None:
    """Draw a project, a .txt or a .sh as a PNG or a GIF.

    One pixel is one LED. A GIF holds one pass; a PNG the first page once it has arrived.
    """
    if output.suffix.lower() not in (".png", ".gif"):
        raise click.BadParameter("It must end in .png or .gif.", param_hint="-o")
    if after is not None and not 0 <= after <= _TEN_YEARS:
        raise click.BadParameter("It must be from 0 up to ten years.", param_hint="--after")
    start = current(now)
    if source.suffix.lower() in (".txt", ".sh"):
        if message is not None or sign_name is not None:
            raise click.UsageError("--message and --sign choose from a project.")
        player = _file_player(source, sized(Sign("", "the sign"), size), encoding, start)
    else:
        project = load_project(source)
        sign = sized(pick_sign(project, sign_name), size)
        id = None if message is None else _id_of(project, message)
        show = show_of(project, sign, start, id)
        report_findings(show.findings, project, _REFUSAL)
        player = player_of(show, project, sign, start, id)
    make_folder(output.parent)
    save_snapshot(player, start, output, after=after, dots=dots)
    say(f"Wrote {output}.")


def _file_player(path: Path, sign: Sign, encoding: str | None, now: datetime) -> Player:
    """Plays the files themselves, as a sign that held them would."""
    bundle = gather(path, encoding)
    draft = draft_of(bundle, path.name, sign, now)
    report_remarks(draft)
    report_findings(_misfits(draft.content, sign, now), draft.content, _REFUSAL)
    if draft.blocked or draft.bad_rows:
        raise SignStudioError(_REFUSAL)
    files, start = bundle.as_stored(sign.charset), Readings(now)
    screen = family_of(sign).screen(sign)
    if scripts := [name for name in bundle.roots if name.endswith(".sh")]:
        return playback.play_script(scripts[0], files, screen, start)
    return playback.play_texts(bundle.roots, files, screen, start)


def _misfits(content: Project, sign: Sign, now: datetime) -> list[Finding]:
    """How the files suit a sign of this size, which reading them does not tell."""
    return [
        finding
        for rule in content.rules
        for finding in show_of(content, sign, now, rule.plays).findings
        if finding.severity is Severity.WARNING and not _is_told_on_reading(finding)
    ]


def _is_told_on_reading(finding: Finding) -> bool:
    is_about_a_window = finding.problem is Problem.CLIPPED and finding.line is not None
    return is_about_a_window or finding.problem is Problem.SCRIPT


def _id_of(project: Project, name: str) -> str:
    """By its name or, failing that, by the file that it was imported from."""
    items: tuple[Message | Playlist, ...] = (*project.messages, *project.playlists)
    names = [(title_of(item), item.id) for item in items]
    for message in project.messages:
        if message.origin and not message.origin.key:
            file = PurePath(message.origin.file)
            names += [(file.name, message.id), (file.stem, message.id)]
    for spelling in (str, str.casefold):
        for known, id in names:
            if spelling(known) == spelling(" ".join(name.split())):
                return id
    some = ", ".join(f'"{known}"' for known, _ in names[: min(len(items), 10)])
    more = " and more" if len(items) > 10 else ""
    raise SignStudioError(
        f'The project has no message or playlist called "{name}". It has {some or "none"}{more}.'
    )
