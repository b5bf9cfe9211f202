"""Colours a script's words by what the parser takes them for."""

from PySide6.QtGui import QColor, QFont, QSyntaxHighlighter, QTextCharFormat

from signstudio.script.parser import parse
from signstudio.script.tokens import Kind, Scanner
from signstudio.ui.common.theme import colors

_IN_COMMENT = 1


def qt_length(text: str) -> int:
    """Qt counts a character such as an emoji as two."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


class ScriptHighlighter(QSyntaxHighlighter):
    def highlightBlock(self, text: str) -> None:
        source = ("/*\n" if self.previousBlockState() == _IN_COMMENT else "\n") + text
        for token in parse(source).tokens:
            if token.line == 2:
                start = qt_length(text[: token.column - 1])
                self.setFormat(start, qt_length(token.text), _format_of(token.kind))
        scanner = Scanner()
        list(scanner.lines(source))
        self.setCurrentBlockState(_IN_COMMENT if scanner.open_comment else 0)


def _format_of(kind: Kind) -> QTextCharFormat:
    look, style = colors(), QTextCharFormat()
    shades = {
        Kind.COMMENT: look.muted,
        Kind.KEYWORD: look.accent,
        Kind.FILE: look.good,
        Kind.VALUE: look.warning,
        Kind.MARK: look.muted,
    }
    style.setForeground(QColor(shades.get(kind, look.text)))
    style.setFontItalic(kind is Kind.COMMENT)
    if kind in (Kind.LABEL, Kind.WINDOW):
        style.setFontWeight(QFont.Weight.Bold)
    return style
