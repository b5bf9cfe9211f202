"""Small controls that the Signs screen and its dialog share."""

from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import QCoreApplication, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QFormLayout, QLayout, QSpinBox, QWidget

from signstudio.model import limits
from signstudio.model.sign import ColorDepth, Sign
from signstudio.signs.families import family_of
from signstudio.ui.common.layouts import STRETCH, row
from signstudio.ui.common.widgets import described, label, silently


class Choice(QComboBox):
    """Picks one of some values. Scrolling the page over it changes nothing."""

    picked = Signal(object)

    def __init__(self, name: str, options: Iterable[tuple[Any, str]] = (), tip: str = "") -> None:
        super().__init__()
        described(self, name, tip)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.offer(options)
        self.activated.connect(lambda: self.picked.emit(self.value))

    @property
    def value(self) -> Any:
        return self._values[self.currentIndex()]

    def offer(self, options: Iterable[tuple[Any, str]]) -> None:
        titles = dict(options)
        self._values = list(titles)
        self.clear()
        self.addItems(list(titles.values()))

    def show_value(self, value: Any, title: str = "") -> None:
        if value not in self._values:
            self._values.append(value)
            self.addItem(title or str(value))
        self.setCurrentIndex(self._values.index(value))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class Number(QSpinBox):
    def __init__(self, name: str, least: int, most: int, value: int = 0, tip: str = "") -> None:
        super().__init__(minimum=least, maximum=most)
        described(self, name, tip)
        self.setKeyboardTracking(False)
        self.setValue(value)

    def show_value(self, value: int) -> None:
        with silently(self):
            self.setValue(value)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class SizeField(QWidget):
    """The sizes that the sign's family comes in and, where it draws any size, free ones."""

    picked = Signal(int, int)

    def __init__(self) -> None:
        super().__init__()
        self._usual = Choice(self.tr("Size"), tip=self.tr("How many dots wide and high it is"))
        self._width = Number(self.tr("Width"), limits.MIN_SIGN_SIDE, limits.MAX_SIGN_WIDTH)
        self._height = Number(self.tr("Height"), limits.MIN_SIGN_SIDE, limits.MAX_SIGN_HEIGHT)
        self._free = QWidget()
        self._free.setLayout(row(label(self.tr("or")), self._width, label("×"), self._height))
        self.setLayout(row(self._usual, self._free, STRETCH))
        self._usual.picked.connect(lambda size: self.picked.emit(*size))
        for side in (self._width, self._height):
            side.valueChanged.connect(self._typed)

    def show_sign(self, sign: Sign) -> None:
        self._usual.offer((size, size_text(sign, *size)) for size in family_of(sign).sizes)
        self._usual.show_value((sign.width, sign.height), size_text(sign, sign.width, sign.height))
        self._width.show_value(sign.width)
        self._height.show_value(sign.height)
        self._free.setVisible(draws_dots(sign))

    def _typed(self) -> None:
        self.picked.emit(self._width.value(), self._height.value())


def draws_dots(sign: Sign) -> bool:
    """Else it shows whole characters, and its colours and fonts come with its kind."""
    return family_of(sign).capabilities(sign).pitch == 1


def size_text(sign: Sign, width: int, height: int) -> str:
    if draws_dots(sign):
        return QCoreApplication.translate("signs", "{} × {} dots").format(width, height)
    family, sized = family_of(sign), sign.but(width=width, height=height)
    characters = family.screen(sized).width // family.capabilities(sized).pitch
    return QCoreApplication.translate("signs", "{} characters wide").format(characters)


def color_names() -> dict[ColorDepth, str]:
    return {
        ColorDepth.RGB: QCoreApplication.translate("signs", "Full colour"),
        ColorDepth.TRICOLOR: QCoreApplication.translate("signs", "Red, green and amber"),
        ColorDepth.MONO: QCoreApplication.translate("signs", "One colour"),
    }


def speeds_of(sign: Sign) -> list[tuple[int, str]]:
    text = QCoreApplication.translate("signs", "{} baud")
    return [(baud, text.format(baud)) for baud in sorted({*family_of(sign).bauds, sign.baud})]


class Form(QFormLayout):
    def __init__(self) -> None:
        super().__init__()
        self.setHorizontalSpacing(16)
        self.setVerticalSpacing(10)
        self.setContentsMargins(0, 0, 0, 0)
        self.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)

    def add(
        self, title: str, *parts: QWidget | QLayout, wide: bool = False
    ) -> Callable[[bool], None]:
        """Returns what shows or hides the row."""
        heading, line = label(title), row(*parts, *([] if wide else [STRETCH]))
        heading.setFixedHeight(28)
        self.addRow(heading, line)

        def show(visible: bool) -> None:
            # Shown before the form has a parent, each part would flash up as a window.
            if visible != self.isRowVisible(line):
                self.setRowVisible(line, visible)

        return show
