"""Watches over one sign: waits for work, notices what others send, and tries again."""

import asyncio
import logging
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress

from signstudio.errors import SignStudioError
from signstudio.files.send_history import Kind
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.running.events import Event, Happening
from signstudio.jobs.running.upkeep import Upkeep
from signstudio.jobs.send_status import standing_urgent
from signstudio.model.project import LiveValue, Project
from signstudio.model.routine import Step
from signstudio.model.value_edits import texts_of, with_texts

_LONGEST_PAUSE = 60
# Timers do not follow sleep or a change of the clock, so the clock is read this often.
_TICK_SECONDS = 1
_JUMP_SECONDS = 20

_log = logging.getLogger(__name__)


class Duty:
    def __init__(
        self,
        dispatcher: Dispatcher,
        upkeep: Upkeep,
        report: Callable[[Event], None],
        gives_way: bool,
    ) -> None:
        self.upkeep = upkeep
        # Why the sign is behind, as a sentence; empty while all is well.
        self.trouble = ""
        self._dispatcher, self._report, self._gives_way = dispatcher, report, gives_way
        self._time = asyncio.get_running_loop().time
        self._woken = asyncio.Event()
        self._pause = self._retry_at = 0.0
        self._is_held = self._is_over = False
        self._seen = dispatcher.clock(), self._time()
        self.task = asyncio.ensure_future(self._watch())

    @property
    def needs_pc(self) -> bool:
        upkeep = self.upkeep
        return bool(upkeep.sign.routine or (upkeep.show and upkeep.show.needs_pc))

    def set_values(self, texts: Mapping[str, str]) -> None:
        self._change(with_texts(self.upkeep.project, texts))

    def replace_values(self, values: Iterable[LiveValue]) -> None:
        """With the files that they follow. Those that the sign was not sent are left out."""
        project, new = self.upkeep.project, {value.name: value for value in values}
        self._change(project.but(values=tuple(new.get(old.name, old) for old in project.values)))

    def set_routine(self, routine: tuple[Step, ...]) -> None:
        self.upkeep.sign = self.upkeep.sign.but(routine=routine)
        self._wake()

    def _change(self, project: Project) -> None:
        if project.values != self.upkeep.project.values:
            self.upkeep.project = project
            self._wake()

    def _wake(self) -> None:
        self._retry_at = 0.0
        self._woken.set()

    async def _watch(self) -> None:
        while True:
            self._woken.clear()
            self._notice_jump()
            may_send = self._may_send()
            if self._is_over:
                self._tell(Happening.GAVE_WAY, "left to another program" if self.needs_pc else "")
                return
            now = self._dispatcher.clock()
            if may_send and self._time() >= self._retry_at and self.upkeep.has_work(now):
                await self._attempt()
            with suppress(TimeoutError):
                async with asyncio.timeout(self._seconds_to_wait()):
                    await self._woken.wait()

    def _seconds_to_wait(self) -> float:
        show = self.upkeep.show
        if self.trouble or self._is_held or not (show and show.changes_at):
            return _TICK_SECONDS
        left = (show.changes_at - self._dispatcher.clock()).total_seconds()
        return min(max(left, 0.01), _TICK_SECONDS)

    def _notice_jump(self) -> None:
        (then, ticks_then), self._seen = self._seen, (self._dispatcher.clock(), self._time())
        now, ticks = self._seen
        if abs((now - then).total_seconds() - (ticks - ticks_then)) > _JUMP_SECONDS:
            self.upkeep.clock_jumped()
            self._retry_at = 0.0

    def _may_send(self) -> bool:
        upkeep, history = self.upkeep, self._dispatcher.history
        last = history.last_success(upkeep.sign)
        if last and last != upkeep.record:
            self._is_over |= self._gives_way and last.kind is not Kind.VALUES
            upkeep.project = with_texts(upkeep.project, texts_of(last.values))
            if last.kind is Kind.VALUES:
                self._tell(Happening.VALUES_ADOPTED)
            upkeep.overtaken_by(last)
        was_held = self._is_held
        self._is_held = not upkeep.only and standing_urgent(history, upkeep.sign) is not None
        if self._is_held and not was_held:
            self._tell(Happening.HELD, "an urgent message is showing, so the schedule waits")
        return not (self._is_held or self._is_over)

    async def _attempt(self) -> None:
        async def work() -> None:
            # Something may have been sent while this waited for the port.
            if self._may_send():
                await self.upkeep.catch_up()

        try:
            await self._dispatcher.in_turn(self.upkeep.sign, work, interruptible=True)
        except SignStudioError as error:
            self._fail(str(error))
        except Exception as error:
            # Nobody may be watching, so one fault must not end the sign's schedule.
            _log.exception("Running %s", self.upkeep.sign.name)
            self._fail(f"SignStudio met an unexpected problem ({type(error).__name__}: {error}).")
        else:
            trouble, self.trouble, self._pause = self.trouble, "", 0.0
            if trouble:
                self._tell(Happening.RECOVERED, "up to date again")

    def _fail(self, cause: str) -> None:
        self.upkeep.failed(cause)
        self._pause = min(2 * self._pause or 1, _LONGEST_PAUSE)
        self._retry_at = self._time() + self._pause
        if cause != self.trouble:
            self.trouble = cause
            self._tell(Happening.TROUBLE, cause)

    def _tell(self, what: Happening, text: str = "") -> None:
        self._report(Event(self.upkeep.sign, what, text))
