"""What the window needs of each of its screens."""

from PySide6.QtWidgets import QWidget

from signstudio.model.finding import Finding
from signstudio.ui.notices import Offer


class ScreenWidget(QWidget):
    """Made from a Workspace when it is first needed."""

    def enter(self) -> None:
        """It has come to the front: tell the preview what to play, and take the focus."""

    def reveal(self, detail: object) -> None:
        """Goes to the place in a Focus."""

    def offers_for(self, finding: Finding) -> list[Offer]:
        """The fixes for a finding about something that this screen edits."""
        return []

    def set_in_front(self, in_front: bool) -> None:
        """Switches the screen's own menu items on or off."""

    def regions(self) -> list[QWidget]:
        """The main controls, between which F6 moves."""
        return []
