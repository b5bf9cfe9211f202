"""Picks a message or playlist, by a click or by typing part of its name."""

from collections.abc import Callable, Container

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPoint, QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QListView, QWidget

from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.model.playlist import Playlist
from signstudio.model.project import Project
from signstudio.ui.common.icons import icon
from signstudio.ui.common.indexes import ROOT, Index
from signstudio.ui.common.layouts import column
from signstudio.ui.common.popups import Popup, close_menus
from signstudio.ui.common.widgets import described, label
from signstudio.ui.led.thumbnails import thumbnail
from signstudio.ui.workspace import Workspace

Content = Message | Playlist
_THUMBNAIL = QSize(96, 24)


def contents(project: Project) -> dict[str, Content]:
    items: tuple[Content, ...] = (*project.playlists, *project.messages)
    return {item.id: item for item in items}


def title_in(project: Project, id: str) -> str:
    item = project.message(id) or project.playlist(id)
    return title_of(item) if item else ""


class _Rows(QAbstractListModel):
    def __init__(self, parent: QWidget, workspace: Workspace, among: Container[str] | None) -> None:
        super().__init__(parent)
        self._workspace, self._ratio = workspace, parent.devicePixelRatio()
        items = contents(workspace.project).values()
        self._all = [(title_of(item), item) for item in items if among is None or item.id in among]
        self.shown = self._all

    def search(self, text: str) -> None:
        words = text.casefold().split()
        self.beginResetModel()
        self.shown = [row for row in self._all if all(w in row[0].casefold() for w in words)]
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.shown)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        title, item = self.shown[index.row()]
        if role == Qt.ItemDataRole.DecorationRole:
            if isinstance(item, Playlist):
                return icon("playlist-play").pixmap(_THUMBNAIL, self._ratio)
            return thumbnail(self._workspace, item.pages, _THUMBNAIL, self._ratio)
        return title if role == Qt.ItemDataRole.DisplayRole else None


class Chooser(QWidget):
    """For a Popup, which it closes before it calls `choose` with the id."""

    def __init__(
        self,
        workspace: Workspace,
        heading: str,
        choose: Callable[[str], object],
        among: Container[str] | None = None,
    ) -> None:
        super().__init__()
        self._choose = choose
        self._rows = _Rows(self, workspace, among)
        self.search = described(QLineEdit(), self.tr("Find a message or playlist"))
        self.search.setPlaceholderText(self.search.accessibleName())
        self.search.textChanged.connect(self._narrow)
        self.view = described(QListView(uniformItemSizes=True), self.tr("Messages and playlists"))
        self.view.setProperty("role", "choices")
        self.view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.setModel(self._rows)
        self.view.setFixedSize(320, 236)
        self.view.clicked.connect(self._take)
        self._nothing = label(self.tr("None found. Write it under Messages first."), "hint")
        parts = (label(heading, "heading", wrap=True), self.search, self._nothing, self.view)
        self.setLayout(column(*parts, margins=6))
        self.setFocusProxy(self.search)
        self._narrow("")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = Qt.Key
        if event.key() in (keys.Key_Return, keys.Key_Enter):
            self._take(self.view.currentIndex())
        elif event.key() in (keys.Key_Up, keys.Key_Down, keys.Key_PageUp, keys.Key_PageDown):
            self.view.keyPressEvent(event)
            event.accept()
        else:
            super().keyPressEvent(event)

    def _narrow(self, text: str) -> None:
        self._rows.search(text)
        self.view.setCurrentIndex(self._rows.index(0))
        self._nothing.setVisible(not self._rows.shown)

    def _take(self, index: QModelIndex) -> None:
        if index.isValid():
            id = self._rows.shown[index.row()][1].id
            close_menus()
            self._choose(id)


def pop_up_chooser(
    parent: QWidget,
    workspace: Workspace,
    heading: str,
    choose: Callable[[str], object],
    where: QPoint,
    among: Container[str] | None = None,
) -> Popup:
    popup = Popup(parent, lambda: Chooser(workspace, heading, choose, among))
    popup.aboutToHide.connect(popup.deleteLater)
    popup.popup(where)
    return popup
