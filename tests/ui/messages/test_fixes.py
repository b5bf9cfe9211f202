"""Problems show at the foot of the window, and one click mends them."""

import pytest

from signstudio.model.content import as_text
from signstudio.model.effect import Effect
from signstudio.model.geometry import Rect
from signstudio.model.inline import Run
from signstudio.model.message import Area
from signstudio.model.style import Style
from tests.support.canvas import editor_of, marked
from tests.support.window import click, project_of, settle

TOO_LONG = Area((Run("Fire drill at two today", style=Style(font="SS16")),))


def fix(qtbot, window, offer):
    settle(qtbot, window)
    click(window, offer)
    settle(qtbot, window)
    assert window.problems.text.text() == "No problems found."
    return editor_of(window).message


def test_scroll_it(open_app, qtbot):
    message = fix(qtbot, open_app(project_of(TOO_LONG, height=16)), "Scroll it")
    assert message.pages[0].areas[0] == TOO_LONG.but(effect=Effect.SCROLL_LEFT)


def test_smaller_font_takes_the_largest_that_fits(open_app, qtbot):
    message = fix(qtbot, open_app(project_of(TOO_LONG, height=16)), "Smaller font")
    assert [run.style.font for run in message.inlines()] == ["SF7"]


def test_add_a_page_splits_where_the_sign_would(open_app, qtbot):
    message = fix(qtbot, open_app(project_of(TOO_LONG, height=16)), "Add a page")
    assert [as_text(page.areas[0].content) for page in message.pages] == [
        "Fire drill at two",
        "today",
    ]


@pytest.mark.parametrize(
    ("place", "result"),
    [(Rect(200, 0, 40, 16), Rect(88, 0, 40, 16)), (Rect(0, 0, 300, 16), Rect(0, 0, "#", 16))],
)
def test_an_area_off_the_sign_is_moved_in(open_app, qtbot, place, result):
    message = fix(qtbot, open_app(project_of(Area((Run("Hi"),), place))), "Move it in")
    assert message.pages[0].areas[0].place == result


def test_a_problem_in_another_message_names_it_and_leads_there(open_app, qtbot):
    window = open_app(project_of("Fine", "Our Café"))
    settle(qtbot, window)
    assert window.problems.text.text() == 'Our Café: "Café" will show as "Cafe" on this sign.'
    click(window, "Show me")
    assert marked(window) == "Our [Café]"
    fix(qtbot, window, "Use that spelling")
    assert marked(window) == "Our Cafe|"
