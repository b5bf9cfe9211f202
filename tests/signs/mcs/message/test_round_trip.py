"""Properties of encoding and decoding together."""

import math

from hypothesis import given, settings
from hypothesis import strategies as st

from signstudio.model.finding import Problem
from signstudio.model.inline import Run
from signstudio.model.message import Area, Page
from signstudio.render.charset import fold
from signstudio.render.message_player import MessagePlayer
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.mcs.message import decode, encode, encode_text
from tests.support import strategies
from tests.support.mcs_messages import NOW, shown_text
from tests.support.pixels import colors

START = Readings(NOW, values=strategies.VALUES)
FILES = {
    **strategies.PICTURES,
    **{f"{name}.var": encode_text(text) for name, text in strategies.VALUES.items()},
}
SCREENS = st.sampled_from((Screen(32, 16), Screen(64, 32, charset="cp1252")))
FRAGMENTS = st.lists(
    st.sampled_from([f"^{letter}".encode() for letter in "EFGHIJKLMNOPQRSTUVWZ^"])
    | st.sampled_from([bytes([byte]) for byte in b"^$$$,#01459ASTL \x00\x05\x0a\x0c\x10\x1e\xff"])
    | st.sampled_from((b"$0,0,#,9,1$", b"$A.txt$", b"$10,1/1/2030$", b"$1,5$", b"$F:red$", b"00"))
    | st.binary(max_size=3),
    max_size=30,
).map(b"".join)


def assert_same_frames(pages, other_pages, screen):
    first, second = (MessagePlayer(p, screen, START, FILES.get) for p in (pages, other_pages))
    assert first.duration == second.duration
    assert first.beeps == second.beeps
    length = first.duration if math.isfinite(first.duration) else 20.0
    for step in range(13):
        seconds = length * (step + 0.37) / 12
        readings = START.after(seconds)
        expected, found = first.frame(seconds, readings), second.frame(seconds, readings)
        assert (expected == found).all(), f"at {seconds}:\n{colors(expected)}\n\n{colors(found)}"


@settings(max_examples=40)
@given(strategies.editor_pages())
def test_what_the_editor_makes_comes_back_equal(pages):
    assert decode(encode(pages)) == (pages, ())


@settings(max_examples=40)
@given(strategies.pages(), SCREENS)
def test_decoding_what_was_encoded_gives_the_same_frames(pages, screen):
    data = encode(pages, screen.charset, size=(screen.width, screen.height))
    decoded = decode(data, screen.charset, FILES)
    assert decoded.findings == ()
    assert_same_frames(pages, decoded.pages, screen)
    assert not set(data) & set(range(5))


@settings(max_examples=20)
@given(strategies.editor_pages())
def test_an_included_message_does_not_depend_on_what_it_inherits(pages):
    files = {**FILES, "other.txt": b"", "in.txt": encode(pages, included=True)}
    unusual = b"^F3^O$F:red,B:blue$^H1^H3^H5^I0^J09^U0^U$1,7$^U$2,7$^U$3,7$^U$4,0$^U$5,0$^U$6,0$"
    alone = decode(encode(pages), files=files)
    assert decode(unusual + b"^S$in.txt$", files=files) == alone


@given(strategies.typed_texts, st.sampled_from(("ascii", "latin-1", "cp1252", "cp437")))
def test_any_typed_text_stays_text(text, charset):
    expected = fold(f"<{text}>", charset)
    for data in (
        encode_text(f"<{text}>", charset),
        encode((Page((Area((Run(f"<{text}>"),)),)),), charset),
    ):
        (page,), findings = decode(data, charset)
        assert (page.areas[0].content, len(page.areas), findings) == ((Run(expected),), 1, ())


@given(strategies.ascii_texts)
def test_typed_text_shows_as_typed(text):
    assert shown_text(encode((Page((Area((Run(f"<{text}>"),)),)),))) == f"<{text}>"


@settings(max_examples=200)
@given(FRAGMENTS)
def test_any_bytes_decode_and_keep_the_text_around_them(data):
    pages, findings = decode(b"before " + data + b" . after")
    text = encode(pages)
    assert b"before " in text
    assert text.rstrip(b"\x0c\r").endswith(b" after")
    assert all(f.problem is Problem.BAD_CODE and 7 <= f.offset < 7 + len(data) for f in findings)


@given(FRAGMENTS, SCREENS)
def test_an_imported_file_plays_the_same_once_it_is_written_again(data, screen):
    pages = decode(data).pages
    assert_same_frames(pages, decode(encode(pages, screen.charset), screen.charset).pages, screen)
