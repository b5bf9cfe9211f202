"""What a sign of revision 2.0 shows, given the files in its memory."""

from collections.abc import Iterable, Iterator, Mapping

from signstudio.render.message_player import Sequence
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.mcs import playback
from signstudio.signs.mcs.playback import SignFiles
from signstudio.signs.mcs2.codec import as_understood
from signstudio.signs.mcs2.order import texts_in


def play(files: SignFiles, screen: Screen, start: Readings) -> Sequence:
    return play_texts(texts_in(files), files, screen, start)


def play_texts(names: Iterable[str], files: SignFiles, screen: Screen, start: Readings) -> Sequence:
    return playback.play_texts(names, _Understood(files), screen, start)


class _Understood(Mapping[str, bytes]):
    def __init__(self, files: SignFiles) -> None:
        self._files = files

    def __getitem__(self, name: str) -> bytes:
        data, variable = self._files[name], name.endswith(".var")
        return as_understood(data, variable) if variable or name.endswith(".txt") else data

    def __iter__(self) -> Iterator[str]:
        return iter(self._files)

    def __len__(self) -> int:
        return len(self._files)
