"""The problems in a project, as the window and `signstudio check` list them."""

from collections.abc import Iterable, Iterator
from datetime import datetime

from signstudio.model.due import is_expired
from signstudio.model.finding import Finding, Problem, Severity
from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.model.playlist import Playlist
from signstudio.model.project import Project
from signstudio.model.project_edits import always
from signstudio.model.sign import Sign
from signstudio.signs.families import family_of
from signstudio.signs.family import Show


def check_project(
    project: Project, sign: Sign, now: datetime, show: Show | None = None
) -> tuple[Finding, ...]:
    """What stands in the way of a send, then the warnings. `show` spares compiling it again."""
    show = show or family_of(sign).compile(project, sign, now)
    sent = sorted(show.findings, key=lambda found: found.severity is not Severity.ERROR)
    return (*sent, *_unsent_findings(project, sign, now, show))


def _unsent_findings(project: Project, sign: Sign, now: datetime, show: Show) -> Iterator[Finding]:
    """What would come up if all that is waiting were to play. None of it stops a send."""
    ruled = {rule.plays for rule in project.rules}
    over = ruled - {rule.plays for rule in project.rules if not is_expired(rule, now)}
    passed = {*show.sources.values(), *sign.skips, *over}
    items: tuple[Message | Playlist, ...] = (*project.messages, *project.playlists)
    waiting = dict.fromkeys(item.id for item in items if item.id not in passed)
    if not waiting:
        return
    trial = project.but(
        messages=tuple(m if m.enabled else m.but(enabled=True) for m in project.messages),
        playlists=tuple(p if p.enabled else p.but(enabled=True) for p in project.playlists),
        rules=tuple(map(always, waiting)),
    )
    known = set(show.findings)
    for found in family_of(sign).compile(trial, sign, now).findings:
        if found.subject in waiting and found not in known and _is_in_the_content(found):
            yield found.but(severity=Severity.WARNING)


def _is_in_the_content(finding: Finding) -> bool:
    """Being empty, or holding up others, is no fault in what does not play."""
    has_place = finding.spot is not None or finding.line is not None
    return has_place or finding.problem not in (Problem.EMPTY, Problem.NEVER_ENDS)


def described(findings: Iterable[Finding], project: Project) -> Iterator[str]:
    """A line for each, which says where it is."""
    items: tuple[Message | Playlist, ...] = (*project.messages, *project.playlists)
    by_id = {item.id: item for item in items}
    for finding in findings:
        item = by_id.get(finding.subject or "")
        where = [f'"{title_of(item)}"'] if item else []
        if finding.spot and isinstance(item, Message) and len(item.pages) > 1:
            where.append(f"page {finding.spot.page + 1}")
        if finding.line:
            where.append(f"line {finding.line}, column {finding.column or 1}")
        label = finding.severity.title()
        yield f"{label}{' in ' if where else ''}{', '.join(where)}: {finding.text}"
