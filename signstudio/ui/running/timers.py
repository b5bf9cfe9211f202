"""A sign's timed brightness and power in a line, with the way to change them."""

from PySide6.QtWidgets import QWidget

from signstudio.ui.common.dates import time_text
from signstudio.ui.common.dialogs import shown, start
from signstudio.ui.common.layouts import row
from signstudio.ui.common.widgets import button, label
from signstudio.ui.running.routine_dialog import RoutineDialog
from signstudio.ui.running.wording import listed
from signstudio.ui.sending.desk import Desk


class Timers(QWidget):
    def __init__(self, desk: Desk, sign_id: str) -> None:
        super().__init__()
        self._desk, self._sign_id = desk, sign_id
        self.summary = label(role="hint")
        tip = self.tr("Switch it on and off, or dim it, at set times")
        self.setLayout(row(button(self.tr("Set times…"), self._start, tip), self.summary))
        desk.workspace.sign_changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        sign = self._desk.workspace.project.sign(self._sign_id)
        words = {"on": self.tr("on"), "off": self.tr("off")}
        steps = [
            self.tr("{} at {}").format(words.get(s.does, f"{s.percent}%"), time_text(s.at))
            for s in (sign.routine if sign else ())
        ]
        text = listed(steps) or self.tr("None")
        self.summary.setText(text[0].upper() + text[1:])

    def _start(self) -> None:
        start(self._edit())

    async def _edit(self) -> None:
        if sign := self._desk.workspace.project.sign(self._sign_id):
            dialog, step = RoutineDialog(self.window(), sign), self.tr("Change timers")
            if await shown(dialog):
                self._desk.alter(sign, step, lambda now: now.but(routine=dialog.routine))
