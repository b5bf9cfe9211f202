"""The canvas as a text field."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAccessible, QInputMethodEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from signstudio.model.effect import Effect
from signstudio.model.inline import Run
from signstudio.model.message import Align, Area
from tests.support.canvas import canvas_of, editor_of, marked, point_at, shown_dots
from tests.support.pixels import art
from tests.support.window import LEFT, drag, pick, press, project_of, type_text


def test_a_project_opens_with_the_caret_in_its_first_message(open_app):
    window = open_app(project_of("Hello", "Other"))
    type_text(window, " there")
    assert marked(window) == "Hello there|"


def test_typed_text_lights_the_dots_on_the_canvas(open_app):
    window = open_app(project_of(Area(align=Align.TOP_LEFT), width=12, height=8))
    type_text(window, "HI")
    assert shown_dots(window) == art("""
        #...#.###...
        #...#..#....
        #...#..#....
        #####..#....
        #...#..#....
        #...#..#....
        #...#.###...
        ............
    """)


@pytest.mark.parametrize(
    ("keys", "result"),
    [
        ("Left", "one two\nsix te|n"),
        ("Ctrl+Left", "one two\nsix |ten"),
        ("Ctrl+Shift+Left", "one two\nsix [ten]"),
        ("Ctrl+Shift+Left Right", "one two\nsix ten|"),
        ("Shift+Home Left", "one two\n|six ten"),
        ("Ctrl+Home Ctrl+Right", "one |two\nsix ten"),
        ("Ctrl+Home End", "one two|\nsix ten"),
        ("Ctrl+Home Shift+Down", "[one two\n]six ten"),
        ("Up Up", "|one two\nsix ten"),
        ("Ctrl+A", "[one two\nsix ten]"),
        ("Backspace", "one two\nsix te|"),
        ("Ctrl+Backspace", "one two\nsix |"),
        ("Ctrl+Home Delete", "|ne two\nsix ten"),
        ("Ctrl+Home Ctrl+Delete", "|two\nsix ten"),
        ("Home Backspace", "one two|six ten"),
        ("Left Return", "one two\nsix te\n|n"),
    ],
)
def test_keys(open_app, keys, result):
    window = open_app(project_of(Area((Run("one two\nsix ten"),), align=Align.LEFT)))
    press(window, *keys.split())
    assert marked(window) == result


def test_up_and_down_remember_the_column_across_a_short_line(open_app):
    window = open_app(project_of(Area((Run("00000\n0\n000000"),), align=Align.LEFT)))
    press(window, "Left", "Left", "Up")
    assert marked(window) == "00000\n0|\n000000"
    press(window, "Up")
    assert marked(window) == "0000|0\n0\n000000"


def test_a_letter_with_its_accent_and_a_joined_emoji_are_one_step(open_app):
    window = open_app(project_of("xq\u0301\U0001f469\u200d\U0001f4bb"))
    press(window, "Backspace")
    assert marked(window) == "xq\u0301|"
    press(window, "Left")
    assert marked(window) == "x|q\u0301"


def test_clicks_place_the_caret_and_select_words_and_paragraphs(open_app):
    window = open_app(project_of("one two\nsix ten"))
    viewport = canvas_of(window).viewport()
    QTest.mouseClick(viewport, LEFT, pos=point_at(window, 2))
    assert marked(window) == "on|e two\nsix ten"
    QTest.mouseClick(viewport, LEFT, Qt.KeyboardModifier.ShiftModifier, point_at(window, 6))
    assert marked(window) == "on[e tw]o\nsix ten"
    drag(viewport, point_at(window, 10), point_at(window, 4))
    assert marked(window) == "one [two\nsi]x ten"
    QTest.mouseDClick(viewport, LEFT, pos=point_at(window, 13))
    assert marked(window) == "one two\nsix [ten]"
    QTest.mouseClick(viewport, LEFT, pos=point_at(window, 13))
    assert marked(window) == "one two\n[six ten]"


@pytest.mark.parametrize("effect", [Effect.HOLD, Effect.SCROLL_LEFT, Effect.SCROLL_UP])
def test_text_that_does_not_fit_is_shown_below_the_sign_and_can_be_clicked(open_app, effect):
    area = Area((Run("first line and second line"),), effect=effect)
    window = open_app(project_of(area, width=80, height=8))
    canvas = canvas_of(window)
    point = point_at(window, 22)
    assert point.y() > canvas.origin.y() + 8 * canvas.scale
    press(window, "Ctrl+Home")
    QTest.mouseClick(canvas.viewport(), LEFT, pos=point_at(window, 22))
    assert marked(window) == "first line and second |line"


def test_each_further_row_of_a_scroll_begins_with_a_whole_word(open_app):
    area = Area((Run("The lift is out of order until Monday"),), effect=Effect.SCROLL_LEFT)
    window = open_app(project_of(area, width=56, height=8))
    scene, text = canvas_of(window).scene, area.content[0].text
    starts = [scene.layout.offset_at(pane.window.x, 0) for pane in scene.panes]
    assert [text[start:].split()[0] for start in starts] == ["The", "out", "order", "Monday"]
    assert scene.panes[1].window.right == scene.panes[2].window.x


def compose(window, preedit="", commit=""):
    event = QInputMethodEvent(preedit, [])
    event.setCommitString(commit)
    QApplication.sendEvent(canvas_of(window), event)


def test_a_dead_key_shows_while_composing_but_stays_out_of_undo(open_app):
    window = open_app(project_of("Caf", width=32, height=8))
    before = shown_dots(window)
    compose(window, preedit="'")
    assert shown_dots(window) != before
    assert window.workspace.document.history.count() == 0
    compose(window, commit="é")
    assert marked(window) == "Café|"
    press(window, "Ctrl+Z")
    assert marked(window) == "Caf|"


def test_altgr_types_and_ctrl_does_not(open_app):
    window = open_app()
    keys = Qt.KeyboardModifier
    click = QTest.KeyAction.Click
    canvas = canvas_of(window)
    QTest.sendKeyEvent(click, canvas, Qt.Key.Key_E, "€", keys.ControlModifier | keys.AltModifier)
    QTest.sendKeyEvent(click, canvas, Qt.Key.Key_9, "9", keys.ControlModifier)
    assert marked(window) == "€|"


def test_undo_takes_back_a_burst_of_typing_and_restores_the_selection(open_app):
    window = open_app(project_of("Good morning"))
    press(window, "Ctrl+Shift+Left")
    type_text(window, "evening")
    press(window, "Home")
    type_text(window, "A ")
    press(window, "Ctrl+Z")
    assert marked(window) == "|Good evening"
    press(window, "Ctrl+Z")
    assert marked(window) == "Good [morning]"
    assert not window.isWindowModified()
    press(window, "Ctrl+Y")
    assert marked(window) == "Good evening|"


def test_the_edit_menu_and_the_context_menu_reach_the_canvas(open_app):
    window = open_app(project_of("one"))
    pick(window, "Edit", "Select all")
    pick(window, "Edit", "Cut")
    assert marked(window) == "|"
    canvas_of(window).menu_requested.emit(QPoint(300, 300))
    pick(window, "Paste")
    assert marked(window) == "one|"


def test_a_screen_reader_finds_editable_text(open_app):
    window = open_app(project_of("Welcome"))
    reader = QAccessible.queryAccessibleInterface(canvas_of(window))
    assert reader.role() == QAccessible.Role.EditableText
    assert reader.text(QAccessible.Text.Name) == "Message text"
    assert reader.text(QAccessible.Text.Value) == "Welcome"


@pytest.mark.parametrize(("width", "height"), [(8, 8), (128, 32), (2048, 256)])
def test_every_sign_size_fits_the_view_and_zooms(open_app, width, height):
    window = open_app(project_of("A", width=width, height=height))
    canvas = canvas_of(window)
    fitted = canvas.scale
    assert canvas.origin.x() + width * fitted <= canvas.width()
    assert canvas.origin.y() + height * fitted <= canvas.height()
    press(window, "Ctrl++")
    assert canvas.scale > fitted
    type_text(window, "i")
    assert canvas.viewport().rect().intersects(canvas.caret_rect().toRect().adjusted(0, 0, 1, 0))
    press(window, "Ctrl+0")
    assert canvas.scale == fitted


def test_a_selecting_drag_scrolls_on_while_the_mouse_rests_below_the_view(open_app, qtbot):
    window = open_app(project_of("\n".join(["line"] * 30)))
    press(window, "Ctrl+Home")
    viewport, editor = canvas_of(window).viewport(), editor_of(window)
    below = QPoint(viewport.width() - 1, viewport.height() + 80)
    QTest.mousePress(viewport, LEFT, pos=point_at(window, 0))
    QTest.mouseMove(viewport, below)
    assert 0 < editor.cursor.end < len(editor.text)
    qtbot.waitUntil(lambda: (editor.cursor.start, editor.cursor.end) == (0, len(editor.text)))
    QTest.mouseRelease(viewport, LEFT, pos=below)
