"""What the screens share: the document, the chosen sign, the clock and the user's settings."""

from collections.abc import Callable
from datetime import datetime
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, Signal

from signstudio.files.sample import with_sign
from signstudio.files.settings import load_settings, save_settings
from signstudio.model.message import Page
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.render.fitting import Fitter
from signstudio.render.readings import Readings
from signstudio.signs.families import family_of
from signstudio.ui.common.habits import local_habits
from signstudio.ui.document import Document
from signstudio.ui.notices import Notice, Offer, Tone
from signstudio.ui.preview.playback import Playback
from signstudio.ui.problems.checker import Checker

if TYPE_CHECKING:
    from signstudio.ui.sending.desk import Desk

_UNDO_TOPIC = "undo"


class Workspace(QObject):
    # Another sign was chosen, or the chosen one was altered.
    sign_changed = Signal()
    # Emit a Notice to show it, or its topic to take it away.
    noticed = Signal(object)
    notice_withdrawn = Signal(str)
    # Emit a Focus to go there.
    go_to = Signal(object)
    # With the Desk, when it is first used.
    desk_opened = Signal(object)

    def __init__(self, document: Document, clock: Callable[[], datetime] = datetime.now) -> None:
        super().__init__()
        self.document = document
        self.clock = clock
        self._desk: Desk | None = None
        self.settings = load_settings()
        self._adopt(document.project.signs[0])
        document.changed.connect(self._follow_sign)
        document.revealed.connect(self.go_to)
        self.playback = Playback(self)
        self.checker = Checker(self)

    @property
    def project(self) -> Project:
        return self.document.project

    @property
    def desk(self) -> "Desk":
        """The way to the signs. It is made when first needed, so that start-up need not load it."""
        if self._desk is None:
            from signstudio.ui.sending.desk import Desk

            self._desk = Desk(self)
            self.desk_opened.emit(self._desk)
        return self._desk

    def choose_sign(self, id: str) -> None:
        sign = self.project.sign(id) or self.project.signs[0]
        if sign != self.sign:
            self._adopt(sign)
            self.sign_changed.emit()

    def with_sign(self, sign: Sign) -> Project:
        """The project with this sign added or altered."""
        return with_sign(self.project, sign, local_habits())

    def readings(self, now: datetime | None = None) -> Readings:
        values = {value.name: value.text for value in self.project.values}
        return Readings(now or self.clock(), values=values)

    def fitter(self) -> Fitter:
        return Fitter(self.screen, self.readings(), self.project.attachment, self.as_shown)

    def as_shown(self, pages: tuple[Page, ...]) -> tuple[Page, ...]:
        """Adapted to what the chosen sign can do. Lay these out, but edit only the originals."""
        return self.family.adapt(pages, self.sign, self.readings())

    def offer_undo(self, text: str, tone: Tone = "info") -> None:
        """Says what the last edit did, with Undo, until the next edit."""
        undo = Offer(self.tr("Undo"), self.document.history.undo)
        self.noticed.emit(Notice(text, tone, (undo,), _UNDO_TOPIC))
        self.document.changed.connect(
            lambda: self.notice_withdrawn.emit(_UNDO_TOPIC), Qt.ConnectionType.SingleShotConnection
        )

    def remember(self, **changes: object) -> None:
        self.settings = self.settings.but(**changes)
        # Another window may have stored settings since this one read them.
        save_settings(load_settings().but(**changes))

    def _adopt(self, sign: Sign) -> None:
        self.sign = sign
        self.family = family_of(sign)
        self.capabilities = self.family.capabilities(sign)
        self.screen = self.family.screen(sign, self.project)

    def _follow_sign(self) -> None:
        self.choose_sign(self.sign.id)
