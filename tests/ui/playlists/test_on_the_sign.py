"""From the mouse to the dots of a virtual sign."""

from PySide6.QtCore import QPoint

from signstudio.model.playlist import Clip
from signstudio.signs.families import FAMILIES
from tests.support.calendar import at, choose, drag_hours, open_schedule
from tests.support.timeline import Playlists, timed, with_playlist
from tests.support.window import NOW, click, controls, press, project_of


def test_a_two_window_playlist_built_and_scheduled_by_mouse_starts_and_stops(open_app, qtbot):
    now = NOW
    window = open_app(project_of("Welcome", "Soup", "2.50"), clock=lambda: now)
    app = Playlists(window)
    click(window, "New playlist")
    app.drag_in(1, time=1)
    click(window, "Add a window")
    app.drag_in(2, time=1, track=1)
    open_schedule(window)
    drag_hours(window, at(5, 11), at(5, 13))
    choose(window, "Playlist 1")

    click(window, "Send")
    workspace, desk = window.workspace, window.workspace.desk
    qtbot.waitUntil(lambda: not desk.sends.busy, timeout=30_000)
    sign = desk.dispatcher.virtual_signs.get(workspace.sign, workspace.project)

    def seen_from(moment):
        """Each thing that shows in the next 20 seconds, with its dots."""
        nonlocal now
        seen = {}
        for second in range(20):
            now = moment.replace(second=moment.second + second)
            seen[sign.text()] = sign.frame()
        return seen

    assert list(seen_from(at(5, 10, 59).replace(second=40))) == ["Welcome"]
    during = seen_from(at(5, 11))
    assert set(during) == {"Welcome", "Soup\n2.50"}
    lit = during["Soup\n2.50"].any(axis=1)
    assert (lit[:16].any(), lit[16:].any()) == (True, True)
    assert "Soup\n2.50" in seen_from(at(5, 12, 59))
    assert list(seen_from(at(5, 13).replace(second=10))) == ["Welcome"]
    assert list(seen_from(at(6, 12))) == ["Welcome"]


def test_a_sign_without_windows_is_offered_only_messages_in_turn(open_app, qtbot):
    project = with_playlist(timed(9), [Clip("m2")])
    window = open_app(project.but(signs=(FAMILIES["marquee"].new_sign(project.signs[0]),)))
    app = Playlists(window)
    app.settle(qtbot)
    click(window, "Play its messages in turn")
    app.drag_in(2, time=14)
    app.drag(app.middle(2), app.middle(2) + QPoint(80, 0))
    app.drag(app.at(0.1), app.at(1))
    press(window, "Ctrl+Right", "Ctrl+Shift+Right", "Ctrl+U")
    assert [track.clips for track in app.playlist.tracks] == [(Clip("m1"), Clip("m2"), Clip("m3"))]
    for name in ("Add a window", "Script", "Script text", "Clip length"):
        assert not controls(window, name)
    app.settle(qtbot)
    assert round(app.timeline.lanes[0].blocks[-1].end) == round(window.workspace.playback.duration)
