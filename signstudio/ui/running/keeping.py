"""The window's runner. It plays what was last sent; only live values and timers follow edits."""

import asyncio
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from signstudio.files.consent import may_follow
from signstudio.files.last_sent import LastSent, SentCopies, forget_sent, load_copy, still_standing
from signstudio.files.send_history import Kind, place_of
from signstudio.jobs.dispatcher import Delivered
from signstudio.jobs.follower import POLL_SECONDS, Follower
from signstudio.jobs.running.duty import Duty
from signstudio.jobs.running.events import Event, Happening
from signstudio.jobs.running.runner import Runner
from signstudio.model.sign import VIRTUAL_PORT, Sign
from signstudio.model.value_edits import texts_of, with_texts
from signstudio.signs.controls import Control
from signstudio.ui.common.dialogs import start
from signstudio.ui.notices import Notice
from signstudio.ui.safety.worker import Worker

if TYPE_CHECKING:
    from signstudio.ui.sending.desk import Desk


class Keeping(QObject):
    # A sign, or a file that is followed, may stand otherwise.
    changed = Signal()
    # With a sentence: a sign that relies on this PC cannot be reached.
    troubled = Signal(str)

    def __init__(self, desk: "Desk") -> None:
        super().__init__(desk)
        self._desk, self._workspace = desk, desk.workspace
        self.runner = Runner(desk.dispatcher, self._hear, gives_way=True)
        self.follower = Follower()
        self._disk, self._copies = Worker(self), SentCopies()
        self._seen = self._workspace.project
        self._follows_open_project = self._has_stopped = False
        # The ids of signs that the user has taken out of the open project.
        self._removed: set[str] = set()
        self._polling: asyncio.Task[None] | None = None
        self._timer = QTimer(self, interval=round(1000 * POLL_SECONDS))
        self._timer.timeout.connect(self._poll_soon)
        desk.dispatcher.on_delivered.append(self._carry_on)
        desk.dispatcher.on_performed.append(self._respect)
        self._workspace.document.replaced.connect(self._forget_project)
        self._workspace.document.changed.connect(self._pass_on_edits)

    @property
    def relying(self) -> list[Duty]:
        """The signs that would fall behind without this PC."""
        return [duty for duty in self.runner.duties if self._relies(duty)]

    def files_of(self, duty: Duty) -> list[str]:
        """The names of its values that follow files."""
        values = duty.upkeep.project.values
        return [value.name for value in values if value.source and may_follow(value.source)]

    def duties_here(self) -> list[Duty]:
        """Those for the signs of the open project."""
        return list(filter(None, map(self.runner.duty, self._workspace.project.signs)))

    def standing(self) -> list[LastSent]:
        """What was sent before the app last closed, is still on a sign, and has use for this PC."""
        return [
            sent
            for sent in still_standing(self._desk.dispatcher.history)
            if (sent.needs_pc or sent.has_values) and not self.runner.duty(sent.sign)
        ]

    def follow_files(self) -> None:
        """Opening a project reads no other file, so this waits until the user does more."""
        self._follows_open_project = True
        self._timer.start()
        self._poll_soon()

    def resume(self, sent: LastSent) -> Duty | None:
        project = load_copy(sent.copy)
        if project is None:
            text = self.tr("What was sent to {} is no longer known. Send to it again.")
            self._say(sent.sign, Notice(text.format(sent.sign.name), "warning"))
            forget_sent(sent.sign)
            return None
        if last := self._desk.dispatcher.history.last_success(sent.sign):
            project = with_texts(project, texts_of(last.values))
        self._desk.sends.interrupted.take_over(sent)
        duty = self.runner.play(project, sent.sign, sent.only, sent.at)
        self._timer.start()
        self.changed.emit()
        return duty

    def show_values_of(self, duty: Duty) -> None:
        if duty in self.duties_here():
            self._workspace.document.set_live(texts_of(duty.upkeep.project.values))

    async def stopped(self) -> None:
        self._has_stopped = True
        self._timer.stop()
        await self.runner.stop()
        await self._disk.drained()

    def _relies(self, duty: Duty) -> bool:
        return duty.needs_pc or bool(self.files_of(duty))

    def _carry_on(self, sent: Delivered) -> None:
        self._desk.sends.interrupted.note(sent, self.runner.duty(sent.sign))
        # A send that could not be stopped may end after its sign, or the window, has gone.
        is_gone = self._has_stopped or sent.sign.id in self._removed
        if is_gone or sent.record.kind is Kind.CLEAR:
            self.runner.leave(sent.sign)
            self.changed.emit()
            return
        duty = self.runner.follow_up(sent)
        self._say(sent.sign, None)
        if duty in self.duties_here():
            # They may have changed while the send was on its way.
            duty.replace_values(self._workspace.project.values)
            self.follow_files()
        if sent.record.kind is not Kind.TEST_PATTERN:
            self._remember(duty)
        self.changed.emit()

    def _respect(self, sign: Sign, control: Control) -> None:
        if duty := self.runner.duty(sign):
            before = duty.upkeep.sign
            self.runner.respect(sign, control)
            if duty.upkeep.sign != before:
                self._remember(duty)

    def _remember(self, duty: Duty) -> None:
        upkeep = duty.upkeep
        # A virtual sign ends with the app.
        if upkeep.sign.port == VIRTUAL_PORT or upkeep.continues is None:
            return
        sign, project = upkeep.sign, upkeep.project
        sent = LastSent(
            sign, upkeep.continues, self._relies(duty), bool(project.values), upkeep.only
        )
        interrupted = self._desk.sends.interrupted.on(sign) if upkeep.only else None
        self._disk.run(partial(self._copies.remember, sent, project, interrupted))

    def _forget_project(self) -> None:
        self._seen, self._follows_open_project = self._workspace.project, False
        self._removed.clear()

    def _pass_on_edits(self) -> None:
        before, self._seen = self._seen, self._workspace.project
        if before.signs is not self._seen.signs:
            self._follow_signs(before.signs)
        if before.values is self._seen.values:
            return
        old = {value.name: value for value in before.values}
        changed = [value for value in self._seen.values if old.get(value.name, value) != value]
        if changed and len(self.duties_here()) < len(self._seen.signs):
            places = set(map(place_of, self._seen.signs))
            for sent in self.standing():
                if place_of(sent.sign) in places:
                    self.resume(sent)
        for duty in self.duties_here():
            duty.replace_values(changed)
            if any(value.source != old[value.name].source for value in changed):
                self._remember(duty)

    def _follow_signs(self, before: tuple[Sign, ...]) -> None:
        now = {place_of(sign): sign for sign in self._seen.signs}
        self._removed.update(sign.id for sign in before)
        self._removed.difference_update(sign.id for sign in self._seen.signs)
        for old in before:
            duty, new = self.runner.duty(old), now.get(place_of(old))
            if duty and (new is None or new.family != old.family):
                self.runner.leave(old)
                self._disk.run(partial(forget_sent, old))
                self._say(old, None)
            elif duty and new and new.routine != old.routine:
                duty.set_routine(new.routine)
                self._remember(duty)
        self.changed.emit()

    def _poll_soon(self) -> None:
        if self._polling is None or self._polling.done():
            self._polling = start(self._poll())

    async def _poll(self) -> None:
        projects = [duty.upkeep.project for duty in self.runner.duties]
        await self.follower.poll(projects + [self._workspace.project] * self._follows_open_project)
        if self._follows_open_project:
            self._workspace.document.set_live(self.follower.texts(self._workspace.project))
        for duty in self.runner.duties:
            duty.set_values(self.follower.texts(duty.upkeep.project))
        self.changed.emit()

    def _hear(self, event: Event) -> None:
        sign, duty = event.sign, self.runner.duty(event.sign)
        if event.what is Happening.TROUBLE and duty and (duty.needs_pc or duty.upkeep.is_behind):
            text = self.tr("{} is not up to date. {} SignStudio keeps trying.")
            text = text.format(sign.name, event.text)
            self._say(sign, Notice(text, "warning"))
            self.troubled.emit(text)
        elif event.what is Happening.RECOVERED:
            self._say(sign, None)
        elif event.what is Happening.VALUES_ADOPTED and duty:
            self.show_values_of(duty)
        elif event.what is Happening.GAVE_WAY and event.text:
            text = self.tr("Something else was put on {}, so this window has stopped running it.")
            self._say(sign, Notice(text.format(sign.name), "warning"))
        if event.what is not Happening.TURNED:
            # The history is written once the work is over.
            QTimer.singleShot(200, self, partial(self._desk.statuses.refresh, sign))
            self.changed.emit()

    def _say(self, sign: Sign, notice: Notice | None) -> None:
        topic = f"running {place_of(sign)}"
        if notice:
            self._workspace.noticed.emit(Notice(notice.text, notice.tone, topic=topic))
        else:
            self._workspace.notice_withdrawn.emit(topic)
