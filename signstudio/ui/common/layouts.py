"""Rows, columns and the surfaces that hold them."""

from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLayout,
    QVBoxLayout,
    QWidget,
)

from signstudio.ui.common.widgets import label

# In a row or column: takes up the spare room.
STRETCH = None
Margins = int | tuple[int, int, int, int]
Part = QWidget | QLayout | None


def row(*parts: Part, spacing: int = 8, margins: Margins = 0) -> QBoxLayout:
    return _filled(QHBoxLayout(), parts, spacing, margins)


def column(*parts: Part, spacing: int = 8, margins: Margins = 0) -> QBoxLayout:
    return _filled(QVBoxLayout(), parts, spacing, margins)


def _filled(box: QBoxLayout, parts: tuple[Part, ...], spacing: int, margins: Margins) -> QBoxLayout:
    box.setSpacing(spacing)
    box.setContentsMargins(*((margins,) * 4 if isinstance(margins, int) else margins))
    for part in parts:
        if part is STRETCH:
            box.addStretch(1)
        elif isinstance(part, QLayout):
            box.addLayout(part)
        else:
            box.addWidget(part)
    return box


class Panel(QFrame):
    """A surface with a line along one edge: "left", "right", "top" or "bottom"."""

    def __init__(self, layout: QLayout | None = None, edge: str = "", role: str = "panel") -> None:
        super().__init__()
        self.setProperty("role", role)
        self.setProperty("edge", edge)
        if layout is not None:
            self.setLayout(layout)


def section(title: str, *parts: Part, note: QWidget | None = None) -> QWidget:
    """A heading, with a note at its right, over some controls."""
    widget = QWidget()
    heading = row(label(title, "heading"), STRETCH, *([note] if note else []))
    widget.setLayout(column(heading, *parts, spacing=6))
    return widget


def divider() -> QWidget:
    line = Panel(edge="left", role="")
    line.setFixedSize(1, 22)
    return line


def clear_layout(layout: QLayout) -> None:
    while item := layout.takeAt(0):
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()
