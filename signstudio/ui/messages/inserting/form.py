"""The base of the objects' editors. A control changes only its own part, so the rest is kept."""

from collections.abc import Callable, Mapping
from datetime import date, datetime
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QDate, QSize, QTime, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDateEdit,
    QFormLayout,
    QListWidget,
    QSpinBox,
    QTimeEdit,
    QWidget,
)

from signstudio.model.effect import Effect
from signstudio.model.geometry import Box
from signstudio.model.inline import Inline
from signstudio.model.message import Area, Page
from signstudio.model.project import Project
from signstudio.render.frame import Frame
from signstudio.render.layout import lay_out_page
from signstudio.render.readings import Readings
from signstudio.ui.common.dates import qt_date, show_whole_year
from signstudio.ui.common.layouts import row
from signstudio.ui.common.widgets import AnyWidget, described, label
from signstudio.ui.messages.editor import Editor

Item = TypeVar("Item", bound=Inline)
Shown = TypeVar("Shown")

_PREVIEW = QSize(96, 20)
_WIDEST_PREVIEW = 400
_MOST_ROWS_SHOWN = 8


class Form(QWidget, Generic[Item]):
    changed = Signal()
    # The user has confirmed from within a control, as by a double click.
    finished = Signal()

    def __init__(self, editor: Editor, item: Item) -> None:
        super().__init__()
        self.editor, self.workspace, self.item = editor, editor.workspace, item
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self.rows.setSpacing(10)
        self.title = self.build()

    def build(self) -> str:
        """Adds the controls, and gives the object's name."""
        raise NotImplementedError

    def is_complete(self) -> bool:
        return True

    def complaint(self) -> str:
        """Why the object cannot be used as it stands, if it cannot."""
        return ""

    def project(self) -> Project:
        """With whatever else the object needs."""
        return self.workspace.project

    def readings(self) -> Readings:
        return self.workspace.readings()

    def preview(self) -> Frame | None:
        """The object by itself, in its own style."""
        return self.strip(min(self.workspace.screen.height, _PREVIEW.height()))

    def strip(self, height: int) -> Frame:
        content = (self.item,)
        page = Page((Area(content, effect=Effect.SCROLL_LEFT),))
        screen = self.workspace.screen.resized(_PREVIEW.width(), height)
        layout = lay_out_page(page, screen, self.readings(), self.workspace.project.attachment)[0]
        width = min(layout.extent[0], _WIDEST_PREVIEW)
        return layout.paint(Box(0, 0, width, height))

    def set(self, **changes: Any) -> None:
        self.item = self.item.but(**changes)  # type: ignore[assignment]
        self.changed.emit()

    def add(self, name: str, control: AnyWidget) -> AnyWidget:
        self.rows.addRow(name, described(control, name))
        if self.focusProxy() is None:
            self.setFocusProxy(control)
        return control

    def add_hint(self, text: str) -> None:
        self.rows.addRow(label(text, "hint", wrap=True))

    def add_choice(self, name: str, attribute: str, choices: Mapping[Any, str]) -> QComboBox:
        box, values = self.add(name, QComboBox()), list(choices)
        box.addItems(list(choices.values()))
        now = getattr(self.item, attribute)
        box.setCurrentIndex(values.index(now) if now in values else -1)
        box.currentIndexChanged.connect(lambda index: self.set(**{attribute: values[index]}))
        return box

    def add_list(
        self, name: str, texts: list[str], current: int, choose: Callable[[int], object]
    ) -> QListWidget:
        choices = described(QListWidget(), name)
        choices.setUniformItemSizes(True)
        choices.setProperty("role", "choices")
        choices.addItems(texts)
        choices.setCurrentRow(current)
        choices.ensurePolished()
        shown = min(len(texts), _MOST_ROWS_SHOWN)
        choices.setFixedHeight(shown * choices.sizeHintForRow(0) + 2 * choices.frameWidth())
        choices.currentRowChanged.connect(choose)
        choices.doubleClicked.connect(self.finished)
        self.rows.addRow(label(name))
        self.rows.addRow(choices)
        self.setFocusProxy(choices)
        return choices

    def add_number(self, name: str, attribute: str, lowest: int, highest: int) -> QSpinBox:
        box = self.add(name, QSpinBox(minimum=lowest, maximum=highest))
        box.setGroupSeparatorShown(True)
        box.setValue(min(max(getattr(self.item, attribute) or 0, lowest), highest))
        box.valueChanged.connect(_if_altered(box.value(), lambda n: self.set(**{attribute: n})))
        return box

    def add_seconds(self, name: str, attribute: str, longest: int) -> QSpinBox:
        def name_unit() -> None:
            box.setSuffix(self.tr(" second") if box.value() == 1 else self.tr(" seconds"))

        box = self.add_number(name, attribute, 1, longest)
        box.valueChanged.connect(name_unit)
        name_unit()
        return box

    def add_tick(self, name: str, attribute: str) -> QCheckBox:
        box = described(QCheckBox(name), name)
        box.setChecked(getattr(self.item, attribute))
        box.toggled.connect(lambda on: self.set(**{attribute: on}))
        self.rows.addRow("", box)
        return box

    def add_moment(self, name: str, attribute: str = "moment") -> None:
        def change(**parts: Any) -> None:
            self.set(**{attribute: getattr(self.item, attribute).replace(**parts)})

        moment: datetime = getattr(self.item, attribute)
        day = described(QDateEdit(), self.tr("Date"))
        day.setCalendarPopup(True)
        day.setDateRange(QDate(1752, 9, 14), QDate(date.max.year, 12, 31))
        day.setDate(qt_date(moment))
        show_whole_year(day)
        day.dateChanged.connect(
            _if_altered(day.date(), lambda d: change(year=d.year(), month=d.month(), day=d.day()))
        )
        time = described(QTimeEdit(QTime(moment.hour, moment.minute)), self.tr("Time of day"))
        time.timeChanged.connect(
            _if_altered(time.time(), lambda t: change(hour=t.hour(), minute=t.minute(), second=0))
        )
        self.rows.addRow(name, row(day, time))
        if self.focusProxy() is None:
            self.setFocusProxy(day)


def _if_altered(shown: Shown, apply: Callable[[Shown], object]) -> Callable[[Shown], None]:
    """On Enter a spin box reports a change, even of a value that it could only approximate."""

    def changed(value: Shown) -> None:
        nonlocal shown
        if value != shown:
            shown = value
            apply(value)

    return changed
