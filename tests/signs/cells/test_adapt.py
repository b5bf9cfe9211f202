import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from signstudio.model.content import length
from signstudio.model.effect import Effect
from signstudio.model.finding import Finding, Problem, Severity, Spot
from signstudio.model.inline import (
    Beep,
    Clock,
    Include,
    Lettering,
    Picture,
    Run,
    TabKind,
    TabStop,
    TimeElement,
    TimePart,
    Variable,
)
from signstudio.model.message import Align, Message, Zone
from signstudio.model.project import LiveValue
from signstudio.model.style import Style
from signstudio.render.message_player import MessagePlayer
from signstudio.render.readings import Readings
from signstudio.signs.cells.cell import Stamp
from tests.support import strategies
from tests.support.cell_signs import KEYS, NOON, Rig, area, pages_of

READINGS = Readings(NOON)
TWELVE_HOUR = Clock((TimePart(TimeElement.HOUR_12), ".", TimePart(TimeElement.MINUTE)))


@pytest.mark.parametrize("key", KEYS)
def test_a_finding_names_the_change_and_its_place(key):
    show = Rig(key).show(area("One"), area("Two", effect=Effect.SNOW))
    text = "This sign has no Snow effect: it will use Jump."
    assert show.findings == (Finding(Problem.ADAPTED, text, subject="m", spot=Spot(1, 0, 0, 3)),)


@pytest.mark.parametrize(
    ("key", "written", "words", "shown"),
    [
        ("marquee", area("a", Picture("p.png"), "b"), "cannot show pictures", "ab"),
        ("pole", area(Picture("p", lettering=Lettering("Sale", "Sans", 9))), "own letters", "Sale"),
        ("pole", area("a", Beep()), "cannot beep", "a"),
        ("pole", area(Run("a", style=Style(flash=True))), "no flashing text", "a"),
        ("marquee", area("a", effect=Effect.COVER_UP), "it will use Slide up", "a"),
        ("marquee", area("a", effect=Effect.SLIDE_UP, hold=5), "will hold for 6 seconds", "a"),
        ("marquee", area("a", effect=Effect.SLIDE_UP, hold=None), "hold for 60 seconds", "a"),
        ("marquee", area("a", effect=Effect.SCROLL_LEFT, speed=2), "one speed", "a"),
        ("marquee", area(Run("a", style=Style("SF16"))), "does not have the font SF16", "a"),
        ("marquee", area(TWELVE_HOUR), 'time in one way, like "', "12:00"),
        ("marquee", area("a", place=Zone.LEFT), "will use the whole sign", "a"),
        ("tricolor", area(Run("a", style=Style(color="blue"))), "no blue: it will use green", "a"),
        ("tricolor", area("a\nb", effect=Effect.ROLL_RIGHT), "for small text", "a\nb"),
        ("tricolor", area("a", Run("b", style=Style("SS16"))), "all be large", "ab"),
    ],
)
def test_what_the_sign_lacks(key, written, words, shown):
    rig = Rig(key)
    show = rig.show(written)
    [finding] = show.findings
    assert finding.problem is Problem.ADAPTED
    assert words in finding.text
    rig.store(show)
    assert rig.virtual.text() == shown


@pytest.mark.parametrize("key", KEYS)
def test_all_that_the_editor_offers_needs_no_adapting(key):
    rig = Rig(key)
    able = rig.family.capabilities(rig.sign)
    styles = [
        *(Style(font) for font in able.fonts),
        *(Style(color=color) for color in able.colors),
        *(Style(**{name: True}) for name in able.styles),
    ]
    areas = [
        *(area(Run("Hi", style=style)) for style in styles),
        *(area("Hi", effect=effect, hold=able.hold_step) for effect in able.effects),
        *(area("Hi", align=align) for align in able.alignments),
    ]
    assert rig.show(*areas).findings == ()


@pytest.mark.parametrize("key", KEYS)
@pytest.mark.parametrize(
    "content",
    [
        ("Odd",),
        ("Even",),
        ("Welcome to the Northgate office",),
        ("a\n", Run("green", style=Style(color="green", wide=True))),
        ("Now ", Stamp.TIME.clock, "\n", Stamp.DATE.clock),
        ("Tea\t1.90\nCafé\t12.50",),
    ],
)
def test_the_canvas_looks_like_the_preview(key, content):
    rig = Rig(key)
    for align in Align:
        written = area(*content, align=align, tab_stops=(TabStop(127, TabKind.RIGHT),))
        adapted = rig.family.adapt(pages_of(written), rig.sign)
        canvas = MessagePlayer(adapted, rig.screen, READINGS, {}.get).frame(0, READINGS)
        project = rig.project(written)
        show = rig.family.compile_one(project, rig.sign, "m", NOON)
        preview = rig.family.preview(show, project, rig.sign, READINGS, "m").frame(0, READINGS)
        assert canvas.any()
        assert np.array_equal(canvas, preview), align


@settings(max_examples=25)
@given(strategies.pages(), st.integers(8, 200))
def test_any_message_keeps_its_offsets_and_can_be_played(pages, width):
    def shape(pages):
        return [[length(area.content) for area in page.areas] for page in pages]

    for key in KEYS:
        rig = Rig(key, width=width)
        assert shape(rig.family.adapt(pages, rig.sign)) == shape(pages)
        show = rig.compile(rig.project(area(), messages=(Message("m", pages=pages),)))
        rig.store(show)
        assert rig.virtual.files == show.files
        assert rig.lit(1.3).shape == (rig.screen.height, rig.screen.width)


AWKWARD = st.text(st.characters(max_codepoint=0xFF) | st.sampled_from("!#\x02^␂␛█"), max_size=12)


@given(st.sampled_from(KEYS), AWKWARD | st.text(max_size=4), st.booleans())
def test_no_typed_character_acts_as_a_code(key, typed, as_value):
    def codes(text):
        rig, text = Rig(key), "x" + text
        written = area(Variable("v") if as_value else text, effect=Effect.SCROLL_LEFT)
        project = rig.project(written, values=(LiveValue("v", text),))
        rig.store(rig.compile(project))
        return bytes(byte for byte in rig.sent if byte < 32 or byte == 127)

    assert codes(typed.replace("\t", "")[:10]) == codes("")


@pytest.mark.parametrize("key", KEYS)
def test_what_looks_like_a_code_is_shown_as_typed(key):
    rig, typed = Rig(key), "50% off ^C $5 $RED$ <b>now</b> !#"
    rig.store(rig.show(area(typed, effect=Effect.SCROLL_LEFT)))
    assert rig.virtual.text() == typed


def test_a_heading_that_held_for_no_time_can_be_read_when_areas_take_turns():
    page = area("Menu", place=Zone.TOP, hold=0), area("Soup", place=Zone.BOTTOM, hold=4)
    assert (
        Rig("marquee").show(page).files["message01.bin"]
        == b"\n01\tMenu\x10\x10\x02\tSoup\x10\x10\x02"
    )


def test_included_messages_are_written_out_and_a_loop_is_refused():
    rig = Rig("marquee")
    project = rig.project(area("Call ", Include("phone")))
    phone = Message("phone", pages=pages_of(area("555")))
    rig.store(rig.compile(project.but(messages=(*project.messages, phone))))
    assert rig.virtual.text() == "Call 555"
    [finding] = rig.show(area("a", Include("m"))).findings
    assert (finding.problem, finding.severity) == (Problem.INCLUDE_LOOP, Severity.ERROR)
