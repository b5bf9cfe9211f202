"""Adding a sign, and making the virtual one real."""

import asyncio

import pytest
from shiboken6 import isValid

from signstudio.link.ports import Port
from signstudio.link.serial_link import SerialLink
from signstudio.model.sign import Checksum, ColorDepth, Sign
from signstudio.signs.families import FAMILIES
from tests.support.inserting import choose
from tests.support.served_sign import served_on_pty, served_on_tcp
from tests.support.window import (
    click,
    control,
    controls,
    dialog,
    pick,
    press,
    project_of,
    reactivate,
)
from tests.support.window_sending import Gate, fill, idle, notices, plug_in, status, virtual_of

REAL = Sign("", "", width=96, height=16, colors=ColorDepth.TRICOLOR, address=7)


def start_adding(qtbot, window):
    plug_in(window)
    click(window, "Chosen sign")
    pick(window, "Add a sign…")
    return dialog(qtbot)


def finish(qtbot, window, name):
    click(window, name)
    reactivate(qtbot, window)
    idle(qtbot, window)


def test_the_virtual_lobby_becomes_the_sign_that_is_plugged_in(open_app, qtbot):
    window, sign = open_app(project_of("Hello")), virtual_of(REAL.but(checksum=Checksum.CRC16))
    ports = plug_in(window)
    click(window, "Send")
    idle(qtbot, window)
    click(window, "Connect my real sign…")
    box = dialog(qtbot)
    qtbot.waitUntil(
        lambda: any("Plug the sign" in w.text() for w in box.findChildren(type(box.verdict)))
    )
    with served_on_pty(sign) as port:
        ports.append(Port(port, "USB adapter", "A1"))
        qtbot.waitUntil(lambda: control(window, "Cable").currentText() == f"USB adapter ({port})")
        before = dict(sign.files)
        press(window, "Return")
        qtbot.waitUntil(lambda: box.verdict.text().startswith("Found it: 96 × 16 dots, red, green"))
        assert sign.files == before
        finish(qtbot, window, "Done")
        [made] = window.workspace.project.signs
        assert (made.name, made.port, made.adapter) == ("Lobby", port, "A1")
        assert (made.width, made.address, made.checksum) == (96, 7, Checksum.CRC16)
        click(window, "Send now")
        idle(qtbot, window)
    assert sign.text() == "Hello"
    assert not window.sending.virtual.isVisible()
    press(window, "Ctrl+Z")
    assert window.workspace.project == project_of("Hello")


def test_a_sign_is_added_by_host_and_port_but_not_twice(open_app, qtbot):
    window = open_app(project_of("Hello"))
    with served_on_tcp(virtual_of(REAL)) as port:
        for name in ("Yard", "Again"):
            box = start_adding(qtbot, window)
            fill(window, "Name", name)
            click(window, "Over the network")
            fill(window, "Network address", "127.0.0.1")
            fill(window, "Port number", port.rpartition(":")[2])
            click(window, "Find my sign")
            qtbot.waitUntil(lambda box=box: box.verdict.text().startswith("Found"))
            if name == "Yard":
                finish(qtbot, window, "Add")
    click(window, "Add")
    assert box.verdict.text().startswith("Yard already has this connection")
    finish(qtbot, window, "Cancel")
    assert [(s.name, s.port) for s in window.workspace.project.signs[1:]] == [("Yard", port)]
    assert window.workspace.sign.name == "Yard"


def test_a_sign_that_never_answers_gets_a_size_and_a_test(open_app, qtbot):
    window = open_app(project_of("Hello"))
    sign = virtual_of(FAMILIES["marquee"].new_sign(Sign("", "")).but(width=96))
    with served_on_pty(sign) as port:
        box = start_adding(qtbot, window)
        choose(window, "Kind of sign", FAMILIES["marquee"].title)
        fill(window, "Cable", port)
        choose(window, "Size", "16 characters wide")
        choose(window, "Speed", "9600 baud")
        click(window, "Send a test")
        qtbot.waitUntil(lambda: "The test has gone out" in box.verdict.text())
        qtbot.waitUntil(lambda: sign.text().startswith("8" * 16))
        finish(qtbot, window, "Add")
        click(window, "Send")
        idle(qtbot, window)
        qtbot.waitUntil(lambda: sign.text().strip() == "Hello")
    assert status(window) == "sent, not confirmed"
    assert "never answers, so look at it" in notices(window)


@pytest.mark.parametrize(
    ("way", "field", "text", "complaint"),
    [
        ("By cable", "Cable", " ", "Plug in the sign's cable"),
        ("By cable", "Cable", "loop://", "is not a port that SignStudio can use"),
        ("Over the network", "Network address", "two words", "is not a network address"),
    ],
)
def test_a_bad_connection_is_explained_and_not_kept(open_app, qtbot, way, field, text, complaint):
    window = open_app()
    box = start_adding(qtbot, window)
    click(window, way)
    fill(window, field, text)
    click(window, "Add")
    assert complaint in box.verdict.text()
    click(window, "Virtual")
    choose(window, "Size", "80 × 8 dots")
    finish(qtbot, window, "Add")
    assert [(s.port, s.width) for s in window.workspace.project.signs[1:]] == [("virtual", 80)]


def test_a_search_can_be_stopped_and_frees_the_port(open_app, qtbot):
    gate = Gate(virtual_of(REAL), shut_at=0)
    with served_on_pty(gate) as port:
        window = open_app(project_of("Hello", port=port))
        plug_in(window)
        press(window, "Ctrl+4")
        click(window, "Find my sign")
        box = dialog(qtbot)
        qtbot.waitUntil(lambda: gate.shut)
        click(window, "Stop")
        idle(qtbot, window)
        gate.shut_at = None
        click(window, "Find my sign")
        qtbot.waitUntil(lambda: box.verdict.text().startswith("Found"))
        finish(qtbot, window, "Cancel")
    assert window.workspace.sign.width == 128


@pytest.mark.parametrize("known", [False, True])
def test_a_test_is_ended_in_the_dialog_or_after_cancelling_it(open_app, qtbot, known):
    sign = virtual_of(pole := FAMILIES["pole"].new_sign(Sign("till", "Till")))
    with served_on_pty(sign) as port:
        project = project_of("Hello")
        window = open_app(project.but(signs=(pole.but(port=port),)) if known else project)
        if known:
            plug_in(window)
            pick(window, "Sign", "Change connection…")
            box = dialog(qtbot)
        else:
            box = start_adding(qtbot, window)
            choose(window, "Kind of sign", FAMILIES["pole"].title)
            fill(window, "Cable", port)
        for cancel in (False, True):
            click(window, "Send a test")
            qtbot.waitUntil(lambda: "gone out" in box.verdict.text() and "8888" in sign.text())
            if cancel:
                finish(qtbot, window, "Cancel")
            click(window, "End the test")
            idle(qtbot, window)
            qtbot.waitUntil(lambda: sign.text().strip() == ("Hello" if known else ""))
        assert len(window.running.keeping.runner.duties) == known


def test_each_of_several_signs_on_one_cable_is_added_in_turn(open_app, qtbot):
    class Bus:
        def connect(self):
            ends = [sign.connect() for sign in signs]
            return lambda data: b"".join(receive(data) for receive in ends)

    signs = [virtual_of(REAL.but(address=2)), virtual_of(REAL.but(address=3, width=64))]
    window = open_app(project_of("Hello"))
    with served_on_pty(Bus()) as port:
        for _ in signs:
            box = start_adding(qtbot, window)
            fill(window, "Cable", port)
            click(window, "Find my sign")
            qtbot.waitUntil(lambda box=box: box.verdict.text().startswith("Found"), timeout=30_000)
            assert control(window, "Which sign").count() == 2
            finish(qtbot, window, "Add")
        added = window.workspace.project.signs[1:]
        assert [(sign.address, sign.width) for sign in added] == [(2, 96), (3, 64)]
        click(window, "Send")
        idle(qtbot, window)
    assert [sign.text() == "Hello" for sign in signs] == [False, True]


def test_only_a_sign_that_has_a_number_is_asked_for_it(open_app, qtbot):
    window = open_app(project_of("Hello"))
    start_adding(qtbot, window)
    for kind, is_asked in (("pole", False), ("marquee", True)):
        choose(window, "Kind of sign", FAMILIES[kind].title)
        assert controls(window, "Speed")
        assert bool(controls(window, "Sign number")) == is_asked


def test_a_test_that_has_begun_arrives_whole_though_the_dialog_is_closed(
    open_app, qtbot, monkeypatch
):
    sign, may_go_on = virtual_of(FAMILIES["marquee"].new_sign(Sign("", ""))), asyncio.Event()
    monkeypatch.setattr(SerialLink, "drain", lambda link: may_go_on.wait())
    with served_on_pty(sign) as port:
        window = open_app(project_of("Hello"))
        box = start_adding(qtbot, window)
        choose(window, "Kind of sign", FAMILIES["marquee"].title)
        fill(window, "Cable", port)
        click(window, "Send a test")
        qtbot.waitUntil(lambda: not control(window, "Stop").isEnabled())
        click(window, "Cancel")
        qtbot.waitUntil(lambda: not isValid(box))
        may_go_on.set()
        idle(qtbot, window)
        qtbot.waitUntil(lambda: "8888" in sign.text())
    assert controls(window, "End the test")
