"""Working the window as a user does: by what controls are called, with real keys and clicks."""

from datetime import datetime

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QFileDialog,
    QLineEdit,
    QMenu,
    QWidget,
)

from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Project
from signstudio.model.project_edits import add_message
from signstudio.model.sign import Sign

# A Monday.
NOW = datetime(2027, 1, 4, 9, 0)
LEFT = Qt.MouseButton.LeftButton
NO_KEY = Qt.KeyboardModifier.NoModifier


def project_of(*messages, **sign):
    """Each message is a text, an Area or a Message. Their ids are m1, m2..."""
    project = Project(signs=(Sign(**{"id": "lobby", "name": "Lobby"} | sign),))
    for number, message in enumerate(messages or ("",), 1):
        if isinstance(message, str):
            message = Area((Run(message),) if message else ())
        if isinstance(message, Area):
            message = Message(f"m{number}", pages=(Page((message,)),))
        project = add_message(project, message)
    return project


def front(window):
    """The open menu, else the open dialog, else the window."""
    return QApplication.activePopupWidget() or QApplication.activeModalWidget() or window


def visible(parent, kind):
    # What a layout has just been given shows at the next turn of the loop.
    QApplication.processEvents()
    return [widget for widget in parent.findChildren(kind) if widget.isVisible()]


def controls(window, name):
    def called(widget):
        text = widget.text().replace("&", "") if isinstance(widget, QAbstractButton) else None
        return name in (widget.accessibleName(), text)

    QApplication.processEvents()
    return [w for w in front(window).findChildren(QWidget) if w.isVisible() and called(w)]


def control(window, name):
    found = controls(window, name)
    assert found, f"nothing called {name!r} is showing"
    return found[0]


def click(window, name):
    """A button. One with a menu leaves the menu open."""
    button = control(window, name)
    assert button.isEnabled(), f"{name!r} is disabled"
    QTest.mouseClick(button, LEFT, pos=QPoint(min(10, button.width() // 2), button.height() // 2))
    QApplication.processEvents()


def pick(window, *path):
    """Clicks through the open menu or, with none open, from the menu bar."""
    for name in path:
        menu = QApplication.activePopupWidget() or window.menuBar()
        items = [a for a in menu.actions() if a.isVisible() and a.text().replace("&", "") == name]
        assert items, f"no menu item {name!r} among {[a.text() for a in menu.actions()]}"
        assert items[0].isEnabled(), f"{name!r} is disabled"
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(items[0]).center())
        QApplication.processEvents()
        # A submenu opens after a moment.
        for _ in range(500):
            if (
                not isinstance(submenu := QMenu.menuInAction(items[0]), QMenu)
                or submenu.isVisible()
            ):
                break
            QTest.qWait(10)


def _focused(window):
    return front(window).focusWidget() or front(window)


def _hand_focus_back(window):
    """As a window manager would. After a menu, it or nothing is active, and shortcuts are dead."""
    QApplication.processEvents()
    active = QApplication.activeWindow()
    if (active is None or not active.isVisible()) and front(window) is window:
        window.activateWindow()
        QApplication.processEvents()


def type_text(window, text):
    """Into whatever has the focus."""
    for character in text:
        if character in "\n\t":
            press(window, "Return" if character == "\n" else "Tab")
        elif character.isascii():
            QTest.keyClicks(_focused(window), character)
        else:
            QTest.sendKeyEvent(
                QTest.KeyAction.Click, _focused(window), Qt.Key.Key_unknown, character, NO_KEY
            )


def press(window, *shortcuts):
    """Such as "Ctrl+Z" or "Shift+Left"."""
    for shortcut in shortcuts:
        _hand_focus_back(window)
        keys = QKeySequence(shortcut)[0]
        QTest.keyClick(_focused(window), keys.key(), keys.keyboardModifiers())
        QApplication.processEvents()


def drag(widget, start, end, modifier=NO_KEY):
    QTest.mousePress(widget, LEFT, modifier, start)
    for point in ((start + end) / 2, end):
        QTest.mouseMove(widget, point)
    QTest.mouseRelease(widget, LEFT, modifier, end)
    QApplication.processEvents()


def settle(qtbot, window):
    """Waits for the preview and the problems to catch up with the last edit."""
    workspace = window.workspace
    qtbot.waitUntil(
        lambda: workspace.playback.settled and workspace.checker.settled, timeout=30_000
    )


def dialog(qtbot, kind=QDialog):
    """Waits for one to open."""
    qtbot.waitUntil(lambda: isinstance(QApplication.activeModalWidget(), kind))
    return QApplication.activeModalWidget()


def give_file(qtbot, window, path, then=None):
    """Answers the file dialog. `then` is the kind of dialog that follows, if one does."""
    dialog(qtbot, QFileDialog).findChild(QLineEdit, "fileNameEdit").setText(str(path))
    QApplication.activeModalWidget().accept()
    reactivate(qtbot, dialog(qtbot, then) if then else window)


def reactivate(qtbot, window):
    """With no window manager, nothing hands the focus back after a dialog.

    A question that follows from work on another thread may open at any moment, and then has it.
    """

    def has_focus():
        foremost = QApplication.activeModalWidget() or window
        if not foremost.isActiveWindow():
            foremost.activateWindow()
        return foremost.isActiveWindow()

    window.activateWindow()
    qtbot.waitUntil(has_focus)
