"""Writes included messages out, for a sign that has no files to call on."""

from collections.abc import Iterator, Mapping

from signstudio.model.content import length, merged
from signstudio.model.finding import Finding, Problem, Severity
from signstudio.model.inline import Include, Inline
from signstudio.model.limits import MAX_NESTING, MAX_TEXT_BYTES
from signstudio.model.message import Message, Page


class Includes:
    """The text of a one-area message goes in place; any other follows the page."""

    def __init__(self, message: Message, messages: Mapping[str, Message]) -> None:
        self._id, self._messages = message.id, messages
        self._room = MAX_TEXT_BYTES
        self.findings: dict[Finding, None] = {}
        self.pages = tuple(self._pages(message, (message.id,)))

    def _pages(self, message: Message, path: tuple[str, ...]) -> Iterator[Page]:
        for page in message.pages:
            following: list[Page] = []
            areas = tuple(
                area.but(
                    content=merged(
                        i for item in area.content for i in self._items(item, path, following)
                    )
                )
                for area in page.areas
            )
            yield page.but(areas=areas)
            yield from following

    def _items(
        self, item: Inline, path: tuple[str, ...], following: list[Page]
    ) -> tuple[Inline, ...]:
        if not isinstance(item, Include):
            return (item,)
        message = self._message(item.message, path)
        pages = list(self._pages(message, (*path, message.id))) if message else []
        if len(pages) == 1 == len(pages[0].areas):
            return pages[0].areas[0].content
        following += pages
        return ()

    def _message(self, id: str, path: tuple[str, ...]) -> Message | None:
        message = self._messages.get(id)
        if message is None:
            self._refuse(Problem.MISSING_FILE, "It includes a message that is gone. Remove that.")
        elif id in path or len(path) > MAX_NESTING:
            text = (
                f"It includes itself, or goes over {MAX_NESTING} deep. Remove an included message."
            )
            self._refuse(Problem.INCLUDE_LOOP, text)
        elif self._room < 0:
            text = "With what it includes, it is past the limit of 64 KB. Include less."
            self._refuse(Problem.TOO_LARGE, text)
        else:
            self._room -= sum(1 + length(a.content) for page in message.pages for a in page.areas)
            return message
        return None

    def _refuse(self, problem: Problem, text: str) -> None:
        self.findings[Finding(problem, text, Severity.ERROR, self._id)] = None
