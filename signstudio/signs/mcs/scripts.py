"""Turns rules and playlists into autorun.sh and the scripts under it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime

from signstudio.model.agenda import blank_findings, moment_text
from signstudio.model.due import is_expired
from signstudio.model.finding import Finding, Problem, Severity
from signstudio.model.limits import MAX_TEXT_BYTES, size_in_words
from signstudio.model.playable import Playable
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.script.commands import FileKind
from signstudio.script.condition import LAST_MINUTE
from signstudio.script.schedule import write_schedule
from signstudio.script.store import Part, Parts, Store
from signstudio.script.turns import Turns
from signstudio.signs.mcs.names import AUTORUN

__all__ = ["Part", "Parts", "Scripts", "compile_loop", "compile_schedule"]


@dataclass(frozen=True)
class Scripts:
    files: Mapping[str, bytes]
    # The ids of the messages, and the names of the attachments, that the scripts name.
    messages: tuple[str, ...]
    pictures: tuple[str, ...]
    findings: tuple[Finding, ...]
    # For each script made from one playlist, its id.
    sources: Mapping[str, str]
    # Set where the dated rules fit only up to this moment.
    valid_until: datetime | None = None


def compile_schedule(
    project: Project, sign: Sign, now: datetime, parts: Parts, memory: int
) -> Scripts:
    """`memory` is the bytes left for scripts, messages and pictures together.

    The undated rules are always held, so the result is larger than that if they alone are.
    """
    playable = Playable(project, sign)
    turns = Turns(project, sign, playable, parts)
    store, valid_until = write_schedule(playable.rules, now, turns, memory)
    ruled = {rule.plays for rule in project.rules}.difference(sign.skips)
    playlists = tuple(p.id for p in project.playlists if p.enabled and p.id in ruled)
    findings = [*turns.findings(playlists), *blank_findings(project, now, sign)]
    for id in playlists:
        if id not in playable.playlists:
            text = "This playlist has nothing to show, so it will not be sent. Add a message to it."
            findings.append(Finding(Problem.EMPTY, text, subject=id))
    for rule in playable.rules:
        if rule.start_time == LAST_MINUTE and not is_expired(rule, now):
            text = (
                "A sign cannot start something in the last minute of the day, so this will "
                "start at midnight, if it is still due then. Choose an earlier time."
            )
            findings.append(Finding(Problem.ADAPTED, text, subject=rule.plays))
    if valid_until:
        text = (
            f"The sign has room for the schedule only until {moment_text(valid_until)}. After "
            "that it shows just what has no dates, so send again before then."
        )
        findings.append(Finding(Problem.PARTIAL_SCHEDULE, text))
    return _scripts(store, turns, findings, valid_until)


def compile_loop(project: Project, sign: Sign, id: str, parts: Parts) -> Scripts:
    """One message or playlist for ever, whether or not it is due or switched on."""
    project = project.but(
        messages=tuple(m.but(enabled=True) if m.id == id else m for m in project.messages),
        playlists=tuple(p.but(enabled=True) if p.id == id else p for p in project.playlists),
    )
    playable = Playable(project, sign.but(skips=tuple(skip for skip in sign.skips if skip != id)))
    turns = Turns(project, sign, playable, parts)
    turns.store.finish(turns.alone((id,) if id in playable.turn else ()))
    return _scripts(turns.store, turns, turns.findings((id,) if project.playlist(id) else ()))


def _scripts(
    store: Store, turns: Turns, findings: Iterable[Finding], valid_until: datetime | None = None
) -> Scripts:
    files = {**store.scripts, AUTORUN: store.startup}
    sources = {name: id for name, id in turns.sources.items() if name in files}
    limit = size_in_words(MAX_TEXT_BYTES)
    text = f"A playlist makes a script of over {limit}. Split it into several."
    too_long = [
        Finding(Problem.TOO_LARGE, text, Severity.ERROR, subject=sources.get(name), file=name)
        for name, data in files.items()
        if len(data) > MAX_TEXT_BYTES
    ]
    messages, pictures = store.used(FileKind.MESSAGE), store.used(FileKind.PICTURE)
    return Scripts(files, messages, pictures, (*findings, *too_long), sources, valid_until)
