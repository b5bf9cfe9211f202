"""File > Export."""

import threading
from datetime import date

import pytest
from PIL import Image, ImageSequence
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFileDialog

from signstudio.jobs import reel
from signstudio.model.inline import Run
from signstudio.model.message import Area
from signstudio.model.style import Style
from signstudio.ui.common.dialogs import _tasks
from tests.support.safety import notice
from tests.support.window import click, controls, dialog, give_file, pick, project_of
from tests.support.window_importing import NOTICES, finish, offer, results

RED, GREEN = (255, 0, 0), (0, 255, 0)


def two_messages(hold=1):
    areas = (Area((Run("Hi", style=Style(color=color)),), hold=hold) for color in ("red", "green"))
    return project_of(*areas, width=32, height=8)


def export(qtbot, window, item, path):
    pick(window, "File", "Export", item)
    give_file(qtbot, window, path)


def played(path):
    """The bright colours of each frame, and its seconds."""
    with Image.open(path) as gif:
        assert gif.size == (32 * 8, 8 * 8)
        return [
            ({c for _, c in f.convert("RGB").getcolors()} & {RED, GREEN}, f.info["duration"] / 1000)
            for f in ImageSequence.Iterator(gif)
        ]


@pytest.mark.parametrize(
    ("item", "name"), [("Schedule for Excel…", "a.xlsx"), ("Schedule as CSV…", "a.csv")]
)
def test_the_schedule_imports_back_the_same(open_app, qtbot, tmp_path, item, name):
    window = open_app()
    rows = results(offer(qtbot, window, NOTICES))
    finish(qtbot, window)
    export(qtbot, window, item, tmp_path / name)
    assert notice(qtbot, window, "Saved") == f"Saved {name}."
    again = results(offer(qtbot, window, tmp_path / name))
    assert again == [text.replace("New:", "Already there:") for text in rows]


def test_the_open_message_and_all_that_is_due_as_gifs(open_app, qtbot, tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    window = open_app(two_messages())
    export(qtbot, window, "This message as a GIF…", tmp_path / "Lunch 12.30")
    assert notice(qtbot, window, "Saved") == "Saved Lunch 12.30.gif. It plays for 1 s."
    assert played(tmp_path / "Lunch 12.30.gif") == [({RED}, 1)]
    click(window, "Show folder")
    assert [url.toLocalFile() for url in opened] == [tmp_path.as_posix()]
    export(qtbot, window, "Everything due as a GIF…", tmp_path / "all.gif")
    notice(qtbot, window, "Saved all.gif")
    assert played(tmp_path / "all.gif") == [({RED}, 1), ({GREEN}, 1)]


def test_the_open_playlist_as_a_gif(open_app, qtbot, tmp_path):
    (tmp_path / "hello.txt").write_text("Hi")
    (tmp_path / "show.sh").write_text("window W {0,0,32,8} run {hello.txt} once\nwait W\n")
    window = open_app(two_messages())
    offer(qtbot, window, tmp_path / "show.sh")
    finish(qtbot, window)
    window.screens.open("playlists")
    export(qtbot, window, "This playlist as a GIF…", tmp_path / "show.gif")
    notice(qtbot, window, "Saved show.gif")
    assert {RED} in [colors for colors, _ in played(tmp_path / "show.gif")]


def test_a_long_show_is_cut_short_and_says_so(open_app, qtbot, tmp_path):
    window = open_app(two_messages(hold=200))
    export(qtbot, window, "Everything due as a GIF…", tmp_path / "all.gif")
    assert "only the first 5 min" in notice(qtbot, window, "Saved")
    assert sum(seconds for _, seconds in played(tmp_path / "all.gif")) == pytest.approx(300)


def test_with_nothing_due_or_nothing_written_there_is_no_gif(open_app, qtbot, tmp_path):
    project = project_of("")
    window = open_app(project.but(rules=(project.rules[0].but(first_date=date(2030, 1, 1)),)))
    pick(window, "File", "Export", "Everything due as a GIF…")
    notice(qtbot, window, "Nothing is due on Mon 4 Jan, 09:00")
    export(qtbot, window, "This message as a GIF…", tmp_path / "a.gif")
    notice(qtbot, window, "GIF was made")
    assert not list(tmp_path.glob("*.gif"))


def test_a_slow_gif_shows_progress_and_cancel_leaves_no_file(
    open_app, qtbot, tmp_path, monkeypatch
):
    go_on, save_gif = threading.Event(), reel.save_gif

    def slowly(frame_at, *rest, **options):
        frame_at(0.5)
        go_on.wait(20)
        save_gif(frame_at, *rest, **options)

    monkeypatch.setattr(reel, "save_gif", slowly)
    (folder := tmp_path / "out").mkdir()
    window = open_app(two_messages())
    others = set(_tasks)
    pick(window, "File", "Export", "This message as a GIF…")
    chooser = dialog(qtbot, QFileDialog)
    chooser.setDirectory(str(folder))
    chooser.selectFile("a.gif")
    chooser.accept()
    qtbot.waitUntil(lambda: [bar.value() for bar in controls(window, "Progress")] == [50])
    click(window, "Cancel")
    go_on.set()
    qtbot.waitUntil(lambda: _tasks <= others)
    assert (list(folder.iterdir()), window.notices.texts) == ([], [])
