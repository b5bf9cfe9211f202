import pytest
from PIL import Image
from PySide6.QtTest import QTest

from signstudio.files.sample import sample_project
from signstudio.model.effect import Effect
from signstudio.ui.messages.pictures.picture_dialog import PictureDialog
from tests.support.canvas import canvas_of, dot, editor_of, marked
from tests.support.inserting import closed, confirm, insert, picture_dots
from tests.support.window import (
    LEFT,
    NOW,
    click,
    control,
    dialog,
    give_file,
    pick,
    press,
    settle,
    type_text,
)


@pytest.fixture
def logo(tmp_path):
    Image.new("RGB", (100, 100), "blue").save(tmp_path / "logo.png")
    return tmp_path / "logo.png"


def accept_picture(qtbot, window, path):
    give_file(qtbot, window, path, then=PictureDialog)
    qtbot.waitUntil(control(window, "Insert").isEnabled)
    confirm(qtbot, window)


def logo_dots(window):
    (picture,) = editor_of(window).page.areas[0].content
    dots = picture_dots(window, picture)
    return dots.shape, {int(color) & 0xFFFFFF for color in dots.flat}


def test_the_empty_place_asks_for_the_logo_and_typing_goes_beside_it(open_app, qtbot, logo):
    window = open_app()
    pick(window, "Format", "Areas", "Logo and text")
    type_text(window, "Sign")
    QTest.mouseClick(canvas_of(window).viewport(), LEFT, pos=dot(window, 16, 16))
    accept_picture(qtbot, window, logo)
    type_text(window, " in")
    assert marked(window) == "Sign in|"
    assert logo_dots(window) == ((32, 32), {0x0000FF})


def test_the_template_takes_new_words_and_a_new_logo_with_no_aiming(open_app, qtbot, logo):
    window = open_app()
    click(window, "Templates…")
    dialog(qtbot)
    click(window, "Logo and scrolling notice")
    closed(qtbot, window)
    type_text(window, "Lift out of order")
    insert(qtbot, window, "Picture…")
    accept_picture(qtbot, window, logo)
    assert marked(window) == "Lift out of order|"
    assert editor_of(window).area.effect is Effect.SCROLL_LEFT
    assert logo_dots(window) == ((32, 32), {0x0000FF})
    settle(qtbot, window)
    assert window.workspace.checker.report.findings == ()


def test_a_new_page_keeps_the_logo_and_typing_always_starts_in_the_words(open_app):
    window = open_app(sample_project(NOW))
    editor = editor_of(window)
    logo, words = editor.page.areas
    click(window, "Add page")
    type_text(window, "Hi")
    assert editor.page.areas[0] == logo
    assert editor.page.areas[1].content == (words.content[0].but(text="Hi"),)
    press(window, "Ctrl+D")
    assert editor.text == "Welcome\nto our office"
