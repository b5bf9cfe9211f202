"""Sends to a pole display."""

from signstudio.signs.cells.driver import OneWayDriver
from signstudio.signs.controls import Control, SetBrightness
from signstudio.signs.driver import Stored, StoreOptions
from signstudio.signs.family import Show
from signstudio.signs.pole.codec import TO_DISPLAY, Brightness, Forward, Key, encode
from signstudio.signs.pole.compiler import nearest_brightness, on_each_side
from signstudio.signs.pole.playback import FILE
from signstudio.signs.setup_controls import PassThrough, SetBothSides, SetGlyph
from signstudio.signs.sign_errors import UnsupportedError


class PoleDriver(OneWayDriver):
    controls: frozenset[type[Control]] = frozenset(
        (SetBrightness, SetGlyph, SetBothSides, PassThrough)
    )

    def estimate_seconds(self, show: Show) -> float:
        return self._seconds((show.files[FILE],))

    async def store(self, show: Show, options: StoreOptions) -> Stored:
        # A send that was cut may have left the line with the second side.
        opening = TO_DISPLAY if self._sign.setup.both_sides else b""
        return await self._store(show, (opening + show.files[FILE],), options.progress)

    async def perform(self, control: Control) -> None:
        await self._write((self._bytes_for(control),))

    def _bytes_for(self, control: Control) -> bytes:
        """What has no command of its own comes about at the next send, which starts afresh."""
        setup = self._sign.setup
        match control:
            case SetBrightness(int(percent)):
                return on_each_side(encode((Brightness(nearest_brightness(percent)),)), setup)
            case SetGlyph(glyph):
                return on_each_side(encode((glyph,)), setup) if glyph else b""
            case SetBothSides(on):
                clear = Forward(encode((Key.RESET, Key.CURSOR_OFF)))
                return encode((clear,)) if setup.both_sides and not on else b""
            case PassThrough(data):
                return encode((Forward(data),))
        raise UnsupportedError(self._sign)
