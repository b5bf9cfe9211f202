"""Import and Export in the File menu and by dropping. Their code loads when first used."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu

from signstudio.files.importing.suffixes import OTHER_SHEET_SUFFIXES, SUFFIXES
from signstudio.ui.common.dialogs import choose_files, start
from signstudio.ui.common.icons import icon
from signstudio.ui.common.widgets import action

if TYPE_CHECKING:
    from signstudio.ui.exporting.exports import Exports
    from signstudio.ui.main_window import MainWindow


class Exchange(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._workspace = window, window.workspace
        self._last_folder: Path | None = None
        menus = window.menus
        bring = action(self, self.tr("&Import…"), lambda: start(self._choose()), "import")
        menus.file.insertAction(menus.file_end, bring)
        menus.file.insertMenu(menus.file_end, self._export_menu())
        # A spreadsheet of another kind is taken too, so that the user learns what to do with it.
        window.drops.accept((*SUFFIXES, *OTHER_SHEET_SUFFIXES), self._import)

    def _export_menu(self) -> QMenu:
        menu = QMenu(self.tr("&Export"), self._window.menus.file)
        menu.setIcon(icon("export"))
        excel, csv = self.tr("Schedule for &Excel…"), self.tr("Schedule as &CSV…")
        menu.addAction(action(menu, excel, partial(self._schedule, ".xlsx"), "table"))
        menu.addAction(action(menu, csv, partial(self._schedule, ".csv")))
        menu.addSeparator()
        self._open_item = action(menu, "", self._open_as_gif, "file-gif-box")
        menu.addAction(self._open_item)
        menu.addAction(action(menu, self.tr("Everything &due as a GIF…"), partial(self._gif, None)))
        menu.aboutToShow.connect(self._name_open_item)
        self._name_open_item()
        return menu

    def _name_open_item(self) -> None:
        subject = self._workspace.playback.subject
        self._open_item.setEnabled(subject is not None)
        self._open_item.setText(
            self.tr("This playlist as a &GIF…")
            if subject and self._workspace.project.playlist(subject)
            else self.tr("This message as a &GIF…")
        )

    async def _choose(self) -> None:
        kinds = self.tr("Spreadsheets, calendars, sign files and pictures ({});;All files (*)")
        kinds = kinds.format(" ".join(f"*{suffix}" for suffix in SUFFIXES))
        folder = self._last_folder or self._window.files.folder
        if paths := await choose_files(
            self._window, self.tr("Import"), kinds, folder, several=True
        ):
            self._import(paths)

    def _import(self, paths: list[Path]) -> None:
        from signstudio.ui.importing.command import import_files

        self._last_folder = paths[0].parent
        start(import_files(self._window, self._workspace, paths))

    def _schedule(self, suffix: str) -> None:
        start(self._exports().schedule(suffix))

    def _open_as_gif(self) -> None:
        self._gif(self._workspace.playback.subject)

    def _gif(self, id: str | None) -> None:
        start(self._exports().gif(id))

    def _exports(self) -> "Exports":
        from signstudio.ui.exporting.exports import Exports

        return Exports(self._window, self._workspace, self._window.files.folder)
