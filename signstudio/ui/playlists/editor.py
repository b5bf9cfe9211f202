"""The open playlist and what is selected in it. Every edit of the screen goes through here."""

from collections.abc import Hashable
from dataclasses import dataclass, replace

from PySide6.QtCore import QObject, Signal

from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.playlist_edits import ClipAt, put_track
from signstudio.model.playlist_rules import with_own_rules
from signstudio.model.project import Project
from signstudio.model.project_edits import put
from signstudio.ui.document import Focus
from signstudio.ui.playlists.lengths import Lengths
from signstudio.ui.workspace import Workspace

SCREEN = "playlists"
_NO_PLAYLIST = Playlist("", "")


@dataclass(frozen=True)
class Place:
    playlist: str = ""
    track: int = 0
    # The last is the one that the arrow keys go on from.
    clips: tuple[ClipAt, ...] = ()
    in_script: bool = False


class PlaylistEditor(QObject):
    # The project, the sign or the lengths of the clips changed. Not sent while out of sight.
    changed = Signal()
    # The place changed. It follows every `changed` too.
    moved = Signal()
    # Another playlist is open.
    opened = Signal()
    # A sentence on what the last edit did to the rest of the project.
    remarked = Signal(str)

    def __init__(self, parent: QObject, workspace: Workspace) -> None:
        super().__init__(parent)
        self.workspace = workspace
        self.place = Place()
        self.in_front = False
        self.messages: dict[str, Message] = {}
        self.lengths = Lengths(self, workspace)
        self.lengths.measured.connect(self.refresh)
        self._committing = False
        workspace.document.changed.connect(self._follow_project)
        workspace.sign_changed.connect(self._follow_project)

    @property
    def playlist(self) -> Playlist:
        return self.workspace.project.playlist(self.place.playlist) or _NO_PLAYLIST

    @property
    def has_playlist(self) -> bool:
        return self.playlist is not _NO_PLAYLIST

    @property
    def has_timeline(self) -> bool:
        """It can be edited as clips."""
        return self.has_playlist and self.playlist.script is None

    @property
    def keeps_time(self) -> bool:
        """A sign that has no windows plays its messages in turn, with no set times or gaps."""
        return self.workspace.capabilities.windows

    @property
    def track(self) -> Track:
        tracks = self.playlist.tracks
        return tracks[min(self.place.track, len(tracks) - 1)]

    @property
    def current(self) -> ClipAt | None:
        return self.place.clips[-1] if self.place.clips else None

    def clip(self, at: ClipAt) -> Clip:
        return self.playlist.tracks[at.track].clips[at.clip]

    def title(self, message: str) -> str:
        found = self.messages.get(message)
        return title_of(found) if found else self.tr("Missing message")

    def open(self, id: str) -> None:
        if id != self.place.playlist:
            self.refresh(Place(id))

    def select(self, *clips: ClipAt, track: int | None = None) -> None:
        self.place = self.selecting(*clips, track=track)
        self.moved.emit()

    def selecting(self, *clips: ClipAt, track: int | None = None) -> Place:
        if track is None:
            track = clips[-1].track if clips else self.place.track
        return Place(self.place.playlist, track, clips)

    def show_script(self, shown: bool) -> None:
        self.place = replace(self.place, in_script=shown)
        self.moved.emit()

    def refresh(self, place: Place | None = None) -> None:
        """Catches up with the project, at this place or as near it as still exists."""
        was, self.place = self.place.playlist, self._existing(place or self.place)
        self.messages = {message.id: message for message in self.workspace.project.messages}
        self.lengths.measure(self.playlist)
        if self.place.playlist != was:
            self.opened.emit()
        self.changed.emit()
        self.moved.emit()

    def commit(
        self, playlist: Playlist, step: str, place: Place | None = None, merge: Hashable = None
    ) -> None:
        project = self.workspace.project
        self.commit_project(
            project.but(playlists=put(project.playlists, playlist)), step, place, merge
        )

    def commit_track(self, track: Track, step: str, merge: Hashable = None) -> None:
        """In place of the selected one."""
        self.commit(put_track(self.playlist, self.place.track, track), step, merge=merge)

    def commit_project(
        self, project: Project, step: str, place: Place | None = None, merge: Hashable = None
    ) -> None:
        before, place = self.workspace.project, place or self.place
        after = with_own_rules(before, project)
        self._committing = True
        try:
            self.workspace.document.edit(
                after,
                step,
                merge=None if merge is None else (SCREEN, merge, place),
                before=Focus(SCREEN, self.place),
                after=Focus(SCREEN, place),
            )
        finally:
            self._committing = False
        self.refresh(place)
        self.remarked.emit(self._remark(before, after))

    def _follow_project(self) -> None:
        if self.in_front and not self._committing:
            self.refresh()
            self.remarked.emit("")

    def _existing(self, place: Place) -> Place:
        project = self.workspace.project
        playlist = project.playlist(place.playlist)
        if playlist is None:
            return Place(project.playlists[0].id if project.playlists else "")
        tracks = playlist.tracks if playlist.script is None else ()
        clips = (
            at
            for at in place.clips
            if at.track < len(tracks) and at.clip < len(tracks[at.track].clips)
        )
        return replace(place, track=min(place.track, len(playlist.tracks) - 1), clips=tuple(clips))

    def _remark(self, before: Project, after: Project) -> str:
        alone_before, alone = ({rule.plays for rule in p.rules} for p in (before, after))
        used_before, used = (
            self.messages.keys() & {id for playlist in p.playlists for id in playlist.uses()}
            for p in (before, after)
        )
        sentences = (
            (
                (alone_before - alone) & used,
                self.tr("{} will play in this playlist, and no longer alone."),
            ),
            (
                (alone - alone_before) & used_before,
                self.tr("{} will play alone again."),
            ),
            (
                (used - used_before) & alone,
                self.tr("{} will also go on playing alone, as scheduled."),
            ),
            (
                used_before - used - alone,
                self.tr("{} will not play until scheduled or put in a playlist."),
            ),
        )
        return " ".join(text.format(self._named(ids)) for ids, text in sentences if ids)

    def _named(self, ids: set[str]) -> str:
        if len(ids) > 1:
            return self.tr("{} messages").format(len(ids))
        return f"“{self.title(next(iter(ids)))}”"
