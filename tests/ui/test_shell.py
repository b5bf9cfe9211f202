"""The window around the screens: its menus, and its room for strips and notices."""

import pytest
from PySide6.QtCore import QEvent, QObject, QPoint, QSize
from PySide6.QtGui import QScreen

from signstudio.model.sign import Sign
from signstudio.signs.families import FAMILIES
from signstudio.ui.notices import Notice
from tests.support.window import click, control, pick, press, project_of
from tests.support.window_sending import idle


def items(menu):
    return [a.text().replace("&", "") for a in menu.actions() if a.isVisible() and a.text()]


def test_the_menus_hold_the_commands_of_the_screen_in_front(open_app):
    window = open_app(project_of("One", "Two"))
    menus, workspace = window.menus, window.workspace
    for_messages = items(menus.edit)[2:], items(menus.insert), items(menus.view)
    press(window, "Ctrl+2")
    assert "Delete message" not in items(menus.edit)
    assert not any(a.isEnabled() for a in menus.format.actions() if a.text())
    pick(window, "Insert", "New playlist")
    pick(window, "Insert", "Add to playlist")
    pick(window, "Edit", "Duplicate clip")
    pick(window, "Insert", "Add a window")
    pick(window, "Edit", "Duplicate playlist")
    assert [[len(t.clips) for t in p.tracks] for p in workspace.project.playlists] == [[2, 0]] * 2
    press(window, "Ctrl+3")
    pick(window, "View", "List")
    assert window.screens.current.list.isVisible()
    assert items(menus.insert) == ["Add to schedule…", "Default content…"]
    assert not menus.format.menuAction().isEnabled()
    press(window, "Ctrl+1")
    assert (items(menus.edit)[2:], items(menus.insert), items(menus.view)) == for_messages
    assert menus.format.menuAction().isEnabled()


def test_a_notice_moves_no_control_at_the_top_of_a_screen(open_app, qtbot):
    window = open_app(project_of("Hello"))
    press(window, "Ctrl+3")
    before = control(window, "Later").mapTo(window, QPoint())
    window.workspace.noticed.emit(Notice("Sent."))
    qtbot.waitUntil(lambda: window.notices.height() > 20)
    assert control(window, "Later").mapTo(window, QPoint()) == before


@pytest.mark.parametrize(("height", "fills"), [(672, True), (728, True), (1032, False)])
def test_the_first_window_fills_a_screen_that_is_too_low_for_it(
    open_app, monkeypatch, height, fills
):
    monkeypatch.setattr(QScreen, "availableSize", lambda _: QSize(1366, height))
    assert open_app(project_of("Hello")).isMaximized() is fills


def test_the_preview_gives_way_before_the_window_grows(open_app, qtbot):
    window = open_app(project_of("Hello"))
    window.resize(1280, 700)
    press(window, "Ctrl+2", "Ctrl+M")
    click(window, "Send")
    idle(qtbot, window)
    for text in "ABC":
        window.workspace.noticed.emit(Notice(text, "error"))
    qtbot.waitUntil(window.preview.isHidden)
    assert window.height() == 700
    for text in "ABC":
        window.workspace.notice_withdrawn.emit(text)
    qtbot.waitUntil(window.preview.isVisible)


def test_no_control_flashes_up_as_a_window_and_takes_the_keys(open_app, qapp):
    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Show and watched.isWidgetType() and watched.isWindow():
                strays.append(type(watched).__name__)
            return False

    signs = tuple(family.new_sign(Sign(key, key)) for key, family in FAMILIES.items())
    window, strays, watcher = open_app(project_of("Hello").but(signs=signs)), [], Watcher()
    qapp.installEventFilter(watcher)
    press(window, "Ctrl+2", "Ctrl+M", "Ctrl+3", "Ctrl+4")
    tabs = window.screens.current.tabs
    for sign in signs:
        window.workspace.choose_sign(sign.id)
        for tab in filter(tabs.isTabVisible, range(tabs.count())):
            tabs.setCurrentIndex(tab)
    qapp.removeEventFilter(watcher)
    assert strays == []


def test_the_virtual_sign_on_show_is_the_chosen_one(open_app, qtbot):
    signs = Sign("a", "Lobby"), Sign("b", "Hall"), Sign("c", "Yard", port="COM3")
    window = open_app(project_of("Hello").but(signs=signs))
    click(window, "Send")
    idle(qtbot, window)
    press(window, "Ctrl+4", "Down")
    assert window.sending.virtual.title.text() == "Hall is a virtual sign"
    press(window, "Down")
    assert window.sending.virtual.isHidden()
