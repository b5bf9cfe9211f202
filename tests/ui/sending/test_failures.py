"""What goes wrong with ports and signs ends in a sentence, and a way on."""

import time
from contextlib import ExitStack

import serial

from signstudio.link.ports import Port
from signstudio.model.sign import Sign
from signstudio.signs.mcs.driver import exchange
from tests.support.served_sign import served_on_pty, served_on_tcp
from tests.support.window import click, controls, pick, press, project_of, type_text
from tests.support.window_sending import (
    Gate,
    idle,
    notices,
    open_tab,
    plug_in,
    status,
    virtual_of,
)

LOBBY = Sign("lobby", "Lobby")


def test_silent_and_missing_ports_hold_up_no_other_sign(
    open_app, qtbot, qt_loop, tmp_path, monkeypatch
):
    monkeypatch.setattr(exchange, "_GREETING_SECONDS", 1000)
    skipped = []
    monkeypatch.setattr(qt_loop, "time", lambda: time.monotonic() + sum(skipped))
    good = virtual_of(LOBBY)
    with served_on_pty(Gate(good, shut_at=0)) as silent, served_on_pty(good) as port:
        ports = {"Silent": silent, "Missing": str(tmp_path / "ttyUSB9"), "Good": port}
        signs = tuple(Sign(name, name, port=where) for name, where in ports.items())
        window = open_app(project_of("Hello").but(signs=signs))
        statuses = window.workspace.desk.statuses
        click(window, "Send to")
        pick(window, "All signs")
        qtbot.waitUntil(lambda: statuses.text(signs[2]) == "up to date")
        assert good.text() == "Hello"
        qtbot.waitUntil(lambda: notices(window).startswith("Missing: There is no port"))
        assert statuses.text(signs[0]).startswith("sending")
        # The wait for an answer runs out.
        monkeypatch.setattr(exchange, "_FEWEST_TRIES", 1)
        skipped.append(1000)
        idle(qtbot, window)
    assert f"Silent did not answer on {silent}. Check that it is switched on" in notices(window)
    assert "1 of 3 signs were reached; 2 failed." in notices(window)
    assert status(window) == "failed"
    assert controls(window, "Find my sign")
    click(window, "See why")
    assert "There is no port" in window.screens.current.standing.text()
    assert controls(window.screens.current, "Retry")


def test_a_busy_port_is_named_and_retry_works_once_it_is_free(open_app, qtbot):
    sign = virtual_of(LOBBY)
    with served_on_pty(sign) as port:
        window = open_app(project_of("Hello", port=port))
        with serial.Serial(port, exclusive=True):
            click(window, "Send")
            idle(qtbot, window)
        assert "is in use by another program. Close that program" in notices(window)
        click(window, "Retry")
        idle(qtbot, window)
    assert (sign.text(), notices(window)) == ("Hello", "Sent to Lobby.")
    open_tab(window, "History")
    [table] = controls(window, "Send history")
    assert [table.item(row, 2).text()[:6] for row in range(table.rowCount())] == [
        "Sent i",
        "Failed",
    ]


def test_a_port_that_vanishes_halfway_is_released_and_retry_works(open_app, qtbot, tmp_path):
    gate, name = Gate(virtual_of(LOBBY), shut_at=150), tmp_path / "ttyUSB0"
    window = open_app(project_of("Hello", port=str(name)))
    with ExitStack() as cable:
        name.symlink_to(cable.enter_context(served_on_pty(gate)))
        click(window, "Send")
        qtbot.waitUntil(lambda: gate.shut)
    idle(qtbot, window)
    assert "was lost. Check the cable" in notices(window)
    gate.shut_at = None
    name.unlink()
    with served_on_pty(gate) as port:
        name.symlink_to(port)
        click(window, "Retry")
        idle(qtbot, window)
    assert (gate.sign.text(), status(window)) == ("Hello", "up to date")


def test_an_adapter_is_followed_when_another_takes_its_port(open_app, qtbot):
    sign, other = virtual_of(LOBBY), Gate(virtual_of(LOBBY))
    with served_on_pty(other) as old, served_on_pty(sign) as new:
        window = open_app(project_of("Hello", port=old, adapter="A1"))
        ports = plug_in(window, Port(old, "Scales", "B2"))
        click(window, "Send")
        idle(qtbot, window)
        assert "is not plugged in" in notices(window)
        ports.append(Port(new, "USB adapter", "A1"))
        click(window, "Retry")
        idle(qtbot, window)
    assert (sign.text(), other.heard) == ("Hello", 0)


def test_a_sign_of_another_size_is_put_right_in_a_click(open_app, qtbot):
    sign = virtual_of(LOBBY.but(width=96, height=16))
    with served_on_tcp(sign) as port:
        window = open_app(project_of("Hello", port=port))
        click(window, "Send")
        idle(qtbot, window)
        click(window, "Use the sign's true size")
        assert (window.workspace.screen.width, window.workspace.screen.height) == (96, 16)
        click(window, "Send now")
        idle(qtbot, window)
    assert sign.text() == "Hello"


def test_replacing_in_place_is_asked_for(open_app, qtbot):
    sign = virtual_of(LOBBY.but(memory=1200))
    with served_on_tcp(sign) as port:
        window = open_app(project_of("old " * 150, port=port))
        click(window, "Send")
        idle(qtbot, window)
        press(window, "Ctrl+Home")
        type_text(window, "new ")
        click(window, "Send")
        idle(qtbot, window)
        assert "no room for the new show" in notices(window)
        assert sign.text().startswith("old")
        click(window, "Replace in place")
        idle(qtbot, window)
    assert sign.text().startswith("new")


def test_a_late_failure_offers_nothing_in_the_next_project(open_app, qtbot):
    gate = Gate(virtual_of(LOBBY), shut_at=0)
    with served_on_pty(gate) as port:
        window = open_app(project_of("Hello", port=port))
        click(window, "Send")
        qtbot.waitUntil(lambda: gate.shut)
        window.files.show(project_of("Other"), None)
    idle(qtbot, window)
    assert "was lost" in notices(window)
    assert not controls(window, "Retry")
