import re

import pytest

from signstudio.jobs.find_signs import find_signs
from signstudio.model.sign import Checksum, ColorDepth
from signstudio.signs.sign_errors import SignError
from tests.support.sending import LOBBY, Site, project_of


def find(site, sign=LOBBY, **options):
    return site.run(find_signs(site.dispatcher, project_of(), sign, **options))


@pytest.mark.parametrize("echo", [False, True])
def test_a_sign_is_found_at_any_speed_and_address_by_reading_only(echo):
    true = LOBBY.but(
        baud=2400, address=77, width=96, height=16, colors=ColorDepth.MONO, checksum=Checksum.CRC16
    )
    true = true.but(memory=1_000_000)
    site = Site(true)
    site.lines["COM3"].echo = echo
    (identity,) = find(site)
    assert (identity.applied_to(LOBBY), identity.revision) == (true, "3")
    for packet in site.lines["COM3"].requests:
        assert re.match(rb"(\^B|\x02)..(\^A|\x01)(CR[AVM]|Fid=\w+ mode=R|Gid)", packet)
    assert site.time.seconds < 15


def test_signs_that_drown_each_other_are_found_one_address_at_a_time():
    site = Site(LOBBY.but(id="a", address=3), LOBBY.but(id="b", address=200, width=64))
    assert [(found.address, found.width) for found in find(site)] == [(3, 128), (200, 64)]


def test_a_sign_that_ignores_broadcasts_is_found_by_asking_every_address():
    site = Site(LOBBY.but(address=9))
    site.lines["COM3"].on_request = lambda packet: b"" if packet.startswith(b"^B00") else packet
    assert [found.address for found in find(site, every_address=True)] == [9]


@pytest.mark.parametrize("echo", [False, True])
def test_asking_every_address_finds_the_first_and_last_at_another_speed(echo):
    site = Site(*(LOBBY.but(id=str(n), address=n, baud=57600) for n in (1, 128, 255)))
    line, steps = site.lines["COM3"], []
    line.echo = echo
    found = find(site, every_address=True, progress=steps.append)
    assert [(each.address, each.baud) for each in found] == [(1, 57600), (128, 57600), (255, 57600)]
    fractions = [step.fraction for step in steps]
    assert fractions == sorted(fractions)
    assert not [packet for packet in line.requests if b"mode=W" in packet]


def test_a_sign_that_answers_after_its_turn_is_still_found():
    site = Site(LOBBY.but(address=254))
    line = site.lines["COM3"]
    line.on_request = lambda packet: b"" if packet.startswith(b"^B00") else packet
    line.on_reply = lambda reply: [(0.35, reply)]
    assert [found.address for found in find(site, every_address=True)] == [254]


def test_a_size_that_no_project_can_hold_is_named():
    with pytest.raises(SignError, match="4096x32, and the limit for a sign is 8x8 to 2048x256"):
        find(Site(LOBBY.but(width=4096)))


def test_an_empty_port_is_given_up_within_15_seconds():
    site, steps = Site(), []
    site.lines["COM3"].signs.clear()
    with pytest.raises(SignError, match="No sign answered on COM3"):
        find(site, progress=steps.append)
    assert site.time.seconds < 15
    assert (len(steps), steps[1].text) == (8, "Trying 115200 baud")


def test_behind_a_socket_there_is_only_one_speed_to_try():
    sign = LOBBY.but(port="socket://127.0.0.1:4001")
    site = Site(sign)
    site.lines[sign.port].signs.clear()
    with pytest.raises(SignError):
        find(site, sign)
    assert site.time.seconds < 2
