"""The virtual sign as its users see it: bytes in, bytes and frames out."""

from collections.abc import Callable, Mapping
from datetime import datetime

from signstudio.model.limits import MAX_PACKET_BYTES
from signstudio.model.sign import Checksum, Sign
from signstudio.render.frame import Frame, blank
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.mcs import playback
from signstudio.signs.mcs.virtual.commands import ACTIONS
from signstudio.signs.mcs.virtual.device import Device
from signstudio.signs.mcs.virtual.display import START_UP
from signstudio.signs.mcs.virtual.handles import Failure
from signstudio.signs.mcs.virtual.timers import WorldClock
from signstudio.signs.mcs.wire.command import Reply, Request
from signstudio.signs.mcs.wire.packet import BROADCAST
from signstudio.signs.mcs.wire.response import Response, WireError
from signstudio.signs.mcs.wire.sign_end import (
    RequestDecoder,
    Transmission,
    encode_reply,
    encode_response,
)
from signstudio.signs.mcs.wire.status import Address
from signstudio.signs.mcs.wire.tables import REQUESTS, RequestTable
from signstudio.signs.mcs.wire.transfer import TransferError


class VirtualMcsSign:
    """`requests` is the revision's command table; anything else is an unknown command."""

    _play_texts = staticmethod(playback.play_texts)

    def __init__(
        self, sign: Sign, screen: Screen, clock: WorldClock, requests: RequestTable = REQUESTS
    ) -> None:
        # A sign always has one of the two; it is the host that may send none.
        self.checksum = Checksum.CRC16 if sign.checksum is Checksum.CRC16 else Checksum.SUM
        self.device = Device(sign, screen, clock, self._play_texts)
        self._requests = requests
        self._receive = self.connect()

    @property
    def files(self) -> Mapping[str, bytes]:
        return self.device.memory.files.copy()

    @property
    def now(self) -> datetime:
        return self.device.clock.now()

    @property
    def baud(self) -> int:
        """After a change, the answer to the closing G still belongs to the old rate."""
        return self.device.baud.current

    def receive(self, data: bytes) -> bytes:
        return self._receive(data)

    def connect(self) -> Callable[[bytes], bytes]:
        decoder = RequestDecoder(self.checksum, self._requests)

        def receive(data: bytes) -> bytes:
            packets = (event for event in decoder.feed(data) if isinstance(event, Transmission))
            return b"".join(map(self._answer, packets))

        return receive

    def restore(self, files: Mapping[str, bytes]) -> None:
        self.device.memory.restore(files)
        self.device.start(START_UP)
        self._receive = self.connect()

    def frame(self) -> Frame:
        device = self.device
        if not device.settings.powered:
            return blank(device.screen.width, device.screen.height)
        return device.display.frame(self._readings())

    def text(self) -> str:
        """The words of the message that is showing."""
        return self.device.display.text(self._readings()) if self.device.settings.powered else ""

    def _readings(self) -> Readings:
        device = self.device
        return Readings(self.now, dict(device.hardware.sensors), device.stopwatches.readings())

    def _answer(self, packet: Transmission) -> bytes:
        broadcast = BROADCAST in packet.addresses
        if not broadcast and self.device.address not in packet.addresses:
            return b""
        alone = not broadcast and len(packet.addresses) == 1
        answer, response = bytearray(), Response.OK
        for request in packet.requests:
            full = len(answer) > MAX_PACKET_BYTES
            outcome = Response.NOT_ENOUGH_MEMORY if full else self._obey(request)
            if isinstance(outcome, Response):
                response = outcome if response is Response.OK else response
            elif outcome and (alone or (broadcast and isinstance(outcome, Address))):
                answer += encode_reply(self.device.address, outcome, self.checksum)
        self.device.end_packet()
        return bytes(answer) + (encode_response(response) if alone else b"")

    def _obey(self, request: Request | WireError) -> Reply | Response | None:
        if isinstance(request, TransferError):
            return request.reply_type(request.id, Failure.BAD_REQUEST)
        if isinstance(request, WireError):
            return request.response
        try:
            return self._act(request)
        except WireError as error:
            return error.response

    def _act(self, request: Request) -> Reply | None:
        return ACTIONS[type(request)](self.device, request)
