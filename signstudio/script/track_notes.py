"""Comments that carry what a timeline has and commands lack: arithmetic, and empty tracks."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import reduce

from signstudio.model.geometry import ExpressionError, Rect
from signstudio.model.playlist import Track
from signstudio.script import commands as c
from signstudio.script.look import Look
from signstudio.script.parser import parse
from signstudio.script.printer import print_command
from signstudio.script.timeline import Display, look_of, window_name
from signstudio.script.timeline_reading import plain_rect

Rename = Callable[[str, c.FileKind], str | None]

_NOTE = re.compile(r"// Window ([A-Z]{1,2}) is at \{([^,}]+),([^,}]+),([^,}]+),([^,}]+)\}(.*)")


def write_notes(tracks: Sequence[Track], display: Display, rename: Rename) -> Iterator[str]:
    if tuple(tracks) == (Track(),):
        return
    for index, track in enumerate(tracks):
        rect = track.window
        if not track.clips or rect != plain_rect(display.box(track), display):
            sides = (" ".join(str(n).split()) for n in (rect.x, rect.y, rect.width, rect.height))
            note = f"// Window {window_name(index)} is at {{{','.join(sides)}}}"
            settings = () if track.clips else c.renamed(look_of(track).settings(), rename)
            yield "; ".join((note, *map(print_command, settings)))


def read_notes(comments: Iterable[str], rename: Rename) -> dict[str, Track]:
    """By window name."""
    tracks = {}
    for match in filter(None, map(_NOTE.fullmatch, comments)):
        name, *sides, rest = match.groups()
        try:
            rect = Rect(*(int(s) if re.fullmatch("-?[0-9]{1,9}", s) else s for s in sides))
        except ExpressionError:
            continue
        commands = c.renamed(parse(rest.replace(";", "\n")).commands, rename)
        look = reduce(Look.after, (one for one in commands if isinstance(one, c.Setting)), Look())
        tracks[name] = Track((), rect, *look)
    return tracks
