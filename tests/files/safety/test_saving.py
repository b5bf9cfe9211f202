import errno
import os
from pathlib import Path

import pytest
from click.testing import CliRunner

from signstudio.cli.group import cli
from signstudio.files.disk import FileError
from signstudio.files.folders import data_folder
from signstudio.files.project_file import load_project, save_project
from signstudio.files.safety import previous
from signstudio.files.safety.saving import (
    ChangedOnDiskError,
    fingerprint_of,
    previous_version,
    save_safely,
)
from tests.support.window import project_of


@pytest.fixture
def path(tmp_path):
    return tmp_path / "a.signproj"


def save(path, *texts):
    for text in texts:
        save_safely(project_of(text), path, fingerprint_of(path))


def before(path):
    return load_project(previous_version(path).file)


def test_one_previous_version_is_kept_and_not_in_the_users_folder(path):
    save(path, "A")
    assert previous_version(path) is None
    save(path, "B", "C", "C")
    assert before(path) == project_of("B")
    assert list(path.parent.iterdir()) == [path]
    assert len(list(data_folder().rglob("*.signproj"))) == 1


def test_a_change_on_disk_is_noticed_by_content_not_by_date(path):
    mine = save_safely(project_of("A"), path, None)
    os.utime(path, (1e9, 1e9))
    mine = save_safely(project_of("B"), path, mine)
    status = path.stat()
    save_project(project_of("C"), path)
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))
    with pytest.raises(ChangedOnDiskError) as caught:
        save_safely(project_of("D"), path, mine)
    assert load_project(path) == project_of("C")
    save_safely(project_of("D"), path, caught.value.found)
    assert before(path) == project_of("C")


def test_a_damaged_file_does_not_push_out_the_good_previous_version(path):
    save(path, "A", "B")
    path.write_bytes(path.read_bytes()[:50])
    save(path, "C")
    assert before(path) == project_of("A")


@pytest.mark.parametrize(
    ("number", "cause"),
    [(errno.ENOSPC, "disk is full"), (errno.EROFS, "read-only"), (errno.EIO, "elsewhere")],
)
def test_a_failed_save_leaves_both_versions(path, monkeypatch, number, cause):
    save(path, "A", "B")
    replace = Path.replace

    def fail_in_the_users_folder(source, target):
        if target.name == path.name:
            raise OSError(number, os.strerror(number))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", fail_in_the_users_folder)
    with pytest.raises(FileError, match=cause):
        save(path, "C")
    assert (load_project(path), before(path)) == (project_of("B"), project_of("A"))
    assert list(path.parent.iterdir()) == [path]


def test_nowhere_to_keep_the_previous_version_does_not_stop_a_save(path):
    data_folder().write_text("in the way")
    save(path, "A", "B")
    assert (load_project(path), previous_version(path)) == (project_of("B"), None)


def test_only_so_many_projects_keep_a_previous_version(tmp_path, monkeypatch):
    monkeypatch.setattr(previous, "MOST_PROJECTS", 2)
    for name in "abcd":
        save(tmp_path / f"{name}.signproj", "A", "B")
    assert len(list(data_folder().rglob("*.signproj"))) == 2
    assert before(tmp_path / "d.signproj") == project_of("A")


def test_import_keeps_the_previous_version_and_names_who_has_the_project_open(path):
    save(path, "A")
    path.with_name(".a.signproj.0123abcd.lock").write_text('{"user": "desk", "computer": "PC-2"}')
    notice = path.with_name("notice.txt")
    notice.write_text("Hello")
    result = CliRunner().invoke(cli, ["import", str(notice), "-o", str(path)])
    assert "desk has a.signproj open on PC-2" in result.stderr
    assert (len(load_project(path).messages), before(path)) == (2, project_of("A"))
