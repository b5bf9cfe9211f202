"""The project's signs, each with how it stands."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem

from signstudio.model.sign import Sign
from signstudio.ui.common.icons import icon
from signstudio.ui.common.widgets import Panel, button, column, described, silently
from signstudio.ui.sending.desk import Desk

_WIDTH = 250
# With fewer signs than this, all are in view and there is nothing to search for.
_SEARCHED_SIGNS = 7


class SignList(Panel):
    def __init__(self, desk: Desk) -> None:
        super().__init__(edge="right")
        self._desk, self._workspace = desk, desk.workspace
        self._signs: tuple[Sign, ...] = ()
        self._search = described(QLineEdit(clearButtonEnabled=True), self.tr("Search signs"))
        self._search.setPlaceholderText(self.tr("Name, group or “failed”"))
        self._search.textChanged.connect(self._narrow)
        self.view = described(QListWidget(), self.tr("Signs in this project"))
        self.view.setProperty("role", "choices")
        self.view.setUniformItemSizes(True)
        self.view.setIconSize(QSize(22, 22))
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.currentRowChanged.connect(self._choose)
        add = button(
            self.tr("Add a sign…"), lambda: desk.setup_wanted.emit(None, False), symbol="plus"
        )
        self.setLayout(column(self._search, self.view, add, margins=10))
        self.setFixedWidth(_WIDTH)

    def refresh(self) -> None:
        statuses, view, chosen = self._desk.statuses, self.view, self._workspace.sign
        self._signs = signs = self._workspace.project.signs
        wanted = self._search.text().strip().casefold()
        self._search.setVisible(len(signs) >= _SEARCHED_SIGNS or bool(wanted))
        with silently(view):
            while view.count() > len(signs):
                view.takeItem(view.count() - 1)
            for index, sign in enumerate(signs):
                item = view.item(index) or QListWidgetItem(view)
                text = f"{sign.name}\n{statuses.text(sign) or '…'}"
                if text != item.text():
                    item.setText(text)
                    item.setIcon(icon(*statuses.look(sign)))
                view.setRowHidden(index, wanted not in " ".join((text, *sign.groups)).casefold())
                if sign.id == chosen.id and view.currentRow() != index:
                    view.setCurrentRow(index)

    def _narrow(self) -> None:
        """The tabs must not go on showing a sign that the search has hidden."""
        self.refresh()
        view = self.view
        if view.isRowHidden(view.currentRow()):
            self._choose(
                next((row for row in range(view.count()) if not view.isRowHidden(row)), -1)
            )

    def _choose(self, index: int) -> None:
        if index >= 0:
            self._workspace.choose_sign(self._signs[index].id)
