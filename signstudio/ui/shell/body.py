"""The window's rows. Strips and notices come and go without pushing it off the display."""

from PySide6.QtCore import QEvent, QSize
from PySide6.QtWidgets import QLayout, QWidget

from signstudio.ui.common.layouts import Panel, column


class Body(Panel):
    """Notices are under the screen, so that none moves a control from under the pointer."""

    def __init__(
        self,
        header: QWidget,
        strips: QWidget,
        middle: QLayout,
        notices: QWidget,
        preview: QWidget,
        problems: QWidget,
        side: QWidget,
    ) -> None:
        """`side` is the part of `middle` that floats off when the window is narrow."""
        rows = column(header, strips, middle, notices, preview, problems, spacing=0)
        rows.setStretchFactor(middle, 1)
        super().__init__(rows, role="")
        self._rows, self._passing, self._preview = rows, (strips, notices), preview
        self._middle, self._side = middle, side

    def minimumSizeHint(self) -> QSize:
        return QSize(self._least_width(), self._fixed_height() + max(self._optional_heights()))

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.LayoutRequest, QEvent.Type.Resize):
            # The preview is what gives way while there is no room for everything.
            wanted = self._fixed_height() + sum(self._optional_heights())
            self._preview.setHidden(self.height() < wanted)
        return super().event(event)

    def _least_width(self) -> int:
        rows = filter(None, map(self._rows.itemAt, range(self._rows.count())))
        others = [row.minimumSize().width() for row in rows if row.layout() is not self._middle]
        side = self._middle.itemAt(self._middle.indexOf(self._side))
        spared = side.minimumSize().width() if side else 0
        return max(*others, self._middle.minimumSize().width() - spared)

    def _optional_heights(self) -> tuple[int, int]:
        """Of the strips and notices, and of the preview."""
        passing = sum(self._least(widget) for widget in self._passing)
        preview = self._preview
        return passing, max(preview.minimumHeight(), preview.minimumSizeHint().height())

    def _fixed_height(self) -> int:
        optional = sum(map(self._least, (*self._passing, self._preview)))
        return self._rows.minimumSize().height() - optional

    def _least(self, widget: QWidget) -> int:
        item = self._rows.itemAt(self._rows.indexOf(widget))
        return item.minimumSize().height() if item else 0
