from string import ascii_lowercase, ascii_uppercase

import numpy as np
import pytest

from signstudio.model.effect import Effect
from signstudio.model.message import FASTEST, NORMAL_SPEED, SLOWEST
from signstudio.model.sign import ColorDepth
from signstudio.render.effects import (
    dots_per_second,
    flash_is_on,
    resting,
    transition,
    transition_seconds,
)
from tests.support.pixels import LETTERS, art, colors, dots

STILL = [Effect.HOLD, Effect.FLASH, Effect.TWINKLE]
MOVING = [e for e in Effect if e not in STILL and not e.scrolls_left and not e.scrolls_up]
RED, GREEN = 0xFF0000, 0x00FF00


def painted(picture):
    values = {letter: value for value, letter in LETTERS.items()}
    return np.array([[values[dot] for dot in row] for row in picture.split()], np.uint32)


def filled(color, width, height):
    return np.full((height, width), color, np.uint32)


def speckled(color, width, height):
    return (np.random.default_rng(color).random((height, width)) < 0.4) * np.uint32(color)


def lettered(frame):
    return "\n".join("".join(map(chr, row)) for row in frame)


def filmstrip(effect, old, new, moments, show=colors):
    """The frames side by side, in the form that `strip` returns."""
    frames = [show(transition(effect, old, new, moment, 0)).split() for moment in moments]
    return "\n".join(" ".join(rows) for rows in zip(*frames, strict=True))


def strip(text):
    return "\n".join(line.strip() for line in text.strip().splitlines())


# Every dot has a letter of its own:  abcdef  ABCDEF
#                                     ghijkl  GHIJKL
#                                     mnopqr  MNOPQR
#                                     stuvwx  STUVWX
OLD_LETTERS, NEW_LETTERS = (
    np.array(list(letters[:24].encode()), np.uint32).reshape(4, 6)
    for letters in (ascii_lowercase, ascii_uppercase)
)
# Each after a third and after two thirds of its time.
MOVES = {
    Effect.SLIDE_UP: """
        ghijkl stuvwx
        mnopqr ABCDEF
        stuvwx GHIJKL
        ABCDEF MNOPQR
    """,
    Effect.SLIDE_DOWN: """
        STUVWX GHIJKL
        abcdef MNOPQR
        ghijkl STUVWX
        mnopqr abcdef
    """,
    Effect.SLIDE_LEFT: """
        cdefAB efABCD
        ijklGH klGHIJ
        opqrMN qrMNOP
        uvwxST wxSTUV
    """,
    Effect.SLIDE_RIGHT: """
        EFabcd CDEFab
        KLghij IJKLgh
        QRmnop OPQRmn
        WXstuv UVWXst
    """,
    Effect.SLIDE_FROM_CENTER: """
        bcAFde cABEFd
        hiGLjk iGHKLj
        noMRpq oMNQRp
        tuSXvw uSTWXv
    """,
    Effect.SLIDE_TO_CENTER: """
        CabefD BCafDE
        IghklJ HIglJK
        OmnqrP NOmrPQ
        UstwxV TUsxVW
    """,
    Effect.COVER_UP: """
        abcdef abcdef
        ghijkl ABCDEF
        mnopqr GHIJKL
        ABCDEF MNOPQR
    """,
    Effect.COVER_DOWN: """
        STUVWX GHIJKL
        ghijkl MNOPQR
        mnopqr STUVWX
        stuvwx stuvwx
    """,
    Effect.COVER_LEFT: """
        abcdAB abABCD
        ghijGH ghGHIJ
        mnopMN mnMNOP
        stuvST stSTUV
    """,
    Effect.COVER_RIGHT: """
        EFcdef CDEFef
        KLijkl IJKLkl
        QRopqr OPQRqr
        WXuvwx UVWXwx
    """,
    Effect.COVER_FROM_CENTER: """
        abAFef aABEFf
        ghGLkl gGHKLl
        mnMRqr mMNQRr
        stSXwx sSTWXx
    """,
    Effect.COVER_TO_CENTER: """
        CbcdeD BCcdDE
        IhijkJ HIijJK
        OnopqP NOopPQ
        UtuvwV TUuvVW
    """,
    Effect.ROLL_UP: """
        abcdef abcdef
        ghijkl GHIJKL
        mnopqr MNOPQR
        STUVWX STUVWX
    """,
    Effect.ROLL_DOWN: """
        ABCDEF ABCDEF
        ghijkl GHIJKL
        mnopqr MNOPQR
        stuvwx stuvwx
    """,
    Effect.ROLL_LEFT: """
        abcdEF abCDEF
        ghijKL ghIJKL
        mnopQR mnOPQR
        stuvWX stUVWX
    """,
    Effect.ROLL_RIGHT: """
        ABcdef ABCDef
        GHijkl GHIJkl
        MNopqr MNOPqr
        STuvwx STUVwx
    """,
    Effect.ROLL_FROM_CENTER: """
        abCDef aBCDEf
        ghIJkl gHIJKl
        mnOPqr mNOPQr
        stUVwx sTUVWx
    """,
    Effect.ROLL_TO_CENTER: """
        AbcdeF ABcdEF
        GhijkL GHijKL
        MnopqR MNopQR
        StuvwX STuvWX
    """,
    Effect.INTER_SLIDE_1: """
        cdefAB efABCD
        KLghij IJKLgh
        opqrMN qrMNOP
        WXstuv UVWXst
    """,
    Effect.INTER_SLIDE_2: """
        gTiVkX sHuJwL
        mbodqf ANCPER
        shujwl GTIVKX
        AnCpEr MbOdQf
    """,
    Effect.INTER_SLIDE_3: """
        cdefAB efABCD
        ijklGH klGHIJ
        QRmnop OPQRmn
        WXstuv UVWXst
    """,
    Effect.INTER_SLIDE_4: """
        ghUVkl stIJwx
        mncdqr ABOPEF
        stijwx GHUVKL
        ABopEF MNcdQR
    """,
    Effect.INTER_ROLL_1: """
        abcdEF abCDEF
        GHijkl GHIJkl
        mnopQR mnOPQR
        STuvwx STUVwx
    """,
    Effect.INTER_ROLL_2: """
        aBcDeF aBcDeF
        ghijkl GHIJKL
        mnopqr MNOPQR
        StUvWx StUvWx
    """,
    Effect.INTER_ROLL_3: """
        abcdEF abCDEF
        ghijKL ghIJKL
        MNopqr MNOPqr
        STuvwx STUVwx
    """,
    Effect.INTER_ROLL_4: """
        abCDef abCDef
        ghijkl GHIJKL
        mnopqr MNOPQR
        STuvWX STuvWX
    """,
    Effect.INTER_ROLL_5: """
        abCDef aBCDEf
        GhijkL GHijKL
        mnOPqr mNOPQr
        StuvwX STuvWX
    """,
    Effect.INTER_ROLL_6: """
        ABCDEF ABCDEF
        ghijkl ghijkl
        mnopqr MNOPQR
        stuvwx STUVWX
    """,
}


@pytest.mark.parametrize("effect", MOVES)
def test_slides_covers_and_rolls(effect):
    shown = filmstrip(effect, OLD_LETTERS, NEW_LETTERS, (1 / 3, 2 / 3), lettered)
    assert shown == strip(MOVES[effect])


REVEALS = {
    Effect.SHUTTER_1: """
        ################ ################ ################
        ................ ################ ################
        ................ ................ ################
        ................ ................ ................
        ################ ################ ################
        ................ ################ ################
        ................ ................ ################
        ................ ................ ................
    """,
    Effect.SHUTTER_2: """
        ##......##...... ####....####.... ######..######..
        ##......##...... ####....####.... ######..######..
        ##......##...... ####....####.... ######..######..
        ##......##...... ####....####.... ######..######..
        ##......##...... ####....####.... ######..######..
        ##......##...... ####....####.... ######..######..
        ##......##...... ####....####.... ######..######..
        ##......##...... ####....####.... ######..######..
    """,
    Effect.SHUTTER_3: """
        ##......##...... ####....####.... ######..######..
        ##......##...... ####....####.... ######..######..
        ##......##...... ####....####.... ######..######..
        ##......##...... ####....####.... ######..######..
        ....##......##.. ....####....#### ##..######..####
        ....##......##.. ....####....#### ##..######..####
        ....##......##.. ....####....#### ##..######..####
        ....##......##.. ....####....#### ##..######..####
    """,
    Effect.SHUTTER_4: """
        ................ ................ ..####....####..
        ................ ...##......##... .######..######.
        ................ ..####....####.. ################
        ...##......##... .######..######. ################
        ...##......##... .######..######. ################
        ................ ..####....####.. ################
        ................ ...##......##... .######..######.
        ................ ................ ..####....####..
    """,
    Effect.RANDOM: """
        #....####..#..#. ##.######..##.## ##.######.######
        ...#.....#.#.... #..###...###...# ######.#.#####.#
        #....#.##.....#. #....#.###....#. ##.#.#.###.#..##
        ......#........# #.....#.###....# ##.#.######.#..#
        #...####....#.#. ##.#####...##.#. ##.##########.##
        .......##...#.## ..##.####.#.#.## ####.####.#.#.##
        ....##....#....# ..#.###...#...## #######...######
        #.....#.#..####. #.#.###.##.####. #.#####.#######.
    """,
}


@pytest.mark.parametrize("effect", REVEALS)
def test_shutters_and_random_change_dots_in_place(effect):
    shown = filmstrip(effect, filled(0, 16, 8), filled(RED, 16, 8), (0.25, 0.5, 0.75), dots)
    assert shown == strip(REVEALS[effect])


OLD_PAGE = painted("""
    ................
    .RR..RRR..RR..R.
    .R.R.R...R....R.
    .RR..RR...R...R.
    .R.R.R.....R....
    .R.R.RRR.RR...R.
    ................
    ................
""")
NEW_PAGE = painted("""
    ................
    ..G.G.GGG.G.G...
    ..G.G.G...G.G...
    ..GGG.GG..GGG...
    ..G.G.G....G....
    ..G.G.GGG..G....
    ................
    ................
""")


def test_letters_jump_past_their_places_and_fall_back():
    shown = filmstrip(Effect.JUMP, OLD_PAGE, NEW_PAGE, (0.1, 0.3, 0.45, 0.6, 0.85))
    assert shown == strip("""
        ................ ..G.G....R...... ......GGG....... ......G...R...R. ..........G.G...
        ......RR..RR..R. ..GGG.R...RR..R. ..G.G.G...RR..R. ..G.G.GG...R.... ..G.G.GGG.GGG...
        .........R....R. ..G.G.........R. ..G.G.GG......R. ..G.G.G...R...R. ..G.G.G....G....
        ..G.G.R...R...R. ..G.G.RR.RR...R. ..GGG.G...R...R. ..GGG.GGG....... ..GGG.GG...G....
        ..G.G......R.... ...........R.... ..G.G.GGG..R.... ..G.G........... ..G.G.G.........
        ..GGG.RR.RR...R. ..........R...R. ..G.G.....R...R. ..G.G........... ..G.G.GGG.......
        ..G.G........... ................ ................ ..........G.G... ................
        ..G.G........... ......GGG....... ................ ..........G.G... ................
    """)


def test_snow_falls_and_piles_up_from_the_bottom():
    shown = filmstrip(Effect.SNOW, OLD_PAGE, NEW_PAGE, (0.1, 0.3, 0.5, 0.65, 0.8))
    assert shown == strip("""
        ................ ................ ......G......... ......G......... ................
        ......G......... ....G........... ................ .......GG....... ....G.GGG.G.G...
        .......GG..G.... ..G............. ..........G..... ....G.G...G.G... ..G.G.G...G.G...
        .RR..RR...R...R. ......G......... ...GG.GG...GG... ..GGG.GG..GGG... ..GGG.GG..GGG...
        .R.R.R.....R.... ...........G.... ..G.G.G....G.... ..G.G.G....G.... ..G.G.G....G....
        .R.R.RRR.RR...R. ....G.GGG..G.... ..G.G.GGG..G.... ..G.G.GGG..G.... ..G.G.GGG..G....
        ................ ................ ................ ................ ................
        ................ ................ ................ ................ ................
    """)


def test_letters_are_shot_in_one_after_another():
    shown = filmstrip(Effect.SHOOT, OLD_PAGE, NEW_PAGE, (0.15, 0.35, 0.5, 0.65, 0.85))
    assert shown == strip("""
        ................ ................ ................ ................ ................
        RRR..RR..R..G.G. R..R..G.G.....GG ..G.G......GGG.. ..G.G...GGG...G. ..G.G.GGG...G.G.
        R...R....R..G.G. ...R..G.G.....G. ..G.G......G.... ..G.G...G.....G. ..G.G.G.....G.G.
        RR...R...R..GGG. ...R..GGG.....GG ..GGG......GG... ..GGG...GG....GG ..GGG.GG....GGG.
        R.....R.....G.G. R.....G.G.....G. ..G.G......G.... ..G.G...G......G ..G.G.G......G..
        RRR.RR...R..G.G. ...R..G.G.....GG ..G.G......GGG.. ..G.G...GGG....G ..G.G.GGG....G..
        ................ ................ ................ ................ ................
        ................ ................ ................ ................ ................
    """)


def test_the_old_page_explodes_and_the_new_one_bursts_from_the_centre():
    shown = filmstrip(Effect.EXPLODE, OLD_PAGE, NEW_PAGE, (0.04, 0.14, 0.47, 0.65, 0.9))
    assert shown == strip("""
        .......R...R.... ............R... ................ ...G.......G.... ........G.......
        R.R..RR...R.R... ....RR.......... ................ G..GG.GGGG.G.G.. ..G.G.GG..G.G...
        .....R.......... R.RRR......R.... ......GGG....... G..G...G.G...G.. ..G.G.G...G.G...
        .RR.RR....R..... ..R............. ......GGG....... ......GG........ ...GGGG...GG....
        .R..R......R.... .R.............. ......GGG....... ......GG...G.... ..GGGG.....G....
        R.R..RR.RRR...R. ...........R.... ......G......... ......GG..G..... ....G.GG.G.G....
        ................ ................ ................ ................ ................
        ................ ...RR....R.RR... ................ ..G............. ................
    """)


def test_pac_man_chomps_the_old_page_and_the_new_one_drops_in():
    shown = filmstrip(Effect.PAC_MAN, OLD_PAGE, NEW_PAGE, (0.25, 0.32, 0.4, 0.87, 0.955))
    assert shown == strip("""
        ..YYYY.......... ....YYYY........ .......YYYY..... ..G.G.G....G.... ..G.G.GGG.G.G...
        .YY.YYRR..RR..R. ...YY.YYY.RR..R. ......YY.YYY..R. ..G.G.GGG..G.... ..G.G.G...G.G...
        YYYYYR...R....R. ..YYYYYYYY....R. .....YYYYYY...R. ................ ..GGG.GG..GGG...
        YYYY.RR...R...R. ..YYYYYYYYR...R. .....YYYY.R...R. ................ ..G.G.G....G....
        YYYY.R.....R.... ..YYYYYYYY.R.... .....YYYY..R.... ................ ..G.G.GGG..G....
        YYYYYRRR.RR...R. ..YYYYYYYYR...R. .....YYYYYY...R. ................ ................
        .YYYYY.......... ...YYYYYY....... ......YYYYYY.... ................ ................
        ..YYYY.......... ....YYYY........ .......YYYY..... ................ ................
    """)


def test_twinkle_puts_out_a_different_few_dots_at_each_moment():
    page = filled(RED, 12, 2)
    assert (resting(Effect.TWINKLE, page, 0, 0) == page).all()
    assert dots(resting(Effect.TWINKLE, page, 0.2, 0)) == art("""
        ########..##
        .#..#.######
    """)
    assert dots(resting(Effect.TWINKLE, page, 0.3, 0)) == art("""
        #########..#
        ###.##..##.#
    """)


def test_flash_shows_the_page_once_a_second():
    shown = [colors(resting(Effect.FLASH, painted("RG"), s, 0)) for s in (0, 0.49, 0.5, 0.99, 1)]
    assert shown == ["RG", "RG", "..", "..", "RG"]
    states = [flash_is_on(step / 100) for step in range(1001)]
    assert np.count_nonzero(np.diff(states)) == 20


@pytest.mark.parametrize("effect", STILL)
def test_stationary_pages_arrive_at_once(effect):
    assert transition_seconds(effect, 128, 32, NORMAL_SPEED, 0) == 0
    assert colors(transition(effect, painted("R."), painted(".G"), 0.01, 0)) == ".G"


def test_other_pages_rest_unchanged():
    assert colors(resting(Effect.SNOW, painted("RG"), 0.7, 0)) == "RG"


@pytest.mark.parametrize("effect", MOVING)
def test_a_transition_runs_from_old_to_new_at_any_size_in_the_pages_own_colours(effect):
    for width, height in [(1, 1), (1, 9), (9, 1), (3, 2), (33, 7), (8, 256), (2048, 256)]:
        old, new = filled(RED, width, height), np.tile(speckled(GREEN, width, 1), (height, 1))
        old.flags.writeable = new.flags.writeable = False
        assert np.array_equal(transition(effect, old, new, 0, 5), old)
        assert np.array_equal(transition(effect, old, new, 1, 5), new)
        for progress in (0.001, 0.3, 0.6, 0.999):
            frame = transition(effect, old, new, progress, 5, ColorDepth.MONO)
            assert (frame.shape, frame.dtype) == (new.shape, np.uint32)
            assert ((frame == 0) | (frame == RED) | (frame == GREEN)).all()


@pytest.mark.parametrize("effect", MOVING)
def test_a_transition_does_not_jump_at_either_end(effect):
    old, new = speckled(RED, 128, 32), speckled(GREEN, 128, 32)
    assert (transition(effect, old, new, 0.0001, 0) != old).mean() < 0.01
    assert (transition(effect, old, new, 0.9999, 0) != new).mean() < 0.01


@pytest.mark.parametrize("effect", MOVING)
def test_blank_pages_and_areas_with_no_room_are_no_trouble(effect):
    dark, none = filled(0, 16, 8), filled(0, 0, 8)
    assert not transition(effect, dark, dark, 0.8, 0).any()
    assert transition(effect, none, none, 0.5, 0).shape == (8, 0)


@pytest.mark.parametrize("size", [(48, 8), (128, 32)])
def test_no_two_transitions_look_alike(size):
    old, new = speckled(RED, *size), speckled(GREEN, *size)
    named = [effect for effect in MOVING if effect is not Effect.AUTO]
    assert len({transition(effect, old, new, 0.4, 0).tobytes() for effect in named}) == len(named)


def test_auto_is_one_of_the_others_with_its_timing_and_varies_with_the_seed():
    old, new = speckled(RED, 48, 16), speckled(GREEN, 48, 16)

    def look(effect, seed):
        seconds = transition_seconds(effect, 48, 16, NORMAL_SPEED, seed)
        return transition(effect, old, new, 0.4, seed).tobytes(), seconds

    picks = {next(e for e in MOVING if look(e, s) == look(Effect.AUTO, s)) for s in range(20)}
    assert Effect.AUTO not in picks
    assert len(picks) >= 10


def test_the_eleven_speeds_rise():
    speeds = [dots_per_second(speed) for speed in range(SLOWEST, FASTEST + 1)]
    assert speeds == [6, 9, 14, 20, 30, 40, 50, 60, 80, 100, 120]


@pytest.mark.parametrize("effect", MOVING)
def test_durations_follow_the_speed_and_stay_bounded(effect):
    times = [transition_seconds(effect, 128, 32, s, 0) for s in range(SLOWEST, FASTEST + 1)]
    assert times == sorted(set(times), reverse=True)
    normal = transition_seconds(effect, 128, 32, NORMAL_SPEED, 0)
    assert 0.8 <= normal <= 2.8
    assert transition_seconds(effect, 2048, 256, NORMAL_SPEED, 0) == 2 * normal
    # Pages with no hold time must not make the sign flash three times a second.
    assert transition_seconds(effect, 1, 1, FASTEST, 0) > 1 / 6


def test_snow_is_seen_falling_whichever_rows_of_a_tall_page_are_lit():
    for first in range(8):
        new = filled(0, 256, 256)
        new[first::8] = GREEN
        assert transition(Effect.SNOW, filled(0, 256, 256), new, 0.4, 0)[:64].any()


def test_a_small_word_on_a_large_sign_breaks_into_many_pieces():
    old = filled(0, 2048, 256)
    old[130:144, 1030:1100] = RED
    frame = transition(Effect.EXPLODE, old, old, 0.1, 0) > 0
    top_left_corners = frame[1:, 1:] & ~frame[:-1, 1:] & ~frame[1:, :-1]
    assert top_left_corners.sum() > 20
