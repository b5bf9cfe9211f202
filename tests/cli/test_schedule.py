import pytest
from click.testing import CliRunner

from signstudio.cli.group import cli
from signstudio.files.project_file import save_project
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.schedule import Rule
from tests.support.schedules import NOTICES_DUE, notices


@pytest.fixture
def schedule(tmp_path):
    def run(project, *options):
        save_project(project, tmp_path / "a.signproj")
        return CliRunner().invoke(cli, ["schedule", str(tmp_path / "a.signproj"), *options])

    return run


@pytest.mark.parametrize(("moment", "names"), NOTICES_DUE)
def test_the_names_that_are_due(schedule, moment, names):
    assert schedule(notices(), "--now", moment).output.splitlines() == names


def test_a_playlist_is_listed_as_its_messages(schedule):
    playlist = Playlist("p", "Both", (Track((Clip("late"), Clip("open"), Clip("late"))),))
    project = notices().but(playlists=(playlist,), rules=(Rule("r", "p"),))
    assert schedule(project).output == "Late opening tonight\nReception is open\n"


def test_an_agenda(schedule):
    project = notices().but(rules=notices().rules[1:])
    result = schedule(project, "--now", "2027-01-08T13:00", "--until", "2027-01-09T00:30")
    assert result.output.splitlines() == [
        "Fri 2027-01-08 13:00 to Fri 2027-01-08 13:30  Reception is open; Soup of the day: tomato",
        "Fri 2027-01-08 13:30 to Fri 2027-01-08 17:00  Reception is open",
        "Fri 2027-01-08 17:00 to Fri 2027-01-08 18:00  (blank)",
        "Fri 2027-01-08 18:00 to Sat 2027-01-09 00:30  Late opening tonight",
    ]


def test_an_agenda_cannot_end_before_it_starts(schedule):
    result = schedule(notices(), "--now", "2027-01-08T13:00", "--until", "2027-01-01T00:00")
    assert result.exit_code == 2
    assert "must be after Fri 2027-01-08 13:00" in result.stderr
