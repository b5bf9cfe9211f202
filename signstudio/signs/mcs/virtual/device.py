"""The sign's whole state, which commands act on."""

from dataclasses import dataclass
from datetime import date, time

from signstudio.model.sign import Sign
from signstudio.render.screen import Screen
from signstudio.signs.mcs.virtual.display import START_UP, Display, PlayTexts, Program
from signstudio.signs.mcs.virtual.handles import Handles
from signstudio.signs.mcs.virtual.hardware import Hardware, Settings
from signstudio.signs.mcs.virtual.memory import FileMemory
from signstudio.signs.mcs.virtual.timers import BaudRate, SignClock, Stopwatches, WorldClock
from signstudio.signs.mcs.wire import special_files
from signstudio.signs.mcs.wire.special_files import ChangeBaud

FACTORY_ADDRESS = 1


@dataclass
class AtPacketEnd:
    """What the commands of a packet ask for, and the sign does only after the last of them."""

    day: date | None = None
    time_of_day: time | None = None
    restart_into: Program | None = None


class Device:
    def __init__(
        self, sign: Sign, screen: Screen, world: WorldClock, play_texts: PlayTexts
    ) -> None:
        self._play_texts = play_texts
        self._world = world
        self.screen = screen
        self.address = sign.address or FACTORY_ADDRESS
        self.settings = Settings()
        self.hardware = Hardware()
        self.clock = SignClock(world)
        self.stopwatches = Stopwatches(world)
        self.baud = BaudRate(sign.baud, world)
        self.memory = FileMemory(sign.memory, self.clock.now)
        self.handles = Handles(
            self.memory,
            readers={
                special_files.INFORMATION: self._information,
                special_files.DIRECTORY: self._directory,
            },
            writers={
                special_files.CONFIGURATION: self._configure,
                special_files.COMMAND: self._command,
            },
        )
        self.display = Display(START_UP, self.memory, screen, world, play_texts)
        self.pending = AtPacketEnd()
        self.restarts = 0

    def end_packet(self) -> None:
        pending, self.pending = self.pending, AtPacketEnd()
        self.clock.set(pending.day, pending.time_of_day)
        if pending.restart_into:
            self.restarts += 1
            self.start(pending.restart_into)

    def start(self, program: Program) -> None:
        self.handles.drop_all()
        self.display = Display(program, self.memory, self.screen, self._world, self._play_texts)

    def _information(self) -> bytes:
        facts: dict[str, int | str] = {
            "model": "SignStudio-virtual",
            "width": self.screen.width,
            "height": self.screen.height,
            "colors": self.screen.colors,
            "address": self.address,
            "baudrate": self.baud.current,
            "brightness": self.settings.brightness,
            "poweroff": int(not self.settings.powered),
        }
        return special_files.Information.of(facts).content()

    def _directory(self) -> bytes:
        memory = self.memory
        return special_files.Directory(memory.capacity, memory.free, memory.listing()).content()

    def _configure(self, content: bytes) -> None:
        configuration = special_files.Configuration.parse(content)
        if configuration.brightness is not None:
            self.settings.brightness = configuration.brightness
        if configuration.power_off is not None:
            self.settings.powered = not configuration.power_off

    def _command(self, content: bytes) -> None:
        command = special_files.parse_command(content)
        if isinstance(command, ChangeBaud):
            self.baud.change(command.baud)
        else:
            self.baud.confirm()
