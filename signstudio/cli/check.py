"""`signstudio check`: lists a project's problems."""

from datetime import datetime
from pathlib import Path

import click

from signstudio.cli.console import counted, say
from signstudio.cli.options import current, now_option, pick_sign, project_argument
from signstudio.errors import SignStudioError
from signstudio.files.project_file import load_project
from signstudio.jobs.check import check_project, described
from signstudio.model.finding import Severity


@click.command()
@project_argument
@click.option("--sign", "sign_name", metavar="NAME", help="Only this sign; else all of them.")
@now_option
def check(project_path: Path, sign_name: str | None, now: datetime | None) -> None:
    """List a project's problems, as the window does.

    Exits with 1 if one of them would stop a send. Warnings alone do not.
    """
    project = load_project(project_path)
    signs = project.signs if sign_name is None else (pick_sign(project, sign_name),)
    severities = []
    for sign in signs:
        findings = check_project(project, sign, current(now))
        severities += [finding.severity for finding in findings]
        for line in described(findings, project):
            say(f"{sign.name}: {line}" if len(signs) > 1 else line)
    if errors := severities.count(Severity.ERROR):
        raise SignStudioError(f"{counted(errors, 'error')} must be put right before sending.")
    if not severities:
        say("No problems found.")
