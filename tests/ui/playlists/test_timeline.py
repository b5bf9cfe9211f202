import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from signstudio.model.playlist import Clip
from signstudio.model.project_edits import put_message
from tests.support.timeline import Playlists, timed, with_playlist
from tests.support.window import LEFT, click, control, controls, pick, press, project_of, type_text


def test_a_plain_playlist_is_messages_dropped_in_a_row(open_app):
    window = open_app(project_of("One", "Two", "Three"))
    app = Playlists(window)
    click(window, "New playlist")
    app.drag_in(1, time=3)
    assert app.alone == ["m1", "m3"]
    assert app.screen.remark.text() == "“Two” will play in this playlist, and no longer alone."
    app.drag_in(2, time=15)
    app.drag_in(0, time=0.5)
    assert app.clips() == [Clip("m1"), Clip("m2"), Clip("m3")]
    assert [rule.plays for rule in window.workspace.project.rules] == [app.playlist.id]
    assert not controls(window, "Fill")

    press(window, "Del")
    assert (app.order(), app.alone) == (["m2", "m3"], ["m1"])
    assert app.screen.remark.text() == "“One” will play alone again."
    press(window, "Ctrl+Z", "Ctrl+Z")
    assert (app.order(), app.alone) == (["m2", "m3"], ["m1"])

    app.drag_in(0, time=-12)
    assert app.order() == ["m2", "m3"]


def test_the_shelf_is_searched_and_adds_by_enter_or_double_click(open_app):
    window = open_app(with_playlist())
    app = Playlists(window)
    QTest.mouseDClick(app.screen.shelf.view.viewport(), LEFT, pos=app.on_shelf(1))
    press(window, "Ctrl+F")
    type_text(window, "thr\n")
    assert app.order() == ["m2", "m3"]
    type_text(window, "x\n")
    assert app.order() == ["m2", "m3"]
    app.screen.shelf.search.clear()
    app.screen.shelf.view.setFocus()
    press(window, "Ctrl+A", "Return")
    assert app.order() == ["m2", "m3", "m1", "m2", "m3"]


def test_clips_are_moved_and_trimmed_by_mouse_each_as_one_step(open_app):
    window = open_app(with_playlist(timed(6, 6, 6)))
    app = Playlists(window)
    app.drag(app.at(3), app.at(9))
    assert app.order() == ["m2", "m1", "m3"]
    app.drag(app.at(15), app.at(17))
    assert app.clips()[2] == Clip("m3", 6, gap=2)
    app.drag(app.at(14.1), app.at(13.1))
    assert app.clips()[2] == Clip("m3", 7, gap=1)
    app.drag(app.at(5.9), app.at(1.9))
    assert app.clips()[0] == Clip("m2", 2)
    full = app.screen.editor.lengths.needed(app.playlist.tracks[0], "m2")
    app.drag(app.at(1.9), app.at(full))
    assert app.clips()[0] == Clip("m2")
    assert window.workspace.document.history.count() == 5

    before = app.playlist
    QTest.mousePress(app.timeline.viewport(), LEFT, pos=app.middle(0))
    QTest.mouseMove(app.timeline.viewport(), app.middle(2))
    assert app.timeline.lanes[0].blocks[0].message == "m1"
    press(window, "End", "Esc")
    QTest.mouseRelease(app.timeline.viewport(), LEFT, pos=app.middle(2))
    assert app.playlist == before
    assert app.timeline.lanes[0].blocks[0].message == "m2"


def test_a_clip_snaps_to_an_edge_on_another_track_and_zoom_changes_the_reach(open_app):
    window = open_app(with_playlist(timed(100, 100), [Clip("m3", 50)]))
    app = Playlists(window)
    app.drag(app.at(25, 1), app.at(123, 1))
    assert app.clips(1) == [Clip("m3", 50, gap=100)]
    press(window, "Ctrl+Z")
    scale = app.timeline.scale
    click(window, "Zoom in")
    assert app.timeline.scale == pytest.approx(scale * 1.5)
    app.drag(app.at(25, 1), app.at(122, 1))
    assert app.clips(1) == [Clip("m3", 50, gap=97)]
    press(window, "Ctrl+0")
    assert app.timeline.horizontalScrollBar().maximum() == 0
    app.drag(app.middle(0), app.at(50, 1))
    assert (app.order(0), app.order(1)) == (["m2"], ["m1", "m3"])


def test_selecting_in_the_middle_of_a_drag_ends_it(open_app):
    window = open_app(with_playlist(timed(6, 6), []))
    app = Playlists(window)
    QTest.mousePress(app.timeline.viewport(), LEFT, pos=app.middle(1))
    QTest.mouseMove(app.timeline.viewport(), app.at(3, 1))
    press(window, "Ctrl+A")
    QTest.mouseRelease(app.timeline.viewport(), LEFT, pos=app.at(3, 1))
    assert (app.order(), app.screen.editor.place.clips) == (["m1", "m2"], ((0, 0), (0, 1)))


def test_everything_has_a_key(open_app):
    window = open_app(with_playlist(timed(5, 6, 7), []))
    app = Playlists(window)
    press(window, "Right", "Alt+Right")
    assert app.order() == ["m2", "m1", "m3"]
    assert app.timeline.accessibleDescription() == "One\n5 s, from 0:06"
    press(window, "Ctrl+Right", "Ctrl+Right", "Ctrl+Shift+Right", "Ctrl+D")
    assert app.clips()[1:3] == [Clip("m1", 6, gap=2), Clip("m1", 6)]
    press(window, "Alt+Down")
    assert app.clips(1) == [Clip("m1", 6, gap=14)]
    press(window, "Up", "Home", "Shift+Right", "Ctrl+X", "Down", "Ctrl+V")
    assert (app.order(0), app.order(1)) == (["m3"], ["m1", "m2", "m1"])
    press(window, "Return")
    assert window.screens.current is window.screens.messages
    assert window.screens.messages.editor.message.id == "m1"
    press(window, "Ctrl+Z")
    assert window.screens.current is app.screen
    press(window, "Ctrl+A", "Del")
    assert app.playlist.uses() == ()


def test_the_toolbar_and_the_menu_set_the_length_of_all_that_are_selected(open_app):
    window = open_app(with_playlist([Clip("m1"), Clip("m2"), Clip("m3")]))
    app = Playlists(window)
    app.click_clip(0)
    app.click_clip(2, modifier=Qt.KeyboardModifier.ControlModifier)
    control(window, "Clip length").setFocus()
    assert window.minimumSizeHint().width() <= 1024
    press(window, "Ctrl+A")
    type_text(window, "8\n")
    assert [clip.seconds for clip in app.clips()] == [8, None, 8]
    assert control(window, "Clip lasts").currentText() == "A set time"
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, app.middle(0), QPoint(50, 50))
    QApplication.sendEvent(app.timeline.viewport(), event)
    pick(window, "Play one full pass")
    assert [clip.seconds for clip in app.clips()] == [None, None, None]
    QTest.mouseDClick(app.timeline.viewport(), LEFT, pos=app.middle(1))
    assert window.screens.messages.editor.message.id == "m2"


def test_the_playhead_and_the_preview_follow_each_other_past_a_skipped_clip(open_app, qtbot):
    project = with_playlist(timed(6, 6, 6))
    window = open_app(put_message(project, project.messages[1].but(enabled=False)))
    app, playback = Playlists(window), window.workspace.playback
    app.settle(qtbot)
    assert (playback.subject, playback.duration) == ("p", 12)
    app.drag(QPoint(app.at(1).x(), 10), QPoint(app.at(15).x(), 10))
    assert not playback.playing
    assert playback.position == pytest.approx(9, abs=0.1)
    assert (window.preview.view.frame == playback.frame()).all()
    window.preview.scrubber.setFocus()
    press(window, "Home")
    assert app.timeline.playhead == 0
    app.timeline.setFocus()
    press(window, ".", ".", ",")
    assert playback.position == 1


def test_many_clips_are_measured_in_the_background(open_app, qtbot):
    texts = [f"Notice {number}" for number in range(30)]
    window = open_app(with_playlist([Clip(f"m{n + 1}") for n in range(30)], texts=texts))
    app = Playlists(window)
    app.settle(qtbot)
    end = app.timeline.lanes[0].blocks[-1].end
    assert end == pytest.approx(window.workspace.playback.duration, abs=0.05)
    press(window, "End")
    assert app.timeline.viewport().rect().contains(app.middle(29))
