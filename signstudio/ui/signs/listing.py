"""The project's signs, each with how it stands."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyleOptionViewItem

from signstudio.model.sign import Sign
from signstudio.ui.common.icons import icon
from signstudio.ui.common.indexes import Index
from signstudio.ui.common.layouts import Panel, column, row
from signstudio.ui.common.search_box import SearchBox
from signstudio.ui.common.two_line_rows import LIST_WIDTH, SECOND_LINE, TwoLineRows
from signstudio.ui.common.widgets import action, button, described, plain_tip, silently, tool_button
from signstudio.ui.sending.desk import Desk

# With fewer signs than this, all are in view and there is nothing to search for.
_SEARCHED_SIGNS = 7


class _Delegate(TwoLineRows):
    margins = (42, 10)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        symbol = index.data(Qt.ItemDataRole.DecorationRole)
        symbol.paint(painter, option.rect.x() + 14, option.rect.center().y() - 9, 20, 20)


class SignList(Panel):
    def __init__(self, desk: Desk, remove: QAction) -> None:
        super().__init__(edge="right")
        self._desk, self._workspace = desk, desk.workspace
        self._signs: tuple[Sign, ...] = ()
        self._search = SearchBox(self.tr("Search signs"), self.tr("Name, group or “failed”"))
        self._search.textChanged.connect(self._narrow)
        self.view = described(QListWidget(), self.tr("Signs in this project"))
        self.view.setProperty("role", "bare")
        self.view.setUniformItemSizes(True)
        self.view.setItemDelegate(_Delegate(self.view))
        self.view.viewport().setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.currentRowChanged.connect(self._choose)
        self.add = action(
            *(self, self.tr("&Add a sign…"), lambda: desk.setup_wanted.emit(None, False)),
            *("plus", "Ctrl+M"),
        )
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.view.addActions([self.add, remove])
        add = button(self.tr("Add a sign…"), self.add.trigger, self.add.toolTip(), "plus")
        head = row(self._search, margins=(8, 0, 8, 6))
        foot = row(add, tool_button(remove), spacing=2, margins=8)
        self.setLayout(column(head, self.view, foot, spacing=0, margins=(0, 8, 0, 0)))
        self.setFixedWidth(LIST_WIDTH)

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
                status = statuses.text(sign) or "…"
                lines = sign.name, status[:1].upper() + status[1:]
                if lines != (item.text(), item.data(SECOND_LINE)):
                    item.setText(sign.name)
                    item.setToolTip(plain_tip(sign.name))
                    item.setData(SECOND_LINE, lines[1])
                    item.setIcon(icon(*statuses.look(sign)))
                view.setRowHidden(index, wanted not in " ".join((*lines, *sign.groups)).casefold())
                if sign.id == chosen.id and view.currentRow() != index:
                    view.setCurrentRow(index)

    def _narrow(self) -> None:
        """The tabs must not go on showing a sign that the search has hidden."""
        self.refresh()
        view = self.view
        if view.isRowHidden(view.currentRow()):
            self._choose(next((n for n in range(view.count()) if not view.isRowHidden(n)), -1))

    def _choose(self, index: int) -> None:
        if index >= 0:
            self._workspace.choose_sign(self._signs[index].id)
