"""The packets that the protocol document prints, with its line-break damage mended."""

from datetime import datetime
from zlib import crc32

import pytest

from signstudio.model.sign import Checksum
from signstudio.signs.mcs.wire import controls, status, storage, texts
from signstudio.signs.mcs.wire.host_end import Answer, ReplyDecoder, encode_request
from signstudio.signs.mcs.wire.packet import BINARY, PRINTABLE
from signstudio.signs.mcs.wire.sign_end import RequestDecoder, Transmission, encode_reply
from signstudio.signs.mcs.wire.transfer import (
    Chunk,
    Close,
    Closed,
    Open,
    Opened,
    ReadChunk,
    Upload,
    WriteChunk,
    Written,
)

REQUESTS = {
    b"^B01^AFid=17C59ED3 mode=R name=B.txt ^D354B^C": Open(0x17C59ED3, "B.txt"),
    b"^B01^AFid=606525EC mode=R name=A.txt ^D2F84^C": Open(0x606525EC, "A.txt"),
    b"^B01^AFid=7FF7047C mode=W name=A.txt size=00000005 crc=F7D18982 "
    b"time=06-14-2011,10:30:10 ^D72C6^C": Open(
        0x7FF7047C, "A.txt", Upload(5, crc32(b"Hello"), datetime(2011, 6, 14, 10, 30, 10))
    ),
    b"^B01^AFid=72CE2CB5 mode=W name=B.txt size=00000005 crc=F7D18982 "
    b"time=06-14-2011,10:47:36 ^D3E5D^C": Open(
        0x72CE2CB5, "B.txt", Upload(5, crc32(b"Hello"), datetime(2011, 6, 14, 10, 47, 36))
    ),
    b"^B01^AGid=2597E4CE handle=1945882B ^DDCC4^C": Close(0x2597E4CE, 0x1945882B),
    b"^B01^AGid=07333C2D handle=188D408F ^DA37B^C": Close(0x07333C2D, 0x188D408F),
    b"^B01^AGid=78D7C804 handle=25A250F6 ^D10F1^C": Close(0x78D7C804, 0x25A250F6),
    b"^B01^AGid=2E8DC569 handle=34641DBA ^D210A^C": Close(0x2E8DC569, 0x34641DBA),
    b"^B01^AHid=45B2F18B handle=1945882B pos=00000000 size=00000005 ^DD1EA^C": ReadChunk(
        0x45B2F18B, 0x1945882B, 0, 5, base64=False
    ),
    b"^B01^AHid=3C3FCB5D handle=188D408F pos=00000000 size=00000005 "
    b"format=base64 ^DD80F^C": ReadChunk(0x3C3FCB5D, 0x188D408F, 0, 5),
    b"^B01^AIid=18F2D4C2 handle=25A250F6 pos=00000000 content=Hello^DD05C^C": WriteChunk(
        0x18F2D4C2, 0x25A250F6, 0, b"Hello"
    ),
    b"^B01^AIid=4EA8D226 handle=34641DBA pos=00000000 base64content=SGVsbG8=^DA235^C": WriteChunk(
        0x4EA8D226, 0x34641DBA, 0, b"Hello", base64=True
    ),
}

REPLIES = {
    b"^B01^AFid=17c59ed3 error=00000000 handle=1945882b size=00000005 ^DD30A^C": Opened(
        0x17C59ED3, handle=0x1945882B, size=5
    ),
    b"^B01^AFid=606525ec error=00000000 handle=188d408f size=00000005 ^DF689^C": Opened(
        0x606525EC, handle=0x188D408F, size=5
    ),
    b"^B01^AFid=7ff7047c error=00000000 handle=25a250f6 ^D962A^C": Opened(
        0x7FF7047C, handle=0x25A250F6
    ),
    b"^B01^AFid=72ce2cb5 error=00000000 handle=34641dba ^DDDE2^C": Opened(
        0x72CE2CB5, handle=0x34641DBA
    ),
    b"^B01^AGid=2597e4ce error=00000000 ^D8940^C": Closed(0x2597E4CE),
    b"^B01^AGid=07333c2d error=00000000 ^D9189^C": Closed(0x07333C2D),
    b"^B01^AGid=78d7c804 error=00000000 ^D53C1^C": Closed(0x78D7C804),
    b"^B01^AGid=2e8dc569 error=00000000 ^D5F95^C": Closed(0x2E8DC569),
    b"^B01^AHid=45b2f18b error=00000000 size=00000005 content=Hello^DE1F0^C": Chunk(
        0x45B2F18B, content=b"Hello", base64=False
    ),
    b"^B01^AHid=3c3fcb5d error=00000000 size=00000005 base64content=SGVsbG8=^DD961^C": Chunk(
        0x3C3FCB5D, content=b"Hello"
    ),
    b"^B01^AIid=18f2d4c2 error=00000000 ^DE083^C": Written(0x18F2D4C2),
    b"^B01^AIid=4ea8d226 error=00000000 ^D509F^C": Written(0x4EA8D226),
}


@pytest.mark.parametrize(("packet", "sent"), REQUESTS.items())
def test_transfer_requests_are_written_and_read_with_their_crc16(packet, sent):
    assert encode_request(1, sent, checksum=Checksum.CRC16, framing=PRINTABLE) == packet
    assert RequestDecoder(Checksum.CRC16).feed(packet) == [Transmission((1,), (sent,))]


@pytest.mark.parametrize(("packet", "reply"), REPLIES.items())
def test_transfer_replies_are_written_and_read_with_their_crc16(packet, reply):
    assert encode_reply(1, reply, Checksum.CRC16) == packet
    assert ReplyDecoder().feed(packet) == [Answer(1, reply, Checksum.CRC16)]


def test_the_sum_example_is_0507():
    packet, reply = b"^B01^ACVV=PLD31PRO23^D0507^C", status.FpgaVersion("PLD31PRO23")
    assert encode_reply(1, reply, Checksum.SUM) == packet
    assert ReplyDecoder().feed(packet) == [Answer(1, reply, Checksum.SUM)]


@pytest.mark.parametrize(
    ("packet", "sent"),
    [
        (b"^B01^ACWI0^C", controls.InitStopwatch(0)),
        (b"^B01^ACWI1 1 0 270000^C", controls.InitStopwatch(1, hundredths=270000)),
        (b"^B01^ACWS0^C", controls.StartStopwatch(0)),
        (b"^B01^ACWT0^C", controls.StopStopwatch(0)),
        (b"^B01^ACOU0110^C", controls.SetOutputs(((0, True), (1, False)))),
        (b"^B01^ACWFbrightness=200\r\n^C", controls.Configure(brightness=200)),
        (b"^B01^ACCFbrightmode=1\r\n^C", controls.ConfigureBefore32(automatic_brightness=True)),
        (b"^B01^ACVRscb1.bin^C", storage.ReadScanBoard("scb1.bin")),
        (b"^B01^ACVSscb1.bin^C", storage.WriteScanBoard("scb1.bin")),
        (b"^B01^ACVV^C", status.ReadFpgaVersion()),
    ],
)
def test_special_function_examples(packet, sent):
    assert encode_request(1, sent, framing=PRINTABLE) == packet
    assert RequestDecoder(Checksum.SUM).feed(packet) == [Transmission((1,), (sent,))]


@pytest.mark.parametrize(
    ("packet", "sent"),
    [
        (b"\x0200\x01AAHELLO\x03", texts.WriteText("A", b"HELLO")),
        (b"\x0200\x01CSMXV0010\x03", storage.SetMemory("X", storage.FileType.VARIABLE, 16)),
        (b"\x0200\x01BX1234\x03", texts.WriteVariable("X", b"1234")),
    ],
)
def test_broadcast_examples_of_section_8(packet, sent):
    assert encode_request(0, sent, framing=BINARY) == packet
