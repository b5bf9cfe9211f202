import itertools
import os
import random
import sys

import pytest

from signstudio.files.project_file import load_project, save_project
from signstudio.files.safety.recovery import Work, claim_left_behind, recovery_folder
from signstudio.files.safety.saving import fingerprint_of, previous_version, save_safely
from signstudio.model.project import Attachment
from tests.support import processes
from tests.support.window import NOW, project_of


def version(text, size):
    picture = Attachment(f"{text}.png", random.Random(text).randbytes(size))
    return project_of(text).but(attachments=(picture,))


OLDER, OLD, NEW = version("older", 10), version("old", 20_000), version("new", 200_000)


def saved_twice(folder):
    folder.mkdir()
    path = folder / "a.signproj"
    save_project(OLDER, path)
    os.utime(path, (1e9, 1e9))
    save_safely(OLD, path, fingerprint_of(path))
    return path


def on_disk(path):
    return load_project(path), load_project(previous_version(path).file)


def test_killed_at_each_step_of_a_save_the_project_is_the_old_or_the_new(tmp_path):
    found = []
    for step in itertools.count():
        path = saved_twice(tmp_path / str(step))
        code = processes.run(processes.save_until, step, NEW, path)
        found.append([(OLD, OLDER), (NEW, OLD)].index(on_disk(path)))
        if code == processes.FINISHED:
            break
    assert found == sorted(found)
    assert found.count(0) > 10
    assert found.count(1) > 3


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no limit on a file's size")
def test_killed_in_the_middle_of_writing_the_project_is_the_old_and_is_tidied_later(tmp_path):
    path = saved_twice(tmp_path / "office")
    for size in (1, 10_000, 30_000, 100_000, 200_000):
        assert processes.run(processes.save_until_byte, size, NEW, path) < 0
        assert on_disk(path) == (OLD, OLDER)
    leftovers = list(path.parent.glob("*.tmp"))
    assert sorted(file.stat().st_size for file in leftovers) == [30_000, 100_000, 200_000]
    for file in leftovers[1:]:
        os.utime(file, (1e9, 1e9))
    save_safely(NEW, path, fingerprint_of(path))
    # A fresh one may be a colleague's save that is under way.
    assert set(path.parent.iterdir()) == {path, leftovers[0]}


def test_killed_at_each_step_of_an_autosave_the_copy_is_the_old_or_the_new():
    old, new = (Work(project, None, None, NOW) for project in (OLD, NEW))
    found = []
    for step in itertools.count():
        code = processes.run(processes.autosave_until, step, old, new)
        [copy] = claim_left_behind(recovery_folder())
        found.append([old, new].index(copy.read()))
        copy.discard()
        if code == processes.FINISHED:
            break
    assert found == sorted(found)
    assert found.count(0) > 10
    assert found.count(1) > 3
