"""A project's playlists as commands whose files are ids and attachment names."""

import math
from collections.abc import Iterator
from datetime import datetime
from functools import cache, cached_property

from signstudio.model.finding import Finding, Problem
from signstudio.model.naming import title_of
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.playlist_edits import ClipAt
from signstudio.model.project import Project
from signstudio.script import commands as c
from signstudio.script.checks import Checker
from signstudio.script.file_names import file_kinds
from signstudio.script.parser import Script, parse
from signstudio.script.playlist_text import script_of
from signstudio.script.route import route
from signstudio.script.shell import Shell
from signstudio.script.timeline import ENDLESS_TURN, Display, timeline_commands, window_name


class Playlists:
    def __init__(self, project: Project, display: Display) -> None:
        self._project = project
        self._display = display
        self._playlists = {playlist.id: playlist for playlist in project.playlists}
        self._messages = {message.id: message for message in project.messages}
        self._script = cache(self._read)
        self._targets = cache(lambda id: {f.name: f.target for f in self._playlists[id].files})
        self._checker = Checker(self._script, self._find, display)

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
            found = self._with_lines(playlist, list(self._timeline_findings(playlist)))
        else:
            found = [finding for finding in self._checker.findings(id) if finding.file == id]
        return [finding.but(subject=id, file=None) for finding in dict.fromkeys(found)]

    def places_of(self, finding: Finding) -> list[ClipAt]:
        """The clips that a timeline's finding is about; for a whole window, its first clip."""
        found = self._timeline_findings(self._playlists[finding.subject or ""])
        return [at for at, other in found if other.text == finding.text]

    def _with_lines(self, playlist: Playlist, found: list[tuple[ClipAt, Finding]]) -> list[Finding]:
        """Where a timeline was written as a script, each points at its window's line in that."""
        windows: list[c.Window] = []
        written = playlist.written
        if found and written and written == script_of(self._project, playlist, self._display)[0]:
            commands = parse(written).commands
            windows = [command for command in commands if isinstance(command, c.Window)]
        targets = self._targets(playlist.id)
        placed: dict[Finding, Finding] = {}
        for at, finding in found:
            track = playlist.tracks[at.track]
            box = track.window.uncut(self._display.width, self._display.height)
            playing = [
                w for w in windows if track.clips[at.clip].message in map(targets.get, w.files)
            ]
            place = next((w.place for w in playing if w.box == box), None)
            placed.setdefault(
                finding, finding.but(line=place.line, column=place.column) if place else finding
            )
        return list(placed.values())

    def _timeline_findings(self, playlist: Playlist) -> Iterator[tuple[ClipAt, Finding]]:
        for index, track in enumerate(playlist.tracks):
            for finding in self._window_findings(playlist, window_name(index), track):
                yield ClipAt(index, 0), finding
            for number, clip in enumerate(track.clips if self._display.shows(track) else ()):
                if fault := self._clip_finding(playlist, window_name(index), track, clip):
                    yield ClipAt(index, number), fault

    def _window_findings(self, playlist: Playlist, name: str, track: Track) -> Iterator[Finding]:
        display = self._display
        size = display.width, display.height
        where = f'Window {name} of "{playlist.name}"'
        if not track.clips:
            return
        if not display.shows(track):
            yield Finding(Problem.CLIPPED, f"{where} has no room on the sign, so it is left out.")
            return
        if track.window.on(*size) != track.window.uncut(*size):
            yield Finding(Problem.CLIPPED, f"{where} reaches off the sign, and is cut to fit.")
        picture = track.background.picture if track.background else None
        if picture and self._project.attachment(picture) is None:
            yield Finding(Problem.MISSING_FILE, f"{where} has lost its background picture.")

    def _clip_finding(
        self, playlist: Playlist, name: str, track: Track, clip: Clip
    ) -> Finding | None:
        if clip.message not in self._messages:
            text = f'Window {name} of "{playlist.name}" plays a message that is gone.'
            return Finding(Problem.MISSING_FILE, text)
        if clip.seconds is None:
            return None
        needed = round(self._display.pass_seconds(track, clip.message), 3)
        if not clip.seconds < needed < math.inf:
            return None
        text = (
            f'"{title_of(self._messages[clip.message])}" needs {math.ceil(needed)} seconds to '
            f'finish, but its clip in "{playlist.name}" lasts {clip.seconds}. '
            "Lengthen the clip, or let it play one full pass."
        )
        return Finding(Problem.CLIP_TOO_SHORT, text)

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
