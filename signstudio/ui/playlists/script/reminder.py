"""The script language in a few lines, beside the text."""

from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QWidget

from signstudio.ui.common.layouts import column
from signstudio.ui.common.widgets import label


class Reminder(QWidget):
    def __init__(self) -> None:
        super().__init__()
        commands = {
            "window A {0,0,96,16} run {a.txt}": self.tr("Left, top, width, height. It repeats."),
            "window … once / wait A": self.tr("Play once, and wait for the end."),
            "sleep 10 / close A": self.tr("Wait some seconds; close a window."),
            "set border / background / zorder": self.tr("How the next window looks."),
            "play {b.sh} from {8:00} to {17:00}": self.tr("Another playlist, at some times only."),
            "top: / goto top": self.tr("Go round again."),
        }
        lines = column(label(self.tr("Commands"), "heading"), spacing=8)
        for command, meaning in commands.items():
            example = label(command, wrap=True)
            example.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
            lines.addLayout(column(example, label(meaning, "hint", wrap=True), spacing=0))
        self.setLayout(lines)
