"""Makes the files for one sign's messages, pictures and values, as they are asked for."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from signstudio.model import limits
from signstudio.model.finding import Finding, Problem, Severity, Spot
from signstudio.model.inline import Include, Picture, Variable
from signstudio.model.limits import size_in_words
from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.model.project import Attachment, LiveValue, Project
from signstudio.model.sign import Sign
from signstudio.render.layout import message_findings
from signstudio.render.picture_fitting import smallest_form
from signstudio.render.pictures import PictureError
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen, screen_of
from signstudio.signs.mcs import names
from signstudio.signs.mcs.compiler.cache import Index, Latest
from signstudio.signs.mcs.compiler.traits import traits_of
from signstudio.signs.mcs.message import Reference, encode, encode_text
from signstudio.signs.mcs.message.decoder import MAX_SPLICED_BYTES
from signstudio.signs.mcs.playback import open_text

Size = tuple[int, int]

_MESSAGES: Index[Message] = Index(lambda message: message.id)
_ATTACHMENTS: Index[Attachment] = Index(lambda file: file.name)
_VALUES: Index[LiveValue] = Index(lambda value: value.name)

_TEXTS: Latest[bytes] = Latest()
_PICTURES: Latest[tuple[bytes, str] | None] = Latest()
_FINDINGS: Latest[tuple[Finding, ...]] = Latest()
_SECONDS: Latest[float] = Latest()

# For messages that show the same at any time, so that their results never go stale.
_ANY_TIME = datetime(2000, 1, 1)


@dataclass(eq=False)
class Made:
    """A message as a text file, and what came up in writing it."""

    message: Message
    name: str = ""
    # The sizes of the file and of all that it needs.
    sizes: dict[str, int] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    includes: list["Made"] = field(default_factory=list)
    # These count what it includes as well.
    depth: int = 0
    spliced_bytes: int = 0
    tells_time: bool = False

    def report(
        self, problem: Problem, text: str, spot: Spot | None, severity: Severity = Severity.ERROR
    ) -> None:
        self.findings.append(Finding(problem, text, severity, self.message.id, spot))


class Stock:
    def __init__(self, project: Project, sign: Sign, now: datetime) -> None:
        self.screen = screen_of(sign, project)
        self.size = sign.width, sign.height
        self.messages = _MESSAGES.of(project.messages)
        # Every file made so far, whether or not it ends up on the sign.
        self.files: dict[str, bytes] = {}
        self._attachments = _ATTACHMENTS.of(project.attachments)
        self._values = _VALUES.of(project.values)
        self._hour = now.replace(minute=0, second=0, microsecond=0)
        self._made: dict[tuple[str, bool], Made] = {}
        self._value_names: dict[str, str] = {}

    def message(self, id: str, within: tuple[Made, ...] = ()) -> Made:
        """The message to play by itself or, `within` others, to be included."""
        key = id, bool(within)
        if key not in self._made:
            self._made[key] = self._write(self.messages[id], within)
        return self._made[key]

    def picture(self, name: str) -> str | None:
        """The file of an attachment; None if it is missing or damaged."""
        data, depth = self._attachment(name), self.screen.colors
        if data is None:
            return None

        def smallest() -> tuple[bytes, str] | None:
            try:
                return smallest_form(data, depth)
            except PictureError:
                return None

        form = _PICTURES.get((name, depth), data, smallest)
        return names.store(self.files, *form) if form else None

    def seconds(self, id: str, size: Size) -> float:
        """One pass of a message in a window of this size."""
        made, window = self.message(id), self._window(size)
        files = {name: self.files[name] for name in made.sizes}
        now = self._hour if made.tells_time else _ANY_TIME
        return _SECONDS.get(
            (id, window),
            (files, now),
            lambda: open_text(made.name, files, window, Readings(now)).duration,
        )

    def layout_findings(self, message: Message, size: Size) -> tuple[Finding, ...]:
        traits, window = traits_of(message), self._window(size)
        items = [item for item, _ in traits.references]
        pictures = {i.name: self._attachment(i.name) for i in items if isinstance(i, Picture)}
        values = {i.name: self._value_text(i.name) for i in items if isinstance(i, Variable)}
        now = self._hour if traits.tells_time else _ANY_TIME

        def find() -> tuple[Finding, ...]:
            readings = Readings(now, values=values)
            findings = message_findings(message.pages, window, readings, pictures.get)
            return tuple(finding.but(subject=message.id) for finding in findings)

        return _FINDINGS.get((message.id, window), (message.pages, pictures, values, now), find)

    def _window(self, size: Size) -> Screen:
        return self.screen if size == self.size else self.screen.resized(*size)

    def _attachment(self, name: str) -> bytes | None:
        return self._attachments[name].data if name in self._attachments else None

    def _value_text(self, name: str) -> str:
        return self._values[name].text if name in self._values else ""

    def _write(self, message: Message, within: tuple[Made, ...]) -> Made:
        traits = traits_of(message)
        made = Made(message, tells_time=traits.tells_time)
        files = {item: self._file_of(item, spot, made, within) for item, spot in traits.references}
        data = self._encode(message, files, included=bool(within))
        made.name = names.store(self.files, data, "txt")
        made.sizes[made.name] = len(data)
        if len(data) > limits.MAX_TEXT_BYTES:
            made.report(Problem.TOO_LARGE, _too_long("This message", "Split it in two."), None)
        if made.spliced_bytes > MAX_SPLICED_BYTES:
            text = (
                f"The messages and values in this message come to more than "
                f"{size_in_words(MAX_SPLICED_BYTES)} of text. Remove some of them."
            )
            made.report(Problem.TOO_LARGE, text, None)
        return made

    def _encode(
        self, message: Message, files: Mapping[Reference, str | None], included: bool
    ) -> bytes:
        charset, size = self.screen.charset, self.size
        slot = message.id, charset, size, included
        return _TEXTS.get(
            slot,
            (message.pages, files),
            lambda: encode(message.pages, charset, size=size, file_of=files.get, included=included),
        )

    def _file_of(
        self, item: Reference, spot: Spot, made: Made, within: tuple[Made, ...]
    ) -> str | None:
        if isinstance(item, Include):
            return self._include(item.message, spot, made, (*within, made))
        # The layout reports a picture that is missing or damaged.
        name = (
            self.picture(item.name) if isinstance(item, Picture) else self._value(item, spot, made)
        )
        if name:
            made.sizes[name] = len(self.files[name])
        return name

    def _value(self, item: Variable, spot: Spot, made: Made) -> str:
        name = names.value_file(item.name)
        self.files[name] = data = encode_text(self._value_text(item.name), self.screen.charset)
        made.spliced_bytes += len(data)
        what = f'The live value "{item.name}"'
        if item.name not in self._values:
            text = f"{what} does not exist, so nothing shows here. Add it, or remove it from here."
            made.report(Problem.MISSING_FILE, text, spot, Severity.WARNING)
        if len(data) > limits.MAX_TEXT_BYTES:
            made.report(Problem.TOO_LARGE, _too_long(what, "Shorten it."), spot)
        if (other := self._value_names.setdefault(name, item.name)) != item.name:
            text = f'{what} would have the same name on the sign as "{other}". Rename one of them.'
            made.report(Problem.BAD_CODE, text, spot)
        return name

    def _include(self, id: str, spot: Spot, made: Made, chain: tuple[Made, ...]) -> str | None:
        if id not in self.messages:
            text = "A message that was included here has been deleted, so it is left out."
            made.report(Problem.MISSING_FILE, text, spot, Severity.WARNING)
            return None
        if traits_of(self.messages[id]).is_empty:
            text = "The message included here is empty, so it is left out."
            made.report(Problem.EMPTY, text, spot, Severity.WARNING)
            return None
        if any(outer.message.id == id for outer in chain):
            title = title_of(self.messages[id])
            text = f'Including "{title}" here would make it include itself. Remove it from here.'
            made.report(Problem.INCLUDE_LOOP, text, spot)
            return None
        inner = self.message(id, chain) if len(chain) <= limits.MAX_NESTING else None
        if inner is None or inner.depth >= limits.MAX_NESTING:
            text = (
                f"Messages include one another more than {limits.MAX_NESTING} deep here. "
                "Copy the text in instead."
            )
            made.report(Problem.INCLUDE_LOOP, text, spot)
            return None
        made.includes.append(inner)
        made.sizes.update(inner.sizes)
        made.depth = max(made.depth, inner.depth + 1)
        made.spliced_bytes += inner.sizes[inner.name] + inner.spliced_bytes
        made.tells_time |= inner.tells_time
        return inner.name


def _too_long(what: str, advice: str) -> str:
    limit = size_in_words(limits.MAX_TEXT_BYTES)
    return f"{what} is longer than the {limit} that a sign takes. {advice}"
