"""Notices, stacked under the screen."""

from functools import partial

from PySide6.QtCore import QSize, QTimer, Signal
from PySide6.QtWidgets import QWidget

from signstudio.ui.common.icons import icon
from signstudio.ui.common.layouts import Panel, column, row
from signstudio.ui.common.widgets import action, button, label, tool_button
from signstudio.ui.notices import Notice, Offer
from signstudio.ui.workspace import Workspace

_PASSING_MILLISECONDS = 10_000
_MOST_NOTICES = 3
_SYMBOLS = {
    "info": ("information-outline", "accent"),
    "good": ("check-circle-outline", "good"),
    "warning": ("alert-outline", "warning"),
    "error": ("alert-circle-outline", "error"),
}


class NoticeBar(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._rows: dict[str, _NoticeRow] = {}
        self._stack = column(spacing=0)
        self.setLayout(self._stack)
        workspace.noticed.connect(self._add)
        workspace.notice_withdrawn.connect(self._remove)

    @property
    def texts(self) -> list[str]:
        return [shown.notice.text for shown in self._rows.values()]

    def _add(self, notice: Notice) -> None:
        topic = notice.topic or notice.text
        self._remove(topic)
        if len(self._rows) >= _MOST_NOTICES:
            self._remove(next(iter(self._rows)))
        self._rows[topic] = shown = _NoticeRow(notice)
        shown.closed.connect(
            lambda: self._remove(topic) if self._rows.get(topic) is shown else None
        )
        self._stack.addWidget(shown)

    def _remove(self, topic: str) -> None:
        if shown := self._rows.pop(topic, None):
            shown.hide()
            shown.deleteLater()


class _NoticeRow(Panel):
    closed = Signal()

    def __init__(self, notice: Notice) -> None:
        super().__init__(edge="top", role=notice.tone)
        self.notice = notice
        symbol = label()
        symbol.setPixmap(
            icon(*_SYMBOLS[notice.tone]).pixmap(QSize(18, 18), self.devicePixelRatio())
        )
        text = label(notice.text, wrap=True)
        offers = [button(offer.text, partial(self._take, offer)) for offer in notice.offers]
        close = tool_button(action(self, self.tr("Close this notice"), self.closed.emit, "close"))
        layout = row(symbol, text, *offers, close, margins=(14, 3, 10, 3))
        layout.setStretchFactor(text, 1)
        self.setLayout(layout)
        if notice.tone in ("info", "good"):
            passing = QTimer(self, interval=_PASSING_MILLISECONDS)
            passing.timeout.connect(self._pass)
            passing.start()

    def _pass(self) -> None:
        """Not while someone is reaching for one of its buttons."""
        if not (self.underMouse() or self.isAncestorOf(self.window().focusWidget())):
            self.closed.emit()

    def _take(self, offer: Offer) -> None:
        self.closed.emit()
        offer.take()
