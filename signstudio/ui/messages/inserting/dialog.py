"""The small dialog round an object's form, with the object ticking away in LED dots."""

from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialog, QLayout, QWidget

from signstudio.ui.common.dialogs import ok_cancel
from signstudio.ui.common.layouts import column
from signstudio.ui.common.widgets import label
from signstudio.ui.led.view import LedView
from signstudio.ui.messages.inserting.form import Form

_WIDTH, _PREVIEW_HEIGHT = 420, 108
_TICK_MILLISECONDS = 250


class ObjectDialog(QDialog):
    def __init__(self, parent: QWidget, form: Form[Any], *, is_new: bool) -> None:
        super().__init__(parent)
        self._form = form
        self.setWindowTitle(form.title)
        self._preview = LedView(self.tr("How it will look"))
        self._preview.setFixedHeight(_PREVIEW_HEIGHT)
        self._complaint = label(role="complaint", wrap=True)
        buttons = ok_cancel(self, self.tr("Insert") if is_new else self.tr("OK"))
        self._ok = buttons.buttons()[0]
        layout = column(self._preview, form, self._complaint, buttons, spacing=14, margins=18)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        layout.addStrut(_WIDTH)
        self.setLayout(layout)
        form.changed.connect(self._show)
        form.finished.connect(self._ok.click)
        ticks = QTimer(self, interval=_TICK_MILLISECONDS)
        ticks.timeout.connect(self._show)
        ticks.start()
        self._show()
        form.setFocus()

    def _show(self) -> None:
        frame, complaint = self._form.preview(), self._form.complaint()
        self._preview.setVisible(frame is not None)
        if frame is not None:
            self._preview.show_frame(frame)
        self._complaint.setText(complaint)
        self._complaint.setVisible(bool(complaint))
        self._ok.setEnabled(self._form.is_complete() and not complaint)
