"""The driver for MCS signs of revision 2.0."""

from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from signstudio.link.link import Link
from signstudio.link.timing import line_seconds
from signstudio.model.sign import Sign
from signstudio.signs import controls, reports
from signstudio.signs.controls import Control, SoundBeep, Tone
from signstudio.signs.driver import R, SignFile, Stored, StoreOptions
from signstudio.signs.family import Show
from signstudio.signs.mcs.driver import McsDriver
from signstudio.signs.mcs.driver.identity import require_revision
from signstudio.signs.mcs.driver.plan import is_value
from signstudio.signs.mcs2.codec import can_store
from signstudio.signs.mcs2.disk import WholeFiles, packets_of, wire_bytes
from signstudio.signs.mcs2.order import ORDER
from signstudio.signs.mcs2.plan import Room
from signstudio.signs.mcs2.storing import Storing
from signstudio.signs.sign_errors import TooLargeError, UnsupportedError

# Greeting, revision, file list, memory, clock and switch.
_BYTES_A_SEND = 700
_NEAREST_TONES = {
    Tone.THREE_SHORT: Tone.PULSING,
    Tone.EIGHT_SHORT_ONE_LONG: Tone.PULSING,
    Tone.LIGHT: Tone.SHORT,
}
_ENDLESS_BEEPS = SoundBeep(Tone.ON), SoundBeep(Tone.OFF)
_CONTROLS: frozenset[type[Control]] = frozenset(
    {
        controls.SetClock,
        controls.SetPower,
        controls.SoundBeep,
        controls.Restart,
        controls.SetAddress,
        controls.ClearMemory,
    }
)
_REPORTS = frozenset({reports.SignTime, reports.MemoryUse, reports.Versions})


class Mcs2Driver(McsDriver):
    controls = _CONTROLS
    reports = _REPORTS
    tones = frozenset(Tone) - {*_NEAREST_TONES, *(beep.tone for beep in _ENDLESS_BEEPS)}
    _can_store = staticmethod(can_store)
    _disk: WholeFiles

    def __init__(self, link: Link, sign: Sign) -> None:
        super().__init__(link, sign)
        self._disk = WholeFiles(self._exchange)

    def estimate_seconds(self, show: Show) -> float:
        return line_seconds(_BYTES_A_SEND + wire_bytes(show.files), self._exchange.link.baud)

    async def store_values(self, show: Show) -> Stored:
        listing = await self._disk.listing("*.var")
        values = {name: data for name, data in show.files.items() if is_value(name)}
        changed = {
            name: data
            for name, data in values.items()
            if data and name != ORDER and not await self._disk.holds(name, data, listing)
        }
        # A value that found no room would be cut short on the display.
        needed = Room(0, {name: file.size for name, file in listing.items()}).needed(changed)
        if needed and needed > (free := await self._disk.free_memory()):
            raise TooLargeError(self._exchange.sign, needed, free, 0)
        for packet in packets_of(changed):
            await self._disk.put(packet)
        emptied = tuple(name for name in listing if values.get(name) == b"")
        await self._disk.remove(emptied)
        return Stored(True, tuple(changed), emptied)

    async def perform(self, control: Control) -> None:
        if type(control) not in self.controls or control in _ENDLESS_BEEPS:
            raise UnsupportedError(self._exchange.sign)
        if isinstance(control, SoundBeep):
            control = SoundBeep(_NEAREST_TONES.get(control.tone, control.tone))
        await super().perform(control)

    async def read(self, kind: type[R]) -> R:
        if kind not in self.reports:
            raise UnsupportedError(self._exchange.sign)
        if kind is reports.Versions:
            return cast(R, reports.Versions((await self.identify()).revision))
        return await super().read(kind)

    async def list_files(self) -> list[SignFile]:
        files = await super().list_files()
        return [replace(file, ours=True) if file.name == ORDER else file for file in files]

    async def _store_files(self, files: Mapping[str, bytes], options: StoreOptions) -> Stored:
        await require_revision(self._exchange, has_transfers=False)
        return await Storing(self._exchange, files, options).run()
