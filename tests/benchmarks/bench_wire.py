"""Whether the MCS decoders' time grows in line with their input, however it is shaped or cut."""

import time

from signstudio.model.sign import Checksum
from signstudio.signs.mcs.wire.host_end import ReplyDecoder, encode_request
from signstudio.signs.mcs.wire.sign_end import RequestDecoder
from signstudio.signs.mcs.wire.transfer import WriteChunk

CHUNK = encode_request(1, WriteChunk(1, 2, 0, b"x" * 512), checksum=Checksum.CRC16)
# What starts the stream, what is then repeated, and the size of the pieces that are fed.
STREAMS = {
    "upload chunks": (b"", CHUNK, 4096),
    "one text, a byte at a time": (b"^B01^AAA", b"x", 1),
    "one text of carets": (b"^B01^AAA", b"^^", 4096),
    "one packet of many commands": (b"^B01", b"^ABX0123456789012345678901234567890123456789", 4096),
    "one command of many keys": (b"^B01^AF", b"a=b ", 4096),
    "noise": (b"", b"invalid file \xff", 16),
}
SMALL, LARGE = 50_000, 400_000
LINE_BYTES_A_SECOND = 115200 / 10


def seconds(make_decoder, start, unit, piece, size):
    data = start + unit * (size // len(unit)) + b"^C"
    times = []
    for _ in range(3):
        decoder, began = make_decoder(), time.process_time()
        for position in range(0, len(data), piece):
            decoder.feed(data[position : position + piece])
        times.append(time.process_time() - began)
    return min(times)


def main():
    print(f"Time a byte at {LARGE:,} bytes over that at {SMALL:,}; speed over a 115200-baud line's")
    for end, make in {"sign": lambda: RequestDecoder(Checksum.CRC16), "host": ReplyDecoder}.items():
        for name, stream in STREAMS.items():
            small, large = (seconds(make, *stream, size) / size for size in (SMALL, LARGE))
            print(f"{end}  {name:30} {large / small:5.2f} {1 / large / LINE_BYTES_A_SECOND:7.0f}x")


if __name__ == "__main__":
    main()
