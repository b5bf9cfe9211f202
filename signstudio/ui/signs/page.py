"""What the tabs of the Signs screen have in common."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from signstudio.jobs.abilities import abilities_of
from signstudio.jobs.sign_controls import perform, read
from signstudio.model.sign import Sign
from signstudio.signs.controls import Control
from signstudio.signs.reports import Report
from signstudio.signs.setup_controls import sign_after
from signstudio.ui.common.dialogs import ask, start
from signstudio.ui.sending.desk import Desk

R = TypeVar("R", bound=Report)


class SignPage(QWidget):
    """About the chosen sign. It is made afresh for another sign, kind or connection."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk, self.workspace = desk, desk.workspace
        self.sign = desk.workspace.sign
        self.can = abilities_of(self.sign)

    def refresh(self) -> None:
        """Shows `sign` and the project as they now are."""

    def jobs_changed(self) -> None:
        """A job has moved on or ended."""

    def change(self, step: str, **changes: object) -> None:
        self.desk.alter(self.sign, step, lambda sign: sign.but(**changes))

    def order(self, control: Control, done: str, then: Callable[[], object] | None = None) -> None:
        """Tells the sign, and keeps in the project whatever that changes about it."""
        desk, before, step = self.desk, self.sign, self.tr("Change sign settings")
        text = f"{before.name}: {done}"
        answers = bool(self.can.reports)
        if not answers:
            text += " " + self.tr("It cannot confirm this, so look at it to be sure.")

        def obeyed(after: Sign) -> None:
            desk.follow(before, after)
            if not answers:
                desk.alter(before, step, lambda now: sign_after(control, now))
            desk.say(before, text, "good" if answers else "info")
            if then:
                then()

        desk.run(
            before,
            self.tr("Working"),
            lambda dispatcher, project, sign, _: perform(dispatcher, project, sign, control),
            obeyed,
            writes=True,
        )

    def ask_for(self, kind: type[R], then: Callable[[R], object]) -> None:
        self.desk.run(
            self.sign,
            self.tr("Reading"),
            lambda dispatcher, project, sign, _: read(dispatcher, project, sign, kind),
            self.while_open(then),
        )

    def while_open(self, then: Callable[..., object]) -> Callable[..., object]:
        """An answer may come after the user has gone on to another sign."""
        return lambda *answer: isValid(self) and then(*answer)

    def confirm(self, question: str, detail: str, answer: str, then: Callable[[], object]) -> None:
        async def work() -> None:
            if await ask(self.window(), question, detail, answer, careful=True) == 0:
                then()

        start(work())
