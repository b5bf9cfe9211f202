"""The bytes that are written, shown here in printable form."""

from datetime import datetime

import pytest

from signstudio.model import inline
from signstudio.model.effect import Effect
from signstudio.model.geometry import Rect
from signstudio.model.inline import Run, TabKind, TabStop
from signstudio.model.message import Align, Area, Page, Zone
from signstudio.model.style import Style
from signstudio.signs.mcs.message import encode, encode_text

# With these, nothing needs saying but the place and the effect.
USUAL = Area(place=Zone.FILL, hold=2, expand_spaces=True)
A, B = Run("a"), Run("b")
BLANKING = "^P$0,0,#,#,4$^EH^J00^U$6,0$ "


def printable(data):
    return "".join(f"^{chr(byte + 64)}" if byte < 32 else chr(byte) for byte in data)


def written(*areas, **options):
    return printable(encode([Page(areas, overlay=True)], **options))


def body(*content, **settings):
    """What follows the mode field."""
    return written(USUAL.but(content=content, **settings))[4:]


def test_a_new_message():
    assert encode([Page((Area((Run("Hello"),)),))]) == b"\x10$0,0,#,#,4$\x05H\x0a03\x15$6,0$Hello"


def test_the_message_of_section_8_2():
    area = USUAL.but(content=(Run("HELLO"),), place=Zone.BOTTOM, effect=Effect.SCROLL_LEFT)
    assert encode([Page((area,), overlay=True)]) == b"\x07BSHELLO"


def test_typed_codes_stay_text():
    assert (
        body(Run("50% off ^C $5 $RED$ <b>now</b>\x03\x0f1")) == "50% off ^^C $5 $RED$ <b>now</b>1"
    )


def test_text_is_folded_to_the_sign_s_characters():
    text = "Cafe\u0301 “Zoë’s” – 5 €\n\t^"
    assert encode_text(text) == b'Cafe "Zoe\'s" - 5 EUR\r\x140^^'
    assert encode_text(text, "cp1252") == b'Caf\xe9 "Zo\xeb\'s" - 5 \x80\r\x140^^'


@pytest.mark.parametrize(
    ("settings", "codes"),
    [
        ({"effect": Effect.SNOW, "place": Zone.TOP}, "^PT^E$SNO$a"),
        ({"effect": Effect.ROLL_UP, "align": Align.RIGHT}, "^GFa^U5a"),
        ({"speed": 11, "hold": 16}, "^GFH^IB^J10a"),
        ({"speed": 1, "hold": None}, "^GFH^I8^JFFa"),
        ({"effect": Effect.SCROLL_LEFT, "hold": 9}, "^GFSa"),
        ({"effect": Effect.SCROLL_UP, "hold": 9}, "^PF^E$SCU$^J00a"),
        ({"tab_step": 8, "line_spacing": 2}, "^GFH^U$1,8$^U$3,2$a"),
        ({"word_wrap": False, "compress_spaces": False}, "^GFH^U$4,0$^U$5,0$a"),
        ({"place": Rect(1, "# / 2", 30, 8), "align": Align.TOP}, "^P$1,#/2,30,8,1$^EHa"),
    ],
)
def test_area_settings(settings, codes):
    assert written(USUAL.but(content=(A,), **settings)) == codes


@pytest.mark.parametrize(
    ("style", "there", "back"),
    [
        (Style(font="SF10"), "^F$SF10$", "^F$SS7$"),
        (Style(color="green"), "^O1", "^O0"),
        (Style(color="invert9"), "^O$INV9$", "^O0"),
        (Style(color="#FF8000"), "^O$F:#FF8000$", "^O0"),
        (Style(color="rainbow1", background="#0000FF"), "^O3", "^O0"),
        (Style(color="blue", background="#FF0000"), "^O$F:#0000FF, B:#FF0000$", "^O$F:#FF0000$^O0"),
        (Style(color="transparent", background="#FF0000"), "^O$B:#FF0000$", "^O$F:#FF0000$^O0"),
        (Style(color="transparent"), "^O$F:#000000$", "^O0"),
        (Style(flash=True, wide=True, bold=True), "^H1^H3^H5", "^H0^H2^H4"),
        (Style(spacing=3), "^U$2,3$", "^U$2,0$"),
    ],
)
def test_styles(style, there, back):
    assert body(Run("a", style=style), B) == f"{there}a{back}b"


@pytest.mark.parametrize(
    ("item", "codes"),
    [
        (
            inline.Clock((inline.TimePart(inline.TimeElement.HOUR_12), "^", "h")),
            "^K08^^h",
        ),
        (inline.TimeCounter(datetime(2027, 12, 25)), "^R$10, 12-25-2027$"),
        (
            inline.TimeCounter(datetime(987, 1, 2, 3, 4, 5, 6), inline.CounterUnit.MM_SS, up=True),
            "^R$26, 1-2-0987 03:04:05$",
        ),
        (
            inline.RunningCounter(datetime(2027, 1, 2), 100, 5, 60, up=False, thousands=True),
            "^R$32, 1-2-2027, 100, 5, 60$",
        ),
        (inline.Sensor(unit="F"), "^R1"),
        (inline.Sensor(unit="%"), "^R0"),
        (inline.Sensor(show_unit=False), "^R$40,c,2,0$"),
        (inline.Sensor(inline.SensorKind.HUMIDITY, precision=1), "^R$41,P,2,1$"),
        (inline.Stopwatch(7, inline.StopwatchFormat.MM_SS_CC), "^N$__t7d$"),
        (inline.Variable("TEMP"), "^N$TEMP$"),
        (inline.Picture("logo.png"), "^S$logo.png$"),
        (inline.Include("menu"), "^S$menu.txt$"),
        (inline.Beep(3), "^V3"),
        (inline.Tab(TabKind.DECIMAL), "^T3"),
        (inline.Tab(TabKind.CENTER, 64), "^T$2,64$"),
        (inline.DoubleLine((Run("a\nb"),), (B,), "center"), "^WCa b^Mb^L"),
        (
            inline.DoubleLine((inline.Include("menu"), inline.DoubleLine((A,), (B,)))),
            "^WLab^M^L^S$menu.txt$",
        ),
    ],
)
def test_objects(item, codes):
    assert body(item) == codes


@pytest.mark.parametrize("kind", [inline.Variable, inline.Picture, inline.Include])
def test_no_name_can_break_out_of_its_code(kind):
    data = encode([Page((USUAL.but(content=(kind("$\x03^C.png"),)),))])
    assert (data.count(b"$"), b"^" in data, b"\x03" in data) == (2, False, False)


def test_tab_characters_go_to_the_stops_and_then_by_steps():
    stops = (TabStop(50, TabKind.RIGHT),)
    assert body(Run("a\tb\tc\nd\te"), tab_stops=stops) == "a^T$1,50$b^T0c^Md^T$1,50$e"


def test_a_pause_is_written_only_where_it_cannot_be_taken_for_the_hold():
    assert body(A, inline.Pause(9), B) == "ab"
    scroll = USUAL.but(content=(A, inline.Pause(9), B), effect=Effect.SCROLL_LEFT)
    assert written(scroll, USUAL.but(content=(A,))) == "^GFSa^J09b^GFH^J02a"


def test_a_digit_never_follows_a_thermometer_s_argument():
    assert body(inline.Sensor(), Run("1"), inline.Sensor(), Run(" 1")) == "^R0^H01^R0 1"


def test_an_area_after_an_included_message_states_its_settings_again():
    first, second = USUAL.but(content=(inline.Include("m"),)), USUAL.but(content=(A,))
    assert written(first, second) == (
        "^GFH^S$m.txt$^GFH^U4^I3^J02^U$1,32$^U$3,0$^U$4,1$^U$5,1$^U$6,1$a"
    )


def test_an_empty_area_is_one_space():
    assert body() == body(Run("\x07")) == " "
    assert written(USUAL.but(content=(inline.Picture("a.png"),)), file_of={}.get) == "^GFH "


def test_the_sign_is_blanked_only_where_something_could_show_through():
    top, bottom = (Area((A,), place) for place in (Zone.TOP, Zone.BOTTOM))
    pages = [Page((top,)), Page((top,)), Page((bottom,)), Page((top,), overlay=True)]
    assert printable(encode(pages)).split("^L") == [
        BLANKING + "^GTH^U4^J03a",
        "a",
        "^P$0,0,#,#,4$^EH^J00 ^GBH^U4^J03a",
        "^GTHa",
    ]


@pytest.mark.parametrize(
    ("rect", "values"),
    [
        (Rect(100, 20, 64, 64), "100,20,28,12"),
        (Rect(-4, -40, 20, "#*2"), "0,0,16,24"),
        (Rect(32, "#/2", "(#-32)/2", "#"), "32,#/2,(#-32)/2,#-(#/2)"),
        (Rect("-4+#/2", 0, 8, 123456), "60,0,8,32"),
    ],
)
def test_a_rectangle_is_written_cut_to_the_sign(rect, values):
    assert written(USUAL.but(content=(A,), place=rect), size=(128, 32)) == f"^P${values},4$^EHa"


def test_an_area_that_is_off_the_sign_is_left_out():
    lost = USUAL.but(content=(A,), place=Rect(200, 0, 8, 8))
    assert written(lost, USUAL.but(content=(B,)), size=(128, 32)) == "^GFHb"
    assert written(lost, size=(128, 32)) == BLANKING


def test_a_message_to_be_included_states_everything():
    assert written(USUAL.but(content=(A,)), included=True) == (
        "^GFH^U4^I3^J02^U$1,32$^U$3,0$^U$4,1$^U$5,1$^U$6,1$^F$SS7$^O$F:#FF0000$^O0^H0^H2^H4^U$2,0$a"
    )


def test_a_page_like_the_one_before_needs_only_the_code_for_a_new_page():
    first = Area((A,))
    areas = first, Area((B,)), first.but(hold=9), first.but(hold=9, align=Align.TOP)
    assert printable(encode([Page((area,)) for area in areas])).split("^L") == [
        "^P$0,0,#,#,4$^EH^J03^U$6,0$a",
        "b",
        "^J09a",
        "^P$0,0,#,#,1$^EHa",
    ]


def test_the_place_is_said_again_after_included_text_which_may_have_moved_it():
    pages = [Page((USUAL.but(content=(item,)),)) for item in (inline.Include("menu"), A)]
    assert printable(encode(pages)).split("^L")[1].startswith("^GFH")
