"""The one-click fixes for a playlist's problems."""

import math
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject

from signstudio.model.finding import Finding, Problem
from signstudio.model.geometry import Box, rect_for
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.playlist_edits import ClipAt, put_track, trim_end
from signstudio.script.playlists import Playlists
from signstudio.script.timeline import Display
from signstudio.ui.document import Focus
from signstudio.ui.notices import Offer
from signstudio.ui.playlists.commands import PlaylistCommands
from signstudio.ui.playlists.editor import SCREEN, Place, PlaylistEditor


class Fixes(QObject):
    def __init__(
        self,
        editor: PlaylistEditor,
        commands: PlaylistCommands,
        show_line: Callable[[int, int], None],
    ) -> None:
        super().__init__(editor)
        self._editor, self._workspace = editor, editor.workspace
        self._commands, self._show_line = commands, show_line

    def offers_for(self, finding: Finding) -> list[Offer]:
        playlist = self._workspace.project.playlist(finding.subject)
        if playlist is None:
            return []
        if not self._editor.keeps_time and finding.problem is Problem.ADAPTED:
            return [
                self._edit(self.tr("Play its messages in turn"), playlist, self._plain(playlist))
            ]
        if playlist.script is not None:
            return self._for_script(playlist, finding)
        display = self._editor.lengths.display()
        places = Playlists(self._workspace.project, display).places_of(finding)
        place = Place(playlist.id, places[0].track, tuple(places)) if places else Place(playlist.id)
        fixes = self._for_clips(playlist, finding, places, display) if places else {}
        offers = [self._edit(text, playlist, fixed, place) for text, fixed in fixes.items()]
        if places or self._workspace.playback.subject != playlist.id:
            offers.append(Offer(self.tr("Show me"), partial(self._show, place)))
        return offers

    def _for_script(self, playlist: Playlist, finding: Finding) -> list[Offer]:
        def show() -> None:
            self._show(Place(playlist.id, in_script=True))
            self._show_line(finding.line or 1, finding.column or 1)

        def go_back() -> None:
            if current := self._workspace.project.playlist(playlist.id):
                self._commands.drop_script(current)

        text = self.tr("Show line {}").format(finding.line) if finding.line else self.tr("Show me")
        offers = [Offer(text, show)]
        if any(track.clips for track in playlist.tracks):
            offers.append(Offer(self.tr("Discard the script"), go_back))
        return offers

    def _for_clips(
        self, playlist: Playlist, finding: Finding, places: list[ClipAt], display: Display
    ) -> dict[str, Playlist]:
        index = places[0].track
        track = playlist.tracks[index]

        def lasting(seconds: int | None) -> Playlist:
            fixed = playlist
            for at in places:
                fixed = trim_end(fixed, at, seconds, display.clip_seconds)
            return fixed

        if finding.problem is Problem.CLIP_TOO_SHORT:
            message = track.clips[places[0].clip].message
            needed = math.ceil(round(display.pass_seconds(track, message), 3))
            return {
                self.tr("Give it {} s").format(needed): lasting(needed),
                self.tr("Play one full pass"): lasting(None),
            }
        if finding.problem is Problem.CLIPPED:
            fitted = _on_the_sign(track, display)
            return {self.tr("Fit it on the sign"): put_track(playlist, index, fitted)}
        if finding.problem is Problem.MISSING_FILE and track.background:
            bare = track.but(background=track.background.but(picture=None, tile=False))
            return {self.tr("Do without the picture"): put_track(playlist, index, bare)}
        return {}

    def _plain(self, playlist: Playlist) -> Playlist:
        messages = {message.id for message in self._workspace.project.messages}
        clips = tuple(Clip(id) for id in playlist.uses() if id in messages)
        return playlist.but(tracks=(Track(clips),), script=None, written=None, files=())

    def _edit(self, text: str, old: Playlist, new: Playlist, place: Place | None = None) -> Offer:
        def take() -> None:
            # The button outlives its problem by a moment.
            if self._workspace.project.playlist(old.id) == old:
                self._editor.commit(new, text, place or Place(old.id))

        return Offer(text, take)

    def _show(self, place: Place) -> None:
        self._workspace.go_to.emit(Focus(SCREEN, place))


def _on_the_sign(track: Track, display: Display) -> Track:
    """Moved and shrunk as little as need be. A border that leaves no room goes."""
    box = track.window.uncut(display.width, display.height)
    width = box.width if 0 < box.width < display.width else display.width
    height = box.height if 0 < box.height < display.height else display.height
    x, y = min(max(box.x, 0), display.width - width), min(max(box.y, 0), display.height - height)
    track = track.but(window=rect_for(Box(x, y, width, height), display.width, display.height))
    return track if display.shows(track) else track.but(border=None)
