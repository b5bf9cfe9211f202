"""Between frames and Pillow's images."""

from io import BytesIO
from typing import TYPE_CHECKING, Any

import numpy as np

from signstudio.render.frame import Frame

if TYPE_CHECKING:
    from PIL.Image import Image

PALETTE_SIZE = 256


def image_of(frame: Frame) -> "Image":
    from PIL import Image

    height, width = frame.shape
    dots = frame.astype("<u4", copy=False).tobytes()
    return Image.frombytes("RGB", (width, height), dots, "raw", "BGRX")


def frame_of(image: "Image") -> Frame:
    """The dots of an RGB image."""
    dots: Frame = np.frombuffer(image.tobytes("raw", "BGRX"), "<u4")
    return dots.reshape(image.height, image.width) & np.uint32(0xFFFFFF)


def fits_palette(image: "Image") -> bool:
    return image.getcolors(PALETTE_SIZE) is not None


def paletted(frame: Frame) -> "Image":
    """With exactly the frame's colours if they fit a palette, else with the nearest that do."""
    from PIL import Image

    image = image_of(frame)
    counted: Any = image.getcolors(PALETTE_SIZE)
    if counted is None:
        return image.quantize(PALETTE_SIZE, Image.Quantize.FASTOCTREE)
    colors = sorted(bytes(color) for _, color in counted)
    values = np.array([int.from_bytes(color) for color in colors], np.uint32)
    result = Image.fromarray(np.searchsorted(values, frame).astype(np.uint8))
    result.putpalette(b"".join(colors))
    return result


def file_of(image: "Image", format: str, **options: Any) -> bytes:
    file = BytesIO()
    image.save(file, format, **options)
    return file.getvalue()
