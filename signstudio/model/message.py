"""A message: pages of areas, each with its own text and effect."""

from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated

from msgspec import Meta

from signstudio.model.effect import Effect
from signstudio.model.geometry import WHOLE_SIGN, Rect
from signstudio.model.inline import Content, DoubleLine, Inline, TabStop, Wait
from signstudio.model.origin import Origin
from signstudio.model.value import Value

SLOWEST, NORMAL_SPEED, FASTEST = 1, 6, 11


class Zone(StrEnum):
    """A place that the sign works out from the text in it and in the areas before it."""

    MIDDLE = "middle"
    TOP = "top"
    BOTTOM = "bottom"
    FILL = "fill"
    LEFT = "left"
    RIGHT = "right"


class Align(StrEnum):
    TOP_LEFT = "top-left"
    TOP = "top"
    TOP_RIGHT = "top-right"
    LEFT = "left"
    CENTER = "center"
    RIGHT = "right"
    BOTTOM_LEFT = "bottom-left"
    BOTTOM = "bottom"
    BOTTOM_RIGHT = "bottom-right"

    @property
    def column(self) -> int:
        """0 is left, 1 centre, 2 right."""
        return _ALIGN_INDEX[self] % 3

    @property
    def row(self) -> int:
        """0 is top, 1 middle, 2 bottom."""
        return _ALIGN_INDEX[self] // 3

    @property
    def at_left(self) -> "Align":
        """A sign lines up tabbed columns only in text that starts at the left."""
        return list(Align)[self.row * 3]


_ALIGN_INDEX = {align: index for index, align in enumerate(Align)}


class Area(Value, frozen=True):
    content: Content = ()
    place: Rect | Zone = WHOLE_SIGN
    align: Align = Align.CENTER
    effect: Effect = Effect.HOLD
    speed: Annotated[int, Meta(ge=SLOWEST, le=FASTEST)] = NORMAL_SPEED
    hold: Wait = 3
    line_spacing: Annotated[int, Meta(ge=0, le=9)] = 0
    # Off, a line breaks at any character.
    word_wrap: bool = True
    # Narrow the spaces if that fits one more word on a line.
    compress_spaces: bool = True
    # Widen the spaces of a wrapped line until it fills the area.
    expand_spaces: bool = False
    # The nth tab character of a line goes to the nth stop; later ones go by `tab_step`.
    tab_stops: tuple[TabStop, ...] = ()
    tab_step: Annotated[int, Meta(ge=1, le=9999)] = 32


class Page(Value, frozen=True):
    """Its areas play in turn, and each keeps its dots until they are drawn over."""

    areas: Annotated[tuple[Area, ...], Meta(min_length=1)] = (Area(),)
    # Leave what was on the sign outside these areas, as a sign's own files do.
    overlay: bool = False

    def clears_after(self, previous: "Page | None") -> bool:
        """Whether the sign must be blanked first, so that nothing earlier shows through."""
        places = {area.place for area in self.areas}
        if self.overlay or self.areas[0].place in (WHOLE_SIGN, Zone.FILL, Zone.MIDDLE):
            return False
        return previous is None or previous.overlay or places != {a.place for a in previous.areas}


Pages = Annotated[tuple[Page, ...], Meta(min_length=1)]


class Message(Value, frozen=True):
    id: str
    # Empty: the message goes by its first words.
    name: str = ""
    pages: Pages = (Page(),)
    enabled: bool = True
    origin: Origin | None = None

    def inlines(self) -> Iterator[Inline]:
        """Everything in the message in order, the rows of two-line blocks included."""
        for page in self.pages:
            for area in page.areas:
                yield from walk(area.content)


def walk(content: Content) -> Iterator[Inline]:
    for item in content:
        yield item
        if isinstance(item, DoubleLine):
            yield from walk(item.top + item.bottom)
