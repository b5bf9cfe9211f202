"""What can be done to the selected clips, from the keyboard, the toolbar or the menu."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial

import msgspec
from PySide6.QtCore import QMimeData, QObject, Qt
from PySide6.QtGui import QAction, QGuiApplication, QKeySequence

from signstudio.model.playlist import Clip
from signstudio.model.playlist_edits import (
    ClipAt,
    clip_times,
    delete_clips,
    insert_clips,
    move_clip,
    put_clip,
    put_track,
    trim_end,
)
from signstudio.model.tuples import moved
from signstudio.ui.common.widgets import Shortcut, action
from signstudio.ui.document import Focus
from signstudio.ui.playlists.editor import PlaylistEditor

_FORMAT = "application/x-signstudio-clips"


class ClipCommands(QObject):
    def __init__(self, editor: PlaylistEditor) -> None:
        super().__init__(editor)
        self._editor, self._length = editor, editor.lengths.of
        make = self._action
        self.edit = make(self.tr("&Edit message"), self.edit_message, "Return", "pencil")
        self.edit.setShortcuts([QKeySequence("Return"), QKeySequence("Enter")])
        self.duplicate = make(self.tr("D&uplicate clip"), self._duplicate, "Ctrl+D", "content-copy")
        self.delete = make(self.tr("&Delete clip"), self.remove, "Del", "delete-outline")
        self.delete.setShortcuts([QKeySequence("Del"), QKeySequence("Backspace")])
        self._order = [
            make(self.tr("Swap with the clip before"), partial(self._swap, -1), "Alt+Left"),
            make(self.tr("Swap with the clip after"), partial(self._swap, 1), "Alt+Right"),
        ]
        self._across = [
            make(self.tr("Move to the window above"), partial(self._cross, -1), "Alt+Up"),
            make(self.tr("Move to the window below"), partial(self._cross, 1), "Alt+Down"),
        ]
        self._timing = [
            make(self.tr("Start a second earlier"), partial(self._nudge, -1), "Ctrl+Left"),
            make(self.tr("Start a second later"), partial(self._nudge, 1), "Ctrl+Right"),
            make(self.tr("A second shorter"), partial(self._stretch, -1), "Ctrl+Shift+Left"),
            make(self.tr("A second longer"), partial(self._stretch, 1), "Ctrl+Shift+Right"),
            make(self.tr("Play one full pass"), partial(self.set_seconds, None)),
        ]
        self.groups = (
            [self.edit, self.duplicate, self.delete],
            [*self._order, *self._across],
            self._timing,
        )
        editor.moved.connect(self._offer)

    def append(self, messages: Iterable[str]) -> None:
        """To the selected window."""
        at = ClipAt(self._editor.place.track, len(self._editor.track.clips))
        self._insert(at, [Clip(message) for message in messages], self.tr("Add to playlist"))

    def edit_message(self) -> None:
        if (at := self._editor.current) is not None:
            self._editor.workspace.go_to.emit(Focus("messages", self._editor.clip(at).message))

    def remove(self) -> None:
        editor = self._editor
        if editor.place.clips:
            playlist, first = (
                delete_clips(editor.playlist, editor.place.clips),
                min(editor.place.clips),
            )
            index = min(first.clip, len(playlist.tracks[first.track].clips) - 1)
            beside = [ClipAt(first.track, index)] if index >= 0 else []
            editor.commit(playlist, self.tr("Delete clip"), editor.selecting(*beside))

    def copy(self) -> None:
        if clips := self._selected():
            data = QMimeData()
            data.setData(_FORMAT, msgspec.json.encode(clips))
            data.setText("\n".join(self._editor.title(clip.message) for clip in clips))
            QGuiApplication.clipboard().setMimeData(data)

    def paste(self) -> None:
        """After the selected clip. Those of another project's messages are left out."""
        editor, data = self._editor, QGuiApplication.clipboard().mimeData()
        clips: list[Clip] = []
        with suppress(msgspec.MsgspecError):
            copied = data.data(_FORMAT).data() if data else b""
            clips = msgspec.json.decode(copied, type=list[Clip])
        index = editor.current.clip + 1 if editor.current else len(editor.track.clips)
        known = [clip for clip in clips if clip.message in editor.messages]
        self._insert(ClipAt(editor.place.track, index), known, self.tr("Paste"))

    def set_seconds(self, seconds: int | None) -> None:
        """None is one full pass."""
        playlist = self._editor.playlist
        for at in self._editor.place.clips:
            playlist = trim_end(playlist, at, seconds, self._length)
        self._editor.commit(playlist, self.tr("Clip length"), merge="length")

    def set_gap(self, seconds: int) -> None:
        playlist = self._editor.playlist
        for at in self._editor.place.clips:
            playlist = put_clip(playlist, at, self._editor.clip(at).but(gap=seconds))
        self._editor.commit(playlist, self.tr("Gap before clip"), merge="gap")

    def _action(
        self, text: str, run: Callable[[], object], keys: Shortcut = "", symbol: str = ""
    ) -> QAction:
        made = action(self, text, run, symbol, keys)
        made.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        return made

    def _offer(self) -> None:
        editor = self._editor
        for group in self.groups:
            for command in group:
                command.setEnabled(editor.current is not None)
        for command in self._across:
            command.setVisible(len(editor.playlist.tracks) > 1)
        for command in self._timing:
            command.setVisible(editor.keeps_time)

    def _selected(self) -> list[Clip]:
        """Without the gap before the first."""
        clips = [self._editor.clip(at) for at in sorted(self._editor.place.clips)]
        return [clip if index else clip.but(gap=0) for index, clip in enumerate(clips)]

    def _insert(self, at: ClipAt, clips: Sequence[Clip], step: str) -> None:
        editor = self._editor
        if clips and editor.has_timeline:
            added = (ClipAt(at.track, at.clip + index) for index in range(len(clips)))
            editor.commit(insert_clips(editor.playlist, at, clips), step, editor.selecting(*added))

    def _duplicate(self) -> None:
        last = max(self._editor.place.clips)
        self._insert(ClipAt(last.track, last.clip + 1), self._selected(), self.tr("Duplicate clip"))

    def _swap(self, by: int) -> None:
        editor, track = self._editor, self._editor.track
        at = editor.place.clips[-1]
        if 0 <= at.clip + by < len(track.clips):
            swapped = zip(moved(track.clips, at.clip, at.clip + by), track.clips, strict=True)
            clips = tuple(new.but(gap=old.gap) for new, old in swapped)
            playlist = put_track(editor.playlist, at.track, track.but(clips=clips))
            place = editor.selecting(ClipAt(at.track, at.clip + by))
            editor.commit(playlist, self.tr("Move clip"), place)

    def _cross(self, by: int) -> None:
        editor = self._editor
        at = editor.place.clips[-1]
        if 0 <= at.track + by < len(editor.playlist.tracks):
            start, _ = clip_times(editor.track, self._length)[at.clip]
            playlist, at = move_clip(editor.playlist, at, at.track + by, start, self._length)
            editor.commit(playlist, self.tr("Move clip"), editor.selecting(at))

    def _nudge(self, by: int) -> None:
        self.set_gap(max(self._editor.clip(self._editor.place.clips[-1]).gap + by, 0))

    def _stretch(self, by: int) -> None:
        editor = self._editor
        self.set_seconds(
            round(self._length(editor.track, editor.clip(editor.place.clips[-1]))) + by
        )
