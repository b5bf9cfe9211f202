"""What in a project can play on a sign: switched on, not skipped there, and not empty."""

from signstudio.model.inline import DoubleLine, Inline, Pause, Run, Tab
from signstudio.model.message import Message
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.model.style import PATTERN_COLORS


def is_empty(message: Message) -> bool:
    return not any(map(_shows, message.inlines()))


def _shows(item: Inline) -> bool:
    if not isinstance(item, Run):
        return not isinstance(item, Tab | Pause | DoubleLine)
    color = item.style.color
    is_filled = item.style.background if color not in PATTERN_COLORS else color.startswith("invert")
    return bool(item.text.strip() or is_filled)


class Playable:
    def __init__(self, project: Project, sign: Sign | None = None) -> None:
        skips = set(sign.skips if sign else ())
        self.messages = {
            message.id: message
            for message in project.messages
            if message.enabled and message.id not in skips and not is_empty(message)
        }
        self._switched_on = {p.id: p for p in project.playlists if p.enabled and p.id not in skips}
        self.playlists = {id: p for id, p in self._switched_on.items() if self.messages_of(id)}
        # Things that are due together take turns in this order.
        self.turn = {id: index for index, id in enumerate((*self.messages, *self.playlists))}
        self.rules = tuple(rule for rule in project.rules if rule.plays in self.turn)

    def messages_of(self, *ids: str) -> tuple[str, ...]:
        """The messages that these messages and playlists show, each once."""
        seen: dict[str, None] = {}
        waiting = list(reversed(ids))
        while waiting:
            if (id := waiting.pop()) not in seen:
                seen[id] = None
                if playlist := self._switched_on.get(id):
                    waiting += reversed(playlist.uses())
        return tuple(id for id in seen if id in self.messages)
