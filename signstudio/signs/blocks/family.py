"""What the marquee and tricolor families do alike."""

from collections.abc import Mapping
from datetime import datetime

from signstudio.render.player import Player
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.blocks.compiler import show_of
from signstudio.signs.blocks.memory import Memory
from signstudio.signs.blocks.message import Dialect
from signstudio.signs.blocks.packets import BAUDS
from signstudio.signs.blocks.playback import BlockPlayer, seconds_to_read
from signstudio.signs.cells.family import CellFamily
from signstudio.signs.cells.stock import Stock
from signstudio.signs.family import Show

# The marquee's. The tricolor's document gives none, and the two are of one make.
FACTORY_BAUD = 1200


class BlockFamily(CellFamily):
    dialect: Dialect
    bauds: tuple[int, ...] = BAUDS

    def play(self, files: Mapping[str, bytes], screen: Screen, start: Readings) -> Player:
        return BlockPlayer(self.dialect, Memory.read(files), screen, start)

    def seconds_to_read(self, show: Show, screen: Screen) -> float:
        return seconds_to_read(self.dialect, Memory.read(show.files), screen)

    def loop(self, stock: Stock, plays: tuple[str, ...], since: datetime) -> Show:
        return show_of(stock, self.dialect, (plays,))
