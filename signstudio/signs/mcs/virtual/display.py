"""What plays. It is chosen at a restart, and nothing is decoded until somebody looks."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import timedelta

from signstudio.render.frame import Frame
from signstudio.render.message_player import Sequence
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.render.stage import ScriptPlayer
from signstudio.signs.mcs import playback
from signstudio.signs.mcs.names import AUTORUN, DEFAULT_TEXT
from signstudio.signs.mcs.virtual.memory import FileMemory
from signstudio.signs.mcs.virtual.timers import WorldClock


@dataclass(frozen=True)
class Program:
    """Text files in turn, or a script that is not stored; with neither, the start-up script."""

    texts: tuple[str, ...] = ()
    script: bytes | None = None


START_UP = Program()

PlayTexts = Callable[[Iterable[str], Mapping[str, bytes], Screen, Readings], Sequence]


class Display:
    """One run of a program, from a restart to the next."""

    def __init__(
        self,
        program: Program,
        memory: FileMemory,
        screen: Screen,
        world: WorldClock,
        play_texts: PlayTexts,
    ) -> None:
        self._play_texts = play_texts
        self.program = program
        self._screen = screen
        self._world = world
        self._started = world()
        script = memory.files.get(AUTORUN) if program == START_UP else program.script
        self._texts = () if script is not None else program.texts or (DEFAULT_TEXT,)
        # A script is loaded now, and reads its files as it goes. Texts are loaded now, whole.
        if script is None:
            self._files = _FilesInUse(memory.files.copy(), memory, live_suffix=".var")
        else:
            self._files = _FilesInUse({AUTORUN: script}, memory, live_suffix="")
        self._player: ScriptPlayer | Sequence | None = None

    def frame(self, readings: Readings) -> Frame:
        player, elapsed = self._playing(readings)
        return player.frame(elapsed, readings)

    def text(self, readings: Readings) -> str:
        player, elapsed = self._playing(readings)
        return player.text_at(elapsed, readings)

    def _playing(self, readings: Readings) -> tuple[ScriptPlayer | Sequence, float]:
        now = self._world()
        elapsed = max(0.0, (now - self._started).total_seconds())
        changed = self._files.changed()
        if self._player is not None and not changed:
            return self._player, elapsed
        if isinstance(self._player, ScriptPlayer) and all(n.endswith(".var") for n in changed):
            self._files.forget(changed)
            self._player.reread_messages(elapsed, readings)
            return self._player, elapsed
        if self._player is not None and self._texts and 0 < self._player.duration < math.inf:
            # A new value may change the length of a pass; the place within this pass is kept.
            elapsed %= self._player.duration
            self._started = now - timedelta(seconds=elapsed)
        self._player = self._open(readings.after(-elapsed))
        return self._player, elapsed

    def _open(self, start: Readings) -> ScriptPlayer | Sequence:
        self._files.forget()
        if self._texts:
            return self._play_texts(self._texts, self._files, self._screen, start)
        return playback.play(self._files, self._screen, start)


class _FilesInUse(Mapping[str, bytes]):
    """Files as they were loaded, but for those with the live suffix, which come from memory.

    It notes which of those are read, so that other changes to the memory disturb nothing.
    """

    def __init__(self, loaded: Mapping[str, bytes], memory: FileMemory, live_suffix: str) -> None:
        self._loaded = loaded
        self._live_suffix = live_suffix
        self._memory = memory
        self._read: dict[str, bytes | None] = {}

    def __getitem__(self, name: str) -> bytes:
        if name == AUTORUN or not name.endswith(self._live_suffix):
            return self._loaded[name]
        data = self._read.setdefault(name, self._memory.files.get(name))
        if data is None:
            raise KeyError(name)
        return data

    def __iter__(self) -> Iterator[str]:
        return iter({**self._memory.files, **self._loaded})

    def __len__(self) -> int:
        return len({**self._memory.files, **self._loaded})

    def changed(self) -> list[str]:
        return [name for name, data in self._read.items() if self._memory.files.get(name) != data]

    def forget(self, names: list[str] | None = None) -> None:
        for name in names or list(self._read):
            del self._read[name]
