from datetime import datetime

from PySide6.QtCore import QDate, QTime

from signstudio.model.effect import Effect
from signstudio.model.inline import Clock, Run, TimeElement, TimePart
from signstudio.model.message import Align, Area
from tests.support.pixels import art, dots
from tests.support.window import click, control, press, project_of, settle, type_text


def test_the_preview_follows_typing(open_app, qtbot):
    window = open_app(project_of(Area(align=Align.TOP_LEFT), width=8, height=8))
    type_text(window, "T")
    settle(qtbot, window)
    assert dots(window.preview.view.frame) == art("""
        #####...
        ..#.....
        ..#.....
        ..#.....
        ..#.....
        ..#.....
        ..#.....
        ........
    """)


def test_it_moves_pauses_and_is_scrubbed(open_app, qtbot):
    window = open_app(project_of(Area((Run("Moving"),), effect=Effect.SCROLL_LEFT)))
    playback = window.workspace.playback
    settle(qtbot, window)
    qtbot.waitUntil(lambda: bool(window.preview.view.frame.any()))
    click(window, "Pause the preview")
    with qtbot.assertNotEmitted(playback.moved, wait=100):
        control(window, "Preview position").setFocus()
    playback.seek(0.04)
    press(window, "Home")
    assert playback.position == 0
    assert not window.preview.view.frame.any()
    press(window, "PgUp")
    assert playback.position == 1
    assert window.preview.view.frame.any()


def test_it_rests_while_the_window_is_hidden(open_app, qtbot):
    window = open_app(project_of("Hi"))
    settle(qtbot, window)
    with qtbot.assertNotEmitted(window.workspace.playback.moved, wait=100):
        window.hide()


def test_another_moment_can_be_previewed(open_app, qtbot):
    window = open_app(project_of(Area((Clock((TimePart(TimeElement.WEEKDAY_NAME),)),))))
    settle(qtbot, window)
    monday = window.preview.view.frame
    click(window, "As at")
    control(window, "Day to preview").setSelectedDate(QDate(2027, 1, 12))
    control(window, "Time to preview").setTime(QTime(12, 0))
    settle(qtbot, window)
    assert window.workspace.playback.moment == datetime(2027, 1, 12, 12)
    assert window.preview.moment.text() == "As at: Tue 12/01/2027 12:00"
    assert (window.preview.view.frame != monday).any()
    click(window, "Back to now")
    settle(qtbot, window)
    assert (window.preview.view.frame == monday).all()


def test_the_gauge_shows_the_share_of_the_signs_memory(open_app, qtbot):
    window = open_app(project_of("word " * 90, memory=1000))
    settle(qtbot, window)
    used = window.workspace.checker.report.show.size
    assert 450 < used < 650
    assert window.preview.memory.text() == f"Memory {round(used / 10)}% used"
