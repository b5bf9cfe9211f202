"""A key press repaints only part of the canvas, and that must be enough."""

import random

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QImage

from signstudio.model.effect import Effect
from signstudio.model.inline import Run
from signstudio.model.message import Area
from signstudio.model.style import Style
from tests.support.canvas import canvas_of
from tests.support.window import press, project_of

KEYS = ("W", "I", "Space", "Space", "Backspace", "Delete", "Return", "Left", "Up", "Ctrl+B", "End")


def on_screen_and_afresh(window):
    viewport = canvas_of(window).viewport()
    corner = viewport.mapTo(window, QPoint())
    on_screen = window.screen().grabWindow(window.winId()).copy(viewport.rect().translated(corner))
    images = (on_screen.toImage(), viewport.grab().toImage())
    return [image.convertToFormat(QImage.Format.Format_RGB32) for image in images]


@pytest.mark.parametrize("effect", [Effect.HOLD, Effect.SCROLL_LEFT, Effect.SCROLL_UP])
def test_the_screen_is_as_a_full_repaint_would_leave_it(open_app, effect):
    text = Run("Visitors are asked to sign in and to wear a badge", style=Style(color="mixture1"))
    window = open_app(project_of(Area((text,), effect=effect), height=16))
    chance = random.Random(1)
    for step in range(60):
        press(window, key := chance.choice(KEYS))
        on_screen, afresh = on_screen_and_afresh(window)
        assert on_screen == afresh, (step, key)
