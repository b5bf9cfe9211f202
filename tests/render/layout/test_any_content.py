"""What must hold for any content on any sign."""

import math
from datetime import datetime
from itertools import pairwise

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from signstudio.model import inline
from signstudio.model.content import length
from signstudio.model.effect import Effect
from signstudio.model.geometry import WHOLE_SIGN, Box, Rect
from signstudio.model.message import Align, Area, Page, Zone
from signstudio.model.sign import ColorDepth
from signstudio.model.style import FONTS, NAMED_COLORS, TRANSPARENT, Style
from signstudio.render.charset import fold
from signstudio.render.layout import lay_out_page, message_findings
from signstudio.render.message_player import MessagePlayer, Sequence
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from tests.support.layouts import FILES, surface

NOW = Readings(datetime(2027, 1, 8, 16, 5, 9), values={"v": "two\twords\nor three"})
PLACES = (WHOLE_SIGN, Rect(height=8), Rect(y=8), Rect(x=12))
LEAVING = (Effect.HOLD, Effect.SCROLL_LEFT_JOINED, Effect.SCROLL_UP_JOINED)


def any_of(*choices):
    return st.sampled_from(choices)


styles = st.builds(
    Style,
    any_of(*FONTS),
    any_of(*NAMED_COLORS, TRANSPARENT, "#123456"),
    any_of(None, "#0000FF"),
    *[st.booleans()] * 3,
    any_of(0, 9),
)
texts = st.text("Wi.   \n\téß\u0301\x00😀", max_size=30)
waits = any_of(0, 2, 2, None)
tab_kinds, tab_positions = any_of(*inline.TabKind), any_of(0, 5, 30, 9999)
pictures = any_of("green.png", "large.png", "lights.gif", "damaged.png", "gone")
runs = st.builds(inline.Run, texts, style=styles)
objects = st.one_of(
    st.builds(inline.Tab, tab_kinds, st.none() | tab_positions, style=styles),
    st.builds(inline.Picture, pictures, style=styles),
    st.builds(inline.Variable, any_of("v", "unset"), style=styles),
    st.builds(inline.TimeCounter, st.datetimes(), any_of(*inline.CounterUnit), st.booleans()),
    st.builds(inline.Pause, waits),
    any_of(inline.Beep(), inline.Include("x"), inline.Sensor(), inline.DoubleLine()),
)
rows = st.lists(runs | objects, max_size=3).map(tuple)
blocks = st.builds(inline.DoubleLine, rows, rows, any_of("left", "right"))
sides = st.integers(-5, 70)
areas = st.builds(
    Area,
    content=st.lists(any_of(runs, runs, objects, blocks).flatmap(lambda s: s), max_size=5).map(
        tuple
    ),
    place=any_of(WHOLE_SIGN, *Zone) | st.builds(Rect, sides, sides, sides, sides),
    align=any_of(*Align),
    effect=any_of(*Effect) | any_of(*(effect for effect in Effect if "scroll" in effect)),
    hold=waits,
    line_spacing=any_of(0, 9),
    word_wrap=st.booleans(),
    compress_spaces=st.booleans(),
    expand_spaces=st.booleans(),
    tab_stops=st.lists(st.builds(inline.TabStop, tab_positions, tab_kinds), max_size=2).map(tuple),
    tab_step=any_of(1, 32),
)
pages = st.builds(Page, st.lists(areas, min_size=1, max_size=2).map(tuple), st.booleans())
messages = st.lists(pages, min_size=1, max_size=2).map(tuple)
screens = st.builds(
    Screen, st.integers(1, 90), st.integers(1, 40), any_of(*ColorDepth), any_of("ascii", "cp1252")
)


def layout_of(area, screen):
    return lay_out_page(Page((area,)), screen, NOW, FILES)[0]


@given(messages, screens, st.floats(0, 40))
def test_any_message_plays_and_a_frame_depends_only_on_its_time(message, screen, time):
    played, fresh = (Sequence([MessagePlayer(message, screen, NOW, FILES)]) for _ in range(2))
    for other in (0, time / 2, time + 7):
        played.frame(other, NOW.after(other))
    frame = played.frame(time, NOW.after(time))
    assert (frame.shape, frame.dtype) == ((screen.height, screen.width), np.uint32)
    assert (frame == fresh.frame(time, NOW.after(time))).all()
    (player,) = played.players
    assert player.still(NOW).shape == player.last_frame(NOW).shape == frame.shape
    assert all(0 <= at <= player.duration + 1e-6 and math.isfinite(at) for at, _ in player.beeps)
    for finding in message_findings(message, screen, NOW, FILES):
        spot = finding.spot
        assert 0 <= spot.start <= spot.end <= length(message[spot.page].areas[spot.area].content)


@given(areas, screens)
def test_a_click_on_the_caret_puts_it_in_the_same_place(area, screen):
    layout = layout_of(area, screen)
    for offset in range(length(area.content) + 1):
        caret, line = layout.caret(offset), layout.line_at(offset)
        assert line.start <= offset <= line.end
        if line in layout.shown_lines and not layout.is_off_sign:
            found = layout.offset_at(caret.x, line.y + line.height / 2)
            # The end of a split word's line is also the start of the next.
            assert layout.caret(found).x == caret.x or found == line.end
            assert line.start <= found <= line.end


@given(areas, screens)
def test_lines_hold_every_character_in_order_and_fit_the_area(area, screen):
    layout = layout_of(area, screen)
    text = layout.flow.text
    kept = "".join(text[line.row.start : line.row.ink_end] for line in layout.lines)
    assert "".join(kept.split()) == "".join(text.split())
    assert all(above.bottom <= below.y for above, below in pairwise(layout.shown_lines))
    for line in layout.lines:
        several = len(text[line.row.start : line.row.ink_end].strip()) > 1
        if several and not (area.effect.scrolls_left or layout.is_off_sign):
            assert line.x + line.row.width <= layout.box.width


@given(areas, screens, st.builds(Box, *[st.integers(0, 40)] * 4))
def test_a_window_shows_its_part_of_the_whole(area, screen, window):
    layout = layout_of(area, screen)
    window = window.cut_to(*layout.extent)
    assert (layout.paint(window) == surface(layout)[window.slices]).all()


@settings(max_examples=30)
@given(texts, styles, screens)
def test_text_looks_the_same_once_folded_for_sending(text, style, screen):
    typed, sent = (
        surface(layout_of(Area((inline.Run(words, style=style),)), screen))
        for words in (text, fold(text, screen.charset))
    )
    assert np.array_equal(typed, sent)


@given(st.lists(st.tuples(any_of(*PLACES), any_of(*LEAVING), any_of("i", "Wi", "")), min_size=1))
def test_a_late_frame_is_what_playing_every_area_would_leave(steps):
    screen = Screen(24, 16)
    message = tuple(
        Page((Area((inline.Run(text),), place, effect=effect),), overlay=True)
        for place, effect, text in steps
    )
    frame = backdrop = np.ones((16, 24), np.uint32)
    for page in message:
        frame = MessagePlayer((page,), screen, NOW, FILES).last_frame(NOW, frame)
    assert (MessagePlayer(message, screen, NOW, FILES).last_frame(NOW, backdrop) == frame).all()
