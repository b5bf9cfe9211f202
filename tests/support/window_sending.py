"""Sending from the window, to signs that a test serves itself."""

from PySide6.QtTest import QTest

from signstudio.signs.families import family_of
from tests.support.window import LEFT, NOW, control, press, settle, type_text


def virtual_of(sign, clock=lambda: NOW):
    family = family_of(sign)
    return family.virtual(sign, family.screen(sign), clock)


def idle(qtbot, window, timeout=30_000):
    """Waits until every job has ended and the window shows it."""
    desk = window.workspace.desk
    qtbot.wait(1)
    qtbot.waitUntil(lambda: not desk.activities and not desk.sends.busy, timeout=timeout)
    settle(qtbot, window)
    qtbot.waitUntil(lambda: desk.statuses.settled)
    desk.changed.emit()


def status(window):
    return window.sending.bar.chooser.text().rpartition(" – ")[2]


def built_in(window):
    workspace = window.workspace
    return workspace.desk.dispatcher.virtual_signs.get(workspace.sign, workspace.project)


def notices(window):
    return " | ".join(window.notices.texts)


def plug_in(window, *ports):
    """The serial ports that the window sees, in place of this machine's. Returns them, to alter."""
    listed = list(ports)
    window.workspace.desk.dispatcher.list_ports = lambda: list(listed)
    return listed


def open_tab(window, title):
    press(window, "Ctrl+4")
    tabs = window.screens.current.tabs
    index = next(i for i in range(tabs.count()) if tabs.tabText(i) == title)
    assert tabs.isTabVisible(index), f"this sign has no {title} tab"
    QTest.mouseClick(tabs, LEFT, pos=tabs.tabRect(index).center())


def fill(window, name, text):
    control(window, name).setFocus()
    press(window, "Ctrl+A")
    type_text(window, text)


class Gate:
    """Stands before a served sign. While it is shut, what is sent to the sign is lost."""

    def __init__(self, sign, shut_at=None):
        self.sign, self.shut_at, self.heard = sign, shut_at, 0

    @property
    def shut(self):
        return self.shut_at is not None and self.heard > self.shut_at

    def connect(self):
        receive = self.sign.connect()

        def hear(data):
            self.heard += len(data)
            return b"" if self.shut else receive(data)

        return hear
