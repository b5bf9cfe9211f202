"""A pole display holds one screenful, so the PC works out which, from the time."""

import math
from bisect import bisect_right
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import accumulate, groupby

from signstudio.model.inline import Pause
from signstudio.model.sign import Setup
from signstudio.render.fields import field_text
from signstudio.render.readings import Readings
from signstudio.signs.cells.cell import Line, Stamp
from signstudio.signs.cells.sheets import Sheet, Text
from signstudio.signs.cells.stock import Stock
from signstudio.signs.family import Show
from signstudio.signs.pole.codec import BRIGHTNESS, COLUMNS, LONGEST_SCROLL, Forward, encode
from signstudio.signs.pole.display import Display
from signstudio.signs.pole.playback import FILE, scroll_seconds

_SHORTEST_PAGE = 1


def show_of(stock: Stock, plays: tuple[str, ...], since: datetime) -> Show:
    """The page that is on, had these been taking turns from `since`. One that stays, wins."""
    setup, now = stock.sign.setup, stock.now
    blank = Display(
        cursor_on=False,
        scroll_mode=False,
        brightness=nearest_brightness(setup.brightness),
        glyph=setup.glyph,
    )
    pages = [
        (*page, id)
        for id in stock.messages_of(plays)
        for sheet in stock.made(id).sheets
        for page in _pages(sheet, blank, now)
    ]
    if not pages:
        return Show(_files(blank, setup))
    staying = [page for page in pages if math.isinf(page[1])]
    if staying or len(list(groupby(display for display, _, _ in pages))) == 1:
        display, _, id = (staying or pages)[0]
        return Show(_files(display, setup), sources={FILE: id})
    ends = list(accumulate(seconds for _, seconds, _ in pages))
    passes, into = divmod((now - since).total_seconds(), ends[-1])
    index = bisect_right(ends, into)
    display, _, id = pages[index]
    turn = since + timedelta(seconds=passes * ends[-1] + ends[index])
    changes_at = min(turn, datetime.combine(now.date() + timedelta(days=1), datetime.min.time()))
    return Show(
        _files(display, setup), sources={FILE: id}, changes_at=changes_at, pass_seconds=ends[-1]
    )


def nearest_brightness(percent: int) -> int:
    return min(BRIGHTNESS, key=lambda level: abs(level - percent))


def on_each_side(data: bytes, setup: Setup) -> bytes:
    return data + encode((Forward(data),)) if setup.both_sides else data


def _files(display: Display, setup: Setup) -> dict[str, bytes]:
    return {FILE: on_each_side(encode(display.commands()), setup)}


def _pages(sheet: Sheet, blank: Display, now: datetime) -> Iterator[tuple[Display, float]]:
    """Each with its whole seconds. Tabs can make a scroll so long that it takes several."""
    rows = {text.line: _characters(text, now) for text in sheet.texts if not text.scrolls}
    cells = "".join(rows.get(line, "").ljust(COLUMNS)[:COLUMNS] for line in (Line.TOP, Line.BOTTOM))
    hold = math.inf if sheet.hold is None else max(sheet.hold, _SHORTEST_PAGE)
    scroll = "".join(_characters(text, now) for text in sheet.texts if text.scrolls)
    if not scroll:
        yield blank._replace(cells=cells), hold
    for start in range(0, len(scroll), LONGEST_SCROLL):
        part = scroll[start : start + LONGEST_SCROLL]
        yield blank._replace(cells=cells, scroll=part), max(math.ceil(scroll_seconds(part)), hold)


def _characters(text: Text, now: datetime) -> str:
    """It has no clock, so a stamp's cells get their characters here."""
    shown = (cell.shows for cell in text.placed if not isinstance(cell, Pause))
    return "".join(
        field_text(shows.clock, Readings(now), "ascii") * (len(list(same)) // shows.length)
        if isinstance(shows, Stamp)
        else shows * len(list(same))
        for shows, same in groupby(shown)
    )
