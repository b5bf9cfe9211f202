"""A place in the project's messages, and what is selected there."""

from dataclasses import dataclass, replace

from signstudio.model import content as contents
from signstudio.model.message import Message
from signstudio.model.page_edits import first_text_area


@dataclass(frozen=True)
class Cursor:
    message: str = ""
    page: int = 0
    area: int = 0
    anchor: int = 0
    caret: int = 0

    @classmethod
    def opening(cls, message: Message, page: int = 0) -> "Cursor":
        """The start of that page's text, or of the last page's."""
        page = min(page, len(message.pages) - 1)
        return cls(message.id, page, first_text_area(message.pages[page]))

    @property
    def start(self) -> int:
        return min(self.anchor, self.caret)

    @property
    def end(self) -> int:
        return max(self.anchor, self.caret)

    def at(self, caret: int, anchor: int | None = None) -> "Cursor":
        return replace(self, caret=caret, anchor=caret if anchor is None else anchor)

    def within(self, message: Message) -> "Cursor":
        """The nearest place that exists in `message`: its start, if this is in another."""
        if message.id != self.message:
            return Cursor.opening(message)
        page = min(self.page, len(message.pages) - 1)
        areas = message.pages[page].areas
        area = min(self.area, len(areas) - 1)
        end = contents.length(areas[area].content)
        return Cursor(message.id, page, area, min(self.anchor, end), min(self.caret, end))
