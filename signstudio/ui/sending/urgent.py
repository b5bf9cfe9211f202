"""The panel that puts an urgent message up, and the banner that takes it down."""

from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QComboBox, QLineEdit, QListWidget, QListWidgetItem, QWidget

from signstudio.model.sign import Sign
from signstudio.ui.common.icons import icon
from signstudio.ui.common.layouts import Panel, column, row
from signstudio.ui.common.popups import close_menus
from signstudio.ui.common.widgets import ElidedLabel, button, described, label
from signstudio.ui.sending.desk import Desk
from signstudio.ui.sending.groups import groups_of

_LONGEST_TEXT = 200
_NAMED_SIGNS = 3


class UrgentPanel(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk, self._signs = desk, desk.workspace.project.signs
        texts = (
            self.tr("FIRE! Leave the building now"),
            self.tr("EMERGENCY! Stay where you are"),
            self.tr("Fire drill. Please go outside"),
            self.tr("Closed. Do not enter"),
        )
        self._buttons = [
            button(text, partial(self._show, text), self.tr("Show this at once")) for text in texts
        ]
        self._own = described(QLineEdit(maxLength=_LONGEST_TEXT), self.tr("Your own words"))
        self._own.setPlaceholderText(self.tr("Or your own words"))
        self._own.returnPressed.connect(self._show_own)
        self._own.textChanged.connect(self._enable)
        self._go = button(self.tr("Show now"), self._show_own, role="primary")
        self._ticks = described(QListWidget(), self.tr("Signs to show it on"))
        self._ticks.setProperty("role", "choices")
        for sign in self._signs:
            QListWidgetItem(sign.name, self._ticks).setCheckState(Qt.CheckState.Checked)
        self._ticks.setFixedHeight(min(len(self._signs), 5) * 24 + 10)
        self._ticks.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._ticks.itemChanged.connect(self._enable)
        hint = self.tr("One click shows it, in place of everything else.")
        parts = (label(self.tr("Urgent message"), "title"), label(hint, "hint"), *self._buttons)
        layout = column(*parts, row(self._own, self._go), margins=10)
        if len(self._signs) > 1:
            layout.addLayout(row(label(self.tr("Show it on"), "heading"), self._picker()))
            layout.addWidget(self._ticks)
        else:
            self._ticks.setParent(self)
            self._ticks.hide()
        self.setLayout(layout)
        self.setFocusProxy(self._own)
        self._enable()

    def _picker(self) -> QComboBox:
        sets = [
            (self.tr("All signs"), list(self._signs)),
            *groups_of(self._signs).items(),
            (
                self.tr("Only {}").format(self._desk.workspace.sign.name),
                [self._desk.workspace.sign],
            ),
        ]
        picker = described(QComboBox(), self.tr("Show it on"))
        picker.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        picker.setMinimumContentsLength(12)
        picker.addItems([name for name, _ in sets])
        picker.activated.connect(lambda index: self._tick(sets[index][1]))
        return picker

    def _tick(self, signs: list[Sign]) -> None:
        for index, sign in enumerate(self._signs):
            state = Qt.CheckState.Checked if sign in signs else Qt.CheckState.Unchecked
            self._ticks.item(index).setCheckState(state)

    def _chosen(self) -> list[Sign]:
        return [
            sign
            for index, sign in enumerate(self._signs)
            if self._ticks.item(index).checkState() == Qt.CheckState.Checked
        ]

    def _enable(self) -> None:
        somewhere = bool(self._chosen())
        for ready in self._buttons:
            ready.setEnabled(somewhere)
        self._go.setEnabled(somewhere and bool(self._own.text().strip()))

    def _show_own(self) -> None:
        if self._go.isEnabled():
            self._show(self._own.text().strip())

    def _show(self, text: str) -> None:
        self._desk.sends.urgent(self._chosen(), text)
        close_menus()


class UrgentBanner(Panel):
    """It has no Close: it stays for as long as a sign shows an urgent message."""

    def __init__(self, desk: Desk) -> None:
        super().__init__(edge="bottom", role="error")
        self._desk = desk
        symbol = label()
        alarm = icon("alarm-light-outline", "error")
        symbol.setPixmap(alarm.pixmap(QSize(20, 20), self.devicePixelRatio()))
        self.text = ElidedLabel(role="heading")
        self._back = button(
            self.tr("Return to schedule"),
            lambda: desk.sends.resume(desk.statuses.urgent()),
            self.tr("Take the urgent message off every sign, and play the schedule again"),
            role="primary",
        )
        layout = row(symbol, self.text, self._back, margins=(14, 4, 14, 4))
        layout.setStretchFactor(self.text, 1)
        self.setLayout(layout)
        self.hide()
        desk.changed.connect(self._follow)

    def _follow(self) -> None:
        signs = self._desk.statuses.urgent()
        where = ", ".join(sign.name for sign in signs)
        if len(signs) > _NAMED_SIGNS:
            where = self.tr("{} signs").format(len(signs))
        self.text.setText(self.tr("An urgent message is showing on {}.").format(where))
        self.setVisible(bool(signs))
