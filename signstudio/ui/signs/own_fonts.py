"""Loads the sign's true fonts from BDF files, so that the preview has its exact letters."""

import asyncio
from pathlib import Path

from PySide6.QtWidgets import QWidget

from signstudio.errors import SignStudioError
from signstudio.files.disk import read_file
from signstudio.model.project_edits import attach, attachment_for, put_sign
from signstudio.model.sign import OwnFont
from signstudio.model.style import DEFAULT_FONT, FONTS
from signstudio.render.fonts.library import font_named
from signstudio.ui.common.dialogs import choose_files, start
from signstudio.ui.common.layouts import STRETCH, row
from signstudio.ui.common.widgets import button
from signstudio.ui.document import Focus
from signstudio.ui.signs.fields import Choice
from signstudio.ui.signs.page import SignPage


class OwnFonts(QWidget):
    def __init__(self, page: SignPage) -> None:
        super().__init__()
        self._page = page
        self._font = Choice(self.tr("Font to replace"), [(DEFAULT_FONT, "")])
        self._font.picked.connect(self.refresh)
        tip = self.tr("Makes the preview use the sign's exact letters. The file is never sent.")
        load = button(self.tr("Load BDF file…"), lambda: start(self._load()), tip)
        self._remove = button(self.tr("Use the built-in font"), self._unload)
        self.setLayout(row(self._font, load, self._remove, STRETCH))

    def refresh(self) -> None:
        chosen, own = self._font.value, {font.font for font in self._page.sign.fonts}
        loaded, built_in = self.tr("{}, from your file"), self.tr("{}, {} dots high")
        self._font.offer(
            (name, (loaded if name in own else built_in).format(name, font_named(name).height))
            for name in FONTS
        )
        self._font.show_value(chosen)
        self._remove.setVisible(chosen in own)

    async def _load(self) -> None:
        desk, name, id = self._page.desk, self._font.value, self._page.sign.id
        step, done = self.tr("Load font"), self.tr("The preview now draws {} from {}.")
        for path in await choose_files(self.window(), step, self.tr("BDF fonts (*.bdf)")):
            try:
                data = await asyncio.to_thread(_checked, path, name)
            except SignStudioError as error:
                desk.say(None, f"{path.name}: {error}", "error")
                return
            project, file = desk.workspace.project, attachment_for(data, "bdf")
            if sign := project.sign(id):
                fonts = (*(f for f in sign.fonts if f.font != name), OwnFont(name, file.name))
                edited = put_sign(attach(project, [file]), sign.but(fonts=fonts))
                desk.workspace.document.edit(edited, step, before=Focus("signs", id))
                desk.say(None, done.format(name, path.name))

    def _unload(self) -> None:
        kept = tuple(font for font in self._page.sign.fonts if font.font != self._font.value)
        self._page.change(self.tr("Remove font"), fonts=kept)


def _checked(path: Path, name: str) -> bytes:
    from signstudio.render.fonts.bdf import MAX_BDF_BYTES, read_bdf

    data = read_file(path, MAX_BDF_BYTES, "a font")
    read_bdf(data, name)
    return data
