import pytest

from tests.support.canvas import canvas_of
from tests.support.window_sending import built_in, idle, status
from tests.support.window import click, press, type_text


@pytest.mark.parametrize("how", ["Send", "F5", "Ctrl+Shift+Return"])
def test_a_send_shows_the_virtual_sign_and_typing_goes_on(open_app, qtbot, how):
    window = open_app()
    type_text(window, "Hello")
    (click if how == "Send" else press)(window, how)
    idle(qtbot, window)
    assert built_in(window).text() == "Hello"
    assert window.sending.bar.chooser.text() == "Lobby 128×32 (virtual) – up to date"
    panel = window.sending.virtual
    assert panel.isVisible()
    assert (panel.view.frame == window.workspace.playback.frame()).all()
    assert canvas_of(window).hasFocus()
    type_text(window, "!")
    idle(qtbot, window)
    assert status(window) == "changes not sent"
