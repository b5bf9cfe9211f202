import asyncio
import re
from datetime import timedelta

import pytest

from signstudio.link.link import LinkError
from signstudio.model.sign import Checksum, ColorDepth
from signstudio.render.screen import screen_of
from signstudio.signs.family import Show
from signstudio.signs.mcs.names import AUTORUN, content_name
from signstudio.signs.mcs.virtual import VirtualMcsSign
from signstudio.signs.mcs.wire.tables import REQUESTS_2_0
from signstudio.signs.sign_errors import NoRoomForBothError, TooLargeError, WrongSignError
from tests.support.sending import Bench, files_of

# Control codes that change nothing make a text long enough for several chunks.
PADDING = "\x06$SS7$" * 120
OLD = files_of("Old", "Both")
NEW = files_of("Both", PADDING + "New", "Newer")
FOREIGN_SCRIPT = b"window W {0,0,128,32} run {MENU.txt}\r\n"


def holding(files, **settings):
    bench = Bench(**settings)
    bench.store(files)
    bench.line.requests.clear()
    return bench


def opened_for_writing(bench):
    return re.findall(r"mode=W name=(\S+)", b"".join(bench.line.requests).decode("latin-1"))


@pytest.mark.parametrize("checksum", [Checksum.SUM, Checksum.CRC16])
def test_a_send_stores_exactly_the_show_sets_the_clock_and_plays_it(checksum):
    bench = Bench(checksum=checksum)
    bench.profile = bench.profile.but(checksum=None)
    bench.device.clock.offset = timedelta(days=-400)
    stored = bench.store(NEW)
    assert bench.sign.files == NEW
    assert abs(bench.sign.now - bench.time.now()) < timedelta(seconds=1)
    assert bench.texts_played() == {"Both", "New", "Newer"}
    assert (stored.confirmed, stored.restarted, stored.written[-1]) == (True, True, AUTORUN)


def test_the_signs_own_checksum_overrules_the_project():
    bench = Bench(checksum=Checksum.CRC16)
    bench.profile = bench.profile.but(checksum=Checksum.SUM)
    bench.store(OLD)
    assert bench.sign.files == OLD


def test_only_what_changed_is_sent():
    bench = holding(OLD)
    stored = bench.store(files_of("Both", "New"))
    assert opened_for_writing(bench) == [content_name(b"New", "txt"), AUTORUN]
    assert stored.removed == (content_name(b"Old", "txt"),)


def test_an_unchanged_show_is_not_restarted_but_its_clock_is_set():
    bench = holding(files_of("Now \x0eN", N="5"))
    bench.device.clock.offset = timedelta(hours=1)
    stored = bench.store(files_of("Now \x0eN", N="5"))
    assert (stored.written, stored.restarted, bench.device.restarts) == ((), False, 1)
    assert abs(bench.sign.now - bench.time.now()) < timedelta(seconds=1)
    # Greeting, list and clock, and three to read the value back.
    assert len(bench.line.requests) == 6
    assert bench.store(files_of("Now \x0eN", N="5"), restart=True).restarted


CHANGES = {
    "new and removed files": (OLD, NEW, ["Old", "Both"], ["Both", "New", "Newer"]),
    "only added files": (files_of("A"), files_of("A", "B"), ["A"], ["A", "B"]),
    "only the order": (files_of("A", "B"), files_of("B", "A"), ["A", "B"], ["B", "A"]),
}


@pytest.mark.parametrize(("old", "new", "old_texts", "new_texts"), CHANGES.values(), ids=CHANGES)
def test_a_send_cut_at_any_packet_leaves_a_whole_show_and_the_next_finishes(
    old, new, old_texts, new_texts
):
    whole = holding(old)
    whole.store(new)
    for cut in range(1, len(whole.line.requests) + 1):
        bench = holding(old)
        bench.line.cut_after = cut
        with pytest.raises(LinkError):
            bench.store(new)
        held = bench.sign.files
        assert old.items() <= held.items() or new.items() <= held.items(), cut
        assert bench.texts_played(12) in (set(old_texts), set(new_texts)), cut

        bench.line.cut_after = None
        stored = bench.store(new)
        assert bench.sign.files == new, cut
        assert not [name for name in stored.written if held.get(name) == new[name]], cut
        assert bench.device.display._files[AUTORUN] == new[AUTORUN], cut
        assert not bench.store(new).restarted, cut


def test_after_any_cut_a_different_show_restarts_the_sign_before_removing_files():
    whole, third = holding(OLD), files_of("Third")
    whole.store(NEW)
    for cut in range(1, len(whole.line.requests) + 1):
        bench = holding(OLD)
        bench.line.cut_after = cut
        with pytest.raises(LinkError):
            bench.store(NEW)
        bench.line.cut_after = None

        def check_what_is_running(packet, bench=bench):
            running = bench.device.display._files[AUTORUN].decode()
            assert set(re.findall(r"\w+\.txt", running)) <= bench.sign.files.keys()
            return packet

        bench.line.on_request = check_what_is_running
        bench.store(third)
        assert bench.sign.files == third


def test_cancelling_releases_the_memory_of_an_unfinished_file():
    bench = holding(OLD)

    async def cancel_midway(driver):
        with pytest.raises(TimeoutError):
            await asyncio.wait_for(driver.store(Show(files_of("x" * 20_000)), bench.options()), 5)

    bench.drive(cancel_midway)
    assert (bench.sign.files, len(bench.device.handles)) == (OLD, 0)


def test_memory_held_by_a_cut_upload_does_not_make_the_next_send_too_large():
    bench, large = holding(OLD, memory=5000), files_of("x" * 3500)
    bench.line.cut_after = 8
    with pytest.raises(LinkError):
        bench.store(large)
    assert bench.device.memory.reserved == 3500
    bench.line.cut_after = None
    bench.store(large)
    assert bench.sign.files == large


def test_files_of_other_programs_stay_and_their_start_up_script_is_backed_up():
    bench = Bench()
    theirs = {"MENU.txt": b"Soup", "logo.png": b"\x89PNG", "TEMP.var": b"21"}
    bench.sign.restore({**theirs, AUTORUN: FOREIGN_SCRIPT})
    bench.store(OLD)
    bench.store(NEW)
    assert bench.sign.files == {**theirs, **NEW}
    assert bench.backups == {AUTORUN: FOREIGN_SCRIPT}


def test_a_foreign_script_that_cannot_be_backed_up_is_not_replaced():
    class FullDisk:
        def __setitem__(self, name, data):
            raise LinkError("The disk is full.")

    bench = Bench()
    bench.backups = FullDisk()
    bench.sign.restore({AUTORUN: FOREIGN_SCRIPT})
    with pytest.raises(LinkError, match="disk is full"):
        bench.store(OLD)
    assert bench.sign.files == {AUTORUN: FOREIGN_SCRIPT}


@pytest.mark.parametrize("name", [AUTORUN, "N.var"])
def test_the_same_name_and_size_is_no_proof_for_a_file_with_a_fixed_name(name):
    files = files_of("Now \x0eN", N="5")
    bench = holding(files)
    bench.device.memory.store(name, b"/" * len(files[name]))
    stored = bench.store(files)
    assert bench.sign.files == files
    assert (stored.written, stored.restarted) == ((name,), name == AUTORUN)


def test_a_sign_that_another_program_put_on_its_own_text_is_taken_back_once():
    bench = holding(OLD)
    for text in ("Theirs", "Others"):
        bench.other_program_sends(b"^B01^AAA%b^C" % text.encode())
        assert bench.texts_played(4) == {text}
        assert bench.store(OLD).restarted
        assert bench.texts_played() == {"Old", "Both"}
        assert not bench.store(OLD).restarted


def test_a_value_that_another_program_keeps_updating_causes_no_restart():
    bench = holding(OLD)
    bench.other_program_sends(b"^B01^ACSMXV0004^ABX12^C")
    assert not bench.store(OLD).restarted


def test_our_unused_and_emptied_live_values_are_removed():
    bench = holding(files_of("\x0eA \x0eB", A="1", B="2"))
    bench.store(files_of("\x0eA", A=""))
    assert bench.sign.files == files_of("\x0eA")


def test_live_values_change_with_no_restart():
    bench = holding(files_of("Now \x0eN", N="5", M="same"))
    stored = bench.drive(lambda d: d.store_values(Show(files_of("Unsent", N="6", M="same"))))
    assert (stored.written, bench.device.restarts) == (("N.var",), 1)
    assert bench.sign.text() == "Now 6"


def test_shows_that_do_not_fit_together_are_replaced_in_place_only_when_asked():
    old, new = files_of("o" * 3000), files_of("n" * 3000)
    bench = holding(old, memory=5000)
    with pytest.raises(NoRoomForBothError, match="replaced in place"):
        bench.store(new)
    assert (bench.sign.files, bench.device.restarts) == (old, 1)
    bench.store(new, replace_in_place=True)
    assert bench.sign.files == new


def test_a_cut_in_place_leaves_the_sign_dark_and_never_garbled():
    old, new = files_of(PADDING + "Old", "Both"), files_of(PADDING + "New", "Both")
    whole = holding(old, memory=1500)
    whole.store(new, replace_in_place=True)
    for cut in range(1, len(whole.line.requests) + 1):
        bench = holding(old, memory=1500)
        bench.line.cut_after = cut
        with pytest.raises(LinkError):
            bench.store(new, replace_in_place=True)
        assert bench.texts_played(8) in ({"Old", "Both"}, {""}, {"New", "Both"}), cut
        bench.line.cut_after = None
        bench.store(new, replace_in_place=True)
        assert (bench.sign.files, bench.texts_played(8)) == (new, {"New", "Both"}), cut


def test_a_show_that_cannot_fit_is_refused_with_what_takes_the_room():
    bench = Bench(memory=8000)
    bench.sign.restore({"big.bmp": bytes(6000)})
    with pytest.raises(TooLargeError, match="Other programs' files take 6 KB"):
        bench.store(files_of("x" * 3000), replace_in_place=True)
    assert (list(bench.sign.files), bench.device.restarts) == (["big.bmp"], 0)


def test_a_kept_show_comes_back_with_only_its_script():
    bench = holding(NEW)
    bench.store(files_of("Fire"), keep_previous=True, restart=True)
    assert bench.texts_played(8) == {"Fire"}
    assert bench.store(NEW).written == (AUTORUN,)
    assert bench.sign.files == NEW


def test_a_sign_of_another_size_stops_the_send_and_says_what_it_is():
    bench = Bench(width=96, height=16, colors=ColorDepth.TRICOLOR)
    bench.profile = bench.profile.but(width=128, height=32, colors=ColorDepth.RGB)
    with pytest.raises(WrongSignError, match="Lobby is 96x16 in three colours") as caught:
        bench.store(OLD)
    assert not bench.sign.files
    bench.profile = caught.value.identity.applied_to(bench.profile)
    bench.store(OLD)
    assert bench.sign.files == OLD


def test_a_sign_of_revision_2_is_recognised_and_left_as_it_was():
    bench = Bench()
    sign = VirtualMcsSign(bench.profile, screen_of(bench.profile), bench.time.now, REQUESTS_2_0)
    bench.line.signs = [sign]
    with pytest.raises(WrongSignError, match="another kind of sign") as caught:
        bench.store(OLD)
    assert (caught.value.identity.family, sign.files) == ("mcs2", {})


def test_progress_only_rises():
    steps = []
    holding(OLD).store(NEW, progress=steps.append)
    fractions = [step.fraction for step in steps]
    assert fractions == pytest.approx(sorted(fractions))
    assert 0 <= fractions[0] < 0.9 < fractions[-1] <= 1
    assert "Sending file 3 of 3" in [step.text for step in steps]


def test_the_estimate_is_near_the_time_that_a_send_takes():
    bench, files = Bench(), files_of("x" * 5000, bytes(range(256)) * 20, "Hi")

    async def estimate(driver):
        return driver.estimate_seconds(Show(files))

    seconds = bench.drive(estimate)
    bench.store(files)
    assert seconds == pytest.approx(bench.time.seconds, rel=0.05)
