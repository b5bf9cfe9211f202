"""Framing, and the two decoders on streams that are cut up, noisy or endless."""

import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from signstudio.model.limits import MAX_PACKET_BYTES
from signstudio.model.sign import Checksum
from signstudio.signs.mcs.wire import status
from signstudio.signs.mcs.wire.checksum import crc16
from signstudio.signs.mcs.wire.command import Request
from signstudio.signs.mcs.wire.host_end import Answer, ReplyDecoder, encode_request
from signstudio.signs.mcs.wire.packet import BINARY, PRINTABLE, Damaged, Framing
from signstudio.signs.mcs.wire.response import Response, WireError
from signstudio.signs.mcs.wire.sign_end import RequestDecoder, Transmission
from signstudio.signs.mcs.wire.tables import REQUESTS, REQUESTS_2_0
from signstudio.signs.mcs.wire.texts import WriteText
from signstudio.signs.mcs.wire.transfer import WriteChunk
from tests.support.mcs_streams import streams

VERSION = b"^B01^ACVV=PLD31PRO23^D0507^C"
VERSION_READ = Answer(1, status.FpgaVersion("PLD31PRO23"), Checksum.SUM)


def bytewise(decoder, data):
    return [event for byte in data for event in decoder.feed(bytes([byte]))]


def test_crc16_has_the_check_value_of_x25():
    assert crc16(b"123456789") == 0x906E


def test_an_address_list_with_two_commands_and_sums_of_the_bytes_as_sent():
    sent = (status.ReadTime(), status.ReadDate())
    packet = b"\x0201,0A,64\x01CRT\x0400EE\x01CRD\x0400DE\x03"
    assert encode_request([1, 10, 100], *sent, checksum=Checksum.SUM) == packet
    spaced = packet.replace(b",", b", ")
    assert RequestDecoder(Checksum.SUM).feed(spaced) == [Transmission((1, 10, 100), sent)]


def test_mixed_framing():
    mixed = PRINTABLE._replace(stx=BINARY.stx, eot=BINARY.eot)
    packet = encode_request(1, status.ReadTime(), checksum=Checksum.SUM, framing=mixed)
    assert packet == b"\x0201^ACRT\x04018C^C"


@given(
    st.builds(Framing, *(st.sampled_from(pair) for pair in zip(BINARY, PRINTABLE, strict=True))),
    st.sampled_from(Checksum),
    st.binary(min_size=1, max_size=512),
)
def test_any_chunk_survives_any_framing_a_byte_at_a_time(framing, checksum, content):
    packet = encode_request(7, WriteChunk(1, 2, 3, content), checksum=checksum, framing=framing)
    (received,) = bytewise(RequestDecoder(checksum), packet)
    assert received.requests[0].content == content


@pytest.mark.parametrize("text", [b"^^C", b"a^^", b"^^^^B^^A^^D", b"^^^O1"])
def test_a_doubled_caret_ends_nothing_and_stays_doubled(text):
    packet = b"^B01^AAA" + text + b"^C"
    expected = [Transmission((1,), (WriteText("A", text),))]
    assert RequestDecoder(Checksum.SUM).feed(packet) == expected
    assert bytewise(RequestDecoder(Checksum.SUM), packet) == expected


def test_a_bad_checksum_spoils_only_its_own_command():
    (received,) = RequestDecoder(Checksum.SUM).feed(b"\x0201\x01CRT\x0400EF\x01CRD\x04de\x03")
    assert received.requests[0].response is Response.BAD_CHECKSUM
    assert received.requests[1] == status.ReadDate()


def test_an_older_revision_does_not_know_f():
    (received,) = RequestDecoder(Checksum.SUM, REQUESTS_2_0).feed(b"^B01^AFid=1 mode=R name=A ^C")
    assert received.requests[0].response is Response.UNKNOWN_COMMAND


@pytest.mark.parametrize("before", [b"^B01^AAAcut", b"^B1^ACRT^C", b"^Bxx^ACRT^C", b"01^ACRT^C"])
def test_the_packet_after_a_broken_one_is_read(before):
    damaged, whole = RequestDecoder(Checksum.SUM).feed(before + b"^B01^ACRT^C")
    assert isinstance(damaged, Damaged)
    assert whole == Transmission((1,), (status.ReadTime(),))


@pytest.mark.parametrize("response", Response)
@pytest.mark.parametrize("ending", [b"", b"\r\n", b"\r", b"\n", b"\x03"])
def test_a_response_is_recognised_at_its_last_letter(response, ending):
    decoder, text = ReplyDecoder(), response.encode()
    assert bytewise(decoder, text[:-1]) == []
    assert decoder.feed(text[-1:]) == [response]
    assert bytewise(decoder, ending + text + ending) == [response]


def test_noise_around_a_reply_is_skipped():
    stream = b"\xff\x00 look ^" + VERSION + b"\xfeok\r\n\x00"
    assert ReplyDecoder().feed(stream) == [VERSION_READ, Response.OK]
    assert bytewise(ReplyDecoder(), stream) == [VERSION_READ, Response.OK]


def test_a_checksum_of_three_digits_is_read():
    assert ReplyDecoder().feed(VERSION.replace(b"0507", b"507")) == [VERSION_READ]


@pytest.mark.parametrize("reply", [VERSION, b"^B01^ACVV=PLD31PRO23^C"])
def test_once_the_checksum_is_known_no_other_will_do(reply):
    assert ReplyDecoder(Checksum.CRC16).feed(reply) == [Damaged("a reply has a bad checksum")]


@pytest.mark.parametrize("sent", [status.ReadFpgaVersion(), WriteText("A", b" ok ")])
def test_the_echo_of_our_request_is_not_an_answer(sent):
    decoder, packet = ReplyDecoder(), encode_request(1, sent, checksum=Checksum.SUM)
    decoder.sent(packet)
    assert bytewise(decoder, packet + VERSION + b"ok") == [VERSION_READ, Response.OK]


def test_text_in_an_echo_that_lost_its_start_is_not_a_response():
    assert Response.OK not in ReplyDecoder().feed(b"\xff01\x01AA all ok here\x03")


def test_a_reply_that_lost_its_end_does_not_swallow_the_answer_to_the_resend():
    decoder = ReplyDecoder()
    assert decoder.feed(VERSION[:-1] + b"?ok") == []
    decoder.sent(b"\x0201\x01CPO\x03")
    assert decoder.feed(b"ok") == [Response.OK]


@pytest.mark.parametrize("decoder", [RequestDecoder(Checksum.SUM), ReplyDecoder()])
def test_an_endless_packet_is_dropped_at_1_mb(decoder):
    piece = b"x" * 65536
    tracemalloc.start()
    events = decoder.feed(b"^B01^AAA") + [e for _ in range(100) for e in decoder.feed(piece)]
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert events == [Damaged("a packet is past the limit of 1 MB or 10,000 commands")]
    assert peak < 2 * MAX_PACKET_BYTES
    (after,) = decoder.feed(b"^C" + VERSION)
    assert not isinstance(after, Damaged)


def test_a_packet_of_endless_commands_is_dropped():
    (event,) = RequestDecoder(Checksum.SUM).feed(b"\x0201" + b"\x01" * 30_000 + b"\x03")
    assert isinstance(event, Damaged)


def comparable(event):
    if isinstance(event, Transmission):
        assert all(isinstance(request, Request | WireError) for request in event.requests)
        return event.addresses, list(map(repr, event.requests))
    assert isinstance(event, Answer | Response | Damaged)
    return event


@settings(max_examples=200)
@given(streams)
def test_any_bytes_give_events_and_the_same_ones_however_they_are_cut(data):
    for make in (lambda: RequestDecoder(Checksum.SUM), ReplyDecoder):
        whole = list(map(comparable, make().feed(data)))
        assert list(map(comparable, bytewise(make(), data))) == whole


@given(st.binary(max_size=30) | st.text("0123456789AT$.,=:;- ", max_size=20).map(str.encode))
def test_any_data_in_any_command_gives_a_value_or_a_typed_error(data):
    stream = b"".join(b"\x0201\x01" + code + data + b"\x03" for code in REQUESTS)
    for decoder in (RequestDecoder(Checksum.SUM), ReplyDecoder()):
        assert len(list(map(comparable, decoder.feed(stream)))) >= len(REQUESTS)
