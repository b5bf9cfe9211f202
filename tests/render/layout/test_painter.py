from string import digits

import numpy as np
import pytest

from signstudio.model.inline import Beep, DoubleLine, Include, Pause, Picture, Run, Sensor
from signstudio.model.sign import ColorDepth
from signstudio.model.style import FONTS, TRANSPARENT, Style
from tests.support.layouts import SMALL, area, laid_out, small, surface
from tests.support.pixels import art, colors, dots


def painted(*content, size, seconds=0.0, **settings):
    return surface(laid_out(area(*content, **settings), size), seconds)


def test_wide_doubles_every_column():
    assert dots(painted(small("HI", wide=True), size=(14, 5))) == art("""
        ##..##..######
        ##..##....##..
        ######....##..
        ##..##....##..
        ##..##..######
    """)


def test_bold_thickens_strokes_and_keeps_holes_open():
    assert dots(painted(small("HI", bold=True), size=(10, 5))) == art("""
        ##.##.####
        ##.##..##.
        #####..##.
        ##.##..##.
        ##.##.####
    """)


def test_wide_and_bold_together():
    assert dots(painted(small("H", bold=True, wide=True), size=(7, 5))) == art("""
        ###.###
        ###.###
        #######
        ###.###
        ###.###
    """)


@pytest.mark.parametrize("font", FONTS)
def test_bold_digits_are_all_one_width(font):
    layout = laid_out(area(small(digits, font=font, bold=True)), (256, 16))
    assert len(set(np.diff([layout.caret(offset).x for offset in range(11)]))) == 1


def test_character_spacing():
    assert dots(painted(small("LL", spacing=2), size=(9, 5))[4:]) == "###...###"


def test_flashing_text_goes_out_and_leaves_its_background():
    content = ("L", small("L", flash=True, background="#0000FF"))
    assert colors(painted(*content, size=(8, 5))[4:]) == "RRR.RRRB"
    assert colors(painted(*content, size=(8, 5), seconds=0.6)[4:]) == "RRR.BBBB"


def test_a_background_covers_gaps_spaces_and_tabs():
    text = small("L I\tL ", background="#0000FF")
    assert colors(painted(text, size=(22, 5), tab_step=14)) == art("""
        RBBBBBBRRRBBBBRBBBBBB.
        RBBBBBBBRBBBBBRBBBBBB.
        RBBBBBBBRBBBBBRBBBBBB.
        RBBBBBBBRBBBBBRBBBBBB.
        RRRBBBBRRRBBBBRRRBBBB.
    """)


def test_an_invert_covers_widened_spaces():
    frame = painted(small("L L TILT", color="invert1"), size=(16, 11), expand_spaces=True)
    assert colors(frame[3:5]) == art(".RRRRRRRRRRRR.RR ...RRRRRRRRRR...")


def test_transparent_text_shows_only_its_background():
    text = small("L", color=TRANSPARENT, background="#FF0000")
    assert colors(painted(text, size=(4, 5))) == art(".RRR .RRR .RRR .RRR ...R")


def test_a_mixture_carries_on_across_words_and_runs():
    frame = painted(small("LL L", color="mixture1"), small("L", color="mixture1"), size=(18, 5))
    assert colors(frame[4:]) == "RRR.GGG....RRR.GGG"


def test_colours_are_reduced_to_those_of_the_sign():
    content = area(small("L", color="white"), Picture("green.png"))
    assert colors(surface(laid_out(content, (6, 5), colors=ColorDepth.MONO))[4:]) == "RRR.RR"


def test_a_picture_stands_in_the_line_as_a_character():
    assert colors(painted("L", Picture("green.png"), "L", size=(10, 5))) == art("""
        R......R..
        R......R..
        R......R..
        R...GG.R..
        RRR.GG.RRR
    """)


def test_a_picture_too_large_is_cut_and_stays_off_the_next_sheet():
    frame = painted(Picture("large.png"), "L", size=(4, 5))
    assert colors(frame) == art("BBBB BBBB BBBB BBBB BBBB R... R... R... R... RRR.")


def test_beeps_pauses_includes_and_lost_pictures_take_no_room():
    layout = laid_out(area("L", Beep(), Pause(), Include("x"), Picture("gone"), "L"), (7, 5))
    assert dots(surface(layout)[4:]) == "###.###"
    assert layout.markers == ((1, Beep()), (2, Pause()), (3, Include("x")))


def test_a_sensor_draws_its_degree_sign_on_an_ascii_sign():
    typed = laid_out(area(Run("21°C")), (32, 8), charset="latin-1")
    assert dots(painted(Sensor(), size=(32, 8))) == dots(surface(typed))


@pytest.mark.parametrize(
    ("align", "foot"), [("left", "###....."), ("center", "..###..."), ("right", "....###.")]
)
def test_a_double_line_aligns_its_shorter_row(align, foot):
    frame = painted(DoubleLine((small("LL"),), (small("L"),), align), size=(8, 11))
    assert dots(frame[[4, 5, 10]]) == art(f"###.###. ........ {foot}")


def test_text_beside_a_double_line_stands_on_its_lower_row():
    frame = painted(DoubleLine((small("T"),), (small("I"),), style=SMALL), "L", size=(7, 11))
    assert dots(frame[[0, 6, 10]]) == art("###.... ###.#.. ###.###")


def test_a_double_line_sizes_its_fonts_down_to_share_the_height():
    tall = (Run("A", style=Style(font="SS16")),)
    sizes = [laid_out(area(DoubleLine(tall, tall)), (32, h)).lines[0].height for h in (32, 16, 14)]
    assert sizes == [32, 15, 11]


def test_the_vendors_double_line_looks_like_two_lines():
    block = DoubleLine((Run("Abcdefg"),), (Run("Hij"),))
    assert dots(painted(block, size=(48, 16))) == dots(painted(Run("Abcdefg\nHij"), size=(48, 16)))


def test_the_vendors_football_score_keeps_its_goals_in_a_column():
    teams = DoubleLine((Run("Man Utd"),), (Run("Liverpool"),))
    goals = DoubleLine((Run("  2"),), (Run("  1"),), "right")
    layout = laid_out(area(teams, goals), (64, 16))
    split = layout.caret(1).x
    frame = surface(layout)
    assert dots(frame[:, :split]) == dots(painted(Run("Man Utd\nLiverpool"), size=(split, 16)))
    assert dots(frame[:, split:]) == dots(painted(Run("  2\n  1"), size=(64 - split, 16)))
