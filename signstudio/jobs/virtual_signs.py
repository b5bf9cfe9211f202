"""The built-in virtual signs, behind the port "virtual"."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime

from signstudio.errors import SignStudioError
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.families import family_of
from signstudio.signs.virtual import VirtualSign


class VirtualSigns:
    def __init__(self, clock: Callable[[], datetime] = datetime.now) -> None:
        self._clock = clock
        self._signs: dict[str, tuple[object, VirtualSign]] = {}
        self._in_use: set[str] = set()

    @contextmanager
    def in_use(self, sign: Sign, project: Project) -> Iterator[VirtualSign]:
        """Meanwhile it keeps its profile: a new one would miss the rest of what is being sent."""
        virtual = self.get(sign, project)
        self._in_use.add(sign.id)
        try:
            yield virtual
        finally:
            self._in_use.discard(sign.id)

    def get(self, sign: Sign, project: Project) -> VirtualSign:
        """The same one each time, until the sign's profile changes. Its files then carry over."""
        screen = family_of(sign).screen(sign, project)
        build = (sign.family, screen, sign.memory, sign.address, sign.baud, sign.checksum)
        old_build, old = self._signs.get(sign.id, (None, None))
        if old is not None and (old_build == build or sign.id in self._in_use):
            return old
        new = family_of(sign).virtual(sign, screen, self._clock)
        if type(old) is type(new) and old is not None:
            # They may not fit any more.
            with suppress(SignStudioError):
                new.restore(old.files)
        self._signs[sign.id] = build, new
        return new
