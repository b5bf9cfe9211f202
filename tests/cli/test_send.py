import asyncio
from datetime import datetime

import pytest
from click.testing import CliRunner

from signstudio.cli.group import cli
from signstudio.files.project_file import save_project
from signstudio.jobs.serve import serve_tcp
from signstudio.model.sign import Sign
from signstudio.render.screen import screen_of
from signstudio.signs.mcs.virtual import VirtualMcsSign
from tests.support.sending import LOBBY, message_of, project_of

VIRTUAL = Sign("v", "Hall")


@pytest.fixture
def send(tmp_path):
    def send(project, *arguments, **environment):
        save_project(project, tmp_path / "a.signproj")
        arguments = ["send", str(tmp_path / "a.signproj"), *arguments]
        return CliRunner().invoke(cli, arguments, env=environment)

    return send


def served(send, sign, project, *arguments):
    async def run():
        async with serve_tcp(sign.connect) as port:
            return await asyncio.to_thread(send, project, "--port", port, *arguments)

    return asyncio.run(run())


def test_it_sends_to_a_port_and_sets_the_clock_to_now(send):
    sign = VirtualMcsSign(LOBBY.but(address=7), screen_of(LOBBY), datetime.now)
    arguments = "--address", "7", "--now", "2027-01-08T16:00"
    first, second = (served(send, sign, project_of("OPEN"), *arguments) for _ in range(2))
    assert (first.exit_code, sign.text(), f"{sign.now:%F %R}") == (0, "OPEN", "2027-01-08 16:00")
    assert first.stdout.startswith("Lobby: up to date. Sent 2 files and set the clock in")
    assert second.stdout == "Lobby: up to date. Nothing had changed, so only the clock was set.\n"


def test_it_sends_to_every_sign_and_one_failure_stops_no_other(send):
    project = project_of("OPEN", signs=[LOBBY.but(port="loop://"), VIRTUAL])
    result = send(project)
    assert (result.exit_code, result.stdout[:17]) == (1, "Hall: up to date.")
    assert result.stderr.startswith('Lobby: "loop://" is not a port')
    assert send(project, "--sign", "hall").exit_code == 0


def test_replacing_in_place_needs_its_flag(send):
    sign = VirtualMcsSign(LOBBY.but(memory=5000), screen_of(LOBBY), datetime.now)
    old, new = (project_of(message_of(word * 750, "m")) for word in ("old ", "new "))
    served(send, sign, old)
    refused = served(send, sign, new)
    assert (refused.exit_code, sign.text()[:3]) == (1, "old")
    assert "add --replace-in-place" in refused.stderr
    assert served(send, sign, new, "--replace-in-place").exit_code == 0
    assert sign.text()[:3] == "new"


def test_a_terminal_gets_a_progress_bar(send):
    result = send(project_of("OPEN", signs=[VIRTUAL]), FORCE_COLOR="1", TERM="xterm")
    assert "100%" in result.stderr


@pytest.mark.parametrize("arguments", [["--sign", "Hall", "--port", "virtual"], ["--baud", "1200"]])
def test_wrong_usage(send, arguments):
    assert send(project_of("OPEN", signs=[VIRTUAL]), *arguments).exit_code == 2
