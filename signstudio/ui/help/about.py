"""The version, the licence and the notices of the libraries."""

import platform
from pathlib import Path

from PySide6.QtCore import Qt, qVersion
from PySide6.QtGui import QFontDatabase, QIcon
from PySide6.QtWidgets import QDialog, QLabel, QPlainTextEdit, QTabWidget, QWidget

from signstudio import __version__
from signstudio.assets import APP_ICON, LICENCE, NOTICES
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import button, label


class AboutDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("About SignStudio"))
        emblem = QLabel()
        emblem.setPixmap(QIcon(str(APP_ICON)).pixmap(64, 64))
        name = label(f"SignStudio {__version__}", "title")
        parts = label(f"Qt {qVersion()}, Python {platform.python_version()}", "hint")
        for line in (name, parts):
            line.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        purpose = label(self.tr("Write, preview, schedule and send content to LED signs."))
        tabs = QTabWidget()
        tabs.setAccessibleName(self.tr("Licences"))
        tabs.tabBar().setProperty("role", "pages")
        tabs.tabBar().setDrawBase(False)
        for title, path in (
            (self.tr("Licence"), LICENCE),
            (self.tr("Third-party notices"), NOTICES),
        ):
            tabs.addTab(_text_view(title, path), title)
        close = button(self.tr("Close"), self.accept)
        close.setDefault(True)
        heading = row(emblem, column(name, purpose, parts, spacing=2), STRETCH, spacing=14)
        self.setLayout(column(heading, tabs, row(STRETCH, close), spacing=12, margins=16))
        self.resize(760, 560)


def _text_view(title: str, path: Path) -> QWidget:
    view = QPlainTextEdit(path.read_text("utf-8"))
    view.setAccessibleName(title)
    view.setReadOnly(True)
    view.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
    return view
