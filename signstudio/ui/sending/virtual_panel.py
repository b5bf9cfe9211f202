"""A built-in virtual sign, live. It is part of the window, so it never takes the focus."""

from PySide6.QtCore import QTimer

from signstudio.model.sign import VIRTUAL_PORT, Sign
from signstudio.ui.common.layouts import STRETCH, Panel, column, row
from signstudio.ui.common.widgets import ElidedLabel, action, button, label, tool_button
from signstudio.ui.led.view import LedView
from signstudio.ui.sending.desk import Desk

_FRAME_MILLISECONDS = 33


class VirtualPanel(Panel):
    def __init__(self, desk: Desk) -> None:
        super().__init__(edge="bottom", role="info")
        self._desk, self._workspace = desk, desk.workspace
        self._sign = desk.workspace.sign
        self.view = LedView(self.tr("Virtual sign"))
        self.view.setFixedSize(300, 74)
        self.title, self._advice = ElidedLabel(role="heading"), label(wrap=True)
        connect = button(
            self.tr("Connect my real sign…"),
            lambda: desk.setup_wanted.emit(self._sign, False),
            self.tr("Send to a real sign in place of this virtual one"),
            "power-plug-outline",
        )
        close = tool_button(action(self, self.tr("Hide the virtual sign"), self.hide, "close"))
        words = column(STRETCH, self.title, self._advice, STRETCH, spacing=2)
        layout = row(self.view, words, connect, close, spacing=12, margins=(14, 4, 10, 4))
        layout.setStretchFactor(words, 1)
        self.setLayout(layout)
        self.setFixedHeight(83)
        self.hide()
        self._ticks = QTimer(self, interval=_FRAME_MILLISECONDS)
        self._ticks.timeout.connect(self._tick)
        desk.view_wanted.connect(self._show_sign)
        desk.workspace.document.replaced.connect(self.hide)
        desk.workspace.sign_changed.connect(self._follow_choice)

    def _follow_choice(self) -> None:
        """It must not go on showing one sign under the name of another in the header."""
        if self.isVisible():
            self._show_sign(self._workspace.sign)

    def _show_sign(self, sign: Sign) -> None:
        self._sign = sign
        sent = self._desk.dispatcher.history.finished(sign)
        title = self.tr("Sent to {}, a virtual sign") if sent else self.tr("{} is a virtual sign")
        self.title.setText(title.format(sign.name))
        advice = self.tr("It is a pretend sign inside this PC: nothing goes to a real one yet.")
        self._advice.setText(advice if sent else advice + " " + self.tr("Press Send to try it."))
        self.show()
        self._ticks.start()
        self._tick()

    def _tick(self) -> None:
        project = self._workspace.project
        sign = project.sign(self._sign.id)
        if self.isHidden() or sign is None or sign.port != VIRTUAL_PORT:
            self._ticks.stop()
            self.hide()
        elif not self.window().isMinimized():
            self.view.show_frame(self._desk.dispatcher.virtual_signs.get(sign, project).frame())
