"""What each key does on the canvas."""

import sys
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QCoreApplication, QPointF, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence

from signstudio.model import text_motion
from signstudio.model.content import OBJECT_CHARACTER
from signstudio.model.page_edits import without_area
from signstudio.ui.common.arrows import ARROWS
from signstudio.ui.messages.canvas.handles import MOVE, Grip, dragged
from signstudio.ui.messages.canvas.mouse import place_area
from signstudio.ui.messages.canvas.view import CanvasView
from signstudio.ui.messages.clipboard import Clipboard

Key = QKeySequence.StandardKey
Modifier = Qt.KeyboardModifier
Command = Callable[[], object]
Reach = Callable[[str, int], int]

_LONG_NUDGE = 8


class Keys:
    def __init__(self, view: CanvasView, clipboard: Clipboard, edit_object: Command) -> None:
        self._view, self._editor = view, view.editor
        self._edit_object = edit_object
        # The caret that Up or Down last made, and the x that it was aiming for.
        self._column: tuple[object, float] | None = None
        editor = self._editor
        motions: list[tuple[Key, Key, Reach]] = [
            (Key.MoveToNextChar, Key.SelectNextChar, text_motion.next_character),
            (Key.MoveToPreviousChar, Key.SelectPreviousChar, text_motion.previous_character),
            (Key.MoveToNextWord, Key.SelectNextWord, text_motion.next_word),
            (Key.MoveToPreviousWord, Key.SelectPreviousWord, text_motion.previous_word),
            (Key.MoveToStartOfLine, Key.SelectStartOfLine, self._line_start),
            (Key.MoveToEndOfLine, Key.SelectEndOfLine, self._line_end),
            (Key.MoveToStartOfBlock, Key.SelectStartOfBlock, self._line_start),
            (Key.MoveToEndOfBlock, Key.SelectEndOfBlock, self._line_end),
            (Key.MoveToStartOfDocument, Key.SelectStartOfDocument, lambda text, at: 0),
            (Key.MoveToEndOfDocument, Key.SelectEndOfDocument, lambda text, at: len(text)),
        ]
        self._commands: dict[Key, Command] = {
            Key.MoveToPreviousLine: partial(self._go_vertically, -1, select=False),
            Key.MoveToNextLine: partial(self._go_vertically, 1, select=False),
            Key.SelectPreviousLine: partial(self._go_vertically, -1, select=True),
            Key.SelectNextLine: partial(self._go_vertically, 1, select=True),
            Key.MoveToPreviousPage: partial(self._turn_page, -1),
            Key.MoveToNextPage: partial(self._turn_page, 1),
            Key.SelectAll: lambda: editor.select(0, len(editor.text)),
            Key.Cut: clipboard.cut,
            Key.Copy: clipboard.copy,
            Key.Paste: clipboard.paste,
            Key.Delete: partial(editor.delete, text_motion.next_character),
            Key.DeleteEndOfWord: partial(editor.delete, text_motion.next_word),
            Key.DeleteStartOfWord: partial(editor.delete, text_motion.previous_word),
            Key.InsertParagraphSeparator: self._enter,
            Key.InsertLineSeparator: partial(editor.type, "\n"),
        }
        for move, select, reach in motions:
            self._commands[move] = partial(self._go, reach, select=False)
            self._commands[select] = partial(self._go, reach, select=True)

    def command_for(self, event: QKeyEvent) -> Command | None:
        """None leaves the key to the window: its shortcuts, and moving the focus."""
        view, key = self._view, event.key()
        modifiers = event.modifiers() & ~(Modifier.KeypadModifier | Modifier.GroupSwitchModifier)
        if _is_text(event.text(), modifiers):
            return partial(self._in_text, partial(self._editor.type, event.text()))
        if key == Qt.Key.Key_Escape:
            return self._escape
        if view.area_selected and (command := self._area_command(key, modifiers)):
            return command
        if key == Qt.Key.Key_Backspace and not modifiers & ~Modifier.ShiftModifier:
            return partial(self._editor.delete, text_motion.previous_character)
        if key == Qt.Key.Key_Tab and not modifiers:
            types_tab = self._editor.workspace.capabilities.tabs and not view.area_selected
            return partial(self._editor.type, "\t") if types_tab else None
        command = next((run for keys, run in self._commands.items() if event.matches(keys)), None)
        return command and partial(self._in_text, command)

    def _in_text(self, command: Command) -> None:
        self._view.area_selected = False
        command()

    def _area_command(self, key: int, modifiers: Modifier) -> Command | None:
        if key in ARROWS:
            return partial(self._nudge, *ARROWS[key], modifiers)
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            return partial(self._view.select_area, False)
        if key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            return self.delete_area
        editor = self._editor
        if key == Qt.Key.Key_Tab and editor.cursor.area + 1 < len(editor.page.areas):
            return partial(self._select_area, editor.cursor.area + 1)
        if key == Qt.Key.Key_Backtab and editor.cursor.area > 0:
            return partial(self._select_area, editor.cursor.area - 1)
        return None

    def delete_area(self) -> None:
        editor = self._editor
        step = QCoreApplication.translate("Canvas", "Delete area")
        editor.put_page(without_area(editor.page, editor.cursor.area), step, 0)
        self._view.select_area(False)

    def _select_area(self, index: int) -> None:
        self._editor.open(self._editor.message.id, self._editor.cursor.page, index)
        self._view.select_area(True)

    def _nudge(self, dx: int, dy: int, modifiers: Modifier) -> None:
        """Shift resizes; Ctrl takes long steps."""
        scene = self._view.scene
        step = _LONG_NUDGE if modifiers & Modifier.ControlModifier else 1
        grip = Grip(1, 1) if modifiers & Modifier.ShiftModifier else MOVE
        nudged = dragged(scene.layout.box, grip, dx * step, dy * step, scene.sign)
        place_area(self._view, nudged.box, merge="nudge")

    def _escape(self) -> None:
        view = self._view
        if view.drawing:
            view.drawing, view.sketch = False, None
            view.refresh()
        elif self._editor.workspace.capabilities.areas:
            view.select_area(not view.area_selected)

    def _enter(self) -> None:
        cursor = self._editor.cursor
        if self._editor.text[cursor.start : cursor.end] == OBJECT_CHARACTER:
            self._edit_object()
        else:
            self._editor.type("\n")

    def _line_start(self, text: str, offset: int) -> int:
        return self._view.scene.layout.line_at(offset).start

    def _line_end(self, text: str, offset: int) -> int:
        return self._view.scene.layout.line_at(offset).end

    def _go(self, reach: Reach, *, select: bool) -> None:
        cursor = self._editor.cursor
        caret = reach(self._editor.text, cursor.caret)
        if not select and cursor.start != cursor.end:
            if reach is text_motion.next_character:
                caret = cursor.end
            elif reach is text_motion.previous_character:
                caret = cursor.start
        self._editor.select(cursor.anchor if select else caret, caret)

    def _go_vertically(self, direction: int, *, select: bool) -> None:
        editor, scene = self._editor, self._view.scene
        cursor, layout = editor.cursor, scene.layout
        caret = scene.caret_rect(cursor.caret, 1)
        x = self._column[1] if self._column and self._column[0] == cursor else caret.x()
        if layout.area.effect.scrolls_left:
            rows = [scene.rect_in(p, layout.caret(0)).center().y() for p in scene.panes]
            here = min(range(len(rows)), key=lambda row: abs(rows[row] - caret.center().y()))
        else:
            rows = [scene.caret_rect(line.start, 1).center().y() for line in layout.lines]
            here = layout.lines.index(layout.line_at(cursor.caret))
        if 0 <= here + direction < len(rows):
            offset = scene.offset_at(QPointF(x, rows[here + direction]))
        else:
            offset = 0 if direction < 0 else len(editor.text)
        editor.select(cursor.anchor if select else offset, offset)
        self._column = editor.cursor, x

    def _turn_page(self, direction: int) -> None:
        editor = self._editor
        # Areas that take turns in one place are pages to the user, and no click reaches them.
        layouts, area = self._view.scene.layouts, editor.cursor.area + direction
        if 0 <= area < len(layouts) and layouts[area].box == self._view.scene.layout.box:
            editor.open(editor.message.id, editor.cursor.page, area)
        elif 0 <= editor.cursor.page + direction < len(editor.message.pages):
            editor.open(editor.message.id, editor.cursor.page + direction)


def _is_text(text: str, modifiers: Modifier) -> bool:
    if not text or text[0] < " " or text[0] == "\x7f":
        return False
    held = modifiers & ~Modifier.ShiftModifier
    # Windows reports AltGr as Ctrl+Alt; macOS types with Option.
    altgr = held == Modifier.ControlModifier | Modifier.AltModifier
    return not held or altgr or (held == Modifier.AltModifier and sys.platform == "darwin")
