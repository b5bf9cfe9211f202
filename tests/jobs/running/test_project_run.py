import asyncio
import os

import pytest

from signstudio.files.consent import allow_following
from signstudio.files.project_file import load_project, save_project
from signstudio.jobs.follower import Follower
from signstudio.jobs.running.project_run import ProjectRun
from signstudio.jobs.send import send
from signstudio.jobs.set_values import save_values, send_only
from signstudio.model.inline import Run, Variable
from signstudio.model.project import LiveValue, ValueSource
from tests.support.running import Office, serving
from tests.support.sending import message_of, project_of


def running(office, path, scene):
    said = []

    async def whole():
        work = ProjectRun(path, lambda p: p.signs, office.runner, Follower(), said.append)
        task = asyncio.ensure_future(work.run())
        try:
            await scene()
        finally:
            task.cancel()
            await asyncio.gather(task, return_exceptions=True)

    office.run(whole)
    return said


def test_a_saved_project_is_picked_up_and_a_damaged_one_is_not(tmp_path):
    office, path = Office("pole"), tmp_path / "a.signproj"
    save_project(project_of("Old", signs=(office.sign,)), path)

    async def scene():
        assert await office.shows(2) == "Old"
        path.write_bytes(path.read_bytes()[:50])
        assert await office.shows(5) == "Old"
        save_project(project_of("New", signs=(office.sign,)), path)
        assert await office.shows(2) == "New"

    said = running(office, path, scene)
    assert [("go on as they were" in line, "has changed" in line) for line in said] == [
        (True, False),
        (False, True),
    ]


def test_a_value_follows_its_file_once_allowed_goes_stale_and_gives_way(tmp_path):
    office, path, file = Office("pole"), tmp_path / "a.signproj", tmp_path / "queue.csv"
    source = ValueSource(str(file), "B1", fallback="ask us", stale_minutes=2)
    save_project(serving(office.sign).but(values=(LiveValue("Ticket", "41", source),)), path)
    file.write_text("Ticket,50\n")

    async def scene():
        assert await office.shows(3) == "No. 41"
        allow_following(source, True)
        assert await office.shows(2) == "No. 50"
        stamp = file.stat().st_mtime_ns
        file.write_text("Ticket,51\n")
        os.utime(file, ns=(stamp, stamp))
        assert await office.shows(2) == "No. 51"
        # A slow writer is never caught with half a number.
        for part in ("", "Tick", "Ticket,", "Ticket,1", "Ticket,12"):
            file.write_text(part)
            assert await office.shows(0.25) == "No. 51"
        file.write_text("Ticket,123\n")
        assert await office.shows(2) == "No. 123"
        file.unlink()
        assert await office.shows(115) == "No. 123"
        assert await office.shows(10) == "No. ask us"
        file.write_text("Ticket,123\n")
        assert await office.shows(2) == "No. 123"

    said = running(office, path, scene)
    assert "--follow-files" in said[0]
    assert any("is stale" in line and "does not exist" in line for line in said)
    assert len(office.opened) == 6
    assert load_project(path).values[0].text == "41"


def test_a_guessed_code_page_is_said_once_and_again_after_an_outage(tmp_path):
    office, path, file = Office("pole"), tmp_path / "a.signproj", tmp_path / "soup.txt"
    source, soup = ValueSource(str(file)), "Café crème".encode("cp1252")
    allow_following(source, True)
    save_project(serving(office.sign).but(values=(LiveValue("Ticket", "41", source),)), path)
    file.write_bytes(soup)

    async def scene():
        await asyncio.sleep(5)
        file.unlink()
        await asyncio.sleep(5)
        file.write_bytes(soup)
        await asyncio.sleep(5)

    said = running(office, path, scene)
    assert ["Save it as UTF-8" in line for line in said] == [True, False, True]


@pytest.mark.parametrize("key", ["mcs", "pole"])
def test_set_and_run_do_not_undo_each_other(key, tmp_path):
    office, path, file = Office(key), tmp_path / "a.signproj", tmp_path / "wait.txt"
    source = ValueSource(str(file))
    allow_following(source, True)
    file.write_text("5")
    message = message_of((Variable("Ticket"), Run("/"), Variable("Wait")), "both")
    values = LiveValue("Ticket", "41"), LiveValue("Wait", "0", source)
    save_project(project_of(message, signs=(office.sign,)).but(values=values), path)

    async def scene():
        assert await office.shows() == "41/5"
        project, texts = save_values(path, {"ticket": "42"})
        await send_only(office.new_dispatcher(), project, office.sign, texts)
        assert await office.texts(5) == {"42/5"}
        file.write_text("6")
        assert await office.shows(3) == "42/6"
        # A send knows only the text that is stored, which the file then corrects.
        await send(load_project(path), office.sign, dispatcher=office.new_dispatcher())
        assert await office.shows(4) == "42/6"

    running(office, path, scene)


def test_set_does_not_restart_a_message_for_a_value_that_it_already_shows():
    office = Office("marquee")
    project = serving(office.sign)
    office.time.run(send(project, office.sign, dispatcher=office.dispatcher))
    for text, sends in (("41", 1), ("42", 2), ("42", 2), ("41", 3)):
        office.time.run(send_only(office.dispatcher, project, office.sign, {"Ticket": text}))
        assert (len(office.opened), office.virtual.text().strip()) == (sends, f"No. {text}")
