"""The memory of a sign of revision 2.0, where a file travels whole, in one packet."""

from collections.abc import Iterator, Mapping

from signstudio.model.limits import MAX_PACKET_BYTES
from signstudio.signs.mcs.driver.disk import Disk, OnBytes
from signstudio.signs.mcs.wire.command import Request
from signstudio.signs.mcs.wire.packet import breaks_framing
from signstudio.signs.mcs.wire.response import Response
from signstudio.signs.mcs.wire.storage import (
    Allocate,
    FileInfo,
    FileType,
    ReadFile,
    ReadMemory,
    SetMemory,
    WriteFile,
)
from signstudio.signs.mcs.wire.texts import WriteText, WriteVariable
from signstudio.signs.sign_errors import RefusedError, SignError

_TRIES = 4
# Each packet of texts restarts the sign, so small files share one.
_BYTES_A_PACKET = 1500
# SM and A with their checksums; then FR and its reply, each with a tag.
_BYTES_TO_WRITE, _BYTES_TO_CHECK = 50, 90
_LABELLED = {"txt": (FileType.TEXT, WriteText), "var": (FileType.VARIABLE, WriteVariable)}


class WholeFiles(Disk):
    async def read(self, name: str, on_bytes: OnBytes | None = None) -> bytes:
        """A file that is missing is as good as empty."""
        try:
            content = (await self._exchange.ask(ReadFile(name), MAX_PACKET_BYTES)).content
        except RefusedError as error:
            if error.reason != Response.NO_SUCH_FILE:
                raise
            content = b""
        if on_bytes:
            on_bytes(len(content))
        return content

    async def free_memory(self) -> int:
        return (await self._exchange.ask(ReadMemory(), MAX_PACKET_BYTES)).free

    async def holds(self, name: str, data: bytes, listing: Mapping[str, FileInfo]) -> bool:
        return name in listing and listing[name].size == len(data) and await self.read(name) == data

    async def put(self, files: Mapping[str, bytes], *then: Request) -> None:
        """Writes these in one packet that ends with `then`, until they read back the same."""
        for _ in range(_TRIES):
            writes = (request for name in files for request in requests_for(name, files[name]))
            await self._exchange.tell(*writes, *then)
            files = {name: data for name, data in files.items() if await self.read(name) != data}
            if not files:
                return
        raise SignError(
            f"{self._exchange.sign.name} did not keep the file {min(files)} as it was sent. "
            "Check the cable, restart the sign and try again."
        )


def requests_for(name: str, data: bytes) -> tuple[Request, Request]:
    label, _, extension = name.partition(".")
    if extension not in _LABELLED:
        return Allocate(name, len(data)), WriteFile(name, data)
    kind, write = _LABELLED[extension]
    # A line may have only seven bits, and a sign may store a printable code in its other form.
    plain = data.isascii() and b"^" not in data and b"\0" not in data and not breaks_framing(data)
    return SetMemory(label, kind, len(data)), write(label, data) if plain else WriteFile(name, data)


def packets_of(files: Mapping[str, bytes]) -> Iterator[dict[str, bytes]]:
    packet: dict[str, bytes] = {}
    size = 0
    for name, data in files.items():
        if packet and size + len(data) > _BYTES_A_PACKET:
            yield packet
            packet, size = {}, 0
        packet[name] = data
        size += len(data) + _BYTES_TO_WRITE
    if packet:
        yield packet


def wire_bytes(files: Mapping[str, bytes]) -> int:
    """Roughly, there and back."""
    return sum(
        _BYTES_TO_WRITE
        + len(requests_for(name, data)[1].data())
        + _BYTES_TO_CHECK
        + len(data) * 4 // 3
        for name, data in files.items()
    )
