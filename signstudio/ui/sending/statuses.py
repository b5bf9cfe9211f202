"""How each sign stands, kept up to date from this PC's records. Nothing here opens a port."""

import asyncio
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer

from signstudio.errors import SignStudioError
from signstudio.jobs.send_status import SignStatus, State, status_of
from signstudio.model.sign import Sign
from signstudio.ui.common.dialogs import start

if TYPE_CHECKING:
    from signstudio.ui.sending.desk import Desk

# A schedule runs out, and other programs send, without any edit here.
_RECHECK_MILLISECONDS = 60_000


class Statuses(QObject):
    def __init__(self, desk: "Desk") -> None:
        super().__init__(desk)
        self._desk, self._workspace = desk, desk.workspace
        self._known: dict[str, SignStatus] = {}
        self._stale: dict[str, None] = {}
        self._task: asyncio.Task[None] | None = None
        timer = QTimer(self, interval=_RECHECK_MILLISECONDS)
        timer.timeout.connect(self.refresh_all)
        timer.start()
        self._workspace.checker.checked.connect(self.refresh_all)
        self._workspace.document.replaced.connect(self._start_afresh)
        self.refresh_all()

    @property
    def settled(self) -> bool:
        return self._task is None or self._task.done()

    def of(self, sign: Sign) -> SignStatus | None:
        """None until it has been worked out."""
        return self._known.get(sign.id)

    def lacks_changes(self, sign: Sign) -> bool:
        status = self.of(sign)
        return status is None or status.state in (State.CHANGES_NOT_SENT, State.FAILED)

    def text(self, sign: Sign) -> str:
        if activity := self._desk.activity(sign):
            percent = round(100 * activity.progress.fraction)
            return f"{activity.title.lower()}…" + (f" {percent}%" if percent else "")
        if (status := self.of(sign)) is None:
            return ""
        if status.urgent:
            return self.tr("urgent message showing")
        if status.test_pattern and status.state is State.CHANGES_NOT_SENT:
            return self.tr("test pattern showing")
        return {
            State.UP_TO_DATE: self.tr("up to date"),
            State.CHANGES_NOT_SENT: self.tr("changes not sent"),
            State.NOT_CONFIRMED: self.tr("sent, not confirmed"),
            State.FAILED: self.tr("failed"),
        }[status.state]

    def look(self, sign: Sign) -> tuple[str, str]:
        """An icon's name and its colour."""
        status = self.of(sign)
        if status is None or self._desk.activity(sign):
            return "progress-clock", "accent"
        if status.urgent:
            return "alarm-light-outline", "error"
        return {
            State.UP_TO_DATE: ("check-circle", "good"),
            State.CHANGES_NOT_SENT: ("circle-edit-outline", "warning"),
            State.NOT_CONFIRMED: ("check-circle-outline", "muted"),
            State.FAILED: ("alert-circle", "error"),
        }[status.state]

    def urgent(self) -> list[Sign]:
        signs = self._workspace.project.signs
        return [sign for sign in signs if (status := self.of(sign)) and status.urgent]

    def refresh_all(self) -> None:
        self.refresh(self._workspace.sign, *self._workspace.project.signs)

    def refresh(self, *signs: Sign) -> None:
        self._stale |= dict.fromkeys(sign.id for sign in signs)
        if self.settled:
            self._task = start(self._catch_up())

    def _start_afresh(self) -> None:
        self._known.clear()
        self.refresh_all()
        self._desk.note_change()

    async def _catch_up(self) -> None:
        desk = self._desk
        while self._stale:
            del self._stale[id := next(iter(self._stale))]
            project, era = self._workspace.project, desk.era
            if sign := project.sign(id):
                try:
                    status = await status_of(desk.dispatcher, project, sign)
                except SignStudioError as error:
                    status = SignStatus(State.FAILED, str(error))
                if era == desk.era and status != self._known.get(id):
                    self._known[id] = status
                    desk.note_change()
            await asyncio.sleep(0)
