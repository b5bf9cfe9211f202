"""The box that narrows a list."""

from PySide6.QtWidgets import QLineEdit

from signstudio.ui.common.icons import icon
from signstudio.ui.common.widgets import action, described


class SearchBox(QLineEdit):
    def __init__(self, name: str, placeholder: str = "") -> None:
        super().__init__()
        described(self, name)
        self.setPlaceholderText(placeholder or self.tr("Search"))
        self.addAction(icon("magnify", "muted"), QLineEdit.ActionPosition.LeadingPosition)
        # Qt's own clear button searches the desktop's icon themes, which slows the start.
        self._clear = action(self, self.tr("Clear the search"), self.clear, "close-circle-outline")
        self.addAction(self._clear, QLineEdit.ActionPosition.TrailingPosition)
        # Qt shows the button of an action that was hidden before it was added.
        self._clear.setVisible(False)
        self.textChanged.connect(lambda text: self._clear.setVisible(bool(text)))
