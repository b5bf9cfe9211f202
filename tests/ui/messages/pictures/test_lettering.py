"""Send as picture. The dots depend on the PC's fonts, so these pin everything else."""

import numpy as np
from PySide6.QtWidgets import QPushButton

from signstudio.model.effect import Effect
from signstudio.model.inline import Lettering, Picture, Run, Sensor
from signstudio.model.message import Area
from signstudio.model.project_edits import attach, attachment_for
from signstudio.model.style import Style
from signstudio.ui.messages.pictures.drawing import draw, usual_family
from tests.support.canvas import editor_of, marked
from tests.support.inserting import (
    closed,
    confirm,
    content,
    double_click,
    fill,
    picture_dots,
    sent_to_virtual_sign,
)
from tests.support.picture_files import image, saved
from tests.support.pixels import art, colors
from tests.support.window import click, control, pick, press, project_of, settle, visible

GREEN = Style(color="green")
# No font has a character that Unicode has not assigned.
UNDRAWABLE = "\U000e0fff\u0378"


def trimmed(frame):
    rows, columns = np.nonzero(frame)
    return frame[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]


def test_one_click_sends_the_previewed_dots_in_the_texts_colour(open_app, qtbot):
    start = project_of(Area((Run("Café Zoë", style=GREEN),)))
    window = open_app(start)
    settle(qtbot, window)
    control(window, "Send as picture")
    offers = [b.text() for b in visible(window.problems, QPushButton)]
    assert offers[:2] == ["Send as picture", "Use that spelling"]
    click(window, "Send as picture")
    [picture] = content(window)
    assert picture.lettering.text == "Café Zoë"
    shown = picture_dots(window, picture)
    assert set(colors(shown)) == set("G.\n")
    assert colors(trimmed(sent_to_virtual_sign(window.workspace.project).frame())) == colors(shown)
    settle(qtbot, window)
    assert window.workspace.checker.report.findings == ()
    press(window, "Ctrl+Z")
    assert window.workspace.project == start


def test_only_the_selection_is_drawn_and_objects_stay_live(open_app):
    window = open_app(project_of(Area((Run("Hi Zoë "), Sensor(), Run(" été")))))
    press(window, "Shift+Home", "Shift+Right", "Shift+Right", "Shift+Right")
    pick(window, "Format", "Send as picture")
    assert marked(window) == "Hi \ufffc \ufffc \ufffc|"
    assert [type(item) for item in content(window)] == [Run, Picture, Run, Sensor, Run, Picture]


def test_text_wraps_to_its_area_and_scrolls_if_it_cannot_fit(open_app):
    text = "Café crème à volonté"
    window = open_app(project_of(text, text * 5, width=64, height=32))
    pick(window, "Format", "Send as picture")
    height, width = picture_dots(window, content(window)[0]).shape
    assert (width <= 64, 14 < height <= 32) == (True, True)
    editor_of(window).open("m2")
    pick(window, "Format", "Send as picture")
    assert editor_of(window).area.effect is Effect.SCROLL_LEFT
    height, width = picture_dots(window, content(window)[0]).shape
    assert (width > 300, height < 16) == (True, True)


def test_a_double_click_edits_the_text_size_and_weight(open_app, qtbot):
    window = open_app(project_of("Zoë"))
    pick(window, "Format", "Send as picture")
    before = picture_dots(window, content(window)[0])
    double_click(qtbot, window)
    press(window, "Delete")
    assert not control(window, "OK").isEnabled()
    fill(window, "Text", "Chloe")
    fill(window, "Size", "24")
    click(window, "Bold")
    confirm(qtbot, window)
    [picture] = content(window)
    assert picture.lettering == Lettering("Chloe", usual_family(), 24, bold=True)
    bold = picture_dots(window, picture)
    assert bold.shape[0] > before.shape[0]
    press(window, "Ctrl+A", "Ctrl+B")
    assert np.count_nonzero(picture_dots(window, content(window)[0])) < np.count_nonzero(bold)


def test_a_pc_without_the_font_keeps_the_dots_and_can_recolour_them(open_app, qtbot):
    shown, shape = (attachment_for(saved(image(d)), "png") for d in ("R.R .R.", "W.W .W."))
    picture = Picture(shown.name, shape.name, Lettering(UNDRAWABLE, "No such font", 9))
    window = open_app(attach(project_of(Area((picture,))), (shown, shape)))
    double_click(qtbot, window)
    click(window, "OK")
    closed(qtbot, window)
    assert not window.workspace.document.modified
    click(window, "Text colour")
    click(window, "Green")
    [green] = content(window)
    assert colors(picture_dots(window, green)) == art("G.G .G.")
    assert green.lettering == picture.lettering


def test_characters_that_no_font_has_are_refused(open_app):
    window = open_app(project_of(f"a{UNDRAWABLE}"))
    pick(window, "Format", "Send as picture")
    assert window.notices.texts[0].startswith("This PC has no font for some of these characters.")
    assert not window.workspace.document.modified


def test_a_right_to_left_line_starts_at_the_right(open_app):
    # The right-to-left mark sets the direction, and needs no font.
    def drawn(text):
        return draw(Lettering(text, usual_family(), 12), None).mask

    window = open_app(project_of(Area((Run("\u200f12 "), Sensor()))))
    assert np.array_equal(drawn("\u200fHi!"), drawn("!Hi"))
    pick(window, "Format", "Send as picture")
    assert [type(item) for item in content(window)] == [Sensor, Run, Picture]
