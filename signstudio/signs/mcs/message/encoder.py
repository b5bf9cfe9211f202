"""Writes pages as a sign's text file."""

from collections.abc import Callable, Iterator, Sequence
from typing import assert_never

from signstudio.model.content import with_explicit_tabs
from signstudio.model.geometry import Rect
from signstudio.model.inline import (
    Beep,
    Clock,
    Content,
    DoubleLine,
    Include,
    Inline,
    Pause,
    Picture,
    Run,
    RunningCounter,
    Sensor,
    Stopwatch,
    Tab,
    TimeCounter,
    Variable,
)
from signstudio.model.message import Area, Page, walk
from signstudio.model.sign import Charset
from signstudio.model.style import PLAIN, Style
from signstudio.render.charset import fold
from signstudio.signs.mcs.message import codes, fields, references
from signstudio.signs.mcs.message.arguments import spell_wait
from signstudio.signs.mcs.message.codes import Code
from signstudio.signs.mcs.message.colors import colors_of, spell_colors
from signstudio.signs.mcs.message.folding import EMPTY_CONTENT
from signstudio.signs.mcs.message.places import spell_rectangle
from signstudio.signs.mcs.message.references import FileOf, Reference

_ESCAPES = str.maketrans({"^": "^^", "\n": Code.LINE.control, "\t": f"{Code.TAB.control}0"})
_THERMOMETERS = {Code.OBJECT.control + argument for argument in codes.THERMOMETERS}
_STYLE_FIELDS = Style.__struct_fields__


def encode(
    pages: Sequence[Page],
    charset: Charset = "ascii",
    *,
    size: tuple[int, int] | None = None,
    file_of: FileOf = references.file_of,
    included: bool = False,
) -> bytes:
    """The file, with its codes as control bytes.

    Areas are cut to a sign of `size`. A file that is to be `included` in another states every
    attribute, since it starts with the other's and not with the defaults.
    """
    writer = Writer(lambda text: fold(text, charset), file_of, size=size, included=included)
    return writer.write(pages).encode(charset, "replace")


def encode_text(text: str, charset: Charset = "ascii") -> bytes:
    """Plain text that shows as typed: what a live value's file holds."""
    return fold(text, charset).translate(_ESCAPES).encode(charset, "replace")


class Writer:
    """Writes one message, leaving out the codes that would change nothing."""

    # In `readable` form, which spells codes by name, this comes between areas. It is no code.
    AREA_BREAK = "\x1e"

    def __init__(
        self,
        clean: Callable[[str], str],
        file_of: FileOf,
        *,
        size: tuple[int, int] | None = None,
        included: bool = False,
        readable: bool = False,
    ) -> None:
        self._clean, self._file_of, self._size, self._readable = clean, file_of, size, readable
        self._pieces: list[str] = []
        self._has_content = False
        # What the sign has been told: for each setting, the codes that said it.
        self._told: dict[str, str] = {}
        self._style: Style | None = None
        if not included:
            self._set_area(codes.DEFAULT_AREA)
            self._set_style(PLAIN)
            self._pieces.clear()

    def write(self, pages: Sequence[Page]) -> str:
        previous = None
        for page in pages:
            if previous:
                self._code(Code.PAGE)
            areas = [area for area in page.areas if self._is_on_sign(area)]
            if page.clears_after(previous) or not areas:
                areas.insert(0, codes.BLANKING_AREA)
            for index, area in enumerate(areas):
                self._area(area, starts_page=index == 0)
            previous = page
        return "".join(self._pieces)

    def _is_on_sign(self, area: Area) -> bool:
        if not self._size or not isinstance(area.place, Rect):
            return True
        box = area.place.on(*self._size)
        return box.width > 0 and box.height > 0

    def _code(self, code: Code, argument: str = "") -> None:
        self._pieces.append(code.control + argument)

    def _object(self, code: Code, argument: str, style: Style) -> None:
        self._set_style(style)
        self._code(code, argument)
        self._has_content = True

    def _tell(self, setting: str, code: Code, argument: str) -> None:
        if self._told.get(setting) != argument:
            self._told[setting] = argument
            self._code(code, argument)

    def _area(self, area: Area, starts_page: bool) -> None:
        if self._readable and self._pieces:
            self._pieces.append(self.AREA_BREAK)
        mode = self._mode_of(area)
        # A new page keeps the place and effect. Within a page, it is these that start an area.
        if not starts_page or self._told.get("mode") != mode:
            self._told["mode"] = mode
            self._pieces.append(mode)
        if isinstance(area.place, Rect):
            # Whether a rectangle's alignment outlasts it is not documented.
            self._told.pop("align", None)
        self._set_area(area)
        self._has_content = False
        self._content(with_explicit_tabs(area.content, area.tab_stops), area)
        if not self._has_content:
            self._content(EMPTY_CONTENT, area)

    def _mode_of(self, area: Area) -> str:
        """The codes for its place and effect."""
        effect = codes.EFFECTS.spell(area.effect, self._readable)
        if isinstance(area.place, Rect):
            place = spell_rectangle(area.place, area.align, self._size)
        else:
            place = codes.ZONES.spell(area.place)
            if len(effect) == 1:
                return Code.MODE.control + place + effect
        return Code.POSITION.control + place + Code.EFFECT.control + effect

    def _set_area(self, area: Area) -> None:
        if not isinstance(area.place, Rect):
            self._tell("align", Code.SETTING, codes.ALIGNMENTS.spell(area.align))
        self._tell("speed", Code.SPEED, codes.SPEEDS.spell(area.speed))
        if not area.effect.scrolls_left:
            self._tell("hold", Code.PAUSE, spell_wait(area.hold if area.effect.holds else 0))
        for number, field in codes.SETTINGS.items():
            if field != codes.CHARACTER_SPACING:
                self._tell(field, Code.SETTING, f"${number},{getattr(area, field):d}$")

    def _set_style(self, style: Style) -> None:
        previous, self._style = self._style, style
        if style == previous:
            return
        # An index depends on the order in which fonts were loaded into the sign; a name does not.
        self._tell("font", Code.FONT, codes.FONTS.spell(style.font, by_name=True))
        if not previous or colors_of(previous) != colors_of(style):
            had_background = not previous or colors_of(previous).background is not None
            for argument in spell_colors(colors_of(style), had_background, self._readable):
                self._code(Code.COLOR, argument)
        for argument, (field, value) in codes.ATTRIBUTES.items():
            if getattr(style, field) == value:
                self._tell(field, Code.ATTRIBUTE, argument)
        number = codes.SETTINGS.spell(codes.CHARACTER_SPACING)
        self._tell(codes.CHARACTER_SPACING, Code.SETTING, f"${number},{style.spacing}$")

    def _content(self, content: Content, area: Area, in_row: bool = False) -> None:
        for item in content:
            match item:
                case Run():
                    self._text(item.text, item.style, in_row)
                case Clock():
                    self._clock(item, in_row)
                case Tab():
                    self._object(Code.TAB, fields.spell_tab(item), item.style)
                case TimeCounter() | RunningCounter() | Sensor():
                    self._object(Code.OBJECT, fields.spell_object(item), item.style)
                case Stopwatch():
                    self._object(Code.VARIABLE, fields.spell_stopwatch(item), item.style)
                case Picture() | Variable() | Include():
                    self._reference(item)
                case Beep():
                    self._object(Code.BEEP, codes.BEEPS.spell(item.sound), item.style)
                case Pause():
                    self._pause(item, area)
                case DoubleLine():
                    self._double_line(item, area)
                case _:
                    assert_never(item)

    def _text(self, text: str, style: Style, in_row: bool) -> None:
        if text := self._clean(text):
            self._set_style(style)
            if text[0].isdigit() and self._pieces[-1] in _THERMOMETERS:
                # ^R is also said to take two characters, so a code that changes nothing ends it.
                self._code(Code.ATTRIBUTE, self._told["flash"])
            self._pieces.append((text.replace("\n", " ") if in_row else text).translate(_ESCAPES))
            self._has_content = True

    def _reference(self, item: Reference) -> None:
        if file := self._file_of(item):
            self._object(*references.spell_file_name(file), item.style)
            if isinstance(item, Include):
                # Only "text attributes, such as font, color" are documented to be restored.
                self._told = {key: told for key, told in self._told.items() if key in _STYLE_FIELDS}

    def _clock(self, clock: Clock, in_row: bool) -> None:
        for part in clock.parts:
            if isinstance(part, str):
                self._text(part, clock.style, in_row)
            else:
                self._object(Code.TIME, fields.spell_time_part(part), clock.style)

    def _pause(self, pause: Pause, area: Area) -> None:
        # Under any other effect, the same code would change how long the page is held.
        if area.effect.scrolls_left:
            self._set_style(pause.style)
            self._code(Code.PAUSE, spell_wait(pause.seconds))
            self._told.pop("hold", None)

    def _double_line(self, block: DoubleLine, area: Area) -> None:
        self._object(Code.DOUBLE_LINE, codes.DOUBLE_LINE_ALIGNMENTS.spell(block.align), block.style)
        self._content(tuple(_row_items(block.top)), area, in_row=True)
        self._code(Code.LINE)
        self._content(tuple(_row_items(block.bottom)), area, in_row=True)
        self._code(Code.PAGE)
        includes = (item for item in walk(block.top + block.bottom) if isinstance(item, Include))
        self._content(tuple(includes), area)


def _row_items(row: Content) -> Iterator[Inline]:
    """Blocks do not nest, and a whole message can only play once the block has ended."""
    return (item for item in walk(row) if not isinstance(item, DoubleLine | Include))
