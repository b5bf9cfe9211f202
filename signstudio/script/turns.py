"""The commands with which messages and playlists take turns on one sign."""

import math
from collections.abc import Iterator
from functools import cache
from itertools import chain, groupby

from signstudio.model.finding import Finding, Problem
from signstudio.model.limits import MAX_NESTING
from signstudio.model.naming import title_of
from signstudio.model.playable import Playable
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.script import commands as c
from signstudio.script.playlists import Playlists
from signstudio.script.route import route
from signstudio.script.store import Part, Parts, Store
from signstudio.script.timeline import ENDLESS_TURN, Display, timeline_commands

# The ids of messages and playlists that are due together.
Plays = tuple[str, ...]

# More than this many go into several scripts, to stay within the size of one.
_MOST_IN_ONE_SCRIPT = 500
_MOST_COMMANDS = 500


class Turns:
    """Whatever it is asked for, it puts the files that that needs into its store."""

    def __init__(self, project: Project, sign: Sign, playable: Playable, parts: Parts) -> None:
        self.store = Store(parts.name_script)
        self.order = playable.turn
        # For each script that holds one playlist alone, its id.
        self.sources: dict[str, str] = {}
        self._playable = playable
        self._message = cache(parts.message)
        self._picture = cache(parts.picture)
        self._display = Display(sign.width, sign.height, cache(parts.seconds))
        self._playlists = Playlists(project, self._display)
        self._findings: dict[Finding, None] = {}
        self._calls: list[str] = []
        self._passes: dict[str, c.Commands] = {}
        self._called: dict[str, str] = {}
        self._scripts: dict[Plays, str] = {}

    def findings(self, playlists: Plays) -> list[Finding]:
        """Of these playlists, of those that they play, and of all that has taken turns."""
        ids = dict.fromkeys((*playlists, *self.store.used(c.FileKind.SCRIPT)))
        return [*chain.from_iterable(map(self._playlists.findings, ids)), *self._findings]

    def script(self, plays: Plays) -> str:
        """The name of a script that holds `commands(plays)`."""
        if plays not in self._scripts:
            name = self._scripts[plays] = self.store.add(self.commands(plays))
            if len(plays) == 1 and plays[0] in self._playable.playlists:
                self.sources[name] = plays[0]
        return self._scripts[plays]

    def commands(self, plays: Plays) -> c.Commands:
        """One pass of each. It always takes some time, and leaves no window open."""
        if len(plays) > _MOST_IN_ONE_SCRIPT:
            starts = range(0, len(plays), _MOST_IN_ONE_SCRIPT)
            parts = (plays[start : start + _MOST_IN_ONE_SCRIPT] for start in starts)
            return (c.Play(tuple(map(self.script, parts))),)
        commands: list[c.Command] = []
        for are_messages, group in groupby(plays, self._playable.messages.__contains__):
            if are_messages:
                commands += self._timeline((Track(tuple(map(Clip, group))),))
                continue
            for id in group:
                one = self._pass(id)
                fits = not commands or len(commands) + len(one) <= _MOST_COMMANDS
                commands += one if fits else (c.Play((self.script((id,)),)),)
        return tuple(commands) or (c.Sleep(1),)

    def alone(self, plays: Plays) -> c.Commands:
        """The same for ever, where nothing else is ever due."""
        playlist = self._playable.playlists.get(plays[0]) if len(plays) == 1 else None
        if playlist and playlist.script is not None:
            self.store.use(c.FileKind.SCRIPT, playlist.id, {})
            if self._playlists.goes_on_by_itself(playlist.id):
                return self._as_written(playlist)
        if len(plays) == 1 and plays[0] in self._playable.messages:
            whole = self._display.box(Track())
            return c.renamed([c.Window("A", whole, plays)], self._file) or c.looped([c.Sleep(1)])
        commands = self.commands(plays)
        *settings, window = commands[:-1] or commands
        if (
            isinstance(window, c.Window)
            and window.once
            and commands[-1] == c.Wait((window.name,))
            and all(isinstance(setting, c.Setting) for setting in settings)
        ):
            # One window that repeats lets the first message come in over the last.
            return (*settings, c.Window(window.name, window.box, window.files))
        return c.looped(commands)

    def _pass(self, id: str) -> c.Commands:
        if id not in self._passes:
            self.store.use(c.FileKind.SCRIPT, id, {})
            playlist = self._playable.playlists[id]
            if playlist.script is None:
                self._passes[id] = self._timeline(playlist.tracks)
            else:
                self._passes[id] = self._named(id, self._playlists.one_pass(id))
                if self._playlists.may_not_return(id):
                    text = (
                        f'"{playlist.name}" plays a script that loops for ever, so nothing else '
                        'will show once that starts. Remove the "goto" from that script.'
                    )
                    self._findings[Finding(Problem.NEVER_ENDS, text, subject=id)] = None
        return self._passes[id]

    def _timeline(self, tracks: tuple[Track, ...]) -> c.Commands:
        tracks = tuple(track.but(clips=tuple(self._clips(track))) for track in tracks)
        commands = c.renamed(timeline_commands(tracks, self._display), self._file)
        takes_time = any(
            clip.seconds or self._display.pass_seconds(track, clip.message)
            for track in tracks
            for clip in track.clips
        )
        return commands if takes_time or not commands else (*commands, c.Sleep(1))

    def _clips(self, track: Track) -> Iterator[Clip]:
        for clip in track.clips if self._display.shows(track) else ():
            message = self._playable.messages.get(clip.message)
            if message is None or self._message(message.id) is None:
                continue
            if clip.seconds is None and math.isinf(self._display.pass_seconds(track, message.id)):
                text = (
                    f'"{title_of(message)}" holds for good, so it is shown for {ENDLESS_TURN} '
                    "seconds at a time to let the rest play. Give it a hold time to choose."
                )
                self._findings[Finding(Problem.NEVER_ENDS, text, subject=message.id)] = None
                clip = clip.but(seconds=ENDLESS_TURN)
            yield clip

    def _as_written(self, playlist: Playlist) -> c.Commands:
        return self._named(playlist.id, self._playlists.commands(playlist.id))

    def _named(self, id: str, commands: c.Commands) -> c.Commands:
        self._calls.append(id)
        named = c.renamed(commands, self._file)
        self._calls.pop()
        is_whole = len([*c.files_named(named)]) == len([*c.files_named(commands)])
        return named if is_whole else _pausing(named)

    def _file(self, target: str, kind: c.FileKind) -> str | None:
        if kind is c.FileKind.SCRIPT:
            return self._called_script(target)
        part: Part | None = None
        if kind is c.FileKind.PICTURE:
            part = self._picture(target)
        elif target in self._playable.messages:
            part = self._message(target)
        if part:
            self.store.use(kind, target, part.sizes)
        return part.name if part else None

    def _called_script(self, id: str) -> str | None:
        playlist = self._playable.playlists.get(id)
        if playlist is None or id in self._calls or len(self._calls) > MAX_NESTING:
            return None
        if playlist.script is None:
            return self.script((id,))
        if id not in self._called:
            self.store.use(c.FileKind.SCRIPT, id, {})
            self._called[id] = self.store.add(self._as_written(playlist))
            self.sources[self._called[id]] = id
        return self._called[id]


def _pausing(commands: c.Commands) -> c.Commands:
    """A script that has lost the messages that it waited for sleeps instead."""
    start, loop = route(commands)
    repeated = loop or start
    once = {one.name for one in repeated if isinstance(one, c.Window) and one.once}
    for one in repeated:
        if (isinstance(one, c.Sleep) and one.seconds) or (
            isinstance(one, c.Wait) and once.intersection(one.names)
        ):
            return commands
    return (*start, *loop[:1], c.Sleep(1), *loop[1:])
