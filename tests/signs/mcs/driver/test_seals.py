from dataclasses import replace

import pytest

from signstudio.signs.mcs.driver import disk
from signstudio.signs.mcs.wire.transfer import Upload
from tests.support.sending import Bench, files_of

SHOW = files_of("One", N="1")


@pytest.fixture(
    params=[lambda time: None, lambda time: time and time.replace(second=0)],
    ids=["ignores", "rounds"],
)
def bench(request, monkeypatch):
    """Holds SHOW, on a sign that does not keep the times it is given."""

    def upload(*promise):
        asked = Upload(*promise)
        return replace(asked, time=request.param(asked.time))

    monkeypatch.setattr(disk, "Upload", upload)
    bench = Bench()
    bench.time.skip(60)
    bench.store(SHOW)
    bench.time.skip(60)
    return bench


def test_an_unchanged_show_is_not_restarted(bench):
    restarts = bench.device.restarts
    assert bench.store(SHOW).written == ()
    assert bench.device.restarts == restarts


def test_a_change_of_the_same_size_is_sent(bench):
    changed = files_of("Two", N="2")
    bench.store(changed)
    assert bench.sign.files.items() >= changed.items()
    assert bench.sign.text() == "Two"


def test_the_sign_is_taken_back_from_another_program(bench):
    bench.other_program_sends(b"^B01^AAATheirs^C")
    assert bench.sign.text() == "Theirs"
    bench.store(SHOW)
    assert bench.sign.text() == "One"


@pytest.mark.parametrize("between", [files_of("Two", N="1"), files_of("One", N="2")])
def test_a_replaced_file_may_keep_its_first_time(between, monkeypatch):
    times, upload = {}, disk.Disk.upload

    def with_first_time(self, name, data, time=None, *rest):
        return upload(self, name, data, times.setdefault(name, time), *rest)

    monkeypatch.setattr(disk.Disk, "upload", with_first_time)
    bench = Bench()
    for show in (SHOW, between, SHOW):
        bench.store(show)
        assert bench.sign.files.items() >= show.items()
