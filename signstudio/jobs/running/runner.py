"""The signs that this PC looks after, each in a task of its own."""

import asyncio
from collections.abc import Callable
from datetime import datetime

from signstudio.files.send_history import place_of
from signstudio.jobs.dispatcher import Delivered, Dispatcher
from signstudio.jobs.running.duty import Duty
from signstudio.jobs.running.events import Event, Happening
from signstudio.jobs.running.upkeep import Upkeep
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.controls import Control


class Runner:
    """With `gives_way`, it leaves a sign for good once another program has sent to it."""

    def __init__(
        self, dispatcher: Dispatcher, report: Callable[[Event], None], *, gives_way: bool = False
    ) -> None:
        self._dispatcher, self._report, self._gives_way = dispatcher, report, gives_way
        self._duties: dict[str, Duty] = {}
        self._tasks: set[asyncio.Future[None]] = set()

    @property
    def duties(self) -> list[Duty]:
        return list(self._duties.values())

    def duty(self, sign: Sign) -> Duty | None:
        return self._duties.get(place_of(sign))

    def play(
        self,
        project: Project,
        sign: Sign,
        only: str | None = None,
        continues: datetime | None = None,
    ) -> Duty:
        """Sends, and keeps the sign up to date. `continues` is the time of an earlier send."""
        upkeep = Upkeep(self._dispatcher, project, sign, only, self._tell)
        upkeep.continues = continues
        return self._begin(upkeep)

    def follow_up(self, sent: Delivered) -> Duty:
        """Goes on from what a send has just put on the sign."""
        upkeep = Upkeep(self._dispatcher, sent.project, sent.sign, sent.only, self._tell)
        upkeep.start_from(sent)
        return self._begin(upkeep)

    def respect(self, sign: Sign, control: Control) -> None:
        """What the user has told a sign must outlast later sends. It may have a new address."""
        if duty := self._duties.pop(place_of(sign), None):
            duty.upkeep.respect(control)
            self.leave(duty.upkeep.sign)
            self._duties[place_of(duty.upkeep.sign)] = duty

    def leave(self, sign: Sign) -> None:
        if duty := self._duties.pop(place_of(sign), None):
            duty.task.cancel()

    async def stop(self) -> None:
        """Waits for what is on its way to a sign, where that cannot be cut short."""
        for duty in self.duties:
            self.leave(duty.upkeep.sign)
        await asyncio.gather(*self._tasks, return_exceptions=True)

    def _begin(self, upkeep: Upkeep) -> Duty:
        self.leave(upkeep.sign)
        duty = Duty(self._dispatcher, upkeep, self._tell, self._gives_way)
        self._duties[place_of(upkeep.sign)] = duty
        self._tasks.add(duty.task)
        duty.task.add_done_callback(self._tasks.discard)
        return duty

    def _tell(self, event: Event) -> None:
        if event.what is Happening.GAVE_WAY:
            del self._duties[place_of(event.sign)]
        self._report(event)
