"""What Windows does differently, as far as any system can show it."""

import logging
import os
from datetime import date, datetime
from zoneinfo import ZoneInfo

import pytest

from signstudio.files import show_export
from signstudio.files.disk import FileError, write_file
from signstudio.files.importing.calendar_file import read_calendar
from signstudio.files.logs import start_logging
from signstudio.files.show_export import export_files
from signstudio.files.sign_backup import keep_replaced_file

NOW = datetime(2027, 1, 4, 9, 0)


@pytest.fixture
def disk_ignores_case(monkeypatch):
    """Writing to another spelling of a file writes to that file."""

    def write(path, data):
        twins = [p for p in path.parent.iterdir() if p.name.lower() == path.name.lower()]
        write_file(twins[0] if twins else path, data)

    monkeypatch.setattr(show_export, "write_file", write)
    monkeypatch.setattr("pathlib.Path.samefile", lambda a, b: a.name.lower() == b.name.lower())


def held(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_an_export_spares_a_users_file_whose_name_differs_only_by_case(tmp_path, disk_ignores_case):
    (tmp_path / "AUTORUN.SH").write_bytes(b"mine")
    with pytest.raises(FileError, match=r"AUTORUN\.SH was not written by an export"):
        export_files({"autorun.sh": b"new"}, tmp_path)
    assert held(tmp_path) == {"AUTORUN.SH": b"mine"}


def test_a_value_renamed_by_case_is_still_exported(tmp_path, disk_ignores_case):
    export_files({"temp.var": b"1"}, tmp_path)
    assert export_files({"Temp.var": b"2"}, tmp_path) == ["temp.var"]
    assert held(tmp_path) == {"Temp.var": b"2"}


def test_an_export_says_when_the_disk_makes_one_file_of_two(tmp_path, disk_ignores_case):
    with pytest.raises(FileError, match=r"temp\.var and Temp\.var are two files to the sign"):
        export_files({"temp.var": b"1", "Temp.var": b"2"}, tmp_path)


@pytest.mark.parametrize(
    ("name", "kept_as"),
    [("aux.var", "_aux.var"), ("COM1", "_COM1"), ("Contact.txt", "Contact.txt")],
)
def test_a_replaced_file_is_not_kept_under_a_devices_name(name, kept_as):
    path = keep_replaced_file("Lobby", name, b"old", NOW)
    assert (path.name, path.read_bytes()) == (kept_as, b"old")


def test_a_full_log_that_another_window_holds_open_still_takes_lines(monkeypatch):
    def refuse(*names):
        raise PermissionError

    log = start_logging()
    log.write_bytes(b"-" * 1_000_000)
    monkeypatch.setattr(os, "rename", refuse)
    for line in ("one", "two"):
        logging.getLogger("signstudio").error(line)
    assert [line.split()[-1] for line in log.read_text("utf-8").splitlines()] == ["one", "two"]


def test_an_event_that_lasts_for_ever_needs_no_time_zone_conversion():
    event = "UID:a\nSUMMARY:Welcome\nDTSTART:19600101T000000Z\nDTEND:31000101T000000Z"
    text = f"BEGIN:VCALENDAR\nBEGIN:VEVENT\n{event}\nEND:VEVENT\nEND:VCALENDAR\n"
    draft = read_calendar(text, "a.ics", NOW, ZoneInfo("Asia/Tokyo"))
    assert not draft.blocked, draft.remarks
    [rule] = draft.notices[0].rules
    assert (rule.first_date, rule.last_date) == (date(1960, 1, 1), None)
