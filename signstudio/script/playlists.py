"""A project's playlists as commands whose files are ids and attachment names."""

import math
from datetime import datetime
from functools import cache, cached_property

from signstudio.model.finding import Finding
from signstudio.model.playlist_edits import ClipAt
from signstudio.model.project import Project
from signstudio.script import commands as c
from signstudio.script.checks import Checker
from signstudio.script.file_names import file_kinds
from signstudio.script.parser import Script, parse
from signstudio.script.route import route
from signstudio.script.shell import Shell
from signstudio.script.timeline import ENDLESS_TURN, Display, timeline_commands
from signstudio.script.timeline_checks import TimelineChecker


class Playlists:
    def __init__(self, project: Project, display: Display) -> None:
        self._project = project
        self._display = display
        self._playlists = {playlist.id: playlist for playlist in project.playlists}
        self._script = cache(self._read)
        self._targets = cache(lambda id: {f.name: f.target for f in self._playlists[id].files})
        self._checker = Checker(self._script, self._find, display)
        self._timelines = TimelineChecker(project, display)

    def commands(self, id: str) -> c.Commands:
        """As written. Files that are missing are left out."""
        return c.renamed(self._script(id).commands, lambda name, kind: self._find(id, name, kind))

    def one_pass(self, id: str) -> c.Commands:
        """Goes round a script's loop once, and leaves no window open."""
        start, loop = route(self.commands(id))
        commands = [one for one in start + loop if not isinstance(one, c.Label | c.Goto)]
        # A setting that no window takes would go to the first window of whatever plays next.
        for index in reversed(range(len(commands))):
            if isinstance(commands[index], c.Window | c.Play):
                break
            if isinstance(commands[index], c.Setting):
                del commands[index]
        outcome = self._checker.outcome(id)
        left = {name: window for name, window in outcome.windows.items() if window}
        once = tuple(name for name, window in left.items() if window.ends)
        looping = tuple(name for name in left if name not in once)
        unseen = [left[name].seconds for name in looping if left[name].fresh and not loop]
        if unseen:
            longest = max(ENDLESS_TURN if math.isinf(seconds) else seconds for seconds in unseen)
            commands.append(c.Sleep(max(math.ceil(longest), 1)))
        elif not outcome.pauses:
            commands.append(c.Sleep(1))
        if once:
            commands.append(c.Wait(once))
        return (*commands, c.Close(looping)) if looping else tuple(commands)

    def shell(self, id: str, start: datetime) -> Shell:
        return Shell(id, self.commands, self._display.finite_seconds, start)

    def goes_on_by_itself(self, id: str) -> bool:
        """It loops, or leaves a window running."""
        outcome = self._checker.outcome(id)
        return outcome.loops or any(w and not w.once for w in outcome.windows.values())

    def may_not_return(self, id: str) -> bool:
        return self._checker.outcome(id).may_not_return

    def findings(self, id: str) -> list[Finding]:
        playlist = self._playlists[id]
        if playlist.script is None:
            found = self._timelines.findings(playlist)
        else:
            found = [finding for finding in self._checker.findings(id) if finding.file == id]
        return [finding.but(subject=id, file=None) for finding in dict.fromkeys(found)]

    def places_of(self, finding: Finding) -> list[ClipAt]:
        """The clips that a timeline's finding is about; for a whole window, its first clip."""
        found = self._timelines.by_clip(self._playlists[finding.subject or ""])
        return [at for at, other in found if other.text == finding.text]

    @cached_property
    def _kinds(self) -> dict[str, c.FileKind]:
        return file_kinds(self._project)

    def _read(self, id: str) -> Script:
        playlist = self._playlists[id]
        if playlist.script is not None:
            return parse(playlist.script)
        return Script(timeline_commands(playlist.tracks, self._display))

    def _find(self, id: str, name: str, kind: c.FileKind) -> str | None:
        target = name if self._playlists[id].script is None else self._targets(id).get(name, "")
        return target if self._kinds.get(target) is kind else None
