"""The Signs screen's tabs, worked on virtual signs."""

import os
from datetime import timedelta

import pytest
from PySide6.QtWidgets import QLabel, QMessageBox

from signstudio.files.sign_backup import save_backup
from signstudio.model.naming import title_of
from signstudio.model.playable import Playable
from signstudio.model.project_edits import remove_content
from signstudio.model.sign import ColorDepth, Glyph, Sign
from signstudio.signs.families import FAMILIES
from tests.support.inserting import choose
from tests.support.served_sign import served_on_pty, served_on_tcp
from tests.support.window import (
    NOW,
    click,
    control,
    controls,
    dialog,
    give_file,
    press,
    project_of,
    reactivate,
)
from tests.support.window_sending import (
    built_in,
    fill,
    idle,
    notices,
    open_tab,
    status,
    virtual_of,
)

LOBBY = Sign("lobby", "Lobby")
BLOCK_FONT = """STARTFONT 2.1
FONT block
SIZE 7 75 75
FONTBOUNDINGBOX 4 7 0 0
CHARS 1
STARTCHAR A
ENCODING 65
DWIDTH 5 0
BBX 4 7 0 0
BITMAP
{rows}ENDCHAR
ENDFONT
""".format(rows="F0\n" * 7)


def words(window):
    return " | ".join(each.text() for each in window.screens.current.page.findChildren(QLabel))


def do(qtbot, window, *names):
    for name in names:
        click(window, name)
        idle(qtbot, window)


def of_kind(family):
    return project_of("Hello").but(signs=(FAMILIES[family].new_sign(LOBBY),))


def test_settings_are_edits_that_can_be_undone(open_app):
    window = open_app(project_of("Hello"))
    open_tab(window, "Settings")
    fill(window, "Name of the sign", "<b>Hall</b>\n")
    fill(window, "Width", "100\n")
    choose(window, "Colours", "Red, green and amber")
    choose(window, "Characters", "Western European (Latin-1)")
    fill(window, "Groups", "East, , east,West\n")
    assert window.workspace.sign == LOBBY.but(
        name="<b>Hall</b>",
        width=100,
        colors=ColorDepth.TRICOLOR,
        charset="latin-1",
        groups=("East", "West"),
    )
    for _ in range(5):
        click(window, "Undo")
    assert window.workspace.sign == LOBBY
    assert control(window, "Name of the sign").text() == "Lobby"


def test_a_sign_plays_only_what_is_ticked(open_app, qtbot):
    window = open_app(project_of("One", "Two"))
    open_tab(window, "What it plays")
    control(window, "What this sign plays").setFocus()
    press(window, "Home", "Space")
    do(qtbot, window, "Send")
    assert (window.workspace.sign.skips, built_in(window).text()) == (("m1",), "Two")
    click(window, "Tick all")
    assert window.workspace.sign.skips == ()


def test_a_show_that_is_too_large_leads_to_the_choice_of_what_plays(open_app, qtbot):
    window = open_app(project_of("Hello", memory=10))
    idle(qtbot, window)
    click(window, "Choose what it plays")
    assert controls(window, "What this sign plays")


def test_a_true_font_changes_the_preview_and_a_bad_one_is_refused(open_app, qtbot, tmp_path):
    window = open_app(project_of("A"))
    open_tab(window, "Advanced")
    for name, text, said in (
        ("bad.bdf", "Dear all", "bad.bdf"),
        ("a.bdf", BLOCK_FONT, "now draws"),
    ):
        assert window.workspace.sign.fonts == ()
        (tmp_path / name).write_text(text)
        click(window, "Load BDF file…")
        give_file(qtbot, window, tmp_path / name)
        qtbot.waitUntil(lambda said=said: said in notices(window))
    idle(qtbot, window)
    assert (window.workspace.playback.frame() & 0xFFFFFF != 0).sum() == 28
    click(window, "Use the built-in font")
    assert window.workspace.sign.fonts == ()


def test_controls_reach_the_sign(open_app, qtbot):
    sign = virtual_of(LOBBY, lambda: NOW + timedelta(seconds=90))
    with served_on_tcp(sign) as port:
        window, device = open_app(project_of("Hello", port=port)), sign.device
        open_tab(window, "Controls")
        do(qtbot, window, "Check the clock")
        assert "which is 1 min 30 s fast" in words(window)
        do(qtbot, window, "Set the clock")
        qtbot.waitUntil(lambda: "which is right" in words(window))
        choose(window, "Brightness", "40%")
        choose(window, "Output port", "No. 2")
        do(qtbot, window, "Set brightness", "Set high", "Beep", "Switch off")
        assert (device.settings.brightness, device.settings.powered) == (102, False)
        assert device.settings.outputs[2]
        assert len(device.hardware.beeps) == 1
        for name, said in (("Reset", "was reset"), ("Start", "is running"), ("Stop", "stopped")):
            do(qtbot, window, name)
            assert said in notices(window)
        do(qtbot, window, "Test pattern")
        assert (sign.frame() & 0xFFFFFF == 0xFF0000).all()
        assert status(window) == "test pattern showing"
        restarts = device.restarts
        do(qtbot, window, "Restart")
        assert device.restarts == restarts + 1
        for answer, cleared in (("Cancel", False), ("Clear memory", True)):
            click(window, "Clear memory…")
            assert dialog(qtbot).defaultButton().text() == "Cancel"
            do(qtbot, window, answer)
            reactivate(qtbot, window)
            assert ("autorun.sh" not in sign.files) == cleared
    assert not window.workspace.document.modified


def test_readings_and_an_answer_that_comes_after_leaving(open_app, qtbot):
    window = open_app(project_of("Hello"))
    open_tab(window, "Readings")
    do(qtbot, window, "Ask the sign")
    for text in (
        "of 256.0 kB used",
        "Temperature 21 °C",
        "2400 rpm",
        "31 °C",
        "12.0 V",
        "Protocol",
    ):
        assert text in words(window)
    control(window, "Ask the sign").click()
    window.screens.current.tabs.setCurrentIndex(0)
    idle(qtbot, window)
    assert notices(window) == ""


def test_the_project_follows_a_new_address_and_speed(open_app, qtbot, tmp_path):
    sign = virtual_of(LOBBY)
    with served_on_pty(sign) as port:
        window = open_app(project_of("Hello", port=port))
        open_tab(window, "Advanced")
        fill(window, "New address", "9\n")
        choose(window, "New speed", "38400 baud")
        do(qtbot, window, "Change the sign's address", "Change the sign's speed", "Send")
        assert (sign.device.address, sign.baud, sign.text()) == (9, 38400, "Hello")
        assert (window.workspace.sign.address, window.workspace.sign.baud) == (9, 38400)
        do(qtbot, window, "List the files")
        table = control(window, "Files")
        assert {table.item(row, 0).text() for row in range(table.rowCount())} >= {"autorun.sh"}
        board = tmp_path / "board.bin"
        click(window, "Read to a file…")
        give_file(qtbot, window, board)
        qtbot.waitUntil(lambda: "board.bin" in notices(window))
        assert board.read_bytes() == sign.device.hardware.scan_board
        board.write_bytes(changed := board.read_bytes()[::-1] + b"!")
        click(window, "Write from a file…")
        give_file(qtbot, window, board, then=QMessageBox)
        do(qtbot, window, "Write")
        assert sign.device.hardware.scan_board == changed
    reactivate(qtbot, window)
    open_tab(window, "History")
    click(window, "Save traffic log…")
    give_file(qtbot, window, tmp_path / "log.txt")
    qtbot.waitUntil(lambda: "log.txt" in notices(window))
    assert f"{port} opened at 38400 baud" in (tmp_path / "log.txt").read_text()


def test_back_up_restore_and_bring_into_the_project(open_app, qtbot, tmp_path):
    sign, backup = virtual_of(LOBBY), tmp_path / "lobby.zip"
    script = b"window A {0,0,128,32} run {B.txt}\r\nwait A\r\n"
    sign.restore({"autorun.sh": script, "B.txt": b"Theirs", "C.txt": b"Spare"})
    with served_on_tcp(sign) as port:
        window = open_app(project := project_of("Ours", port=port))
        open_tab(window, "Backup")
        click(window, "Back up…")
        give_file(qtbot, window, backup)
        qtbot.waitUntil(lambda: "is backed up in lobby.zip" in notices(window))
        do(qtbot, window, "Bring into the project")
        brought = window.workspace.project
        assert sorted(map(title_of, brought.messages)) == ["Ours", "Spare", "Theirs"]
        assert [playlist.name for playlist in brought.playlists] == ["Lobby: autorun"]
        do(qtbot, window, "Bring into the project")
        assert "nothing new on Lobby" in notices(window)
        do(qtbot, window, "Undo", "Send")
        assert (window.workspace.project, sign.text()) == (project, "Ours")
        assert controls(window, "Show the copy")
        click(window, "Restore…")
        give_file(qtbot, window, backup)
        qtbot.waitUntil(lambda: "was restored" in notices(window))
    assert sign.text() == "Theirs"


@pytest.mark.parametrize(
    ("family", "has", "lacks"),
    [
        ("marquee", ["Set the clock", "Set flashing"], ["Set timer", "Check the clock", "Restart"]),
        ("tricolor", ["Set timer", "Set scrolling"], ["Switch off", "Set brightness"]),
        ("pole", ["Set brightness", "Set symbol", "Set second side"], ["Set the clock"]),
    ],
)
def test_each_kind_offers_its_own_controls(open_app, qtbot, family, has, lacks):
    window = open_app(of_kind(family))
    open_tab(window, "Controls")
    assert not any(controls(window, name) for name in lacks)
    for name in has:
        do(qtbot, window, name)
        assert "It cannot confirm this" in notices(window)
    with pytest.raises(AssertionError, match="no Readings tab"):
        open_tab(window, "Readings")


def test_what_a_silent_sign_was_told_is_kept_in_the_project(open_app, qtbot):
    window = open_app(of_kind("pole"))
    open_tab(window, "Controls")
    choose(window, "Brightness", "40%")
    do(qtbot, window, "Set brightness", "Row 1, dot 2", "Row 2, dot 1", "Set symbol")
    setup = window.workspace.sign.setup
    assert (setup.brightness, setup.glyph) == (40, Glyph("~", 0b100010))
    open_tab(window, "Advanced")
    fill(window, "Text to pass on", "Total")
    do(qtbot, window, "Pass on")
    assert b"Total\r\n" in built_in(window).forwarded


def test_a_marquee_is_given_new_settings_with_a_reminder(open_app, qtbot):
    window = open_app(of_kind("marquee"))
    open_tab(window, "Advanced")
    fill(window, "New address", "5\n")
    choose(window, "New width", "32 characters wide")
    do(qtbot, window, "Change the sign")
    assert (window.workspace.sign.address, window.workspace.sign.width) == (5, 192)
    assert "Switch the sign off and on again" in notices(window)


def test_one_of_a_hundred_signs_is_found_and_removed(open_app):
    signs = tuple(Sign(f"s{n}", f"Room {n}") for n in range(100))
    window = open_app(project_of("Hello").but(signs=signs))
    open_tab(window, "Settings")
    fill(window, "Search signs", "room 73")
    assert window.workspace.sign.name == "Room 73"
    click(window, "Remove this sign")
    assert window.workspace.project.sign("s73") is None
    click(window, "Undo")
    assert (window.workspace.project.signs, window.workspace.sign.id) == (signs, "s73")
    assert window.minimumSizeHint().width() <= 1024


@pytest.mark.parametrize("family", ["mcs", "mcs2"])
def test_what_was_sent_can_be_brought_into_another_project_and_plays(open_app, qtbot, family):
    project = project_of("One", "Two").but(signs=of_kind(family).signs)
    sign = virtual_of(project.signs[0])
    with served_on_tcp(sign) as port:
        signs = (project.signs[0].but(port=port),)
        do(qtbot, open_app(project.but(signs=signs)), "Send")
        window = open_app(project_of().but(signs=signs))
        open_tab(window, "Backup")
        do(qtbot, window, "Bring into the project")
    project = window.workspace.project
    playable = Playable(project)
    playing = playable.messages_of(*(rule.plays for rule in playable.rules))
    assert [title_of(project.message(id)) for id in playing] == ["One", "Two"]


def test_an_older_sign_offers_only_the_beeps_and_readings_that_it_has(open_app, qtbot):
    window = open_app(of_kind("mcs2"))
    open_tab(window, "Controls")
    assert control(window, "Sound").count() == 4
    assert not controls(window, "Silence")
    do(qtbot, window, "Beep")
    assert notices(window) == "Lobby: It beeped."
    open_tab(window, "Readings")
    do(qtbot, window, "Ask the sign")
    assert "free" in words(window)
    assert "Fans" not in words(window)


def test_undo_does_not_lose_a_sign_that_has_a_new_address_and_speed(open_app, qtbot):
    sign = virtual_of(LOBBY)
    with served_on_pty(sign) as port:
        window = open_app(project_of("Hello", port=port))
        open_tab(window, "Settings")
        fill(window, "Name of the sign", "Hall\n")
        open_tab(window, "Advanced")
        fill(window, "New address", "9\n")
        choose(window, "New speed", "38400 baud")
        do(qtbot, window, "Change the sign's address", "Change the sign's speed")
        for step, name in (("Undo", "Lobby"), ("Redo", "Hall"), ("Undo", "Lobby")):
            click(window, step)
            assert window.workspace.sign == LOBBY.but(name=name, port=port, address=9, baud=38400)
        assert window.workspace.document.modified
        do(qtbot, window, "Send")
    assert sign.text() == "Hello"


def test_a_speed_that_fails_leaves_the_sign_within_reach(open_app, qtbot):
    termios = pytest.importorskip("termios")

    class SlowCable:
        def connect(self):
            receive = sign.connect()
            return lambda data: receive(data) if speed() == termios.B9600 else b""

    def speed():
        with os.fdopen(os.open(port, os.O_RDONLY | os.O_NOCTTY), "rb") as line:
            return termios.tcgetattr(line)[4]

    sign = virtual_of(LOBBY)
    with served_on_pty(SlowCable()) as port:
        window = open_app(project_of("Hello", port=port))
        open_tab(window, "Advanced")
        choose(window, "New speed", "38400 baud")
        do(qtbot, window, "Change the sign's speed")
        assert "could not change to 38400 baud, and answers at 9600" in notices(window)
        do(qtbot, window, "Send")
    assert (window.workspace.sign.baud, sign.text()) == (9600, "Hello")


def test_a_backup_that_does_not_fit_beside_the_show_is_restored_in_place(open_app, qtbot, tmp_path):
    sign, backup = virtual_of(small := LOBBY.but(memory=3000)), tmp_path / "lobby.zip"
    script = b"window A {0,0,128,32} run {B.txt}\r\nwait A\r\n"
    save_backup({"autorun.sh": script, "B.txt": b"Old " * 450}, backup, "")
    with served_on_tcp(sign) as port:
        window = open_app(project_of("New " * 450).but(signs=(small.but(port=port),)))
        open_tab(window, "Backup")
        do(qtbot, window, "Send")
        click(window, "Restore…")
        give_file(qtbot, window, backup)
        qtbot.waitUntil(lambda: "no room for the new show beside" in notices(window))
        assert sign.text().startswith("New")
        do(qtbot, window, "Replace in place")
    assert "was restored from lobby.zip" in notices(window)
    assert sign.text().startswith("Old")


@pytest.mark.parametrize("family", ["mcs", "mcs2"])
def test_bringing_in_the_projects_own_show_adds_only_what_it_lacks(open_app, qtbot, family):
    window = open_app(project := project_of("One", "Two", "Three").but(signs=of_kind(family).signs))
    open_tab(window, "Backup")
    do(qtbot, window, "Send", "Bring into the project")
    assert "nothing new on Lobby" in notices(window)
    assert window.workspace.project == project
    window.workspace.document.edit(fewer := remove_content(project, "m2"), "Delete")
    do(qtbot, window, "Bring into the project")
    brought = window.workspace.project
    assert [title_of(message) for message in brought.messages] == ["One", "Three", "Two"]
    assert (brought.rules, brought.playlists) == (fewer.rules, ())


def test_ending_a_test_pattern_leaves_later_edits_unsent(open_app, qtbot):
    with served_on_tcp(sign := virtual_of(LOBBY)) as port:
        window = open_app(project_of("Hello", port=port))
        do(qtbot, window, "Send")
        window.workspace.document.edit(project_of("Half typ", port=port), "Typing")
        open_tab(window, "Controls")
        do(qtbot, window, "Test pattern", "End the test")
    assert (sign.text(), status(window)) == ("Hello", "changes not sent")


def test_a_test_pattern_is_ended_from_its_notice(open_app, qtbot):
    with served_on_tcp(sign := virtual_of(LOBBY)) as port:
        window = open_app(project_of("Hello", port=port))
        open_tab(window, "Controls")
        do(qtbot, window, "Test pattern", "End the test")
    assert (sign.text(), status(window)) == ("Hello", "up to date")
    assert not window.sending.bar.note.isVisible()
