import errno

import pytest
from serial.tools import list_ports as system
from serial.tools.list_ports_common import ListPortInfo

from signstudio.link.address import Device, Host, parse_port
from signstudio.link.failures import device_failure
from signstudio.link.link import LinkError
from signstudio.link.ports import Port, follow_adapter, list_ports, watch_ports
from tests.support.simulated_time import SimulatedTime


@pytest.mark.parametrize(
    ("text", "platform", "where"),
    [
        ("/dev/ttyUSB0", "linux", Device("/dev/ttyUSB0")),
        (" com12 ", "win32", Device("COM12")),
        (r"\\.\COM12", "win32", Device("COM12")),
        ("socket://Sign-1.example:4001", "linux", Host("socket", "sign-1.example", 4001)),
        ("RFC2217://[::1]:23/", "win32", Host("rfc2217", "::1", 23)),
    ],
)
def test_ports_that_are_accepted(text, platform, where):
    assert parse_port(text, platform) == where


@pytest.mark.parametrize("platform", ["linux", "win32"])
@pytest.mark.parametrize(
    "text",
    [
        "",
        "loop://",
        "spy://COM3?file=notes.txt",
        "hwgrep://USB",
        "alt://COM3?class=PosixPollSerial",
        "socket://host",
        "socket://host:0",
        "socket://host:70000",
        "rfc2217://host:23?logging=debug",
        "COM3\0",
    ],
)
def test_every_other_url_is_refused(text, platform):
    with pytest.raises(LinkError, match="socket://host:port or rfc2217://host:port"):
        parse_port(text, platform)


@pytest.mark.parametrize("text", [r"\\server\share\file", r"C:\notes.txt"])
def test_on_windows_a_file_or_share_is_no_port(text):
    with pytest.raises(LinkError, match="such as COM3"):
        parse_port(text, "win32")


@pytest.mark.parametrize(
    ("error", "platform", "words"),
    [
        (OSError(errno.EACCES, "Permission denied"), "linux", "sudo usermod -aG dialout"),
        (OSError(errno.EBUSY, "Device or resource busy"), "darwin", "in use by another program"),
        (OSError("could not open port: PermissionError(13, ...)"), "win32", "in use by another"),
        (OSError("could not open port: FileNotFoundError(2, ...)"), "win32", "no port COM3"),
    ],
)
def test_system_errors_say_what_to_try(error, platform, words):
    assert words in str(device_failure("COM3", error, platform))


def test_ports_are_listed_by_friendly_name_with_usb_first(monkeypatch):
    plain, usb = ListPortInfo("COM1", True), ListPortInfo("COM7", True)
    usb.vid, usb.description, usb.serial_number = 0x403, "USB Serial Port (COM7)", "A50285BI"
    monkeypatch.setattr(system, "comports", lambda: [plain, usb])
    assert [(port.title, port.adapter) for port in list_ports()] == [
        ("USB Serial Port (COM7)", "A50285BI"),
        ("COM1", None),
    ]


def test_a_new_port_is_noticed():
    time = SimulatedTime()

    async def first_two():
        changes = watch_ports(1, lambda: [Port("COM3")] if time.seconds >= 5 else [])
        return await anext(changes), await anext(changes), time.seconds

    assert time.run(first_two()) == ([], [Port("COM3")], 5)


def test_an_adapter_with_several_ports_is_never_guessed():
    ports = [Port("COM5", adapter="A"), Port("COM6", adapter="A")]
    assert follow_adapter("COM6", "A", ports) == "COM6"
    with pytest.raises(LinkError, match="one of COM5, COM6"):
        follow_adapter("COM3", "A", ports)
