import pytest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QPlainTextEdit,
    QScrollBar,
    QTabBar,
    QTextEdit,
    QWidget,
)

from signstudio.files.sample import sample_project
from signstudio.model.playlist import Playlist
from signstudio.model.project import LiveValue
from tests.support.window import NOW

# What lies within one of these is a part of it, and goes by its name.
WHOLES = (QAbstractSpinBox, QComboBox, QLineEdit, QHeaderView, QTabBar)
CONTROLS = (QAbstractButton, QAbstractSlider, QAbstractItemView, QPlainTextEdit, QTextEdit, *WHOLES)


def is_control(widget):
    if isinstance(widget, QScrollBar | QHeaderView | QTabBar):
        return False
    is_part = isinstance(widget.parentWidget(), WHOLES)
    return isinstance(widget, CONTROLS) and widget.isVisible() and not is_part


def views(screen):
    """Shows each tab of the screen in turn."""
    yield
    for tabs in screen.findChildren(QTabBar):
        for index in range(tabs.count()):
            tabs.setCurrentIndex(index)
            yield
    for button in screen.findChildren(QAbstractButton):
        group = button.group()
        if button.isVisible() and (button.autoExclusive() or (group and group.exclusive())):
            button.click()
            yield


@pytest.mark.parametrize("filled", [True, False], ids=["filled", "empty"])
def test_every_control_of_every_screen_has_a_name_and_a_tooltip(open_app, filled):
    project = sample_project(NOW).but(
        playlists=(Playlist("p1", "Morning"),), values=(LiveValue("Ticket", "42"),)
    )
    window = open_app(project if filled else type(project)(signs=project.signs))
    seen = {}
    for name in window.screens.switches:
        window.screens.open(name)
        for _ in views(window.screens.current):
            QApplication.processEvents()
            for widget in filter(is_control, window.findChildren(QWidget)):
                text = widget.text() if isinstance(widget, QAbstractButton) else ""
                what = f"{name}: {type(widget).__name__} {widget.accessibleName() or text}"
                seen[what] = seen.get(what, True) and widget.accessibleName() and widget.toolTip()
    assert len(seen) > (100 if filled else 50)
    assert [what for what, is_described in seen.items() if not is_described] == []
