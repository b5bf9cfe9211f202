"""A virtual sign's memory and screen on disk: `files/`, `screen.png` and maybe `screen.txt`."""

import re
from contextlib import suppress
from pathlib import Path

import numpy as np

from signstudio.files.disk import (
    FileError,
    make_folder,
    read_file,
    why_unreadable,
    why_unwritable,
    write_file,
)
from signstudio.model.limits import MAX_PACKET_BYTES
from signstudio.render.export import save_png
from signstudio.render.frame import Frame
from signstudio.signs.virtual import CharacterDisplay, VirtualSign

# All that could lead out of the folder, hide a file or upset Windows, and the escape itself.
_UNSAFE = re.compile(
    r"[^\w~!@#%&.-]|^\.|\.$|^(?=(?:CON|PRN|AUX|NUL|COM\d|LPT\d)(?:\.|$)).", re.ASCII | re.IGNORECASE
)
_ESCAPE = re.compile(r"\+([0-9A-F]{2})")


def disk_name(name: str) -> str:
    """A sign's name for a file, with any unsafe character spelled as + and its hex code."""
    return _UNSAFE.sub(lambda found: _escaped(found[0]), name)


def _escaped(text: str) -> str:
    return "".join(f"+{byte:02X}" for byte in text.encode())


def _sign_name(name: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), name)


class StateFolder:
    """Starts the sign with the files that are there. Those it does not take are left alone."""

    def __init__(self, folder: Path, sign: VirtualSign) -> None:
        self._folder = folder / "files"
        self._picture = folder / "screen.png"
        self._text = folder / "screen.txt"
        self._sign = sign
        self._rows: tuple[str, ...] = ()
        self._shown: Frame | None = None
        make_folder(self._folder)
        try:
            found = [path for path in sorted(self._folder.iterdir()) if path.is_file()]
        except OSError as error:
            raise FileError(why_unreadable(self._folder, error)) from error
        self._paths = {_sign_name(path.name): path for path in found if path.name[0] != "."}
        files = {
            name: read_file(path, MAX_PACKET_BYTES, "a virtual sign's file")
            for name, path in self._paths.items()
        }
        if files:
            sign.restore(files)
        self._saved = {name: data for name, data in files.items() if name in sign.files}

    def save_files(self) -> None:
        files = self._sign.files
        if files == self._saved:
            return
        for name, data in files.items():
            if self._saved.get(name) != data:
                path = self._paths.get(name) or self._new_path(name)
                write_file(path, data)
                self._paths[name], self._saved[name] = path, data
        for name in self._saved.keys() - files.keys():
            try:
                self._paths[name].unlink(missing_ok=True)
            except OSError as error:
                raise FileError(why_unwritable(self._paths[name], error)) from error
            del self._paths[name], self._saved[name]

    def save_screen(self) -> None:
        if isinstance(self._sign, CharacterDisplay) and (rows := self._sign.rows()) != self._rows:
            # On Windows a viewer may be holding it open; the next save tries again.
            with suppress(FileError):
                write_file(self._text, "".join(f"{row}\n" for row in rows).encode())
                self._rows = rows
        frame = self._sign.frame()
        if self._shown is None or not np.array_equal(frame, self._shown):
            save_png(frame, self._picture)
            self._shown = frame

    def _new_path(self, name: str) -> Path:
        path = self._folder / disk_name(name)
        # To a sign A.txt and a.txt are two files, though to some disks they are one.
        taken = path.exists() or path.is_symlink()
        return self._folder / _escaped(name) if taken else path
