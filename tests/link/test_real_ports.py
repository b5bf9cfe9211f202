"""Real bytes through ptys and loopback sockets, under both of the event loops that the app uses."""

import asyncio
import os
import socket
import sys
import threading
from contextlib import asynccontextmanager, suppress
from datetime import datetime
from types import SimpleNamespace

import pytest
import qasync
import serial
from serial import rfc2217

from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.find_signs import find_signs
from signstudio.jobs.send import send
from signstudio.jobs.serve import serve_pty, serve_tcp
from signstudio.link.address import Device, Host, parse_port
from signstudio.link.link import LinkError
from signstudio.link.opening import open_link
from signstudio.render.screen import screen_of
from signstudio.signs.mcs.virtual import VirtualMcsSign
from tests.support.sending import LOBBY, project_of

needs_pty = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no ptys")


@pytest.fixture(params=["asyncio", "qasync"])
def run(request):
    def under_qt(coroutine):
        with qasync.QEventLoop(request.getfixturevalue("qapp")) as loop:
            return loop.run_until_complete(coroutine)

    return asyncio.run if request.param == "asyncio" else under_qt


@pytest.fixture
def pty():
    import pty

    near, far = pty.openpty()
    with os.fdopen(near, "r+b", buffering=0) as master:
        yield master, Device(os.ttyname(far))
    os.close(far)


@asynccontextmanager
async def serve_rfc2217(connect, baud=9600):
    """pyserial's own server side, in front of a sign that hears only at this speed."""
    receive = connect()

    def serve(listener):
        with (
            listener.accept()[0] as client,
            serial.serial_for_url("loop://") as port,
            suppress(ConnectionError),
        ):
            telnet = rfc2217.PortManager(port, SimpleNamespace(write=client.sendall))
            while data := client.recv(4096):
                heard = b"".join(telnet.filter(data))
                if port.baudrate == baud:
                    client.sendall(b"".join(telnet.escape(receive(heard))))

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=serve, args=[listener], daemon=True).start()
        yield f"rfc2217://127.0.0.1:{listener.getsockname()[1]}"


@pytest.mark.filterwarnings("ignore:set(Daemon|Name):DeprecationWarning")
@pytest.mark.parametrize(
    "serve", [pytest.param(serve_pty, marks=needs_pty), serve_tcp, serve_rfc2217]
)
def test_a_send_arrives(run, serve):
    sign = VirtualMcsSign(LOBBY, screen_of(LOBBY), datetime.now)

    async def send_there():
        async with serve(sign.connect) as port:
            return await send(
                project_of("OPEN", "ÿ" * 3000), LOBBY.but(port=port, charset="latin-1")
            )

    assert run(send_there()).show.files == sign.files


@pytest.mark.filterwarnings("ignore:set(Daemon|Name):DeprecationWarning")
def test_a_sign_behind_an_rfc2217_server_is_found_at_its_own_speed():
    sign = VirtualMcsSign(LOBBY, screen_of(LOBBY), datetime.now)

    async def find():
        async with serve_rfc2217(sign.connect, 115200) as port:
            return await find_signs(Dispatcher(), project_of(), LOBBY.but(port=port))

    assert [(found.baud, found.width) for found in asyncio.run(find())] == [(115200, 128)]


@pytest.mark.filterwarnings("ignore:set(Daemon|Name):DeprecationWarning")
def test_an_rfc2217_server_that_hangs_up_midway_is_a_lost_connection():
    sign = VirtualMcsSign(LOBBY, screen_of(LOBBY), datetime.now)

    def until_the_text(data):
        if b"OPEN" in data:
            raise ConnectionAbortedError
        return sign.receive(data)

    async def send_there():
        async with serve_rfc2217(lambda: until_the_text) as port:
            await send(project_of("OPEN"), LOBBY.but(port=port))

    with pytest.raises(LinkError, match="was lost"):
        asyncio.run(send_there())


@needs_pty
def test_a_port_in_use_says_so_and_is_free_again_after_closing(run, pty):
    async def open_twice():
        first = await open_link(pty[1], 9600)
        with pytest.raises(LinkError, match="in use by another program"):
            await open_link(pty[1], 9600)
        assert await first.read(0.01) == b""
        await first.write(b"last words")
        await first.close()
        await (await open_link(pty[1], 9600)).close()

    run(open_twice())
    assert pty[0].read(100) == b"last words"


@needs_pty
def test_an_unplugged_port_is_lost_and_closes_quietly(run, pty):
    async def unplug():
        link = await open_link(pty[1], 9600)
        pty[0].close()
        with pytest.raises(LinkError, match="was lost"):
            await link.read(1)
        with pytest.raises(LinkError, match="was lost"):
            await link.write(b"x")
        await link.close()

    run(unplug())


@needs_pty
def test_cancelling_an_open_releases_the_port(pty):
    async def cancel_then_open():
        opening = asyncio.create_task(open_link(pty[1], 9600))
        await asyncio.sleep(0)
        opening.cancel()
        await asyncio.wait([opening])
        link = await open_link(pty[1], 9600)
        await link.close()
        return opening.cancelled()

    assert asyncio.run(cancel_then_open())


@needs_pty
def test_a_missing_port_or_a_plain_file_is_explained_and_left_alone(tmp_path):
    (tmp_path / "notes").write_text("mine")
    for name, words in (("none", "There is no port"), ("notes", "not be opened as a serial port")):
        with pytest.raises(LinkError, match=words):
            asyncio.run(open_link(Device(str(tmp_path / name)), 9600))
    assert (tmp_path / "notes").read_text() == "mine"


@pytest.mark.parametrize("scheme", ["socket", "rfc2217"])
def test_a_refused_connection_is_explained(scheme):
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        with pytest.raises(LinkError, match="refused the connection"):
            asyncio.run(open_link(Host(scheme, *not_listening.getsockname()), 9600))


def test_bytes_sent_just_before_a_hang_up_are_not_lost(run):
    async def listen():
        with socket.create_server(("127.0.0.1", 0)) as server:
            link = await open_link(
                parse_port(f"socket://127.0.0.1:{server.getsockname()[1]}"), 9600
            )
            assert await link.read(0.01) == b""
            with server.accept()[0] as far:
                far.sendall(b"ok")
            assert await link.read(5) == b"ok"
            with pytest.raises(LinkError, match="was lost"):
                await link.read(5)
            await link.close()

    run(listen())


@needs_pty
def test_a_one_way_send_keeps_pace_with_the_port_and_notices_that_it_has_stopped(pty, monkeypatch):
    marquee = LOBBY.but(family="marquee", width=120, height=8, port=pty[1].path)
    # A pty has no queue. This one empties for the first three packets only.
    queue, steps = iter([9, 0, 9, 4, 0, 0]), []
    monkeypatch.setattr(serial.Serial, "out_waiting", property(lambda port: next(queue, 9)))
    monkeypatch.setattr("signstudio.link.serial_link._STUCK_SECONDS", 0.05)
    with pytest.raises(LinkError, match=pty[1].path):
        asyncio.run(send(project_of("OPEN"), marquee, progress=steps.append))
    assert [step.text for step in steps].count("Sending") == 4
