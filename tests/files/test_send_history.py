from datetime import datetime, timedelta

from signstudio.files import send_history
from signstudio.files.send_history import Kind, Outcome, SendHistory, SendRecord, place_of
from signstudio.model.sign import Sign

LOBBY = Sign("lobby", "Lobby", port="COM3")
CAFE = Sign("cafe", "Cafe", port="COM3", address=2)


def record(sign, minute=0, kind=Kind.SHOW):
    at = datetime(2027, 1, 8) + timedelta(minutes=minute)
    return SendRecord(place_of(sign), sign.name, at, kind, Outcome.SENT)


def test_two_runs_of_the_app_see_each_others_sends():
    window, command_line = SendHistory(), SendHistory()
    window.add(record(LOBBY, 1))
    command_line.add(record(CAFE, 2))
    window.add(record(LOBBY, 3))
    assert window.finished() == command_line.finished()
    assert [r.at.minute for r in window.finished()] == [3, 2, 1]
    assert window.of(CAFE.but(id="the same sign in another project")) == [record(CAFE, 2)]


def test_a_damaged_line_costs_only_itself(tmp_path):
    path = tmp_path / "sends.jsonl"
    SendHistory(path).add(record(LOBBY, 1))
    with path.open("ab") as file:
        file.write(b'\n[1]\n\xff\xfe\n{"place": "cut sho')
    SendHistory(path).add(record(LOBBY, 2))
    assert len(SendHistory(path).finished()) == 2


def test_a_history_that_cannot_be_saved_still_serves_this_run(tmp_path):
    (tmp_path / "file").touch()
    history = SendHistory(tmp_path / "file" / "sends.jsonl")
    history.add(record(LOBBY))
    assert history.of(LOBBY) == [record(LOBBY)]


def test_a_virtual_signs_history_ends_with_the_app():
    virtual = Sign("v", "Virtual")
    SendHistory().add(record(virtual))
    assert SendHistory().of(virtual) == []


def test_it_stays_small_and_keeps_what_each_status_rests_on(monkeypatch):
    monkeypatch.setattr(send_history, "KEPT_RECORDS", 10)
    history = SendHistory()
    history.add(record(CAFE, kind=Kind.URGENT))
    for minute in range(1, 200):
        history.add(record(LOBBY, minute, Kind.VALUES if minute % 2 else Kind.SHOW))
    assert len(SendHistory().of(LOBBY)) <= 31
    assert SendHistory().of(CAFE) == [record(CAFE, kind=Kind.URGENT)]
