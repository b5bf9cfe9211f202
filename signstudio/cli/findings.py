"""Prints what compiling or importing had to say."""

from collections.abc import Iterable, Sequence

from signstudio.cli.console import warn
from signstudio.errors import SignStudioError
from signstudio.files.importing.draft import Draft, Remark
from signstudio.jobs.check import described
from signstudio.model.finding import Finding, Severity
from signstudio.model.project import Project

_MOST_WARNINGS = 20
_FLAGS = {
    "encoding": "If that is wrong, name the encoding with --encoding.",
    "sheet": "To read another, use --sheet NAME.",
    "date_order": "Say which is meant with --day-first or --month-first.",
}


def report_findings(findings: Sequence[Finding], project: Project, refusal: str) -> None:
    """Raises with `refusal` if any of them is an error."""
    errors = [finding for finding in findings if finding.severity is Severity.ERROR]
    shown = errors or findings
    for line in described(shown[:_MOST_WARNINGS], project):
        warn(line)
    if len(shown) > _MOST_WARNINGS:
        warn(f"There are {len(shown) - _MOST_WARNINGS:,} more; `signstudio check` lists them.")
    if errors:
        raise SignStudioError(refusal)


def report_remarks(draft: Draft) -> None:
    """Every one, so that no row is left out in silence."""
    unit = "row" if draft.reading else "line"
    for remark in draft.remarks:
        warn(" ".join(_worded(remark, draft.file, unit)))


def _worded(remark: Remark, file: str, unit: str) -> Iterable[str]:
    where = remark.file or file
    yield f"{where}, {unit} {remark.row}:" if remark.row else f"{where}:"
    yield remark.text
    if flag := _FLAGS.get(remark.choice or ""):
        yield flag
