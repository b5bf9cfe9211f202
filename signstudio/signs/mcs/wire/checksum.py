"""The two checksums. Each covers a command from SOH to EOT, as sent."""

from binascii import crc_hqx

from signstudio.model.sign import Checksum

_REFLECTED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


def crc16(data: bytes) -> int:
    """CRC-16/X-25: the mirror image of the CRC that `crc_hqx` computes, inverted."""
    mirrored = crc_hqx(data.translate(_REFLECTED), 0xFFFF)
    return int.from_bytes(mirrored.to_bytes(2).translate(_REFLECTED), "little") ^ 0xFFFF


def checksum_of(kind: Checksum, data: bytes) -> int:
    return crc16(data) if kind is Checksum.CRC16 else sum(data) & 0xFFFF
