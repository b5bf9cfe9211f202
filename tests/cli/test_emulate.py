import signal
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest
import serial
from click.testing import CliRunner
from PIL import Image

from signstudio.cli.group import cli

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="uses ptys and POSIX signals")


@contextmanager
def emulating(*arguments):
    command = [sys.executable, "-m", "signstudio", "emulate", *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, text=True, **pipes) as process:
        try:
            with serial.serial_for_url(process.stdout.readline().strip(), timeout=20) as client:
                yield process, client
        finally:
            process.kill()


def say(client, packet):
    client.write(packet)
    return client.readline()


def test_on_tcp_it_keeps_its_state_and_ends_cleanly(tmp_path):
    picture = tmp_path / "screen.png"
    with emulating("--listen", 0, "--size", "64x16", "--state", tmp_path) as (process, client):
        assert say(client, b"^B01^AAAHELLO^C") == b"ok\r\n"
        assert (tmp_path / "files" / "A.txt").read_bytes() == b"HELLO"
        with Image.open(picture) as image:
            assert image.size == (64, 16)
            assert image.convert("RGB").getbbox()

        say(client, b"^B01^AAA^GMSHELLO^C")
        first, deadline = picture.read_bytes(), time.monotonic() + 20
        while picture.read_bytes() == first:
            assert time.monotonic() < deadline, "the picture does not follow the scroll"
            time.sleep(0.02)

        process.send_signal(signal.SIGTERM)
        assert (process.wait(20), process.stderr.read()) == (0, "")
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["A.txt", "files", "screen.png"]


def test_on_a_pty_it_takes_its_options_and_ends_at_ctrl_c():
    with emulating("--pty", "--checksum", "crc16", "--now", "2031-03-02T10:00") as (
        process,
        client,
    ):
        assert say(client, b"^B01^ACRD^C").startswith(b"^B01^ACRD030220310^D")
        answer = say(client, b"^B01^AGid=2597E4CE handle=1945882B ^DDCC4^C")
        assert answer.startswith(b"^B01^AGid=2597e4ce error=")
        process.send_signal(signal.SIGINT)
        assert (process.wait(20), process.stderr.read()) == (0, "")


def test_a_file_that_cannot_be_kept_ends_it_with_a_sentence(tmp_path):
    with emulating("--listen", "127.0.0.1:0", "--state", tmp_path) as (process, client):
        (tmp_path / "files").rmdir()
        client.write(b"^B01^AAAHELLO^C")
        assert process.wait(20) == 1
        assert "A.txt could not be written" in process.stderr.read()


@pytest.mark.parametrize(
    "arguments",
    ["", "--pty --listen 0", "--listen 65536", "--listen x", "--pty --checksum none"],
)
def test_wrong_usage(arguments):
    assert CliRunner().invoke(cli, ["emulate", *arguments.split()]).exit_code == 2
