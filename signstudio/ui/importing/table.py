"""The file's rows, with what becomes of each and a drop-down over each column."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import (
    QAbstractTableModel,
    QRect,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QPainter, QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from signstudio.files.importing.tables.columns import Column
from signstudio.files.importing.tables.table import cell_text
from signstudio.ui.common.icons import icon
from signstudio.ui.common.indexes import ROOT, Index
from signstudio.ui.common.theme import colors
from signstudio.ui.common.widgets import described, plain_tip
from signstudio.ui.importing.lines import Fate, Line
from signstudio.ui.importing.wording import Wording

Role = Qt.ItemDataRole

_RESULT_WIDTH, _MESSAGE_WIDTH, _CELL_WIDTH = 390, 200, 104
_SYMBOLS = {
    Fate.NEW: ("plus-circle-outline", "good"),
    Fate.UPDATED: ("pencil-circle-outline", "accent"),
    Fate.SAME: ("check-circle-outline", "muted"),
    Fate.REMOVED: ("delete-outline", "warning"),
    Fate.UNSCHEDULED: ("calendar-remove-outline", "warning"),
    Fate.HEADINGS: ("table-row", "muted"),
    Fate.PASSED_OVER: ("minus-circle-outline", "muted"),
    Fate.LEFT_OUT: ("alert-circle-outline", "error"),
    Fate.NOTE: ("alert-outline", "warning"),
    Fate.WAITING: ("help-circle-outline", "muted"),
}


class _Rows(QAbstractTableModel):
    """Words are made only for the rows in sight."""

    def __init__(self, table: "RowTable", wording: Wording) -> None:
        super().__init__(table)
        self.wording = wording
        self.lines: list[Line] = []
        self._width = 0
        self._columns: Mapping[int, Column] | None = None

    def fill(self, lines: list[Line], width: int, columns: Mapping[int, Column] | None) -> None:
        self.beginResetModel()
        self.lines, self._width, self._columns = lines, width, columns
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.lines)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 1 + self._width

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> object:
        if role != Role.DisplayRole:
            return None
        if orientation is Qt.Orientation.Vertical:
            return str(self.lines[section].number or "")
        if section == 0:
            return self.tr("What will happen")
        return self.tr("Message") if self._columns is None else ""

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        line, place = self.lines[index.row()], index.column() - 1
        if role in (Role.DisplayRole, Role.AccessibleTextRole, Role.ToolTipRole):
            text = self._text(line, place)
            return plain_tip(text) if role == Role.ToolTipRole and text else text
        if role == Role.BackgroundRole and line.fate in (Fate.LEFT_OUT, Fate.REMOVED):
            look = colors()
            return QColor(look.error_tint if line.fate is Fate.LEFT_OUT else look.warning_tint)
        if role == Role.ForegroundRole:
            unused = self._columns is not None and place not in self._columns
            if unused or line.fate in (Fate.HEADINGS, Fate.PASSED_OVER):
                return QColor(colors().muted)
        return None

    def _text(self, line: Line, place: int) -> str:
        if place < 0:
            return f"{self.wording.headline(line)}\n{self.wording.detail(line)}".strip()
        text = cell_text(line.cells[place]) if place < len(line.cells) else ""
        return " ".join(text[:300].split())


class _Cells(QStyledItemDelegate):
    def __init__(self, rows: _Rows) -> None:
        super().__init__(rows)
        self._rows = rows

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        look, box = colors(), option.rect
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, QColor(look.tint))
        elif tint := index.data(Role.BackgroundRole):
            painter.fillRect(box, tint)
        if index.column():
            ink = index.data(Role.ForegroundRole) or QColor(look.text)
            self._write(painter, box.adjusted(9, 0, -4, 0), index.data(), ink)
            return
        line = self._rows.lines[index.row()]
        name, tone = _SYMBOLS[line.fate]
        if line.remarks and line.item:
            name, tone = _SYMBOLS[Fate.NOTE]
        icon(name, tone).paint(painter, QRect(box.left() + 6, box.center().y() - 9, 20, 20))
        headline, _, detail = index.data().partition("\n")
        box = box.adjusted(34, 3, -4, -3)
        half = box.height() // 2 if detail else 0
        self._write(painter, box.adjusted(0, 0, 0, -half), headline, QColor(look.text))
        ink = QColor(getattr(look, tone) if line.remarks else look.muted)
        self._write(painter, box.adjusted(0, half, 0, 0), detail, ink)

    def _write(self, painter: QPainter, box: QRect, text: str, ink: QColor) -> None:
        painter.setPen(ink)
        text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, box.width())
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, text)


class _ColumnBox(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling the table must never reassign a column.
        event.ignore()


class _Header(QHeaderView):
    def __init__(self, table: QTableView) -> None:
        super().__init__(Qt.Orientation.Horizontal, table)
        self.boxes: list[QComboBox] = []
        self.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self.setStretchLastSection(True)
        self.sectionResized.connect(self.place_boxes)
        self.geometriesChanged.connect(self.place_boxes)

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), self.fontMetrics().height() + 20)

    def place_boxes(self) -> None:
        for section, box in enumerate(self.boxes, 1):
            left, width = self.sectionViewportPosition(section), self.sectionSize(section)
            box.setGeometry(left + 2, 3, min(width, _MESSAGE_WIDTH) - 4, self.height() - 7)


class RowTable(QTableView):
    # With what each column now holds, by its place.
    reassigned = Signal(object)
    # With the Line, or None.
    line_chosen = Signal(object)

    def __init__(self, wording: Wording) -> None:
        super().__init__(showGrid=False, wordWrap=False)
        described(self, self.tr("Rows of the file"))
        self._rows, self._header = _Rows(self, wording), _Header(self)
        self._columns: Mapping[int, Column] = {}
        self.setHorizontalHeader(self._header)
        self.setModel(self._rows)
        self.setItemDelegate(_Cells(self._rows))
        self.setTabKeyNavigation(False)
        self.setCornerButtonEnabled(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 10)
        self.selectionModel().currentRowChanged.connect(self._announce)

    def fill(self, lines: list[Line], width: int, columns: Mapping[int, Column] | None) -> None:
        """`columns` is None for a file that has none to reassign."""
        scrolled = self.horizontalScrollBar().value()
        self._columns = columns or {}
        self._rows.fill(lines, width, columns)
        self._show_boxes(0 if columns is None else width)
        self.setColumnWidth(0, _RESULT_WIDTH if columns is not None else 3 * _RESULT_WIDTH // 2)
        for place in range(width):
            is_message = self._columns.get(place) is Column.MESSAGE
            self.setColumnWidth(place + 1, _MESSAGE_WIDTH if is_message else _CELL_WIDTH)
        telling = (n for n, line in enumerate(lines) if line.item or line.fate is Fate.LEFT_OUT)
        self.setCurrentIndex(self._rows.index(next(telling, 0), 0))
        self.horizontalScrollBar().setValue(scrolled)
        self._header.place_boxes()
        self._announce()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self._header.place_boxes()

    def _announce(self) -> None:
        current = self.currentIndex()
        self.line_chosen.emit(self._rows.lines[current.row()] if current.isValid() else None)

    def _show_boxes(self, count: int) -> None:
        boxes, names = self._header.boxes, self._rows.wording.columns()
        while len(boxes) > count:
            boxes[-1].hide()
            boxes.pop().deleteLater()
        for place in range(len(boxes), count):
            box = _ColumnBox(self._header.viewport(), maxVisibleItems=len(names) + 1)
            described(
                box, self.tr("Column {} holds").format(place + 1), self.tr("What this column holds")
            )
            box.addItems([self.tr("Not used"), *names.values()])
            box.view().setMinimumWidth(box.sizeHint().width())
            box.activated.connect(partial(self._reassign, place))
            self.setTabOrder(boxes[-1] if boxes else self, box)
            box.show()
            boxes.append(box)
        for place, shown in enumerate(boxes):
            shown.setCurrentIndex([None, *names].index(self._columns.get(place)))

    def _reassign(self, place: int, choice: int) -> None:
        """No two columns hold the same thing."""
        chosen = [None, *self._rows.wording.columns()][choice]
        columns = {at: held for at, held in self._columns.items() if at != place and held != chosen}
        self._columns = columns | ({place: chosen} if chosen else {})
        self._show_boxes(len(self._header.boxes))
        self.reassigned.emit(self._columns)
