"""What the timeline draws: a lane of blocks for each window, from clips or from a script's run."""

from collections.abc import Callable
from typing import NamedTuple

from signstudio.model.playlist import Playlist
from signstudio.model.playlist_edits import clip_times
from signstudio.script.spans import Run
from signstudio.script.timeline import window_name
from signstudio.ui.playlists.lengths import Lengths, Size


class Block(NamedTuple):
    message: str
    start: float
    end: float
    # The dots that the message has.
    room: Size
    # The sign passes over it, and over the gap before it.
    skipped: bool = False
    # A set time, and not one full pass.
    timed: bool = False
    # It ends before its message does.
    cut: bool = False
    # Of a hand-written script.
    line: int = 0


class Lane(NamedTuple):
    name: str
    blocks: list[Block]


def lanes_of(playlist: Playlist, lengths: Lengths, plays: Callable[[str], bool]) -> list[Lane]:
    lanes = []
    for index, track in enumerate(playlist.tracks):
        room, blocks = lengths.room(track), []
        for clip, (start, end) in zip(track.clips, clip_times(track, lengths.of), strict=True):
            timed = clip.seconds is not None
            cut = timed and end - start + 0.001 < lengths.needed(track, clip.message) < float("inf")
            skipped = not plays(clip.message)
            blocks.append(Block(clip.message, start, end, room, skipped, timed, cut))
        lanes.append(Lane(window_name(index), blocks))
    return lanes


def lanes_of_run(run: Run) -> list[Lane]:
    return [
        Lane(
            name,
            [
                Block(
                    span.message,
                    span.start,
                    span.end,
                    span.look.inside(span.box)[2:],
                    line=span.line,
                )
                for span in spans
            ],
        )
        for name, spans in run.spans.items()
    ]


def end_of(lanes: list[Lane]) -> float:
    return max((lane.blocks[-1].end for lane in lanes if lane.blocks), default=0.0)


class Skips:
    """Turns the preview's time into the timeline's and back, by the longest lane."""

    def __init__(self, lanes: list[Lane]) -> None:
        blocks = max(lanes, key=lambda lane: end_of([lane])).blocks if lanes else []
        self._stretches = [
            (blocks[index - 1].end if index else 0.0, block.end)
            for index, block in enumerate(blocks)
            if block.skipped
        ]

    def drawn(self, played: float) -> float:
        for start, end in self._stretches:
            if played >= start:
                played += end - start
        return played

    def played(self, drawn: float) -> float:
        return drawn - sum(min(drawn, end) - min(drawn, start) for start, end in self._stretches)
