"""What this PC has sent to each sign: one line of JSON for each record, oldest first."""

import logging
from collections.abc import Iterable, Iterator
from datetime import datetime
from enum import StrEnum
from pathlib import Path

import msgspec

from signstudio.atomic import write_atomically
from signstudio.files.folders import data_folder
from signstudio.model.project import LiveValue
from signstudio.model.sign import VIRTUAL_PORT, Sign
from signstudio.model.value import Value

KEPT_RECORDS = 1000

_log = logging.getLogger(__name__)


class Kind(StrEnum):
    SHOW = "show"
    URGENT = "urgent"
    TEST_PATTERN = "test-pattern"
    # Live values, and whatever else the PC keeps up by itself.
    VALUES = "values"
    RESTORE = "restore"
    CLEAR = "clear"


class Outcome(StrEnum):
    # Written first, so that a send cut off with the program is not forgotten.
    STARTED = "started"
    SENT = "sent"
    UNCONFIRMED = "unconfirmed"
    FAILED = "failed"
    CANCELLED = "cancelled"


class SendRecord(Value, frozen=True, forbid_unknown_fields=False):
    place: str
    sign_name: str
    # When it was asked for.
    at: datetime
    kind: Kind
    outcome: Outcome = Outcome.STARTED
    # Why it failed, as a sentence.
    cause: str = ""
    files_written: int = 0
    seconds: float = 0.0
    # Of the show's files, with the moment and the live values that they were compiled for.
    fingerprint: str = ""
    compiled_at: datetime | None = None
    values: tuple[LiveValue, ...] = ()
    # Where the PC sent this by itself, the time of the send that it carries on.
    continues: datetime | None = None

    @property
    def succeeded(self) -> bool:
        return self.outcome in (Outcome.SENT, Outcome.UNCONFIRMED)


def place_of(sign: Sign) -> str:
    """Stands for the physical sign, so that two projects that send to it share its history."""
    if sign.port == VIRTUAL_PORT:
        return f"{VIRTUAL_PORT} {sign.id}"
    return f"{sign.adapter or sign.port} {sign.address}"


class SendHistory:
    """Follows what other runs of SignStudio add. A history that cannot be kept stops no send."""

    def __init__(self, path: Path | None = None) -> None:
        self._path = path or data_folder() / "sends.jsonl"
        self._records: list[SendRecord] = []
        self._read_state: tuple[int, int] | None = None
        # A virtual sign forgets everything when the app ends, and so must its history.
        self._unsaved: list[SendRecord] = []

    def add(self, record: SendRecord) -> None:
        if record.place.startswith(f"{VIRTUAL_PORT} ") or not self._save(record):
            self._unsaved.append(record)
            if len(self._unsaved) > 3 * KEPT_RECORDS:
                self._unsaved = _trimmed(self._unsaved)

    def of(self, sign: Sign) -> list[SendRecord]:
        """Every record of this sign, newest first."""
        place = place_of(sign)
        return [record for record in reversed(self._all()) if record.place == place]

    def last_success(self, sign: Sign, *, values: bool = True) -> SendRecord | None:
        """The last send that reached this sign; updates of live values count if `values`."""
        place = place_of(sign)
        ours = (r for r in reversed(self._all()) if r.place == place and r.succeeded)
        return next((r for r in ours if values or r.kind is not Kind.VALUES), None)

    def finished(self, sign: Sign | None = None) -> list[SendRecord]:
        """The history to show, of one sign or of all, newest first."""
        records = self.of(sign) if sign else reversed(self._all())
        listed = filter(_is_listed, _without_interruptions(records))
        return sorted(listed, key=lambda record: record.at, reverse=True)

    def _all(self) -> list[SendRecord]:
        self._refresh()
        return self._records + self._unsaved

    def _state(self) -> tuple[int, int]:
        status = self._path.stat()
        return status.st_mtime_ns, status.st_size

    def _refresh(self) -> None:
        try:
            if (state := self._state()) == self._read_state:
                return
            lines = self._path.read_bytes().splitlines()
        except OSError:
            return
        self._read_state = state
        self._records = [record for record in map(_decoded, filter(None, lines)) if record]

    def _save(self, record: SendRecord) -> bool:
        self._refresh()
        # Each line starts afresh, in case a crash left the one before unfinished.
        line = b"\n" + msgspec.json.encode(record)
        size = self._read_state[1] if self._read_state else 0
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            if len(self._records) > 3 * KEPT_RECORDS:
                kept = (*_trimmed(self._records), record)
                write_atomically(self._path, b"\n".join(map(msgspec.json.encode, kept)))
                return True
            with self._path.open("ab") as file:
                file.write(line)
            if (state := self._state())[1] == size + len(line):
                self._records.append(record)
                self._read_state = state
        except OSError as error:
            _log.warning("The send history could not be saved: %s", error)
            return False
        return True


def _decoded(line: bytes) -> SendRecord | None:
    try:
        record = msgspec.json.decode(line, type=SendRecord)
    except (msgspec.DecodeError, UnicodeError):
        return None
    return None if record.at.tzinfo else record


def _without_interruptions(newest_first: Iterable[SendRecord]) -> Iterator[SendRecord]:
    """A send that gave way to other work, and was then run again, was not cancelled."""
    run_later = set()
    for record in newest_first:
        send = (record.place, record.at, record.kind)
        if record.outcome is not Outcome.CANCELLED or send not in run_later:
            yield record
        run_later.add(send)


def _is_listed(record: SendRecord) -> bool:
    """Live values may change every second, and would bury the rest."""
    return record.outcome is not Outcome.STARTED and record.kind is not Kind.VALUES


def _trimmed(records: list[SendRecord]) -> list[SendRecord]:
    """The recent ones and, however old, those on which a sign's status rests."""
    listed = [index for index, record in enumerate(records) if _is_listed(record)]
    latest = {(r.place, r.kind, r.outcome): index for index, r in enumerate(records)}
    return [records[index] for index in sorted({*listed[-KEPT_RECORDS:], *latest.values()})]
