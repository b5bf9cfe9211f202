"""The order in which a sign's texts play, and the files that they need.

A sign cannot be asked for its run sequence, so we keep a copy in a variable file that no text
shows. It is also how a show, a preview and a backup say what plays.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple, Self

from signstudio.signs.mcs.message.codes import BadArgumentError, Code
from signstudio.signs.mcs.message.references import read_file_name
from signstudio.signs.mcs.message.scanner import scan
from signstudio.signs.mcs.names import DEFAULT_TEXT, content_name
from signstudio.signs.mcs.wire.controls import SetSequence
from signstudio.signs.mcs.wire.response import WireError

ORDER = "zq_order.var"
# A sequence cannot be empty, so a blank sign plays this.
BLANK_TEXT = b" "
BLANK = content_name(BLANK_TEXT, "txt")


class Order(NamedTuple):
    texts: tuple[str, ...] = ()
    # False from the start of a send to its end: the sign may be playing something else.
    settled: bool = True

    def request(self) -> SetSequence:
        return SetSequence(tuple(name.removesuffix(".txt") for name in self.texts))

    def content(self) -> bytes:
        return (b"=" if self.settled else b"?") + self.request().data()

    @classmethod
    def parse(cls, content: bytes) -> Self:
        try:
            labels = SetSequence.parse(content[1:]).labels
        except WireError:
            return cls((), False)
        return cls(tuple(f"{label}.txt" for label in labels), content.startswith(b"="))


def texts_in(files: Mapping[str, bytes]) -> tuple[str, ...]:
    """What a sign with these files plays."""
    return Order.parse(files.get(ORDER, b"")).texts or (DEFAULT_TEXT,)


def files_named(text: bytes) -> Iterator[str]:
    for _, letter, argument in scan(text.decode("latin-1")):
        if letter in (Code.FILE, Code.VARIABLE):
            with suppress(BadArgumentError):
                yield read_file_name(Code(letter), argument)


def needed_by(texts: Iterable[str], files: Mapping[str, bytes]) -> set[str]:
    """These texts, and all that they show."""
    found: set[str] = set()
    waiting = list(texts)
    while waiting:
        if (name := waiting.pop()) in files and name not in found:
            found.add(name)
            waiting += files_named(files[name]) if name.endswith(".txt") else ()
    return found
