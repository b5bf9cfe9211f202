"""The templates as they would look on the chosen sign. A click makes a message of one."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLayout, QToolButton, QWidget

from signstudio.files.templates.catalog import Template, designs
from signstudio.files.templates.composer import Composed, Composer
from signstudio.render.message_player import MessagePlayer
from signstudio.ui.common.habits import local_habits
from signstudio.ui.common.layouts import column
from signstudio.ui.common.tiles import Tiles, tile
from signstudio.ui.common.widgets import label
from signstudio.ui.led.painting import sign_pixmap
from signstudio.ui.workspace import Workspace

_COLUMNS = 3
_WIDTH, _LOWEST, _TALLEST = 266, 40, 76


class TemplateGallery(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent)
        self._workspace = workspace
        # The name and the pages of the one that was clicked.
        self.chosen: tuple[str, Composed] | None = None
        self.setWindowTitle(self.tr("Templates"))
        composer, titles = Composer(workspace.screen, workspace.capabilities), self._titles()
        tiles = Tiles(_COLUMNS)
        tiles.add_group(
            "",
            [
                self._tile(titles[template], composer.compose(design))
                for template, design in designs(workspace.clock(), local_habits()).items()
                if composer.can_show(design)
            ],
        )
        advice = self.tr("Each is fitted to {}. Pick one, then type over its words.")
        buttons = QDialogButtonBox()
        cancel = buttons.addButton(self.tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        cancel.setAutoDefault(False)
        buttons.rejected.connect(self.reject)
        heading = label(advice.format(workspace.sign.name), "hint", wrap=True)
        heading.setIndent(10)
        layout = column(heading, tiles, buttons, margins=14)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.setLayout(layout)
        tiles.setFocus()

    def _titles(self) -> dict[Template, str]:
        return {
            Template.WELCOME: self.tr("Welcome"),
            Template.OPENING_HOURS: self.tr("Opening hours"),
            Template.PRICE_LIST: self.tr("Price list"),
            Template.CLOCK: self.tr("Clock and temperature"),
            Template.NOW_SERVING: self.tr("Now serving"),
            Template.SAFE_DAYS: self.tr("Days without an accident"),
            Template.COUNTDOWN: self.tr("Countdown"),
            Template.LOGO_AND_NOTICE: self.tr("Logo and scrolling notice"),
            Template.LUNCH: self.tr("Dish of the day"),
            Template.TICKER: self.tr("Scrolling notice"),
            Template.BIRTHDAY: self.tr("Birthday"),
            Template.WARNING: self.tr("Warning"),
        }

    def _tile(self, title: str, composed: Composed) -> QToolButton:
        screen, project = self._workspace.screen, composed.supplied(self._workspace.project)
        values = {value.name: value.text for value in project.values}
        readings = replace(self._workspace.readings(), values=values)
        pages = self._workspace.as_shown(composed.pages)
        frame = MessagePlayer(pages, screen, readings, project.attachment).still(readings)
        height = _WIDTH * screen.height // screen.width + 10
        size = QSize(_WIDTH, min(max(height, _LOWEST), _TALLEST))
        picture = sign_pixmap(frame, size, self.devicePixelRatio())
        made = tile(title, picture, size, partial(self._choose, title, composed), chosen=False)
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        return made

    def _choose(self, title: str, composed: Composed) -> None:
        self.chosen = title, composed
        self.accept()
