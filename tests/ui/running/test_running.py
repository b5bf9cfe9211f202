import asyncio
import subprocess
import sys
from datetime import datetime, time, timedelta

import pytest
from PySide6.QtWidgets import QApplication, QLabel, QSystemTrayIcon

from signstudio.files.consent import allow_following, may_follow
from signstudio.files.project_file import save_project
from signstudio.link.direct_link import DirectLink
from signstudio.model.project import LiveValue, ValueSource
from signstudio.model.project_edits import put_message
from signstudio.model.routine import Step
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.signs.families import FAMILIES
from signstudio.ui.common.dialogs import start
from signstudio.ui.running.relaunch import bring_back
from tests.support import schedules
from tests.support.running import serving
from tests.support.safety import answer, close, notice
from tests.support.window import (
    click,
    control,
    controls,
    dialog,
    pick,
    press,
    reactivate,
    settle,
    type_text,
)
from tests.support.window_sending import built_in, idle, status, virtual_of

POLE = FAMILIES["pole"].new_sign(Sign("till", "Till"))
LOBBY = Sign("lobby", "Lobby")


@pytest.fixture(autouse=True)
def quick_files(monkeypatch):
    monkeypatch.setattr("signstudio.ui.running.keeping.POLL_SECONDS", 0.02)
    monkeypatch.setattr("signstudio.jobs.follower._SETTLE_SECONDS", 0.01)
    monkeypatch.setattr("signstudio.jobs.running.duty._TICK_SECONDS", 0.02)


def send(qtbot, window):
    press(window, "F5")
    idle(qtbot, window)


def shows(qtbot, virtual, text):
    qtbot.waitUntil(lambda: virtual.text().strip() == text)


def finish(qtbot, window, work):
    task = start(work)
    qtbot.waitUntil(task.done)


def confirm(qtbot, window):
    click(window, "OK")
    reactivate(qtbot, window)
    qtbot.wait(1)


def opening_hours(sign):
    rules = Rule("1", "Open", None, None, time(8), time(17)), Rule("2", "Shut", priority="default")
    return schedules.project_of(*rules).but(signs=(sign,))


@pytest.mark.parametrize("sign", [LOBBY, POLE], ids=["mcs", "pole"])
def test_counting_reaches_the_sign_but_typing_does_not_and_undo_leaves_it(qtbot, open_app, sign):
    window = open_app(serving(sign))
    document = window.workspace.document
    click(window, "Live values")
    assert "Press Send once" in window.running.panel.reach.text()
    send(qtbot, window)
    document.edit(put_message(document.project, schedules.message("serving", "Half ty")), "Typing")
    click(window, "Ticket +1")
    shows(qtbot, built_in(window), "No. 42")
    control(window, "Ticket").setFocus()
    press(window, "Ctrl+A")
    type_text(window, "A09")
    press(window, "Return", "Up")
    shows(qtbot, built_in(window), "No. A10")
    document.history.undo()
    assert document.project == serving(sign, "A10")
    assert document.modified
    qtbot.waitUntil(lambda: status(window) in ("up to date", "sent, not confirmed"))


def test_values_are_added_renamed_and_deleted(qtbot, open_app):
    window = open_app(serving(LOBBY))
    pick(window, "View", "Live values")
    click(window, "Rename, or follow a file")
    dialog(qtbot)
    type_text(window, "s")
    confirm(qtbot, window)
    click(window, "Add a live value")
    dialog(qtbot)
    type_text(window, "Tickets")
    click(window, "OK")
    press(window, "Ctrl+A")
    type_text(window, "Price")
    confirm(qtbot, window)
    qtbot.waitUntil(lambda: len(window.running.panel.cards) == 2)
    assert window.workspace.project.values == (LiveValue("Tickets", "41"), LiveValue("Price"))
    click(window, "Delete this value")
    assert "It shows in “No." in answer(qtbot, window, "Delete")
    qtbot.waitUntil(lambda: list(window.running.panel.cards) == ["Price"])


def test_a_file_is_followed_only_once_allowed_and_is_no_edit(qtbot, open_app, tmp_path):
    file, path = tmp_path / "queue.csv", tmp_path / "a.signproj"
    file.write_text("Ticket,50\n")
    source = ValueSource(str(file), "B1")
    window = open_app(serving(LOBBY).but(values=(LiveValue("Ticket", "41", source),)), path=path)
    document = window.workspace.document
    send(qtbot, window)
    press(window, "F7")
    card = window.running.panel.cards["Ticket"]
    qtbot.wait(100)
    assert (built_in(window).text(), "off on this PC" in card.note.text()) == ("No. 41", True)

    click(window, "Rename, or follow a file")
    form = dialog(qtbot)
    click(window, "Follow this file on this PC")
    qtbot.waitUntil(lambda: form.verdict.text() == "It says “50” now.")
    confirm(qtbot, window)
    shows(qtbot, built_in(window), "No. 50")
    assert may_follow(source)
    file.write_text("Ticket,51\n")
    shows(qtbot, built_in(window), "No. 51")
    assert (card.field.text(), document.modified, document.history.count()) == ("51", False, 0)
    file.write_bytes("Ticket,Café crème\n".encode("cp1252"))
    shows(qtbot, built_in(window), "No. Cafe creme")
    qtbot.waitUntil(lambda: "Save it as UTF-8" in card.note.text())
    file.write_text("Ticket,51\n")
    shows(qtbot, built_in(window), "No. 51")
    qtbot.waitUntil(lambda: card.note.text().startswith("Follows cell B1"))
    shows(qtbot, built_in(window), "No. 51")
    file.unlink()
    qtbot.waitUntil(lambda: card.note.text().startswith("Stale"))
    assert window.running.values_button.text() == "A value is stale"
    assert built_in(window).text() == "No. 51"
    window.close()
    assert "“Ticket” will no longer be kept up to date" in answer(qtbot, window, "Cancel")

    file.write_text("Ticket,52\n")
    opened = open_app(document.project)
    qtbot.wait(150)
    assert opened.workspace.project.values[0].text == "51"


@pytest.mark.qt_log_ignore("systemTrayWindowChanged", extend=True)
def test_closing_warns_and_the_tray_keeps_the_schedule_going(qtbot, open_app, monkeypatch):
    now = [datetime(2027, 1, 4, 16, 59)]
    window = open_app(opening_hours(POLE), clock=lambda: now[0])
    send(qtbot, window)
    window.close()
    question = answer(qtbot, window, "Cancel")
    assert "Till needs this PC on" in question
    assert "no tray" in question

    monkeypatch.setattr(QSystemTrayIcon, "isSystemTrayAvailable", lambda: True)
    window.close()
    dialog(qtbot)
    click(window, "Keep running")
    qtbot.waitUntil(window.isHidden)
    now[0] += timedelta(minutes=1)
    shows(qtbot, built_in(window), "Shut")
    window.running.tray.activated.emit(QSystemTrayIcon.ActivationReason.Trigger)
    assert (window.isVisible(), window.running.tray.isVisible()) == (True, False)
    close(qtbot, window, "Quit anyway")


@pytest.fixture
def on_com3(monkeypatch):
    def plug_in(sign):
        virtual = virtual_of(sign)

        async def open_link(where, baud):
            return DirectLink("COM3", baud, virtual.receive)

        defaults = "signstudio.jobs.dispatcher.Dispatcher.__init__.__kwdefaults__"
        monkeypatch.setattr(defaults, {"open_link": open_link, "list_ports": list})
        return sign.but(port="COM3"), virtual

    return plug_in


def test_after_a_restart_one_click_goes_on_with_what_was_sent(qtbot, open_app, on_com3):
    sign, virtual = on_com3(POLE)
    window = open_app(opening_hours(sign))
    send(qtbot, window)
    close(qtbot, window, "Quit anyway")
    finish(qtbot, window, window.running.keeping.stopped())

    for hour, text in ((18, "Shut"), (23, "Shut")):
        window = open_app(serving(LOBBY), clock=lambda hour=hour: datetime(2027, 1, 4, hour))
        assert "Till" in notice(qtbot, window, "until SignStudio closed")
        virtual.receive(b"\x1fwaiting")
        qtbot.wait(60)
        assert "waiting" in virtual.text()
        click(window, "Go on running")
        shows(qtbot, virtual, text)
        finish(qtbot, window, window.running.keeping.stopped())


def test_after_a_restart_counting_needs_no_send(qtbot, open_app, on_com3):
    sign, virtual = on_com3(LOBBY)
    window = open_app(serving(sign))
    send(qtbot, window)
    close(qtbot, window)
    finish(qtbot, window, window.running.keeping.stopped())
    restarts = virtual.device.restarts

    window = open_app(put_message(serving(sign), schedules.message("serving", "Not sent")))
    click(window, "Live values")
    assert window.running.panel.reach.text() == "Changes go to Lobby at once."
    click(window, "Ticket +1")
    shows(qtbot, virtual, "No. 42")
    assert virtual.device.restarts == restarts


def test_timers_are_set_on_the_signs_screen_and_run_at_once(qtbot, open_app):
    window = open_app(serving(LOBBY), clock=lambda: datetime(2027, 1, 4, 20))
    send(qtbot, window)
    window.screens.open("signs")
    window.screens.current.tabs.setCurrentIndex(2)
    click(window, "Set times…")
    dialog(qtbot)
    click(window, "Sunday")
    confirm(qtbot, window)
    qtbot.waitUntil(lambda: bool(window.workspace.sign.routine))
    on = Step(time(7), "on", weekdays=(0, 1, 2, 3, 4, 5))
    assert window.workspace.sign.routine == (on, Step(time(19), "off"))
    shows(qtbot, built_in(window), "")
    window.workspace.document.history.undo()
    shows(qtbot, built_in(window), "No. 41")


def test_in_a_narrow_window_the_panel_floats_and_does_not_widen_it(qtbot, open_app):
    window = open_app(serving(LOBBY))
    side, narrowest = window.running.side, window.minimumSizeHint().width()
    for width, floats in ((narrowest, True), (narrowest + 300, False)):
        window.resize(width, 700)
        reactivate(qtbot, window)
        click(window, "Live values")
        assert (side.isVisible(), side.isWindow(), window.width()) == (True, floats, width)
        if floats:
            side.close()
        else:
            click(window, "Close live values")
        assert (side.isVisible(), window.running.values_action.isChecked()) == (False, False)


def test_following_a_file_whose_code_page_is_guessed_gives_a_warning(qtbot, open_app, tmp_path):
    file = tmp_path / "special.txt"
    file.write_bytes("Café".encode("cp1252"))
    value = LiveValue("Ticket", "41", ValueSource(str(file)))
    window = open_app(serving(LOBBY).but(values=(value,)))
    press(window, "F7")
    click(window, "Rename, or follow a file")
    form = dialog(qtbot)
    click(window, "Follow this file on this PC")
    qtbot.waitUntil(lambda: form.verdict.text().startswith("It says “Café” now. special.txt does"))
    confirm(qtbot, window)


def test_the_open_panel_lets_the_window_shrink_to_a_small_display(open_app):
    window = open_app(serving(LOBBY))
    side = window.running.side
    click(window, "Live values")
    assert not side.isWindow()
    window.resize(1024, 640)
    QApplication.processEvents()
    assert (window.width(), window.height()) == (1024, 640)
    assert (side.isVisible(), side.isWindow()) == (True, True)
    assert window.running.values_action.isChecked()
    send_bar = window.sending.bar
    assert side.y() >= send_bar.mapToGlobal(send_bar.rect().bottomLeft()).y()


@pytest.mark.parametrize("closed_while_urgent", [0, 1, 2])
@pytest.mark.parametrize("has_values", [False, True])
def test_after_a_restart_an_urgent_message_gives_way_to_what_was_sent(
    qtbot, open_app, on_com3, has_values, closed_while_urgent
):
    sign, virtual = on_com3(LOBBY)
    project = serving(sign)
    if not has_values:
        project = put_message(project, schedules.message("serving", "No. 41")).but(values=())

    def restarted(window):
        close(qtbot, window)
        finish(qtbot, window, window.running.keeping.stopped())
        return open_app(put_message(project, schedules.message("serving", "Not sent")))

    send(qtbot, window := open_app(project))
    window = restarted(window)
    for turn, words in enumerate(("FIRE", "SNOW")):
        window.workspace.desk.sends.urgent([sign], words)
        idle(qtbot, window)
        assert virtual.text() == words
        if turn < closed_while_urgent:
            window = restarted(window)
    qtbot.waitUntil(lambda: bool(controls(window, "Return to schedule")))
    click(window, "Return to schedule")
    idle(qtbot, window)
    assert virtual.text() == "No. 41"


@pytest.mark.qt_log_ignore("systemTrayWindowChanged", extend=True)
def test_a_second_start_brings_the_window_out_of_the_tray(qtbot, open_app, tmp_path):
    window, other = open_app(serving(LOBBY)), tmp_path / "Other.signproj"
    save_project(serving(POLE), other)
    window.running.tray.take_over("Running")
    second = subprocess.Popen([sys.executable, "-m", "signstudio", str(other)])
    try:
        qtbot.waitUntil(lambda: second.poll() is not None)
    finally:
        second.kill()
    assert (second.wait(), window.isVisible()) == (0, True)
    qtbot.waitUntil(lambda: window.workspace.document.path == other)
    assert not bring_back(None)


def test_a_followed_value_is_a_reason_to_keep_the_pc_on(qtbot, open_app, tmp_path):
    source = ValueSource(str(tmp_path / "queue.txt"))
    allow_following(source, True)
    window = open_app(serving(LOBBY).but(values=(LiveValue("Ticket", "41", source),)))
    window.screens.open("schedule")
    settle(qtbot, window)
    assert [label.text() for label in window.screens.current.reach.findChildren(QLabel)][-2:] == [
        "Lobby: needs this PC on",
        "This PC keeps “Ticket” up to date from a file.",
    ]


def test_a_sign_that_is_removed_during_its_send_is_not_run(qtbot, open_app, on_com3, monkeypatch):
    (sign, virtual), may_go_on = on_com3(POLE), asyncio.Event()
    monkeypatch.setattr(DirectLink, "drain", lambda link: may_go_on.wait())
    window = open_app(opening_hours(sign).but(signs=(sign, LOBBY)))
    desk = window.workspace.desk
    press(window, "Ctrl+4", "F5")
    qtbot.waitUntil(lambda: bool(desk.activities) and not desk.can_cancel)
    click(window, "Remove this sign")
    may_go_on.set()
    idle(qtbot, window)
    assert (virtual.text(), list(window.running.keeping.runner.duties)) == ("Open", [])
