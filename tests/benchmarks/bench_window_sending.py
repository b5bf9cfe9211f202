"""The UI thread's longest stall while the real window sends to 100 signs on loopback ports.

The signs are served by another process, as real ones would take none of this one's time.
"""

import asyncio
import gc
import multiprocessing
import os
import tempfile
from contextlib import AsyncExitStack
from datetime import datetime
from time import perf_counter, thread_time

from signstudio.files.sample import sample_project
from signstudio.jobs.serve import serve_tcp
from signstudio.model.sign import Sign
from signstudio.signs.families import family_of

SIGNS, ROUNDS = 100, 3


def serve(pipe):
    async def until_told():
        sign = Sign("", "")
        family = family_of(sign)
        async with AsyncExitStack() as stack:
            signs = [family.virtual(sign, family.screen(sign), datetime.now) for _ in range(SIGNS)]
            pipe.send([await stack.enter_async_context(serve_tcp(s.connect)) for s in signs])
            await asyncio.to_thread(pipe.recv)

    asyncio.run(until_told())


class Stalls:
    """The gaps between a fast timer's ticks: by the wall clock, and in this thread's own work."""

    def __init__(self):
        self.gaps, self._last = [], (perf_counter(), thread_time())

    def tick(self):
        now = perf_counter(), thread_time()
        self.gaps.append((now[0] - self._last[0], now[1] - self._last[1]))
        self._last = now

    def longest(self):
        wall, work = (max(column) * 1000 for column in zip(*self.gaps, strict=True))
        return f"{wall:.0f} ms ({work:.0f} ms of its own work)"


async def measure(ports):
    from PySide6.QtCore import Qt, QTimer

    from signstudio.ui.common.garbage import collect_on_this_thread
    from signstudio.ui.common.theme import apply_theme
    from signstudio.ui.document import Document
    from signstudio.ui.main_window import MainWindow
    from signstudio.ui.workspace import Workspace

    async def watched(until):
        stalls, timer = Stalls(), QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
        timer.timeout.connect(stalls.tick)
        timer.start()
        await until()
        timer.stop()
        return stalls.longest()

    async def send():
        desk.sends.send(signs)
        while desk.sends.busy or not desk.statuses.settled:
            await asyncio.sleep(0.05)

    apply_theme("light")
    signs = tuple(Sign(f"s{n}", f"Room {n}", port=port) for n, port in enumerate(ports))
    workspace = Workspace(Document(sample_project(datetime.now()).but(signs=signs)))
    window, desk = MainWindow(workspace), workspace.desk
    window.show()
    collect_on_this_thread(window)
    gc.freeze()
    window.screens.open("signs")
    await asyncio.sleep(2)
    print(f"At rest: longest stall {await watched(lambda: asyncio.sleep(2))}")
    for number in range(1, ROUNDS + 1):
        project = workspace.project
        workspace.document.edit(project.but(messages=project.messages[::-1]), "Reorder")
        await asyncio.sleep(1.5)
        began = perf_counter()
        stall, seconds = await watched(send), perf_counter() - began
        reached = sum(desk.statuses.text(sign) == "up to date" for sign in signs)
        print(f"Send {number}: {reached} up to date in {seconds:.1f} s, longest stall {stall}")
    window.close_unasked(keep_work=False)


def main():
    import qasync
    from PySide6.QtWidgets import QApplication

    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    ours, theirs = multiprocessing.Pipe()
    server = multiprocessing.get_context("spawn").Process(target=serve, args=(theirs,), daemon=True)
    server.start()
    with tempfile.TemporaryDirectory() as home:
        os.environ["SIGNSTUDIO_HOME"] = home
        app = QApplication([])
        app.setQuitOnLastWindowClosed(False)
        with qasync.QEventLoop(app) as loop:
            loop.run_until_complete(measure(ours.recv()))
    ours.send(None)
    server.join()


if __name__ == "__main__":
    main()
