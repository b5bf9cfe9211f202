"""Hypothesis strategies for messages.

`pages()` makes nearly anything that the model can hold, for a sign of at least 32 by 16 dots.
`editor_pages()` makes only messages that a sign's codes can say exactly, in one way.
"""

from datetime import datetime

from hypothesis import strategies as st

from signstudio.model import inline
from signstudio.model.content import merged
from signstudio.model.effect import Effect
from signstudio.model.geometry import WHOLE_SIGN, Rect
from signstudio.model.inline import Run
from signstudio.model.message import FASTEST, SLOWEST, Align, Area, Page, Zone
from signstudio.model.style import FONTS, NAMED_COLORS, PLAIN, SOLID_COLORS, TRANSPARENT, Style
from tests.support.picture_files import image, saved

# What the generated messages refer to.
PICTURES = {"dots.png": saved(image("RG BW"))}
VALUES = {"TEMP": "21 ^C", "Q": ""}

# Looks like codes, or like their arguments.
_AWKWARD = ("^", "^^", "^C", "^O1", "$", "$RED$", "0", "1", "FF", " ", "Hi", "wide world", "3.5")

typed_texts = st.lists(st.sampled_from(_AWKWARD) | st.text(max_size=4), max_size=6).map("".join)
ascii_texts = st.lists(st.sampled_from(_AWKWARD), min_size=1, max_size=4).map("".join)
rgbs = st.sampled_from(("#FF8000", "#123456", "#000080"))
waits = st.sampled_from((0, 1, 2, 3, 10, 254, None))
moments = st.datetimes(datetime(2020, 1, 1), datetime(2030, 1, 1)).map(
    lambda moment: moment.replace(microsecond=0)
)


def _styles(colors, backgrounds):
    flags = dict.fromkeys(("bold", "wide", "flash"), st.booleans())
    fonts, spacings = st.sampled_from(FONTS), st.sampled_from((0, 0, 1, 9))
    return st.builds(
        Style, font=fonts, color=colors, background=backgrounds, spacing=spacings, **flags
    )


editor_styles = st.one_of(
    st.just(PLAIN),
    _styles(st.sampled_from(NAMED_COLORS) | rgbs, st.none()),
    _styles(st.sampled_from((*SOLID_COLORS, TRANSPARENT)) | rgbs, rgbs),
)
styles = editor_styles | _styles(
    st.sampled_from((*NAMED_COLORS, TRANSPARENT, "#FF0000")), st.none() | rgbs
)

time_parts = st.builds(
    inline.TimePart, st.sampled_from(inline.TimeElement), st.sampled_from(inline.TimeForm)
)
tab_kinds = st.sampled_from(inline.TabKind)
tab_stops = st.builds(inline.TabStop, st.integers(0, 70), tab_kinds)
_precisions, _widths = st.sampled_from((0, 1, 2)), st.sampled_from((2, 3))
_thermometers = st.sampled_from([k for k in inline.SensorKind if k != inline.SensorKind.HUMIDITY])
_numbers = st.integers(-5000, 5000)

objects = st.one_of(
    st.builds(inline.TimeCounter, moments, st.sampled_from(inline.CounterUnit), st.booleans()),
    st.builds(
        inline.RunningCounter,
        *(moments, _numbers, _numbers, st.integers(1, 9999), st.booleans(), st.booleans()),
    ),
    st.builds(inline.Sensor, unit=st.sampled_from("CFK")),
    st.builds(
        inline.Sensor, _thermometers, st.sampled_from("CFK"), st.booleans(), _widths, _precisions
    ),
    st.builds(
        inline.Sensor,
        *(st.just(inline.SensorKind.HUMIDITY), st.just("%"), st.booleans(), _widths, _precisions),
    ),
    st.builds(inline.Stopwatch, st.integers(0, 9), st.sampled_from(inline.StopwatchFormat)),
    st.builds(inline.Variable, st.sampled_from(sorted(VALUES))),
    st.builds(inline.Picture, st.sampled_from(sorted(PICTURES))),
    st.builds(inline.Beep, st.sampled_from((1, 2, 3, 4))),
)

places = st.one_of(
    st.just(WHOLE_SIGN),
    st.sampled_from(Zone),
    st.sampled_from((Rect(0, 0, "#", "#/2"), Rect("(#/4)*3", 0, "#/4", "#"), Rect(3, 8, 29, 8))),
)
_rects = st.builds(
    Rect,
    *[st.sampled_from((-3, 0, 5, "# / 2", "-2+#/2"))] * 2,
    *[st.sampled_from((9, 30, 500, "#", "#-4"))] * 2,
)


def _styled(items, styles):
    return st.builds(lambda item, style: item.but(style=style), items, styles)


def _rows(items):
    return st.lists(items, max_size=3).map(merged)


def _double_lines(items):
    aligns = st.sampled_from(("left", "center", "right"))
    return st.builds(inline.DoubleLine, _rows(items), _rows(items), aligns)


_settings = st.builds(
    Area,
    place=places,
    align=st.sampled_from(Align),
    effect=st.sampled_from(Effect) | st.sampled_from((Effect.HOLD, Effect.SCROLL_LEFT)),
    speed=st.integers(SLOWEST, FASTEST),
    hold=waits,
    line_spacing=st.integers(0, 9),
    word_wrap=st.booleans(),
    compress_spaces=st.booleans(),
    expand_spaces=st.booleans(),
    tab_stops=st.lists(tab_stops, max_size=2).map(tuple),
    tab_step=st.sampled_from((32, 1, 10, 9999)),
)


def pages():
    texts = typed_texts | st.sampled_from(("\n", "\t", "a\tb\tc\nd\te", "Café – 5 €"))
    clocks = st.builds(inline.Clock, st.lists(time_parts | ascii_texts, max_size=3).map(tuple))
    tabs = st.builds(inline.Tab, tab_kinds, st.none() | st.integers(0, 70))
    simple = _styled(st.one_of(st.builds(Run, texts), clocks, objects, tabs), styles)
    others = _styled(st.builds(inline.Pause, waits) | _double_lines(simple), styles)
    content = st.lists(
        st.one_of(_styled(st.builds(Run, texts), styles), simple, others), max_size=5
    )
    areas = st.builds(Area.but, _settings, content=content.map(merged), place=places | _rects)
    page = st.builds(Page, st.lists(areas, min_size=1, max_size=3).map(tuple), st.booleans())
    return st.lists(page, min_size=1, max_size=3).map(tuple)


def editor_pages():
    simple = _styled(st.builds(Run, ascii_texts.map("x{}".format)) | objects, editor_styles)
    others = _styled(_double_lines(simple) | st.just(inline.Include("other")), editor_styles)
    parts = st.tuples(time_parts, st.sampled_from((":", ", ", " - ")), time_parts)
    clocks = st.lists(_styled(st.builds(inline.Clock, parts), editor_styles), max_size=1)
    pauses = _styled(st.builds(inline.Pause, waits), editor_styles)
    areas = st.builds(
        _editor_area,
        _settings,
        st.lists(simple | others, max_size=3),
        clocks,
        pauses,
        st.integers(0, 3),
    )
    in_own_places = st.lists(areas, min_size=1, max_size=3, unique_by=lambda area: area.place)
    return st.lists(in_own_places.map(tuple).map(Page), min_size=1, max_size=3).map(tuple)


def _editor_area(area, items, clocks, pause, pause_index):
    content = [*items, *clocks]
    if area.tab_stops:
        content.append(Run("\ta" * len(area.tab_stops) + "\tb\nc\td"))
    if area.effect.scrolls_left and content:
        content.insert(pause_index, pause)
    # An empty area that holds for no time is how a sign's file says "blank the sign".
    if not area.effect.holds or not content:
        area = area.but(hold=Area().hold)
    return area.but(content=merged(content))
