import numpy as np
import pytest
from PIL import Image

from signstudio.files.disk import FileError
from signstudio.jobs.state_folder import StateFolder, disk_name
from tests.support.mcs_host import Host


def contents(folder):
    return {path.name: path.read_bytes() for path in (folder / "files").iterdir()}


def test_files_follow_the_sign_and_come_back_at_the_next_start(tmp_path):
    host = Host()
    state = StateFolder(tmp_path, host.sign)
    host.say("AAHello", "CSMXV9", "BX1", "CSMaN9", "Dalower", "CSM$NUL$V1", "B$NUL$2")
    state.save_files()
    host.say("CSMXV0")
    state.save_files()
    assert sorted(contents(tmp_path).values()) == [b"2", b"Hello", b"lower"]
    again = Host().sign
    StateFolder(tmp_path, again)
    assert again.files == {"A.txt": b"Hello", "a.txt": b"lower", "NUL.var": b"2"}
    assert again.text() == "Hello"


def test_what_the_sign_does_not_take_is_left_alone(tmp_path):
    (tmp_path / "files").mkdir()
    (tmp_path / "files" / "my notes.docx").write_bytes(b"mine")
    (tmp_path / "files" / "B.txt").write_bytes(b"old")
    host = Host()
    state = StateFolder(tmp_path, host.sign)
    host.say("CCM")
    state.save_files()
    assert contents(tmp_path) == {"my notes.docx": b"mine"}


@pytest.mark.parametrize(
    ("name", "on_disk"),
    [
        ("zq01ab#%.txt", "zq01ab#%.txt"),
        ("../x", "+2E.+2Fx"),
        ("..", "+2E+2E"),
        ("C:\\x", "C+3A+5Cx"),
        ("con.txt", "+63on.txt"),
        ("a+b", "a+2Bb"),
    ],
)
def test_a_name_cannot_leave_the_folder(name, on_disk):
    assert disk_name(name) == on_disk


def test_the_screen_is_saved_a_pixel_an_led_and_only_when_it_changes(tmp_path):
    host, picture = Host(), tmp_path / "screen.png"
    state = StateFolder(tmp_path, host.sign)
    host.say("AA^O1Hi")
    state.save_screen()
    with Image.open(picture) as image:
        assert np.array_equal(np.asarray(image.convert("RGB")) @ [65536, 256, 1], host.sign.frame())
    picture.unlink()
    state.save_screen()
    assert not picture.exists()


def test_a_file_in_the_way_is_a_sentence(tmp_path):
    (tmp_path / "files").touch()
    with pytest.raises(FileError, match="a file is in the way"):
        StateFolder(tmp_path, Host().sign)
