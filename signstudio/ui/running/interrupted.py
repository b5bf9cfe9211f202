"""What each sign was playing before an urgent message or a test, so that just that comes back."""

from functools import cache

from signstudio.files.last_sent import LastSent, load_copy, still_standing
from signstudio.files.send_history import SendHistory, place_of
from signstudio.jobs.dispatcher import Delivered
from signstudio.jobs.running.duty import Duty
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.model.value_edits import texts_of, with_texts


class Interrupted:
    def __init__(self) -> None:
        self._projects: dict[str, Project] = {}
        self._copies: dict[str, str | None] = {}
        self._load = cache(load_copy)

    def recall(self, history: SendHistory) -> None:
        """Call it before sending: afterwards the history no longer vouches for what is on disk."""
        self._copies = {place_of(sent.sign): sent.schedule_copy for sent in still_standing(history)}
        self._load.cache_clear()

    def take_over(self, sent: LastSent) -> None:
        """For a sign that is run again as it was before a restart."""
        if earlier := self._load(sent.interrupted):
            self._projects[place_of(sent.sign)] = earlier

    def note(self, sent: Delivered, before: Duty | None) -> None:
        """`before` was looking after the sign until this send."""
        place = place_of(sent.sign)
        copy, known = self._copies.pop(place, None), self._projects.pop(place, None)
        if not sent.only:
            return
        if before and before.upkeep.only is None:
            known = before.upkeep.project
        if earlier := (before and known) or self._load(copy):
            self._projects[place] = earlier

    def on(self, sign: Sign) -> Project | None:
        place = place_of(sign)
        return self._projects.get(place) or self._load(self._copies.get(place))

    def project_for(self, sign: Sign, current: Project) -> Project:
        """With today's signs and live values. It is `current` where the earlier one is unknown."""
        earlier = self.on(sign)
        if earlier is None or earlier.sign(sign.id) is None:
            return current
        return with_texts(earlier, texts_of(current.values)).but(signs=current.signs)
