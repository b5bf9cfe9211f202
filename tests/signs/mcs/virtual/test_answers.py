"""What the virtual sign answers, and what each special function does to it."""

from datetime import datetime

import pytest
from hypothesis import given

from signstudio.errors import SignStudioError
from signstudio.model.inline import SensorKind
from signstudio.model.sign import Checksum, ColorDepth
from signstudio.signs.mcs.virtual.commands import ACTIONS
from signstudio.signs.mcs.wire.controls import Sound
from signstudio.signs.mcs.wire.tables import REQUESTS
from tests.support.mcs_host import Host
from tests.support.mcs_streams import streams


def test_every_command_of_the_protocol_has_an_action():
    assert set(ACTIONS) == set(REQUESTS.values())


def test_the_printed_fpga_version_exchange():
    assert Host().sign.receive(b"^B01^ACVV^C") == b"^B01^ACVV=PLD31PRO23^D0507^Cok\r\n"


@pytest.mark.parametrize(
    ("command", "response"),
    [
        ("AAHello", "ok"),
        ("Z", "unknown command code"),
        ("CZZ", "unknown command code"),
        ("aAHello", "unknown command code"),
        ("AAHello^D0000", "bad checksum"),
        ("AAHello^D", "bad checksum"),
        ("A*Hello", "invalid file label"),
        ("A$ninechars$Hello", "invalid file label"),
        ("CFM../x.txt=1", "invalid file label"),
        ("CFMx.exe=1", "invalid file label"),
        ("CSMXV", "invalid file size"),
        ("CSMXV80000000", "invalid file size"),
        ("CSMXV40000", "not enough memory"),
        ("ABHello", "file does not exist"),
        ("BX1", "file does not exist"),
        ("CFWB.txt=SGVsbG8=", "file does not exist"),
        ("CFRB.txt", "file does not exist"),
        ("CSRAB", "file does not exist"),
        ("CVSs.bin", "file does not exist"),
        ("CSMXV2^ABX123", "file out of allocated size"),
        ("CSMXV1G", "invalid hexadecimal number"),
        ("CWSx", "invalid decimal number"),
        ("CST240000", "invalid time format"),
        ("CSD023020272", "invalid date format"),
        ("CSD010819995", "invalid date format"),
        ("CSB9", "unknown beep method"),
        ("CSA00", "invalid address"),
        ("CPR", "bad command parameters"),
        ("CWS3", "bad command parameters"),
        ("CWFbrightness=256\r\n", "bad command parameters"),
        ("Fmode=R name=A.txt ", "bad command parameters"),
    ],
)
def test_general_responses(command, response):
    assert Host().say(command) == response


def test_only_the_checksum_that_the_sign_is_set_to_is_accepted():
    command = "Fid=606525EC mode=R name=A.txt ^D2F84"
    assert Host(checksum=Checksum.SUM).say(command) == "bad checksum"
    assert Host(checksum=Checksum.CRC16).say(command).endswith("^Cok")


def test_the_first_error_is_reported_and_the_other_commands_are_obeyed():
    host = Host()
    assert host.say("AAspoilt^D0000", "CSB9", "CPF") == "bad checksum"
    assert (host.sign.files, host.device.settings.powered) == ({}, False)


@pytest.mark.parametrize("to", ["00", "01,02", "02, 01"])
def test_broadcasts_and_lists_are_obeyed_in_silence(to):
    host = Host()
    assert host.say("AAHi", "CRT", "Z", to=to) == ""
    assert host.sign.files == {"A.txt": b"Hi"}


def test_a_packet_for_another_sign_is_ignored():
    host = Host()
    assert (host.say("AAHi", to="02"), host.sign.files) == ("", {})


def test_a_broadcast_asks_for_the_address():
    assert Host(address=10).say("CRA", to="00") == "^B0A^ACRA0A^D0288^C"
    assert Host().say("CRA", to="01,02") == ""


def test_a_new_address_holds_at_once_and_survives_clearing():
    host = Host()
    assert host.say("CSA2F") == "ok"
    assert (host.say("CCM"), host.say("CCM", to="2f"), host.say("CPO", to="2F")) == ("", "ok", "ok")


def test_the_clock_is_set_at_the_end_of_the_packet_and_runs_on():
    host = Host()
    assert "CRT160000" in host.say("CST235959", "CSD123120302", "CRT")
    host.wait(2)
    assert (host.ask("CRT"), host.ask("CRD")) == ("CRT000001", "CRD010120313")
    host.say("CST000000")
    assert host.sign.now == datetime(2031, 1, 1)


def test_readings():
    host = Host(width=96, height=16, colors=ColorDepth.MONO)
    host.device.hardware.sensors = {SensorKind.TEMPERATURE: -2}
    host.device.hardware.box_temperature = -5
    assert [host.ask(f"C{code}") for code in ("RV", "RS", "BF", "BT", "BV")] == [
        "CRV00600010102",
        "CRStemperature:-2.0",
        "CBF18,17",
        "CBT85",
        "CBV32,78",
    ]


def test_beeps_ports_and_brightness():
    host = Host()
    assert host.say("CSB4", "COU0110", "CWFbrightness=200\r\nbrightmode=1\r\n") == "ok"
    settings = host.device.settings
    assert list(host.device.hardware.beeps) == [Sound.THREE_SHORT]
    assert settings.outputs == [True, False, True, True]
    assert (settings.brightness, settings.automatic_brightness) == (200, True)


def test_stopwatches_count_up_and_down_to_zero():
    host = Host()
    assert host.say("CWI0", "CWI1 1 1 300", "CWI2 1 0 70", "CWS0", "CWS1") == "ok"
    host.wait(2)
    assert host.device.stopwatches.readings()[:3] == (200, 100, 70)
    host.say("CWT0", "CST030000")
    host.wait(5)
    assert host.device.stopwatches.readings()[:3] == (200, 0, 70)
    assert host.say("CWI0 0", "CWS0") == "bad command parameters"


def test_memory_is_counted_by_allocation():
    host = Host(memory=0x1000)
    assert host.say("CSMXV10", "CFMlogo.bmp=200") == "ok"
    assert host.ask("CRM") == "CRM0310-0CF0:AT0100,XV0010"
    assert host.say("CSMXVD01") == "not enough memory"
    assert host.say("CSMXVD00", "CFMlogo.bmp=0") == "ok"
    assert host.ask("CRM") == "CRM0E00-0200:AT0100,XV0D00"


def test_an_allocation_changes_the_content_only_at_the_next_write():
    host = Host()
    host.say("CSMXV5", "BXHello", "CSMXV2")
    assert host.ask("CFRX.var") == "CFRSGVsbG8="
    assert host.say("BXHello") == "file out of allocated size"
    assert host.sign.files == {"X.var": b"He"}


def test_the_factory_text_takes_64_kb():
    host = Host()
    assert host.say("AA" + "x" * 65536) == "ok"
    assert host.say("AA" + "x" * 65537) == "file out of allocated size"


def test_files_are_listed_by_a_case_sensitive_pattern():
    host = Host()
    host.say("AAHello", "CSMaV20", "Ba1")
    stamp = "01-08-2027 16:00:00"
    assert host.ask("CFL*.*") == f"CFL=A.txt,5,{stamp},;a.var,1,{stamp},"
    assert host.ask("CFLa.???") == f"CFL=a.var,1,{stamp},"


def test_scan_board_settings_go_by_way_of_a_file():
    host = Host()
    host.device.hardware.scan_board = b"Hello"
    assert host.ask("CVRscbdef.bin") == "CVRSGVsbG8="
    assert host.say("CFMnew.bin=2", "CFWnew.bin=AAE=", "CVSnew.bin") == "ok"
    assert host.device.hardware.scan_board == b"\0\1"
    assert host.say("CFMscbdef.bin=0", "CCM") == "bad command parameters"
    assert host.sign.files == {"scbdef.bin": b"Hello"}


def test_the_answer_to_one_packet_stops_past_1_mb():
    host = Host()
    host.sign.restore({"A.txt": bytes(240_000)})
    answer = host.say(*["CFRA.txt"] * 1000)
    assert (answer.count("^ACFR"), answer[-17:]) == (4, "not enough memory")


def test_restoring_more_than_fits_is_refused():
    with pytest.raises(SignStudioError, match="memory holds 100"):
        Host(memory=100).sign.restore({"A.txt": b"x" * 101})


def test_clients_do_not_spoil_each_others_packets():
    sign = Host().sign
    first, second = sign.connect(), sign.connect()
    assert (first(b"^B01^AAAHel"), second(b"^B01^ACPO^C")) == (b"", b"ok\r\n")
    assert (first(b"lo^C"), sign.files) == (b"ok\r\n", {"A.txt": b"Hello"})


@given(streams)
def test_after_any_bytes_the_sign_still_shows_and_answers(data):
    host = Host(memory=600)
    host.sign.receive(data)
    assert host.sign.frame().shape == (32, 128)
    assert sum(map(len, host.sign.files.values())) <= host.device.memory.used <= 600
    assert b"^ACRA" in host.sign.receive(b"\x0200\x01CRA\x03")
