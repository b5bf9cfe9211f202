"""The manual, in a window that can stay open beside the work."""

from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QKeySequence, QTextCursor
from PySide6.QtWidgets import QLineEdit, QListWidget, QWidget

from signstudio.ui.common.layouts import STRETCH, Panel, column, row
from signstudio.ui.common.widgets import action, described, label, silently, tool_button
from signstudio.ui.help.browser import ManualBrowser
from signstudio.ui.help.pages import page_titles

Key = QKeySequence.StandardKey


class ManualWindow(QWidget):
    def __init__(self, parent: QWidget, folder: Path) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(self.tr("SignStudio help"))
        self.browser = ManualBrowser(folder)
        self.browser.setAccessibleName(self.tr("Page"))
        titles = page_titles(folder)
        self._pages = list(titles)
        self._list = described(QListWidget(), self.tr("Pages of the manual"))
        self._list.setProperty("role", "choices")
        self._list.setFixedWidth(200)
        self._list.setWordWrap(True)
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._list.addItems(list(titles.values()))
        self._list.currentRowChanged.connect(self._open_row)
        self._search = described(QLineEdit(), self.tr("Find on this page"))
        self._search.setPlaceholderText(self._search.accessibleName())
        self._search.setFixedWidth(220)
        self._search.textEdited.connect(lambda: self._find(onwards=False))
        self._search.returnPressed.connect(lambda: self._find(onwards=True))
        self._not_found = label(role="complaint")
        self.browser.sourceChanged.connect(self._page_changed)
        body = row(self._list, self.browser, margins=8)
        self.setLayout(column(self._tools(), body, spacing=0))
        self.resize(parent.screen().availableSize().boundedTo(parent.size()) * 0.9)
        self.browser.setFocus()

    def _tools(self) -> QWidget:
        browser = self.browser
        back = action(self, self.tr("Back"), browser.backward, "arrow-left", Key.Back)
        forward = action(self, self.tr("Forward"), browser.forward, "arrow-right", Key.Forward)
        for step, available in (
            (back, browser.backwardAvailable),
            (forward, browser.forwardAvailable),
        ):
            step.setEnabled(False)
            available.connect(step.setEnabled)
        self.addAction(action(self, self.tr("Find"), self._search.setFocus, "", Key.Find))
        self.addAction(action(self, self.tr("Close"), self.close, "", "Esc"))
        parts = (tool_button(back), tool_button(forward), STRETCH, self._not_found, self._search)
        return Panel(row(*parts, margins=(8, 6, 8, 6)), "bottom")

    def _open_row(self, index: int) -> None:
        if index >= 0:
            self.browser.open_page(self._pages[index])

    def _page_changed(self, page: QUrl) -> None:
        name = page.fileName()
        with silently(self._list):
            self._list.setCurrentRow(self._pages.index(name) if name in self._pages else -1)
        self._not_found.clear()

    def _find(self, *, onwards: bool) -> None:
        words, document = self._search.text(), self.browser.document()
        here = self.browser.textCursor()
        found = document.find(words, here.selectionEnd() if onwards else here.selectionStart())
        if found.isNull():
            found = document.find(words, 0)
        self._not_found.setText(self.tr("Not on this page") if words and found.isNull() else "")
        if found.isNull():
            found = QTextCursor(here)
            found.setPosition(here.selectionStart())
        self.browser.setTextCursor(found)
