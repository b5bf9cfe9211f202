"""The problems in a project, as the window and `signstudio check` list them."""

from collections.abc import Iterable, Iterator
from datetime import datetime

from signstudio.model.finding import Finding, Severity
from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.model.playlist import Playlist
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.families import family_of
from signstudio.signs.family import Show


def check_project(
    project: Project, sign: Sign, now: datetime, show: Show | None = None
) -> tuple[Finding, ...]:
    """What stands in the way of a send, then the warnings. `show` spares compiling it again."""
    show = show or family_of(sign).compile(project, sign, now)
    return tuple(sorted(show.findings, key=lambda found: found.severity is not Severity.ERROR))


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
