"""A marquee made of software."""

from collections.abc import Mapping

from signstudio.signs.blocks.packets import Configure, Order
from signstudio.signs.blocks.virtual import VirtualBlockSign
from signstudio.signs.marquee.capabilities import screen_with
from signstudio.signs.marquee.codec import MARQUEE


class VirtualMarquee(VirtualBlockSign):
    dialect = MARQUEE
    # Waits for the sign to be switched off and on.
    _configured: Configure | None = None

    def obey(self, order: Order) -> None:
        if isinstance(order, Configure):
            self._configured = order
        else:
            super().obey(order)

    def restore(self, files: Mapping[str, bytes]) -> None:
        if new := self._configured:
            self.address, self.baud, self.screen = new.address, new.baud, screen_with(new.columns)
        super().restore(files)
