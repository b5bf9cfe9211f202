"""A sign's text file, or a pasted packet, as someone saved it in an editor."""

import re

from signstudio.files.disk import FileError
from signstudio.files.importing.draft import Remark
from signstudio.files.importing.text_file import unified_line_ends
from signstudio.model.sign import Checksum
from signstudio.signs.mcs.message.codes import SPEEDS, Code
from signstudio.signs.mcs.wire.command import look_up
from signstudio.signs.mcs.wire.packet import Damaged, Packet, Section, Splitter
from signstudio.signs.mcs.wire.response import WireError
from signstudio.signs.mcs.wire.tables import REQUESTS
from signstudio.signs.mcs.wire.texts import WriteLabelled

# A line feed is also the code for a pause, and a tab the code for a speed.
_PAUSE = r"\n[0-9A-Fa-f]{2}"
_SPEED = rf"\t[{''.join(SPEEDS)}]"
_BINARY_CODES = re.compile(rf"[\x01-\x08\x0b\x0c\x0e-\x17]|\A{_PAUSE}")
_LINE_ENDS_AND_TABS = re.compile(rf"(?P<code>{_PAUSE}|{_SPEED})|\r\n|[\r\n\t]")
_NEXT_TAB_STEP = f"{Code.TAB.control}0"

_PACKET_START = re.compile(r"\s*(\x02|\^B|<STX>)[0-9A-Fa-f]{2}")
# The vendor's manual prints packets with these names, from 01 on.
_BYTE_NAMES = "SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB"
_NAMED_BYTES = {
    f"<{name}>": f"^{chr(ord('A') + index)}" for index, name in enumerate(_BYTE_NAMES.split())
}


def with_sign_codes(text: str) -> str:
    """Line ends and tabs become the sign's codes for them. Final line ends are nothing."""
    text = re.sub(r"(\r\n|\r|\n)?\x1a?\Z", "", text)
    if not _BINARY_CODES.search(text):
        text = _without_blank_end(unified_line_ends(text))
        return text.replace("\n", Code.LINE.control).replace("\t", _NEXT_TAB_STEP)

    def code_for(found: re.Match[str]) -> str:
        return found["code"] or (_NEXT_TAB_STEP if found[0] == "\t" else Code.LINE.control)

    return _LINE_ENDS_AND_TABS.sub(code_for, text)


def _without_blank_end(text: str) -> str:
    """Empty lines that cannot be seen in an editor would be an empty page on the sign."""
    first_blank = text.find("\n", len(text.rstrip(" \t\n")))
    return text if first_blank < 0 else text[:first_blank]


def is_packet(text: str) -> bool:
    return _PACKET_START.match(text) is not None


def files_in_packets(text: str, name: str) -> tuple[dict[str, str], list[Remark]]:
    """The texts, variables and scripts that the packets would store, by file name."""
    if "<STX>" in text:
        text = re.sub("|".join(_NAMED_BYTES), lambda found: _NAMED_BYTES[found[0]], text)
    pieces = Splitter().feed(text.encode())
    for piece in pieces:
        if isinstance(piece, Damaged):
            raise FileError(f"{name} cannot be read: {piece.reason}. Paste the whole packet.")
    if not text.rstrip().rstrip("\x1a").endswith(("^C", "\x03")):
        raise FileError(f"{name} starts like a packet but does not end in ^C. Paste all of it.")
    files, remarks = {}, []
    for section in (one for piece in pieces if isinstance(piece, Packet) for one in piece.sections):
        if not any(map(section.carries, Checksum)):
            remarks.append(Remark("A checksum in it is wrong, so a sign would refuse the packet."))
        if written := _written(section):
            files[written.name] = written.content.decode(errors="replace")
        else:
            command = section.body[:3].decode(errors="replace")
            remarks.append(Remark(f'The command "{command}" holds no text, and was left out.'))
    if not any(file.endswith((".txt", ".sh")) for file in files):
        raise FileError(f"No packet in {name} holds a message.")
    return files, remarks


def _written(section: Section) -> WriteLabelled | None:
    try:
        kind, data = look_up(REQUESTS, section.body)
        request = kind.parse(data)
    except WireError:
        return None
    return request if isinstance(request, WriteLabelled) else None
