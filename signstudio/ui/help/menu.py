"""The Help menu. What its items show is loaded only when they are used."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QUrl
from PySide6.QtGui import QAction, QDesktopServices
from PySide6.QtWidgets import QMenu, QWidget

from signstudio.assets import MANUAL
from signstudio.files.disk import FileError, make_folder
from signstudio.files.folders import log_folder
from signstudio.ui.common.dialogs import shown, start
from signstudio.ui.common.widgets import action
from signstudio.ui.notices import Notice
from signstudio.ui.workspace import Workspace

if TYPE_CHECKING:
    from signstudio.ui.help.manual_window import ManualWindow


class HelpMenu(QObject):
    def __init__(self, window: QWidget, menu: QMenu, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace
        self._manual: ManualWindow | None = None
        guide = action(self, self.tr("User &guide"), self.show_manual, "help-circle-outline", "F1")
        logs = action(self, self.tr("Show &log folder"), self._show_logs, "folder-text-outline")
        about = action(self, self.tr("&About SignStudio"), self._show_about)
        about.setMenuRole(QAction.MenuRole.AboutRole)
        menu.addActions([guide, logs])
        menu.addSeparator()
        menu.addAction(about)

    def show_manual(self, page: str = "") -> None:
        """`page` is such as "sending.md#ports". With none, an open manual keeps its place."""
        from signstudio.ui.help.manual_window import ManualWindow
        from signstudio.ui.help.pages import GUIDE

        self._manual = manual = self._manual or ManualWindow(self._window, MANUAL)
        was_open = manual.isVisible()
        manual.showNormal() if manual.isMinimized() else manual.show()
        if page or not was_open:
            manual.browser.open_page(page or GUIDE)
        manual.raise_()
        manual.activateWindow()

    def _show_logs(self) -> None:
        folder = log_folder()
        try:
            make_folder(folder)
        except FileError as error:
            self._workspace.noticed.emit(Notice(str(error), "error"))
            return
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(folder)):
            text = self.tr("No file manager could be opened. The log is in {}.").format(folder)
            self._workspace.noticed.emit(Notice(text, "warning"))

    def _show_about(self) -> None:
        from signstudio.ui.help.about import AboutDialog

        start(shown(AboutDialog(self._window)))
