"""A frame: one 0xRRGGBB value for each LED, row by row. Unlit is 0."""

import numpy as np
from numpy.typing import NDArray

Frame = NDArray[np.uint32]
Mask = NDArray[np.bool_]


def blank(width: int, height: int) -> Frame:
    return np.zeros((height, width), np.uint32)
