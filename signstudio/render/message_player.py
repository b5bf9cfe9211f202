"""Plays a message: its areas in turn, each keeping its last dots until they are drawn over."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from functools import cached_property, reduce
from itertools import accumulate

from signstudio.model.geometry import Box
from signstudio.model.inline import Beep
from signstudio.model.message import Page
from signstudio.render.frame import Frame, blank
from signstudio.render.layout import Files, lay_out_message
from signstudio.render.motion.cover import NONE, WHOLE, Cover
from signstudio.render.motion.leftovers import Leftovers
from signstudio.render.motion.tiles import INSTANT
from signstudio.render.motion.turn import Turn
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen

# Even a message that holds for no time takes a moment, so that a loop of it moves on.
SHORTEST_MESSAGE = 0.1
# How many earlier messages may still show through one another.
_DEEPEST_BACKDROP = 256


class MessagePlayer:
    def __init__(
        self, pages: tuple[Page, ...], screen: Screen, start: Readings, files: Files
    ) -> None:
        self.screen, self._start = screen, start
        self._whole = Box(0, 0, screen.width, screen.height)
        self._pages: list[list[Turn]] = []
        self._turns: list[Turn] = []
        self._starts: list[float] = []
        # The turns before which the sign is blanked.
        self._clears: set[int] = set()
        page_starts = []
        now, previous = 0.0, None
        for page, layouts in zip(pages, lay_out_message(pages, screen, start, files), strict=True):
            page_starts.append(now)
            if page.clears_after(previous) and math.isfinite(now):
                self._clears.add(len(self._turns))
            self._pages.append([Turn(layout, screen, start, files) for layout in layouts])
            for turn in self._pages[-1]:
                if math.isfinite(now):
                    self._turns.append(turn)
                    self._starts.append(now)
                    now += turn.duration
            previous = page
        self._leftovers = Leftovers(self._turns, self._clears, self._whole)
        self.duration = now or SHORTEST_MESSAGE
        # Infinite for a page that comes after one that stays for good.
        self.page_starts = tuple(page_starts)

    @cached_property
    def beeps(self) -> tuple[tuple[float, int], ...]:
        """When each beep sounds, and which sound it is."""
        beeps = (
            (start + turn.planned.seconds_to(offset), marker.sound)
            for start, turn in zip(self._starts, self._turns, strict=True)
            for offset, marker in turn.planned.layout.markers
            if isinstance(marker, Beep)
        )
        return tuple(beep for beep in beeps if math.isfinite(beep[0]))

    @cached_property
    def cover(self) -> Cover:
        """How much of its backdrop that one pass removes; a short joined scroll moves a part."""
        if self._clears:
            return WHOLE
        covers = (turn.planned.cover for turn in self._turns if turn.box == self._whole)
        return reduce(Cover.plus, covers, NONE)

    def frame(self, seconds: float, readings: Readings, backdrop: Frame | None = None) -> Frame:
        """One pass, held at either end. `backdrop` is what was there before it began."""
        seconds = min(max(seconds, 0.0), self.duration)
        index = bisect_right(self._starts, seconds) - 1
        turn = self._turns[index]
        elapsed = turn.duration if seconds >= self.duration else seconds - self._starts[index]
        if turn.box == self._whole:
            return turn.frame(
                elapsed, readings, lambda: self._shared_before(index, seconds, readings, backdrop)
            )
        frame = self._before(index, seconds, readings, backdrop)
        inside = frame[turn.box.slices]
        inside[:] = turn.frame(elapsed, readings, lambda: inside)
        return frame

    def last_frame(self, readings: Readings, backdrop: Frame | None = None) -> Frame:
        return self.frame(self.duration, readings, backdrop)

    def still(self, readings: Readings) -> Frame:
        """The beginning of each area on the first page that shows anything."""
        frame = blank(self.screen.width, self.screen.height)
        for turns in self._pages:
            # Of two areas in one place, the first tells more.
            taken: set[Box] = set()
            for turn in turns:
                window = Box(0, 0, turn.box.width, turn.box.height)
                painted = turn.motion(readings).layout.paint(window)
                if painted.any() and turn.box not in taken:
                    taken.add(turn.box)
                    frame[turn.box.slices] = painted
            if taken:
                break
        return frame

    def text(self, readings: Readings) -> str:
        """The words of every area as the sign shows them, each area on a new line."""
        layouts = (turn.motion(readings).layout for turns in self._pages for turn in turns)
        return "\n".join(filter(None, (layout.flow.plain_text().strip() for layout in layouts)))

    def last_field_texts(self, readings: Readings) -> list[tuple[str, ...]]:
        """All that the readings change in its last frame."""
        return [
            self._turns[index].field_texts(self._frozen(index, self.duration, readings))
            for index in self._live_at_end
        ]

    def rewound(self, readings: Readings, seconds: float) -> Readings:
        """The readings as something ended `seconds` ago, though never before the start."""
        since_start = (readings.now - self._start.now).total_seconds()
        return readings.after(-max(min(seconds + INSTANT, since_start), 0.0))

    @cached_property
    def _live_at_end(self) -> list[int]:
        last = len(self._turns) - 1
        return [i for i in (*self._leftovers.before(last).turns, last) if self._turns[i].is_live]

    def _frozen(self, index: int, now: float, readings: Readings) -> Readings:
        """The readings that a turn shows at `now`: those at its end, once another has begun."""
        if index + 1 == len(self._turns) or math.isinf(now):
            return readings
        return self.rewound(readings, now - self._starts[index + 1])

    def _shared_before(
        self, index: int, now: float, readings: Readings, backdrop: Frame | None
    ) -> Frame:
        """As `_before`, but not copied where one frame already holds all of it."""
        leftover = self._leftovers.before(index)
        if not leftover.turns and leftover.shows_backdrop and backdrop is not None:
            return backdrop
        if len(leftover.turns) == 1 and self._turns[other := leftover.turns[0]].box == self._whole:
            motion = self._turns[other].motion(self._frozen(other, now, readings))
            return motion.last_frame(lambda: self._before(other, now, readings, backdrop))
        return self._before(index, now, readings, backdrop)

    def _before(self, index: int, now: float, readings: Readings, backdrop: Frame | None) -> Frame:
        """A new frame of what the sign showed as this turn began."""
        leftover = self._leftovers.before(index)
        if leftover.shows_backdrop and backdrop is not None:
            frame = backdrop.copy()
        else:
            frame = blank(self.screen.width, self.screen.height)
        for other in leftover.turns:
            turn = self._turns[other]
            motion = (
                turn.motion(self._frozen(other, now, readings)) if turn.is_live else turn.planned
            )
            inside = frame[turn.box.slices]
            inside[:] = motion.last_frame(inside.view)
        return frame


class Sequence:
    """Plays messages in turn, each over the last frame of the one before."""

    def __init__(self, players: Iterable[MessagePlayer], loop: bool = True) -> None:
        """There must be at least one player."""
        self.players, self._loop = tuple(players), loop
        self._starts = list(accumulate((player.duration for player in self.players), initial=0.0))
        self.duration = self._starts.pop()
        self._backdrop: tuple[object, Frame | None] = None, None

    def frame(self, elapsed: float, readings: Readings) -> Frame:
        count, seconds = self._locate(elapsed)
        player = self._player(count)
        return player.frame(
            seconds, readings, self._left_by(count, player.rewound(readings, seconds))
        )

    def text_at(self, elapsed: float, readings: Readings) -> str:
        return self._player(self._locate(elapsed)[0]).text(readings)

    def same_place(self, before: "Sequence", elapsed: float) -> float:
        """The time at which this is where `before` is, whose messages had other lengths."""
        count, seconds = before._locate(elapsed)
        passes, index = divmod(count, len(self.players))
        passed = passes * self.duration if passes else 0.0
        return passed + self._starts[index] + min(seconds, self.players[index].duration)

    def _player(self, count: int) -> MessagePlayer:
        return self.players[count % len(self.players)]

    def _locate(self, elapsed: float) -> tuple[int, float]:
        """How many messages have played, and the seconds into the next."""
        passes, seconds = 0.0, max(elapsed, 0.0)
        if self._loop:
            passes, seconds = divmod(seconds, self.duration)
        index = bisect_right(self._starts, seconds) - 1
        return int(passes) * len(self.players) + index, seconds - self._starts[index]

    def _left_by(self, count: int, readings: Readings) -> Frame | None:
        """What the first `count` messages left on the sign."""
        showing: list[MessagePlayer] = []
        covered = NONE
        while len(showing) < min(count, _DEEPEST_BACKDROP) and not covered.is_whole:
            showing.append(self._player(count - len(showing) - 1))
            covered = covered.plus(showing[-1].cover)
        key = showing, [player.last_field_texts(readings) for player in dict.fromkeys(showing)]
        known, frame = self._backdrop
        if key != known:
            frame = None
            for player in reversed(showing):
                frame = player.last_frame(readings, frame)
            self._backdrop = key, frame
        return frame
