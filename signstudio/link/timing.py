"""How long bytes take on a serial line."""

# Eight data bits between a start bit and a stop bit.
_BITS_A_BYTE = 10


def line_seconds(size: int, baud: int) -> float:
    return size * _BITS_A_BYTE / baud
