"""What the file leaves open, asked with its own dates and words."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QLocale, Signal
from PySide6.QtWidgets import QComboBox, QRadioButton, QWidget

from signstudio.files.importing.draft import Draft
from signstudio.files.importing.tables.columns import Column
from signstudio.files.importing.tables.dates import DateOrder, read_date
from signstudio.model.naming import title_of
from signstudio.ui.common.dates import qt_date
from signstudio.ui.common.layouts import Panel, clear_layout, column, row
from signstudio.ui.common.widgets import described, label, menu_text
from signstudio.ui.importing.plan import Outcome, Source

T = TypeVar("T")


class Questions(QWidget):
    # With the answers for Source.answered.
    answered = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._stack = column(spacing=4)
        self.setLayout(self._stack)

    def ask_about(self, outcome: Outcome) -> None:
        focused = self.window().focusWidget()
        name = focused.accessibleName() if focused and self.isAncestorOf(focused) else ""
        clear_layout(self._stack)
        for strip in self._strips(outcome):
            self._stack.addWidget(strip)
            # Whoever answers with the keys stays on that question.
            for answer in strip.findChildren(QWidget):
                if name and answer.accessibleName() == name:
                    answer.setFocus()
        self.setVisible(self._stack.count() > 0)

    def _strips(self, outcome: Outcome) -> Iterator[QWidget]:
        source = outcome.source
        if outcome.error:
            yield _strip("error", outcome.error)
        if source.code_pages:
            yield self._code_page(source)
        if source.draft:
            yield from self._obstacles(source.draft)
        if dates := self._date_order(source):
            yield dates
        if outcome.at_stake:
            yield self._namesake(outcome)

    def _obstacles(self, draft: Draft) -> Iterator[QWidget]:
        for remark in [r for r in draft.remarks if r.blocks and r.row is None][:3]:
            if remark.choice is None:
                yield _strip("error", remark.text)
            elif remark.choice == "columns" and draft.reading:
                if Column.MESSAGE in draft.reading.columns.values():
                    text = self.tr("{} Or choose below what each holds.").format(remark.text)
                else:
                    text = self.tr(
                        "Which column has the text for the sign? Choose “Message” over it. "
                        "If the first row is a message too, choose “No headings” above."
                    )
                yield _strip("warning", text)

    def _date_order(self, source: Source) -> QWidget | None:
        dates, reading = source.dates, source.draft and source.draft.reading
        if not (dates and reading) or len(dates.only) == 1 or not (dates.only or dates.either):
            return None
        texts = {
            DateOrder.DAY_FIRST: self.tr("{} (day first)"),
            DateOrder.MONTH_FIRST: self.tr("{} (month first)"),
        }
        if dates.only:
            question = self.tr("The file has dates written both ways. Which way is right?")
            examples = dates.only
        else:
            question = self.tr("Which day is “{}”? All dates are read that way.").format(
                dates.either[0]
            )
            examples = {order: _spelled_out(dates.either[0], order) for order in DateOrder}
        answers = {order: text.format(examples[order]) for order, text in texts.items()}
        return self._either(question, "date_order", answers, reading.date_order)

    def _namesake(self, outcome: Outcome) -> QWidget:
        project, ids = outcome.before, outcome.at_stake
        items = (project.message(id) or project.playlist(id) for id in ids[:2])
        examples = ", ".join(f"“{title_of(item)}”" for item in items if item)
        question = self.tr(
            "A file like this was imported from another folder or under another name. "
            "Is this a corrected copy? If so, it changes or removes {}."
        ).format(examples + ("…" if ids[2:] else ""))
        answers = {True: self.tr("Yes, update"), False: self.tr("No, keep both")}
        return self._either(question, "replaces", answers, outcome.source.replaces)

    def _either(
        self, question: str, field: str, answers: Mapping[T, str], chosen: T | None
    ) -> QWidget:
        buttons = []
        for value, text in answers.items():
            answer = described(QRadioButton(menu_text(text)), text)
            answer.setChecked(value == chosen)
            answer.clicked.connect(partial(self._answer, field, value))
            buttons.append(answer)
        return _strip("warning" if chosen is None else "info", question, *buttons)

    def _answer(self, field: str, value: object, checked: bool = True) -> None:
        self.answered.emit({field: value})

    def _code_page(self, source: Source) -> QWidget:
        box = described(
            QComboBox(), self.tr("Spelling"), self.tr("The file's words in each alphabet")
        )
        names = self._code_page_names()
        for page, words in source.code_pages:
            box.addItem(f"{words}  ({names.get(page, page)})", page)
        box.setCurrentIndex(max(box.findData(source.choices.encoding), 0))
        box.activated.connect(lambda: self.answered.emit({"encoding": box.currentData()}))
        question = self.tr("The file does not name its alphabet. Are these words spelled right?")
        return _strip("info" if source.choices.encoding else "warning", question, box)

    def _code_page_names(self) -> dict[str, str]:
        return {
            "cp1252": self.tr("Western European"),
            "cp1250": self.tr("Central European"),
            "cp1254": self.tr("Turkish"),
            "cp1257": self.tr("Baltic"),
            "cp850": self.tr("MS-DOS"),
            "mac_roman": self.tr("Macintosh"),
            "cp1251": self.tr("Cyrillic"),
            "cp1253": self.tr("Greek"),
            "cp1255": self.tr("Hebrew"),
            "cp1256": self.tr("Arabic"),
            "cp874": self.tr("Thai"),
            "cp932": self.tr("Japanese"),
            "gbk": self.tr("Simplified Chinese"),
            "cp949": self.tr("Korean"),
            "cp950": self.tr("Traditional Chinese"),
        }


def _spelled_out(cell: str, order: DateOrder) -> str:
    day = read_date(cell, order).day
    assert day
    return QLocale().toString(qt_date(day))


def _strip(tone: str, text: str, *answers: QWidget) -> QWidget:
    layout = row(label(text, wrap=True), *answers, spacing=14, margins=(12, 7, 12, 7))
    layout.setStretch(0, 1)
    return Panel(layout, role=tone)
