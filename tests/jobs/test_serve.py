import asyncio
import os
import socket
import sys

import pytest
import serial

from signstudio.jobs.serve import ServeError, serve_pty
from tests.support.mcs_host import Host
from tests.support.served_sign import served_on_pty, served_on_tcp


def dial(port):
    host, number = port.removeprefix("socket://").split(":")
    return socket.create_connection((host, int(number)), timeout=10)


def exchange(client, packet):
    client.sendall(packet)
    with client.makefile("rb") as stream:
        return stream.readline()


def test_tcp_clients_at_once_and_one_after_another_each_have_their_own_framing():
    sign = Host().sign
    with served_on_tcp(sign) as port:
        assert port.startswith("socket://127.0.0.1:")
        with dial(port) as first, dial(port) as second:
            assert exchange(first, b"^B01^ACPO^C^B01^AAAHel") == b"ok\r\n"
            assert exchange(second, b"^B01^ACSB9^C^B01^AAAcut^") == b"unknown beep method\r\n"
            assert exchange(first, b"lo^C") == b"ok\r\n"
        with dial(port) as third:
            assert exchange(third, b"^B01^ACPO^C") == b"ok\r\n"
    assert sign.files == {"A.txt": b"Hello"}


def test_stopping_hangs_up_on_clients():
    with served_on_tcp(Host().sign) as port:
        client = dial(port)
        exchange(client, b"^B01^ACPO^C")
    with client:
        assert client.recv(1) == b""


def test_a_port_in_use_is_a_sentence():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        serving = served_on_tcp(Host().sign, taken.getsockname()[1])
        with pytest.raises(ServeError, match=r"is in use.*Choose another"), serving:
            pass


def test_the_pty_is_raw_and_outlives_its_clients():
    sign = Host().sign
    with served_on_pty(sign) as port:
        with os.fdopen(os.open(port, os.O_RDWR | os.O_NOCTTY), "r+b", buffering=0) as plain:
            plain.write(b"\x0201\x01AAa\r\n\x11\x13\x7f\xff\x03")
            assert plain.readline() == b"ok\r\n"
        for _ in range(3):
            with serial.Serial(port, timeout=10) as client:
                client.write(b"\x0201\x01CPO\x03\x0201\x01AAcut")
                assert client.readline() == b"ok\r\n"
    assert sign.files == {"A.txt": b"a\r\n\x11\x13\x7f\xff"}


def test_a_long_answer_crosses_the_pty_whole():
    sign = Host().sign
    sign.restore({"A.txt": bytes(60_000)})
    expected = b"^B01^ACFR" + b"A" * 80_000 + b"^D"
    with served_on_pty(sign) as port, serial.Serial(port, timeout=10) as client:
        client.write(b"^B01^ACFRA.txt^C")
        assert client.read(len(expected)) == expected


def test_a_pty_on_windows_is_a_sentence(monkeypatch):
    async def attempt():
        with monkeypatch.context() as patch:
            patch.setattr(sys, "platform", "win32")
            await serve_pty(Host().sign.connect).__aenter__()

    with pytest.raises(ServeError, match="Use --listen"):
        asyncio.run(attempt())
