"""Which messages and playlists a sign plays."""

from typing import Any

from PySide6.QtCore import QAbstractListModel, Qt
from PySide6.QtWidgets import QListView

from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.model.playlist import Playlist
from signstudio.ui.common.icons import icon
from signstudio.ui.common.indexes import ROOT, Index
from signstudio.ui.common.layouts import column, row
from signstudio.ui.common.widgets import button, described, label
from signstudio.ui.sending.desk import Desk
from signstudio.ui.signs.page import SignPage


class PlaysPage(SignPage):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._model = _Ticks(self)
        view = described(QListView(uniformItemSizes=True), self.tr("What this sign plays"))
        view.setProperty("role", "choices")
        view.setModel(self._model)
        hint = self.tr(
            "It plays what is ticked, at the times in the schedule. New things are ticked."
        )
        heading = row(
            label(hint, "hint", wrap=True),
            button(self.tr("Tick all"), lambda: self.skip(())),
            button(self.tr("Tick none"), lambda: self.skip(tuple(i.id for i in self._model.items))),
        )
        heading.setStretch(0, 1)
        self.setLayout(column(heading, view))

    def refresh(self) -> None:
        project = self.workspace.project
        self._model.show((*project.playlists, *project.messages), set(self.sign.skips))

    def skip(self, ids: tuple[str, ...]) -> None:
        self.change(self.tr("Choose what plays"), skips=ids)


class _Ticks(QAbstractListModel):
    def __init__(self, page: PlaysPage) -> None:
        super().__init__(page)
        self._page = page
        self.items: tuple[Message | Playlist, ...] = ()
        self._skips: set[str] = set()

    def show(self, items: tuple[Message | Playlist, ...], skips: set[str]) -> None:
        self._skips = skips
        if items != self.items:
            self.beginResetModel()
            self.items = items
            self.endResetModel()
        elif items:
            self.dataChanged.emit(self.index(0), self.index(len(items) - 1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.items)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsUserCheckable

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        item = self.items[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return (self.tr("{} (switched off)") if not item.enabled else "{}").format(
                title_of(item)
            )
        if role == Qt.ItemDataRole.DecorationRole:
            symbol = "playlist-play" if isinstance(item, Playlist) else "message-text-outline"
            return icon(symbol, "muted")
        if role == Qt.ItemDataRole.CheckStateRole:
            return Qt.CheckState.Unchecked if item.id in self._skips else Qt.CheckState.Checked
        return None

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        id = self.items[index.row()].id
        others = tuple(other for other in self._page.sign.skips if other != id)
        self._page.skip(others if Qt.CheckState(value) == Qt.CheckState.Checked else (*others, id))
        return True
