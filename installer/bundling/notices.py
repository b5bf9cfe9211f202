"""The third-party notices, made from the licence files of whatever was bundled."""

import os
import platform
import re
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from system_packages import SetupError

from signstudio.assets import NOTICES

_LICENCE_FILE = re.compile(r"\.dist-info/(licenses/.*|(LICEN[CS]E|COPYING|NOTICE|AUTHORS)[^/]*)$")
# These come with no licence file of their own.
_QT = "Under the GNU LGPL version 3. It and the GNU GPL version 3 are at the end of this file."
_STATEMENTS = {
    "pyside6-essentials": _QT,
    "shiboken6": _QT,
    "pyserial": "Copyright (C) 2001-2020 Chris Liechti <cliechti@gmx.net>\n\n"
    "Under the BSD 3-Clause licence, whose terms are at the end of this file.",
}
# Standard texts that must be handed on: the first words and the last, to find them by.
_STANDARD_TEXTS = {
    "GNU LGPL version 3 (Qt and Qt for Python)": (
        r" *GNU LESSER GENERAL PUBLIC LICENSE\s+Version 3, .*?that version for the\s+Library\."
    ),
    "GNU GPL version 3 (to which the LGPL refers)": (
        r" *GNU GENERAL PUBLIC LICENSE\s+Version 3, .*?why-not-lgpl\.html>\."
    ),
    "Apache License 2.0 (Material Design Icons)": (
        r" *Apache License\s+Version 2\.0, January 2004.*?END OF TERMS AND CONDITIONS"
    ),
    "BSD 3-Clause terms (pyserial)": (
        r"Redistribution and use in source and binary forms.{0,700}?"
        r"Neither the name of the copyright holder.*?SUCH DAMAGE\."
    ),
}


def distributions_of(files: Iterable[str]) -> list[metadata.Distribution]:
    """The installed libraries that these files belong to."""
    wanted = set(map(_plain_path, files))
    found = {
        _key(library): library
        for library in metadata.distributions()
        if any(_plain_path(str(file.locate())) in wanted for file in library.files or ())
    }
    return [found[name] for name in sorted(found.keys() - {"signstudio"})]


def notices_for(libraries: Iterable[metadata.Distribution]) -> str:
    parts = {f"Python {platform.python_version()}": _python_licence()}
    parts |= {f"{library.name} {library.version}": _licence(library) for library in libraries}
    gathered = "\n".join(parts.values())
    for title, pattern in _STANDARD_TEXTS.items():
        if not (text := re.search(pattern, gathered, re.DOTALL)):
            raise SetupError(f"The notices need the {title}, and no bundled library has its text.")
        parts[title] = text[0]
    rule = "=" * 78
    sections = (f"{rule}\n{title}\n{rule}\n\n{text.rstrip()}\n" for title, text in parts.items())
    return "\n".join((NOTICES.read_text("utf-8"), *sections))


def _licence(library: metadata.Distribution) -> str:
    files = [file for file in library.files or () if _LICENCE_FILE.search(file.as_posix())]
    texts = [_read(Path(file.locate())) for file in sorted(files)]
    if statement := _STATEMENTS.get(_key(library)):
        texts.insert(0, statement)
    if not texts:
        raise SetupError(
            f"{library.name} would be bundled, but has no licence file. Leave it out in "
            "installer/bundling/contents.py, or state its licence in notices.py."
        )
    return "\n\n".join(texts)


def _python_licence() -> str:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (file := Path(folder, "LICENSE.txt")).is_file():
            return _read(file)
    raise SetupError("This Python has no LICENSE.txt. Build with one from python.org.")


def _read(file: Path) -> str:
    return file.read_text("utf-8", errors="replace")


def _key(library: metadata.Distribution) -> str:
    return library.name.lower().replace("_", "-")


def _plain_path(path: str) -> str:
    return os.path.normcase(os.path.normpath(path))
