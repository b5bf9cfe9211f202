"""What things are called in lists and reports."""

from signstudio.model.inline import Clock, DoubleLine, Inline, Picture, Run, Tab
from signstudio.model.message import Message, walk
from signstudio.model.playlist import Playlist


def title_of(item: Message | Playlist) -> str:
    """Its name or, for an unnamed message, the text of its first page."""
    if item.name or isinstance(item, Playlist):
        return item.name
    areas = item.pages[0].areas
    text = " ".join("".join(map(words_of, walk(area.content))) for area in areas)
    if words := " ".join(text[:400].split()):
        return words if len(words) <= 60 else words[:59].rstrip() + "…"
    first = next(item.inlines(), None)
    if isinstance(first, Clock):
        return "Clock"
    return "Picture" if isinstance(first, Picture) else "New message"


def words_of(item: Inline) -> str:
    if isinstance(item, Run):
        return item.text
    if isinstance(item, Picture) and item.lettering:
        return item.lettering.text
    return " " if isinstance(item, Tab | DoubleLine) else ""
