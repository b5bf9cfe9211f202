"""The list of messages, with its search box and commands."""

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QListView

from signstudio.ui.common.dialogs import start
from signstudio.ui.common.later import Soon
from signstudio.ui.common.layouts import Panel, column, row
from signstudio.ui.common.search_box import SearchBox
from signstudio.ui.common.switch_list import SwitchList
from signstudio.ui.common.two_line_rows import LIST_WIDTH
from signstudio.ui.common.widgets import action, button, described, label, tool_button
from signstudio.ui.messages.editor import Editor
from signstudio.ui.messages.listing.commands import MessageCommands
from signstudio.ui.messages.listing.delegate import MessageDelegate, switch_rect
from signstudio.ui.messages.listing.model import MessageRows
from signstudio.ui.messages.templates.command import new_from_template


class _MessageView(SwitchList):
    entered_message = Signal()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        editing = self.state() == QListView.State.EditingState
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not editing:
            self.entered_message.emit()
        else:
            super().keyPressEvent(event)


class MessageList(Panel):
    # The user is ready to type in the open message.
    chosen = Signal()

    def __init__(self, editor: Editor) -> None:
        super().__init__(edge="right")
        self._editor = editor
        self.commands = MessageCommands(editor)
        self.rows = MessageRows(editor)
        self.search = SearchBox(self.tr("Search messages"))
        self.search.textChanged.connect(self._search)
        self._nothing_found = label(self.tr("No message has these words."), "hint", wrap=True)
        self._nothing_found.setContentsMargins(14, 6, 14, 0)
        self.view = self._list_view()
        self._make_actions()
        new = button(self.tr("New"), self.new.trigger, self.new.toolTip(), "plus")
        tip = self.from_template.toolTip()
        templates = button(self.tr("Templates…"), self.from_template.trigger, tip)
        foot = row(new, templates, spacing=4, margins=8)
        tools = map(tool_button, (self.duplicate, self.delete))
        head = row(self.search, *tools, spacing=2, margins=(8, 8, 6, 4))
        self.setLayout(column(head, self._nothing_found, self.view, foot, spacing=0))
        self.setFixedWidth(LIST_WIDTH)
        # Typing changes the project at every key; the list can wait for a pause.
        self._soon = Soon(self, 150, self._update)
        editor.workspace.document.changed.connect(self._soon.request)
        editor.workspace.document.replaced.connect(self.search.clear)
        editor.workspace.sign_changed.connect(self.view.viewport().update)
        editor.workspace.checker.checked.connect(self._mark)
        editor.opened.connect(self._update)
        self._update()

    def _list_view(self) -> _MessageView:
        tip = self.tr("Switched off, a message is kept but does not play (Space)")
        view = _MessageView(switch_rect, tip)
        described(view, self.tr("Messages"), self.tr("Drag to change the order"))
        view.setModel(self.rows)
        view.setItemDelegate(MessageDelegate(view, self.rows, self._editor.workspace))
        view.selectionModel().currentChanged.connect(self._open)
        view.entered_message.connect(self.chosen)
        # Whoever clicks a message means to type in it; Delete must not take the whole message.
        view.clicked.connect(self._type_unless_renaming)
        view.switched.connect(self._switch)
        view.move_requested.connect(self._move)
        return view

    def _make_actions(self) -> None:
        view, keys = self.view, QKeySequence.StandardKey
        self.new = action(self, self.tr("New &message"), self._new, "plus", "Ctrl+M")
        self.from_template = action(
            self,
            self.tr("New &from a template…"),
            lambda: start(self._new_from_template()),
            "view-grid-plus-outline",
            "Ctrl+T",
        )
        self.find_action = action(
            self, self.tr("&Find a message"), self.search.setFocus, "magnify", keys.Find
        )
        self.rename = action(self, self.tr("&Rename message"), self._rename, "rename-box", "F2")
        self.duplicate = action(
            self, self.tr("D&uplicate message"), self.commands.duplicate, "content-copy", "Ctrl+D"
        )
        self.delete = action(
            self, self.tr("&Delete message"), self.commands.delete, "delete-outline"
        )
        self.delete.setShortcuts(keys.Delete)
        self.delete.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._about_one: list[QAction] = [
            self.rename,
            self.duplicate,
            action(self, self.tr("Switch on or off"), view.switch_current),
            action(self, self.tr("Move up"), lambda: view.move_current(-1), "arrow-up"),
            action(self, self.tr("Move down"), lambda: view.move_current(1), "arrow-down"),
            self.delete,
        ]
        view.addActions([self.new, self.from_template, *self._about_one])

    def _type_unless_renaming(self) -> None:
        if self.view.state() != QListView.State.EditingState:
            self.chosen.emit()

    def _new(self) -> None:
        self.search.clear()
        self.commands.new()
        self.chosen.emit()

    async def _new_from_template(self) -> None:
        if await new_from_template(self, self._editor, self.commands):
            self.search.clear()
            self.chosen.emit()

    def _rename(self) -> None:
        self._update()
        self.view.setFocus()
        self.view.edit(self.view.currentIndex())

    def _switch(self, row: int) -> None:
        self.commands.switch(self.rows.messages[row].id)
        self._update()

    def _move(self, source: int, target: int) -> None:
        self.commands.move(self.rows.messages[source].id, self.rows.messages[target].id)
        self._update()

    def _open(self, index: QModelIndex) -> None:
        if (
            index.isValid()
            and (id := self.rows.messages[index.row()].id) != self._editor.message.id
        ):
            self._editor.open(id)

    def _mark(self) -> None:
        self.rows.mark(self._editor.workspace.checker.report)
        self.view.viewport().update()

    def _search(self, text: str) -> None:
        self.rows.search(text)
        self._update()

    def _update(self) -> None:
        scrolled = self.view.verticalScrollBar().value()
        was = self.view.currentIndex().row()
        self.rows.update()
        index = self.rows.index_of(self._editor.message.id)
        if index != self.view.currentIndex():
            self.view.doItemsLayout()
            self.view.verticalScrollBar().setValue(scrolled)
            self.view.setCurrentIndex(index)
        if index.row() != was:
            self.view.scrollTo(index)
        self._nothing_found.setVisible(bool(self.search.text()) and not self.rows.messages)
        for command in self._about_one:
            command.setEnabled(index.isValid())
