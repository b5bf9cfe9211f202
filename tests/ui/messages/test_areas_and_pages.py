from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from signstudio.model.content import as_text
from signstudio.model.effect import Effect
from signstudio.model.geometry import Rect
from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from tests.support.canvas import canvas_of, dot, editor_of, marked
from tests.support.window import LEFT, click, control, drag, pick, press, project_of, type_text


def boxes(window):
    return [tuple(area.place.on(128, 32)) for area in editor_of(window).page.areas]


def texts(window):
    return [[as_text(a.content) for a in page.areas] for page in editor_of(window).message.pages]


def two_areas(open_app):
    areas = (Area((Run("A"),), Rect(0, 0, 40, 16), hold=0), Area((Run("B"),), Rect(70, 0, 40, 32)))
    return open_app(project_of(Message("m1", pages=(Page(areas),))))


def test_a_preset_keeps_the_text_and_moves_on_to_the_empty_area(open_app):
    window = open_app(project_of("Top"))
    click(window, "Areas")
    pick(window, "Top and bottom")
    type_text(window, "Bottom")
    assert boxes(window) == [(0, 0, 128, 16), (0, 16, 128, 16)]
    assert texts(window) == [["Top", "Bottom"]]
    assert [area.hold for area in editor_of(window).page.areas] == [0, 3]
    pick(window, "Format", "Areas", "Whole sign")
    assert texts(window) == [["Top\nBottom"]]


def test_a_scrolling_area_plays_last_so_that_the_other_stands_beside_it(open_app):
    window = two_areas(open_app)
    click(window, "Effect")
    click(window, "Scroll left")
    assert marked(window) == "A|"
    assert [(a.effect, a.hold) for a in editor_of(window).page.areas] == [
        (Effect.HOLD, 0),
        (Effect.SCROLL_LEFT, 3),
    ]


def test_an_area_is_drawn_by_dragging_and_snaps_to_the_edges(open_app):
    window = open_app(project_of("Text"))
    pick(window, "Format", "Areas", "Draw an area")
    drag(canvas_of(window).viewport(), dot(window, 127, 31), dot(window, 90, 10))
    type_text(window, "New")
    assert boxes(window) == [(0, 0, 128, 32), (90, 10, 38, 22)]
    assert texts(window) == [["Text", "New"]]


def test_handles_resize_and_the_frame_moves_each_as_one_undo_step(open_app):
    window = two_areas(open_app)
    viewport = canvas_of(window).viewport()
    drag(viewport, dot(window, 40, 16), dot(window, 69, 22))
    assert boxes(window)[0] == (0, 0, 70, 22)
    drag(viewport, dot(window, 10, 22), dot(window, 11, 27), Qt.KeyboardModifier.NoModifier)
    assert boxes(window)[0] == (0, 5, 70, 22)
    drag(viewport, dot(window, 10, 27), dot(window, 300, 300))
    assert boxes(window)[0] == (58, 10, 70, 22)
    press(window, "Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert boxes(window)[0] == (0, 0, 40, 16)
    assert not window.isWindowModified()


def test_the_keyboard_selects_nudges_resizes_and_deletes_areas(open_app):
    window = two_areas(open_app)
    press(window, "Escape", "Right", "Down", "Ctrl+Right", "Shift+Left", "Shift+Down")
    assert boxes(window)[0] == (9, 1, 39, 17)
    press(window, "Tab", "Delete")
    assert texts(window) == [["A"]]
    assert editor_of(window).area.hold == 3


def test_a_click_enters_another_area_whose_numbers_can_be_typed(open_app):
    window = two_areas(open_app)
    QTest.mouseClick(canvas_of(window).viewport(), LEFT, pos=dot(window, 100, 16))
    assert marked(window) == "B|"
    control(window, "Left").setFocus()
    press(window, "Ctrl+A")
    type_text(window, "100\n")
    assert boxes(window)[1] == (100, 0, 28, 32)


def test_pages_are_added_duplicated_reordered_and_deleted(open_app):
    window = open_app(project_of("one"))
    click(window, "Add page")
    type_text(window, "two")
    click(window, "Duplicate page")
    type_text(window, "2 ")
    assert texts(window) == [["one"], ["two"], ["2 two"]]
    strip = control(window, "Pages")
    first, last = (strip.visualRect(strip.model().index(row, 0)) for row in (0, 2))
    drag(strip.viewport(), first.center(), last.center() + QPoint(50, 0))
    assert texts(window) == [["two"], ["2 two"], ["one"]]
    QTest.mouseClick(strip.viewport(), LEFT, pos=first.center())
    click(window, "Delete page")
    assert texts(window) == [["2 two"], ["one"]]
