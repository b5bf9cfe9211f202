import pytest

from signstudio.model.effect import Effect
from signstudio.model.finding import Problem, Spot
from signstudio.model.geometry import Rect
from signstudio.model.inline import Clock, DoubleLine, Picture, Run, Sensor, Tab, Variable
from signstudio.model.message import Page
from signstudio.render.layout import message_findings
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from tests.support.layouts import FILES, READINGS, area, pages_of, small


def findings(*parts, size=(32, 16), charset="ascii"):
    readings = Readings(READINGS.now, values={"dish": "Crêpe"})
    return message_findings(pages_of(parts), Screen(*size, charset=charset), readings, FILES)


@pytest.mark.parametrize(
    ("content", "problem", "text", "start", "end"),
    [
        (
            area("H\nI\nLT"),
            Problem.OVERFLOW,
            "This text does not fit, so it will show as 2 pages, one after another.",
            *(4, 6),
        ),
        (
            area("H\nI\nL", hold=None),
            Problem.OVERFLOW,
            "This text does not fit, and the rest will never show, "
            "because the first page stays for good.",
            *(4, 5),
        ),
        (
            area("HILLTILTS I"),
            Problem.CLIPPED,
            '"HILLTILTS" is too wide for one line, so it will be split.',
            *(0, 9),
        ),
        (
            area(Picture("large.png")),
            Problem.CLIPPED,
            "This picture is 40 by 20 dots, but there is room for only 32 by 16, "
            "so part of it will be cut off.",
            *(0, 1),
        ),
        (
            area(DoubleLine((small("HILLTILTS"),), ())),
            Problem.CLIPPED,
            "This two-line block is 35 by 13 dots, but there is room for only 32 by 16, "
            "so part of it will be cut off.",
            *(0, 1),
        ),
        (
            area("HI", place=Rect(40, 0, 8, 8)),
            Problem.CLIPPED,
            "This area is outside the sign, so it will not show. Move or resize it.",
            *(0, 2),
        ),
        (
            area("HI", place=Rect(20, 0, 20, 8)),
            Problem.CLIPPED,
            "This area reaches past the edge of the sign, so it is cut to 12 by 8 dots.",
            *(0, 2),
        ),
        (
            area("HI", place=Rect(height=3)),
            Problem.CLIPPED,
            "This area is only 3 dots high, so its text will be cut off.",
            *(0, 2),
        ),
        (
            area("H", Tab(position=50), "I"),
            Problem.CLIPPED,
            "The text after this tab would go past the right edge, so it will not line up.",
            *(1, 2),
        ),
        (
            area("H", small("IT", font="SS16"), place=Rect(height=8)),
            Problem.FONT_TOO_TALL,
            "The font SS16 is too tall here, so the smaller SS7 will be used.",
            *(1, 3),
        ),
        (
            area("I Café"),
            Problem.MISSING_CHARACTER,
            '"Café" will show as "Cafe" on this sign.',
            *(2, 6),
        ),
        (area("I 😀"), Problem.MISSING_CHARACTER, '"😀" will show as "?" on this sign.', 2, 3),
        (
            area("I ", Variable("dish")),
            Problem.MISSING_CHARACTER,
            '"Crêpe" will show as "Crepe" on this sign.',
            *(2, 3),
        ),
        (
            area(Clock(("à",))),
            Problem.MISSING_CHARACTER,
            '"à" will show as "a" on this sign.',
            0,
            1,
        ),
        (
            area("I", Picture("gone.png")),
            Problem.MISSING_FILE,
            "A picture is missing. Insert it again.",
            *(1, 2),
        ),
    ],
)
def test_each_problem_is_told_with_its_place(content, problem, text, start, end):
    (finding,) = findings(content)
    assert (finding.problem, finding.text) == (problem, text)
    assert finding.spot == Spot(0, 0, start, end)


@pytest.mark.parametrize(
    "content",
    [
        area(),
        area("“Hi”–I’m\n"),
        area("Cafe\u0301"),
        area(Sensor()),
        area("HILLTILTS", word_wrap=False),
        area("HILLTILTS " * 9, effect=Effect.SCROLL_LEFT),
        area("HI\n" * 9, effect=Effect.SCROLL_UP),
        area("HI", place=Rect(8, 8)),
    ],
)
def test_what_shows_as_written_has_no_findings(content):
    assert findings(content, charset="latin-1") == ()


def test_a_damaged_picture_is_reported_even_inside_a_double_line():
    (finding,) = findings(area("I", DoubleLine((Picture("damaged.png"),), ())))
    assert (finding.problem, finding.spot) == (Problem.BAD_PICTURE, Spot(0, 0, 1, 2))


def test_a_finding_names_its_page_and_area_and_is_said_once():
    (finding,) = findings(area("H"), Page((area("H"), area("é é"))))
    assert finding.spot == Spot(1, 1, 0, 1)


def test_a_word_that_changes_style_is_quoted_whole():
    (finding,) = findings(area("Caf", small("és", color="green")))
    assert (finding.text, finding.spot.end) == ('"Cafés" will show as "Cafes" on this sign.', 5)


def test_a_word_split_many_times_is_reported_once_and_quoted_briefly():
    (finding,) = findings(area(Run("H" * 100)), size=(32, 256))
    assert finding.text.startswith(f'"{"H" * 29}…" is too wide')


def test_a_text_in_another_alphabet_does_not_flood_the_list():
    *named, rest = findings(area("а б в г д е ж", effect=Effect.SCROLL_LEFT))
    assert len(named) == 4
    assert rest.text == "3 more words have characters that this sign cannot show."
    assert rest.spot == Spot(0, 0, 8, 13)
