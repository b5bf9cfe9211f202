"""Roughly how many bytes, both ways, it takes to put files on a sign."""

from collections.abc import Iterable

from signstudio.signs.mcs.wire.transfer import MAX_CHUNK, WriteChunk

# Greeting, file list, memory, clock and restart.
_A_SEND = 500
# F and G with their replies.
_A_FILE = 230
# The frame around an I, and its reply.
_A_CHUNK = 50


def wire_bytes(data: bytes) -> int:
    chunks = (data[start : start + MAX_CHUNK] for start in range(0, len(data), MAX_CHUNK))
    return _A_FILE + sum(_A_CHUNK + len(WriteChunk(0, 0, 0, chunk).data()) for chunk in chunks)


def send_bytes(files: Iterable[bytes]) -> int:
    return _A_SEND + sum(map(wire_bytes, files))
