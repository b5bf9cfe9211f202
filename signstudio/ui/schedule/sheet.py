"""What a calendar page shows: its days, and each rule's turns with their marks."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from enum import Enum, auto

from signstudio.model.due import is_expired, rank
from signstudio.model.naming import title_of
from signstudio.model.occurrences import Occurrences, Stretch
from signstudio.model.project import Project
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.ui.schedule.chooser import contents


class Mark(Enum):
    NONE = auto()
    PARTLY_HIDDEN = auto()
    HIDDEN = auto()
    EXPIRED = auto()
    # Switched off, empty, or skipped by this sign.
    OFF = auto()


@dataclass(frozen=True)
class Entry:
    """A rule on one day, or on several in a row."""

    rule: Rule
    days: Sequence[date]
    title: str
    # Gives its colour, which all rules that play the same thing share.
    number: int
    mark: Mark = Mark.NONE
    hidden: tuple[Stretch, ...] = ()


class Sheet:
    def __init__(self, project: Project, sign: Sign, days: list[date], now: datetime) -> None:
        self.days, self.now = days, now
        self.turns = Occurrences(project, days[0], days[-1], sign)
        self._contents = contents(project)
        # By rule, as new rules go last: adding or moving a message then recolours nothing.
        played = dict.fromkeys([*(rule.plays for rule in project.rules), *self._contents])
        self._numbers = {id: number for number, id in enumerate(played)}

    def precedence(self, rule: Rule) -> tuple[bool, float]:
        """Sorts what is most worth seeing first: the highest priority that can still play."""
        is_over = (rule.last_date or date.max) < self.now.date()
        return is_over or rule.plays not in self.turns.playable, -rank(rule)

    def draft(self, rule: Rule, days: Sequence[date]) -> Entry:
        item = self._contents.get(rule.plays)
        return Entry(rule, days, title_of(item) if item else "", self._numbers.get(rule.plays, 0))

    def entry(self, rule: Rule, days: Sequence[date]) -> Entry:
        turns = [self.turns.of(rule, day) for day in days]
        hidden = tuple(part for turn in turns for part in turn.hidden)
        mark = Mark.PARTLY_HIDDEN if hidden else Mark.NONE
        if all(turn.hidden == ((turn.start, turn.end),) for turn in turns):
            mark = Mark.HIDDEN
        if is_expired(rule, self.now):
            mark, hidden = Mark.EXPIRED, ()
        elif rule.plays not in self.turns.playable:
            mark, hidden = Mark.OFF, ()
        plain = self.draft(rule, days)
        return Entry(rule, days, plain.title, plain.number, mark, hidden)
