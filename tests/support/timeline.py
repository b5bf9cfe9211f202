"""Working the Playlists screen by mouse."""

from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.playlist_edits import ClipAt
from signstudio.model.project_edits import always
from tests.support.window import LEFT, NO_KEY, click, drag, project_of, settle


def with_playlist(*tracks, texts=("One", "Two", "Three"), **sign):
    """Each track is a Track or its clips. A message in a clip has no rule of its own."""
    project = project_of(*texts, **sign)
    tracks = tuple(t if isinstance(t, Track) else Track(tuple(t)) for t in tracks or [()])
    playlist = Playlist("p", "Lobby loop", tracks)
    rules = (rule for rule in project.rules if rule.plays not in playlist.uses())
    return project.but(playlists=(playlist,), rules=(*rules, always("p")))


def timed(*seconds):
    return [Clip(f"m{number}", length) for number, length in enumerate(seconds, 1)]


class Playlists:
    def __init__(self, window):
        click(window, "Playlists")
        self.window, self.screen = window, window.screens.current
        self.timeline = self.screen.timeline

    @property
    def playlist(self):
        return self.screen.editor.playlist

    @property
    def alone(self):
        """The messages that have a rule of their own."""
        project = self.window.workspace.project
        return sorted(rule.plays for rule in project.rules if project.message(rule.plays))

    def clips(self, track=0):
        return list(self.playlist.tracks[track].clips)

    def order(self, track=0):
        return [clip.message for clip in self.clips(track)]

    def at(self, time, track=0):
        """A point on a lane."""
        y = self.timeline.lane_rect(track).center().y()
        return QPoint(round(self.timeline.x_of(time)), round(y))

    def middle(self, clip, track=0):
        return self.timeline.block_rect(ClipAt(track, clip)).center().toPoint()

    def click_clip(self, clip, track=0, modifier=NO_KEY):
        QTest.mouseClick(self.timeline.viewport(), LEFT, modifier, self.middle(clip, track))

    def drag(self, start, end, modifier=NO_KEY):
        drag(self.timeline.viewport(), start, end, modifier)

    def on_shelf(self, row):
        view = self.screen.shelf.view
        return view.visualRect(view.model().index(row, 0)).center()

    def drag_in(self, row, time, track=0):
        shelf = self.screen.shelf.view.viewport()
        target = shelf.mapFromGlobal(self.timeline.viewport().mapToGlobal(self.at(time, track)))
        drag(shelf, self.on_shelf(row), target)

    def settle(self, qtbot):
        qtbot.waitUntil(
            lambda: self.screen.script.settled and self.timeline.settled, timeout=30_000
        )
        settle(qtbot, self.window)
