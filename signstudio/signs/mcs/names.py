"""What the files that SignStudio stores on an MCS sign are called."""

import hashlib
import re
import string

from signstudio.model.device_names import is_device_name

AUTORUN = "autorun.sh"
# The text file that every sign starts out with, and plays when it has no start-up script.
DEFAULT_TEXT = "A.txt"

# No word begins like this, so a name that somebody chose is not taken for one of ours.
_PREFIX = "zq"
_DIGITS = string.digits + string.ascii_lowercase
_HASH_LENGTH = 6
_OURS = re.compile(rf"{_PREFIX}[{_DIGITS}]{{{_HASH_LENGTH}}}\.(txt|sh|bmp|png|gif)")
# Two leading underscores are kept for the sign's own variables.
_LABEL = re.compile(r"(?!__)[A-Za-z0-9~!@#%&_]{1,8}")


def content_name(data: bytes, extension: str) -> str:
    """A name that follows from the bytes, so that a changed file never replaces one in use."""
    number = int.from_bytes(hashlib.sha256(data).digest()[:8])
    base = len(_DIGITS)
    digits = "".join(_DIGITS[number // base**place % base] for place in range(_HASH_LENGTH))
    return f"{_PREFIX}{digits}.{extension}"


def is_ours(name: str) -> bool:
    """Whether this is a content name: the file never changes, and is ours to remove."""
    return _OURS.fullmatch(name) is not None


def value_file(value_name: str) -> str:
    """The file of a live value. It depends on the name alone, so other programs can update it."""
    # The sign would take AUX.var, but an export on Windows could not write it.
    if _LABEL.fullmatch(value_name) and not is_device_name(value_name):
        return f"{value_name}.var"
    return content_name(value_name.encode(errors="replace"), "var")


def store(files: dict[str, bytes], data: bytes, extension: str) -> str:
    """Adds `data` under its content name, or the next free one if other bytes have that."""
    name = content_name(data, extension)
    while files.setdefault(name, data) != data:
        name = content_name(name.encode() + data, extension)
    return name
