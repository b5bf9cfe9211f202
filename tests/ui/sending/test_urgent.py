import subprocess
import sys

import pytest

from signstudio.files.project_file import save_project
from signstudio.model.effect import Effect
from signstudio.model.sign import Sign
from signstudio.signs.families import FAMILIES
from signstudio.ui.sending.urgent_message import urgent_message
from tests.support.inserting import choose
from tests.support.served_sign import served_on_tcp
from tests.support.window import click, controls, pick, press, project_of, reactivate, type_text
from tests.support.window_sending import built_in, fill, idle, notices, virtual_of

FIRE = "FIRE! Leave the building now"


def test_two_clicks_put_it_up_and_one_returns_even_after_a_restart(open_app, qtbot):
    sign = virtual_of(Sign("lobby", "Lobby"))
    with served_on_tcp(sign) as port:
        project = project_of("Hello", port=port)
        window = open_app(project)
        click(window, "Urgent")
        click(window, FIRE)
        idle(qtbot, window)
        assert sign.text().split() == FIRE.split()
        assert window.workspace.project == project
        reactivate(qtbot, window)
        press(window, "F5")
        idle(qtbot, window)
        assert "showing an urgent message, so nothing else was sent" in notices(window)
        window = open_app(project)
        idle(qtbot, window)
        assert window.sending.banner.text.text() == "An urgent message is showing on Lobby."
        click(window, "Return to schedule")
        idle(qtbot, window)
    assert sign.text() == "Hello"
    assert not window.sending.banner.isVisible()


def test_own_words_and_a_send_go_to_one_group(open_app, qtbot):
    signs = (
        Sign("a", "Hall", groups=("R&D",)),
        Sign("b", "Yard"),
        Sign("c", "Lab", groups=("R&D",)),
    )
    window = open_app(project_of("Hello").but(signs=signs))

    def showing():
        idle(qtbot, window)
        virtual = window.workspace.desk.dispatcher.virtual_signs
        return [virtual.get(sign, window.workspace.project).text() for sign in signs]

    click(window, "Send to")
    pick(window, "RD (2)")
    assert showing() == ["Hello", "", "Hello"]
    assert notices(window) == "Sent to 2 signs."
    click(window, "Urgent")
    choose(window, "Show it on", "R&D")
    fill(window, "Your own words", "^C $5")
    type_text(window, "\n")
    assert showing() == ["^C $5", "", "^C $5"]


@pytest.mark.parametrize("family", FAMILIES)
def test_every_kind_of_sign_shows_it(open_app, qtbot, family):
    sign = FAMILIES[family].new_sign(Sign("lobby", "Lobby"))
    window = open_app(project_of("Hello").but(signs=(sign,)))
    click(window, "Urgent")
    fill(window, "Your own words", "FIRE\n")
    idle(qtbot, window)
    assert built_in(window).text().strip() == "FIRE"
    assert window.sending.banner.isVisible()


def test_it_is_as_large_as_fits_and_scrolls_sooner_than_be_cut():
    def look(text, width, height):
        [area] = urgent_message(text, Sign("", "", width=width, height=height)).pages[0].areas
        return area.content[0].style.font[-2:] == "16", area.effect

    assert look("FIRE", 128, 32) == (True, Effect.HOLD)
    assert look(FIRE, 128, 16) == (False, Effect.HOLD)
    assert look(FIRE, 48, 16) == (True, Effect.SCROLL_LEFT)


def test_long_names_and_both_strips_do_not_widen_the_window(open_app, qtbot):
    signs = tuple(Sign(str(n), "W" * 60, width=2048, height=128) for n in range(2))
    window = open_app(project_of("Hello").but(signs=signs))
    click(window, "Urgent")
    click(window, FIRE)
    idle(qtbot, window)
    assert window.sending.banner.isVisible()
    assert window.sending.virtual.isVisible()
    assert window.minimumSizeHint().width() <= 1024


def test_no_retry_of_an_urgent_message_is_left_once_it_is_over(open_app, qtbot, tmp_path):
    signs = Sign("a", "Lobby"), Sign("b", "Yard", port=str(tmp_path / "unplugged"))
    window = open_app(project_of("Hello").but(signs=signs))
    click(window, "Urgent")
    click(window, FIRE)
    idle(qtbot, window)
    assert controls(window, "Retry")
    click(window, "Return to schedule")
    idle(qtbot, window)
    assert not controls(window, "Retry") + controls(window, "Retry those that failed")


def test_returning_brings_back_what_was_sent_and_not_later_edits(open_app, qtbot):
    window = open_app(project_of("Hello"))
    press(window, "F5")
    idle(qtbot, window)
    window.workspace.document.edit(project_of("Half typ"), "Typing")
    for _ in range(2):
        click(window, "Urgent")
        click(window, FIRE)
        idle(qtbot, window)
    click(window, "Return to schedule")
    idle(qtbot, window)
    assert built_in(window).text() == "Hello"
    click(window, "Send")
    idle(qtbot, window)
    assert built_in(window).text() == "Half typ"


def test_returning_brings_back_what_the_command_line_sent(open_app, qtbot, tmp_path):
    with served_on_tcp(sign := virtual_of(Sign("lobby", "Lobby"))) as port:
        save_project(project_of("Hello", port=port), path := tmp_path / "a.signproj")
        subprocess.run([sys.executable, "-m", "signstudio", "send", path], check=True)
        window = open_app(project_of("Half typ", port=port))
        click(window, "Urgent")
        click(window, FIRE)
        idle(qtbot, window)
        click(window, "Return to schedule")
        idle(qtbot, window)
    assert sign.text() == "Hello"
