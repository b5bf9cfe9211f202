"""The main job: write, press Send, and see it on the sign."""

import asyncio
import subprocess
import sys
from datetime import timedelta

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from signstudio.link.direct_link import DirectLink
from signstudio.model.sign import Sign
from tests.support.canvas import canvas_of, marked
from tests.support.served_sign import served_on_pty, served_on_tcp
from tests.support.window import (
    LEFT,
    NOW,
    click,
    control,
    dialog,
    pick,
    press,
    project_of,
    type_text,
)
from tests.support.window_sending import Gate, built_in, idle, notices, status, virtual_of

LOBBY = Sign("lobby", "Lobby")


def previewed(window, seconds=0):
    playback = window.workspace.playback
    playback.set_playing(False)
    playback.seek(seconds)
    return playback.frame()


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
    assert (panel.view.frame == previewed(window)).all()
    assert canvas_of(window).hasFocus()
    type_text(window, "!")
    idle(qtbot, window)
    assert status(window) == "changes not sent"
    click(window, "Hide the virtual sign")
    assert not panel.isVisible()
    pick(window, "Sign", "Show virtual sign")
    assert panel.isVisible()


def test_typed_and_coloured_text_crosses_a_real_pty(open_app, qtbot):
    sign = virtual_of(LOBBY)
    with served_on_pty(sign) as port:
        window = open_app(project_of(port=port))
        type_text(window, "Welcome")
        click(window, "Text colour")
        click(window, "Green")
        idle(qtbot, window)
        assert window.sending.bar.note.text().startswith("takes up to")
        click(window, "Send")
        idle(qtbot, window)
        assert (notices(window), status(window)) == ("Sent to Lobby.", "up to date")
        click(window, "Send")
        idle(qtbot, window)
    assert notices(window).startswith("Lobby was already up to date")
    assert sign.text() == "Welcome"
    assert {int(dot) & 0xFFFFFF for dot in sign.frame().flat} == {0, 0x00FF00}
    assert (sign.frame() == previewed(window)).all()


def test_the_vendors_price_list_with_a_decimal_tab_made_on_the_ruler(open_app, qtbot):
    window = open_app()
    ruler = window.screens.messages.ruler
    for before, kind, position in (("Left", "Right", 64), ("Right", "Decimal", 96)):
        click(window, f"{before} tab")
        pick(window, f"{kind} tab")
        QTest.mouseClick(ruler, LEFT, pos=QPoint(round(ruler.x_of(position)), 12))
    type_text(window, "Apple\t100\t1.23\nMeat\t10\t12.345")
    click(window, "Send")
    idle(qtbot, window)
    frame = built_in(window).frame()
    assert (frame == previewed(window)).all()
    vendors = virtual_of(LOBBY)
    vendors.receive(b"^B01^AAA^U3Apple^T0^T1100^T31.23^MMeat^T0^T110^T312.345^M^C")
    assert built_in(window).text().split() == vendors.text().split()
    layout = canvas_of(window).scene.layout
    assert layout.caret(11).x == layout.caret(25).x
    assert abs(layout.caret(11).x - 96) <= 2


@pytest.mark.parametrize(("charset", "first"), [("latin-1", "Café open"), ("ascii", "Cafe open")])
def test_two_pages_with_an_accent_typed_by_dead_key(open_app, qtbot, charset, first):
    now = [NOW]
    window = open_app(project_of(charset=charset), clock=lambda: now[0])
    type_text(window, "Caf")
    for preedit, commit in (("'", ""), ("", "é")):
        event = QInputMethodEvent(preedit, [])
        event.setCommitString(commit)
        QApplication.sendEvent(canvas_of(window), event)
    type_text(window, " open")
    press(window, "Ctrl+Return")
    type_text(window, "until 5")
    click(window, "Send")
    idle(qtbot, window)
    assert built_in(window).text() == f"{first}\nuntil 5"
    frames = []
    for seconds in (1, 4):
        now[0] = NOW + timedelta(seconds=seconds)
        frames.append(built_in(window).frame())
        assert (frames[-1] == previewed(window, seconds)).all()
    assert (frames[0] != frames[1]).any()


def test_only_the_last_show_remains(open_app, qtbot):
    window = open_app(project_of("One", "Two", "Three"))
    click(window, "Send")
    idle(qtbot, window)
    window.workspace.document.edit(project_of("OPEN"), "Replace")
    click(window, "Send")
    idle(qtbot, window)
    assert built_in(window).text() == "OPEN"
    assert not any(b"Two" in data for data in built_in(window).files.values())


def test_the_window_is_live_during_a_send_and_cancel_keeps_the_old_show(open_app, qtbot):
    gate = Gate(virtual_of(LOBBY))
    with served_on_pty(gate) as port:
        window = open_app(project_of("Old", port=port))
        idle(qtbot, window)
        assert gate.heard == 0, "opening a project connects to nothing"
        click(window, "Send")
        idle(qtbot, window)
        type_text(window, " and new")
        gate.shut_at = gate.heard + 60
        press(window, "F5", "F5")
        qtbot.waitUntil(lambda: gate.shut and window.sending.bar.progress.isVisible())
        assert len(window.workspace.desk.activities) == 1
        type_text(window, "er")
        assert marked(window) == "Old and newer|"
        click(window, "Cancel")
        idle(qtbot, window)
        assert notices(window).startswith("The send was cancelled")
        assert (gate.sign.text(), status(window)) == ("Old", "changes not sent")
        gate.shut_at = None
        click(window, "Send")
        idle(qtbot, window)
    assert gate.sign.text() == "Old and newer"


@pytest.mark.parametrize(
    ("answer", "closes", "arrives"),
    [
        ("Cancel", False, True),
        ("Stop and close", True, False),
        ("Close when it has finished", True, True),
    ],
)
def test_closing_during_a_send_asks(open_app, qtbot, answer, closes, arrives):
    gate, closed = Gate(virtual_of(LOBBY), shut_at=0), []
    with served_on_tcp(gate) as port:
        window = open_app(project_of("Hello", port=port))
        window.closed.connect(lambda: closed.append(True))
        click(window, "Send")
        qtbot.waitUntil(lambda: gate.shut)
        window.close()
        assert "still sending" in dialog(qtbot).text()
        click(window, answer)
        if arrives:
            gate.shut_at = None
        idle(qtbot, window)
        qtbot.waitUntil(lambda: bool(closed) == closes)
    assert (gate.sign.text() == "Hello") == arrives


def test_an_empty_project_is_not_sent(open_app, qtbot):
    window = open_app()
    click(window, "Send")
    idle(qtbot, window)
    assert "would be left blank" in notices(window)


def test_the_window_loads_no_driver_until_it_is_needed():
    code = (
        "import sys, signstudio.ui.main_window;"
        "print([m for m in sys.modules if m.endswith(('mcs.driver', '.dispatcher', '.desk'))])"
    )
    result = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    )
    assert result.stdout.strip() == "[]"


def test_cancel_is_not_offered_once_a_sign_that_never_answers_has_begun_to_get_its_show(
    open_app, qtbot, monkeypatch
):
    may_go_on = asyncio.Event()
    monkeypatch.setattr(DirectLink, "drain", lambda link: may_go_on.wait())
    window = open_app(project_of("Open", family="marquee", width=120, height=8))
    idle(qtbot, window)
    click(window, "Send")
    qtbot.waitUntil(lambda: not control(window, "Cancel").isEnabled())
    assert "half a show" in control(window, "Cancel").toolTip()
    may_go_on.set()
    idle(qtbot, window)
    assert (built_in(window).text(), status(window)) == ("Open", "sent, not confirmed")
