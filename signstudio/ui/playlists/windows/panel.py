"""The windows of the playlist. With only one, the details stay folded away."""

from PySide6.QtWidgets import QWidget

from signstudio.model.playlist import Track
from signstudio.model.playlist_windows import add_window, front_to_back, remove_window, restacked
from signstudio.script.shell import MAX_WINDOWS
from signstudio.script.timeline import window_name
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import action, button, label, tool_button
from signstudio.ui.playlists.editor import PlaylistEditor
from signstudio.ui.playlists.windows.look import WindowLook
from signstudio.ui.playlists.windows.sign_map import SignMap


class WindowsPanel(QWidget):
    def __init__(self, editor: PlaylistEditor) -> None:
        super().__init__()
        self._editor = editor
        self.map = SignMap(editor)
        self.look = WindowLook(editor, self.map)
        self._heading = label(role="heading")
        tip = self.tr("Divide the sign, so that two messages play at once")
        self._add = button(self.tr("Add a window"), self._add_window, tip, "plus")
        self.add = action(self, self.tr("Add a &window"), self._add_window)
        self._unfold = action(
            *(self, self.tr("Border…"), self._show_state, "border-outside"),
            tip=self.tr("The window's border, background and place"),
        )
        self._unfold.setCheckable(True)
        self._unfold_button = tool_button(self._unfold, with_text=True)
        self._forward = action(
            self, self.tr("Bring forward"), lambda: self._restack(-1), "arrange-bring-forward"
        )
        self._backward = action(
            self, self.tr("Send backward"), lambda: self._restack(1), "arrange-send-backward"
        )
        remove = action(self, self.tr("Remove this window"), self._remove, "delete-outline")
        self._tools = QWidget()
        tools = map(tool_button, (self._forward, self._backward, remove))
        self._tools.setLayout(row(*tools, spacing=0))
        buttons = row(self._add, STRETCH, self._unfold_button, self._tools, spacing=2)
        self.setLayout(column(self._heading, self.map, buttons, self.look, spacing=6))
        editor.moved.connect(self._show_state)
        editor.opened.connect(lambda: self._unfold.setChecked(False))

    def _add_window(self) -> None:
        editor, screen = self._editor, self._editor.workspace.screen
        playlist = add_window(editor.playlist, screen.width, screen.height)
        place = editor.selecting(track=len(playlist.tracks) - 1)
        editor.commit(playlist, self.tr("Add a window"), place)

    def _remove(self) -> None:
        editor, index = self._editor, self._editor.place.track
        had_clips = bool(editor.track.clips)
        place = editor.selecting(track=max(index - 1, 0))
        editor.commit(remove_window(editor.playlist, index), self.tr("Remove window"), place)
        if had_clips:
            text = self.tr("Removed window {} with its clips.").format(window_name(index))
            editor.workspace.offer_undo(text)

    def _restack(self, by: int) -> None:
        playlist, index = self._editor.playlist, self._editor.place.track
        place = front_to_back(playlist).index(index) + by
        self._editor.commit(restacked(playlist, index, place), self.tr("Stacking order"))

    def _show_state(self) -> None:
        editor, index = self._editor, self._editor.place.track
        order = front_to_back(editor.playlist)
        several, plain = len(order) > 1, editor.track.but(clips=()) == Track()
        if not plain:
            self._unfold.setChecked(True)
        title = self.tr("Window {}").format(window_name(index))
        self._heading.setText(title if several else self.tr("On the sign"))
        self._add.setEnabled(len(order) < MAX_WINDOWS)
        divisible = editor.has_playlist and editor.keeps_time and editor.has_timeline
        self.add.setEnabled(divisible and self._add.isEnabled() and not editor.place.in_script)
        self._unfold_button.setVisible(plain and not several)
        self._tools.setVisible(several)
        self.look.setVisible(several or self._unfold.isChecked())
        self._forward.setEnabled(order[0] != index)
        self._backward.setEnabled(order[-1] != index)
