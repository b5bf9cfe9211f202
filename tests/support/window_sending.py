"""Sending from the window, to signs that a test serves itself."""

from signstudio.signs.families import family_of
from tests.support.window import NOW, settle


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
