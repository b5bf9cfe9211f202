"""Each code of section 6.1, from its bytes to the dots or words on the sign."""

import math
from dataclasses import replace
from datetime import datetime

import pytest

from signstudio.model.inline import SensorKind
from signstudio.render.readings import Readings
from tests.support.mcs_messages import (
    NOW,
    READINGS,
    frame,
    lit_box,
    player,
    shown_colors,
    shown_dots,
    shown_text,
)
from tests.support.picture_files import gif, gif_frame, image, saved
from tests.support.pixels import art, dots

# The smallest font, at the top left of the whole sign.
SMALL = "^P$0,0,#,#,0$^F$SS5$"
SIGN = (128, 32)
BIG = {"big.png": saved(image(("R" * 128 + " ") * 32))}
ARRIVALS = (
    *("AUT", "SFC", "STC", "CFC", "CTC", "RFC", "RTC", "JMP", "SNO", "RAN", "SHO", "EXP", "TWK"),
    *("PAC", "INS1", "INS2", "INS3", "INS4", "SHU1", "SHU2", "SHU3", "SHU4"),
    *("INR1", "INR2", "INR3", "INR4", "INR5", "INR6"),
)


def area_of(codes):
    """Where a picture that fills the sign still shows."""
    rows, columns = frame(codes + "^S$big.png$", SIGN, files=BIG).nonzero()
    return columns.min(), rows.min(), len(set(columns)), len(set(rows))


def test_text_with_no_codes_is_red_centred_and_held_for_two_seconds():
    assert player("I").duration == 2
    assert shown_colors("I", (9, 7), after=1.9) == art("""
        ...RRR...
        ....R....
        ....R....
        ....R....
        ....R....
        ....R....
        ...RRR...
    """)


def test_codes_read_the_same_as_bytes_and_in_printable_form():
    expected = art("""
        G.G.GGG..
        G.G..G...
        GGG..G...
        G.G..G...
        G.G.GGG..
    """)
    assert shown_colors("^P$0,0,#,#,0$^F$SS5$^O1HI", (9, 5)) == expected
    assert shown_colors(b"\x10$0,0,#,#,0$\x06$SS5$\x0f1HI", (9, 5)) == expected


def test_two_carets_show_one():
    assert shown_text("2^^3 ^^O1 ^^^^") == "2^3 ^O1 ^^"


class TestEffects:
    @pytest.mark.parametrize("codes", ["^ES", "^E$SCL$", "^E$SCL0$", "^GFS"])
    def test_scroll_comes_in_from_the_right(self, codes):
        assert shown_dots(f"{codes}{SMALL}HI", (9, 5), after=5.01 / 40) == art("""
            ....#.#.#
            ....#.#..
            ....###..
            ....#.#..
            ....#.#.#
        """)

    def test_scroll_left_1_appends_no_blank_dots(self):
        text = SMALL + "HIHIHI"
        plain, joined = (player(f"^E${code}${text}", (8, 5)) for code in ("SCL0", "SCL1"))
        assert not plain.last_frame(READINGS).any()
        assert joined.last_frame(READINGS).any()
        assert joined.duration < plain.duration

    def test_scroll_up_1_appends_no_blank_lines(self):
        text = SMALL + "H^MI"
        plain, joined = (player(f"^E${code}${text}", (8, 8)) for code in ("SCU0", "SCU1"))
        assert not plain.last_frame(READINGS).any()
        assert joined.last_frame(READINGS).any()

    @pytest.mark.parametrize("codes", ["^EF", "^E$FLS$", "^GFF", "^H1"])
    def test_flashing(self, codes):
        lit = [frame(codes + "HI", (16, 8), after).any() for after in (0.1, 0.6, 1.1)]
        assert lit == [True, False, True]

    @pytest.mark.parametrize(
        ("arguments", "halfway"),
        [
            ("A $SLU$", "GG.. GG.. BBWW BBWW"),
            ("B $SLD$", "CCPP CCPP RRYY RRYY"),
            ("C $SLL$", "YYBB YYBB ..CC ..CC"),
            ("D $SLR$", "WWRR WWRR PPGG PPGG"),
            ("a $ROU$", "RRYY RRYY CCPP CCPP"),
            ("b $ROD$", "BBWW BBWW GG.. GG.."),
            ("c $ROL$", "RRWW RRWW GGPP GGPP"),
            ("d $ROR$", "BBYY BBYY CC.. CC.."),
            ("$CVU$", "RRYY RRYY BBWW BBWW"),
            ("$CVD$", "CCPP CCPP GG.. GG.."),
            ("$CVL$", "RRBB RRBB GGCC GGCC"),
            ("$CVR$", "WWYY WWYY PP.. PP.."),
        ],
    )
    def test_halfway_from_one_page_to_the_next(self, arguments, halfway):
        files = {
            "old.png": saved(image("RRYY RRYY GG.. GG..")),
            "new.png": saved(image("BBWW BBWW CCPP CCPP")),
        }
        for argument in arguments.split():
            codes = f"^P$0,0,#,#,0$^J00^S$old.png$^L^E{argument}^S$new.png$"
            middle = player(codes, (4, 4), files).duration * 0.501
            assert shown_colors(codes, (4, 4), middle, files) == art(halfway)

    @pytest.mark.parametrize("name", ARRIVALS)
    def test_every_other_effect_moves_and_then_shows_the_page(self, name):
        shown, at_rest = player(f"^E${name}$HELLO", (32, 8)), frame("^E$HLD$HELLO", (32, 8))
        moments = (shown.duration * step / 40 for step in range(40))
        assert any((shown.frame(t, READINGS) != at_rest).any() for t in moments)
        assert name == "TWK" or (shown.last_frame(READINGS) == at_rest).all()


class TestFonts:
    @pytest.mark.parametrize(
        ("argument", "height"),
        [("0", 7), ("1", 7), ("2", 10), ("3", 16), ("4", 16), ("$SS5$", 5), ("$NOSUCH$", 7)],
    )
    def test_height(self, argument, height):
        codes = f"^F$SS16$^F{argument}^O$F:red,B:blue$H"
        assert lit_box(codes, SIGN)[3] == height

    @pytest.mark.parametrize(
        ("arguments", "rows"),
        [
            ("$SS5$", "#.. " * 4 + "###"),
            ("$SMA$", "#.. " * 6 + "###"),
            ("0 $SS7$", "#.... " * 6 + "#####"),
            ("1 $SF7$", "####... " + ".##.... " * 4 + ".##...# #######"),
            ("2 $SF10$", "####... " + ".##.... " * 5 + ".##...# #######"),
            ("3 $SS16$", "##...... " * 10 + "######## " * 2),
            (
                "4 $SF16$",
                "######.... " * 2 + ".###...... " * 6 + ".###....## " * 2 + "########## " * 2,
            ),
            ("$TM16$", "####..... " + ".##...... " * 8 + ".##.....# .##....## ########."),
            ("$AR16$", "#...... " * 11 + "#######"),
        ],
    )
    def test_the_letter_l(self, arguments, rows):
        for argument in arguments.split():
            x, y, width, height = lit_box(f"^F{argument}L", SIGN)
            assert dots(frame(f"^F{argument}L", SIGN)[y : y + height, x : x + width]) == art(rows)

    def test_wide_and_bold_until_they_are_switched_off(self):
        assert shown_dots(SMALL + "^H3L^H2^H5L^H4L", (17, 5)) == art("""
            ##......##...#...
            ##......##...#...
            ##......##...#...
            ##......##...#...
            ######..####.###.
        """)

    def test_flashing_is_switched_off(self):
        assert shown_dots(SMALL + "^H1H^H0I", (8, 5), after=0.6) == art("""
            ....###.
            .....#..
            .....#..
            .....#..
            ....###.
        """)


class TestTiming:
    def test_speeds_run_from_8_to_b(self):
        seconds = [player(f"^ES^I{code}Hello").duration for code in "876543210AB"]
        assert seconds == sorted(set(seconds), reverse=True)
        assert player("^ESHello").duration == seconds[5]

    @pytest.mark.parametrize(
        ("codes", "seconds"),
        [
            ("a^Lb", 4),
            ("^J0Aa", 10),
            ("^Jfea", 254),
            ("a^J05", 5),
            ("^J05a^Lb^L^J01c", 11),
            ("^J00a^L^J03b", 3),
            ("^JFFa", math.inf),
            ("a^L", 2),
            ("a^L^Lb", 6),
        ],
    )
    def test_pauses(self, codes, seconds):
        assert player(codes).duration == seconds

    def test_a_pause_within_a_scroll_stops_it_there(self):
        codes = "^ES" + SMALL + "H^J03I"
        assert (
            player(codes, (9, 5)).duration == 3 + player(codes.replace("^J03", ""), (9, 5)).duration
        )
        assert shown_dots(codes, (9, 5), 1) == shown_dots(codes, (9, 5), 3)
        assert shown_dots(codes, (9, 5), 1) == art("""
            .....#.#.
            .....#.#.
            .....###.
            .....#.#.
            .....#.#.
        """)

    def test_pages_follow_one_another(self):
        pages = [shown_dots(SMALL + "L^LT", (3, 5), after) for after in (1, 3)]
        assert pages == [art("#.. #.. #.. #.. ###"), art("### .#. .#. .#. .#.")]

    def test_beeps(self):
        assert player("^V1a^L^V2^V3b^L^V4c").beeps == ((0, 1), (2, 2), (2, 3), (4, 4))


class TestClock:
    @pytest.mark.parametrize(
        ("codes", "text"),
        [
            ("^K00|^K10|^K20", "8|08| 8"),
            ("^K01|^K11|^K21", "1|01| 1"),
            ("^K12 ^K03", "27 2027"),
            ("^K54 ^K64 ^K74", "JAN jan Jan"),
            ("^K55 ^K75", "JANUARY January"),
            ("^K56 ^K67", "FRI friday"),
            ("^K08 ^K18 ^K19", "4 04 16"),
            ("^K0A ^K1A ^K1B", "5 05 09"),
            ("^K5C ^K6C ^K5D ^K6D", "P p PM pm"),
            ("^K00^K6E", "8th"),
        ],
    )
    def test_forms(self, codes, text):
        assert shown_text(codes) == text

    def test_it_follows_the_time(self):
        assert player("^K19:^K1A:^K1B").text(READINGS.after(51)) == "16:06:00"


class TestObjects:
    @pytest.mark.parametrize(
        ("codes", "text"),
        [
            ("^R$10, 1-10-2027 17:06:10$", "2"),
            ("^R$11, 1-10-2027 17:06:10$", "49"),
            ("^R$12, 1-10-2027 17:06:10$", "2941"),
            ("^R$13, 1-10-2027 17:06:10$", "176461"),
            ("^R$14, 1-8-2027 17:06:10$", "01:01:01"),
            ("^R$15, 1-8-2027 17:06:10$", "01:01"),
            ("^R$16, 1-8-2027 16:06:10$", "01:01"),
            ("^R$20,01-07-2027$", "1"),
            ("^R$21,01-07-2027$", "40"),
            ("^R$22,01-08-2027$", "965"),
            ("^R$23,01-08-2027$", "57909"),
            ("^R$24,01-08-2027$", "16:05:09"),
            ("^R$25,01-08-2027$", "16:05"),
            ("^R$26,01-08-2027 16:00:00$", "05:09"),
            ("^R$10, 1/1/2008$", "0"),
            ("^R$20, 1/1/2000 00:00:00$", "9869"),
            ("^R$20, 1/1/2030$", "0"),
            ("^R$23, 1/1/2000$", "--------"),
            ("^R$13, 1/1/2040$", "--------"),
            ("^R$30, 1-8-2027 16:00:00, 5000, 10, 60$", "4950"),
            ("^R$31, 1-8-2027 16:00:00, 5000, 10, 60$", "5050"),
            ("^R$32, 1-8-2027 16:00:00, 5000, 10, 60$", "4,950"),
            ("^R$33, 1-8-2027 16:00:00, 5000, 10, 60$", "5,050"),
        ],
    )
    def test_counters(self, codes, text):
        assert shown_text(codes) == text

    @pytest.mark.parametrize(
        ("codes", "text", "without_sensors"),
        [
            ("^R0", "20°C", "??°C"),
            ("^R1", "68°F", "??°F"),
            ("^R2", "293K", "???K"),
            ("^R01", "20°C1", "??°C1"),
            ("^R$41,P,2,1$", "57.6%", "??.?%"),
            ("^R$41,p,2,0$", "58", "??"),
            ("[^R$40,C,3,2$]", "[ 20.00°C]", "[???.??°C]"),
            ("^R$42, c, 2, 0$", "11", "??"),
            ("^R$43,F,2,0$ ^R$43,f,2,0$", "86°F 86", "??°F ??"),
            ("^R$44,K,3,0$ ^R$44,k,3,0$", "283K 283", "???K ???"),
        ],
    )
    def test_sensors(self, codes, text, without_sensors):
        sensors = dict(zip(SensorKind, (20, 57.6, 11, 30, 10), strict=True))
        assert shown_text(codes, readings=Readings(NOW, sensors)) == text
        assert shown_text(codes, readings=Readings(NOW, {})) == without_sensors

    @pytest.mark.parametrize("index", range(10))
    def test_stopwatches(self, index):
        watches = tuple(372_345 * (n == index) for n in range(10))
        codes = " ".join(f"^N$__t{index}{form}$" for form in "abcdef")
        shown = shown_text(codes, readings=replace(READINGS, stopwatches=watches))
        assert shown == "01:02:03 01:02 02:03 02:03.45 62:03 62:03"

    def test_a_counter_is_read_month_first(self):
        assert shown_text("^R$10, 2/1/2027$", readings=Readings(datetime(2027, 1, 1))) == "31"


class TestColors:
    @pytest.mark.parametrize(
        ("argument", "letter"),
        [
            *zip("012", "RGY", strict=True),
            *zip(
                ["$WHT$", "$RED$", "$GRN$", "$BLU$", "$YEL$", "$CYN$", "$PUR$"],
                "WRGBYCP",
                strict=True,
            ),
            ("$F:blue$", "B"),
            ("$NOSUCH$", "R"),
            ("$F:nosuch$", "R"),
            ("9", "R"),
        ],
    )
    def test_solid(self, argument, letter):
        shown = shown_colors(f"{SMALL}^O$F:lime,B:white$^O{argument}T", (3, 5))
        assert shown == art("### .#. .#. .#. .#.").replace("#", letter)

    @pytest.mark.parametrize(
        "argument",
        ["$F:blue, B:red$", "$F:rgb(0,0,255), B:rgb(255,0,0)$", "$F:#0000FF, B:#FF0000$"],
    )
    def test_blue_on_red(self, argument):
        assert shown_colors(f"{SMALL}^O{argument}T", (3, 5)) == art("BBB RBR RBR RBR RBR")

    def test_transparent_on_red(self):
        assert shown_colors(f"{SMALL}^O$B:red$T", (3, 5)) == art("... R.R R.R R.R R.R")

    @pytest.mark.parametrize(
        ("argument", "rows"),
        [
            ("3", "R.R.R.R.R.R R.R.R.R.R.R YYY.YYY.YYY G.G.G.G.G.G G.G.G.G.G.G"),
            ("$RB1$", "R.R.R.R.R.R R.R.R.R.R.R YYY.YYY.YYY G.G.G.G.G.G G.G.G.G.G.G"),
            ("$RB2$", "R.Y.R.Y.R.Y R.Y.R.Y.R.Y YYG.YYG.YYG Y.G.Y.G.Y.G G.R.G.R.G.R"),
            ("$RB3$", "R.G.R.G.R.G R.G.R.G.R.G RYG.RYG.RYG R.G.R.G.R.G R.G.R.G.R.G"),
            ("$RB4$", "G.G.G.G.G.G Y.Y.Y.Y.Y.Y RRR.RRR.RRR Y.Y.Y.Y.Y.Y G.G.G.G.G.G"),
            ("$RB5$", "R.G.R.G.R.G R.G.R.G.R.G YRR.YRR.YRR Y.R.Y.R.Y.R G.Y.G.Y.G.Y"),
            ("$MIX1$", "R.R.G.G.Y.Y R.R.G.G.Y.Y RRR.GGG.YYY R.R.G.G.Y.Y R.R.G.G.Y.Y"),
            ("$MIX2$", "G.G.R.R.G.G G.G.R.R.G.G GGG.RRR.GGG G.G.R.R.G.G G.G.R.R.G.G"),
            ("$MIX3$", "Y.Y.R.R.Y.Y Y.Y.R.R.Y.Y YYY.RRR.YYY Y.Y.R.R.Y.Y Y.Y.R.R.Y.Y"),
            ("$MIX4$", "R.R.Y.Y.G.G R.R.Y.Y.G.G YYY.GGG.RRR Y.Y.G.G.R.R Y.Y.G.G.R.R"),
        ],
    )
    def test_rainbows_and_mixtures(self, argument, rows):
        assert shown_colors(f"{SMALL}^O{argument}HHH", (11, 5)) == art(rows)

    def test_rainbow_6(self):
        assert frame(f"{SMALL}^O$RB6$TTT", (11, 5))[0].tolist() == [
            *(0xFF0000, 0xFF4000, 0xFF8000, 0),
            *(0xFFBF00, 0xFFFF00, 0xBFFF00, 0),
            *(0x80FF00, 0x40FF00, 0x00FF00),
        ]

    @pytest.mark.parametrize(
        ("number", "rows"),
        [
            (1, "...R R.RR"),
            (2, "...G G.GG"),
            (3, "...Y Y.YY"),
            (4, "GGGR RGRR"),
            (5, "YYYR RYRR"),
            (6, "RRRG GRGG"),
            (7, "YYYG GYGG"),
            (8, "RRRY YRYY"),
            (9, "GGGY YGYY"),
        ],
    )
    def test_inverts(self, number, rows):
        assert shown_colors(f"{SMALL}^O$INV{number}$T", (4, 5)).split()[:2] == rows.split()

    @pytest.mark.parametrize(
        ("text", "color"),
        [("Hello", 0xFF8000), ("Info", 0x00A0FF), ("Visitors", 0xFF2070), ("Welcome", 0xFFC040)],
    )
    def test_auto_differs_from_message_to_message(self, text, color):
        assert frame(f"^O$ACL${text}", SIGN).max() == color

    def test_auto_changes_from_page_to_page(self):
        first, second = (frame("^O$ACL$I^LI", (8, 8), after) for after in (1, 3))
        assert dots(first) == dots(second)
        assert first.max() != second.max()


class TestPositions:
    @pytest.mark.parametrize(
        ("codes", "box"),
        [
            ("^P$0, 0, 128, 16, 4$", (0, 0, 128, 16)),
            ("^P$32, 16, (#-32)/2, #, 3$", (32, 16, 48, 16)),
            ("^P$(#/4)*3, 0, #/4, #, 0$", (96, 0, 32, 32)),
            ("^Q1^P$0, 0, 128, 16, 4$", (0, 16, 128, 16)),
            ("^Q0^P$2,3,20,10,4$", (2, 3, 20, 10)),
            ("^Q1^P$2,3,20,10,4$", (2, 19, 20, 10)),
            ("^Q2^P$2,3,20,10,4$", (106, 3, 20, 10)),
            ("^Q3^P$2,1+2,#/4-12,10,4$", (106, 19, 20, 10)),
            ("^Q4^P$2,3,20,10,4$", (56, 14, 20, 10)),
        ],
    )
    def test_rectangles(self, codes, box):
        assert area_of(codes) == box

    @pytest.mark.parametrize("digit", range(9))
    def test_alignments(self, digit):
        expected = ((0, 3, 6)[digit % 3], (0, 2, 4)[digit // 3], 3, 5)
        assert lit_box(f"^P$0,0,#,#,{digit}$^F$SS5$H", (9, 9)) == expected
        assert lit_box(f"{SMALL}^U{digit}H", (9, 9)) == expected

    @pytest.mark.parametrize(
        ("zone", "size", "y"),
        [("T", (9, 16), 0), ("B", (9, 16), 9), ("M", (9, 17), 5), ("F", (9, 25), 9)],
    )
    def test_lines(self, zone, size, y):
        assert lit_box(f"^G{zone}HI", size) == lit_box(f"^P{zone}I", size) == (3, y, 3, 7)

    def test_left_and_right(self):
        codes = "^F$SS5$^U0^GLHHIT^M^GRHL"
        assert (
            shown_dots(codes, (24, 16), after=3).split()[:5]
            == art("""
            #.#.###.###.#...........
            #.#..#...#..#...........
            ###..#...#..#...........
            #.#..#...#..#...........
            #.#.###..#..###.........
        """).split()
        )

    def test_areas_play_in_turn_and_keep_their_dots(self):
        codes = "^F$SS5$^P$0,0,4,5,0$H^P$4,0,4,5,0$I^P$0,0,4,5,0$L"
        assert [shown_dots(codes, (8, 5), after).split()[2] for after in (1, 3, 5)] == [
            "###.....",
            "###..#..",
            "#....#..",
        ]


class TestLines:
    def test_new_line_and_line_spacing(self):
        assert shown_dots(SMALL + ".^M.", (1, 12)) == art(". . . . # . . . . . # .")
        assert shown_dots(SMALL + "^U$3,1$.^M.", (1, 12)) == art(". . . . # . . . . . . #")

    def test_character_spacing(self):
        assert shown_dots(SMALL + "..^U$2,2$...", (13, 5)).split()[4] == "#.#.#...#...#"

    @pytest.mark.parametrize(
        ("codes", "rows"),
        [
            ("^U$6,0$. ....", ["#........", "#.#.#.#.."]),
            ("^U$6,0$^U$4,0$^U$5,0$. ....", ["#....#.#.", "#.#......"]),
            ("^U$6,0$^U$5,1$.. ..", ["#.#...#.#", "........."]),
            ("^U$6,0$^U$5,0$.. ..", ["#.#......", "#.#......"]),
            ("^U$6,0$. . ....", ["#....#...", "#.#.#.#.."]),
            (". . ....", ["#.......#", "#.#.#.#.."]),
        ],
    )
    def test_wrapping_compressing_and_expanding(self, codes, rows):
        assert shown_dots(SMALL + codes, (9, 11)).split()[4::6] == rows

    @pytest.mark.parametrize(
        ("tab", "row"),
        [
            ("^U$1,10$^T0", "..........###.#.###."),
            ("^U$1,10$^T1", ".###.#.###.........."),
            ("^U$1,10$^T2", "......###.#.###....."),
            ("^U$1,10$^T3", "......###.#.###....."),
            ("^T$0, 2$", "..###.#.###........."),
            ("^T$1,20$", "...........###.#.###"),
            ("^T$2,6$", "..###.#.###........."),
            ("^T$3,12$", "........###.#.###..."),
        ],
    )
    def test_tabs(self, tab, row):
        assert shown_dots(f"{SMALL}{tab}1.1", (20, 5)).split()[4] == row

    def test_the_price_list_of_section_8_4_lines_up(self):
        shown = frame("^U3Apple^T0^T1100^T31.23^MMeat^T0^T110^T312.345^M", (128, 16))
        apple, meat = shown[:8], shown[8:]
        # Whole numbers end at the second step, and the points stand at the third.
        assert [line[:, :66].nonzero()[1].max() for line in (apple, meat)] == [63, 63]
        assert [line[:5, 96].any() for line in (apple, meat)] == [False, False]
        assert [line[5:, 96].any() for line in (apple, meat)] == [True, True]

    @pytest.mark.parametrize(
        ("arguments", "second"), [("0L", "#...."), ("1C", "..#.."), ("2R", "....#")]
    )
    def test_double_line(self, arguments, second):
        for argument in arguments:
            rows = shown_dots(f"{SMALL}^W{argument}...^M.^L", (5, 16)).split()
            assert [row for row in rows if "#" in row] == ["#.#.#", second]

    @pytest.mark.parametrize(
        ("codes", "lines"),
        [
            ("^W0Abcdefg^MHij^L", "Abcdefg^MHij"),
            ("^WLMan Utd^MLiverpool^WR  2^M  1^L", "Man Utd^T$1,{0}$2^MLiverpool^T$1,{0}$1"),
        ],
    )
    def test_the_double_line_examples_look_like_two_lines(self, codes, lines):
        block = "^U0" + codes
        as_lines = "^U0" + lines.format(lit_box(block, SIGN)[2])
        assert player(block).duration == 2
        assert shown_dots(block, SIGN) == shown_dots(as_lines, SIGN)


class TestFiles:
    @pytest.mark.parametrize(
        ("codes", "name", "format"),
        [
            ("^SB", "B.bmp", "BMP"),
            ("^S$0001$", "0001.bmp", "BMP"),
            ("^S$B.bmp$", "B.bmp", "BMP"),
            ("^S$logo.png$", "logo.png", "PNG"),
            ("^S$logo.gif$", "logo.gif", "GIF"),
        ],
    )
    def test_pictures(self, codes, name, format):
        files = {name: saved(image("RG BW").convert("RGB"), format)}
        assert shown_colors("^P$0,0,#,#,0$" + codes, (3, 2), files=files) == art("RG. BW.")

    def test_an_animation_moves(self):
        files = {"a.gif": gif(1, 1, gif_frame("R", delay=50), gif_frame("G", delay=50))}
        shown = [shown_colors("^P$0,0,#,#,0$^S$a.gif$", (1, 1), t, files) for t in (0.1, 0.6, 1.1)]
        assert shown == ["R", "G", "R"]

    def test_the_variable_of_section_8_3(self):
        message = b"\x07BSTEMP =\x0eX"
        assert shown_text(message, {"X.var": b""}) == "TEMP ="
        assert shown_text(message, {"X.var": b"1234"}) == "TEMP =1234"
        assert shown_text("^N$VAR01$ ^N$X$", {"VAR01.var": b"a", "X.var": b"b"}) == "a b"

    def test_a_variable_s_attributes_last_and_an_included_text_s_do_not(self):
        files = {"v.var": b"^O1.", "t.txt": b"^O2."}
        assert (
            shown_colors(SMALL + ".^S$t.txt$.^Nv.", (9, 5), files=files).split()[4] == "R.Y.R.G.G"
        )

    def test_the_scrolling_message_of_section_8_2_runs_along_the_bottom(self):
        first, later = (lit_box(b"\x07BSHELLO", (128, 16), after) for after in (1, 2))
        assert (first[:2], later[:2]) == ((88, 9), (48, 9))
