import pytest

from signstudio.model import page_edits as edits
from signstudio.model.effect import Effect
from signstudio.model.geometry import Rect
from signstudio.model.inline import Picture, Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.page_edits import Preset

TOP, BOTTOM = Rect(height="#/2"), Rect(y="#/2", height="#-#/2")
LEFT, RIGHT = Rect(width="#/2"), Rect(x="#/2", width="#-#/2")
LOGO, BESIDE = Rect(width=32), Rect(x=32, width="#-32")
PICTURE = Picture("logo.png")
SCROLL = Effect.SCROLL_LEFT


def area(text, place=None, **settings):
    return Area((Run(text),) if text else (), place or Rect(), **settings)


def page(*areas):
    return Page(areas)


HALVES = page(area("a", TOP, hold=0), area("b", BOTTOM, hold=9))
WITH_LOGO = page(Area((PICTURE,), LOGO, hold=0), area("Hi", BESIDE))


def test_a_page_is_replaced_or_removed_but_one_always_stays():
    a, b, c = (page(area(text)) for text in "abc")
    assert edits.with_page(Message("m", pages=(a, b)), 0, c, a).pages == (c, a, b)
    assert edits.with_page(Message("m", pages=(a, b)), 0).pages == (b,)
    assert edits.with_page(Message("m", pages=(a,)), 0).pages == (Page(),)


def test_a_new_page_keeps_the_layout_and_the_logo():
    assert edits.emptied(HALVES) == page(area("", TOP, hold=0), area("", BOTTOM, hold=9))
    assert edits.emptied(WITH_LOGO) == page(WITH_LOGO.areas[0], area("", BESIDE))


def test_the_hold_time_meant_is_the_last_areas_unless_this_one_has_its_own():
    assert edits.resting_area(HALVES, 0) == 1
    assert edits.resting_area(page(area("a", TOP, hold=2), area("b", BOTTOM)), 0) == 0


def test_an_area_that_starts_to_scroll_goes_last_so_that_the_other_shows_beside_it():
    after = page(area("b", BOTTOM, hold=0), area("a", TOP, effect=SCROLL, hold=9))
    assert edits.with_effect(HALVES, 0, SCROLL) == (after, 1)


def test_any_other_effect_leaves_the_order_alone():
    after = page(area("a", TOP, effect=Effect.FLASH, hold=0), HALVES.areas[1])
    assert edits.with_effect(HALVES, 0, Effect.FLASH) == (after, 0)


@pytest.mark.parametrize(
    ("before", "after", "index"),
    [
        (Page(), page(area("", LEFT)), 0),
        (page(area("a", hold=9)), page(area("a", hold=0), area("", LEFT, hold=9)), 1),
        (page(area("a", effect=SCROLL)), page(area("", LEFT, hold=0), area("a", effect=SCROLL)), 0),
    ],
)
def test_adding_an_area(before, after, index):
    assert edits.with_new_area(before, LEFT) == (after, index)


def test_removing_an_area_keeps_the_pages_hold_time():
    assert edits.without_area(HALVES, 1) == page(area("a", TOP, hold=9))
    assert edits.without_area(page(area("a", TOP, hold=9)), 0) == page(area("", hold=9))


@pytest.mark.parametrize(
    ("before", "preset", "after", "index"),
    [
        (HALVES, Preset.WHOLE, page(area("a\nb", hold=9)), 0),
        (HALVES, Preset.LEFT_AND_RIGHT, page(area("a", LEFT, hold=0), area("b", RIGHT, hold=9)), 0),
        (page(area("a")), Preset.TOP_AND_BOTTOM, page(area("a", TOP, hold=0), area("", BOTTOM)), 1),
        (page(Area((Run("H"), PICTURE, Run("i")))), Preset.LOGO_AND_TEXT, WITH_LOGO, 1),
        (page(area("a")), Preset.LOGO_AND_TEXT, page(area("", LOGO, hold=0), area("a", BESIDE)), 1),
    ],
)
def test_dividing_a_page_anew_keeps_all_that_it_says(before, preset, after, index):
    assert edits.with_preset(before, preset, 128, 32) == (after, index)


@pytest.mark.parametrize(
    ("divided", "logo", "text"),
    [
        (WITH_LOGO, 0, 1),
        (page(area("Hi", BESIDE), area("", LOGO)), 1, 0),
        (page(area("No.", LOGO), area("Hi", BESIDE)), None, 0),
        (HALVES, None, 0),
    ],
)
def test_which_area_is_for_the_logo_and_which_for_text(divided, logo, text):
    assert (edits.logo_area(divided), edits.first_text_area(divided)) == (logo, text)
