from PIL import Image
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from signstudio.model.geometry import Box, Rect
from signstudio.model.playlist import Background, Border, Clip, Track
from signstudio.ui.playlists.listing import switch_rect
from tests.support.timeline import Playlists, timed, with_playlist
from tests.support.window import (
    LEFT,
    click,
    control,
    controls,
    drag,
    give_file,
    press,
    project_of,
    type_text,
)


def choose(window, name, text):
    box = control(window, name)
    box.setFocus()
    # Otherwise a letter that follows the last one quickly would be joined to it.
    box.view().keyboardSearch("")
    QTest.keyClicks(box, text)


def test_playlists_are_made_named_copied_switched_and_deleted(open_app):
    window = open_app(project_of("One"))
    app, workspace = Playlists(window), window.workspace
    press(window, "Ctrl+M", "Return", "F2")
    type_text(window, "Morning <b>\n")
    click(window, "Duplicate playlist")
    first, copy = workspace.project.playlists
    assert (first.name, copy.name) == ("Morning <b>", "Morning <b> (copy)")
    assert [rule.plays for rule in workspace.project.rules] == [first.id, copy.id]
    assert workspace.playback.subject == copy.id

    view = app.screen.list.view
    switch = switch_rect(view.visualRect(view.model().index(0))).center()
    QTest.mouseClick(view.viewport(), LEFT, pos=switch)
    assert [one.enabled for one in workspace.project.playlists] == [False, True]
    click(window, "Delete playlist")
    assert app.alone == []
    assert "switched off" in app.screen.remark.text()
    click(window, "Delete playlist")
    assert workspace.project == project_of("One")
    click(window, "Undo")
    assert app.order() == ["m1"]


def test_windows_are_placed_by_dragging_and_given_a_look(open_app, qtbot, tmp_path):
    window = open_app(with_playlist(timed(5)))
    app = Playlists(window)
    sign_map = app.screen.windows.map

    def dot(x, y):
        return sign_map.rect_of(Box(x, y, 0, 0)).topLeft().toPoint()

    click(window, "Add a window")
    app.drag_in(1, time=1, track=1)
    drag(sign_map, dot(128, 24), dot(41, 24))
    drag(sign_map, dot(10, 24), dot(200, 16))
    assert app.playlist.tracks[1].window == Rect(87, 8, 41, 16)
    press(window, "Left", "Shift+Down")
    assert [control(window, name).value() for name in ("Left", "Height")] == [86, 17]

    choose(window, "Border", "g")
    qtbot.waitUntil(lambda: app.playlist.tracks[1].border == Border(color="#00FF00"))
    choose(window, "Fill", "b")
    qtbot.waitUntil(lambda: app.playlist.tracks[1].background == Background("#0000FF"))
    app.settle(qtbot)
    frame = window.workspace.playback.frame()
    assert (frame[8, 86], frame[9, 87]) == (0x00FF00, 0x0000FF)
    click(window, "Send backward")
    app.settle(qtbot)
    frame = window.workspace.playback.frame()
    assert (frame[8, 126], frame[24, 126]) == (0, 0x00FF00)

    Image.new("RGB", (4, 4), "red").save(tmp_path / "tile.png")
    QTest.mouseClick(sign_map, LEFT, pos=dot(30, 5) + QPoint(0, 1))
    choose(window, "Fill", "a")
    give_file(qtbot, window, tmp_path / "tile.png")
    qtbot.waitUntil(lambda: bool(controls(window, "Repeat the picture")))
    click(window, "Repeat the picture")
    app.settle(qtbot)
    assert window.workspace.playback.frame()[15, 127] == 0xFF0000

    click(window, "Remove this window")
    assert (app.order(), app.playlist.tracks[0].window) == (["m2"], Rect())


def test_problems_are_fixed_in_one_click_from_any_screen(open_app, qtbot):
    clips = (Clip("m1", 1), Clip("m2"), Clip("m1", 1))
    window = open_app(with_playlist(Track(clips, Rect(100, 0, 64, 32))))
    workspace = window.workspace

    def fixed_by(text):
        qtbot.waitUntil(lambda: workspace.checker.settled and workspace.playback.settled)
        click(window, text)
        return workspace.project.playlists[0].tracks[0]

    workspace.playback.show("p")
    assert fixed_by("Fit it on the sign").window == Rect(64, 0, 64, "#")
    assert [clip.seconds for clip in fixed_by("Give it 3 s").clips] == [3, None, 3]
    qtbot.waitUntil(lambda: workspace.checker.settled)
    assert workspace.checker.report.findings == ()
