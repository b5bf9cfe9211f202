"""Works the real window by its controls' names, and saves the manual's screenshots.

Run `python -m docs.make_screenshots [NAME...]` at the top of the checkout. It needs no display.
"""

# The tests' helpers have no annotations.
# mypy: allow-untyped-calls

import asyncio
import os
import sys
import time
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

import qasync
from PIL import Image, ImageOps, ImageQt
from PySide6.QtCore import QEvent, QLocale
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from signstudio.files.safety.recovery import RecoveryCopy, Work
from signstudio.files.sample import sample_project
from signstudio.link.ports import Port
from signstudio.ui.common.garbage import collect_on_this_thread
from signstudio.ui.common.popups import close_menus
from signstudio.ui.common.theme import apply_theme
from signstudio.ui.document import Document
from signstudio.ui.main_window import MainWindow
from signstudio.ui.workspace import Workspace
from tests.support.calendar import spot
from tests.support.timeline import Playlists
from tests.support.window import LEFT, click, controls, front, pick, press, type_text
from tests.support.window_importing import NOTICES, drop
from tests.support.window_sending import plug_in

FOLDER = Path(__file__).parent / "images"
# A Monday.
NOW = datetime(2027, 1, 4, 9, 41)


def wait(ready: Callable[[], object] = lambda: True, at_least: float = 0.4) -> None:
    started = time.monotonic()
    while (waited := time.monotonic() - started) < at_least or not ready():
        if waited > 60:
            raise TimeoutError("The window did not get to where the picture is taken.")
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        time.sleep(0.005)


def focus_front(window: MainWindow) -> QWidget:
    """With no window manager, nothing else hands the focus to a dialog and back."""
    wait()
    widget: QWidget = front(window)
    widget.activateWindow()
    wait(at_least=0.1)
    return widget


def hold_preview(window: MainWindow, seconds: float = 2.0) -> None:
    playback, checker = window.workspace.playback, window.workspace.checker
    playback.set_playing(False)
    wait(lambda: playback.settled and checker.settled and window.workspace.desk.statuses.settled)
    playback.seek(seconds)
    wait()


def until_sent(window: MainWindow) -> None:
    desk = window.workspace.desk
    wait(lambda: not desk.activities and not desk.sends.busy)


def from_template(window: MainWindow, name: str) -> None:
    click(window, "Templates…")
    focus_front(window)
    click(window, name)
    focus_front(window)


def whole(widget: QWidget) -> Image.Image:
    return ImageQt.fromqpixmap(widget.grab())


def messages(window: MainWindow) -> Image.Image:
    hold_preview(window)
    return whole(window)


def connect(window: MainWindow) -> Image.Image:
    plug_in(window, Port("COM3", "USB Serial Port"))
    pick(window, "Sign", "Connect my real sign…")
    return whole(focus_front(window))


def templates(window: MainWindow) -> Image.Image:
    click(window, "Templates…")
    return whole(focus_front(window))


def prices(window: MainWindow) -> Image.Image:
    from_template(window, "Price list")
    press(window, "Ctrl+A")
    type_text(window, "Coffee\t2.40\nHot chocolate\t3.10\nScone\t1.95\nWhole cake\t18.00")
    hold_preview(window)
    return whole(window.screens)


def logo(window: MainWindow) -> Image.Image:
    from_template(window, "Logo and scrolling notice")
    type_text(window, "The lift is out of order")
    hold_preview(window, 2.6)
    return whole(window)


def when_to_show(window: MainWindow) -> Image.Image:
    from_template(window, "Dish of the day")
    click(window, "When to show")
    form = focus_front(window)
    click(window, "Weekdays")
    type_text(window, "11:30\t13:30\t")
    wait()
    return whole(form)


def schedule(window: MainWindow) -> Image.Image:
    click(window, "Schedule")
    wait()
    hours = window.screens.current.calendar.hours  # type: ignore[attr-defined]
    QTest.mouseClick(hours, LEFT, pos=spot(window, datetime(2027, 1, 5, 12)))
    hold_preview(window, 12.0)
    return whole(window)


def importing(window: MainWindow) -> Image.Image:
    drop(window, window.preview, NOTICES)
    wait(lambda: getattr(front(window), "plan", None))
    return whole(focus_front(window))


def urgent(window: MainWindow) -> Image.Image:
    click(window, "Urgent")
    return whole(focus_front(window))


def live_values(window: MainWindow) -> Image.Image:
    from_template(window, "Now serving")
    click(window, "Send")
    until_sent(window)
    click(window, "Live values")
    click(window, "+1")
    hold_preview(window)
    body = window.centralWidget()
    assert body
    parts = window.screens.geometry() | window.running.side.geometry()
    return ImageQt.fromqpixmap(body.grab(parts))


def playlist(window: MainWindow) -> Image.Image:
    screen = Playlists(window)
    click(window, "New")
    wait()
    shelf = screen.screen.shelf.view.viewport()
    for row in (0, 1, 3):
        QTest.mouseClick(shelf, LEFT, pos=screen.on_shelf(row))
        QTest.mouseDClick(shelf, LEFT, pos=screen.on_shelf(row))
        wait()
    hold_preview(window, 7.0)
    return whole(window)


def recovery(window: MainWindow) -> Image.Image:
    project, copy = window.workspace.project, RecoveryCopy()
    copy.write(Work(project, Path("Reception.signproj"), None, NOW.replace(minute=15)))
    copy.release()
    restarted = open_window()
    wait(lambda: controls(restarted, "Recover my changes"))
    wait()
    picture = whole(restarted.notices)
    close(restarted)
    return picture


SCENES = {
    scene.__name__.replace("_", "-"): scene
    for scene in (
        *(messages, connect, templates, prices, logo, when_to_show),
        *(schedule, importing, urgent, live_values, playlist, recovery),
    )
}


def open_window() -> MainWindow:
    window = MainWindow(Workspace(Document(sample_project(NOW)), lambda: NOW))
    window.resize(1280, 720)
    window.show()
    window.activateWindow()
    wait(window.isActiveWindow)
    return window


def close(window: MainWindow) -> None:
    close_menus()
    if dialog := QApplication.activeModalWidget():
        dialog.close()
    window.close_unasked(keep_work=False)
    wait()


def save(picture: Image.Image, path: Path) -> None:
    # Without an edge, the window would melt into a white page.
    framed = ImageOps.expand(picture.convert("RGB"), 1, "#B8BEC9")
    framed.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=2).save(path, optimize=True)


def main(names: list[str]) -> None:
    if unknown := set(names) - set(SCENES):
        sys.exit(f"No picture is called {', '.join(unknown)}. Choose from {', '.join(SCENES)}.")
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    app = QApplication([])
    app.setCursorFlashTime(0)
    collect_on_this_thread(app)
    QLocale.setDefault(QLocale("en_GB"))
    apply_theme("light")
    # Coroutines run whenever a scene waits.
    loop = qasync.QEventLoop(app, already_running=True)
    asyncio.set_event_loop(loop)
    for name in names or SCENES:
        with TemporaryDirectory(ignore_cleanup_errors=True) as home:
            os.environ["SIGNSTUDIO_HOME"] = home
            window = open_window()
            save(SCENES[name](window), FOLDER / f"{name}.png")
            close(window)
        print(f"{name}.png", flush=True)
    loop.stop()
    loop.close()


if __name__ == "__main__":
    main(sys.argv[1:])
