from datetime import datetime, timedelta

import pytest

from signstudio.model.inline import SensorKind
from signstudio.signs import controls, reports
from signstudio.signs.mcs.virtual import VirtualMcsSign
from signstudio.signs.mcs.wire.controls import Configure, Sound
from signstudio.signs.mcs.wire.tables import REQUESTS, REQUESTS_2_0
from signstudio.signs.sign_errors import SignError, SpeedNotChangedError, UnsupportedError
from tests.support.sending import Bench, files_of
from tests.support.simulated_line import at_once


def perform(bench, *orders):
    for control in orders:
        bench.drive(lambda driver, control=control: driver.perform(control))


def read(bench, kind):
    return bench.drive(lambda driver: driver.read(kind))


def another_sign(bench, requests=REQUESTS, **settings):
    profile = bench.profile.but(**settings)
    return VirtualMcsSign(profile, bench.device.screen, bench.time.now, requests)


def test_controls_change_the_sign():
    bench = Bench()
    perform(
        bench,
        controls.SetBrightness(40),
        controls.SetPower(False),
        controls.SoundBeep(controls.Tone.PULSING),
        controls.SetOutput(2, False),
        controls.Restart(),
        controls.ResetStopwatch(4, timedelta(seconds=90), counts_down=True),
        controls.RunStopwatch(4, True),
    )
    bench.time.skip(30)
    settings = bench.device.settings
    assert (settings.brightness, settings.powered) == (102, False)
    assert settings.outputs == [True, True, False, True]
    assert (list(bench.device.hardware.beeps), bench.device.restarts) == ([Sound.RAPID], 1)
    assert bench.device.stopwatches.readings()[4] == pytest.approx(6000, abs=10)


def test_brightness_is_spelled_the_old_way_for_a_sign_before_3_2():
    bench = Bench()
    old = another_sign(
        bench, {code: kind for code, kind in REQUESTS.items() if kind is not Configure}
    )
    bench.line.signs = [old]
    perform(bench, controls.SetBrightness(0))
    assert old.device.settings.brightness == 0


def test_what_a_sign_does_not_know_is_unsupported():
    bench = Bench()
    bench.line.signs = [another_sign(bench, REQUESTS_2_0)]
    with pytest.raises(UnsupportedError):
        read(bench, reports.FanSpeeds)


def test_readings():
    bench = Bench(memory=10_000)
    bench.device.hardware.box_temperature = -5
    bench.device.hardware.sensors = {SensorKind.TEMPERATURE: -3.5}
    assert read(bench, reports.MemoryUse) == reports.MemoryUse(256, 9744)
    assert read(bench, reports.SensorValues).values == {SensorKind.TEMPERATURE: -3.5}
    assert read(bench, reports.FanSpeeds).turns_a_minute == (2400, 2300)
    assert read(bench, reports.BoxTemperature).celsius == -5
    assert read(bench, reports.BoxVoltages).volts == (5.0, 12.0)
    versions = read(bench, reports.Versions)
    assert (versions.protocol, versions.hardware) == ("3", "PLD31PRO23")
    assert "width=128" in versions.description
    assert not bench.device.handles


def test_a_sign_with_no_sensors_is_not_confused_with_the_echo():
    bench = Bench()
    bench.device.hardware.sensors, bench.line.echo = {}, True
    assert read(bench, reports.SensorValues).values == {}


def test_drift_is_shown_and_then_put_right():
    bench = Bench()
    bench.device.clock.offset = timedelta(minutes=-7)
    assert read(bench, reports.SignTime).drift(bench.time.now()) == timedelta(minutes=-7)
    perform(bench, controls.SetClock(bench.time.now))
    assert abs(read(bench, reports.SignTime).drift(bench.time.now())) <= timedelta(seconds=1)


@pytest.mark.parametrize("milliseconds", range(0, 300, 25))
def test_midnight_between_reading_the_date_and_the_time_loses_no_day(milliseconds):
    bench, midnight = Bench(), datetime(2027, 1, 9)
    bench.device.clock.offset = midnight - bench.time.now() - timedelta(milliseconds=milliseconds)
    assert abs(read(bench, reports.SignTime).now - midnight) <= timedelta(seconds=1)


def test_a_date_that_no_sign_can_hold_is_explained():
    with pytest.raises(SignError, match="Check this PC's date"):
        perform(Bench(), controls.SetClock(lambda: datetime(1980, 1, 1)))


def test_scan_board_settings_go_both_ways_and_leave_no_file():
    bench = Bench()
    assert read(bench, reports.ScanBoard).settings == bytes(range(64))
    perform(bench, controls.WriteScanBoard(b"\x01\x02^C" * 200))
    assert (bench.device.hardware.scan_board, bench.sign.files) == (b"\x01\x02^C" * 200, {})


def test_clearing_memory_waits_until_the_sign_is_ready_again():
    bench, busy_until = Bench(), [0]
    bench.store(files_of("Old"))

    def busy_after_clearing(packet):
        if bench.time.seconds < busy_until[0]:
            return b""
        if b"CCM" in packet:
            busy_until[0] = bench.time.seconds + 14
        return packet

    bench.line.on_request = busy_after_clearing
    perform(bench, controls.ClearMemory())
    assert bench.sign.files == {}
    assert bench.time.seconds > busy_until[0]


@pytest.mark.parametrize("reply_lost", [False, True])
def test_the_address_changes(reply_lost):
    bench = Bench()
    if reply_lost:
        bench.line.on_reply = lambda reply: [] if reply == b"ok\r\n" else at_once(reply)
    perform(bench, controls.SetAddress(0x2A))
    assert bench.device.address == 0x2A


def test_an_address_that_is_taken_is_refused():
    bench = Bench()
    bench.line.signs.append(another_sign(bench, address=2))
    with pytest.raises(SignError, match="Another sign on COM3 has address 2"):
        perform(bench, controls.SetAddress(2))
    assert bench.device.address == 1


@pytest.mark.parametrize("reply_lost", [False, True])
def test_a_new_speed_is_confirmed_so_that_it_lasts(reply_lost):
    bench = Bench()
    if reply_lost:
        bench.line.on_reply = lambda r: [] if bench.sign.baud != bench.line.baud else at_once(r)
    perform(bench, controls.SetBaud(115200))
    bench.time.skip(3600)
    assert bench.sign.baud == 115200


def test_a_speed_that_the_cable_cannot_carry_ends_with_the_sign_found_again():
    bench = Bench()
    bench.line.on_request = lambda packet: b"" if bench.line.baud > 9600 else packet
    with pytest.raises(SpeedNotChangedError, match="answers at 9600 baud") as caught:
        perform(bench, controls.SetBaud(115200))
    assert caught.value.baud == bench.sign.baud == 9600


def test_a_speed_that_the_sign_refuses_changes_nothing():
    bench = Bench()
    with pytest.raises(SpeedNotChangedError):
        perform(bench, controls.SetBaud(31250))
    assert bench.line.baud == bench.sign.baud == 9600
    assert bench.time.seconds < 5


def test_many_files_are_checked_against_the_signs_true_memory_too():
    bench, texts = Bench(memory=4000), [f"Notice {n}" for n in range(30)]
    bench.store(files_of(*texts))
    bench.line.requests.clear()
    bench.store(files_of(*texts, "One more"))
    assert not any(b"CRM" in packet for packet in bench.line.requests)
    with pytest.raises(SignError, match="more memory than Lobby has"):
        bench.store(files_of(*texts, "x" * 4000))
