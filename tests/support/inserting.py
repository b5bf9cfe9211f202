"""Working the Insert dialogs in tests, and reading what they made."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from signstudio.jobs.send import send
from signstudio.jobs.virtual_signs import VirtualSigns
from signstudio.model.sign import ColorDepth
from signstudio.render.pictures import read_picture
from tests.support.canvas import canvas_of, editor_of, point_at
from tests.support.window import LEFT, NO_KEY, NOW, click, control, dialog, pick, press, reactivate


def insert(qtbot, window, name):
    click(window, "Insert")
    pick(window, name)
    return dialog(qtbot)


def confirm(qtbot, window):
    """Presses Enter, and waits for the dialog's edit."""
    press(window, "Return")
    closed(qtbot, window)


def closed(qtbot, window):
    qtbot.waitUntil(lambda: QApplication.activeModalWidget() is None)
    reactivate(qtbot, window)
    QApplication.processEvents()


def fill(window, name, text):
    field = control(window, name)
    field.setFocus()
    press(window, "Ctrl+A")
    QTest.keyClicks(field, text)


def choose(window, name, text):
    """From a drop-down list."""
    box = control(window, name)
    steps = box.findText(text) - box.currentIndex()
    assert box.findText(text) >= 0, f"{name!r} does not offer {text!r}"
    for _ in range(abs(steps)):
        QTest.keyClick(box, Qt.Key.Key_Down if steps > 0 else Qt.Key.Key_Up)


def object_point(window, offset):
    return (point_at(window, offset) + point_at(window, offset + 1)) / 2


def double_click(qtbot, window, offset=0):
    QTest.mouseDClick(canvas_of(window).viewport(), LEFT, pos=object_point(window, offset))
    return dialog(qtbot)


def file_data(path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    return data


def drop(window, data, point):
    viewport, how = canvas_of(window).viewport(), (Qt.DropAction.CopyAction, data, LEFT, NO_KEY)
    QApplication.sendEvent(viewport, QDragEnterEvent(QPointF(point), *how))
    QApplication.sendEvent(viewport, QDropEvent(QPointF(point), *how))


def content(window):
    return editor_of(window).area.content


def picture_dots(window, picture):
    return read_picture(window.workspace.project.attachment(picture.name), ColorDepth.RGB).frame(0)


def sent_to_virtual_sign(project):
    """The sign, after a send. That runs on a thread, as the window's event loop is in use."""
    signs, sign = VirtualSigns(lambda: NOW), project.signs[0]
    with ThreadPoolExecutor(1) as thread:
        sending = send(project, sign, clock=lambda: NOW, virtual_signs=signs)
        thread.submit(asyncio.run, sending).result()
    return signs.get(sign, project)
