"""The editor on signs that can do less."""

import pytest

from signstudio.model.inline import Run
from signstudio.model.message import Area
from signstudio.model.style import Style
from signstudio.signs.families import FAMILIES
from tests.support.canvas import editor_of, marked, shown_dots
from tests.support.pixels import dots
from tests.support.window import click, controls, pick, press, project_of, settle, type_text

RICH = Area((Run("Op", style=Style("TM16", "rainbow6", bold=True)),))


def on(family, *messages):
    project = project_of(*messages)
    return project.but(signs=(FAMILIES[family].new_sign(project.signs[0]),))


@pytest.mark.parametrize("family", FAMILIES)
def test_the_canvas_shows_what_the_preview_does_and_the_message_keeps_its_style(
    open_app, qtbot, family
):
    window = open_app(on(family, RICH))
    type_text(window, "en")
    settle(qtbot, window)
    window.screens.messages.list.search.setFocus()
    assert "#" in shown_dots(window)
    assert shown_dots(window) == dots(window.workspace.playback.frame())
    assert editor_of(window).area.content == (RICH.content[0].but(text="Open"),)


def test_a_pole_display_offers_nothing_that_it_cannot_do(open_app):
    window = open_app(on("pole", "Hi"))
    for name in ("Font", "Text colour", "Background", "Bold", "Areas", "Width", "Speed"):
        assert not controls(window, name), name
    click(window, "Effect")
    assert controls(window, "Scroll left")
    assert not controls(window, "Snow")


def test_areas_that_take_turns_are_reached_by_page_keys(open_app):
    window = open_app(project_of("one"))
    pick(window, "Format", "Areas", "Left and right")
    type_text(window, "two")
    project = window.workspace.project
    window.workspace.document.edit(project.but(signs=on("marquee").signs), "Another sign")
    two = shown_dots(window)
    press(window, "PgUp")
    assert marked(window) == "one|"
    assert shown_dots(window) != two
