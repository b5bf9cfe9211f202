"""A lock that the system drops when its process ends, however it ends.

Process numbers would not do: they are reused, and on Windows asking after one can end it.
"""

import errno
import sys
from typing import BinaryIO, Literal

LockResult = Literal["taken", "busy", "unsupported"]

# Windows bars others from reading locked bytes, so the lock is on one past any content.
_LOCKED_BYTE = 2**20

if sys.platform == "win32":
    import msvcrt

    def _lock(file: BinaryIO) -> None:
        with open(file.fileno(), "rb", buffering=0, closefd=False) as raw:
            position = raw.tell()
            raw.seek(_LOCKED_BYTE)
            try:
                msvcrt.locking(raw.fileno(), msvcrt.LK_NBLCK, 1)
            finally:
                raw.seek(position)

else:
    import fcntl

    def _lock(file: BinaryIO) -> None:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)


def try_lock(file: BinaryIO) -> LockResult:
    """Never waits. Closing the file gives the lock up."""
    try:
        _lock(file)
    except OSError as error:
        return "busy" if error.errno in (errno.EAGAIN, errno.EACCES) else "unsupported"
    return "taken"
