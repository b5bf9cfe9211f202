"""The commands that divide a page into areas."""

from functools import partial

from PySide6.QtWidgets import QMenu

from signstudio.model.geometry import Box
from signstudio.model.page_edits import Preset, with_preset
from signstudio.ui.common.widgets import action
from signstudio.ui.messages.canvas.canvas import Canvas
from signstudio.ui.messages.canvas.mouse import add_area


class AreasMenu(QMenu):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas, self._editor = canvas, canvas.editor
        self.setTitle(self.tr("A&reas"))
        for preset, text, symbol in (
            (Preset.WHOLE, self.tr("&Whole sign"), "rectangle-outline"),
            (Preset.TOP_AND_BOTTOM, self.tr("&Top and bottom"), "view-agenda-outline"),
            (Preset.LEFT_AND_RIGHT, self.tr("&Left and right"), "view-column-outline"),
            (Preset.LOGO_AND_TEXT, self.tr("L&ogo and text"), "image-text"),
        ):
            self.addAction(action(self, text, partial(self._divide, preset), symbol))
        self.addSeparator()
        self.addAction(
            action(self, self.tr("&Draw an area"), canvas.start_drawing, "vector-rectangle")
        )
        self.addAction(action(self, self.tr("&Add an area"), self._add, "plus"))
        self._delete = action(
            self, self.tr("D&elete this area"), canvas.keys.delete_area, "delete-outline"
        )
        self.addAction(self._delete)
        self.aboutToShow.connect(lambda: self._delete.setEnabled(len(self._editor.page.areas) > 1))

    def _divide(self, preset: Preset) -> None:
        editor, screen = self._editor, self._editor.workspace.screen
        page, index = with_preset(editor.page, preset, screen.width, screen.height)
        editor.put_page(page, self.tr("Areas"), index)
        self._canvas.setFocus()

    def _add(self) -> None:
        screen = self._editor.workspace.screen
        width, height = screen.width // 2, screen.height // 2
        add_area(self._canvas, Box(screen.width - width, screen.height - height, width, height))
        self._canvas.setFocus()
        self._canvas.select_area(True)
