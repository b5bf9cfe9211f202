"""What must change on a sign for it to hold a show, and whether that fits. No I/O."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from signstudio.signs.mcs.driver.seals import may_have_lost_seal, receipt_for, seal
from signstudio.signs.mcs.names import AUTORUN, is_ours
from signstudio.signs.mcs.wire.storage import FileInfo

# Keeps the sign dark while a show is replaced in place.
IDLE_SCRIPT = b"idle:\r\nsleep 60\r\ngoto idle\r\n"

_NAMED_FILE = re.compile(r"[\w~!@#%&]{1,8}\.(?:txt|sh)\b", re.ASCII)


@dataclass(frozen=True)
class Write:
    name: str
    data: bytes
    time: datetime | None = None
    # The sign may hold this already, but only reading it back can tell.
    in_doubt: bool = False


@dataclass(frozen=True)
class Plan:
    # In order: what the old show does not use, then live values, and autorun.sh last.
    writes: tuple[Write, ...]
    # Ours, and not part of the show.
    unused: tuple[str, ...]
    # Live values that are now empty. A sign has no empty files, so they are removed.
    emptied: tuple[str, ...]


def plan_for(files: Mapping[str, bytes], listing: Mapping[str, FileInfo]) -> Plan:
    others = [file for name, file in listing.items() if name not in files and not is_ours(name)]
    # A text or script that another program has written since may have taken the sign over.
    rivals = [file for file in others if file.name.endswith((".txt", ".sh"))]
    ours = {name for name in listing if is_ours(name) and not is_value(name)}
    wanted = {name for name in files if is_ours(name) and not is_value(name)}
    writes, receipt = [], None
    for name in sorted(
        filter(files.get, files), key=lambda name: (name == AUTORUN, is_value(name))
    ):
        data, held, time = files[name], listing.get(name), None
        beside = rivals if name == AUTORUN else []
        if name == AUTORUN or is_value(name):
            time = seal(name, data, beside)
            receipt = receipt_for(time) if name == AUTORUN else receipt
        if not held or held.size != len(data):
            writes.append(Write(name, data, time))
        elif name == AUTORUN and receipt in listing:
            writes.append(Write(name, data, time, in_doubt=True))
        elif not (held.time == time if time else is_ours(name)):
            in_doubt = not time or may_have_lost_seal(held, time, beside)
            writes.append(Write(name, data, time, in_doubt))
        elif is_value(name) or (name == AUTORUN and ours != wanted):
            # A seal can outlive its content. It is trusted only for a show that looks unchanged.
            writes.append(Write(name, data, time, in_doubt=True))
    unused = (
        name
        for name, file in listing.items()
        if is_ours(name) and name not in files and name != receipt and not is_protected(file)
    )
    emptied = (name for name in listing if is_value(name) and files.get(name) == b"")
    return Plan(tuple(writes), tuple(unused), tuple(emptied))


def room_needed(writes: Sequence[Write], sizes: Mapping[str, int]) -> int:
    """The most free memory needed at once. A file and its replacement are both held a moment."""
    taken = most = 0
    for write in writes:
        most = max(most, taken + len(write.data))
        taken += len(write.data) - sizes.get(write.name, 0)
    return most


def is_value(name: str) -> bool:
    return name.endswith(".var")


def is_protected(file: FileInfo) -> bool:
    return "S" in file.attributes or "R" in file.attributes


def is_our_script(script: bytes) -> bool:
    """Whether it plays our files and no others."""
    names = _NAMED_FILE.findall(script.decode("latin-1"))
    return script == IDLE_SCRIPT or (bool(names) and all(map(is_ours, names)))
