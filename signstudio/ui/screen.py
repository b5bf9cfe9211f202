"""What the window needs of each of its screens."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from signstudio.model.finding import Finding
from signstudio.ui.notices import Offer

# Groups of actions, with a line between them.
Groups = Sequence[Sequence[QAction]]


@dataclass(frozen=True)
class Commands:
    """What a screen has in each menu while it is in front."""

    file: Groups = ()
    edit: Groups = ()
    insert: Groups = ()
    format: Groups = ()
    view: Groups = ()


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

    def commands(self) -> Commands:
        return Commands()

    def regions(self) -> list[QWidget]:
        """The main controls, between which F6 moves."""
        return []
