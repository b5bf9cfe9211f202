from hypothesis import given, settings

from signstudio.model.effect import Effect
from signstudio.model.finding import Problem
from signstudio.model.inline import Include, Lettering, Picture, Run, TabStop, Variable
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import LiveValue, Project
from signstudio.model.style import Style
from signstudio.signs.mcs.message import Spelling
from signstudio.signs.mcs.names import value_file
from tests.support import strategies

PROJECT = Project(values=(LiveValue("Free desks"), LiveValue("TEMP")))
LOGO = Picture("0123456789abcdef.png", "fedcba.jpg", Lettering("Ünï", "Arial", 12))
DESKS = value_file("Free desks").removesuffix(".var")
MESSAGE = Message(
    "m",
    pages=(
        Page((Area((Run("Café 2^3\n", style=Style(color="green")), LOGO)),)),
        Page((Area((Include("5f3a"), Variable("Free desks"), LOGO), effect=Effect.SLIDE_UP),)),
    ),
)


def test_codes_are_spelled_by_name_with_an_area_to_a_line():
    assert Spelling(MESSAGE, PROJECT).text.splitlines() == [
        "^P$0,0,#,#,4$^E$HLD$^J03^U$6,0$^O$GRN$Café 2^^3^M^O$RED$^S$pic1.png$^L",
        f"^P$0,0,#,#,4$^E$SLU$^S$msg1.txt$^N${DESKS}$^S$pic1.png$",
    ]


def test_objects_keep_their_identities_through_an_edit():
    spelling = Spelling(MESSAGE, PROJECT)
    (first, second), findings = spelling.read(spelling.text.replace("$SLU$", "$SNO$^N$TEMP$"))
    assert (first, findings) == (MESSAGE.pages[0], ())
    assert second.areas[0].effect is Effect.SNOW
    assert second.areas[0].content == (Variable("TEMP"), *MESSAGE.pages[1].areas[0].content)


def test_findings_point_into_the_text_with_its_line_breaks():
    text = "a\r\n\nb^Z\n^S$pic9.png$"
    pages, findings = Spelling(MESSAGE, PROJECT).read(text)
    assert pages[0].areas[0].content == (Run("ab"),)
    assert [(finding.problem, finding.offset) for finding in findings] == [
        (Problem.BAD_CODE, text.index("^Z")),
        (Problem.MISSING_FILE, text.index("^S")),
    ]


def test_unedited_codes_change_nothing():
    message = Message("m", pages=(Page((Area(tab_stops=(TabStop(9),)),)),))
    spelling = Spelling(message, PROJECT)
    assert spelling.read(spelling.text).pages == message.pages


@settings(max_examples=15)
@given(strategies.editor_pages())
def test_what_the_editor_makes_comes_back_equal(pages):
    spelling = Spelling(Message("m", pages=pages), PROJECT)
    assert spelling.read(spelling.text + "\n") == (pages, ())
