"""The marquee's codes within a message. Its packets are in `signs.blocks.packets`."""

from signstudio.signs.blocks.message import Block, Code, Dialect, Halt
from signstudio.signs.cells.cell import Stamp

MARQUEE = Dialect(
    {
        1: Code.END_LEFT,
        2: Code.END_CENTERED,
        3: Stamp.DATE,
        9: Block.JUMP,
        11: Block.UP,
        14: Block.DOWN,
        15: Code.FLASH,
        16: Halt.PAUSE,
        22: Stamp.TIME,
        28: Code.WIDE,
        29: Block.BLINK,
        30: Block.OPEN,
        31: Block.WIPE,
    },
    pause_seconds=2.0,
    message_count=32,
)
