"""Commands A, B, D and E: a whole text, variable or script, into a file that is allocated."""

from dataclasses import dataclass
from typing import ClassVar, Self

from signstudio.signs.mcs.wire.command import Request
from signstudio.signs.mcs.wire.fields import read_label, write_label


@dataclass(frozen=True)
class WriteLabelled(Request):
    extension: ClassVar[str]

    label: str
    # As stored: control codes in either form, and a caret as "^^".
    content: bytes

    @property
    def name(self) -> str:
        return f"{self.label}.{self.extension}"

    def data(self) -> bytes:
        return write_label(self.label) + self.content

    @classmethod
    def parse(cls, data: bytes) -> Self:
        label, end = read_label(data)
        return cls(label, data[end:])


class WriteText(WriteLabelled):
    """Restarts the sign, which then shows this text."""

    code = b"A"
    extension = "txt"


class WriteVariable(WriteLabelled):
    code = b"B"
    extension = "var"


class WriteTextQuietly(WriteLabelled):
    """With no restart."""

    code = b"D"
    extension = "txt"


class WriteScript(WriteLabelled):
    """The label "cmd" is not stored, but runs at once."""

    code = b"E"
    extension = "sh"
