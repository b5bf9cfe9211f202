import signal
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest
from click.testing import CliRunner

from signstudio.cli.group import cli
from signstudio.files.project_file import load_project, save_project
from signstudio.model.sign import Sign
from signstudio.signs.families import FAMILIES
from tests.support import schedules
from tests.support.running import serving
from tests.support.served_sign import served_on_tcp
from tests.support.window_sending import virtual_of


@contextmanager
def started(*arguments):
    command = [sys.executable, "-m", "signstudio", *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, text=True, **pipes) as process:
        try:
            yield process
        finally:
            process.kill()


def invoke(*arguments):
    return CliRunner().invoke(cli, list(map(str, arguments)))


@pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX signals")
def test_run_and_set_drive_an_emulated_sign_and_sigterm_ends_it(tmp_path):
    path, stored = tmp_path / "a.signproj", tmp_path / "sign" / "files" / "Ticket.var"
    save_project(serving(Sign("lobby", "Lobby")), path)
    with started("emulate", "--listen", 0, "--state", tmp_path / "sign") as sign:
        port = sign.stdout.readline().strip()
        with started("run", path, "--port", port) as run:
            assert "Running a.signproj" in run.stdout.readline()
            assert 'Lobby: playing "No.' in run.stdout.readline()
            assert invoke("set", path, "ticket=42", "--port", port).exit_code == 0
            time.sleep(1.2)
            assert (stored.read_bytes(), load_project(path).values[0].text) == (b"42", "42")
            run.send_signal(signal.SIGTERM)
            assert (run.wait(20), run.stderr.read()) == (0, "")
            assert "Stopped" in run.stdout.read()


def test_set_reaches_a_sign_at_another_address(tmp_path):
    save_project(serving(lobby := Sign("lobby", "Lobby")), path := tmp_path / "a.signproj")
    with served_on_tcp(sign := virtual_of(lobby.but(address=7))) as port:
        assert invoke("send", path, "--port", port, "--address", 7).exit_code == 0
        assert invoke("set", path, "Ticket=42", "--port", port, "--address", 7).exit_code == 0
    assert sign.files["Ticket.var"] == b"42"


def test_run_keeps_to_the_named_sign_and_outlasts_its_renaming(tmp_path):
    lobby, hall, path = Sign("lobby", "Lobby"), Sign("hall", "Hall"), tmp_path / "a.signproj"
    save_project(serving(lobby).but(signs=(lobby, hall)), path)
    with started("run", path, "--sign", "hall") as run:
        assert "Running a.signproj" in run.stdout.readline()
        assert 'Hall: playing "No.' in run.stdout.readline()
        save_project(serving(lobby), path)
        assert run.stdout.readline().endswith(
            'no sign called "hall". It has "Lobby". The signs go on as they were.\n'
        )
        assert run.poll() is None


def test_set_refuses_what_it_cannot_do_and_changes_nothing(tmp_path):
    path = tmp_path / "a.signproj"
    save_project(serving(Sign("lobby", "Lobby")), path)
    unknown = invoke("set", path, "Ticket=1", "Tikcet=2")
    assert (unknown.exit_code, 'It has "Ticket"' in unknown.stderr) == (1, True)
    assert invoke("set", path, "Ticket").exit_code == 2
    assert invoke("set", path, "Ticket=1", "--baud", 1200).exit_code == 2
    for command in (["set", path, "Ticket=1"], ["run", path]):
        nowhere = invoke(*command, "--sign", "Hall")
        assert (nowhere.exit_code, nowhere.stdout) == (1, "")
        assert 'no sign called "Hall". It has "Lobby"' in nowhere.stderr
    assert load_project(path).values[0].text == "41"
    assert invoke("run", tmp_path / "gone.signproj").exit_code == 1


@pytest.mark.parametrize(
    ("key", "words"), [("pole", "needs this PC on"), ("marquee", "holds this schedule until")]
)
def test_send_says_what_a_sign_cannot_keep_up(tmp_path, key, words):
    path = tmp_path / "a.signproj"
    save_project(schedules.notices().but(signs=(FAMILIES[key].new_sign(schedules.SIGN),)), path)
    assert words in invoke("send", path, "--now", "2027-01-04T07:00").stdout
