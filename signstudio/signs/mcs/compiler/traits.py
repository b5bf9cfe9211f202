"""What the compiler needs to know about a message, short of writing it."""

from collections.abc import Iterator
from typing import NamedTuple

from signstudio.model.content import with_offsets
from signstudio.model.finding import Spot
from signstudio.model.inline import (
    Clock,
    Include,
    Inline,
    Pause,
    Picture,
    RunningCounter,
    TimeCounter,
    Variable,
)
from signstudio.model.message import Area, Message, walk
from signstudio.model.playable import is_empty
from signstudio.signs.mcs.compiler.cache import Latest
from signstudio.signs.mcs.message import Reference


class Traits(NamedTuple):
    # Every picture, value and included message, with where it stands.
    references: tuple[tuple[Reference, Spot], ...]
    is_empty: bool
    tells_time: bool
    # An area that waits for ever, though more of the message comes after it.
    early_stop: Spot | None


_TRAITS: Latest[Traits] = Latest()


def traits_of(message: Message) -> Traits:
    return _TRAITS.get(message.id, message, lambda: _traits(message))


def _traits(message: Message) -> Traits:
    items = list(_placed(message))
    stop = next(_stops(message), None)
    last_area = len(message.pages) - 1, len(message.pages[-1].areas) - 1
    return Traits(
        references=tuple(
            (item, spot) for item, spot in items if isinstance(item, Picture | Variable | Include)
        ),
        is_empty=is_empty(message),
        tells_time=any(isinstance(i, Clock | TimeCounter | RunningCounter) for i, _ in items),
        early_stop=stop if stop and (stop.page, stop.area) != last_area else None,
    )


def _placed(message: Message) -> Iterator[tuple[Inline, Spot]]:
    for page_number, page in enumerate(message.pages):
        for area_number, area in enumerate(page.areas):
            for offset, outer in with_offsets(area.content):
                spot = Spot(page_number, area_number, offset, offset + 1)
                yield from ((item, spot) for item in walk((outer,)))


def _stops(message: Message) -> Iterator[Spot]:
    for page_number, page in enumerate(message.pages):
        for area_number, area in enumerate(page.areas):
            if _waits_for_ever(area):
                yield Spot(page_number, area_number)


def _waits_for_ever(area: Area) -> bool:
    if area.effect.scrolls_left:
        return any(isinstance(item, Pause) and item.seconds is None for item in walk(area.content))
    return area.effect.holds and area.hold is None
