"""Sends to a marquee, and changes its address, width and baud rate."""

from signstudio.signs.blocks.driver import BlockDriver
from signstudio.signs.blocks.packets import Configure, Order
from signstudio.signs.cells.fonts import PITCH
from signstudio.signs.controls import Control
from signstudio.signs.marquee.codec import MARQUEE
from signstudio.signs.setup_controls import Reconfigure


class MarqueeDriver(BlockDriver):
    dialect = MARQUEE
    controls = BlockDriver.controls | {Reconfigure}

    def _orders_for(self, control: Control) -> tuple[Order, ...]:
        if isinstance(control, Reconfigure):
            return (Configure(control.address, control.width // PITCH, control.baud),)
        return super()._orders_for(control)
