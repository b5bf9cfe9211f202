"""A marquee or a tricolor made of software. Like the real ones, it never answers."""

from collections.abc import Callable, Mapping
from datetime import datetime, timedelta

from signstudio.model.sign import Sign
from signstudio.render.frame import Frame
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.blocks.memory import FIRST, Memory
from signstudio.signs.blocks.message import Dialect
from signstudio.signs.blocks.packets import Date, Event, Order, PacketReader, Store, Time, decode
from signstudio.signs.blocks.playback import BlockPlayer


class VirtualBlockSign:
    dialect: Dialect

    def __init__(self, sign: Sign, screen: Screen, clock: Callable[[], datetime]) -> None:
        self.address, self.baud, self.screen = sign.address, sign.baud, screen
        self.memory = Memory()
        self._clock, self._offset = clock, timedelta()
        self._receive = self.connect()
        self._run(FIRST)

    @property
    def files(self) -> Mapping[str, bytes]:
        return self.memory.files

    @property
    def now(self) -> datetime:
        return self._clock() + self._offset

    def receive(self, data: bytes) -> bytes:
        return self._receive(data)

    def connect(self) -> Callable[[bytes], bytes]:
        reader = PacketReader()

        def receive(data: bytes) -> bytes:
            for address, body in reader.feed(data):
                if address == self.address:
                    self._take(body)
            return b""

        return receive

    def restore(self, files: Mapping[str, bytes]) -> None:
        self.memory = Memory.read(files)
        self._receive = self.connect()
        self._run(FIRST)

    def frame(self) -> Frame:
        now = self.now
        return self._playing().frame((now - self._since).total_seconds(), Readings(now))

    def text(self) -> str:
        """The words of the message that is on."""
        now = self.now
        return self._playing().text_at((now - self._since).total_seconds(), Readings(now))

    def obey(self, order: Order) -> None:
        world = self._clock()
        now = world + self._offset
        match order:
            case Time(time):
                self._offset = datetime.combine(now.date(), time) - world.replace(microsecond=0)
            case Date(date):
                self._offset += date - now.date()
            case _:
                self.memory.take(order)

    def _take(self, body: bytes) -> None:
        """The end of a packet runs the display: the message that it stored, else the one on."""
        number, _ = self.memory.playing(self._number, self._since, self.now)
        for order in decode(body):
            if isinstance(order, Event) and order.message > self.dialect.message_count:
                order = Event(order.slot)
            if isinstance(order, Store):
                if order.number > self.dialect.message_count:
                    return
                number = order.number
            self.obey(order)
        self._run(number)

    def _run(self, number: int) -> None:
        self._number, self._since = number, self.now
        self._player: BlockPlayer | None = None

    def _playing(self) -> BlockPlayer:
        if self._player is None:
            start = Readings(self._since)
            self._player = BlockPlayer(self.dialect, self.memory, self.screen, start, self._number)
        return self._player
