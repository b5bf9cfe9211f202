"""An event loop whose clock jumps to the next timer, so that waiting costs nothing."""

import asyncio
import selectors
from datetime import datetime, timedelta

# A Friday.
START = datetime(2027, 1, 8, 16, 0)


class _JumpingSelector(selectors.DefaultSelector):
    now = 0.0

    def select(self, timeout=None):
        assert timeout is not None, "every task is waiting, and none for a timer"
        self.now += timeout
        return []


class _SimulatedLoop(asyncio.SelectorEventLoop):
    def __init__(self):
        self._jumping = _JumpingSelector()
        super().__init__(self._jumping)

    def time(self):
        return self._jumping.now

    def run_in_executor(self, executor, function, *arguments):
        future = self.create_future()
        try:
            future.set_result(function(*arguments))
        except Exception as error:
            future.set_exception(error)
        return future


class SimulatedTime:
    """Time goes on from one `run` to the next."""

    def __init__(self):
        self._before = 0.0
        self._loop = None

    @property
    def seconds(self):
        return self._before + (self._loop.time() if self._loop else 0)

    def now(self):
        return START + timedelta(seconds=self.seconds)

    def skip(self, seconds):
        self._before += seconds

    def run(self, coroutine):
        with asyncio.Runner(loop_factory=_SimulatedLoop) as runner:
            self._loop = runner.get_loop()
            try:
                return runner.run(coroutine)
            finally:
                self._before, self._loop = self.seconds, None
