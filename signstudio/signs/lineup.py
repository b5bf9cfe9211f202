"""Which messages take turns on a sign that has no scripts, and when the PC must change them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from datetime import datetime, timedelta

from signstudio.model.agenda import agenda
from signstudio.model.finding import Finding, Problem
from signstudio.model.message import Message
from signstudio.model.playable import Playable, is_empty
from signstudio.model.playlist import Playlist
from signstudio.model.project import Project
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.signs.family import Show

LOOK_AHEAD = timedelta(days=2 * 366)


class Lineup:
    def __init__(self, project: Project, sign: Sign, now: datetime) -> None:
        self.project, self.sign, self.now = project, sign, now
        self._messages = {message.id: message for message in project.messages}
        self._playable = Playable(project, sign)

    def messages_of(self, plays: Iterable[str]) -> tuple[str, ...]:
        """What these messages and playlists show, in turn."""
        ids = (
            id
            for play in plays
            for id in ((play,) if play in self._messages else self._listed(play))
        )
        return tuple(id for id in ids if not is_empty(self._messages[id]))

    def scheduled(self) -> tuple[str, ...]:
        """Every message and playlist that a rule names and that is switched on for this sign."""
        named = {rule.plays for rule in self.project.rules}.difference(self.sign.skips)
        items: tuple[Message | Playlist, ...] = (*self.project.messages, *self.project.playlists)
        return tuple(item.id for item in items if item.enabled and item.id in named)

    def due(self, loop: Callable[[tuple[str, ...]], Show]) -> Show:
        """What `loop` makes of all that is due now, for the PC to follow up."""
        horizon = self.now + LOOK_AHEAD
        slots = agenda(self.project, self.now, horizon, self.sign)
        first = next(slots)
        show = loop(first.plays)
        if first.end == horizon and not outlasts(self._playable.rules, horizon):
            return show
        sources = show.sources
        if not first.plays and (following := next(slots, None)):
            # Blank for now is not the same as having nothing to send.
            sources = dict.fromkeys(show.files, following.plays[0])
        changes_at = min(first.end, show.changes_at or first.end)
        return replace(show, sources=sources, needs_pc=True, changes_at=changes_at)

    def findings(self, plays: tuple[str, ...]) -> Iterator[Finding]:
        for id in plays:
            if id in self._messages and is_empty(self._messages[id]):
                text = "This message is empty, so it will not be sent. Type something in it."
                yield Finding(Problem.EMPTY, text, subject=id)
            elif id not in self._messages and _is_timed(self.project.playlist(id)):
                text = "This sign has no windows or timeline: the messages will play in turn."
                yield Finding(Problem.ADAPTED, text, subject=id)

    def _listed(self, id: str) -> tuple[str, ...]:
        playlist = self.project.playlist(id)
        uses = playlist.uses() if playlist else ()
        return tuple(message for used in uses for message in self._playable.messages_of(used))


def outlasts(rules: tuple[Rule, ...], horizon: datetime) -> bool:
    """Whether a date in these rules lies beyond what was looked at."""
    dates = (day for r in rules for day in (r.first_date, r.last_date, *r.skipped_dates) if day)
    return any(day >= horizon.date() - timedelta(days=1) for day in dates)


def _is_timed(playlist: Playlist | None) -> bool:
    """Whether there is more to it than messages in turn."""
    if playlist is None:
        return False
    plain = Playlist("", "").tracks[0]
    return (
        playlist.script is not None
        or len(playlist.tracks) > 1
        or any(track.but(clips=()) != plain for track in playlist.tracks)
        or any(clip.seconds or clip.gap for track in playlist.tracks for clip in track.clips)
    )
