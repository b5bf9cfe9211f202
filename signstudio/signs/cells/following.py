"""Plays a sign together with the PC that keeps sending to it."""

from collections.abc import Callable, Mapping
from datetime import datetime

from signstudio.render.frame import Frame
from signstudio.render.player import Player
from signstudio.render.readings import Readings
from signstudio.signs.family import Show

# Past so many sends, a seek goes straight to its moment.
_MOST_STEPS = 100


class Following:
    def __init__(
        self,
        first: Show,
        start: Readings,
        show_at: Callable[[datetime], Show],
        play: Callable[[Mapping[str, bytes], Readings], Player],
        restarts: Callable[[Show, Show], bool] = lambda before, after: True,
    ) -> None:
        self._restarts = restarts
        self._start, self._show_at, self._play = start, show_at, play
        self._first = self._current = first, start.now, play(first.files, start)
        # The current show holds from this moment, though its files may have been sent before.
        self._since = start.now
        self.duration = first.pass_seconds or self._first[2].duration

    def frame(self, elapsed: float, readings: Readings) -> Frame:
        now = self._start.after(max(elapsed, 0.0)).now
        if now < self._since:
            self._current, self._since = self._first, self._start.now
        show, sent_at, player = self._current
        steps = 0
        while show.changes_at and show.changes_at <= now:
            steps += 1
            self._since = show.changes_at if steps < _MOST_STEPS else now
            before, show = show, self._show_at(self._since)
            if show.files != before.files:
                sent_at = self._since if self._restarts(before, show) else sent_at
                player = self._play(show.files, Readings(sent_at))
        self._current = show, sent_at, player
        return player.frame((now - sent_at).total_seconds(), readings)
