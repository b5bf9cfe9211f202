"""Finds what is wrong in a playlist's windows and clips."""

import math
from collections.abc import Iterator

from signstudio.model.finding import Finding, Problem
from signstudio.model.naming import title_of
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.playlist_edits import ClipAt
from signstudio.model.project import Project
from signstudio.script import commands as c
from signstudio.script.parser import parse
from signstudio.script.playlist_text import script_of
from signstudio.script.timeline import Display, window_name


class TimelineChecker:
    def __init__(self, project: Project, display: Display) -> None:
        self._project = project
        self._display = display
        self._messages = {message.id: message for message in project.messages}

    def findings(self, playlist: Playlist) -> list[Finding]:
        """Where a timeline was written as a script, each points at its window's line in that."""
        found = list(self.by_clip(playlist))
        windows: list[c.Window] = []
        written = playlist.written
        if found and written and written == script_of(self._project, playlist, self._display)[0]:
            commands = parse(written).commands
            windows = [command for command in commands if isinstance(command, c.Window)]
        targets = {file.name: file.target for file in playlist.files}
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

    def by_clip(self, playlist: Playlist) -> Iterator[tuple[ClipAt, Finding]]:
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
