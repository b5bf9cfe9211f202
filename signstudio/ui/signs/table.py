"""A plain table that is only read."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from signstudio.ui.common.widgets import described, plain_tip


class Table(QTableWidget):
    def __init__(self, name: str, *headings: str) -> None:
        super().__init__(0, len(headings))
        described(self, name)
        self.setProperty("role", "rules")
        self.setHorizontalHeaderLabels(headings)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        header.setDefaultSectionSize(170)
        header.setStretchLastSection(True)

    def show_rows(self, rows: Iterable[Sequence[str]]) -> None:
        self.setRowCount(0)
        for y, cells in enumerate(rows):
            self.insertRow(y)
            for x, text in enumerate(cells):
                self.setItem(y, x, item := QTableWidgetItem(text))
                item.setToolTip(plain_tip(text))
