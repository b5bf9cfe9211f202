import os
import platform
import time

import pytest

from signstudio.files.safety.locks import STALE_SECONDS, Holder, ProjectLock, holders_of
from tests.support import processes


@pytest.fixture
def path(tmp_path):
    return tmp_path / "Lobby [2].signproj"


def test_two_windows_see_each_other_and_leave_nothing_behind(path):
    first, second = ProjectLock(path), ProjectLock(path)
    assert first.renew() == []
    [seen] = second.renew()
    assert (seen.computer, seen.is_me) == (platform.node(), True)
    assert len(first.renew()) == 1
    assert holders_of(path.with_name("Lobby.signproj"), time.time()) == []
    first.release()
    assert second.renew() == []
    second.release()
    assert list(path.parent.iterdir()) == []


def test_a_crash_on_this_pc_frees_the_project_at_once(path):
    processes.run(processes.lock_and_die, path)
    assert len(list(path.parent.iterdir())) == 1
    assert holders_of(path, time.time()) == []
    assert list(path.parent.iterdir()) == []


@pytest.mark.parametrize(
    ("text", "names"),
    [
        (b'{"user": "reception", "computer": "DESK-2", "later": 1}', ("reception", "DESK-2")),
        (b"", ("", "")),
        (b'{"user": "\xff"}', ("", "")),
        (b"[" * 5000, ("", "")),
    ],
    ids=["whole", "empty", "not text", "nested"],
)
@pytest.mark.parametrize("direction", [1, -1])
def test_a_lock_from_another_pc_counts_until_it_is_no_longer_renewed(path, text, names, direction):
    lock = path.with_name(f".{path.name}.0123abcd.lock")
    lock.write_bytes(text)
    os.utime(lock, (1e9, 1e9))
    [holder] = holders_of(path, 1e9 + direction * (STALE_SECONDS - 1))
    assert (holder.user, holder.computer) == names
    assert holders_of(path, 1e9 + direction * STALE_SECONDS) == []
    assert not lock.exists()


def test_renewing_dates_the_lock_and_a_wrong_clock_does_not_hide_a_colleague(path, monkeypatch):
    lock = ProjectLock(path)
    lock.renew()
    [own] = path.parent.iterdir()
    os.utime(own, (1e9, 1e9))
    path.with_name(f".{path.name}.0123abcd.lock").write_text('{"user": "a", "computer": "b"}')
    monkeypatch.setattr(time, "time", lambda: 0)
    assert lock.renew() == [Holder("a", "b")]
    assert own.stat().st_mtime > 1e9
    lock.release()


def test_a_folder_that_takes_no_lock_is_no_obstacle_and_is_tried_again(tmp_path):
    path = tmp_path / "share" / "a.signproj"
    lock = ProjectLock(path)
    assert lock.renew() == []
    path.parent.mkdir()
    lock.renew()
    assert len(holders_of(path, time.time())) == 1
    lock.release()
