"""The selected window's place in dots, its border and its background."""

import asyncio
from pathlib import Path

from PySide6.QtGui import QColor, QIcon, QPixmap
from PySide6.QtWidgets import QCheckBox, QColorDialog, QComboBox, QGridLayout, QSpinBox, QWidget

from signstudio.errors import SignStudioError
from signstudio.files.disk import read_file
from signstudio.model import limits
from signstudio.model.geometry import Box
from signstudio.model.playlist import Background, Border
from signstudio.model.playlist_edits import put_track
from signstudio.model.project import Attachment
from signstudio.model.project_edits import attach, put
from signstudio.model.sign import ColorDepth
from signstudio.model.style import SOLID_COLORS
from signstudio.render.picture_fitting import fit_picture, picture_size
from signstudio.ui.common.dialogs import choose_files, shown, start
from signstudio.ui.common.widgets import described, label, silently
from signstudio.ui.messages.formatting.pickers import color_name
from signstudio.ui.notices import Notice
from signstudio.ui.playlists.editor import PlaylistEditor
from signstudio.ui.playlists.windows.sign_map import SignMap

# The choices that are not colours.
_NONE, _MIX, _CLEAR, _PICTURE = "none", "mix", "clear", "picture"
_THICKEST = 16


class WindowLook(QWidget):
    def __init__(self, editor: PlaylistEditor, sign_map: SignMap) -> None:
        super().__init__()
        self._editor, self._workspace, self._map = editor, editor.workspace, sign_map
        self._shown: object = None
        self._grid = grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(5)
        self.border = self._choice(0, self.tr("Border"), self.tr("A line round the window"))
        self.border.activated.connect(lambda: start(self._choose_border()))
        self.thickness = self._dots(1, 0, self.tr("Line"), self.tr("The border's thickness"))
        self.padding = self._dots(1, 2, self.tr("Inset"), self.tr("Space inside the border"))
        self.thickness.setRange(1, _THICKEST)
        self.padding.setRange(0, _THICKEST)
        for box in (self.thickness, self.padding):
            box.valueChanged.connect(self._size_border)
        self.background = self._choice(2, self.tr("Fill"), self.tr("The window's background"))
        self.background.activated.connect(lambda: start(self._choose_background()))
        self.tile = described(
            QCheckBox(self.tr("Repeat the picture")), self.tr("Repeat the picture")
        )
        self.tile.clicked.connect(self._set_tile)
        grid.addWidget(self.tile, 3, 1, 1, 3)
        names = (self.tr("Left"), self.tr("Top"), self.tr("Width"), self.tr("Height"))
        tip = self.tr("{} of the window")
        self.place = [
            self._dots(4 + index // 2, index % 2 * 2, name, tip.format(name))
            for index, name in enumerate(names)
        ]
        for box in self.place:
            box.valueChanged.connect(self._set_place)
        editor.moved.connect(self._show_state)

    def _choice(self, line: int, name: str, tip: str) -> QComboBox:
        box = described(QComboBox(maxVisibleItems=16), name, tip)
        self._grid.addWidget(label(name, "hint"), line, 0)
        self._grid.addWidget(box, line, 1, 1, 3)
        return box

    def _dots(self, line: int, place: int, name: str, tip: str) -> QSpinBox:
        box = described(QSpinBox(), name, self.tr("{}, in dots").format(tip))
        box.setKeyboardTracking(False)
        self._grid.addWidget(label(name, "hint"), line, place)
        self._grid.addWidget(box, line, place + 1)
        return box

    def _set_place(self) -> None:
        screen = self._workspace.screen
        box = Box(*(field.value() for field in self.place))
        self._map.place(box.cut_to(screen.width, screen.height), merge="place")

    def _size_border(self) -> None:
        border = self._editor.track.border or Border()
        sized = border.but(thickness=self.thickness.value(), padding=self.padding.value())
        self._editor.commit_track(self._editor.track.but(border=sized), self.tr("Border"), "border")

    def _set_tile(self, tile: bool) -> None:
        self._set_background((self._editor.track.background or Background()).but(tile=tile))

    def _set_background(self, background: Background | None) -> None:
        track = self._editor.track.but(background=background)
        self._editor.commit_track(track, self.tr("Background"))

    async def _choose_border(self) -> None:
        old = self._editor.track.border or Border()
        if choice := await self._mixed(self.border.currentData(), old.color):
            border = None if choice == _NONE else old.but(color=choice)
            self._editor.commit_track(self._editor.track.but(border=border), self.tr("Border"))
        self._show_state(again=True)

    async def _choose_background(self) -> None:
        old = self._editor.track.background or Background()
        choice = await self._mixed(self.background.currentData(), old.color)
        if choice == _PICTURE:
            await self._choose_picture()
        elif choice:
            others = {_NONE: None, _CLEAR: Background(transparent=True)}
            self._set_background(others.get(choice, Background(choice)))
        self._show_state(again=True)

    async def _mixed(self, choice: str, now: str | None) -> str | None:
        """The choice, with "More colours" turned into one; None if that was cancelled."""
        if choice != _MIX:
            return choice
        dialog = QColorDialog(QColor(now or "#000060"), self)
        return dialog.selectedColor().name().upper() if await shown(dialog) else None

    async def _choose_picture(self) -> None:
        editor, screen = self._editor, self._workspace.screen
        kinds = self.tr("Pictures (*.png *.gif *.bmp *.jpg *.jpeg)")
        for path in await choose_files(self, self.tr("Background picture"), kinds):
            box = editor.track.window.on(screen.width, screen.height)
            try:
                picture = await asyncio.to_thread(_fitted, path, box, screen.colors)
            except SignStudioError as error:
                self._workspace.noticed.emit(Notice(str(error), "error", topic="background"))
                return
            if editor.has_timeline:
                track = editor.track.but(background=Background(picture=picture.name))
                playlist = put_track(editor.playlist, editor.place.track, track)
                project = attach(self._workspace.project, [picture])
                project = project.but(playlists=put(project.playlists, playlist))
                editor.commit_project(project, self.tr("Background"))

    def _show_state(self, *, again: bool = False) -> None:
        track, screen = self._editor.track, self._workspace.screen
        state = track.but(clips=()), self._workspace.sign
        if state == self._shown and not again:
            return
        self._shown = state
        border, background = track.border, track.background or Background()
        self._fill(self.border, border.color if border else _NONE)
        fill = _CLEAR if background.transparent else background.picture and _PICTURE
        others = {_CLEAR: self.tr("See-through"), _PICTURE: self.tr("A picture…")}
        self._fill(self.background, fill or background.color or _NONE, others)
        self.tile.setVisible(fill == _PICTURE)
        self.tile.setChecked(background.tile)
        for place in range(4):
            if (item := self._grid.itemAtPosition(1, place)) and (widget := item.widget()):
                widget.setVisible(border is not None)
        box = track.window.on(screen.width, screen.height)
        most = (screen.width - 1, screen.height - 1, screen.width - box.x, screen.height - box.y)
        with silently(self.thickness, self.padding, *self.place):
            self.thickness.setValue(min(border.thickness, _THICKEST) if border else 1)
            self.padding.setValue(min(border.padding, _THICKEST) if border else 0)
            for field, least, top, value in zip(self.place, (0, 0, 1, 1), most, box, strict=True):
                field.setRange(least, top)
                field.setValue(value)

    def _fill(self, box: QComboBox, chosen: str, others: dict[str, str] | None = None) -> None:
        able = self._workspace.capabilities
        names = {SOLID_COLORS[c]: color_name(c) for c in able.colors if c in SOLID_COLORS}
        if chosen.startswith("#"):
            names.setdefault(chosen, self.tr("Your own colour"))
        box.clear()
        box.addItem(self.tr("None"), _NONE)
        for color, name in names.items():
            swatch = QPixmap(14, 14)
            swatch.fill(QColor(color))
            box.addItem(QIcon(swatch), name, color)
        if able.any_color:
            box.addItem(self.tr("More colours…"), _MIX)
        for choice, name in (others or {}).items():
            box.addItem(name, choice)
        box.setCurrentIndex(box.findData(chosen))


def _fitted(path: Path, box: Box, depth: ColorDepth) -> Attachment:
    """Scaled down to fit the window, but never up: a small one is there to be repeated."""
    data = read_file(path, limits.MAX_PROJECT_BYTES, "a picture")
    width, height = picture_size(data)
    return fit_picture(data, min(width, box.width) or 1, min(height, box.height) or 1, depth)
