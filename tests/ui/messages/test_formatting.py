"""The toolbar and the inspector."""

from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication

from signstudio.model.effect import Effect
from signstudio.model.inline import Run
from signstudio.model.message import Align, Area
from signstudio.model.sign import ColorDepth
from signstudio.model.style import Style
from tests.support.canvas import editor_of
from tests.support.window import click, control, controls, pick, press, project_of, type_text

GREEN = Style(color="green")


def choose(window, picker, choice):
    click(window, picker)
    click(window, choice)


def content(window):
    return editor_of(window).area.content


def test_a_colour_goes_to_the_selection(open_app):
    window = open_app(project_of("one two"))
    press(window, "Ctrl+Shift+Left")
    choose(window, "Text colour", "Green")
    assert content(window) == (Run("one "), Run("two", style=GREEN))


def test_with_nothing_selected_a_colour_goes_to_all_the_text_just_typed(open_app):
    window = open_app()
    type_text(window, "one two")
    choose(window, "Text colour", "Green")
    type_text(window, "!")
    assert content(window) == (Run("one two!", style=GREEN),)


def test_styles_chosen_between_words_go_to_what_is_typed_next(open_app):
    window = open_app()
    type_text(window, "a ")
    press(window, "Ctrl+B")
    type_text(window, "bold")
    press(window, "Ctrl+B")
    type_text(window, " word")
    assert content(window) == (Run("a "), Run("bold", style=Style(bold=True)), Run(" word"))


def test_in_mixed_text_a_colour_goes_to_the_word_at_the_caret(open_app):
    window = open_app(project_of(Area((Run("one ", style=GREEN), Run("two six")))))
    choose(window, "Text colour", "Blue")
    assert content(window)[1:] == (Run("two "), Run("six", style=Style(color="blue")))


def test_text_typed_over_deleted_text_keeps_its_style(open_app):
    window = open_app(project_of(Area((Run("old", style=GREEN),))))
    press(window, "Ctrl+A", "Delete")
    type_text(window, "new")
    assert content(window) == (Run("new", style=GREEN),)


def test_the_toolbar_shows_the_state_of_the_selection(open_app):
    big = Style(font="SS16", bold=True)
    window = open_app(project_of(Area((Run("a"), Run("b", style=big)))))
    assert (control(window, "Font").text(), control(window, "Bold").isChecked()) == ("Large", True)
    press(window, "Ctrl+A")
    assert (control(window, "Font").text(), control(window, "Bold").isChecked()) == ("Mixed", False)


def test_every_control_sets_its_part_of_the_style(open_app):
    window = open_app(project_of("Hi"))
    choose(window, "Font", "Large serif")
    choose(window, "Background", "Blue")
    choose(window, "Align", "Bottom right")
    for toggle in ("Bold", "Wide", "Flashing"):
        click(window, toggle)
    click(window, "Spacing and wrap")
    press(window, "Up", "Up", "Tab", "Up", "Tab", "Space", "Escape")
    style = Style("TM16", "red", "#0000FF", bold=True, wide=True, flash=True, spacing=2)
    assert editor_of(window).area == Area(
        (Run("Hi", style=style),), align=Align.BOTTOM_RIGHT, line_spacing=1, word_wrap=False
    )


def test_any_colour_can_be_mixed(open_app, qtbot):
    window = open_app(project_of("Hi"))
    choose(window, "Text colour", "More colours…")
    qtbot.waitUntil(lambda: QApplication.activeModalWidget() is not None)
    QApplication.activeModalWidget().setCurrentColor(QColor("#12ab34"))
    click(window, "OK")
    qtbot.waitUntil(lambda: content(window)[0].style.color == "#12AB34")


def test_pickers_work_by_keyboard(open_app):
    window = open_app(project_of("Hi"))
    pick(window, "Format", "Text colour")
    press(window, "Right", "Return")
    type_text(window, "!")
    assert content(window) == (Run("Hi!", style=GREEN),)


def test_only_what_the_sign_can_do_is_offered(open_app):
    window = open_app(project_of("Hi", height=8, colors=ColorDepth.TRICOLOR))
    click(window, "Font")
    assert controls(window, "Serif")
    assert not controls(window, "Large")
    press(window, "Escape")
    click(window, "Text colour")
    assert controls(window, "Yellow")
    assert not controls(window, "Blue") + controls(window, "More colours…")


def test_the_gallery_plays_the_users_own_text_with_every_effect(open_app):
    window = open_app(project_of(Area((Run("Hi", style=GREEN),))))
    click(window, "Effect")
    tiles = QApplication.activePopupWidget().actions()[0].defaultWidget().tiles
    assert set(tiles) == set(Effect)
    assert set(tiles[Effect.HOLD].frame_at(0.5).flat) == {0, 0x00FF00}
    assert (tiles[Effect.SLIDE_UP].frame_at(0.2) != tiles[Effect.SLIDE_UP].frame_at(0.5)).any()
    click(window, "Slide up")
    assert editor_of(window).area.effect is Effect.SLIDE_UP


def test_speed_and_hold_are_offered_where_they_mean_something(open_app):
    window = open_app(project_of("Hi"))
    assert not controls(window, "Speed")
    control(window, "Hold for").setFocus()
    press(window, "Ctrl+A")
    type_text(window, "12")
    assert editor_of(window).area.hold == 12
    click(window, "Never move on from this page")
    assert editor_of(window).area.hold is None
    choose(window, "Effect", "Scroll left")
    assert not controls(window, "Hold for")
    control(window, "Speed").setFocus()
    press(window, "End")
    assert editor_of(window).area.speed == 11
    assert window.screens.messages.inspector.pace.text().endswith(" dots a second")
