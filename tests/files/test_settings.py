import json
import logging
import shutil

import pytest

from signstudio.files import folders
from signstudio.files.logs import start_logging
from signstudio.files.settings import (
    Settings,
    load_settings,
    save_settings,
    settings_path,
    with_recent,
)
from tests.support.examples import SETTINGS_FILE, full_settings


@pytest.fixture
def stored():
    settings_path().parent.mkdir()
    return settings_path()


def test_the_saved_example_still_loads_the_same(stored):
    shutil.copy(SETTINGS_FILE, stored)
    assert load_settings() == full_settings()


def test_settings_survive_a_restart_and_can_go_back_to_their_defaults():
    for settings in (full_settings(), Settings()):
        save_settings(settings)
        assert load_settings() == settings


@pytest.mark.parametrize("content", [b"", b"{", b"[1]", b"\xff\xfe", b'{"a":' * 50_000], ids=len)
def test_damaged_settings_give_the_defaults(stored, content):
    stored.write_bytes(content)
    assert load_settings() == Settings()


def test_one_bad_setting_spares_the_others_and_a_newer_one_is_kept(stored):
    stored.write_text('{"theme": "sepia", "recent_files": ["a"], "from_next_year": 1}')
    assert load_settings() == Settings(recent_files=("a",))
    save_settings(Settings(theme="dark"))
    assert json.loads(stored.read_text()) == {"from_next_year": 1, "theme": "dark"}


def test_a_folder_that_cannot_be_written_stops_nothing():
    folders.settings_folder().write_text("in the way")
    save_settings(full_settings())
    assert load_settings() == Settings()


def test_recent_files_hold_the_last_ten_once_each(tmp_path):
    settings = Settings()
    for number in (*range(12), 5):
        settings = with_recent(settings, tmp_path / str(number))
    expected = [str(tmp_path / str(number)) for number in (5, 11, 10, 9, 8, 7, 6, 4, 3, 2)]
    assert list(settings.recent_files) == expected
    assert settings.last_project == expected[0]


def test_without_a_home_of_its_own_the_usual_folders_are_used(monkeypatch):
    monkeypatch.delenv("SIGNSTUDIO_HOME")
    for folder in (folders.settings_folder(), folders.log_folder(), folders.data_folder()):
        assert "SignStudio" in folder.parts


def test_a_line_is_logged_once_however_often_logging_starts():
    start_logging()
    log = start_logging()
    logging.getLogger("signstudio.test").info("Café")
    assert log.read_text(encoding="utf-8").count("INFO signstudio.test: Café") == 1


def test_a_log_that_cannot_be_written_stops_nothing():
    folders.log_folder().write_text("in the way")
    assert start_logging() is None
