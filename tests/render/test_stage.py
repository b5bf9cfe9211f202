import io
from datetime import datetime

from PIL import Image

from signstudio.model.effect import Effect
from signstudio.model.inline import Run
from signstudio.model.message import Area, Page
from signstudio.model.sign import ColorDepth
from signstudio.model.style import Style
from signstudio.render.message_player import MessagePlayer
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.render.stage import ScriptPlayer
from tests.support.pixels import art, colors

START = Readings(datetime(2027, 1, 4, 12))
SCREEN = Screen(11, 9)


def stage(script, screen=SCREEN, effect=Effect.HOLD, **scripts):
    picture = io.BytesIO()
    Image.frombytes("RGB", (2, 1), bytes.fromhex("00FF00 000000")).save(picture, "PNG")
    texts = {"main": script, **scripts}
    files = {name: text.replace(";", "\r\n").encode() for name, text in texts.items()}
    files |= {"H": b"H", "I": b"I", "dots.png": picture.getvalue(), "bad.png": b"?"}

    def open_text(name, window, readings):
        area = Area((Run(files[name].decode(), style=Style("SS5", "white")),), effect=effect)
        return MessagePlayer((Page((area,)),), window, readings, files.get)

    return ScriptPlayer("main", files, screen, START, open_text)


def picture(player, elapsed=0):
    return colors(player.frame(elapsed, START.after(elapsed)))


def test_border_padding_and_background():
    script = "set border thickness=1 padding=1 color=red;set background color=blue;"
    assert picture(stage(script + "window A {1,0,7,9} run {H}")) == art("""
        .RRRRRRR...
        .RBBBBBR...
        .RBWBWBR...
        .RBWBWBR...
        .RBWWWBR...
        .RBWBWBR...
        .RBWBWBR...
        .RBBBBBR...
        .RRRRRRR...
    """)


def test_a_window_hides_those_behind_it_unless_it_is_transparent():
    script = (
        "set zorder 1;window A {0,0,3,5} run {H};"
        "set zorder 1;set background transparent;window B {4,0,3,5} run {H};"
        "set zorder 2;set background color=blue;window C {0,0,11,3} run {none};"
        "set background color=red;window D {0,0,11,4} run {none}"
    )
    assert picture(stage(script, Screen(11, 5))) == art("""
        W.WBWBWBBBB
        W.WBWBWBBBB
        WWWBWWWBBBB
        W.WRWRWRRRR
        W.W.W.W....
    """)


def test_a_background_picture_lies_over_the_colour_once_or_tiled():
    script = (
        "set background color=blue image=dots.png;window A {0,0,5,2} run {none};"
        "set background image=dots.png, tile;window B {5,0,5,2} run {none};"
        "set background color=red image=bad.png;window C {10,0,1,2} run {none}"
    )
    assert picture(stage(script, Screen(11, 2))) == art("""
        GBBBBG.G.GR
        BBBBBG.G.GR
    """)


def test_a_window_is_cut_at_the_edge_of_the_sign():
    script = (
        "window A {-1,-2,3,5} run {H};window Far {0,32,96,32} run {H};"
        "set border thickness=1 color=red;window B {3,1,999999,999999} run {none}"
    )
    assert picture(stage(script, Screen(6, 3))) == art("""
        WW....
        .W.RRR
        .W.R..
    """)


def test_colours_are_those_that_the_leds_can_show():
    script = "set background color=white;window A {0,0,2,1} run {none}"
    assert picture(stage(script, Screen(2, 1, ColorDepth.MONO))) == "RR"


def test_a_new_window_comes_in_from_blank_and_its_next_message_over_the_last():
    player = stage(
        "top:;window A {0,0,11,9} run {H, I} once;wait A;goto top", effect=Effect.ROLL_UP
    )
    half = player.duration / 2
    assert "W" not in picture(player, player.duration + 1e-5)
    assert picture(player, half + 1e-5) == picture(player, half - 0.1) != picture(player, half + 2)


def test_conditions_follow_the_clock_when_it_is_set():
    player = stage(
        "top:;play {am} from {0:00} to {12:00};play {pm} from {12:00} to {23:59};goto top",
        am="window A {0,0,11,9} run {H} once;wait A",
        pm="window A {0,0,11,9} run {I} once;wait A",
    )
    assert player.text_at(5, START.after(5)) == "I"
    assert player.text_at(6, START.after(-3600)) == "H"
    assert player.duration == 3
