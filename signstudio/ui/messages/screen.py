"""The Messages screen: the list, the canvas and the controls around it."""

from PySide6.QtCore import QPoint
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QPushButton, QStackedWidget, QWidget

from signstudio.model.finding import Finding
from signstudio.ui.common.empty_view import EmptyView
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import ElidedLabel, action, button, menu_button, tool_button
from signstudio.ui.messages.areas import AreasMenu
from signstudio.ui.messages.canvas.canvas import Canvas
from signstudio.ui.messages.canvas.ruler import Ruler
from signstudio.ui.messages.clipboard import Clipboard
from signstudio.ui.messages.codes import CodesPanel
from signstudio.ui.messages.cursor import Cursor
from signstudio.ui.messages.editor import Editor
from signstudio.ui.messages.fixes import Fixes
from signstudio.ui.messages.formatting.toolbar import FormatToolbar
from signstudio.ui.messages.inserting.commands import InsertCommands
from signstudio.ui.messages.inspector import Inspector
from signstudio.ui.messages.listing.panel import MessageList
from signstudio.ui.messages.pages import PageStrip
from signstudio.ui.notices import Offer
from signstudio.ui.screen import ScreenWidget
from signstudio.ui.shell.menus import Menus
from signstudio.ui.workspace import Workspace


class MessagesScreen(ScreenWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.editor = editor = Editor(workspace)
        self.canvas = canvas = Canvas(editor, Clipboard(editor))
        self.list = MessageList(editor)
        self.ruler = Ruler(canvas)
        self.pages = PageStrip(editor, canvas)
        self.codes = CodesPanel(editor)
        self.inspector = Inspector(editor, canvas)
        self.areas = AreasMenu(canvas)
        tip = self.tr("Divide the sign into areas, each with its own text and effect")
        self._areas_button = menu_button(
            self.tr("Areas"), "view-dashboard-outline", self.areas, tip, with_text=True
        )
        self.inserts = InsertCommands(canvas)
        tip = self.tr("Insert a picture, the time, a countdown and more")
        self._insert_button = menu_button(
            self.tr("Insert"), "plus-box-outline", self.inserts.menu, tip, with_text=True
        )
        self.toolbar = FormatToolbar(editor, canvas, self._insert_button, self._areas_button)
        self._fixes = Fixes(editor, self.list.commands, self.inserts.pictures.as_picture)
        self._zoom_actions = self._make_zoom_actions()
        self._own_actions = QActionGroup(self)
        self._own_actions.setExclusive(False)
        self._hint = ElidedLabel(role="hint")
        self._body = QStackedWidget()
        self._body.addWidget(self._editing_view())
        self._body.addWidget(self._empty_view())
        self.setLayout(row(self.list, self._body, spacing=0))
        self.list.chosen.connect(canvas.setFocus)
        canvas.menu_requested.connect(self._show_context_menu)
        canvas.view_changed.connect(self._show_hint)
        editor.opened.connect(self._follow_message)
        workspace.sign_changed.connect(self._offer)
        self._offer()

    def add_to_menus(self, menus: Menus) -> None:
        messages, plain = self.list, self.canvas.clipboard.paste_plain
        self._menus = menus
        self._paste_plain = action(self, self.tr("Paste as p&lain text"), plain, "", "Ctrl+Shift+V")
        own = [messages.find_action, messages.rename, messages.duplicate, messages.delete]
        menus.edit.insertAction(menus.select_all, self._paste_plain)
        menus.edit.addSeparator()
        menus.edit.addActions(own)
        menus.insert.addActions([messages.new, messages.from_template, self.pages.add])
        menus.insert.addSeparator()
        menus.insert.addActions(self.inserts.menu.actions())
        self.toolbar.add_to(menus.format)
        menus.format.addSeparator()
        menus.format.addMenu(self.inspector.effect.menu())
        menus.format.addMenu(self.areas)
        menus.format.addAction(self.inspector.when.change)
        menus.format.addAction(self.inserts.pictures.as_picture)
        view = [*self._zoom_actions, self.codes.toggle]
        menus.view.addSeparator()
        menus.view.addActions(view)
        # A group switches its actions off without touching their own enabled state.
        for item in (
            self._paste_plain,
            *own,
            *view,
            *menus.insert.actions(),
            *menus.format.actions(),
        ):
            self._own_actions.addAction(item)

    def set_in_front(self, in_front: bool) -> None:
        self._own_actions.setVisible(in_front)

    def enter(self) -> None:
        self._follow_message()
        (self.canvas if self.editor.has_message else self.list.view).setFocus()

    def reveal(self, detail: object) -> None:
        if isinstance(detail, Cursor):
            self.editor.move(detail)
        elif isinstance(detail, str):
            self.editor.open(detail)
        if isinstance(self.window().focusWidget(), QPushButton | None):
            self.canvas.setFocus()

    def offers_for(self, finding: Finding) -> list[Offer]:
        return self._fixes.offers_for(finding)

    def regions(self) -> list[QWidget]:
        return [
            self.list.view,
            self.toolbar.font_button,
            self.canvas,
            self.pages.view,
            self.inspector.effect,
        ]

    def _editing_view(self) -> QWidget:
        zoom = map(tool_button, self._zoom_actions)
        foot = row(
            self.ruler.kind_button, self._hint, STRETCH, *zoom, spacing=2, margins=(8, 0, 10, 4)
        )
        foot.insertSpacing(1, 10)
        ruler = column(self.ruler, margins=(0, 8, 0, 0))
        middle = column(self.toolbar, ruler, self.canvas, foot, self.codes, self.pages, spacing=0)
        middle.setStretchFactor(self.canvas, 1)
        view = QWidget()
        view.setLayout(row(middle, self.inspector, spacing=0))
        return view

    def _empty_view(self) -> QWidget:
        return EmptyView(
            "message-text-outline",
            self.tr("No messages yet"),
            self.tr("Add a message, type on the sign, then press Send."),
            button(self.tr("New message"), self.list.new.trigger, symbol="plus", role="primary"),
            button(self.tr("Start from a template…"), self.list.from_template.trigger),
        )

    def _make_zoom_actions(self) -> list[QAction]:
        canvas, keys = self.canvas, QKeySequence.StandardKey
        out, closer = (lambda: canvas.zoom_by(-1)), (lambda: canvas.zoom_by(1))
        zoom_in = action(self, self.tr("Zoom &in"), closer, "magnify-plus-outline", keys.ZoomIn)
        zoom_in.setShortcuts([*zoom_in.shortcuts(), QKeySequence("Ctrl+=")])
        return [
            action(self, self.tr("Zoom &out"), out, "magnify-minus-outline", keys.ZoomOut),
            zoom_in,
            action(self, self.tr("&Fit the sign"), canvas.fit, "fit-to-screen-outline", "Ctrl+0"),
        ]

    def _follow_message(self) -> None:
        self._body.setCurrentIndex(0 if self.editor.has_message else 1)
        if not self.isHidden():
            self._workspace.playback.show(self.editor.message.id or None)

    def _offer(self) -> None:
        able = self._workspace.capabilities
        self._insert_button.setVisible(self.inserts.menu.menuAction().isVisible())
        self._areas_button.setVisible(able.areas)
        self.areas.menuAction().setVisible(able.areas)
        self.ruler.setVisible(able.tabs)
        self.ruler.kind_button.setVisible(able.tabs)

    def _show_hint(self) -> None:
        hint = ""
        if self.canvas.drawing:
            hint = self.tr("Drag on the sign to draw the area. Esc cancels.")
        elif self.canvas.area_selected:
            hint = self.tr("Arrows move the area, Shift+arrows resize it. Enter types in it.")
        elif len({layout.box for layout in self.canvas.scene.layouts}) < len(
            self.editor.page.areas
        ):
            hint = self.tr("Areas take turns here. Page Up and Page Down go between them.")
        elif self.editor.area.tab_stops and "\t" not in self.editor.text:
            hint = self.tr("Press Tab in the text to go to the next stop.")
        self._hint.setText(hint)

    def _show_context_menu(self, where: QPoint) -> None:
        menus, menu = self._menus, QMenu(self)
        menus.update_clipboard_actions()
        if self.inserts.selected_object():
            menu.addAction(self.inserts.edit)
            menu.addSeparator()
        menu.addActions([menus.cut, menus.copy, menus.paste, self._paste_plain, menus.select_all])
        menu.addSeparator()
        menu.addMenu(self.inserts.menu)
        menu.addActions(menus.format.actions())
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(where)
