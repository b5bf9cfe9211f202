"""Turns sheets into a message of scrolls and blocks, and messages into a show."""

from collections.abc import Iterable, Iterator, Sequence

from signstudio.model.effect import Effect
from signstudio.model.inline import Pause, Wait
from signstudio.model.message import Area
from signstudio.signs.blocks.memory import FIRST, Memory, message_file
from signstudio.signs.blocks.message import Block, Dialect, Halt, Segment
from signstudio.signs.blocks.packets import Event, FlashRate, Speed, Store
from signstudio.signs.blocks.playback import EFFECTS
from signstudio.signs.cells.cell import Cell, Line, Stamp
from signstudio.signs.cells.fonts import PITCH, ROW_HEIGHT
from signstudio.signs.cells.sheets import Cells, Sheet, interleaved
from signstudio.signs.cells.stock import Stock
from signstudio.signs.family import Show

_BLOCKS = {effect: block for block, effect in EFFECTS.items()}
# Not an empty message, which a sign might take to mean "go on as you were".
_BLANK = Segment((Cell(" "), Halt.PAUSE), Block.JUMP)


def show_of(
    stock: Stock, dialect: Dialect, loops: Sequence[tuple[str, ...]], events: Iterable[Event] = ()
) -> Show:
    """Each of `loops` is what takes turns in one of the sign's messages, from the first on."""
    setup = stock.sign.setup
    memory = Memory.holding((FlashRate(setup.flashes_a_second), Speed(setup.scroll_speed), *events))
    sources = {}
    for number, plays in enumerate(loops, FIRST):
        segments = list(_segments(stock.sheets(plays), dialect, stock))
        memory.take(Store(number, dialect.encode(segments or (_BLANK,))))
        if segments:
            sources[message_file(number)] = plays[0]
    return Show(memory.files, sources=sources, compiled_at=stock.now)


def _segments(sheets: list[Sheet], dialect: Dialect, stock: Stock) -> Iterator[Segment]:
    """Scrolls that follow each other run together, so spaces keep them a sign's width apart."""
    screen, scrolled = stock.screen, False
    gap = (Cell(" "),) * -(-screen.width // (PITCH * screen.height // ROW_HEIGHT))
    for sheet in _kept_alive(sheets):
        cells, centered = _cells(sheet)
        items = tuple(
            item
            for cell in cells
            for item in (_halts(cell.seconds, dialect) if isinstance(cell, Pause) else (cell,))
        )
        if sheet.effect.scrolls_left:
            yield Segment(gap + items if scrolled else items)
        else:
            block = _BLOCKS.get(sheet.effect, Block.JUMP)
            yield Segment(items + _halts(sheet.hold, dialect), block, centered)
        scrolled = sheet.effect.scrolls_left


def _kept_alive(sheets: list[Sheet]) -> list[Sheet]:
    """A freeze may stop a clock or a flash as well, so such a sheet comes round again instead."""
    if not sheets or sheets[0].hold is not None:
        return sheets
    cells = (cell for text in sheets[0].texts for cell in text.cells if isinstance(cell, Cell))
    if any(cell.flash or isinstance(cell.shows, Stamp) for cell in cells):
        return [sheets[0]._replace(effect=Effect.HOLD, hold=Area().hold)]
    return sheets


def _cells(sheet: Sheet) -> tuple[Cells, bool]:
    """The cells in the order in which they are sent, and whether the sign is to centre them."""
    first = sheet.texts[0]
    if first.line is Line.SINGLE:
        return (first.cells, True) if first.centered else (first.placed, False)
    rows = {text.line: text.placed for text in sheet.texts}
    return interleaved(rows.get(Line.TOP, ()), rows.get(Line.BOTTOM, ())), False


def _halts(seconds: Wait, dialect: Dialect) -> tuple[Halt, ...]:
    return (
        (Halt.FREEZE,)
        if seconds is None
        else (Halt.PAUSE,) * round(seconds / dialect.pause_seconds)
    )
