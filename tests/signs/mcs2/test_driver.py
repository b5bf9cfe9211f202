import asyncio
import io
import random
from datetime import datetime

import numpy as np
import pytest
from PIL import Image

from signstudio.jobs.send import send
from signstudio.link.link import LinkError
from signstudio.model.effect import Effect
from signstudio.model.inline import Include, Picture, Run, Variable
from signstudio.model.message import Message
from signstudio.model.project import LiveValue
from signstudio.model.project_edits import attachment_for
from signstudio.render.readings import Readings
from signstudio.signs import controls, reports
from signstudio.signs.driver import unwatched
from signstudio.signs.family import Show
from signstudio.signs.mcs.driver import McsDriver
from signstudio.signs.mcs.wire.controls import Sound
from signstudio.signs.mcs2.order import ORDER
from signstudio.signs.sign_errors import (
    NoRoomForBothError,
    SignError,
    TooLargeError,
    UnsupportedError,
    WrongSignError,
)
from tests.support.cell_signs import area, pages_of
from tests.support.mcs2_signs import FAMILY, HALL, OldBench
from tests.support.schedules import NOTICES_DUE, notices
from tests.support.sending import Bench, files_of, message_of, project_of
from tests.support.served_sign import served_on_pty
from tests.support.simulated_line import at_once


def noise(seed):
    dots = np.random.default_rng(seed).integers(0, 2, (32, 128, 3), np.uint8) * 255
    file = io.BytesIO()
    Image.fromarray(dots).save(file, "PNG")
    return attachment_for(file.getvalue(), "png")


def illustrated(word, seed):
    picture = noise(seed)
    first = Message(word, pages=pages_of(area(word, hold=1), area(Picture(picture.name), hold=1)))
    return OldBench().files_of(first, f"{word} too", attachments=(picture,))


OLD, NEW = illustrated("Old", 1), illustrated("New", 2)


def size_of(files):
    return sum(map(len, files.values()))


def showing(files, **settings):
    bench = OldBench(**settings)
    bench.store(files)
    bench.line.requests.clear()
    return bench


def seen(bench):
    """The frames of one pass."""
    frames = set()
    for _ in range(5):
        frames.add(bench.sign.frame().tobytes())
        bench.time.skip(1)
    return frames


def sent(bench, code):
    return sum(packet.count(b"^A" + code) for packet in bench.line.requests)


def test_a_send_stores_exactly_the_show_and_plays_it():
    bench = showing(OLD)
    assert bench.sign.files == OLD
    bench.store(NEW)
    assert bench.sign.files == NEW
    assert {"New too"} < bench.texts_played(6)
    assert all(sent(bench, code) for code in (b"CSM", b"CFM", b"A$", b"B$", b"CFW", b"CFR", b"CSR"))


def test_only_what_changed_is_written():
    bench = OldBench()
    bench.store(bench.files_of("One", "Two"))
    again = bench.store(bench.files_of("One", "Two"))
    assert (again.written, again.restarted, bench.device.restarts) == ((), False, 2)
    changed = bench.store(bench.files_of("One", "2 ^C café"))
    assert (len(changed.written), len(changed.removed)) == (1, 1)
    assert bench.texts_played(7) == {"One", "2 ^C cafe"}


@pytest.mark.parametrize("tight", [False, True])
def test_a_cut_at_any_packet_leaves_one_show_whole_and_the_next_send_mends_it(tight):
    settings = {"memory": size_of(OLD) + 600} if tight else {}
    allowed = [seen(showing(OLD)), seen(showing(NEW))]
    allowed += [seen(OldBench())] * tight
    uncut = showing(OLD, **settings)
    uncut.store(NEW, replace_in_place=tight)
    for cut in range(1, len(uncut.line.requests) + 1):
        for then in (NEW, OLD):
            bench = showing(OLD, **settings)
            bench.line.cut_after = cut
            with pytest.raises(LinkError):
                bench.store(NEW, replace_in_place=tight)
            assert seen(bench) in allowed, cut
            bench.line.cut_after = None
            bench.store(then, replace_in_place=tight)
            assert bench.sign.files == then, cut
            assert seen(bench) == allowed[then is NEW], cut


def test_a_first_send_that_is_cut_shows_their_text_or_whole_messages_of_ours():
    def theirs():
        bench = OldBench()
        bench.say("AATheirs")
        return bench

    allowed, uncut = seen(theirs()) | seen(showing(NEW)), theirs()
    uncut.store(NEW)
    for cut in range(1, len(uncut.line.requests) + 1):
        bench = theirs()
        bench.line.cut_after = cut
        with pytest.raises(LinkError):
            bench.store(NEW)
        assert seen(bench) <= allowed, cut
        assert bench.sign.files["A.txt"] == b"Theirs"


def test_a_file_that_takes_minutes_is_sent_once():
    files = {**OldBench().files_of("Hi"), "big.png": random.Random(1).randbytes(100_000)}
    bench = OldBench()
    bench.store(files)
    assert (bench.sign.files, sent(bench, b"CFW"), sent(bench, b"CFRbig")) == (files, 1, 1)


@pytest.mark.parametrize("seed", range(12))
def test_a_send_survives_lost_and_damaged_packets(seed):
    bench = showing(OLD)
    bench.line.make_lossy(random.Random(seed))
    bench.store(NEW)
    assert bench.sign.files == NEW
    assert seen(bench) == seen(showing(NEW))


def test_a_file_that_does_not_read_back_is_never_switched_to():
    bench = showing(OLD)
    write = bench.device.memory.write
    bench.device.memory.write = lambda name, data: write(name, data.replace(b"New", b"N?w"))
    with pytest.raises(SignError, match="did not keep the file"):
        bench.store(NEW)
    assert seen(bench) == seen(showing(OLD))
    bench.device.memory.write = write
    bench.store(NEW)
    assert bench.sign.files == NEW


def test_memory_is_checked_before_anything_changes():
    bench = showing(OLD, memory=size_of(OLD) + 600)
    with pytest.raises(NoRoomForBothError):
        bench.store(NEW)
    with pytest.raises(TooLargeError):
        bench.store(bench.files_of("word " * 2000), replace_in_place=True)
    assert (bench.sign.files, sent(bench, b"CSR"), sent(bench, b"CST")) == (OLD, 0, 0)


def test_what_was_stored_ahead_makes_way_without_asking():
    plain = OldBench().files_of("Plain")
    bench = showing({**OLD, **plain}, memory=size_of(OLD) + 600)
    bench.store(NEW)
    assert bench.sign.files == NEW


def test_what_does_not_fit_ahead_is_left_for_later():
    plain = OldBench().files_of("Plain")
    assert showing({**OLD, **plain}, memory=600).sign.files == plain


def test_other_programs_files_stay_and_their_takeover_is_noticed():
    bench = showing(OLD)
    bench.time.skip(5)
    bench.say("CSM$MENU$T20", "A$MENU$Theirs")
    bench.time.skip(5)
    assert bench.store(OLD).restarted
    assert bench.sign.files == {**OLD, "MENU.txt": b"Theirs"}
    assert seen(bench) == seen(showing(OLD))
    assert not bench.store(OLD).restarted


def test_a_text_from_a_wrong_clock_is_no_takeover():
    bench = OldBench()
    bench.say("CSD010120990")
    bench.say("AATheirs")
    bench.store(OLD)
    assert not bench.store(OLD).restarted


def test_values_change_by_b_with_no_restart():
    bench = OldBench()

    def with_value(text):
        message = message_of((Run("No. "), Variable("N")), "m")
        return bench.files_of(message, values=(LiveValue("N", text),))

    bench.store(with_value("7"))
    restarts = bench.device.restarts
    for text in ("8", "1234", "", "5"):
        bench.drive(lambda driver, text=text: driver.store_values(Show(with_value(text))))
        assert bench.sign.text().strip() == f"No. {text}".strip()
    assert bench.store(with_value("66")).written == ("N.var",)
    assert (bench.device.restarts, sent(bench, b"BN")) == (restarts, 5)


def test_a_value_that_has_no_room_is_not_cut_short():
    bench = showing({**OldBench().files_of("Hi"), "N.var": b"7"}, memory=400)
    with pytest.raises(TooLargeError):
        bench.drive(lambda driver: driver.store_values(Show({"N.var": b"8" * 200})))
    assert bench.sign.files["N.var"] == b"7"


def test_the_notices_play_to_their_table_and_each_change_is_one_sr():
    project, bench = notices(), OldBench()
    bench.time.skip((datetime(2027, 1, 4, 7) - bench.time.now()).total_seconds())
    show = bench.compile(project)
    bench.store(show.files)
    for when, expected in NOTICES_DUE:
        moment = datetime.fromisoformat(when)
        while show.changes_at <= moment:
            bench.time.skip((show.changes_at - bench.time.now()).total_seconds())
            show = bench.compile(project)
            bench.line.requests.clear()
            assert (bench.store(show.files).written, sent(bench, b"CSR")) == ((), 1)
        bench.time.skip(max((moment - bench.time.now()).total_seconds(), 0))
        assert {" ".join(text.split()) for text in bench.texts_played(20)} == set(expected), when
    assert len(bench.sign.files) == 4


def test_a_send_over_a_pty_shows_the_frames_of_the_preview():
    now, picture = [datetime(2027, 1, 4, 12)], noise(3)
    sign = FAMILY.virtual(HALL, FAMILY.screen(HALL), lambda: now[0])
    pages = pages_of(
        area("Soup ", Include("Tomato"), effect=Effect.SNOW), area(Picture(picture.name))
    )
    project = project_of(Message("m", pages=pages), "Tomato").but(attachments=(picture,))
    with served_on_pty(sign) as port:
        result = asyncio.run(send(project, HALL.but(port=port), clock=lambda: now[0]))
    assert result.confirmed
    start, frames = Readings(now[0]), set()
    preview = FAMILY.preview(result.show, project, HALL, start)
    for step in range(48):
        now[0] = (then := start.after(step / 4)).now
        assert np.array_equal(sign.frame(), preview.frame(step / 4, then))
        frames.add(sign.frame().tobytes())
    assert len(frames) > 3


def test_find_my_sign_reports_the_revision():
    (found,) = OldBench().drive(lambda driver: driver.search(False, unwatched))
    assert (found.family, found.revision) == ("mcs2", "2.0")


def test_a_2_0_sign_that_the_project_calls_later_is_left_playing():
    bench = showing(OLD)
    profile, restarts = bench.profile.but(family="mcs"), bench.device.restarts
    driver = McsDriver(bench.line.open(), profile)
    with pytest.raises(WrongSignError) as caught:
        bench.time.run(driver.store(Show(files_of("Hi")), bench.options()))
    assert caught.value.identity.applied_to(profile).family == "mcs2"
    assert (bench.sign.files, bench.device.restarts) == (OLD, restarts)


def test_a_later_sign_that_the_project_calls_2_0_is_left_playing():
    later, bench = Bench(colors=HALL.colors), OldBench()
    bench.line.signs = [later.sign]
    with pytest.raises(WrongSignError) as caught:
        bench.store(OLD)
    assert caught.value.identity.applied_to(HALL).family == "mcs"
    assert (later.sign.files, later.device.restarts) == ({}, 0)


def test_a_sign_that_stops_at_an_unknown_command_is_recognised_too():
    bench = OldBench()
    refusal = b"unknown command code\r\n"
    bench.line.on_reply = lambda reply: at_once(refusal if reply.endswith(refusal) else reply)
    bench.store(OLD)
    assert bench.sign.files == OLD


def test_a_backup_brings_back_the_files_and_their_order():
    bench = OldBench()
    bench.say("AATheirs")
    bench.store(OLD)
    backup = bench.drive(lambda driver: driver.fetch_files(unwatched))
    assert backup == {**OLD, "A.txt": b"Theirs"}
    listed = bench.drive(lambda driver: driver.list_files())
    assert [file.name for file in listed if not file.ours] == ["A.txt"]
    bench.drive(lambda driver: driver.perform(controls.ClearMemory()))
    bench.say("AANewer")
    bench.drive(lambda driver: driver.restore_files(backup, bench.options()))
    assert (bench.sign.files, bench.backups) == (backup, {"A.txt": b"Newer"})
    assert seen(bench) == seen(showing(OLD))


@pytest.mark.parametrize("files", [files_of("Hi"), {ORDER: b"=A"}])
def test_a_backup_that_cannot_play_here_is_refused(files):
    bench = showing(OLD)
    with pytest.raises(SignError, match=r"this kind of sign|no text"):
        bench.drive(lambda driver: driver.restore_files(files, bench.options()))
    assert bench.sign.files == OLD


def test_controls_and_readings():
    bench = showing(OLD)

    def perform(control):
        bench.drive(lambda driver: driver.perform(control))

    def read(kind):
        return bench.drive(lambda driver: driver.read(kind))

    perform(controls.Restart())
    assert seen(bench) == seen(showing(OLD))
    perform(controls.SoundBeep(controls.Tone.THREE_SHORT))
    perform(controls.SetPower(False))
    perform(controls.SetClock(lambda: datetime(2030, 5, 6, 7, 8)))
    assert (list(bench.device.hardware.beeps), bench.sign.frame().any()) == ([Sound.RAPID], False)
    assert read(reports.SignTime).now.date().year == 2030
    assert read(reports.MemoryUse).used == 256 + size_of(OLD)
    assert read(reports.Versions) == reports.Versions("2.0")
    for control in (controls.SetBrightness(5), controls.SoundBeep(controls.Tone.ON)):
        with pytest.raises(UnsupportedError):
            perform(control)
    with pytest.raises(UnsupportedError):
        read(reports.FanSpeeds)
    perform(controls.SetAddress(9))
    assert bench.device.address == 9
