"""The panels under the toolbar's buttons."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtCore import QCoreApplication, QObject, QSize, Qt
from PySide6.QtGui import QColor, QPixmap
from PySide6.QtWidgets import (
    QCheckBox,
    QColorDialog,
    QFormLayout,
    QPushButton,
    QSpinBox,
    QToolButton,
    QWidget,
)

from signstudio.model.message import Align
from signstudio.model.style import SOLID_COLORS, Style
from signstudio.render.color import rgb_of
from signstudio.render.fonts.library import font_named
from signstudio.ui.common.dialogs import shown, start
from signstudio.ui.common.icons import icon
from signstudio.ui.common.popups import close_menus
from signstudio.ui.common.tiles import Tiles, tile
from signstudio.ui.common.widgets import button, described
from signstudio.ui.led.painting import sign_pixmap
from signstudio.ui.led.thumbnails import sample_frame
from signstudio.ui.messages.editor import Editor

_SWATCH_DOTS = QSize(19, 11)
_FONT_DOTS = QSize(72, 16)
ALIGN_SYMBOLS = {
    Align.TOP_LEFT: "arrow-top-left",
    Align.TOP: "arrow-up",
    Align.TOP_RIGHT: "arrow-top-right",
    Align.LEFT: "format-align-left",
    Align.CENTER: "format-align-center",
    Align.RIGHT: "format-align-right",
    Align.BOTTOM_LEFT: "arrow-bottom-left",
    Align.BOTTOM: "arrow-down",
    Align.BOTTOM_RIGHT: "arrow-bottom-right",
}


def color_name(color: str) -> str:
    kind = color.rstrip("0123456789")
    names = {
        "red": QCoreApplication.translate("colors", "Red"),
        "green": QCoreApplication.translate("colors", "Green"),
        "yellow": QCoreApplication.translate("colors", "Yellow"),
        "blue": QCoreApplication.translate("colors", "Blue"),
        "cyan": QCoreApplication.translate("colors", "Cyan"),
        "purple": QCoreApplication.translate("colors", "Purple"),
        "white": QCoreApplication.translate("colors", "White"),
        "auto": QCoreApplication.translate("colors", "The sign chooses"),
        "rainbow": QCoreApplication.translate("colors", "Rainbow"),
        "mixture": QCoreApplication.translate("colors", "Mixture"),
        "invert": QCoreApplication.translate("colors", "Inverted"),
    }
    return f"{names[kind]} {color[len(kind) :]}".strip() if kind in names else color


class Pickers(QObject):
    """`done` is called once a choice is made."""

    def __init__(self, owner: QWidget, editor: Editor, done: Callable[[], None]) -> None:
        super().__init__(owner)
        self._owner, self._editor, self._done = owner, editor, done
        self._workspace = editor.workspace

    def font_name(self, font: str) -> str:
        return {
            "SS5": self.tr("Tiny"),
            "SMA": self.tr("Narrow"),
            "SS7": self.tr("Standard"),
            "SF7": self.tr("Serif"),
            "SF10": self.tr("Medium"),
            "SS16": self.tr("Large"),
            "SF16": self.tr("Large slab"),
            "TM16": self.tr("Large serif"),
            "AR16": self.tr("Large light"),
        }[font]

    def swatch(self, style: Style, size: QSize, text: str = "Abc") -> QPixmap:
        dots = _SWATCH_DOTS if len(text) > 1 else QSize(7, 9)
        frame = sample_frame(self._workspace, text, style, dots)
        return sign_pixmap(frame, size, self._owner.devicePixelRatio(), 1)

    def fonts(self) -> QWidget:
        panel, size, buttons = Tiles(1), _FONT_DOTS * 2 + QSize(6, 6), []
        color = self._editor.typing_style.color
        style = Style(color=color if color in SOLID_COLORS else "yellow")
        for font in self._workspace.capabilities.fonts:
            frame = sample_frame(self._workspace, "Abc 123", style.but(font=font), _FONT_DOTS)
            picture = sign_pixmap(frame, size, self._owner.devicePixelRatio())
            choose = partial(self._restyle, self.tr("Font"), font=font)
            chosen = self._editor.shared("font") == font
            choice = tile(self.font_name(font), picture, size, choose, chosen=chosen)
            height = font_named(font, self._workspace.screen.fonts).height
            choice.setToolTip(self.tr("{}: {} dots high").format(font, height))
            choice.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            choice.setText(f"  {choice.text()}")
            choice.setMinimumWidth(size.width() + 110)
            buttons.append(choice)
        panel.add_group("", buttons)
        return panel

    def colors(self) -> QWidget:
        able = self._workspace.capabilities
        panel, groups = Tiles(7), dict[str, list[str]]()
        for color in able.colors:
            heading = self.tr("Patterns")
            if color in SOLID_COLORS:
                heading = self.tr("Colours")
            elif color.startswith("invert"):
                heading = self.tr("Inverted")
            groups.setdefault(heading, []).append(color)
        for heading, colors in groups.items():
            tiles = [self._swatch_tile(color_name(c), "color", Style(color=c)) for c in colors]
            panel.add_group(heading, tiles)
        if able.any_color:
            panel.add_below(self._more_button("color"))
        return panel

    def backgrounds(self) -> QWidget:
        able, panel = self._workspace.capabilities, Tiles(4)
        choices = [self._swatch_tile(self.tr("No background"), "background", Style())]
        for color in able.colors:
            if color in SOLID_COLORS:
                style = Style(color="#000000", background=SOLID_COLORS[color])
                choices.append(self._swatch_tile(color_name(color), "background", style))
        panel.add_group(self.tr("Behind the text"), choices)
        if able.any_color:
            panel.add_below(self._more_button("background"))
        return panel

    def alignments(self) -> QWidget:
        names = (
            *(self.tr("Top left"), self.tr("Top"), self.tr("Top right")),
            *(self.tr("Left"), self.tr("Centre"), self.tr("Right")),
            *(self.tr("Bottom left"), self.tr("Bottom"), self.tr("Bottom right")),
        )
        panel, now = Tiles(3), self._editor.area.align
        choices = [
            tile(
                *(name, icon(ALIGN_SYMBOLS[align]), QSize(26, 26), partial(self._align, align)),
                chosen=align is now,
            )
            for align, name in zip(Align, names, strict=True)
            if align in self._workspace.capabilities.alignments
        ]
        panel.add_group(self.tr("Align text"), choices)
        return panel

    def spacing(self) -> QWidget:
        editor, panel = self._editor, QWidget()
        form = QFormLayout(panel)
        letters = self._dots_box(self.tr("Between letters"), editor.typing_style.spacing, form)
        letters.valueChanged.connect(lambda dots: editor.restyle(self.tr("Spacing"), spacing=dots))
        lines = self._dots_box(self.tr("Between lines"), editor.area.line_spacing, form)
        lines.valueChanged.connect(partial(self._set_spacing, "line_spacing"))
        for attribute, text in (
            ("word_wrap", self.tr("Keep words whole at the end of a line")),
            ("compress_spaces", self.tr("Narrow the spaces to fit one more word")),
            ("expand_spaces", self.tr("Widen the spaces to fill each line")),
        ):
            box = described(QCheckBox(text), text)
            box.setChecked(getattr(editor.area, attribute))
            box.toggled.connect(partial(self._set_spacing, attribute))
            form.addRow(box)
        panel.setFocusProxy(letters)
        return panel

    def _dots_box(self, name: str, value: int, form: QFormLayout) -> QSpinBox:
        box = described(QSpinBox(maximum=9, value=value, suffix=self.tr(" extra dots")), name)
        form.addRow(name, box)
        return box

    def _set_spacing(self, attribute: str, value: int) -> None:
        self._editor.change_area(self.tr("Spacing"), merge=attribute, **{attribute: value})

    def _swatch_tile(self, name: str, attribute: str, style: Style) -> QToolButton:
        size, value = _SWATCH_DOTS * 2 + QSize(2, 2), getattr(style, attribute)
        choose = partial(self._restyle, self.tr("Colour"), **{attribute: value})
        chosen = self._editor.shared(attribute) == value
        # A plain colour is easiest to pick from a block of it.
        solid = SOLID_COLORS.get(value) if attribute == "color" else None
        if solid:
            block = np.full((size.height() - 4, size.width() - 4), rgb_of(solid), np.uint32)
            picture = sign_pixmap(block, size, self._owner.devicePixelRatio(), 2)
        else:
            picture = self.swatch(style, size)
        return tile(name, picture, size, choose, chosen=chosen)

    def _more_button(self, attribute: str) -> QPushButton:
        tip = self.tr("Mix any colour")
        return button(self.tr("More colours…"), lambda: start(self._mix(attribute)), tip)

    async def _mix(self, attribute: str) -> None:
        close_menus()
        now = getattr(self._editor.typing_style, attribute) or ""
        first = QColor(now if now.startswith("#") else SOLID_COLORS.get(now, "#FF8000"))
        dialog = QColorDialog(first, self._owner)
        if await shown(dialog):
            self._restyle(self.tr("Colour"), **{attribute: dialog.selectedColor().name().upper()})

    def _restyle(self, step: str, **changes: Any) -> None:
        self._editor.restyle(step, **changes)
        self._done()

    def _align(self, align: Align) -> None:
        self._editor.change_area(self.tr("Align"), align=align)
        self._done()
