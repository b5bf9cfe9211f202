"""Brings a picture down to a sign's colours so that its subject still shows."""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from signstudio.model.sign import ColorDepth
from signstudio.render.color import NEARLY_BLACK, reduce
from signstudio.render.color_patterns import GREEN, RED
from signstudio.render.frame import Frame
from signstudio.render.images import frame_of

if TYPE_CHECKING:
    from PIL.Image import Image

# With this share of its dots in one lit colour, a picture has become a plain slab.
_SLAB = 0.95


def posterized(image: "Image", depth: ColorDepth) -> Frame:
    """In flat colours, which suits logos and lettering."""
    frame = frame_of(image)
    if depth == ColorDepth.RGB:
        return frame
    brightness = np.asarray(image).max(axis=2)
    shown: Frame = reduce(frame, depth) * (brightness > brightness.max() // 2)
    colors, counts = np.unique(shown, return_counts=True)
    lightness = np.asarray(image.convert("L"))
    darkest, lightest = int(lightness.min()), int(lightness.max())
    is_slab = colors[counts.argmax()] and counts.max() >= _SLAB * shown.size
    if is_slab and lightest - darkest >= NEARLY_BLACK // 2:
        # A blue logo on white, say: the darker part goes out.
        shown *= lightness > (darkest + lightest) // 2
    return shown


def dithered(image: "Image", depth: ColorDepth) -> Frame:
    """With shades as patterns of lit and unlit dots, which suits photographs."""
    if depth == ColorDepth.RGB:
        return frame_of(image)
    channels = np.asarray(image).astype(np.int32)
    if depth == ColorDepth.MONO:
        # Scaled so that a pure red or blue picture is as fully lit as a white one.
        lightness = np.asarray(image.convert("L")).astype(np.int32)
        return _speckled(lightness * int(channels.max()) // max(int(lightness.max()), 1), RED)
    red, green, blue = channels.transpose(2, 0, 1)
    return _speckled(red, RED) | _speckled(np.maximum(green, blue - red), GREEN)


def lit_if_black(image: "Image") -> "Image":
    """A black drawing on a transparent ground, which would not show at all, in white."""
    from PIL import Image

    if not image.has_transparency_data or image.mode.startswith("I"):
        return image
    with_alpha = image if image.mode == "RGBA" else image.convert("RGBA")
    alpha = with_alpha.getchannel("A")
    # The histogram holds 256 counts for each of red, green, blue and alpha.
    counts = np.reshape(with_alpha.histogram(alpha), (4, 256))
    is_cut_out = counts[3, 255] < image.width * image.height
    if is_cut_out and not counts[:3, NEARLY_BLACK:].any():
        return Image.merge("RGB", (alpha, alpha, alpha))
    return with_alpha


def _speckled(levels: NDArray[np.integer], color: int) -> Frame:
    from PIL import Image

    lit = Image.fromarray(levels.astype(np.uint8)).convert("1", dither=Image.Dither.FLOYDSTEINBERG)
    return (np.asarray(lit.convert("L")) > 0) * np.uint32(color)
