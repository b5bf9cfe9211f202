"""The menu bar. Screens and features add their own items to its menus."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QGuiApplication, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from signstudio.ui.common.dialogs import Work, start
from signstudio.ui.common.icons import icon
from signstudio.ui.common.theme import apply_theme
from signstudio.ui.common.widgets import Shortcut, action
from signstudio.ui.screen import Commands
from signstudio.ui.shell.project_files import ProjectFiles
from signstudio.ui.workspace import Workspace

Key = QKeySequence.StandardKey


class Menus(QObject):
    def __init__(self, window: QMainWindow, workspace: Workspace, files: ProjectFiles) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace
        bar = window.menuBar()
        self.file = bar.addMenu(self.tr("&File"))
        self.edit = bar.addMenu(self.tr("&Edit"))
        self.insert = bar.addMenu(self.tr("&Insert"))
        self.format = bar.addMenu(self.tr("F&ormat"))
        self.view = bar.addMenu(self.tr("&View"))
        self.sign = bar.addMenu(self.tr("&Sign"))
        self.help = bar.addMenu(self.tr("&Help"))
        self._fill_file(files)
        self._fill_edit()
        self._fill_view()
        self._lent: list[tuple[QMenu, QAction]] = []
        self._lines: list[QAction] = []

    def show_own(self, commands: Commands) -> None:
        """The commands of the screen in front take the place of the last one's."""
        while self._lent:
            menu, item = self._lent.pop()
            menu.removeAction(item)
        while self._lines:
            self._lines.pop().deleteLater()
        for menu, groups in (
            (self.file, commands.file),
            (self.edit, commands.edit),
            (self.insert, commands.insert),
            (self.format, commands.format),
            (self.view, commands.view),
        ):
            for group in groups:
                self._lines.append(line := QAction(self))
                line.setSeparator(True)
                if menu is self.file:
                    menu.insertActions(self.file_end, [line, *group])
                else:
                    menu.addActions([line, *group])
                self._lent += ((menu, item) for item in (line, *group))
            menu.setEnabled(any(a.isVisible() and not a.isSeparator() for a in menu.actions()))

    def _fill_file(self, files: ProjectFiles) -> None:
        def item(
            text: str, work: Callable[[], Work], symbol: str = "", keys: Shortcut = ""
        ) -> QAction:
            made = action(self, text, lambda: start(work()), symbol, keys)
            self.file.addAction(made)
            return made

        item(self.tr("&New project"), files.new, "file-outline", Key.New)
        item(self.tr("&Open…"), files.open, "folder-open-outline", Key.Open)
        self.recent = self.file.addMenu(self.tr("Open &recent"))
        self.recent.aboutToShow.connect(partial(files.fill_recent, self.recent))
        item(self.tr("Open the sam&ple"), files.open_sample)
        self.file.addSeparator()
        self.save = item(self.tr("&Save"), files.save, "content-save-outline", Key.Save)
        item(self.tr("Save &as…"), files.save_as, keys="Ctrl+Shift+S")
        self.file.addSeparator()
        # Further items of the File menu go before this one.
        self.file_end = self.file.addSeparator()
        leave = action(self, self.tr("&Quit"), self._window.close, shortcut="Ctrl+Q")
        leave.setMenuRole(QAction.MenuRole.QuitRole)
        self.file.addAction(leave)

    def _fill_edit(self) -> None:
        history = self._workspace.document.history
        self.undo = history.createUndoAction(self, self.tr("&Undo"))
        self.undo.setShortcuts(Key.Undo)
        self.undo.setIcon(icon("undo"))
        self.redo = history.createRedoAction(self, self.tr("&Redo"))
        usual = {keys.toString() for keys in QKeySequence.keyBindings(Key.Redo)}
        self.redo.setShortcuts([QKeySequence(keys) for keys in sorted(usual | {"Ctrl+Y"})])
        self.redo.setIcon(icon("redo"))
        self.cut = self._for_focus(self.tr("Cu&t"), "cut", "content-cut", Key.Cut)
        self.copy = self._for_focus(self.tr("&Copy"), "copy", "content-copy", Key.Copy)
        self.paste = self._for_focus(self.tr("&Paste"), "paste", "content-paste", Key.Paste)
        self.select_all = self._for_focus(self.tr("Select &all"), "selectAll", "", Key.SelectAll)
        self.edit.addActions([self.undo, self.redo])
        self.edit.addSeparator()
        self.edit.addActions([self.cut, self.copy, self.paste, self.select_all])
        self.edit.aboutToShow.connect(self.update_clipboard_actions)

    def update_clipboard_actions(self) -> None:
        """Greys out those that the control with the focus does not have."""
        for item in (self.cut, self.copy, self.paste, self.select_all):
            item.setEnabled(hasattr(self._window.focusWidget(), item.data()))

    def _for_focus(self, text: str, slot: str, symbol: str, keys: Key) -> QAction:
        def run() -> None:
            if command := getattr(self._window.focusWidget(), slot, None):
                command()

        item = action(self, text, run, symbol, keys)
        item.setData(slot)
        return item

    def _fill_view(self) -> None:
        looks, group = self.view.addMenu(self.tr("&Appearance")), QActionGroup(self)
        for theme, text in (
            ("system", self.tr("Follow the &computer")),
            ("light", self.tr("&Light")),
            ("dark", self.tr("&Dark")),
        ):
            choice = action(group, text, partial(self._set_theme, theme))
            choice.setCheckable(True)
            choice.setChecked(theme == self._workspace.settings.theme)
            looks.addAction(choice)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_system)

    def _set_theme(self, theme: str) -> None:
        self._workspace.remember(theme=theme)
        apply_theme(theme)

    def _follow_system(self) -> None:
        apply_theme(self._workspace.settings.theme)
