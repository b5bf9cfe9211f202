"""Adding, copying, naming, switching and deleting whole playlists."""

from itertools import count

from PySide6.QtCore import QObject

from signstudio.model import limits
from signstudio.model.playlist import Playlist
from signstudio.model.project_edits import always, remove_content, users_of
from signstudio.model.schedule import Rule
from signstudio.model.text_motion import as_typed
from signstudio.model.tuples import moved
from signstudio.model.value import new_id
from signstudio.ui.notices import Notice
from signstudio.ui.playlists.editor import Place, PlaylistEditor


class PlaylistCommands(QObject):
    def __init__(self, editor: PlaylistEditor) -> None:
        super().__init__(editor)
        self._editor, self._workspace = editor, editor.workspace

    def new(self) -> None:
        taken = {playlist.name for playlist in self._workspace.project.playlists}
        names = (self.tr("Playlist {}").format(number) for number in count(1))
        playlist = Playlist(new_id(), next(name for name in names if name not in taken))
        self._add(playlist, (always(playlist.id),), self.tr("New playlist"))

    def duplicate(self) -> None:
        """The copy plays when the original does."""
        original = self._editor.playlist
        copy = original.but(id=new_id(), name=self.tr("{} (copy)").format(original.name))
        rules = (rule for rule in self._workspace.project.rules if rule.plays == original.id)
        copies = tuple(rule.but(id=new_id(), plays=copy.id) for rule in rules)
        self._add(copy, copies, self.tr("Duplicate playlist"))

    def delete(self) -> None:
        project, playlist = self._workspace.project, self._editor.playlist
        users, index = users_of(project, playlist.id), project.playlists.index(playlist)
        left = remove_content(project, playlist.id)
        beside = left.playlists[min(index, len(left.playlists) - 1)].id if left.playlists else ""
        self._editor.commit_project(left, self.tr("Delete playlist"), Place(beside))
        text = self.tr("Deleted “{}”. Its messages are kept.").format(playlist.name)
        if users:
            text += " " + self.tr("The script of “{}” played it.").format(users[0].name)
        self._workspace.offer_undo(text, "warning" if users else "info")

    def rename(self, playlist: Playlist, typed: str) -> None:
        if name := " ".join(as_typed(typed).split()):
            self._editor.commit(playlist.but(name=name), self.tr("Rename playlist"))

    def switch(self, playlist: Playlist) -> None:
        step = self.tr("Switch off") if playlist.enabled else self.tr("Switch on")
        self._editor.commit(playlist.but(enabled=not playlist.enabled), step)

    def move(self, source: int, target: int) -> None:
        project = self._workspace.project
        playlists = moved(project.playlists, source, target)
        self._editor.commit_project(project.but(playlists=playlists), self.tr("Move playlist"))

    def drop_script(self, playlist: Playlist) -> None:
        """Back to the tracks that it had before its script was written."""
        plain = playlist.but(script=None, written=None, files=())
        self._editor.commit(plain, self.tr("Discard the script"), Place(playlist.id))
        self._workspace.offer_undo(self.tr("The timeline has taken the place of the script."))

    def _add(self, playlist: Playlist, rules: tuple[Rule, ...], step: str) -> None:
        project = self._workspace.project
        if len(project.rules) + len(rules) > limits.MAX_RULES:
            full = self.tr("A project holds at most {:,} rules. Delete some first.")
            self._workspace.noticed.emit(Notice(full.format(limits.MAX_RULES), "warning"))
            return
        project = project.but(playlists=(*project.playlists, playlist), rules=project.rules + rules)
        self._editor.commit_project(project, step, Place(playlist.id))
