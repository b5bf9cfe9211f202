"""A live value's name, and the file that it follows."""

import asyncio
from collections.abc import Collection
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QDialog, QFormLayout, QLayout, QLineEdit, QSpinBox, QWidget

from signstudio.files.consent import may_follow
from signstudio.files.disk import FileError
from signstudio.files.importing.suffixes import SHEET_SUFFIXES
from signstudio.files.value_source import read_source
from signstudio.model.project import LiveValue, ValueSource
from signstudio.model.value_edits import LONGEST_NAME, LONGEST_TEXT, one_line
from signstudio.ui.common.dialogs import choose_files, ok_cancel, start
from signstudio.ui.common.later import Soon
from signstudio.ui.common.layouts import column, row
from signstudio.ui.common.widgets import button, described, label, set_role

_WIDTH = 360


class ValueDialog(QDialog):
    def __init__(self, parent: QWidget, value: LiveValue, taken: Collection[str], use: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Live value"))
        self._taken, source = taken, value.source or ValueSource("")
        self._reading: asyncio.Task[None] | None = None
        self._name = self._field(self.tr("Name"), value.name, self.tr("Such as Ticket"))
        self._name.setMaxLength(max(LONGEST_NAME, len(value.name)))
        self._file = self._field(self.tr("File"), source.file, self.tr("None: it is set by hand"))
        self._cell = self._field(self.tr("Cell"), source.cell, "A1")
        self._sheet = self._field(self.tr("Sheet"), source.sheet, self.tr("The first"))
        self._fallback = self._field(self.tr("Fallback text"), source.fallback, self.tr("Nothing"))
        self._fallback.setMaxLength(LONGEST_TEXT)
        self._minutes = described(QSpinBox(minimum=1, maximum=10_080), self.tr("Fall back after"))
        self._minutes.setSuffix(self.tr(" min"))
        self._minutes.setValue(source.stale_minutes)
        tip = self.tr("Kept on this PC only. Until it is ticked, the file is not read.")
        text = self.tr("Follow this file on this PC")
        self._follow = described(QCheckBox(text), text, tip)
        self._follow.setChecked(bool(value.source) and may_follow(source))
        self.verdict, self._complaint = label(wrap=True), label(role="complaint")
        choose = button(self.tr("Choose…"), lambda: start(self._choose()))
        self._form = form = QFormLayout()
        form.addRow(self.tr("Name"), self._name)
        form.addRow("", label(use, "hint", wrap=True))
        form.addRow(self.tr("Follow a file"), row(self._file, choose))
        form.addRow(self.tr("Sheet"), self._sheet)
        form.addRow(self.tr("Cell"), self._cell)
        form.addRow("", self._follow)
        form.addRow("", self.verdict)
        form.addRow(self.tr("If unreadable for"), self._minutes)
        form.addRow(self.tr("show instead"), self._fallback)
        self._name.setMinimumWidth(_WIDTH)
        layout = column(form, row(self._complaint, ok_cancel(self, self.tr("OK"))), margins=16)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.setLayout(layout)
        self._soon = Soon(self, 250, self._try_reading)
        for field in (self._file, self._cell, self._sheet):
            field.textChanged.connect(self._follow_fields)
        self._follow.toggled.connect(self._follow_fields)
        self.finished.connect(self._stop_reading)
        self._follow_fields()

    @property
    def follows_here(self) -> bool:
        return self._follow.isChecked()

    @property
    def value(self) -> LiveValue:
        return LiveValue(one_line(self._name.text()), source=self._source())

    def accept(self) -> None:
        name = self.value.name
        self._name.setFocus()
        if not name:
            self._complaint.setText(self.tr("Give it a name."))
        elif "=" in name:
            self._complaint.setText(self.tr("A name cannot have = in it."))
        elif name in self._taken:
            self._complaint.setText(self.tr("Another value has this name."))
        else:
            super().accept()

    def _field(self, name: str, text: str, when_empty: str) -> QLineEdit:
        return described(QLineEdit(text, placeholderText=when_empty), name)

    def _source(self) -> ValueSource | None:
        # Windows puts quotation marks round a copied path.
        file = self._file.text().strip().strip('"')
        if not file:
            return None
        suffix = Path(file).suffix.lower()
        is_table = suffix in SHEET_SUFFIXES or suffix.startswith(".xls")
        return ValueSource(
            file,
            (self._cell.text().strip().upper() or "A1") if is_table else "",
            self._sheet.text().strip() if suffix.startswith(".xls") else "",
            one_line(self._fallback.text()),
            self._minutes.value(),
        )

    async def _choose(self) -> None:
        kinds = self.tr("Spreadsheets and text (*.xlsx *.xlsm *.csv *.tsv *.txt);;All files (*)")
        if chosen := await choose_files(self, self.tr("Follow a file"), kinds):
            self._file.setText(str(chosen[0]))
            self._follow.setChecked(True)

    def _follow_fields(self) -> None:
        source = self._source()
        for part in (self._follow, self.verdict, self._minutes, self._fallback):
            self._form.setRowVisible(part, source is not None)
        self._form.setRowVisible(self._cell, bool(source and source.cell))
        is_workbook = bool(source and Path(source.file).suffix.lower().startswith(".xls"))
        self._form.setRowVisible(self._sheet, is_workbook)
        self._stop_reading()
        self._say(self.tr("Reading…") if self.follows_here else self.tr("The file is not read."))
        self._soon.request()

    def _try_reading(self) -> None:
        if self.follows_here and (source := self._source()):
            self._reading = start(self._read(source))

    def _stop_reading(self) -> None:
        self._soon.stop()
        if self._reading:
            self._reading.cancel()

    async def _read(self, source: ValueSource) -> None:
        try:
            text, doubt = await asyncio.to_thread(read_source, source)
        except FileError as error:
            self._say(str(error).replace(source.file, Path(source.file).name), "complaint")
        else:
            says = self.tr("It says “{}” now.").format(text[:80])
            self._say(f"{says} {doubt}".rstrip(), "complaint" if doubt else "heading")

    def _say(self, text: str, role: str = "hint") -> None:
        self.verdict.setText(text)
        set_role(self.verdict, role)
