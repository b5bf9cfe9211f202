"""The real app in a process of its own, ended in each way that it can be."""

import sys

import pytest

from signstudio.files.folders import log_folder
from signstudio.files.project_file import load_project
from signstudio.files.settings import Settings, load_settings, save_settings
from signstudio.ui.app import open_window
from tests.support import app_scenes
from tests.support.canvas import marked
from tests.support.processes import FINISHED, run, run_app
from tests.support.safety import close, copies, notice
from tests.support.window import click, project_of

A, B = project_of("A"), project_of("B")


def test_after_a_crash_recovery_offers_b_and_declining_keeps_a(open_app, qtbot, path):
    assert run(run_app, path, app_scenes.crash) != FINISHED

    ignoring = open_app.adopt(open_window(None))
    assert "changes to “Lobby” were saved, " in notice(qtbot, ignoring, "SignStudio closed")
    assert len(ignoring.notices.texts) == 1
    close(qtbot, ignoring)
    assert copies() == [B]

    declining = open_app.adopt(open_window(None))
    notice(qtbot, declining, "SignStudio closed")
    click(declining, "Discard them")
    qtbot.waitUntil(lambda: copies() == [])
    assert (marked(declining), load_project(path)) == ("A|", A)

    click(declining, "Bring them back")
    click(declining, "Recover my changes")
    qtbot.waitUntil(lambda: marked(declining) == "B|" and copies() == [B])
    assert (declining.isWindowModified(), load_project(path)) == (True, A)
    click(declining, "Save now")
    qtbot.waitUntil(lambda: copies() == [])
    assert load_project(path) == B


@pytest.mark.parametrize("step", [5, 15, 22])
def test_killed_during_a_save_it_leaves_the_old_or_the_new_project(path, step):
    assert run(run_app, path, app_scenes.crash_while_saving, step) != FINISHED
    assert load_project(path) in (A, B)


@pytest.mark.skipif(sys.platform == "win32", reason="On Windows SIGTERM cannot be caught")
def test_sigterm_leaves_a_recovery_copy_and_cleans_up(path):
    witness = path.with_name("tidied")
    assert run(run_app, path, app_scenes.terminated, witness) == FINISHED
    assert (copies(), load_project(path)) == ([B], A)
    assert set(path.parent.iterdir()) == {path, witness}


def test_logging_off_leaves_a_recovery_copy(path):
    run(run_app, path, app_scenes.logged_off)
    assert copies() == [B]


def test_a_fault_leaves_a_recovery_copy_and_its_details(path):
    run(run_app, path, app_scenes.faulty)
    assert copies() == [B]
    assert "ZeroDivisionError: in a slot" in (log_folder() / "signstudio.log").read_text()


def test_a_project_that_breaks_the_start_is_not_reopened_next_time(path):
    save_settings(Settings(last_project=str(path)))
    assert run(app_scenes.false_start) == FINISHED
    assert load_settings().last_project is None
    assert "ZeroDivisionError" in (log_folder() / "signstudio.log").read_text()


def test_the_system_can_hand_over_a_file_and_ask_to_quit(path):
    assert run(run_app, None, app_scenes.given_a_file_then_told_to_quit, path) == FINISHED
    assert load_settings().last_project == str(path)
    assert (copies(), list(path.parent.iterdir())) == ([], [path])
