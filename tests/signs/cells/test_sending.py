import asyncio
import time
from datetime import datetime, timedelta
from datetime import time as clock_time
from pathlib import Path

import numpy as np
import pytest

from signstudio.files.importing.apply import apply_draft
from signstudio.files.importing.draft import Choices
from signstudio.files.importing.reader import read_import
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.send import send
from signstudio.jobs.sign_controls import perform
from signstudio.model.effect import Effect
from signstudio.model.finding import Problem
from signstudio.model.inline import Clock, CounterUnit, TimeCounter, TimeElement, TimePart
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.project import Project
from signstudio.model.schedule import Rule
from signstudio.render.readings import Readings
from signstudio.signs.cells.cell import Stamp
from signstudio.signs.cells.ticks import next_tick
from signstudio.signs.controls import SetBrightness
from signstudio.signs.driver import StoreOptions
from tests.support.cell_signs import KEYS, NOON, Rig, area
from tests.support.schedules import NOTICES_DUE, message, project_of
from tests.support.served_sign import served_on_pty

NOTICES = Path(__file__).parents[2] / "files" / "examples" / "notices.csv"


class Runner:
    """All that a PC has to do: compile, send if the files differ, wait for the next change."""

    def __init__(self, rig, project):
        self.rig, self.project, self.sends = rig, project, 0
        self.show = None
        self.catch_up()

    def catch_up(self):
        before, self.show = self.show, self.rig.compile(self.project)
        if before is None or before.files != self.show.files:
            self.sends += 1
            self.rig.store(self.show)

    def run_until(self, moment):
        while self.show.changes_at and self.show.changes_at <= moment:
            assert self.show.changes_at > self.rig.now
            self.rig.now = self.show.changes_at
            self.catch_up()
        self.rig.now = moment

    def wake_at(self, moment):
        self.rig.now = moment
        if self.show.changes_at and self.show.changes_at <= moment:
            self.catch_up()


@pytest.mark.parametrize("key", KEYS)
def test_the_notices_play_to_their_table(key):
    rig = Rig(key, datetime(2027, 1, 4, 7))
    draft = read_import(NOTICES, rig.sign, rig.now, Choices())
    runner = Runner(rig, apply_draft(Project((rig.sign,)), draft))
    for moment, due in NOTICES_DUE:
        moment, seen = datetime.fromisoformat(moment), set()
        runner.wake_at(moment)
        for second in range(0, 60, 2):
            runner.run_until(moment + timedelta(seconds=second))
            seen.update(rig.virtual.text().split("\n"))
        assert seen == set(due), moment
    assert (runner.sends == 1) == (key == "marquee") == (not runner.show.needs_pc)


@pytest.mark.parametrize("key", KEYS)
def test_a_send_over_a_pty_leaves_the_sign_showing_the_preview(key):
    rig = Rig(key)
    others = () if key == "pole" else (area(Stamp.TIME.clock, "\nnow", effect=Effect.SLIDE_UP),)
    project = rig.project(area("Soup of the day", effect=Effect.SCROLL_LEFT), *others)
    with served_on_pty(rig.virtual) as port:
        result = asyncio.run(send(project, rig.sign.but(port=port), clock=lambda: NOON))
        deadline = time.monotonic() + 10
        while rig.virtual.files != result.show.files and time.monotonic() < deadline:
            time.sleep(0.01)
    assert not result.confirmed
    start = Readings(NOON)
    preview = rig.family.preview(result.show, project, rig.sign, start)
    frames = set()
    for seconds in np.arange(0, 20, 0.25):
        rig.now = start.after(seconds).now
        assert np.array_equal(rig.virtual.frame(), preview.frame(seconds, start.after(seconds)))
        frames.add(rig.virtual.frame().tobytes())
    assert len(frames) > 15


def test_the_pc_turns_the_pages_of_a_pole_as_the_preview_does():
    rig = Rig("pole")
    project = rig.project(area("One", hold=2), area("Two", hold=4))
    runner, start = Runner(rig, project), Readings(NOON)
    preview, seen = rig.family.preview(runner.show, project, rig.sign, start), []
    for second in range(8):
        runner.run_until(start.after(second).now)
        seen.append(rig.virtual.text())
        assert np.array_equal(rig.virtual.frame(), preview.frame(second, start.after(second)))
    assert seen == ["One", "One", "Two", "Two", "Two", "Two", "One", "One"]
    assert (runner.sends, preview.duration) == (3, 6)
    assert np.array_equal(preview.frame(0, start), preview.frame(6, start))


@pytest.mark.parametrize("key", KEYS)
def test_the_sign_goes_blank_when_the_only_message_ends(key):
    rig = Rig(key, datetime(2027, 1, 4, 9))
    runner = Runner(rig, project_of(Rule("1", "a", None, None, clock_time(9), clock_time(10))))
    assert rig.lit().any()
    assert [finding.problem for finding in runner.show.findings] == [Problem.BLANK_SIGN]
    runner.run_until(datetime(2027, 1, 4, 10, 1))
    assert not rig.lit().any()
    assert runner.show.sources


@pytest.mark.parametrize("key", KEYS)
def test_one_lasting_message_needs_no_pc(key):
    show = Rig(key).show(area("Open"))
    assert (show.needs_pc, show.changes_at, show.findings) == (False, None, ())


def test_only_a_sign_without_a_clock_needs_the_pc_for_the_time():
    changes = [Rig(key).show(area(Stamp.TIME.clock)).changes_at for key in KEYS]
    assert changes == [None, None, datetime(2027, 1, 4, 12, 1)]


@pytest.mark.parametrize(
    ("field", "tick"),
    [
        (Clock((TimePart(TimeElement.SECOND),)), datetime(2027, 1, 4, 9, 30, 21)),
        (Clock((TimePart(TimeElement.HOUR_12),)), datetime(2027, 1, 4, 10)),
        (Clock((TimePart(TimeElement.AM_PM),)), datetime(2027, 1, 4, 12)),
        (Clock((TimePart(TimeElement.WEEKDAY_NAME),)), datetime(2027, 1, 5)),
        (
            TimeCounter(datetime(2027, 1, 1, 5, 10), CounterUnit.HOURS, up=True),
            datetime(2027, 1, 4, 10, 10),
        ),
        (TimeCounter(datetime(2020, 1, 1)), None),
    ],
)
def test_when_a_field_next_changes(field, tick):
    assert next_tick(field, datetime(2027, 1, 4, 9, 30, 20, 500)) == tick


SECONDS = TimeCounter(NOON - timedelta(seconds=1000), CounterUnit.SECONDS, up=True)


@pytest.mark.parametrize("key", KEYS)
def test_a_scroll_that_counts_seconds_gets_to_its_end(key):
    rig = Rig(key)
    runner = Runner(rig, rig.project(area("Open for ", SECONDS, effect=Effect.SCROLL_LEFT)))
    whole = rig.family.play(runner.show.files, rig.screen, Readings(NOON)).duration
    runner.run_until(runner.show.changes_at)
    for _ in range(5):
        assert whole < (runner.show.changes_at - rig.now).total_seconds() < whole + 3
        runner.run_until(runner.show.changes_at)
    assert rig.virtual.text() == f"Open for {1000 + (rig.now - NOON).seconds}"


@pytest.mark.parametrize("key", KEYS)
def test_a_still_page_counts_every_second(key):
    assert Rig(key).show(area(SECONDS)).changes_at == NOON + timedelta(seconds=1)


def test_a_playlist_plays_its_messages_in_turn():
    playlist = Playlist("p", "Mix", (Track((Clip("b"), Clip("a", seconds=9), Clip("b"))),))
    project = project_of(
        Rule("1", "p"), playlists=(playlist,), messages=(message("a"), message("b"))
    )
    rig = Rig("tricolor")
    show = rig.compile(project)
    rig.store(show)
    assert rig.virtual.text().split() == ["b", "a", "b"]
    assert [(f.problem, f.subject) for f in show.findings] == [(Problem.ADAPTED, "p")]


def test_a_control_is_not_undone_by_the_next_send():
    rig, dispatcher = Rig("pole"), Dispatcher(lambda: NOON)
    project = rig.project(area("Open"))

    async def dim_and_send():
        sign = await perform(dispatcher, project, rig.sign, SetBrightness(40))
        await send(project, sign, dispatcher=dispatcher)

    asyncio.run(dim_and_send())
    pole = dispatcher.virtual_signs.get(rig.sign, project)
    assert (pole.text(), pole.display.brightness) == ("Open", 40)


def test_a_cancelled_send_still_leaves_a_whole_show():
    rig = Rig("marquee")
    show = rig.show(area("Open"))

    async def cancel_part_way():
        options = StoreOptions(lambda: NOON, None, lambda progress: task.cancel())
        task = asyncio.ensure_future(rig.driver().store(show, options))
        with pytest.raises(asyncio.CancelledError):
            await task

    asyncio.run(cancel_part_way())
    assert rig.virtual.files == show.files
