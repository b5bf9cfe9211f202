"""The Insert commands, and opening an object that is already in the text."""

from collections.abc import Callable
from datetime import datetime, time, timedelta
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from signstudio.model import content as contents
from signstudio.model.clock_formats import date_formats, thermometer, time_formats
from signstudio.model.inline import (
    Beep,
    Clock,
    DoubleLine,
    Include,
    Inline,
    Pause,
    Picture,
    RunningCounter,
    Sensor,
    Stopwatch,
    TimeCounter,
    Variable,
)
from signstudio.model.message import walk
from signstudio.render.fonts.library import fitting_font
from signstudio.ui.common.dialogs import shown, start
from signstudio.ui.common.habits import local_habits
from signstudio.ui.common.widgets import action
from signstudio.ui.messages.canvas.canvas import Canvas
from signstudio.ui.messages.pictures.commands import PictureCommands

# Two rows of the smallest font, and the gap between them.
_LOWEST_FOR_TWO_LINES = 11


class InsertCommands(QObject):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas, self._editor, self._workspace = canvas, canvas.editor, canvas.editor.workspace
        self.pictures = PictureCommands(canvas)
        self.edit = action(self, self.tr("&Edit…"), self._edit, "pencil-outline")
        self.menu = QMenu(self.tr("&Insert"), canvas)
        self._kinds: dict[QAction, type] = {self.pictures.choose: Picture}
        self._fill_menu()
        canvas.object_opened.connect(self._edit)
        self._editor.changed.connect(self._enable)
        self._workspace.sign_changed.connect(self._offer)
        self._offer()

    def selected_object(self) -> Inline | None:
        """The selection, if it is one object that has an editor."""
        match self._editor.selection:
            case [item] if type(item) in self._kinds.values():
                return item
        return None

    def _fill_menu(self) -> None:
        def add(text: str, symbol: str, kind: type, new: Callable[[], Inline]) -> QAction:
            made = action(self, text, partial(self._insert, new), symbol)
            self._kinds[made] = kind
            self.menu.addAction(made)
            return made

        self.menu.addAction(self.pictures.choose)
        self.menu.addSeparator()
        add(self.tr("&Time…"), "clock-outline", Clock, lambda: time_formats(local_habits())[0])
        add(self.tr("&Date…"), "calendar-outline", Clock, lambda: date_formats(local_habits())[0])
        add(
            self.tr("T&emperature or humidity…"),
            "thermometer",
            Sensor,
            lambda: thermometer(local_habits()),
        )
        add(self.tr("Live &value…"), "access-point", Variable, self._new_variable)
        self.menu.addSeparator()
        add(self.tr("&Countdown…"), "timer-sand", TimeCounter, partial(self._new_counter, False))
        add(self.tr("Count-&up…"), "history", TimeCounter, partial(self._new_counter, True))
        add(self.tr("&Running counter…"), "counter", RunningCounter, self._new_running_counter)
        add(self.tr("&Stopwatch…"), "timer-outline", Stopwatch, Stopwatch)
        self.menu.addSeparator()
        add(self.tr("&Another message…"), "message-text-outline", Include, lambda: Include(""))
        self._block = add(self.tr("Two-&line block…"), "equal", DoubleLine, self._new_block)
        add(self.tr("&Beep…"), "bell-outline", Beep, Beep)
        self._pause = add(self.tr("Pause i&n a scroll…"), "pause", Pause, Pause)

    def _offer(self) -> None:
        objects = self._workspace.capabilities.objects
        for command, kind in self._kinds.items():
            command.setVisible(kind in objects)
        if self._workspace.screen.height < _LOWEST_FOR_TWO_LINES:
            self._block.setVisible(False)
        self.menu.menuAction().setVisible(any(kind in objects for kind in self._kinds.values()))
        self.pictures.as_picture.setVisible(Picture in objects)
        self._enable()

    def _enable(self) -> None:
        editor = self._editor
        for command in (*self._kinds, self.pictures.as_picture):
            usable = command is not self._pause or editor.area.effect.scrolls_left
            command.setEnabled(editor.has_message and usable)

    def _new_counter(self, up: bool) -> TimeCounter:
        today = datetime.combine(self._workspace.clock(), time())
        return TimeCounter(today if up else today + timedelta(days=8), up=up)

    def _new_running_counter(self) -> RunningCounter:
        return RunningCounter(self._workspace.clock().replace(second=0, microsecond=0))

    def _new_variable(self) -> Variable:
        return Variable(next((value.name for value in self._workspace.project.values), ""))

    def _new_block(self) -> Inline:
        """Made of the selection, in a font of which two rows fit."""
        editor, own_fonts = self._editor, self._workspace.screen.fonts
        selection = tuple(i for i in walk(editor.selection) if not isinstance(i, DoubleLine))
        first = len(contents.as_text(selection).partition("\n")[0])
        block = DoubleLine(
            contents.cut(selection, 0, first),
            contents.cut(selection, first + 1),
            style=editor.typing_style,
        )
        # Only the 16-high fonts need no gap between the rows.
        room = editor.box.height // 2 if editor.box.height >= 32 else (editor.box.height - 1) // 2
        return contents.restyled(
            (block,), lambda style: style.but(font=fitting_font(style.font, room, own_fonts).name)
        )[0]

    def _insert(self, new: Callable[[], Inline]) -> None:
        item = new()
        if isinstance(item, Clock):
            item = self._workspace.capabilities.clock_like(item)
        if not isinstance(item, DoubleLine):
            item = item.but(style=self._editor.typing_style)
        start(self._open(item, is_new=True))

    def _edit(self) -> None:
        item = self.selected_object()
        if isinstance(item, Picture):
            self.pictures.edit(item)
        elif item:
            start(self._open(item, is_new=False))

    async def _open(self, item: Inline, *, is_new: bool) -> None:
        from signstudio.ui.messages.inserting.dialog import ObjectDialog
        from signstudio.ui.messages.inserting.forms import FORMS

        form = FORMS[type(item)](self._editor, item)
        if await shown(ObjectDialog(self._canvas, form, is_new=is_new)):
            self._editor.insert((form.item,), form.title, project=form.project())
        self._canvas.setFocus()
