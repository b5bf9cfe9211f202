"""MCS messages through the real codec and renderer: codes in, frames or text out."""

from datetime import datetime

from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.mcs.playback import open_text
from tests.support.pixels import colors, dots

# A Friday.
NOW = datetime(2027, 1, 8, 16, 5, 9)
READINGS = Readings(NOW)


def player(codes, size=(128, 32), files=None, readings=READINGS):
    data = codes.encode() if isinstance(codes, str) else codes
    return open_text("A.txt", {"A.txt": data, **(files or {})}, Screen(*size), readings)


def frame(codes, size, after=0.0, files=None):
    return player(codes, size, files).frame(after, READINGS.after(after))


def shown_dots(codes, size, after=0.0, files=None):
    return dots(frame(codes, size, after, files))


def shown_colors(codes, size, after=0.0, files=None):
    return colors(frame(codes, size, after, files))


def shown_text(codes, files=None, readings=READINGS):
    return player(codes, files=files, readings=readings).text(readings)


def lit_box(codes, size, after=0.0):
    """The x, y, width and height of all that is lit."""
    rows, columns = frame(codes, size, after).nonzero()
    x, y = int(columns.min()), int(rows.min())
    return x, y, int(columns.max()) + 1 - x, int(rows.max()) + 1 - y
