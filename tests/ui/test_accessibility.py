from functools import partial

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHeaderView,
    QLineEdit,
    QPlainTextEdit,
    QScrollBar,
    QTabBar,
    QTableView,
    QTextEdit,
    QWidget,
)

from signstudio.files.sample import sample_project
from signstudio.model.playlist import Playlist
from signstudio.model.project import LiveValue
from signstudio.ui.common.popups import Popup, close_menus
from signstudio.ui.importing.dialog import ImportDialog
from signstudio.ui.messages.pictures.lettering_dialog import LetteringDialog
from signstudio.ui.messages.pictures.picture_dialog import PictureDialog
from tests.support.inserting import double_click, file_data
from tests.support.picture_files import image, saved
from tests.support.window import NOW, click, dialog, front, press, project_of, reactivate, settle
from tests.support.window_importing import offer

# What lies within one of these is a part of it, and goes by its name.
WHOLES = (QAbstractSpinBox, QComboBox, QLineEdit, QHeaderView, QTabBar)
CONTROLS = (QAbstractButton, QAbstractSlider, QAbstractItemView, QPlainTextEdit, QTextEdit, *WHOLES)


def is_control(widget):
    if isinstance(widget, QScrollBar | QHeaderView | QTabBar):
        return False
    # OK and Cancel say it all themselves, and a table's corner belongs to the table.
    is_part = isinstance(widget.parentWidget(), (*WHOLES, QDialogButtonBox, QTableView))
    return isinstance(widget, CONTROLS) and widget.isVisible() and not is_part


def survey(seen, place, parent):
    for widget in filter(is_control, parent.findChildren(QWidget)):
        text = widget.text() if isinstance(widget, QAbstractButton) else ""
        what = f"{place}: {type(widget).__name__} {widget.accessibleName() or text}"
        seen[what] = seen.get(what, True) and widget.accessibleName() and widget.toolTip()


def undescribed(seen):
    return [what for what, is_described in seen.items() if not is_described]


def openers(window):
    """What drops down, and the buttons and menu items whose dots promise a dialog."""
    for each in (*window.findChildren(QAbstractButton), *window.findChildren(QAction)):
        if each.isVisible() and each.isEnabled() and each.text().endswith("…"):
            yield each, each.trigger if isinstance(each, QAction) else each.click
    for popup in window.findChildren(Popup):
        yield popup, partial(popup.popup, QPoint())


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
            survey(seen, name, window)
    assert len(seen) > (100 if filled else 50)
    assert undescribed(seen) == []


def test_so_has_every_control_of_the_dialogs_and_popups(open_app, qtbot):
    window = open_app(sample_project(NOW).but(values=(LiveValue("Ticket", "42"),)))
    window.running.show_values(True)
    seen, kinds, tried = {}, set(), set()

    def look_into(open_it):
        open_it()
        qtbot.wait(1)
        QApplication.processEvents()
        opened = front(window)
        if opened is not window and not isinstance(opened, QFileDialog):
            kinds.add(type(opened).__name__)
            survey(seen, type(opened).__name__, opened)
        close_menus()
        if isinstance(opened, QDialog):
            opened.reject()
            qtbot.wait(1)

    for screen in window.screens.switches:
        window.screens.open(screen)
        for _ in views(window.screens.current):
            QApplication.processEvents()
            for opener, open_it in list(openers(window)):
                if opener not in tried:
                    tried.add(opener)
                    look_into(open_it)
    assert kinds >= {
        "Popup",
        "ConnectDialog",
        "ObjectDialog",
        "RoutineDialog",
        "RuleForm",
        "TemplateGallery",
        "ValueDialog",
    }
    assert undescribed(seen) == []


def test_so_has_every_control_of_the_dialogs_that_need_a_file_or_a_fix(open_app, qtbot, tmp_path):
    window, seen = open_app(project_of("Café")), {}

    def look_into(kind):
        opened = dialog(qtbot, kind)
        survey(seen, kind.__name__, opened)
        opened.reject()
        reactivate(qtbot, window)

    settle(qtbot, window)
    click(window, "Send as picture")
    double_click(qtbot, window)
    look_into(LetteringDialog)
    (tmp_path / "logo.png").write_bytes(saved(image("RG")))
    QApplication.clipboard().setMimeData(file_data(tmp_path / "logo.png"))
    press(window, "Ctrl+V")
    look_into(PictureDialog)
    (tmp_path / "notices.csv").write_text("Message,Start\nSoup,1/2/2027\n")
    offer(qtbot, window, tmp_path / "notices.csv")
    look_into(ImportDialog)
    assert undescribed(seen) == []
