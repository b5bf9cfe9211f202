"""Pictures, live values and included messages, and the files that they stand for."""

import re
from collections.abc import Callable

from signstudio.model.inline import Include, Picture, Variable
from signstudio.signs.mcs.message.codes import PICTURE_TYPES, BadArgumentError, Code
from signstudio.signs.mcs.names import content_name, value_file

Reference = Picture | Variable | Include
# The name of the file, with its extension; None leaves the object out.
FileOf = Callable[[Reference], str | None]
# The object for a file's name; None where it is not known.
ReferenceTo = Callable[[str], Reference | None]

# Longer than a sign allows, so that a project's own names can be read too.
_LABEL = re.compile(r"[\w~!@#%&-]{1,64}")


def file_of(item: Reference) -> str:
    """The file that has the object's own name."""
    if isinstance(item, Variable):
        return value_file(item.name)
    name = item.name if isinstance(item, Picture) else f"{item.message}.txt"
    label, _, extension = name.rpartition(".")
    if _LABEL.fullmatch(label) and label.isascii() and extension in (*PICTURE_TYPES, "txt"):
        return name
    return content_name(name.encode(errors="replace"), "txt" if extension == "txt" else "bmp")


def reference_to(file: str) -> Reference:
    """The object that has the file's own name. Only a picture keeps the extension."""
    label, _, extension = file.rpartition(".")
    if extension == "var":
        return Variable(label)
    return Include(label) if extension == "txt" else Picture(file)


def read_file_name(code: Code, argument: str) -> str:
    label, dot, extension = argument.strip("$").partition(".")
    if not _LABEL.fullmatch(label):
        raise BadArgumentError(argument)
    if not dot:
        return f"{label}.var" if code is Code.VARIABLE else f"{label}.bmp"
    if code is Code.FILE and extension in (*PICTURE_TYPES, "txt"):
        return f"{label}.{extension}"
    raise BadArgumentError(argument)


def spell_file_name(file: str) -> tuple[Code, str]:
    label, _, extension = file.rpartition(".")
    return (Code.VARIABLE, f"${label}$") if extension == "var" else (Code.FILE, f"${file}$")
