"""Each command's spelling, both written and read."""

from datetime import date, datetime, time

import pytest

from signstudio.model.sign import Checksum, ColorDepth
from signstudio.signs.mcs.wire import controls, special_files, status, storage, texts, transfer
from signstudio.signs.mcs.wire.command import look_up
from signstudio.signs.mcs.wire.host_end import Answer, ReplyDecoder, encode_request
from signstudio.signs.mcs.wire.response import WireError
from signstudio.signs.mcs.wire.storage import FileInfo, FileType, SetMemory
from signstudio.signs.mcs.wire.tables import REQUESTS

STAMP = datetime(2011, 6, 14, 10, 30, 10)


def read_request(body):
    kind, data = look_up(REQUESTS, body)
    return kind.parse(data)


def read_reply(body):
    (answer,) = ReplyDecoder().feed(b"^B01^A" + body + b"^C")
    assert isinstance(answer, Answer), answer
    return answer.reply


@pytest.mark.parametrize(
    ("body", "sent"),
    [
        (b"A$TEXT0001$Hi", texts.WriteText("TEXT0001", b"Hi")),
        (b"DA2^^3", texts.WriteTextQuietly("A", b"2^^3")),
        (b"E$cmd$sleep 1\r\n", texts.WriteScript("cmd", b"sleep 1\r\n")),
        (b"CST090507", controls.SetTime(time(9, 5, 7))),
        (b"CSD011020270", controls.SetDate(date(2027, 1, 10))),
        (b"CSD010920276", controls.SetDate(date(2027, 1, 9))),
        (b"CSRAB$TEXT0001$$T2$", controls.SetSequence(("A", "B", "TEXT0001", "T2"))),
        (b"CSB4", controls.Beep(controls.Sound.THREE_SHORT)),
        (b"CSA0A", controls.SetAddress(10)),
        (b"CPF", controls.PowerOff()),
        (b"CPO", controls.PowerOn()),
        (b"CPR1", controls.Restart()),
        (b"CPR0", controls.Restart(startup_screen=True)),
        (b"CQR", controls.QuickRestart()),
        (b"CWI9 0 1 50", controls.InitStopwatch(9, enabled=False, down=True, hundredths=50)),
        (b"CWFbrightness=0\r\ntemperaturechar=C\r\n", controls.Configure(0, None, "C")),
        (b"CCM", storage.ClearMemory()),
        (b"CSM$go$S12345", SetMemory("go", FileType.SCRIPT, 0x12345)),
        (b"CFMlogo.png=0", storage.Allocate("logo.png", 0)),
        (b"CFWA.txt=SGVsbG8=", storage.WriteFile("A.txt", b"Hello")),
        (b"CFRA.txt", storage.ReadFile("A.txt")),
        (b"CFL*.*", storage.ListFiles()),
        (b"CRM", storage.ReadMemory()),
        (b"CRT", status.ReadTime()),
        (b"CRD", status.ReadDate()),
        (b"CRV", status.ReadVersion()),
        (b"CRA", status.ReadAddress()),
        (b"CRS", status.ReadSensors()),
        (b"CBF", status.ReadFanSpeeds()),
        (b"CBT", status.ReadBoxTemperature()),
        (b"CBV", status.ReadBoxVoltages()),
        (
            b"Iid=00000001 handle=00000002 pos=00000200 content= a=b\r\nid=7 ",
            transfer.WriteChunk(1, 2, 512, b" a=b\r\nid=7 "),
        ),
    ],
)
def test_requests(body, sent):
    assert encode_request(1, sent) == b"\x0201\x01" + body + b"\x03"
    assert read_request(body) == sent


@pytest.mark.parametrize(
    ("body", "reply"),
    [
        (b"CRT235901", status.Time(time(23, 59, 1))),
        (b"CRD010820275", status.Date(date(2027, 1, 8))),
        (b"CRV00800020202", status.Version(128, 32, ColorDepth.TRICOLOR)),
        (b"CRAFE", status.Address(254)),
        (b"CRStemperature:-3.5,dewpoint:1.0", status.Sensors(-3.5, None, 1.0)),
        (b"CBF18,00", status.FanSpeeds((2400, 0))),
        (b"CBT85", status.BoxTemperature(-5)),
        (b"CBT1F", status.BoxTemperature(31)),
        (b"CBT80", status.BoxTemperature(None)),
        (b"CBV32,79", status.BoxVoltages((5.0, 12.1))),
        (b"CRM0010-3FFF0:XV0010", storage.Memory(16, 0x3FFF0, (SetMemory("X", "V", 16),))),
        (b"CFRSGVsbG8=", storage.FileContent(b"Hello")),
        (b"CVRAAE=", storage.ScanBoardSettings(b"\0\1")),
        (b"CFL=", storage.FileList(())),
        (
            b"CFL=A.txt,1F,06-14-2011 10:30:10,;s.bin,2,06-14-2011 10:30:10,SH",
            storage.FileList((FileInfo("A.txt", 31, STAMP), FileInfo("s.bin", 2, STAMP, "SH"))),
        ),
        (b"Hid=0000000a error=00000004 ", transfer.Chunk(10, error=4)),
    ],
)
def test_replies(body, reply):
    assert reply.body() == body
    assert read_reply(body) == reply


@pytest.mark.parametrize(
    ("body", "sent"),
    [
        (b"A$A$Hi", texts.WriteText("A", b"Hi")),
        (b"CST09: 05:07", controls.SetTime(time(9, 5, 7))),
        (b"CSD01/08/2027, 5", controls.SetDate(date(2027, 1, 8))),
        (b"CSRA, B $C$", controls.SetSequence(("A", "B", "C"))),
        (b"CWFbrightness=7^M^J", controls.Configure(7)),
        (b"Ghandle=a , id=1", transfer.Close(1, 10)),
        (
            b"Fid=1 mode=W name=B.txt size=5 crc=f time=06-14-2011, 10:30:10 ",
            transfer.Open(1, "B.txt", transfer.Upload(5, 15, STAMP)),
        ),
    ],
)
def test_other_spellings_of_requests_are_read(body, sent):
    assert read_request(body) == sent


@pytest.mark.parametrize(
    ("body", "reply"),
    [
        (b"CRT=120000", status.Time(time(12))),
        (b"CVVPLD31", status.FpgaVersion("PLD31")),
        (b"CRS=temperature: 20, humidity:57.6, dewpoint:??,", status.Sensors(20, 57.6)),
        (b"CRM5-a:$logo$B5, AT100", storage.Memory(5, 10, (SetMemory("A", "T", 256),))),
        (
            b"CFL=A.txt, a, 06-14-2011 10:30:10, R; B.sh, 1, 00-00-0000 00:00:00, ;c.var,2",
            storage.FileList(
                (FileInfo("A.txt", 10, STAMP, "R"), FileInfo("B.sh", 1), FileInfo("c.var", 2))
            ),
        ),
    ],
)
def test_other_spellings_of_replies_are_read(body, reply):
    assert read_reply(body) == reply


@pytest.mark.parametrize("content", [b"\x00", b"a\x04", b"^", b"2^^3", b"^O1"])
def test_a_chunk_with_a_low_byte_or_a_caret_goes_in_base64(content):
    assert b" base64content=" in transfer.WriteChunk(1, 2, 0, content).body()


@pytest.mark.parametrize(
    "sent",
    [
        texts.WriteText("A", b"cut^Coff"),
        texts.WriteText("A", b"cut\x03off"),
        texts.WriteText("A", b"lone^"),
        texts.WriteText("a$b", b""),
        texts.WriteText("ninechars", b""),
        controls.SetDate(date(1999, 12, 31)),
        controls.SetAddress(0),
        controls.Configure(brightness=256),
        storage.Allocate("café.txt", 1),
        storage.Allocate("A.txt", -1),
        transfer.Open(1, "a mode=W"),
        transfer.WriteChunk(1, 2, 0, b"x" * 513),
        transfer.Close(2**32, 1),
    ],
)
def test_what_a_sign_would_refuse_or_misread_is_not_written(sent):
    with pytest.raises(WireError, match="does not accept"):
        encode_request(1, sent, checksum=Checksum.SUM)


def test_a_reply_answers_only_the_request_of_its_kind_and_id():
    close = transfer.Close(7, 1)
    assert close.answer_in(transfer.Closed(7)) == transfer.Closed(7)
    assert close.answer_in(transfer.Closed(8)) is None
    assert close.answer_in(transfer.Written(7)) is None
    assert status.ReadTime().answer_in(status.Address(1)) is None


def test_root_is_written_with_commas_and_read_with_spaces_too():
    directory = special_files.Directory(4096, 16, (FileInfo("A.txt", 5, STAMP),))
    written = (
        b"filecount=00000001 diskspace=00001000 diskfree=00000010 "
        b"fileinfo=A.txt,00000005,06-14-2011,10:30:10 "
    )
    assert directory.content() == written
    assert special_files.Directory.parse(written) == directory
    assert special_files.Directory.parse(written.replace(b",0", b" 0")) == directory
    with pytest.raises(WireError):
        special_files.Directory.parse(written.replace(b"count=00000001", b"count=00000002"))


def test_cfg_cmd_and_inf():
    configuration = special_files.Configuration(brightness=9, power_off=True)
    assert configuration.content() == b"brightness=9\r\npoweroff=1\r\n"
    assert special_files.Configuration.parse(configuration.content()) == configuration
    for content, command in {
        b"baudrate=19200": special_files.ChangeBaud(19200),
        b"confirm=": special_files.ConfirmBaud(),
    }.items():
        assert command.content() == content
        assert special_files.parse_command(content) == command
    assert special_files.Information.parse(b"WZP a=1 b=x\r\n").facts == {"a": "1", "b": "x"}
