"""A job's failure as a notice, with the ways on that suit it."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from signstudio.errors import SignStudioError
from signstudio.jobs.delivery import UrgentShowingError
from signstudio.jobs.shows import UnfitShowError
from signstudio.link.link import LinkError
from signstudio.model.sign import Sign
from signstudio.signs import sign_errors as errors
from signstudio.ui.document import Focus
from signstudio.ui.notices import Offer

if TYPE_CHECKING:
    from signstudio.ui.sending.desk import Desk

Way = Callable[[], object]


class Remedies(QObject):
    def __init__(self, desk: "Desk") -> None:
        super().__init__(desk)
        self._desk, self._workspace = desk, desk.workspace

    def explain(
        self, sign: Sign, error: SignStudioError, era: int, retry: Way, in_place: Way | None
    ) -> None:
        desk, text = self._desk, str(error)
        if isinstance(error, LinkError) or sign.name not in text:
            text = f"{sign.name}: {text}"
        if era != desk.era:
            desk.say(sign, text, "error")
        elif isinstance(error, errors.NoRoomForBothError) and in_place:
            desk.say(sign, text, "warning", Offer(self.tr("Replace in place"), in_place))
        elif isinstance(error, errors.SpeedNotChangedError):
            desk.follow(sign, sign.but(baud=error.baud))
            desk.say(sign, text, "warning")
        else:
            desk.say(
                sign, text, "error", *self._offers(sign, error, Offer(self.tr("Retry"), retry))
            )

    def _offers(self, sign: Sign, error: SignStudioError, retry: Offer) -> list[Offer]:
        desk = self._desk
        find = Offer(self.tr("Find my sign"), partial(desk.setup_wanted.emit, sign, True))
        match error:
            case errors.WrongSignError():
                text = self.tr("Use the sign's true size")
                if error.identity.family != sign.family:
                    text = self.tr("Use the sign's true kind")
                return [Offer(text, partial(self._correct, sign, error, text))]
            case errors.NoAnswerError() | errors.GarbledError() | errors.UnsupportedError():
                return [retry, find]
            case errors.TooLargeError():
                return [self._visit(self.tr("Open the sign's page"), Focus("signs", sign.id))]
            case UrgentShowingError():
                return [Offer(self.tr("Return to schedule"), partial(desk.sends.resume, [sign]))]
            case UnfitShowError():
                return self._show_me(error)
            case LinkError():
                choose = partial(desk.setup_wanted.emit, sign, False)
                return [retry, Offer(self.tr("Choose the port…"), choose)]
        return [retry]

    def _correct(self, sign: Sign, error: errors.WrongSignError, step: str) -> None:
        desk, found = self._desk, error.identity
        desk.alter(sign, step, found.applied_to)
        self._workspace.choose_sign(sign.id)
        text = self.tr("{} is now {}×{}. Check how the messages look, then send.")
        send = Offer(self.tr("Send now"), partial(desk.sends.send, [sign]))
        desk.say(sign, text.format(sign.name, found.width, found.height), "info", send)

    def _show_me(self, error: UnfitShowError) -> list[Offer]:
        project = self._workspace.project
        subject = error.findings[0].subject if error.findings else None
        if project.message(subject):
            return [self._visit(self.tr("Show me"), Focus("messages", subject))]
        if project.playlist(subject):
            return [self._visit(self.tr("Show me"), Focus("playlists", subject))]
        return []

    def _visit(self, text: str, focus: Focus) -> Offer:
        return Offer(text, partial(self._workspace.go_to.emit, focus))
