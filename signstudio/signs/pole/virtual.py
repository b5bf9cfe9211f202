"""A pass-through pole display made of software, with a second side behind it."""

from collections.abc import Callable, Mapping
from datetime import datetime

from signstudio.model.limits import MAX_PACKET_BYTES
from signstudio.render.frame import Frame
from signstudio.signs.pole.codec import TO_DISPLAY, Decoder, Forward, Scroll, encode
from signstudio.signs.pole.display import Display
from signstudio.signs.pole.playback import FILE, frame_of, rows_at, words_on


class VirtualPole:
    def __init__(self, clock: Callable[[], datetime]) -> None:
        self._clock = clock
        self._power_on()

    @property
    def display(self) -> Display:
        return self._display.after(self._latest.held_back)

    @property
    def files(self) -> Mapping[str, bytes]:
        """The bytes that would bring back what both sides show."""
        data, back = encode(self.display.commands()), encode(self.back.commands())
        if self.back != Display() and TO_DISPLAY not in back:
            return {FILE: data + encode((Forward(back),))}
        return {FILE: data} if self.display != Display() else {}

    @property
    def now(self) -> datetime:
        return self._clock()

    def receive(self, data: bytes) -> bytes:
        return self._take(self._decoder, data)

    def connect(self) -> Callable[[bytes], bytes]:
        decoder = Decoder()
        return lambda data: self._take(decoder, data)

    def restore(self, files: Mapping[str, bytes]) -> None:
        self._power_on()
        self._take(Decoder(), files.get(FILE, b""))

    def frame(self) -> Frame:
        return frame_of(self.display, self._scrolled_for())

    def rows(self) -> tuple[str, ...]:
        return rows_at(self.display, self._scrolled_for())

    def text(self) -> str:
        """The words that it shows, with the whole of a scroll."""
        return words_on(self.display)

    def _power_on(self) -> None:
        self._display = self.back = Display()
        # The latest of what was passed on, as a printer behind it would have had it.
        self.forwarded = bytearray()
        self._decoder = self._latest = Decoder()
        self._back_decoder = Decoder()
        self._scroll_began = self._clock()

    def _take(self, decoder: Decoder, data: bytes) -> bytes:
        self._latest = decoder
        for command in decoder.feed(data):
            if isinstance(command, Forward):
                self._forward(command.data)
            elif isinstance(command, Scroll):
                self._scroll_began = self._clock()
            self._display = self._display.after(command)
        return b""

    def _forward(self, data: bytes) -> None:
        self.forwarded += data
        del self.forwarded[:-MAX_PACKET_BYTES]
        for command in self._back_decoder.feed(data):
            self.back = self.back.after(command)

    def _scrolled_for(self) -> float:
        return (self._clock() - self._scroll_began).total_seconds()
