"""A second MCS 3 sign, which shares no code with ours and reads the document in other ways."""

import base64
import binascii
import re
import zlib
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

_MARKS = {b"^A": 1, b"^B": 2, b"^C": 3, b"^D": 4, b"\1": 1, b"\2": 2, b"\3": 3, b"\4": 4}
_TODAY = "01-08-2027 16:00:00"


class RefusalError(Exception):
    pass


def _mirrored(number, bits):
    return int(f"{number:0{bits}b}"[::-1], 2)


@dataclass
class OtherSign:
    baud: int = 9600
    memory: int = 100_000
    crc16: bool = False
    ending: str = "\r\n"
    equals: str = "="
    digits: str = "{:04X}"
    number: str = "{:08x}"
    entry: str = "{name},{size:X},{time},"
    between_entries: str = ";"
    # How RM lists a file that has no type letter.
    picture: str = ""
    keeps_first_time: bool = False
    most_handles: int = 100
    files: dict = field(default_factory=lambda: {"A.txt": b"Hello"})
    times: dict = field(default_factory=dict)
    handles: dict = field(default_factory=dict)
    running: bytes | None = None
    restarts: int = 0
    _opened: int = 0x25A250F6
    _pending: bytes = b""

    def restart(self):
        self.handles.clear()
        self.running = self.files.get("autorun.sh")
        self.restarts += 1

    def receive(self, data):
        self._pending += data
        reply, start, marks = "", 0, []
        for found in re.finditer(rb"\^[A-D^]|[\1-\4]", self._pending):
            if kind := _MARKS.get(found[0]):
                marks = [found] if kind == 2 else [*marks, found]
                if kind == 3:
                    reply += self._packet(marks) if _MARKS[marks[0][0]] == 2 else ""
                    start, marks = found.end(), []
        self._pending = self._pending[start:]
        return reply.encode("latin-1")

    def _checksum(self, data):
        if not self.crc16:
            return sum(data) & 0xFFFF
        mirrored = bytes(_mirrored(byte, 8) for byte in data)
        return _mirrored(binascii.crc_hqx(mirrored, 0xFFFF), 16) ^ 0xFFFF

    def _packet(self, marks):
        raw, reply, verdict, bodies = self._pending, "", "ok", []
        if raw[marks[0].end() : marks[1].start()] != b"01":
            return ""
        for at, mark in enumerate(marks):
            if _MARKS[mark[0]] != 1:
                continue
            end = marks[at + 1]
            try:
                if _MARKS[end[0]] == 4:
                    given = raw[end.end() : marks[at + 2].start()]
                    if given != b"%04X" % self._checksum(raw[mark.start() : end.end()]):
                        raise RefusalError("bad checksum")
                bodies.append(body := raw[mark.end() : end.start()].decode("latin-1"))
                if answer := self._special(body) if body[0] == "C" else self._transfer(body):
                    checksum = self._checksum(f"^A{answer}^D".encode("latin-1"))
                    reply += f"^B01^A{answer}^D{self.digits.format(checksum)}^C"
            except RefusalError as refusal:
                verdict = str(refusal)
        if "CPR1" in bodies:
            self.restart()
        return reply + verdict + self.ending

    @property
    def _free(self):
        held = sum(len(data) for _, data, pairs in self.handles.values() if pairs["mode"] == "W")
        return self.memory - held - sum(map(len, self.files.values()))

    def _special(self, body):
        code, data = body[1:3], body[3:]
        name, _, value = data.partition("=")
        reads = {"RV": lambda: "00800020302", "RA": lambda: "01", "RT": lambda: "160000"}
        reads |= {"RM": self._allocations, "FL": lambda: self._listing(data)}
        if code in reads:
            return f"C{code}{self.equals}{reads[code]()}"
        if code == "FM" and not int(value, 16):
            self.times.pop(name, None)
            if self.files.pop(name, None) is None:
                raise RefusalError("file does not exist")
        elif code == "FM" and int(value, 16) > self._free:
            raise RefusalError("not enough memory")
        elif code == "FW":
            self.files[name] = base64.b64decode(value)
        elif code not in ("FM", "ST", "SD", "PR", "PO"):
            raise RefusalError("unknown command code")
        return None

    def _allocations(self):
        entries = []
        for name, data in self.files.items():
            label, extension = name.split(".")
            letter = {"txt": "T", "var": "V", "sh": "S"}.get(extension)
            form = "${label}${letter}{size:X}" if letter else self.picture
            entries.append(form.format(name=name, label=label, letter=letter, size=len(data)))
        return f"{self.memory - self._free:X}-{self._free:X}:" + ",".join(filter(None, entries))

    def _listing(self, pattern):
        return self.between_entries.join(
            self.entry.format(name=name, size=len(data), time=self.times.get(name, _TODAY))
            for name, data in self.files.items()
            if fnmatchcase(name, pattern)
        )

    def _transfer(self, body):
        head, key, content = re.match(r"(?s).(.*?)(?:(\w*content)=(.*))?\Z", body).groups()
        pairs = dict(pair.split("=") for pair in head.split())
        if key:
            pairs["data"] = base64.b64decode(content) if "64" in key else content.encode("latin-1")
        try:
            act = {"F": self._open, "G": self._close, "H": self._read, "I": self._write}[body[0]]
            error, details = 0, act(pairs) or ""
        except KeyError:
            error, details = 0xFFFFFFFE, ""
        hexed = self.number.format
        return f"{body[0]}id={hexed(int(pairs['id'], 16))} error={hexed(error)} {details}"

    def _open(self, pairs):
        name, writes = pairs["name"], pairs["mode"] == "W"
        root = b"filecount=%08x diskspace=%08x diskfree=%08x " % (0, self.memory, self._free)
        special = {"$ROOT$": root, "$INF$": b"WZP"}
        data = bytearray(int(pairs["size"], 16)) if writes else (self.files | special)[name]
        if len(self.handles) >= self.most_handles or (writes and len(data) > self._free):
            raise KeyError(name)
        self._opened += 1
        self.handles[self._opened] = name, data, pairs
        size = "" if writes else f"size={self.number.format(len(data))} "
        return f"handle={self.number.format(self._opened)} {size}"

    def _close(self, pairs):
        name, data, opening = self.handles.pop(int(pairs["handle"], 16))
        if opening["mode"] == "W":
            if zlib.crc32(data) != int(opening["crc"], 16):
                raise KeyError(name)
            if not (self.keeps_first_time and name in self.files):
                self.times[name] = opening.get("time", _TODAY).replace(",", " ")
            self.files[name] = bytes(data)

    def _read(self, pairs):
        data = self.handles[int(pairs["handle"], 16)][1]
        chunk = data[int(pairs["pos"], 16) :][: int(pairs["size"], 16)]
        content = base64.b64encode(chunk).decode()
        return f"size={self.number.format(len(chunk))} base64content={content}"

    def _write(self, pairs):
        start, chunk = int(pairs["pos"], 16), pairs["data"]
        self.handles[int(pairs["handle"], 16)][1][start : start + len(chunk)] = chunk
