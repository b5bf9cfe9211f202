"""Puts the scripts together with the files that they play."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import datetime

from signstudio.model.limits import MAX_SIGN_HEIGHT, MAX_SIGN_WIDTH
from signstudio.model.message import Message
from signstudio.model.playlist import Playlist
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.family import Show
from signstudio.signs.mcs import names
from signstudio.signs.mcs.compiler import checks
from signstudio.signs.mcs.compiler.cache import Index
from signstudio.signs.mcs.compiler.stock import Made, Size, Stock
from signstudio.signs.mcs.scripts import Part, Parts, Scripts, compile_loop, compile_schedule

_PLAYLISTS: Index[Playlist] = Index(lambda playlist: playlist.id)


def compile_show(project: Project, sign: Sign, now: datetime) -> Show:
    """The whole schedule, from `now` on."""
    assembly = _Assembly(project, sign, now)
    scripts = compile_schedule(project, sign, now, assembly.parts, sign.memory)
    wanted = {rule.plays for rule in project.rules}.difference(sign.skips)
    for playlist in project.playlists:
        if playlist.enabled and playlist.id in wanted:
            wanted.update(playlist.uses())
    wanted.difference_update(sign.skips)
    return assembly.show(scripts, [m.id for m in project.messages if m.enabled and m.id in wanted])


def compile_one(project: Project, sign: Sign, id: str, now: datetime) -> Show:
    """One message or playlist, looping, whether or not it is due or switched on."""
    assembly = _Assembly(project, sign, now)
    part = _part_for(id, project, assembly.stock.messages)
    scripts = compile_loop(part, sign, id, assembly.parts)
    return assembly.show(scripts, (message.id for message in part.messages))


def _part_for(id: str, project: Project, messages: Mapping[str, Message]) -> Project:
    """Without what the message or playlist does not play, so that the rest costs nothing."""
    playlists = _PLAYLISTS.of(project.playlists)
    found: dict[str, None] = {}
    waiting = [id]
    while waiting:
        if (used := waiting.pop()) not in found:
            found[used] = None
            waiting += playlists[used].uses() if used in playlists else ()
    return project.but(
        messages=tuple(
            messages[used] for used in found if used not in playlists and used in messages
        ),
        playlists=tuple(playlists[used] for used in found if used in playlists),
        rules=(),
    )


class _Assembly:
    """Answers the script writer's questions, and gathers the files that it then uses."""

    def __init__(self, project: Project, sign: Sign, now: datetime) -> None:
        self.stock = Stock(project, sign, now)
        self._sign = sign
        # The sizes of window in which each message was timed, and so plays.
        self._windows: defaultdict[str, dict[Size, None]] = defaultdict(dict)

    @property
    def parts(self) -> Parts:
        return Parts(self._message, self._picture, self._seconds, self._name_script)

    def show(self, scripts: Scripts, wanted: Iterable[str]) -> Show:
        """`wanted` is the messages that were meant to play, even if they are empty."""
        stock = self.stock
        played = [stock.message(id) for id in scripts.messages]
        pictures = filter(None, map(stock.picture, scripts.pictures))
        needed = (*pictures, *(name for made in played for name in made.sizes))
        files = {name: stock.files[name] for name in needed} | dict(scripts.files)
        shown = self._shown(played)
        findings = (
            *checks.memory_findings(files, self._sign),
            *checks.empty_findings(stock.messages[id] for id in wanted),
            *(f for made, size in shown for f in checks.shown_findings(stock, made, size)),
            *scripts.findings,
        )
        sources = {made.name: made.message.id for made, _ in shown} | dict(scripts.sources)
        return Show(files, tuple(dict.fromkeys(findings)), scripts.valid_until, sources)

    def _shown(self, played: list[Made]) -> list[tuple[Made, Size]]:
        """These and all that they include, each with every size of window that it shows in."""
        shown = [
            (made, size)
            for made in played
            for size in self._windows.get(made.message.id) or (self.stock.size,)
        ]
        seen = set(shown)
        for made, size in shown:
            for inner in made.includes:
                if (inner, size) not in seen:
                    seen.add((inner, size))
                    shown.append((inner, size))
        return shown

    def _message(self, id: str) -> Part:
        made = self.stock.message(id)
        return Part(made.name, made.sizes)

    def _picture(self, attachment: str) -> Part | None:
        name = self.stock.picture(attachment)
        return Part(name, {name: len(self.stock.files[name])}) if name else None

    def _seconds(self, id: str, width: int, height: int) -> float:
        size = min(width, MAX_SIGN_WIDTH), min(height, MAX_SIGN_HEIGHT)
        self._windows[id][size] = None
        return self.stock.seconds(id, size)

    def _name_script(self, data: bytes) -> str:
        return names.store(self.stock.files, data, "sh")
