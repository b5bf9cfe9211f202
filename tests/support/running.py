"""A runner on simulated time, with a sign of any family on a line that can be unplugged."""

import asyncio
from datetime import timedelta
from types import SimpleNamespace

from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.running.runner import Runner
from signstudio.link import failures
from signstudio.model.inline import Run, Variable
from signstudio.model.project_edits import set_value
from signstudio.model.sign import Sign
from signstudio.signs.families import FAMILIES
from tests.support.sending import message_of, project_of
from tests.support.simulated_line import SimulatedLine
from tests.support.simulated_time import SimulatedTime


def serving(sign, ticket="41"):
    message = message_of((Run("No. "), Variable("Ticket")), "serving")
    return set_value(project_of(message, signs=(sign,)), "Ticket", ticket)


class Office:
    def __init__(self, key, start=None, **settings):
        family = FAMILIES[key]
        self.time = SimulatedTime()
        if start:
            self.time.skip((start - self.time.now()).total_seconds())
        # How far the PC's clock has been put forward. The sign's own does not follow.
        self.offset = timedelta()
        self.sign = family.new_sign(Sign("lobby", "Lobby", port="COM3")).but(**settings)
        self.virtual = family.virtual(self.sign, family.screen(self.sign), self.time.now)
        end = SimpleNamespace(baud=self.sign.baud, receive=self.virtual.receive)
        self.line = SimulatedLine(end, baud=self.sign.baud)
        self.plugged_in, self.opened, self.events = True, [], []
        self.dispatcher = self.new_dispatcher()
        self.runner = Runner(self.dispatcher, self.events.append)

    def now(self):
        return self.time.now() + self.offset

    def new_dispatcher(self):
        return Dispatcher(self.now, open_link=self._open)

    def run(self, scene):
        async def whole():
            try:
                await scene()
            finally:
                await self.runner.stop()

        self.time.run(whole())

    def sleep_until(self, moment):
        """The PC's timers stand still meanwhile."""
        self.time.skip((moment - self.now()).total_seconds())

    async def texts(self, seconds):
        seen = set()
        for _ in range(seconds):
            seen.update(self.virtual.text().split("\n"))
            await asyncio.sleep(1)
        return seen - {""}

    async def shows(self, after=20):
        await asyncio.sleep(after)
        return self.virtual.text().strip()

    async def _open(self, where, baud):
        self.opened.append(self.time.seconds)
        if not self.plugged_in:
            raise failures.device_failure("COM3", FileNotFoundError(2, ""))
        return self.line.open()
