"""Each limit is passed, by a little and by a lot, and must be refused within 2 s and 500 MB.

Every case is a whole `signstudio` process, start-up included. Needs a system with wait4.
"""

import io
import json
import multiprocessing
import os
import struct
import subprocess
import sys
import tempfile
import zipfile
import zlib
from pathlib import Path

MOST_SECONDS, MOST_MEGABYTES = 2, 500
MB = 2**20
SOON = 2027
SHEET = "xl/worksheets/sheet1.xml"
CHECK, IMPORT = "check {}", "import {} -o out.signproj"


def zipped(parts):
    """Each part is a list of pieces, so that a huge one is never held whole."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, pieces in parts.items():
            with archive.open(name, "w") as part:
                part.writelines(pieces)
    return data.getvalue()


def project(**fields):
    fields = {"signs": [{"id": "s", "name": "Lobby"}], **fields}
    index = {"application": "SignStudio", "format": 1, "project": fields}
    return zipped({"project.json": [json.dumps(index).encode()]})


def saying(text):
    return [{"id": "m", "pages": [{"areas": [{"content": [{"type": "text", "text": text}]}]}]}]


def workbook(rows):
    from openpyxl import Workbook

    empty = io.BytesIO()
    Workbook().save(empty)
    with zipfile.ZipFile(empty) as archive:
        parts = {name: [archive.read(name)] for name in archive.namelist()}
    start = b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    return zipped(parts | {SHEET: [start, b"<sheetData>", *rows, b"</sheetData></worksheet>"]})


def sheet_rows(numbers):
    cells = '<c t="inlineStr"><is><t>Message</t></is></c>' + "<c><v>46393</v></c>" * 9
    return [f'<row r="{number}">{cells}</row>'.encode() for number in numbers]


def png(side):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + zlib.crc32(kind + data).to_bytes(4)

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", side, side, 1, 0, 0, 0, 0))
    dots = chunk(b"IDAT", zlib.compress(bytes((side + 7) // 8 + 1) * side, 1))
    return b"\x89PNG\r\n\x1a\n" + header + dots + chunk(b"IEND", b"")


def gif(frames, side):
    start = b"GIF89a" + struct.pack("<HH", side, side) + bytes.fromhex("800000ff0000000000")
    return start + bytes.fromhex("2c0000000001000100000202440100") * frames + b";"


def calendar(*kinds):
    """Each kind of event is how many there are, their year and their further lines."""
    event = "BEGIN:VEVENT\nUID:{0}\nSUMMARY:{0}\nDTSTART:{1}0104T090000\n{2}\nEND:VEVENT\n"
    each = (fields for count, *fields in kinds for _ in range(count))
    events = "".join(event.format(number, *fields) for number, fields in enumerate(each))
    return f"BEGIN:VCALENDAR\n{events}END:VCALENDAR\n".encode()


def nested(suffix, line):
    for level in range(1, 30):
        Path(f"n{level}{suffix}").write_text(line.format(f"n{level + 1}{suffix}"))
    return line.format(f"n1{suffix}").encode()


def numbered(count, **fields):
    return [{"id": str(number), **fields} for number in range(count)]


CASES = {
    "wide-sign.signproj": lambda: project(signs=numbered(1, name="Lobby", width=2049)),
    "10001-messages.signproj": lambda: project(messages=numbered(10_001)),
    "million-messages.signproj": lambda: project(messages=numbered(1_000_000)),
    "10001-rules.signproj": lambda: project(rules=numbered(10_001, plays="m")),
    "long-message.signproj": lambda: project(messages=saying("x" * 65_537)),
    "190-MB-message.signproj": lambda: project(messages=saying("x" * 190 * MB)),
    "expands-to-1-GB.signproj": lambda: zipped({"project.json": [bytes(MB)] * 1024}),
    "long-message.txt": lambda: b"x" * 65_537,
    "long-script.sh": lambda: b"sleep 1\n" * 8_200,
    "deep-includes.txt": lambda: nested(".txt", "^S${}$"),
    "deep-scripts.sh": lambda: nested(".sh", "play {{{}}}\n"),
    "101-megapixels.png": lambda: png(10_050),
    "900-megapixels.png": lambda: png(30_000),
    "2001-frames.gif": lambda: gif(2_001, 1),
    "2001-huge-frames.gif": lambda: gif(2_001, 9_000),
    "million-frames.gif": lambda: gif(1_000_000, 1),
    "21-MB.csv": lambda: b"x" * 21 * MB,
    "10001-rows.csv": lambda: b"Message\n" + b"Hello\n" * 10_001,
    "19-MB-of-rows.csv": lambda: b"Message\n" + b"\xe9\n" * (19 * MB // 2),
    "19-MB-of-empty-rows.csv": lambda: b"Message\n" + b"\n" * 19 * MB,
    "19-MB-cell.csv": lambda: b"Message\n" + b"\xe9" * 19 * MB,
    "10001-rows.xlsx": lambda: workbook(sheet_rows(range(1, 10_003))),
    "50000-rows.xlsx": lambda: workbook(sheet_rows(range(1, 50_000))),
    "huge-row-number.xlsx": lambda: workbook(sheet_rows([1, 2_000_000_000])),
    "expands-to-1-GB.xlsx": lambda: workbook([b" " * MB] * 1024),
    "10001-events.ics": lambda: calendar((10_001, 2020, "DURATION:PT1H")),
    "10200-rules.ics": lambda: calendar((3_400, SOON, "DURATION:P4D")),
    "monthly-repeats.ics": lambda: calendar((4_000, SOON, "RRULE:FREQ=MONTHLY")),
    "repeats-come-last.ics": lambda: calendar(
        (9_000, SOON, "DURATION:PT1H"), (100, SOON, "RRULE:FREQ=MONTHLY")
    ),
    "short-repeats.ics": lambda: calendar((5_001, SOON, "RRULE:FREQ=MONTHLY;COUNT=2")),
    "endless-repeats.ics": lambda: calendar((9_000, 2020, "RRULE:FREQ=DAILY")),
}


def write_case(name, folder):
    os.chdir(folder)
    Path(name).write_bytes(CASES[name]())


def refusal_of(name, folder):
    """Processor seconds, which a busy machine does not stretch; megabytes; the sentence."""
    # A child starts with its parent's peak of memory, so another process makes the file.
    writer = multiprocessing.Process(target=write_case, args=(name, folder))
    writer.start()
    writer.join()
    assert writer.exitcode == 0, name
    command = (CHECK if name.endswith(".signproj") else IMPORT).format(name).split()
    with subprocess.Popen(
        [sys.executable, "-m", "signstudio", *command, "--now", "2027-01-01T09:00"],
        cwd=folder,
        env=os.environ | {"SIGNSTUDIO_HOME": folder},
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        said = process.stderr.read()
        _, status, used = os.wait4(process.pid, 0)
    assert os.waitstatus_to_exitcode(status) == 1, name
    megabytes = used.ru_maxrss / (MB if sys.platform == "darwin" else 1024)
    return used.ru_utime + used.ru_stime, megabytes, said.splitlines()[0]


def main():
    print(f"Shares of the {MOST_SECONDS} s and the {MOST_MEGABYTES} MB that a refusal may take")
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or CASES:
            seconds, megabytes, said = refusal_of(name, folder)
            shares = f"{seconds / MOST_SECONDS:5.0%} {megabytes / MOST_MEGABYTES:5.0%}"
            print(f"{name:26} {shares}  {said}", flush=True)


if __name__ == "__main__":
    main()
