"""Proof, from a file list alone, that a file with a fixed name is still as we wrote it.

Name and size prove nothing about autorun.sh or a live value, and reading them back is slow. But
the host chooses a file's time, so we write one that is worked out from the content: its seal.
Whoever else writes the file gives it another time. Any PC can check a seal, with no records.

A sign may keep a replaced file's first time, and so a seal that is no longer true. There a tiny
file, named after the true seal, is left as a receipt, and autorun.sh is read back while one exists.
"""

import hashlib
from collections.abc import Iterable
from datetime import datetime, timedelta

from signstudio.signs.mcs.names import content_name
from signstudio.signs.mcs.wire.storage import FileInfo

# Years gone by, so that a seal is never taken for a recent change.
_FIRST = datetime(2000, 1, 2)
_END = datetime(2020, 1, 1)
# Some file systems keep only even seconds.
_STEP = timedelta(seconds=2)
_MOST_ROUNDING = timedelta(minutes=1)


def seal(name: str, data: bytes, beside: Iterable[FileInfo] = ()) -> datetime:
    """The seal also breaks when one of the files `beside` comes, goes or changes."""
    others = sorted(f"{file.name} {file.size} {file.time}" for file in beside)
    digest = hashlib.sha256("\n".join([name, *others, ""]).encode() + data).digest()
    return _FIRST + _STEP * (int.from_bytes(digest) % ((_END - _FIRST) // _STEP))


def receipt_for(true_seal: datetime) -> str:
    return content_name(f"autorun.sh is sealed {true_seal}".encode(), "txt")


def may_be_sealed(file: FileInfo) -> bool:
    return file.time is not None and _FIRST <= file.time < _END


def may_have_lost_seal(file: FileInfo, wanted: datetime, beside: Iterable[FileInfo] = ()) -> bool:
    """Whether a sign that rounds or ignores the time it is given would explain this file's time."""
    if file.time is None:
        return not any(beside)
    if may_be_sealed(file):
        return abs(file.time - wanted) < _MOST_ROUNDING
    return all(other.time is not None and other.time < file.time for other in beside)
