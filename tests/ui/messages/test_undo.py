import random

import pytest

from tests.support.canvas import editor_of
from tests.support.window import click, controls, pick, press, project_of, type_text

KEYS = """Left Right Up Down Home End Shift+Left Ctrl+Shift+Left Shift+Up Ctrl+A Backspace Delete
    Ctrl+Backspace Return Tab Escape Ctrl+B Ctrl+L Ctrl+X Ctrl+C Ctrl+V Ctrl+M Ctrl+D Ctrl+Return
    PgUp PgDown Ctrl+Z Ctrl+Y""".split()  # noqa: SIM905
AREAS = ("Top and bottom", "Logo and text", "Whole sign", "Add an area")
PICKS = (("Text colour", "Green"), ("Font", "Large"), ("Align", "Top"), ("Background", "Red"))


def random_edit(window, chance):
    kind = chance.random()
    if not controls(window, "Message text"):
        press(window, "Ctrl+M")
    elif kind < 0.25:
        type_text(window, chance.choice(["word ", "é", "1.5", "^"]))
    elif kind < 0.85:
        press(window, chance.choice(KEYS))
    elif kind < 0.91:
        pick(window, "Format", "Areas", chance.choice(AREAS))
    elif kind < 0.98:
        for name in chance.choice(PICKS):
            click(window, name)
    else:
        click(window, "Delete message")
    window.screens.messages.canvas.setFocus()


@pytest.mark.parametrize("seed", range(4))
def test_undoing_all_restores_the_start_and_redoing_all_the_end(open_app, seed):
    start = project_of("Good morning", "Second\nmessage")
    window, chance = open_app(start), random.Random(seed)
    for _ in range(100):
        random_edit(window, chance)
    history = window.workspace.document.history
    end, steps = window.workspace.project, history.index()
    assert end != start
    press(window, *["Ctrl+Z"] * steps)
    assert window.workspace.project == start
    assert editor_of(window).message in start.messages
    press(window, *["Ctrl+Y"] * steps)
    assert window.workspace.project == end
