"""The list of playlists, with its commands."""

from PySide6.QtCore import QAbstractListModel, QModelIndex, QRect, QRectF, Qt
from PySide6.QtGui import QAction, QKeySequence, QPainter
from PySide6.QtWidgets import QStyleOptionViewItem, QWidget

from signstudio.model.playlist import Playlist
from signstudio.ui.common.indexes import ROOT, Index
from signstudio.ui.common.layouts import Panel, column, row
from signstudio.ui.common.switch_list import SwitchList, paint_switch
from signstudio.ui.common.two_line_rows import LIST_WIDTH, SECOND_LINE, TwoLineRows
from signstudio.ui.common.widgets import action, button, described, plain_tip, tool_button
from signstudio.ui.playlists.commands import PlaylistCommands
from signstudio.ui.playlists.editor import PlaylistEditor

Role = Qt.ItemDataRole


def switch_rect(row: QRect) -> QRect:
    return QRect(row.right() - 42, row.center().y() - 7, 28, 16)


class _Rows(QAbstractListModel):
    def __init__(self, commands: PlaylistCommands) -> None:
        super().__init__(commands)
        self._commands = commands
        self.playlists: tuple[Playlist, ...] = ()

    def show(self, playlists: tuple[Playlist, ...]) -> None:
        if playlists and [one.id for one in playlists] == [one.id for one in self.playlists]:
            self.playlists = playlists
            self.dataChanged.emit(self.index(0), self.index(len(playlists) - 1))
        else:
            self.beginResetModel()
            self.playlists = playlists
            self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.playlists)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        playlist = self.playlists[index.row()]
        if role == Role.CheckStateRole:
            return Qt.CheckState.Checked if playlist.enabled else Qt.CheckState.Unchecked
        if role == Role.ToolTipRole:
            return plain_tip(playlist.name)
        if role == SECOND_LINE:
            return self._summary(playlist)
        return playlist.name if role in (Role.DisplayRole, Role.EditRole) else None

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        self._commands.rename(self.playlists[index.row()], str(value))
        return True

    def _summary(self, playlist: Playlist) -> str:
        if playlist.script is not None:
            return self.tr("Script")
        clips, windows = sum(len(track.clips) for track in playlist.tracks), len(playlist.tracks)
        words = {0: self.tr("Empty"), 1: self.tr("1 clip")}
        text = words.get(clips) or self.tr("{} clips").format(clips)
        return text if windows == 1 else self.tr("{}, {} windows").format(text, windows)


class _Delegate(TwoLineRows):
    margins = (16, 48)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        on = index.data(Role.CheckStateRole) == Qt.CheckState.Checked
        painter.save()
        paint_switch(painter, QRectF(switch_rect(option.rect)), on=on)
        painter.restore()

    def updateEditorGeometry(
        self, editor: QWidget, option: QStyleOptionViewItem, index: Index
    ) -> None:
        editor.setGeometry(option.rect.adjusted(8, 4, -8, -4))


class PlaylistList(Panel):
    def __init__(self, editor: PlaylistEditor, commands: PlaylistCommands) -> None:
        super().__init__(edge="right")
        self._editor, self._commands = editor, commands
        self._rows = rows = _Rows(commands)
        tip = self.tr("Switched off, a playlist is kept but does not play (Space)")
        self.view = view = SwitchList(switch_rect, tip)
        described(view, self.tr("Playlists"), self.tr("Drag to change the order"))
        view.setModel(rows)
        view.setItemDelegate(_Delegate(view))
        view.selectionModel().currentChanged.connect(self._open)
        view.switched.connect(lambda row: commands.switch(rows.playlists[row]))
        view.move_requested.connect(commands.move)
        self._make_actions()
        new = button(self.tr("New"), self.new.trigger, self.new.toolTip(), "plus")
        foot = row(new, *map(tool_button, (self.duplicate, self.delete)), spacing=2, margins=8)
        self.setLayout(column(view, foot, spacing=0, margins=(0, 8, 0, 0)))
        self.setFixedWidth(LIST_WIDTH)
        editor.changed.connect(self._update)

    def _make_actions(self) -> None:
        commands, view = self._commands, self.view
        self.new = action(self, self.tr("New &playlist"), commands.new, "plus", "Ctrl+M")
        self.rename = action(self, self.tr("&Rename playlist"), self._rename, "rename-box", "F2")
        self.duplicate = action(
            self, self.tr("D&uplicate playlist"), commands.duplicate, "content-copy", "Ctrl+D"
        )
        self.delete = action(
            *(self, self.tr("&Delete playlist"), commands.delete, "delete-outline"),
            QKeySequence.StandardKey.Delete,
        )
        switch = action(self, self.tr("Switch on or off"), view.switch_current)
        for command in (self.duplicate, self.delete):
            command.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._about_one: list[QAction] = [
            self.rename,
            self.duplicate,
            switch,
            action(self, self.tr("Move up"), lambda: view.move_current(-1), "arrow-up"),
            action(self, self.tr("Move down"), lambda: view.move_current(1), "arrow-down"),
            self.delete,
        ]
        view.addActions([self.new, *self._about_one])

    def _rename(self) -> None:
        self.view.setFocus()
        self.view.edit(self.view.currentIndex())

    def _open(self, index: QModelIndex) -> None:
        if index.isValid():
            self._editor.open(self._rows.playlists[index.row()].id)

    def _update(self) -> None:
        editor = self._editor
        self._rows.show(editor.workspace.project.playlists)
        if editor.has_playlist:
            self.view.setCurrentIndex(self._rows.index(self._rows.playlists.index(editor.playlist)))
        for command in self._about_one:
            command.setEnabled(editor.has_playlist)
