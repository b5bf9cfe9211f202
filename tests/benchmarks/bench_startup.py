"""Launch to a painted sample beside a bare window, and the preview's share of a core.

A PC's speed drifts from second to second, so each launch is set against the bare one just before.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time

ROUNDS = 31
WATCH_SECONDS = 6

# Reports once the first paint of `Watched` has reached the screen.
REPORT = """
import os, resource
from PySide6.QtCore import QTimer
def report():
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, flush=True)
    os._exit(0)
paint = Watched.paintEvent
Watched.paintEvent = lambda self, event: (paint(self, event), QTimer.singleShot(0, report))[0]
"""
BARE = f"""
import asyncio, numpy, qasync
from PySide6.QtWidgets import QApplication, QLabel
class Watched(QLabel): ...
{REPORT}
app = QApplication([])
window = Watched("Hello")
window.resize(1280, 720)
window.show()
qasync.QEventLoop(app).run_forever()
"""
# Watching the canvas means importing it before main() would, with the collector off as it is there.
APP = f"""
import gc; gc.disable()
from signstudio.__main__ import main
from signstudio.ui.messages.canvas.canvas import Canvas as Watched
{REPORT}
main()
"""


def launch(program):
    """Seconds, and kilobytes of memory."""
    with tempfile.TemporaryDirectory() as home:
        environment = os.environ | {"SIGNSTUDIO_HOME": home}
        # An installed app has its bytecode.
        environment.pop("PYTHONDONTWRITEBYTECODE", None)
        started = time.perf_counter()
        command = [sys.executable, "-c", program]
        with subprocess.Popen(
            command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        ) as process:
            memory = int(process.stdout.readline())
            return time.perf_counter() - started, memory


def compare_launches():
    runs = [(launch(BARE), launch(APP)) for _ in range(ROUNDS + 1)][1:]
    print(f"Launch to painted ({os.environ['QT_QPA_PLATFORM']}), median of {ROUNDS}")
    for index, (name, scale, unit) in enumerate((("time", 1000, "ms"), ("memory", 1 / 1024, "MB"))):
        bare, app = (statistics.median(run[who][index] for run in runs) * scale for who in (0, 1))
        low, ratio, high = statistics.quantiles(ours[index] / its[index] for its, ours in runs)
        print(
            f"  {name:7} bare {bare:.0f} {unit}, app {app:.0f} {unit}: {ratio:.2f} times "
            f"(the middle half: {low:.2f} to {high:.2f})"
        )


def watch_preview():
    import asyncio

    import qasync
    from PySide6.QtWidgets import QApplication

    from signstudio.ui.app import open_window

    async def share_of_core(name):
        await asyncio.sleep(1.5)
        started = time.process_time()
        await asyncio.sleep(WATCH_SECONDS)
        print(f"  {name:10} {100 * (time.process_time() - started) / WATCH_SECONDS:.1f}%")

    async def watch():
        window = open_window(None)
        messages = window.workspace.project.messages
        ticker = next(m for m in messages if m.pages[0].areas[0].effect.scrolls_left)
        window.screens.messages.editor.open(ticker.id)
        print("Share of one core, whole process, 128x32")
        await share_of_core("scrolling")
        window.workspace.playback.set_playing(False)
        await share_of_core("paused")
        window.workspace.playback.set_playing(True)
        window.hide()
        await share_of_core("hidden")

    app = QApplication([])
    app.setQuitOnLastWindowClosed(False)
    with tempfile.TemporaryDirectory() as home, qasync.QEventLoop(app) as loop:
        os.environ["SIGNSTUDIO_HOME"] = home
        loop.run_until_complete(watch())


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "xcb" if os.environ.get("DISPLAY") else "offscreen")
    compare_launches()
    watch_preview()


if __name__ == "__main__":
    main()
