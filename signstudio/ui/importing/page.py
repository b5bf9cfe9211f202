"""All that was understood of one file."""

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from signstudio.files.importing.draft import Reading
from signstudio.files.importing.tables.table import MAX_ROWS_ABOVE_DATA
from signstudio.model.message import Message
from signstudio.render.message_player import MessagePlayer
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import ElidedLabel, described, label, plain_tip
from signstudio.ui.importing.lines import Line
from signstudio.ui.importing.plan import Outcome
from signstudio.ui.importing.questions import Questions
from signstudio.ui.importing.table import RowTable
from signstudio.ui.importing.wording import Wording, count_text
from signstudio.ui.led.view import LedView
from signstudio.ui.workspace import Workspace

_SIGN_SIZE = QSize(266, 74)
_MOST_LETTERS = 500


class FilePage(QWidget):
    # With the answers for Source.answered.
    answered = Signal(object)

    def __init__(self, workspace: Workspace, wording: Wording) -> None:
        super().__init__()
        self._workspace, self._wording = workspace, wording
        self._outcome: Outcome | None = None
        self._lines: list[Line] = []
        self._title = ElidedLabel(role="title")
        self._only_problems = described(
            QCheckBox(), self.tr("Only rows to check"), self.tr("Hide the rows that are in order")
        )
        self._sheet = described(QComboBox(), self.tr("Sheet"), self.tr("The sheet to import"))
        self._headings = described(
            QComboBox(), self.tr("Headings"), self.tr("The row that names the columns")
        )
        for box in (self._sheet, self._headings):
            box.setFixedWidth(220)
        self._questions, self.table = Questions(), RowTable(wording)
        self._notes = described(label(role="hint", wrap=True), self.tr("Notes on the file"))
        self._sign = LedView(self.tr("This row on the sign"))
        self._sign.setFixedSize(_SIGN_SIZE)
        self._about = described(label(wrap=True), self.tr("About this row"))
        self._about.setFixedHeight(_SIGN_SIZE.height())
        top = row(self._title, self._only_problems, self._sheet, self._headings)
        top.setStretch(0, 1)
        foot = row(self._sign, self._about, spacing=14)
        layout = column(top, self._questions, self._notes, self.table, foot, STRETCH)
        layout.setStretchFactor(self.table, 1000)
        self.setLayout(layout)
        self._questions.answered.connect(self.answered)
        self._sheet.activated.connect(self._choose_sheet)
        self._headings.activated.connect(self._choose_headings)
        self._only_problems.clicked.connect(self._fill_table)
        self.table.reassigned.connect(self._choose_columns)
        self.table.line_chosen.connect(self._show_line)

    def show_file(self, outcome: Outcome, lines: list[Line]) -> None:
        self._outcome, self._lines = outcome, lines
        draft = outcome.source.draft
        self._title.setText(outcome.source.name)
        self._questions.ask_about(outcome)
        self._show_sheet(self._reading)
        notes = " ".join(
            remark.text
            for remark in (draft.remarks if draft else ())
            if remark.row is None
            and not remark.blocks
            and remark.choice not in ("encoding", "date_order")
        )
        self._notes.setText(_shortened(notes))
        self._notes.setToolTip(plain_tip(notes))
        self._notes.setVisible(bool(notes))
        to_check = sum(line.needs_a_look for line in lines)
        self._only_problems.setText(
            self.tr("&Only rows to check ({})").format(count_text(to_check))
        )
        self._only_problems.setVisible(to_check > 0)
        self._only_problems.setChecked(self._only_problems.isChecked() and to_check > 0)
        self._fill_table()

    @property
    def _reading(self) -> Reading | None:
        draft = self._outcome and self._outcome.source.draft
        return draft.reading if draft else None

    def _show_sheet(self, reading: Reading | None) -> None:
        self._sheet.setVisible(bool(reading and len(reading.sheets) > 1))
        self._headings.setVisible(reading is not None)
        self._sheet.clear()
        self._headings.clear()
        if reading is None:
            return
        for sheet in reading.sheets:
            self._sheet.addItem(self.tr("Sheet: {}").format(sheet), sheet)
        self._sheet.setCurrentIndex(self._sheet.findData(reading.table.sheet))
        self._headings.addItem(self.tr("No headings"), 0)
        for number, _ in reading.table.rows[:MAX_ROWS_ABOVE_DATA]:
            self._headings.addItem(self.tr("Headings in row {}").format(number), number)
        self._headings.setCurrentIndex(self._headings.findData(reading.header_row))

    def _fill_table(self) -> None:
        lines, reading = self._lines, self._reading
        width = max((len(line.cells) for line in lines), default=1)
        if self._only_problems.isChecked():
            lines = [line for line in lines if line.needs_a_look]
        self.table.setVisible(bool(lines))
        self.table.fill(lines, width, reading.columns if reading else None)

    def _choose_sheet(self) -> None:
        afresh = dict.fromkeys(("header_row", "columns", "date_order"))
        self.answered.emit({"sheet": self._sheet.currentData(), **afresh})

    def _choose_headings(self) -> None:
        number, reading = self._headings.currentData(), self._reading
        # With no headings to go by, the columns stay as they are.
        columns = reading.columns if reading and number == 0 else None
        self.answered.emit({"header_row": number, "columns": columns})

    def _choose_columns(self, columns: object) -> None:
        self.answered.emit({"columns": columns})

    def _show_line(self, line: Line | None) -> None:
        words, item = self._wording, line and line.item
        parts = (words.headline(line), words.look(item), words.detail(line)) if line else ()
        self._about.setText(_shortened("\n".join(filter(None, dict.fromkeys(parts)))))
        self._sign.setVisible(isinstance(item, Message))
        if isinstance(item, Message) and self._outcome:
            workspace, readings = self._workspace, self._workspace.readings()
            pages, attachment = workspace.as_shown(item.pages), self._outcome.after.attachment
            player = MessagePlayer(pages, workspace.screen, readings, attachment)
            self._sign.show_frame(player.still(readings))


def _shortened(text: str) -> str:
    return text if len(text) <= _MOST_LETTERS else text[:_MOST_LETTERS] + "…"
