"""Reading and writing a user's file, with every failure put into words."""

import errno
import stat
from pathlib import Path

from signstudio.atomic import write_atomically
from signstudio.errors import SignStudioError
from signstudio.model.limits import size_in_words


class FileError(SignStudioError):
    """A file could not be read or written, or is not what it should be."""


def require_file(path: Path) -> int:
    """The size of an ordinary file; reading anything else, such as a pipe, could wait for ever."""
    status = path.stat()
    if stat.S_ISDIR(status.st_mode):
        raise IsADirectoryError(errno.EISDIR, "")
    if not stat.S_ISREG(status.st_mode):
        raise OSError(errno.EINVAL, "It is not an ordinary file")
    return status.st_size


def read_file(path: Path, limit: int, kind: str) -> bytes:
    """`kind` names what the limit is for, as in "a spreadsheet"."""
    try:
        if require_file(path) <= limit:
            return path.read_bytes()
    except OSError as error:
        raise FileError(why_unreadable(path, error)) from error
    raise FileError(f"{path.name} is larger than {size_in_words(limit)}, the limit for {kind}.")


def write_file(path: Path, data: bytes) -> None:
    try:
        write_atomically(path, data)
    except OSError as error:
        raise FileError(why_unwritable(path, error)) from error


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except (FileExistsError, NotADirectoryError) as error:
        raise FileError(f"{path} cannot be a folder, as a file is in the way.") from error
    except OSError as error:
        raise FileError(why_unwritable(path, error)) from error


def why_unreadable(path: Path, error: OSError) -> str:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return f"{path} does not exist. Check the name, and whether it was moved or deleted."
    if isinstance(error, IsADirectoryError):
        return f"{path} is a folder, not a file."
    if isinstance(error, PermissionError):
        return f"{path} could not be opened. Another program has it open, or you may not read it."
    return f"{path} could not be read. {error.strerror or error}."


def why_unwritable(path: Path, error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        cause = "The disk is full. Make room, or save somewhere else."
    elif isinstance(error, PermissionError) or error.errno == errno.EROFS:
        cause = "It or its folder is read-only, or another program has it open. Save it elsewhere."
    elif isinstance(error, FileNotFoundError | NotADirectoryError):
        cause = "Its folder does not exist or cannot be reached. Save it elsewhere."
    elif isinstance(error, IsADirectoryError):
        cause = "A folder has that name. Choose another name."
    else:
        cause = f"{error.strerror or error}. Save it elsewhere."
    return f"{path} could not be written. {cause}"
