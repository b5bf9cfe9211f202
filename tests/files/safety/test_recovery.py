import json
import shutil
from datetime import datetime
from pathlib import Path

import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st

from signstudio.files.safety.recovery import (
    RecoveryCopy,
    RecoveryError,
    Work,
    claim_left_behind,
    recovery_folder,
)
from signstudio.model.project import Attachment
from tests.support.window import NOW, project_of

EXAMPLE = Path(__file__).parents[1] / "examples" / "recovery-1"
LOGO = Attachment("logo.png", b"a big picture")


def work(text, *attachments):
    return Work(project_of(text).but(attachments=attachments), None, None, NOW)


@pytest.fixture
def copy():
    copy = RecoveryCopy()
    copy.write(work("A", LOGO))
    yield copy
    copy.release()


def picture_in(copy):
    [file] = [file for file in copy.folder.iterdir() if not file.suffix]
    return file


def includes(read, stored):
    """Later releases may add fields, but lose none."""
    if isinstance(stored, dict):
        return all(key in read and includes(read[key], stored[key]) for key in stored)
    if isinstance(stored, list):
        return len(read) == len(stored) and all(map(includes, read, stored))
    return read == stored


def test_a_copy_of_format_1_still_opens():
    """The example stands for copies that users already have, so it is never written again."""
    project, *rest = RecoveryCopy(EXAMPLE).read()
    assert rest == [Path("/office/Lobby.signproj"), "5e" * 32, datetime(2027, 1, 4, 9, 15)]
    stored = json.loads((EXAMPLE / "recovery.json").read_bytes())["project"]
    assert includes(json.loads(msgspec.json.encode(project.but(attachments=()))), stored)
    assert sorted(len(file.data) for file in project.attachments) == [35, 35, 159]


def test_a_copy_is_nobody_elses_until_its_owner_lets_go(copy):
    assert claim_left_behind(recovery_folder()) == []
    RecoveryCopy(copy.folder).discard()
    copy.release()
    [claimed] = claim_left_behind(recovery_folder())
    assert claim_left_behind(recovery_folder()) == []
    assert claimed.read() == work("A", LOGO)
    claimed.discard()
    assert list(recovery_folder().iterdir()) == []


def test_a_picture_is_written_once_and_goes_when_it_is_no_longer_used(copy):
    picture = picture_in(copy)
    first = picture.stat()
    copy.write(work("B", LOGO))
    assert (picture.stat().st_ino, picture.stat().st_mtime_ns) == (first.st_ino, first.st_mtime_ns)
    assert copy.read() == work("B", LOGO)
    copy.write(work("C"))
    assert not picture.exists()


def test_work_too_long_to_save_still_comes_back(copy):
    copy.write(work("long " * 20_000))
    assert copy.read() == work("long " * 20_000)


def test_a_copy_that_a_disk_cleaner_removed_is_written_again(copy):
    shutil.rmtree(recovery_folder(), ignore_errors=True)
    copy.write(work("B", LOGO))
    assert copy.read() == work("B", LOGO)
    assert claim_left_behind(recovery_folder()) == []


def test_each_kind_of_damage_is_named(copy):
    def cause():
        with pytest.raises(RecoveryError) as caught:
            copy.read()
        return str(caught.value)

    index, picture = copy.folder / "recovery.json", picture_in(copy)
    text = index.read_text()
    picture.write_bytes(b"a big pictur\0")
    assert cause() == "a picture or font in it is damaged"
    picture.unlink()
    assert cause() == "a part of it is missing or cannot be read"
    index.write_text(text.replace(picture.name, "../recovery.json"))
    assert cause() == "it is damaged"
    index.write_text('{"format": 2}')
    assert "a newer SignStudio" in cause()


@given(st.data())
def test_a_garbled_copy_opens_or_gives_a_typed_error(copy, data):
    copy.write(work("A", LOGO))
    index = copy.folder / "recovery.json"
    text = index.read_bytes()
    start = data.draw(st.integers(0, len(text)))
    index.write_bytes(text[:start] + data.draw(st.binary(max_size=4)) + text[start + 2 :])
    try:
        project = copy.read().project
    except RecoveryError:
        return
    assert project.signs
