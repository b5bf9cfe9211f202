"""Picture files made from text, in the letters of `pixels.colors`. An _ is transparent."""

import struct
from io import BytesIO

from PIL import Image

from tests.support.pixels import LETTERS

RGBA = {letter: (*value.to_bytes(3), 255) for value, letter in LETTERS.items()}
RGBA["_"] = (255, 0, 255, 0)


def image(picture):
    rows = picture.split()
    dots = bytes(channel for row in rows for dot in row for channel in RGBA[dot])
    return Image.frombytes("RGBA", (len(rows[0]), len(rows)), dots)


def saved(source, format="PNG", **options):
    file = BytesIO()
    source.save(file, format, **options)
    return file.getvalue()


def gif_frame(picture, x=0, y=0, delay=10, disposal=1):
    """Written by hand, so that the test decides what is stored. Each code follows a reset."""
    rows = picture.split()
    letters = list(RGBA)
    dots = [letters.index(dot) for row in rows for dot in row]
    codes = bytes([*(code for dot in dots for code in (128, dot)), 129])
    control = struct.pack("<BHB", disposal << 2 | ("_" in picture), delay, letters.index("_"))
    place = struct.pack("<4HB", x, y, len(rows[0]), len(rows), 0)
    return b"!\xf9\x04" + control + b"\0," + place + bytes([7, len(codes)]) + codes + b"\0"


def gif(width, height, *frames):
    palette = b"".join(bytes(color[:3]) for color in RGBA.values()).ljust(3 * 128, b"\0")
    return (
        b"GIF89a" + struct.pack("<HHBxx", width, height, 0x86) + palette + b"".join(frames) + b";"
    )
