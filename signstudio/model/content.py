"""Pure operations on an area's content, by offset. An object is one character long."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from signstudio.model.inline import Content, DoubleLine, Inline, Run, Tab, TabStop
from signstudio.model.style import PLAIN, Style

# Stands for an object where content is needed as a string with the same offsets.
OBJECT_CHARACTER = "\ufffc"


def length(content: Content) -> int:
    return sum(len(item.text) if isinstance(item, Run) else 1 for item in content)


def as_text(content: Content) -> str:
    return "".join(item.text if isinstance(item, Run) else OBJECT_CHARACTER for item in content)


def with_offsets(content: Content) -> Iterator[tuple[int, Inline]]:
    offset = 0
    for item in content:
        yield offset, item
        offset += len(item.text) if isinstance(item, Run) else 1


def merged(items: Iterable[Inline]) -> Content:
    """The one spelling of this content: no empty runs, no neighbouring runs of one style."""
    result: list[Inline] = []
    filled = (item for item in items if not isinstance(item, Run) or item.text)
    for style, group in groupby(filled, lambda item: isinstance(item, Run) and item.style):
        same = list(group)
        if style and len(same) > 1:
            same = [Run("".join(run.text for run in same if isinstance(run, Run)), style=style)]
        result += same
    return tuple(result)


def cut(content: Content, start: int, end: int | None = None) -> Content:
    """The part from `start` up to `end`."""
    stop = length(content) if end is None else end
    parts: list[Inline] = []
    for offset, item in with_offsets(content):
        if offset >= stop:
            break
        if not isinstance(item, Run):
            if offset >= start:
                parts.append(item)
        elif text := item.text[max(start - offset, 0) : stop - offset]:
            parts.append(item if len(text) == len(item.text) else item.but(text=text))
    return tuple(parts)


def splice(content: Content, start: int, end: int, new: Content = ()) -> Content:
    return merged((*cut(content, 0, start), *new, *cut(content, end)))


def item_at(content: Content, offset: int) -> Inline | None:
    found = cut(content, offset, offset + 1) if offset >= 0 else ()
    return found[0] if found else None


def style_at(content: Content, caret: int, default: Style = PLAIN) -> Style:
    """The style that typing here takes: that of the character before, else the one after."""
    item = item_at(content, caret - 1) or item_at(content, caret)
    return item.style if item else default


def restyled(content: Content, change: Callable[[Style], Style]) -> Content:
    return merged(_restyle(item, change) for item in content)


def _restyle(item: Inline, change: Callable[[Style], Style]) -> Inline:
    if isinstance(item, DoubleLine):
        item = item.but(top=restyled(item.top, change), bottom=restyled(item.bottom, change))
    return item.but(style=change(item.style))


def with_explicit_tabs(content: Content, stops: tuple[TabStop, ...]) -> Content:
    """Each tab character replaced by the Tab that it stands for. Offsets stay the same."""
    result: list[Inline] = []
    column = 0
    for item in content:
        if not isinstance(item, Run):
            result.append(item)
            continue
        for index, text in enumerate(item.text.split("\t")):
            if index:
                stop = stops[column] if column < len(stops) else None
                where = (stop.kind, stop.position) if stop else ()
                result.append(Tab(*where, style=item.style))
                column += 1
            if text:
                result.append(item.but(text=text))
            if "\n" in text:
                column = 0
    return tuple(result)
