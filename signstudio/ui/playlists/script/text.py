"""The box in which a script is typed, with its problems underlined."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QTextEdit, QToolTip

from signstudio.model.finding import Finding, Severity
from signstudio.script.tokens import Scanner
from signstudio.ui.common.text_edit import CodeEdit
from signstudio.ui.common.theme import colors
from signstudio.ui.common.widgets import plain_tip, silently
from signstudio.ui.playlists.script.highlighter import ScriptHighlighter, qt_length

_COMMAND_KEYS = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier


class ScriptText(CodeEdit):
    # The user may be about to save, undo, send or leave, so the project must be up to date.
    interrupted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._highlighter = ScriptHighlighter(self.document())
        self._marks: list[tuple[QTextCursor, str]] = []
        self.setLineWrapMode(CodeEdit.LineWrapMode.NoWrap)

    def replace_text(self, text: str) -> None:
        """The caret and the scrolling stay where they are."""
        if text != self.toPlainText():
            cursor, down = self.textCursor(), self.verticalScrollBar().value()
            line, column = cursor.blockNumber() + 1, cursor.positionInBlock() + 1
            with silently(self):
                self.setPlainText(text)
            self.go_to(line, column)
            self.verticalScrollBar().setValue(down)

    def go_to(self, line: int, column: int = 1) -> None:
        self.setTextCursor(self._cursor_at(line, column))

    def underline(self, findings: Sequence[Finding]) -> None:
        self._marks, selections = [], []
        for finding in findings:
            look, mark = colors(), QTextEdit.ExtraSelection()
            stops = finding.severity is Severity.ERROR
            mark.cursor = self._word_at(finding.line or 1, finding.column or 1)
            mark.format.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
            mark.format.setUnderlineColor(QColor(look.error if stops else look.warning))
            mark.format.setBackground(QColor(look.error_tint if stops else look.warning_tint))
            selections.append(mark)
            self._marks.append((QTextCursor(mark.cursor), finding.text))
        self.setExtraSelections(selections)

    def event(self, event: QEvent) -> bool:
        kind = event.type()
        is_key = isinstance(event, QKeyEvent) and kind == QEvent.Type.ShortcutOverride
        if kind == QEvent.Type.FocusOut or (
            is_key and isinstance(event, QKeyEvent) and event.modifiers() & _COMMAND_KEYS
        ):
            self.interrupted.emit()
        elif kind == QEvent.Type.PaletteChange and self.isVisible():
            with silently(self):
                self._highlighter.rehighlight()
        return super().event(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        at = self.cursorForPosition(event.pos()).position()
        tip = "\n".join(t for c, t in self._marks if c.selectionStart() <= at <= c.selectionEnd())
        QToolTip.showText(event.globalPos(), tip and plain_tip(tip), self)
        return True

    def _cursor_at(self, line: int, column: int) -> QTextCursor:
        block = self.document().findBlockByNumber(min(max(line, 1), self.blockCount()) - 1)
        cursor = QTextCursor(block)
        cursor.setPosition(block.position() + qt_length(block.text()[: column - 1]))
        return cursor

    def _word_at(self, line: int, column: int) -> QTextCursor:
        """At the end of a line, where something is missing, the last word."""
        tokens = next(Scanner().lines(self._cursor_at(line, 1).block().text()))
        token = next((one for one in tokens if one.end > column), tokens[-1] if tokens else None)
        cursor = self._cursor_at(line, token.column if token else 1)
        if token:
            end = self._cursor_at(line, token.end).position()
            cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        return cursor
