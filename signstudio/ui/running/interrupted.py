"""What each sign was playing before an urgent message, so that just that comes back."""

from contextlib import suppress

from signstudio.errors import SignStudioError
from signstudio.files.last_sent import LastSent, project_sent, still_standing
from signstudio.files.send_history import SendHistory, place_of
from signstudio.jobs.dispatcher import Delivered
from signstudio.jobs.running.duty import Duty
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.model.value_edits import texts_of, with_texts


class Interrupted:
    def __init__(self) -> None:
        self._projects: dict[str, Project] = {}
        self._copies: dict[str, LastSent] = {}

    def expect(self, history: SendHistory) -> None:
        """Once an urgent message is in the history, it no longer vouches for the copies on disk."""
        standing = still_standing(history)
        self._copies = {place_of(sent.sign): sent for sent in standing if sent.only is None}

    def note(self, sent: Delivered, before: Duty | None) -> None:
        """`before` was looking after the sign until this send."""
        place = place_of(sent.sign)
        copy = self._copies.pop(place, None)
        if sent.only and before:
            if before.upkeep.only is None:
                self._projects[place] = before.upkeep.project
            return
        self._projects.pop(place, None)
        if sent.only and copy:
            with suppress(SignStudioError):
                self._projects[place] = project_sent(copy)

    def project_for(self, sign: Sign, current: Project) -> Project:
        """With today's signs and live values. It is `current` where the earlier one is unknown."""
        earlier = self._projects.get(place_of(sign))
        if earlier is None or earlier.sign(sign.id) is None:
            return current
        return with_texts(earlier, texts_of(current.values)).but(signs=current.signs)
