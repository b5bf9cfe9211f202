"""Playlists as script files that people read."""

import re
from datetime import datetime
from functools import cache

from signstudio.errors import SignStudioError
from signstudio.model.device_names import is_device_name
from signstudio.model.playlist import Playlist
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.script.file_names import file_names
from signstudio.script.playlist_text import script_of
from signstudio.script.printer import script_file
from signstudio.script.timeline import Display
from signstudio.signs.mcs.compiler.stock import Stock

_FILE_NAME = re.compile(r"[\w~!@#%&$+-][\w~!@#%&$+.-]*")


class FileNameError(SignStudioError):
    """A playlist's files cannot be written side by side."""


def display_of(project: Project, sign: Sign, now: datetime) -> Display:
    """The sign with the running times of this project's messages, as the compiler has them."""
    stock = Stock(project, sign, now)

    @cache
    def seconds(id: str, width: int, height: int) -> float:
        return stock.seconds(id, (width, height)) if id in stock.messages else 0.0

    return Display(sign.width, sign.height, seconds)


def export_playlist(
    project: Project, sign: Sign, playlist: Playlist, now: datetime
) -> dict[str, bytes]:
    """Its script, first, and every file that that needs, under the names of the script view.

    Raises FileNameError for a name that cannot be a file's, or that means two things.
    """
    stock, display = Stock(project, sign, now), display_of(project, sign, now)
    playlists = {one.id: one for one in (*project.playlists, playlist)}
    own_name = file_names(project.but(playlists=tuple(playlists.values())), playlist.files)
    targets = {own_name[playlist.id]: playlist.id}
    waiting = list(targets)
    files: dict[str, bytes] = {}
    for name in waiting:
        target = targets[name]
        if target in playlists:
            text, named = script_of(project, playlists[target], display)
            files[name] = script_file(text)
            for other, meaning in named.items():
                if other not in targets:
                    waiting.append(other)
                _claim(targets, other, meaning)
        elif target in stock.messages:
            made = stock.message(target)
            files[name] = stock.files[made.name]
            files |= {other: stock.files[other] for other in made.sizes if other != made.name}
        elif (data := project.attachment(target)) is not None:
            files[name] = data
    return files


def _claim(targets: dict[str, str], name: str, target: str) -> None:
    """A name must be safe to write into a folder, and mean one thing whatever its letter case."""
    if not _FILE_NAME.fullmatch(name) or is_device_name(name):
        raise FileNameError(f'"{name}" cannot be the name of a file. Change it in the script.')
    if any(other.casefold() == name.casefold() and t != target for other, t in targets.items()):
        raise FileNameError(f'Two scripts mean different files by "{name}". Change it in one.')
    targets[name] = target
