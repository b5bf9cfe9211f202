"""The toolbar over the canvas. It shows the selection's style, and only what the sign can do."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QIcon, QResizeEvent
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from signstudio.model.style import Style
from signstudio.ui.common.icons import icon
from signstudio.ui.common.layouts import STRETCH, Panel, divider, row
from signstudio.ui.common.popups import Popup, close_menus
from signstudio.ui.common.widgets import action, menu_button, tool_button
from signstudio.ui.messages.editor import Editor
from signstudio.ui.messages.formatting.pickers import ALIGN_SYMBOLS, Pickers

_ICON_BUTTON_WIDTH = 40


class FormatToolbar(Panel):
    def __init__(self, editor: Editor, canvas: QWidget, *trailing: QToolButton) -> None:
        super().__init__(edge="bottom")
        self._editor, self._canvas = editor, canvas
        self._pickers = pick = Pickers(self, editor, self._back_to_text)
        self._shown: object = None
        self._trailing = trailing
        self.font_button = self._picker(self.tr("&Font"), "", pick.fonts)
        self.font_button.setProperty("role", "field")
        self.font_button.setMinimumWidth(104)
        self.color_button = self._picker(self.tr("Text &colour"), "", pick.colors)
        self.background_button = self._picker(
            self.tr("Bac&kground"), "format-color-fill", pick.backgrounds
        )
        self.align_button = self._picker(self.tr("&Align"), "format-align-center", pick.alignments)
        self.spacing_button = self._picker(
            self.tr("&Spacing and wrap"), "format-line-spacing", pick.spacing
        )
        for button in (*self._later_pickers(), *trailing):
            button.setMinimumWidth(_ICON_BUTTON_WIDTH)
        self.toggles = {
            "bold": self._toggle("bold", self.tr("&Bold"), "format-bold", "Ctrl+B"),
            "wide": self._toggle("wide", self.tr("&Wide"), "arrow-expand-horizontal", "Ctrl+E"),
            "flash": self._toggle("flash", self.tr("F&lashing"), "flash", "Ctrl+L"),
        }
        self._toggle_buttons = {name: tool_button(on) for name, on in self.toggles.items()}
        self.setLayout(
            row(
                *(self.font_button, *self._toggle_buttons.values(), divider()),
                *(self.color_button, self.background_button, divider()),
                *(self.align_button, self.spacing_button, STRETCH, *trailing),
                spacing=2,
                margins=(10, 5, 10, 5),
            )
        )
        editor.changed.connect(self._show_state)
        editor.workspace.sign_changed.connect(self._offer)
        self._offer()

    def add_to(self, menu: QMenu) -> None:
        menu.addMenu(self.font_button.menu())
        menu.addActions(list(self.toggles.values()))
        menu.addSeparator()
        for picker in self._later_pickers():
            menu.addMenu(picker.menu())

    def resizeEvent(self, event: QResizeEvent) -> None:
        """In a narrow window, the last buttons give up their words, the very last first."""
        for button in self._trailing:
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for button in reversed(self._trailing):
            if self.sizeHint().width() > self.width():
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)

    def _later_pickers(self) -> tuple[QToolButton, ...]:
        return self.color_button, self.background_button, self.align_button, self.spacing_button

    def _picker(self, title: str, symbol: str, build: Callable[[], QWidget]) -> QToolButton:
        name = title.replace("&", "")
        return menu_button(name, symbol, Popup(self, build, title), name, with_text=False)

    def _toggle(self, attribute: str, text: str, symbol: str, shortcut: str) -> QAction:
        toggle = action(self, text, partial(self._flip, attribute), symbol, shortcut)
        toggle.setCheckable(True)
        return toggle

    def _flip(self, attribute: str) -> None:
        step = self.toggles[attribute].iconText()
        self._editor.restyle(step, **{attribute: self._editor.shared(attribute) is not True})
        self._shown = None
        self._show_state()
        self._canvas.setFocus()

    def _back_to_text(self) -> None:
        close_menus()
        self._canvas.setFocus()

    def _offer(self) -> None:
        able = self._editor.workspace.capabilities
        for name, toggle in self.toggles.items():
            toggle.setVisible(name in able.styles)
            self._toggle_buttons[name].setVisible(name in able.styles)
        for picker, offered in (
            (self.font_button, len(able.fonts) > 1),
            (self.color_button, len(able.colors) > 1),
            (self.background_button, "background" in able.styles),
            (self.align_button, len(able.alignments) > 1),
            (self.spacing_button, "spacing" in able.styles),
        ):
            picker.setVisible(offered)
            picker.menu().menuAction().setVisible(offered)
        self._shown = None
        self._show_state()

    def _show_state(self) -> None:
        editor = self._editor
        state = (editor.shared("font"), editor.shared("color"), editor.area.align)
        flags = [editor.shared(name) is True for name in self.toggles]
        if (state, flags) == self._shown:
            return
        self._shown = state, flags
        font, color, align = state
        self.font_button.setText(self.tr("Mixed") if font is ... else self._pickers.font_name(font))
        picture: QIcon = icon("palette")
        if color is not ...:
            picture = QIcon(self._pickers.swatch(Style(color=color), QSize(20, 20), "A"))
        self.color_button.setIcon(picture)
        self.align_button.setIcon(icon(ALIGN_SYMBOLS[align]))
        for toggle, on in zip(self.toggles.values(), flags, strict=True):
            toggle.setChecked(on)
