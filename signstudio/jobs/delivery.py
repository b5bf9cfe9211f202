"""What sending a schedule, an urgent message and a test pattern have in common."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from signstudio.errors import SignStudioError
from signstudio.files.send_history import Kind, SendRecord
from signstudio.files.sign_backup import keep_replaced_file
from signstudio.jobs.dispatcher import Delivered, Dispatcher
from signstudio.jobs.recording import outcome_of, recorded
from signstudio.jobs.send_status import standing_urgent
from signstudio.jobs.shows import fingerprint, require_fit
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.controls import SetPower
from signstudio.signs.driver import OnProgress, Progress, Stored, StoreOptions
from signstudio.signs.family import Show


class UrgentShowingError(SignStudioError):
    """Other work must not take an urgent message off a sign unasked."""

    def __init__(self, sign: Sign) -> None:
        super().__init__(
            f"{sign.name} is showing an urgent message, so nothing else was sent. "
            "Choose Return to schedule when it is over."
        )


@dataclass(frozen=True)
class SendResult:
    sign: Sign
    show: Show
    # False for a sign that never replies: "sent, not confirmed".
    confirmed: bool
    written: tuple[str, ...]
    removed: tuple[str, ...]
    restarted: bool
    # Where this PC keeps the files of other programs that the send replaced.
    backups: tuple[Path, ...]
    seconds: float

    @property
    def changed(self) -> bool:
        return bool(self.written or self.removed or self.restarted)


class Keeper:
    """Keeps the files that a driver is about to replace."""

    def __init__(self, sign: Sign, clock: Callable[[], datetime]) -> None:
        self._sign = sign
        self._clock = clock
        self.paths: list[Path] = []

    def back_up(self, name: str, data: bytes) -> None:
        path = keep_replaced_file(self._sign.name, name, data, self._clock())
        if path not in self.paths:
            self.paths.append(path)


@dataclass(frozen=True)
class Delivery:
    project: Project
    sign: Sign
    kind: Kind
    progress: OnProgress
    # The id of the one message or playlist to loop, in place of the schedule.
    only: str | None = None
    replace_in_place: bool = False
    restart: bool = False
    end_urgent: bool = False

    async def run(self, dispatcher: Dispatcher) -> SendResult:
        asked_at = dispatcher.clock()
        urgent_then = standing_urgent(dispatcher.history, self.sign)
        keeper = Keeper(self.sign, dispatcher.clock)

        async def work() -> SendResult:
            urgent = standing_urgent(dispatcher.history, self.sign)
            if urgent and not self._may_replace(urgent, urgent_then, asked_at):
                raise UrgentShowingError(self.sign)
            return await self._deliver(dispatcher, asked_at, keeper)

        return await dispatcher.in_turn(
            self.sign,
            work,
            urgent=self.kind is Kind.URGENT,
            interruptible=True,
            on_wait=lambda: self.progress(Progress(0, "Waiting for the port")),
        )

    def _may_replace(self, urgent: SendRecord, known: SendRecord | None, at: datetime) -> bool:
        """A return to the schedule does not end an urgent message that was asked for after it."""
        return self.kind is Kind.URGENT or (
            self.end_urgent and (urgent == known or urgent.at <= at)
        )

    async def _deliver(self, dispatcher: Dispatcher, at: datetime, keeper: Keeper) -> SendResult:
        project, sign = self.project, self.sign
        self.progress(Progress(0, "Preparing"))
        show, now = await dispatcher.shows.current(project, sign, dispatcher.clock(), self.only)
        # Having nothing scheduled must not keep an urgent message up.
        require_fit(show, project, sign, may_be_blank=self.end_urgent or self.kind is Kind.CLEAR)
        options = StoreOptions(
            dispatcher.clock,
            keeper.back_up,
            self.progress,
            self.replace_in_place,
            False,
            self.restart,
        )
        with recorded(dispatcher.history, sign, self.kind, at) as entry:
            self.progress(Progress(0, "Connecting"))
            stored = await outcome_of(self._store(dispatcher, show, options))
            entry.succeeded(stored)
            entry.record = entry.record.but(
                fingerprint=fingerprint(show), compiled_at=now, values=project.values
            )
        for listener in dispatcher.on_delivered:
            listener(Delivered(project, sign, self.only, show, entry.record))
        self.progress(Progress(1, "Sent" if stored.confirmed else "Sent, not confirmed"))
        return SendResult(
            sign,
            show,
            stored.confirmed,
            stored.written,
            stored.removed,
            stored.restarted,
            tuple(keeper.paths),
            entry.record.seconds,
        )

    async def _store(self, dispatcher: Dispatcher, show: Show, options: StoreOptions) -> Stored:
        async with dispatcher.connect(self.project, self.sign) as driver:
            if self.kind is Kind.SHOW:
                return await driver.store(show, options)
            stored = await driver.store(show, replace(options, keep_previous=True, restart=True))
            if SetPower in driver.controls:
                await driver.perform(SetPower(True))
            return stored
