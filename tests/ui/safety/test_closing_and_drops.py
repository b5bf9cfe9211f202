import asyncio

import pytest
from PySide6.QtCore import QMimeData, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from signstudio.ui.app import clean_up
from signstudio.ui.common.dialogs import start
from tests.support.canvas import canvas_of, marked
from tests.support.safety import answer, close, copies, notice
from tests.support.window import LEFT, NO_KEY, click, dialog, project_of, type_text


def test_a_check_can_delay_closing_and_refuse_it(open_app, qtbot, qt_loop):
    window, answers = open_app(project_of("A")), []

    async def check():
        answers.append(qt_loop.create_future())
        return await answers[-1]

    window.close_checks.append(check)
    window.close()
    qtbot.waitUntil(lambda: bool(answers))
    window.close()
    answers[0].set_result(False)
    qtbot.waitUntil(lambda: not asyncio.all_tasks(qt_loop))
    assert (window.isVisible(), len(answers)) == (True, 1)

    window.close()
    qtbot.waitUntil(lambda: len(answers) == 2)
    type_text(window, "typed while waiting")
    answers[1].set_result(True)
    assert "Save the changes" in answer(qtbot, window, "Cancel")


def test_a_check_that_fails_does_not_trap_the_user(open_app, qtbot):
    async def check():
        raise KeyError

    window = open_app()
    window.close_checks.append(check)
    with qtbot.captureExceptions() as caught:
        close(qtbot, window)
    assert ([kind for kind, *_ in caught], window.isVisible()) == ([KeyError], False)


def test_a_share_that_vanished_keeps_the_window_open_and_the_work_copied(open_app, qtbot, tmp_path):
    window = open_app(project_of("A"), path=tmp_path / "gone" / "a.signproj")
    type_text(window, "B")
    window.close()
    dialog(qtbot, QMessageBox)
    click(window, "Save")
    notice(qtbot, window, "cannot be reached")
    qtbot.waitUntil(lambda: copies() == [project_of("AB")])
    assert window.isVisible()


def test_clean_ups_that_fail_or_hang_hold_up_nothing(open_app, qtbot):
    window, done = open_app(), []

    async def fails():
        raise KeyError

    async def works():
        done.append(True)

    window.clean_ups += [fails, asyncio.Event().wait, works]
    with qtbot.captureExceptions() as caught:
        qtbot.waitUntil(start(clean_up(window, seconds=0.1)).done)
    assert (done, len(caught)) == ([True], 1)


def drop(window, widget, path):
    """Through the window system's own route, which picks the widget."""
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    point = widget.mapTo(window, widget.rect().center())
    actions = Qt.DropAction.CopyAction | Qt.DropAction.MoveAction
    for kind in (QDragEnterEvent, QDragMoveEvent, QDropEvent):
        event = kind(point, actions, data, LEFT, NO_KEY)
        QApplication.sendEvent(window.windowHandle(), event)
        if not event.isAccepted():
            return None
    return event.dropAction()


# The oldest Qt that we support has only these constructors.
@pytest.mark.filterwarnings("ignore:Function. .QDrag:DeprecationWarning")
def test_a_project_dropped_anywhere_opens(open_app, qtbot, path):
    window = open_app(project_of("Other"))
    assert drop(window, window.preview, path.with_suffix(".exe")) is None
    assert drop(window, canvas_of(window), path) == Qt.DropAction.CopyAction
    qtbot.waitUntil(lambda: marked(window) == "A|")
    type_text(window, "B")
    drop(window, window.preview, path)
    answer(qtbot, window, "Cancel")
    assert marked(window) == "AB|"
