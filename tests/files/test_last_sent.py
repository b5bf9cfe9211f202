import shutil
from datetime import datetime
from pathlib import Path

import pytest

from signstudio.files.folders import data_folder
from signstudio.files.last_sent import LastSent, SentCopies, forget_sent, load_copy, still_standing
from signstudio.files.project_file import load_project
from signstudio.files.send_history import Kind, Outcome, SendHistory, SendRecord, place_of
from signstudio.model.sign import Sign
from tests.support.sending import project_of

EXAMPLES = Path(__file__).with_name("examples")
AT = datetime(2027, 1, 8, 16)
LOBBY, HALL = Sign("lobby", "Lobby", port="COM3"), Sign("hall", "Hall", port="COM4")
OLD, NEW = project_of("Old"), project_of("New")


def record(sign, at=AT):
    SendHistory().add(SendRecord(place_of(sign), sign.name, at, Kind.SHOW, Outcome.SENT))


def send(copies, sign, project, interrupted=None):
    record(sign)
    copies.remember(LastSent(sign, AT, False, only=interrupted and "urgent"), project, interrupted)


def schedules():
    return {sent.sign.name: load_copy(sent.schedule_copy) for sent in still_standing(SendHistory())}


def kept(pattern="*.signproj"):
    return list((data_folder() / "sent").glob(pattern))


def test_signs_share_a_copy_which_goes_with_its_last_note():
    copies = SentCopies()
    send(copies, LOBBY, OLD)
    send(copies, HALL, OLD)
    assert (schedules(), len(kept())) == ({"Lobby": OLD, "Hall": OLD}, 1)
    send(copies, LOBBY, NEW)
    assert (schedules(), len(kept())) == ({"Lobby": NEW, "Hall": OLD}, 2)
    send(copies, HALL, NEW)
    assert (schedules(), len(kept())) == ({"Lobby": NEW, "Hall": NEW}, 1)
    send(copies, HALL, OLD)
    forget_sent(LOBBY)
    assert (schedules(), len(kept())) == ({"Hall": OLD}, 1)
    forget_sent(HALL)
    assert kept("*") == []


def test_an_urgent_message_keeps_the_copy_that_it_interrupts():
    send(SentCopies(), LOBBY, OLD)
    send(SentCopies(), LOBBY, NEW, interrupted=OLD)
    assert (schedules(), len(kept())) == ({"Lobby": OLD}, 2)


def test_a_later_send_by_another_program_voids_the_note():
    send(SentCopies(), LOBBY, OLD)
    record(LOBBY, AT.replace(hour=17))
    assert schedules() == {}


def test_a_damaged_copy_is_unknown():
    send(SentCopies(), LOBBY, OLD)
    kept()[0].write_bytes(b"PK")
    assert schedules() == {"Lobby": None}


@pytest.mark.parametrize("name", ["../outside", "", "0" * 32 + "/../../outside"])
def test_a_note_cannot_name_a_file_outside_its_folder(name):
    send(SentCopies(), LOBBY, OLD)
    [note], [copy] = kept("*.json"), kept()
    outside = shutil.copy(copy, data_folder() / "outside.signproj")
    note.write_text(note.read_text().replace(copy.stem, name))
    assert schedules() == {}
    forget_sent(LOBBY)
    assert outside.exists()


def test_the_saved_example_is_read():
    record(LOBBY)
    (folder := data_folder() / "sent").mkdir()
    shutil.copy(EXAMPLES / "sent-note.json", folder)
    shutil.copy(EXAMPLES / "format-1.signproj", folder / f"{'fedcba9876543210' * 2}.signproj")
    assert still_standing(SendHistory()) == [
        LastSent(LOBBY, AT, True, True, "urgent", "0123456789abcdef" * 2, "fedcba9876543210" * 2)
    ]
    assert schedules() == {"Lobby": load_project(EXAMPLES / "format-1.signproj")}
