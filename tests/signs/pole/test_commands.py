import pytest
from hypothesis import given
from hypothesis import strategies as st

from signstudio.jobs.state_folder import StateFolder
from signstudio.model.effect import Effect
from signstudio.model.sign import Glyph
from signstudio.signs.controls import SetBrightness
from signstudio.signs.pole.codec import (
    Brightness,
    Decoder,
    Forward,
    Key,
    MoveTo,
    PoleError,
    Scroll,
    encode,
)
from signstudio.signs.setup_controls import PassThrough, SetBothSides, SetGlyph, sign_after
from tests.support.cell_signs import Rig, area
from tests.support.pixels import art, dots

EIGHT = art(".###. #...# #...# .###. #...# #...# .###.")
EIGHT_DOTS = sum(1 << n for n, dot in enumerate(EIGHT.replace("\n", "")) if dot == "#")


@pytest.fixture
def rig():
    return Rig("pole")


def rows(rig):
    return tuple(row.rstrip() for row in rig.virtual.rows())


@pytest.mark.parametrize(
    ("command", "data"),
    [
        (Key.SCROLL_MODE, b"\x12"),
        (Key.NORMAL_MODE, b"\x11"),
        (Brightness(100), b"\x04\xff"),
        (Brightness(60), b"\x04\x60"),
        (Brightness(40), b"\x04\x40"),
        (Brightness(20), b"\x04\x20"),
        (Key.BACK_SPACE, b"\x08"),
        (Key.TAB, b"\x09"),
        (Key.LINE_FEED, b"\x0a"),
        (Key.RETURN, b"\x0d"),
        (MoveTo(0), b"\x10\x00"),
        (MoveTo(19), b"\x10\x13"),
        (MoveTo(20), b"\x10\x14"),
        (MoveTo(39), b"\x10\x27"),
        (Key.CURSOR_ON, b"\x13"),
        (Key.CURSOR_OFF, b"\x14"),
        (Key.RESET, b"\x1f"),
        (Glyph("8", EIGHT_DOTS), b"\x038\x2e\x46\x17\xa3\x03"),
        (Scroll("Hi"), b"\x05Hi\x0d"),
        (Forward(b"Hi"), b"\x01Hi\x21\x23\x02"),
        ("é", b"\x82"),
    ],
)
def test_each_command_is_written_and_read(command, data):
    assert encode([command]) == data
    assert list(Decoder().feed(data)) == [command]


@pytest.mark.parametrize(
    "command", [Brightness(50), MoveTo(40), Glyph("é", 0), Scroll("x" * 46), Forward(b"!#\x02")]
)
def test_what_the_display_cannot_take_is_refused(command):
    with pytest.raises(PoleError):
        encode([command])


@pytest.mark.parametrize(
    ("data", "top", "bottom"),
    [
        (b"\x11" + b"a" * 20 + b"b" * 20 + b"c", "c" + "a" * 19, "b" * 20),
        (b"a" * 20 + b"b" * 20 + b"c", "b" * 20, "c"),
        (b"\x11\x12one\r\ntwo\r\nthree", "two", "three"),
        (b"\x11ab\nc\nd", "ab d", "  c"),
        (b"\x10\x14abc\rX", "", "Xbc"),
        (b"abc\x08\x08", "a", ""),
        (b"abc\r\tX", "aXc", ""),
        (b"\x11\x10\x13a\x10\x27b", " " * 19 + "a", " " * 19 + "b"),
        (b"a\x10\x28\x00\x07\x1b\x04\x33b", "ab", ""),
        (b"\x11old\x1fnew", "new", ""),
        (b"Hi!", "Hi!", ""),
        (b"a!#b!#\x02c", "a!#bc", ""),
        (b"a\x01back!!#\x02b", "ab", ""),
    ],
)
def test_what_the_cells_hold_in_whatever_pieces_it_comes(data, top, bottom):
    whole, in_pieces = Rig("pole"), Rig("pole")
    whole.virtual.receive(data)
    for byte in data:
        in_pieces.virtual.receive(bytes([byte]))
    assert rows(whole) == rows(in_pieces) == (top, bottom)


def test_the_cursor_is_an_underline(rig):
    rig.virtual.receive(b"\x14")
    assert not rig.lit().any()
    rig.virtual.receive(b"\x13\x10\x15")
    assert [tuple(at) for at in zip(*rig.lit().nonzero(), strict=True)] == [
        (15, x) for x in range(6, 11)
    ]


def test_four_brightnesses_of_blue_green(rig):
    rig.store(rig.show(area("Hi")))
    glows = []
    for percent in (0, 45, 60, 100):
        rig.perform(SetBrightness(percent))
        glows.append(f"{rig.virtual.frame().max():06X}")
    assert glows == ["227B65", "2EA88A", "37CAA6", "46FFD2"]


def test_one_downloaded_glyph_at_a_time(rig):
    rig.virtual.receive(b"\x14\x03A\x2e\x46\x17\xa3\x03A")
    assert dots(rig.lit()[:7, :5]) == EIGHT
    rig.perform(SetGlyph(Glyph("B", 1)))
    assert rig.shows("A")


def test_settings_outlive_the_reset_that_starts_each_send(rig):
    for control in (SetBrightness(40), SetGlyph(Glyph("~", 1)), SetBothSides(True)):
        rig.sign = sign_after(control, rig.sign)
    show = rig.show(area("Hi"))
    rig.store(show)
    assert rig.sent.startswith(b"!#\x02\x1f\x11\x14\x04\x40\x03~\x01\0\0\0\0\x10\x00")
    assert rig.virtual.back == rig.virtual.display
    assert rig.virtual.files == show.files
    rig.perform(SetBothSides(False))
    assert (rig.virtual.back.cells.strip(), rig.virtual.text()) == ("", "Hi")


def test_a_send_takes_the_line_back_from_the_second_side(rig):
    rig.sign = sign_after(SetBothSides(True), rig.sign)
    rig.virtual.receive(b"Old\x01cut sh")
    rig.store(rig.show(area("Hi")))
    assert (rig.virtual.text(), rig.virtual.back.cells.strip()) == ("Hi", "Hi")


def test_pass_through(rig):
    assert rig.perform(PassThrough(b"receipt\n")) == b"\x01receipt\n!#\x02"
    assert (rig.virtual.forwarded, rows(rig)) == (b"receipt\n", ("", ""))


def test_a_scroll_is_cut_at_45_and_runs_until_its_row_is_written(rig):
    rig.virtual.receive(b"\x05" + b"0123456789" * 3)
    rig.virtual.receive(b"0123456789" * 30)
    rig.virtual.receive(b"\r\x10\x14below")
    rig.wait(1)
    assert rows(rig) == (" " * 15 + "01234", "below")
    rig.wait(11)
    assert rows(rig) == ("01234", "below")
    rig.virtual.receive(b"\x10\x00x")
    assert rows(rig) == ("x", "below")


def test_text_too_long_to_scroll_is_shown_in_pages(rig):
    show = rig.show(area("word " * 10, effect=Effect.SCROLL_LEFT))
    assert b"\x05" not in show.files["display.bin"]
    assert "at most 45 characters" in show.findings[0].text


def test_the_state_folder_has_the_rows_as_text(rig, tmp_path):
    state = StateFolder(tmp_path, rig.virtual)
    rig.virtual.receive(b"Caf\x82\r\n2.50")
    state.save_screen()
    assert (tmp_path / "screen.txt").read_text("utf-8") == f"{'Café':20}\n{'2.50':20}\n"


@given(st.lists(st.integers(0, 40) | st.integers(0, 255)).map(bytes))
def test_any_state_comes_back_from_its_files(data):
    before, after = Rig("pole"), Rig("pole")
    before.virtual.receive(data)
    after.virtual.restore(before.virtual.files)
    assert after.virtual.rows() == before.virtual.rows()
    assert (after.virtual.frame() == before.virtual.frame()).all()
