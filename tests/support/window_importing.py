"""Dropping files on the window, and reading the import window."""

import warnings
from pathlib import Path

from PySide6.QtCore import QMimeData, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from signstudio.ui.importing.dialog import ImportDialog
from tests.support.window import LEFT, NO_KEY, click, control, dialog, reactivate

NOTICES = Path(__file__).parents[1] / "files" / "examples" / "notices.csv"


def drop(window, widget, *paths):
    """Through the window system's own route, which picks the widget. None if it is refused."""
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    point = widget.mapTo(window, widget.rect().center())
    actions = Qt.DropAction.CopyAction | Qt.DropAction.MoveAction
    for kind in (QDragEnterEvent, QDragMoveEvent, QDropEvent):
        # The oldest Qt that we support has only the constructors that the newest deprecates.
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            event = kind(point, actions, data, LEFT, NO_KEY)
        QApplication.sendEvent(window.windowHandle(), event)
        if not event.isAccepted():
            return None
    return event.dropAction()


def read(qtbot):
    """Waits until the import window has read its files."""
    shown = dialog(qtbot, ImportDialog)
    qtbot.waitUntil(lambda: shown.plan is not None, timeout=60_000)
    return shown


def offer(qtbot, window, *paths):
    drop(window, window.preview, *paths)
    return read(qtbot)


def results(shown):
    model = shown.page.table.model()
    return [model.index(row, 0).data() for row in range(model.rowCount())]


def summary(window):
    return control(window, "Summary").text()


def choose(qtbot, window, name, text):
    """From a drop-down, with the mouse."""
    box = control(window, name)
    QTest.mouseClick(box, LEFT)
    view = box.view()
    index = view.model().index(box.findText(text, Qt.MatchFlag.MatchContains), 0)
    assert index.isValid(), [box.itemText(n) for n in range(box.count())]
    view.scrollTo(index)
    point = view.visualRect(index).center()
    QTest.mouseMove(view.viewport(), point)
    QTest.mouseClick(view.viewport(), LEFT, pos=point)
    return read(qtbot)


def finish(qtbot, window, button="Import"):
    with qtbot.waitSignal(window.workspace.document.changed):
        click(window, button)
    reactivate(qtbot, window)
    return window.workspace.project
