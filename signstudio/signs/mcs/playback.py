"""What an MCS sign shows, given the files in its memory."""

from collections.abc import Iterable, Mapping

from signstudio.render.message_player import MessagePlayer, Sequence
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.render.stage import ScriptPlayer
from signstudio.signs.mcs.message import decode
from signstudio.signs.mcs.names import AUTORUN, DEFAULT_TEXT

SignFiles = Mapping[str, bytes]


def play(files: SignFiles, screen: Screen, start: Readings) -> ScriptPlayer | Sequence:
    """After a restart: the start-up script or, without one, text file A."""
    if AUTORUN in files:
        return play_script(AUTORUN, files, screen, start)
    return play_texts([DEFAULT_TEXT], files, screen, start)


def play_script(name: str, files: SignFiles, screen: Screen, start: Readings) -> ScriptPlayer:
    def open_in_window(text: str, window: Screen, readings: Readings) -> MessagePlayer:
        return open_text(text, files, window, readings)

    return ScriptPlayer(name, files, screen, start, open_in_window)


def play_texts(names: Iterable[str], files: SignFiles, screen: Screen, start: Readings) -> Sequence:
    """Text files in turn, for ever. Missing ones are passed over; with none, the sign is blank."""
    present = [name for name in names if name in files] or [""]
    players = {name: open_text(name, files, screen, start) for name in set(present)}
    return Sequence([players[name] for name in present])


def open_text(name: str, files: SignFiles, screen: Screen, start: Readings) -> MessagePlayer:
    pages = decode(files.get(name, b""), screen.charset, files, name=name).pages
    return MessagePlayer(pages, screen, start, files.get)
