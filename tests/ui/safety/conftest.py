import pytest

from signstudio.files.project_file import save_project
from signstudio.ui.safety import autosave
from tests.support.window import project_of


@pytest.fixture(autouse=True)
def prompt_autosave(monkeypatch):
    monkeypatch.setattr(autosave, "DELAY_MILLISECONDS", 30)


@pytest.fixture
def path(tmp_path):
    """A saved project that says A."""
    path = tmp_path / "Lobby.signproj"
    save_project(project_of("A"), path)
    return path
