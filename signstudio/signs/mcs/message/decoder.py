"""Reads a sign's text file into pages."""

from collections.abc import Callable, Mapping
from contextlib import nullcontext
from typing import NamedTuple

from signstudio.model import limits
from signstudio.model.finding import Finding, Problem
from signstudio.model.inline import Beep, DoubleLine, Run
from signstudio.model.message import Page
from signstudio.model.style import PLAIN
from signstudio.signs.mcs.message import codes, fields, references
from signstudio.signs.mcs.message.arguments import parts_of, read_number, read_wait
from signstudio.signs.mcs.message.builder import PageBuilder
from signstudio.signs.mcs.message.codes import BadArgumentError, Code
from signstudio.signs.mcs.message.colors import read_colors
from signstudio.signs.mcs.message.places import read_rectangle
from signstudio.signs.mcs.message.references import ReferenceTo
from signstudio.signs.mcs.message.scanner import Token, characters, scan

# All the variables and included text of one message, counted each time that they appear.
MAX_SPLICED_BYTES = 4 * limits.MAX_TEXT_BYTES
_MAX_FINDINGS = 100


class Decoded(NamedTuple):
    pages: tuple[Page, ...]
    findings: tuple[Finding, ...]


def decode(
    data: bytes | str,
    charset: str = "ascii",
    files: Mapping[str, bytes | str] | None = None,
    *,
    name: str | None = None,
    reference_to: ReferenceTo = references.reference_to,
    keep_values: bool = False,
) -> Decoded:
    """Reads any bytes, with codes in either form; what makes no sense becomes a finding.

    Given the sign's `files`, variables and included text are read in where they stand. Without,
    they stay objects, made by `reference_to` as pictures are. `name` is this file's own.
    With `keep_values`, variables stay objects even so.
    """
    decoder = _Decoder(charset, files, reference_to, (".txt",) if keep_values else (".txt", ".var"))
    decoder.read(data, name)
    return Decoded(decoder.builder.finish(), tuple(decoder.findings))


class _Decoder:
    def __init__(
        self,
        charset: str,
        files: Mapping[str, bytes | str] | None,
        reference_to: ReferenceTo,
        read_in: tuple[str, ...],
    ) -> None:
        self.builder = builder = PageBuilder()
        self.findings: dict[Finding, None] = {}
        self._charset, self._files, self._reference_to = charset, files, reference_to
        self._read_in = read_in
        self._origin = codes.ORIGINS["0"]
        self._open_files: list[str | None] = []
        self._offset = 0
        self._spliced = 0
        self._handlers: dict[str, Callable[[str], None]] = {
            Code.EFFECT: lambda text: builder.start_area(effect=codes.EFFECTS[text]),
            Code.FONT: self._font,
            Code.MODE: self._mode,
            Code.ATTRIBUTE: lambda text: self._restyle(*codes.ATTRIBUTES[text]),
            Code.SPEED: lambda text: builder.set(speed=codes.SPEEDS[text]),
            Code.PAUSE: lambda text: builder.pause(read_wait(text)),
            Code.TIME: lambda text: builder.add(fields.read_clock(text)),
            Code.PAGE: lambda _: builder.new_page(),
            Code.LINE: lambda _: builder.new_line(),
            Code.VARIABLE: self._variable,
            Code.COLOR: self._color,
            Code.POSITION: self._position,
            Code.ORIGIN: self._set_origin,
            Code.OBJECT: lambda text: builder.add(fields.read_object(text)),
            Code.FILE: lambda text: self._embed(references.read_file_name(Code.FILE, text)),
            Code.TAB: lambda text: builder.add(fields.read_tab(text)),
            Code.SETTING: self._setting,
            Code.BEEP: lambda text: builder.add(Beep(codes.BEEPS[text])),
            Code.DOUBLE_LINE: self._double_line,
        }

    def read(self, data: bytes | str, name: str | None) -> None:
        self._open_files.append(name)
        for token in scan(data if isinstance(data, str) else characters(data, self._charset)):
            self._offset = token.offset
            if token.letter is None:
                self.builder.add(Run(token.text))
            elif token.letter not in self._handlers:
                self._reject(token)
            else:
                try:
                    self._handlers[token.letter](token.text)
                except BadArgumentError:
                    self._reject(token)
        self._open_files.pop()

    def _reject(self, token: Token) -> None:
        code = f"^{token.letter}"
        if not token.letter:
            text = "This ^ starts no code, so it is shown as it is. Write ^^ for a caret."
        elif token.letter not in self._handlers:
            code = code if token.letter.isalpha() else f"Byte {ord(token.letter) - ord('@'):02X}"
            text = f"{code} is not a code that a message can hold, so it is left out."
        elif not token.text:
            text = f"The code {code} is cut short, so it is left out."
        elif token.letter in (Code.FONT, Code.COLOR):
            kind, default = ("font", "SS7") if token.letter == Code.FONT else ("colour", "red")
            text = f"{code}{token.text[:60]} names no {kind}, so {default} is used."
        else:
            text = f"The code {code}{token.text[:60]} is not understood, so it is left out."
        self._report(Problem.BAD_CODE, text)
        if token.stray_text:
            self.builder.add(Run(token.stray_text))

    def _report(self, problem: Problem, text: str) -> None:
        if len(self.findings) < _MAX_FINDINGS:
            finding = Finding(problem, text, file=self._open_files[-1], offset=self._offset)
            self.findings[finding] = None

    def _restyle(self, field: str, value: object) -> None:
        self.builder.style = self.builder.style.but(**{field: value})

    def _font(self, argument: str) -> None:
        # The default stands if the argument turns out to be unknown.
        if argument:
            self._restyle("font", PLAIN.font)
        self._restyle("font", codes.FONTS[argument])

    def _color(self, argument: str) -> None:
        builder = self.builder
        if argument:
            builder.style = builder.style.but(color=PLAIN.color, background=None)
        color, background = read_colors(argument)
        builder.style = builder.style.but(color=color, background=background)

    def _mode(self, argument: str) -> None:
        self.builder.start_area(place=codes.ZONES[argument[:1]], effect=codes.EFFECTS[argument[1:]])

    def _position(self, argument: str) -> None:
        if not argument.startswith("$"):
            self.builder.start_area(place=codes.ZONES[argument])
            return
        place, align = read_rectangle(argument, self._origin)
        self.builder.start_area(place=place)
        if align:
            self.builder.set(align=align)

    def _set_origin(self, argument: str) -> None:
        self._origin = codes.ORIGINS[argument]

    def _setting(self, argument: str) -> None:
        if not argument.startswith("$"):
            self.builder.set(align=codes.ALIGNMENTS[argument])
            return
        number, text = parts_of(argument, 2)
        field = codes.SETTINGS[number]
        bounds = codes.SETTING_RANGES.get(field)
        value = read_number(text, *bounds) if bounds else codes.SWITCHES[text]
        if field == codes.CHARACTER_SPACING:
            self._restyle(field, value)
        else:
            self.builder.set(**{field: value})

    def _double_line(self, argument: str) -> None:
        self.builder.start_block(DoubleLine(align=codes.DOUBLE_LINE_ALIGNMENTS[argument]))

    def _variable(self, argument: str) -> None:
        if stopwatch := fields.read_stopwatch(argument):
            self.builder.add(stopwatch)
        else:
            self._embed(references.read_file_name(Code.VARIABLE, argument))

    def _embed(self, file: str) -> None:
        if self._files is not None and file.endswith(self._read_in):
            self._splice(file, self._files.get(file))
        elif item := self._reference_to(file):
            self.builder.add(item)
        else:
            self._report(Problem.MISSING_FILE, f"There is no {file}, so it is left out.")

    def _splice(self, file: str, data: bytes | str | None) -> None:
        if data is None:
            self._report(Problem.MISSING_FILE, f"There is no {file}, so it is left out.")
        elif file in self._open_files:
            self._report(Problem.INCLUDE_LOOP, f"{file} would include itself, so it is left out.")
        elif len(self._open_files) > limits.MAX_NESTING:
            text = f"{file} is included more than {limits.MAX_NESTING} deep, so it is left out."
            self._report(Problem.INCLUDE_LOOP, text)
        elif self._spliced + len(data) > MAX_SPLICED_BYTES:
            limit = limits.size_in_words(MAX_SPLICED_BYTES)
            text = f"This message includes more than {limit} of text, so {file} is left out."
            self._report(Problem.TOO_LARGE, text)
        elif not data and file.endswith(".var"):
            # An empty value still gives its area a turn, which wipes what was there.
            self.builder.add(Run(""))
        else:
            self._spliced += len(data)
            restores, origin = file.endswith(".txt"), self._origin
            with self.builder.including() if restores else nullcontext():
                self.read(data, file)
            if restores:
                self._origin = origin
