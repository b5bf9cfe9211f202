import random
from itertools import count, pairwise

import pytest

from signstudio.model.sign import Checksum
from signstudio.signs import controls
from signstudio.signs.mcs.names import AUTORUN
from signstudio.signs.mcs.virtual.display import START_UP
from signstudio.signs.sign_errors import GarbledError, NoAnswerError, RefusedError, SignError
from tests.support.sending import Bench, files_of
from tests.support.simulated_line import at_once

OLD = files_of("Old", "Both", N="1")
NEW = files_of("Both", "ok look ok " * 60, bytes(range(256)) * 3, N="2")


def holding_old(**settings):
    bench = Bench(**settings)
    bench.store(OLD)
    bench.line.requests.clear()
    return bench


def assert_plays_new(bench):
    assert bench.sign.files == NEW
    assert bench.device.display._files[AUTORUN] == NEW[AUTORUN]
    assert abs((bench.sign.now - bench.time.now()).total_seconds()) < 2


def test_500_sends_on_a_lossy_line_never_claim_a_false_success():
    failures = 0
    for seed in range(500):
        random.seed(seed)
        bench = Bench(checksum=Checksum.CRC16 if seed % 2 else Checksum.SUM)
        bench.sign.restore(OLD)
        bench.other_program_sends(b"^B01^ACST030000^C")
        bench.line.echo = seed % 5 == 0
        bench.line.make_lossy(random.Random(seed), drop=0.1, damage=0.1)
        try:
            bench.store(NEW)
        except SignError:
            failures += 1
        else:
            assert_plays_new(bench)
    assert failures < 5


def test_a_line_that_is_both_slow_and_lossy_gets_there():
    for seed in range(20):
        random.seed(seed)
        bench = holding_old(baud=1200)
        bench.line.make_lossy(random.Random(seed), drop=0.1, damage=0.1)
        bench.store(NEW)
        assert_plays_new(bench)


def fragmented(reply):
    return [(0.002 * index, reply[index : index + 1]) for index in range(len(reply))]


@pytest.mark.parametrize(
    "on_reply",
    [
        fragmented,
        lambda reply: [(0, reply), (0.05, reply)],
        lambda reply: [(0, reply), (0.4, b"ok\r\n")],
        lambda reply: [(3.5, reply)],
        lambda reply: at_once(reply.removesuffix(b"\r\n")),
        lambda reply: at_once(reply.removesuffix(b"\n")),
        lambda reply: at_once(b"\x00\xff" + reply),
    ],
    ids=["fragmented", "doubled", "doubled ok", "slow", "no ending", "CR", "noise"],
)
@pytest.mark.parametrize("echo", [False, True])
def test_odd_replies_do_no_harm(on_reply, echo):
    bench = holding_old()
    bench.line.on_reply, bench.line.echo = on_reply, echo
    bench.store(NEW)
    assert_plays_new(bench)


def test_a_clean_line_needs_no_resend_and_no_waiting_at_any_speed():
    for baud in (1200, 9600, 115200):
        bench = Bench(baud=baud)
        bench.line.on_reply = lambda reply: at_once(reply.removesuffix(b"\r\n"))
        bench.store(NEW)
        assert all(a != b for a, b in pairwise(bench.line.requests))
        assert bench.time.seconds <= bench.line.bytes_moved * 10 / baud


def test_a_slow_sign_is_soon_given_the_time_that_it_needs():
    bench = Bench()
    bench.line.on_reply = lambda reply: [(2, reply)]
    bench.store(NEW)
    later = bench.line.requests[10:]
    assert len(set(later)) == len(later)


def test_any_one_reply_may_be_lost_and_the_resend_keeps_its_id():
    whole = holding_old()
    whole.store(NEW)
    for lost in range(len(whole.line.requests)):
        bench, numbers = holding_old(), count()
        bench.line.on_reply = lambda r, lost=lost, n=numbers: [] if next(n) == lost else at_once(r)
        bench.store(NEW)
        assert_plays_new(bench)
        first, again = bench.line.requests[lost : lost + 2]
        assert first == again or b"CST" in first
        # A resent G finds its handle closed, which must not cost the file again.
        assert b"".join(dict.fromkeys(bench.line.requests)).count(b"mode=W") == 4


def test_a_late_ok_does_not_confirm_a_request_that_was_lost():
    bench = Bench()
    bench.line.on_reply = lambda reply: [(0, reply), (0.1, reply), (0.2, b"ok\r\n")]
    bench.line.on_request = lambda packet: b"" if b"CPF" in packet else packet

    async def beep_then_switch_off(driver):
        await driver.perform(controls.SoundBeep())
        await driver.perform(controls.SetPower(False))

    with pytest.raises(SignError, match="did not answer"):
        bench.drive(beep_then_switch_off)


@pytest.mark.parametrize("looks_like", [b"bad cheoksum", b"bad chec ok", b"oknown command code"])
def test_a_refusal_damaged_to_contain_ok_is_not_a_success(looks_like):
    bench = Bench()
    bench.line.on_request = lambda packet: packet.replace(b"CPF", b"CPG")
    bench.line.on_reply = lambda reply: at_once(reply.replace(b"bad checksum", looks_like))
    with pytest.raises(GarbledError):
        bench.drive(lambda driver: driver.perform(controls.SetPower(False)))


def test_no_single_damaged_byte_of_a_request_gives_a_false_success():
    whole = holding_old()
    whole.store(files_of("New"))
    for number, packet in enumerate(whole.line.requests):
        # The marks and what is next to them: elsewhere the checksum sees the damage.
        marks = [at for at, byte in enumerate(packet) if byte in b"^\x04"]
        for at, byte in ((m + step, b) for m in marks for step, b in ((0, b"1"), (1, b"C"))):
            bench, numbers = holding_old(), count()

            def damage(data, number=number, at=at, byte=byte, numbers=numbers):
                return data[:at] + byte + data[at + 1 :] if next(numbers) == number else data

            bench.line.on_request = damage
            bench.store(files_of("New"))
            assert bench.sign.files == files_of("New"), (packet, at)
            assert bench.sign.text() == "New", (packet, at)


@pytest.mark.parametrize("baud", [1200, 9600])
@pytest.mark.parametrize("seconds", [4, 12])
def test_a_busy_sign_is_waited_for(seconds, baud):
    bench, busy_until = holding_old(baud=baud), [0]

    def ignore_while_busy(packet):
        if bench.time.seconds < busy_until[0]:
            return b""
        if b"Gid=" in packet or b"CPR1" in packet:
            busy_until[0] = bench.time.seconds + seconds
        return packet

    bench.line.on_request = ignore_while_busy
    bench.store(NEW)
    assert_plays_new(bench)


def test_the_sign_may_restart_before_any_packet():
    whole = holding_old()
    whole.store(NEW)
    for moment in range(len(whole.line.requests)):
        bench, numbers = holding_old(), count()

        def restart(packet, bench=bench, moment=moment, numbers=numbers):
            if next(numbers) == moment:
                bench.device.start(START_UP)
            return packet

        bench.line.on_request = restart
        bench.store(NEW)
        assert_plays_new(bench)


class Chatterbox:
    def __init__(self, baud, words):
        self.baud = baud
        self.receive = lambda data: words


@pytest.mark.parametrize("baud", [50, 75, 110, 300, 1200, 9600, 115200])
@pytest.mark.parametrize(
    "words",
    [b"", b"OK\r\n", b"$GPGGA,123519,4807.038,N\r\n" * 2000, b"^B01^Aok^C"],
    ids=["silent", "modem", "endless", "damaged"],
)
def test_a_port_with_no_sign_on_it_ends_within_15_seconds(baud, words):
    bench = Bench(baud=baud)
    bench.line.signs = [Chatterbox(baud, words)]
    with pytest.raises(SignError, match=r"Lobby did not answer.* on COM3\. Check"):
        bench.store(NEW)
    # The rest is for starting the program and closing the port.
    assert bench.time.seconds < 13


def test_our_own_echo_is_not_taken_for_a_sign():
    bench = Bench()
    bench.line.signs, bench.line.echo = [], True
    with pytest.raises(NoAnswerError):
        bench.store(NEW)


@pytest.mark.parametrize("baud", [300, 600, 1200, 2400, 9600])
def test_a_sign_that_falls_silent_midway_ends_within_15_seconds(baud):
    bench, last_heard = holding_old(baud=baud), [0]

    def until_the_long_file(packet):
        if b"look" in packet and bench.line.signs:
            bench.line.signs, last_heard[0] = [], bench.time.seconds - len(packet) * 10 / baud
        return packet

    bench.line.on_request = until_the_long_file
    with pytest.raises(NoAnswerError):
        bench.store(NEW)
    assert bench.time.seconds - last_heard[0] < 15


def test_a_steady_refusal_is_reported_in_the_signs_words():
    with pytest.raises(RefusedError, match="bad command parameters"):
        Bench().drive(lambda driver: driver.perform(controls.RunStopwatch(3, True)))


def test_address_0_is_explained():
    with pytest.raises(SignError, match="address 0, to which no sign replies"):
        Bench(address=0).store(NEW)
