"""Commands F to I on the virtual sign."""

from base64 import b64decode

import pytest

from signstudio.signs.mcs.virtual.handles import MAX_HANDLES, Failure
from tests.support.mcs_host import Host


def download(host, name):
    opened = host.transfer("F", f"mode=R name={name} ")
    chunks = (
        host.transfer("H", f"handle={opened['handle']} pos={start:X} size=200 format=base64 ")
        for start in range(0, int(opened["size"], 16), 512)
    )
    return b"".join(b64decode(chunk["base64content"]) for chunk in chunks)


def test_the_printed_upload_and_download():
    host = Host()
    opened = host.ask(
        "Fid=7FF7047C mode=W name=A.txt size=00000005 crc=F7D18982 time=06-14-2011,10:30:10 "
    )
    assert opened == "Fid=7ff7047c error=00000000 handle=9e3779b1 "
    written = host.ask("Iid=18F2D4C2 handle=9E3779B1 pos=00000000 content=Hello")
    assert written == "Iid=18f2d4c2 error=00000000 "
    assert host.ask("Gid=78D7C804 handle=9E3779B1 ") == "Gid=78d7c804 error=00000000 "
    assert host.ask("CFL*.*") == "CFL=A.txt,5,06-14-2011 10:30:10,"
    handle = host.transfer("F", "mode=R name=A.txt ")["handle"]
    read = host.ask(f"Hid=45B2F18B handle={handle} pos=00000000 size=00000005 ")
    assert read == "Hid=45b2f18b error=00000000 size=00000005 content=Hello"


def test_every_byte_value_comes_back_over_several_chunks():
    host, content = Host(), bytes(range(256)) * 5
    assert host.upload("logo.png", content) == 0
    assert download(host, "logo.png") == content


def test_a_file_is_replaced_only_at_a_close_whose_crc_matches():
    host = Host()
    host.upload("B.txt", b"old")
    handle = host.begin("B.txt", b"new")
    assert host.sign.files == {"B.txt": b"old"}
    host.transfer("I", f"handle={handle} pos=1 content=X")
    assert host.error("G", f"handle={handle} ") == Failure.BAD_CRC
    assert host.sign.files == {"B.txt": b"old"}
    assert (host.upload("B.txt", b"new"), host.sign.files) == (0, {"B.txt": b"new"})


def test_resends_are_answered_alike_except_a_close():
    host = Host()
    for command in (
        "Fid=1 mode=W name=B.txt size=5 crc=F7D18982 ",
        "Iid=2 handle=9E3779B1 pos=0 content=Hello",
    ):
        assert host.ask(command) == host.ask(command)
    assert len(host.device.handles) == 1
    assert host.ask("Gid=3 handle=9E3779B1 ") == "Gid=00000003 error=00000000 "
    assert host.ask("Gid=3 handle=9E3779B1 ") == "Gid=00000003 error=00000004 "
    assert host.sign.files == {"B.txt": b"Hello"}


@pytest.mark.parametrize(
    ("code", "details", "failure"),
    [
        ("F", "mode=R name=none.txt ", Failure.NO_SUCH_FILE),
        ("F", "mode=R name=$CFG$ ", Failure.NO_SUCH_FILE),
        ("F", "mode=W name=$INF$ size=1 crc=0 ", Failure.BAD_REQUEST),
        ("F", "mode=W name=../../x.txt size=1 crc=0 ", Failure.BAD_REQUEST),
        ("F", "mode=W name=C.txt size=1 ", Failure.BAD_REQUEST),
        ("F", "mode=X name=C.txt ", Failure.BAD_REQUEST),
        ("F", "mode=W name=C.txt size=FFFFFFFF crc=0 ", Failure.NOT_ENOUGH_MEMORY),
        ("F", "mode=W name=$CFG$ size=FFFFFFFF crc=0 ", Failure.NOT_ENOUGH_MEMORY),
        ("G", "handle=1 ", Failure.BAD_HANDLE),
        ("H", "handle={writing} pos=0 size=1 ", Failure.BAD_HANDLE),
        ("H", "handle={reading} pos=FFFF size=1 ", Failure.OUT_OF_RANGE),
        ("H", "handle={reading} pos=0 size=201 ", Failure.BAD_REQUEST),
        ("H", "handle={reading} size=1 ", Failure.BAD_REQUEST),
        ("H", "handle={reading} pos=0 size=1 format=hex ", Failure.BAD_REQUEST),
        ("I", "handle={reading} pos=0 content=x", Failure.BAD_HANDLE),
        ("I", "handle={writing} pos=4 content=xx", Failure.OUT_OF_RANGE),
        ("I", "handle={writing} pos=0 content=", Failure.BAD_REQUEST),
        ("I", "handle={writing} pos=0 content=\0", Failure.BAD_REQUEST),
        ("I", "handle={writing} pos=0 base64content=*", Failure.BAD_REQUEST),
    ],
)
def test_failures(code, details, failure):
    host = Host()
    reading = host.transfer("F", "mode=R name=$INF$ ")["handle"]
    writing = host.begin("B.txt", b"Hello")
    assert host.error(code, details.format(reading=reading, writing=writing)) == failure


def test_an_open_upload_holds_memory_until_it_is_begun_again_or_the_sign_restarts():
    host = Host(memory=1256)
    host.begin("B.txt", b"x" * 1000)
    assert host.error("F", "mode=W name=C.txt size=1 crc=0 ") == Failure.NOT_ENOUGH_MEMORY
    handle = host.begin("B.txt", b"y" * 1000)
    host.say("CPR1")
    assert host.error("G", f"handle={handle} ") == Failure.BAD_HANDLE
    assert (host.sign.files, host.device.memory.free) == ({}, 1000)


def test_a_replacement_needs_room_beside_the_old_file():
    host = Host(memory=1256)
    host.upload("B.txt", b"x" * 600)
    assert host.error("F", "mode=W name=B.txt size=258 crc=0 ") == Failure.NOT_ENOUGH_MEMORY


def test_abandoned_handles_do_not_pile_up():
    host = Host()
    for number in range(50):
        host.begin(f"{number}.txt", b"x")
    assert len(host.device.handles) == host.device.memory.reserved == MAX_HANDLES


def test_root_and_inf():
    host = Host(memory=0x1000)
    host.upload("B.txt", b"Hello")
    assert download(host, "$ROOT$") == (
        b"filecount=00000001 diskspace=00001000 diskfree=00000efb "
        b"fileinfo=B.txt,00000005,01-08-2027,16:00:00 "
    )
    assert b"width=128\r\nheight=32\r\n" in download(host, "$INF$")


def test_cfg_is_obeyed_and_not_stored():
    host = Host()
    assert host.upload("$CFG$", b"brightness=9\r\npoweroff=1\r\n") == 0
    assert host.upload("$CFG$", b"brightness=999\r\n") == Failure.BAD_CONTENT
    assert (host.device.settings.brightness, host.device.settings.powered) == (9, False)
    assert host.sign.files == {}


@pytest.mark.parametrize(("delay", "baud"), [(9, 115200), (11, 9600)])
def test_a_new_baud_rate_stays_only_if_confirmed_in_time(delay, baud):
    host = Host()
    assert host.upload("$CMD$", b"baudrate=12345") == Failure.BAD_CONTENT
    assert (host.upload("$CMD$", b"baudrate=115200"), host.sign.baud) == (0, 115200)
    host.wait(delay)
    host.upload("$CMD$", b"confirm=")
    host.wait(60)
    assert host.sign.baud == baud


@pytest.mark.parametrize("between", [" ", ", ", " , ", ","])
def test_pairs_may_be_parted_by_the_commas_of_the_documents_format(between):
    pairs = "id=3|mode=W|time=06-14-2011, 10:47:36|name=B.txt|size=5|crc=F7D18982|"
    opened = Host().ask("F" + pairs.replace("|", between))
    assert opened == "Fid=00000003 error=00000000 handle=9e3779b1 "
