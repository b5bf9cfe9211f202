"""Key to painted pixels on the canvas, beside QTextEdit, and in small and large projects.

A PC's speed drifts from second to second, so the cases take many short turns, and a ratio is the
median of the turns' own ratios.
"""

import os
import tempfile
import time
from statistics import median, quantiles

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextCursor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTextEdit

from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Project
from signstudio.model.project_edits import always
from signstudio.model.sign import Sign
from signstudio.ui.common.theme import apply_theme
from signstudio.ui.document import Document
from signstudio.ui.main_window import MainWindow
from signstudio.ui.workspace import Workspace

WORDS = "Visitors are asked to sign in at reception, and to wear their badge while on site. "
TEXT = (WORDS * 7)[:500]
KEYS = "the quick brown fox jumps over"
TURNS = 30


def milliseconds(work):
    started = time.perf_counter()
    work()
    QApplication.processEvents()
    return (time.perf_counter() - started) * 1000


def key_times(widget):
    widget.window().activateWindow()
    widget.setFocus()
    QTest.qWait(50)
    times = [milliseconds(lambda key=key: QTest.keyClick(widget, key)) for key in KEYS]
    return times + [milliseconds(lambda: QTest.keyClick(widget, Qt.Key_Backspace)) for _ in KEYS]


def scroll_times(window):
    bar = window.screens.messages.list.view.verticalScrollBar()
    bar.setValue(0)
    return [milliseconds(lambda: bar.setValue(bar.value() + 40)) for _ in range(60)]


def open_window(count):
    texts = [TEXT, *(f"Notice number {number}" for number in range(1, count))]
    messages = [Message(f"m{i}", pages=(Page((Area((Run(t),)),)),)) for i, t in enumerate(texts)]
    rules = tuple(always(message.id) for message in messages)
    project = Project((Sign("lobby", "Lobby"),), tuple(messages), rules=rules)
    window = MainWindow(Workspace(Document(project)))
    window.show()
    window.workspace.playback.set_playing(False)
    return window


def settle(windows):
    while not all(w.workspace.checker.settled and w.workspace.playback.settled for w in windows):
        QTest.qWait(20)


def main():
    os.environ["SIGNSTUDIO_HOME"] = tempfile.mkdtemp()
    app = QApplication([])
    apply_theme("light")
    small, large = windows = open_window(40), open_window(1000)
    plain = QTextEdit(plainText=TEXT)
    plain.resize(small.screens.messages.canvas.size())
    plain.moveCursor(QTextCursor.End)
    plain.show()
    measures = {
        "plain": lambda: key_times(plain),
        "small": lambda: key_times(small.screens.messages.canvas),
        "large": lambda: key_times(large.screens.messages.canvas),
        "scroll small": lambda: scroll_times(small),
        "scroll large": lambda: scroll_times(large),
    }
    turns = []
    for _ in range(TURNS):
        turns.append({})
        for name, measure in measures.items():
            settle(windows)
            turns[-1][name] = measure()

    def ratio(name, base):
        return median(median(turn[name]) / median(turn[base]) for turn in turns)

    bare, ours = ([key for turn in turns for key in turn[name]] for name in ("plain", "small"))
    print(f"Key to painted, 500 characters ({app.platformName()}), median of {len(ours):,} keys")
    print(f"  QTextEdit  {median(bare):.2f} ms")
    print(
        f"  canvas     {median(ours):.2f} ms, {ratio('small', 'plain'):.1f} times; "
        f"99th percentile {quantiles(ours, n=100)[98]:.1f} ms"
    )
    print("1,000 messages against 40")
    print(f"  typing     {ratio('large', 'small'):.2f} times")
    print(f"  scrolling  {ratio('scroll large', 'scroll small'):.2f} times")


if __name__ == "__main__":
    main()
