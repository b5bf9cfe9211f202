"""The Playlists screen with 500 clips and 1,000 messages, against 20 clips and 40 messages.

Times are of the window's own thread, from the event to painted pixels.
"""

import os
import statistics
import tempfile
import time

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.playlist_edits import ClipAt
from signstudio.model.project import Project
from signstudio.model.project_edits import always
from signstudio.model.sign import Sign
from signstudio.ui.common.theme import apply_theme
from signstudio.ui.document import Document
from signstudio.ui.main_window import MainWindow
from signstudio.ui.workspace import Workspace

TRIES = range(20)


def milliseconds(work, *arguments):
    started = time.thread_time()
    work(*arguments)
    QApplication.processEvents()
    return (time.thread_time() - started) * 1000


def project_of(messages, clips):
    pages = ((Page((Area((Run(f"Notice {n}"),)),)),) for n in range(messages))
    messages = tuple(Message(f"m{n}", pages=one) for n, one in enumerate(pages))
    track = Track(tuple(Clip(f"m{n}", None if n % 2 else 6) for n in range(clips)))
    playlists = (Playlist("p", "Loop", (track,)),)
    return Project((Sign("lobby", "Lobby"),), messages, playlists, (always("p"),))


def measure(project):
    window = MainWindow(Workspace(Document(project)))
    window.show()
    window.activateWindow()
    workspace, screen = window.workspace, window.screens.named("playlists")
    timeline, text = screen.timeline, screen.script.text
    workspace.playback.set_playing(False)

    def settle():
        parts = (workspace.checker, workspace.playback, timeline, screen.script)
        while not all(part.settled for part in parts):
            QApplication.processEvents()
            time.sleep(0.01)

    def usual(work):
        settle()
        return statistics.median(milliseconds(work, n) for n in TRIES)

    settle()
    times = {"open the screen": milliseconds(window.screens.open, "playlists")}
    bar, area = timeline.horizontalScrollBar(), timeline.viewport()
    times["scroll"] = usual(lambda n: bar.setValue(n * 40))
    bar.setValue(0)
    grip = timeline.block_rect(ClipAt(0, 1)).center().toPoint()
    QTest.mousePress(area, Qt.LeftButton, pos=grip)
    times["drag a clip"] = usual(lambda n: QTest.mouseMove(area, grip + QPoint(10 * n, 0)))
    QTest.mouseRelease(area, Qt.LeftButton, pos=grip + QPoint(200, 0))
    times["edit a clip"] = usual(lambda n: timeline.commands.set_seconds(5 + n))
    times["search the shelf"] = usual(lambda n: screen.shelf.search.setText(f"notice {n}"))
    times["open the script"] = milliseconds(screen.editor.show_script, True)
    times["type in it"] = usual(lambda n: QTest.keyClick(text, " "))
    times["read it back"] = milliseconds(screen.script.read)
    settle()
    window.hide()
    return times


def main():
    os.environ["SIGNSTUDIO_HOME"] = tempfile.mkdtemp()
    app = QApplication([])
    apply_theme("light")
    small, large = measure(project_of(40, 20)), measure(project_of(1000, 500))
    print(f"500 clips and 1,000 messages against 20 and 40 ({app.platformName()})")
    for name, took in large.items():
        print(f"  {name:17} {took:6.1f} ms, {took / small[name]:4.1f} times")


if __name__ == "__main__":
    main()
