import zipfile

import pytest

from signstudio.files.disk import FileError
from signstudio.files.sign_backup import save_backup
from signstudio.jobs import sign_controls, sign_files
from signstudio.jobs.abilities import abilities_of
from signstudio.jobs.send import send
from signstudio.jobs.send_status import State, status_of
from signstudio.signs import controls, reports
from signstudio.signs.sign_errors import SignError, UnsupportedError
from tests.support.sending import LOBBY, Site, project_of

OPEN = project_of("OPEN")
THEIRS = {
    "autorun.sh": b"top:\r\nwindow W {0,0,128,32} run {MENU.txt} once\r\nwait W\r\ngoto top\r\n",
    "MENU.txt": b"Soup",
    "logo.bmp": bytes(range(256)) * 5,
}


def at(site, job, *arguments, sign=LOBBY):
    return site.run(job(site.dispatcher, OPEN, sign, *arguments))


def test_a_backup_brings_a_cleared_sign_back(tmp_path):
    site, path = Site(), tmp_path / "lobby.zip"
    sign = site.signs["lobby"]
    sign.restore(THEIRS)
    assert at(site, sign_files.fetch_files) == THEIRS
    assert at(site, sign_files.back_up, path) == 3
    at(site, sign_controls.perform, controls.ClearMemory())
    assert sign.files == {}
    at(site, sign_files.restore, path)
    assert (sign.files, sign.text()) == (THEIRS, "Soup")


@pytest.mark.parametrize("backup", [THEIRS, {"A.txt": b"Soup"}])
def test_a_restore_replaces_our_show_and_the_status_says_so(tmp_path, backup):
    site, path = Site(), tmp_path / "lobby.zip"
    site.signs["lobby"].restore(backup)
    at(site, sign_files.back_up, path)
    site.run(send(OPEN, LOBBY, dispatcher=site.dispatcher))
    assert set(at(site, sign_files.restore, path).written) <= {"autorun.sh"}
    assert (site.signs["lobby"].files, site.signs["lobby"].text()) == (backup, "Soup")
    assert at(site, status_of).state is State.CHANGES_NOT_SENT


def test_the_file_list_says_which_files_are_ours():
    site = Site()
    site.signs["lobby"].restore({"MENU.txt": b"Soup"})
    site.run(send(OPEN, LOBBY, dispatcher=site.dispatcher))
    theirs, script, ours = at(site, sign_files.list_files)
    assert (theirs.name, theirs.size, theirs.ours, theirs.modified.year) == (
        "MENU.txt",
        4,
        False,
        2027,
    )
    assert (script.name, script.modified, ours.ours) == ("autorun.sh", None, True)


def test_what_is_not_a_backup_never_reaches_the_sign(tmp_path):
    site = Site()
    (tmp_path / "text.zip").write_text("Hello")
    with zipfile.ZipFile(tmp_path / "other.zip", "w") as archive:
        archive.writestr("report.doc", "")
    for name, words in (("text", "damaged"), ("other", "not a backup"), ("none", "does not exist")):
        with pytest.raises(FileError, match=words):
            at(site, sign_files.restore, tmp_path / f"{name}.zip")
    save_backup({"a long name.txt": b"x"}, tmp_path / "odd.zip", "")
    with pytest.raises(SignError, match="not a name that Lobby can store"):
        at(site, sign_files.restore, tmp_path / "odd.zip")
    assert not site.lines["COM3"].requests


def test_a_control_gives_back_the_sign_as_it_must_now_be_reached():
    site = Site()
    sign = at(site, sign_controls.perform, controls.SetAddress(9))
    sign = at(site, sign_controls.perform, controls.SetBaud(19200), sign=sign)
    assert sign == LOBBY.but(address=9, baud=19200)
    assert at(site, sign_controls.identify, sign=sign).address == 9
    assert at(site, sign_controls.read, reports.BoxTemperature, sign=sign).celsius == 31


def test_the_speed_behind_a_socket_is_not_ours_to_change():
    behind_socket = LOBBY.but(port="socket://127.0.0.1:4001")
    assert abilities_of(LOBBY).controls - abilities_of(behind_socket).controls == {controls.SetBaud}
    with pytest.raises(UnsupportedError):
        at(Site(), sign_controls.perform, controls.SetBaud(19200), sign=behind_socket)
