"""The tricolor's codes within a message. Its packets are in `signs.blocks.packets`."""

from signstudio.signs.blocks.message import Block, Code, Dialect, Double, Halt
from signstudio.signs.cells.cell import Stamp

TRICOLOR = Dialect(
    {
        0x02: Code.END_CENTERED,
        0x03: Code.END_LEFT,
        0x05: "green",
        0x06: "yellow",
        0x08: Block.BLINK,
        0x09: Block.JUMP,
        0x0B: Block.UP,
        0x0C: Double(Block.JUMP),
        0x0D: Double(Block.UP),
        0x0E: Block.DOWN,
        0x0F: Code.FLASH,
        0x10: Halt.PAUSE,
        0x11: Double(Block.DOWN),
        0x13: Double(Block.OPEN),
        0x14: Code.DOUBLE_LINE,
        0x15: Stamp.DATE,
        0x16: Stamp.TIME,
        0x17: "red",
        0x18: Code.SINGLE_LINE,
        0x1A: Halt.FREEZE,
        0x1E: Block.OPEN,
        0x1F: Block.WIPE,
    },
    pause_seconds=0.5,
    message_count=1,
)
