"""What a pole display shows: blue-green cells, at one of four brightnesses."""

from collections.abc import Mapping
from functools import lru_cache, reduce

import numpy as np

from signstudio.render.color import rgb_of
from signstudio.render.frame import Frame, Mask
from signstudio.render.readings import Readings
from signstudio.signs.cells.fonts import GLYPH_HEIGHT, GLYPH_WIDTH, PITCH, ROW_HEIGHT, small_font
from signstudio.signs.pole.codec import CELLS, COLUMNS, Decoder
from signstudio.signs.pole.display import Display

FILE = "display.bin"
GLOW = "#46FFD2"
_CELLS_A_SECOND = 5
# Light output is not how bright a colour looks on a monitor.
_GAMMA = 2.2
_STILL_SECONDS = 1.0


def scroll_seconds(text: str) -> float:
    """From entering at the right until it has left."""
    return (len(text) + COLUMNS) / _CELLS_A_SECOND


def rows_at(display: Display, seconds: float) -> tuple[str, str]:
    """`seconds` is the time since its scroll began."""
    top = display.cells[:COLUMNS]
    if display.scroll:
        loop = " " * COLUMNS + display.scroll
        moved = int(max(seconds, 0.0) * _CELLS_A_SECOND + 1e-6) % len(loop)
        top = (loop * 2)[moved : moved + COLUMNS]
    return top, display.cells[COLUMNS:]


def frame_of(display: Display, seconds: float) -> Frame:
    return _drawn(display._replace(cells="".join(rows_at(display, seconds))))


@lru_cache(maxsize=16)
def _drawn(display: Display) -> Frame:
    cells = np.zeros((CELLS, ROW_HEIGHT, PITCH), np.bool_)
    cells[:, :GLYPH_HEIGHT, :GLYPH_WIDTH] = [_shape(char, display) for char in display.cells]
    cells[display.cursor, GLYPH_HEIGHT, :GLYPH_WIDTH] = display.cursor_on
    lit = cells.reshape(2, COLUMNS, ROW_HEIGHT, PITCH).swapaxes(1, 2).reshape(2 * ROW_HEIGHT, -1)
    share = (display.brightness / 100) ** (1 / _GAMMA)
    glow = int.from_bytes(bytes(round(part * share) for part in rgb_of(GLOW).to_bytes(3)))
    frame: Frame = lit * np.uint32(glow)
    frame.flags.writeable = False
    return frame


def _shape(char: str, display: Display) -> Mask:
    if display.glyph and display.glyph.character == char:
        bits = display.glyph.dots >> np.arange(GLYPH_HEIGHT * GLYPH_WIDTH, dtype=np.int64) & 1
        return bits.astype(np.bool_).reshape(GLYPH_HEIGHT, GLYPH_WIDTH)
    glyphs = small_font().glyphs
    return glyphs.get(char, glyphs["?"])[:GLYPH_HEIGHT]


class PolePlayer:
    def __init__(self, files: Mapping[str, bytes]) -> None:
        self._display = reduce(Display.after, Decoder().feed(files.get(FILE, b"")), Display())
        scroll = self._display.scroll
        self.scroll_seconds = scroll_seconds(scroll) if scroll else 0.0
        self.duration = self.scroll_seconds or _STILL_SECONDS

    def frame(self, elapsed: float, readings: Readings) -> Frame:
        return frame_of(self._display, elapsed)

    def text_at(self, elapsed: float, readings: Readings) -> str:
        return words_on(self._display)


def words_on(display: Display) -> str:
    rows = display.scroll or display.cells[:COLUMNS], display.cells[COLUMNS:]
    return "\n".join(filter(None, map(str.strip, rows)))
