"""A message as codes that a person can read and edit."""

import re
from bisect import bisect_right
from collections import Counter

from signstudio.model.inline import Include, Picture, Variable
from signstudio.model.message import Message
from signstudio.model.project import Project
from signstudio.model.style import PLAIN
from signstudio.signs.mcs.message import references
from signstudio.signs.mcs.message.codes import PICTURE_TYPES, Code
from signstudio.signs.mcs.message.decoder import Decoded, decode
from signstudio.signs.mcs.message.encoder import Writer
from signstudio.signs.mcs.message.references import Reference
from signstudio.signs.mcs.names import value_file

_PRINTABLE = {ord(code.control): f"^{code}" for code in Code}
_LINE_BREAK = re.compile("[\r\n\u2028\u2029]")
# All but the newline and the tab.
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f]")


class Spelling:
    """`text` is the message in printable form, with one area to a line.

    Pictures and included messages go by short names in it, such as pic1.png and msg1.txt, which
    `read` turns back into the same objects. Text is as typed, not yet folded for any sign.
    """

    def __init__(self, message: Message, project: Project) -> None:
        self._pages = message.pages
        self._objects: dict[str, Reference] = {
            value_file(value.name): Variable(value.name) for value in project.values
        }
        self._files: dict[Reference, str] = {}
        self._counts: Counter[str] = Counter()
        written = Writer(_as_typed, self._file_of, readable=True).write(message.pages)
        self.text = written.translate(_PRINTABLE).replace(Writer.AREA_BREAK, "\n")

    def read(self, text: str) -> Decoded:
        """Line breaks in `text` mean nothing. A finding's offset is an index into it."""
        if text == self.text:
            # Keeps what codes cannot say, such as a tab stop that no tab uses yet.
            return Decoded(self._pages, ())
        decoded = decode(_LINE_BREAK.sub("", text).replace("\t", " "), reference_to=self._object)
        breaks = [found.start() - count for count, found in enumerate(_LINE_BREAK.finditer(text))]
        findings = (
            finding.but(offset=(finding.offset or 0) + bisect_right(breaks, finding.offset or 0))
            for finding in decoded.findings
        )
        return Decoded(decoded.pages, tuple(findings))

    def _file_of(self, item: Reference) -> str:
        item = item.but(style=PLAIN)
        if item not in self._files:
            self._files[item] = file = self._new_name(item)
            self._objects[file] = item
        return self._files[item]

    def _new_name(self, item: Reference) -> str:
        if isinstance(item, Variable):
            return value_file(item.name)
        stem = "msg" if isinstance(item, Include) else "pic"
        extension = item.name.rpartition(".")[2] if isinstance(item, Picture) else "txt"
        if isinstance(item, Picture) and extension not in PICTURE_TYPES:
            extension = "bmp"
        self._counts[stem] += 1
        return f"{stem}{self._counts[stem]}.{extension}"

    def _object(self, file: str) -> Reference | None:
        """A value may be named before it exists; a picture or message may not."""
        if file not in self._objects and file.endswith(".var"):
            return references.reference_to(file)
        return self._objects.get(file)


def _as_typed(text: str) -> str:
    return _CONTROLS.sub("", text).replace("\u2028", " ").replace("\u2029", " ")
