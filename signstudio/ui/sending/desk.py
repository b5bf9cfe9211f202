"""Every job that the window does on a sign goes through the desk: `workspace.desk`."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from signstudio.errors import SignStudioError
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.driver import OnProgress, Progress
from signstudio.ui.common.dialogs import start
from signstudio.ui.document import Focus
from signstudio.ui.notices import Notice, Offer, Tone
from signstudio.ui.sending.remedies import Remedies
from signstudio.ui.sending.sends import Sends
from signstudio.ui.sending.statuses import Statuses

if TYPE_CHECKING:
    from signstudio.ui.workspace import Workspace

T = TypeVar("T")
Job = Callable[[Dispatcher, Project, Sign, OnProgress], Awaitable[T]]

_REPAINT_MILLISECONDS = 80


@dataclass(eq=False)
class Activity:
    sign_id: str
    # Such as "Sending".
    title: str
    task: "asyncio.Task[Any]"
    # Cutting it off leaves something undone, so closing the window asks first.
    writes: bool
    progress: Progress


class Desk(QObject):
    # A status or a job's progress changed. It comes a dozen times a second at most.
    changed = Signal()
    # With the SendResult of a send, an urgent message or a test pattern.
    sent = Signal(object)
    # Emit a Sign to show it, if it is a virtual one.
    view_wanted = Signal(object)
    # Emit a Sign (None adds one), and whether to look for it at once, to open its dialog.
    setup_wanted = Signal(object, bool)

    def __init__(self, workspace: "Workspace") -> None:
        super().__init__(workspace)
        self.workspace = workspace
        self.dispatcher = Dispatcher(workspace.clock)
        self.activities: list[Activity] = []
        # Counts the projects opened, so that a late outcome does not touch the next one.
        self.era = 0
        self._failures = 0
        self._topics: set[str] = set()
        self._repaint = QTimer(self, singleShot=True, interval=_REPAINT_MILLISECONDS)
        self._repaint.timeout.connect(self.changed)
        self.statuses = Statuses(self)
        self.remedies = Remedies(self)
        self.sends = Sends(self)
        workspace.document.replaced.connect(self._forget_project)

    @property
    def writing(self) -> bool:
        return self.sends.busy or any(activity.writes for activity in self.activities)

    @property
    def can_cancel(self) -> bool:
        ended, total = self.sends.tally
        starting = total - ended > len(self.activities)
        return starting or any(activity.progress.can_cancel for activity in self.activities)

    def activity(self, sign: Sign) -> Activity | None:
        return next((each for each in self.activities if each.sign_id == sign.id), None)

    def note_change(self) -> None:
        if not self._repaint.isActive():
            self._repaint.start()

    async def attempt(self, sign: Sign, title: str, job: Job[T], *, writes: bool = False) -> T:
        """Does the job with its progress on show. Cancel cancels the task that awaits this."""
        task = asyncio.current_task()
        assert task is not None
        activity = Activity(sign.id, title, task, writes, Progress(0, ""))

        def report(progress: Progress) -> None:
            activity.progress = progress
            self.note_change()

        self.activities.append(activity)
        self.note_change()
        try:
            return await job(self.dispatcher, self.workspace.project, sign, report)
        except SignStudioError:
            self._failures += 1
            raise
        finally:
            self.activities.remove(activity)
            self.statuses.refresh(sign)
            self.note_change()

    def run(
        self,
        sign: Sign,
        title: str,
        job: Job[T],
        then: Callable[[T], object],
        *,
        writes: bool = False,
        in_place: Callable[[], object] | None = None,
    ) -> None:
        """Starts a job on the sign as it now is. A failure becomes a notice with ways on."""
        era, current = self.era, self.workspace.project.sign(sign.id)

        def retry() -> None:
            self.run(sign, title, job, then, writes=writes, in_place=in_place)

        async def work(sign: Sign) -> None:
            try:
                result = await self.attempt(sign, title, job, writes=writes)
            except SignStudioError as error:
                self.remedies.explain(sign, error, era, retry, in_place)
            else:
                if era == self.era:
                    then(result)

        if current:
            self.unsay(current)
            start(work(current))

    def cancel(self, sign: Sign | None = None) -> None:
        if sign is None:
            self.sends.cancel()
        for activity in self.activities:
            if sign is None or activity.sign_id == sign.id:
                activity.task.cancel()

    async def finished(self) -> bool:
        """Waits for what is being written, and tells whether all of it went well."""
        failures = self._failures
        while self.writing:
            await asyncio.sleep(_REPAINT_MILLISECONDS / 1000)
        return failures == self._failures

    async def stopped(self) -> None:
        """Cancels everything, and returns once the ports are released."""
        tasks = [activity.task for activity in self.activities]
        self.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    def alter(self, sign: Sign, step: str, change: Callable[[Sign], Sign]) -> None:
        """One undo step on the sign as it now is, if it is still in the project."""
        project = self.workspace.project
        if current := project.sign(sign.id):
            edited = self.workspace.with_sign(change(current))
            self.workspace.document.edit(edited, step, before=Focus("signs", sign.id))

    def follow(self, before: Sign, after: Sign) -> None:
        """The sign has a new address or speed. An undo that forgot this would lose the sign."""
        names = [n for n in ("address", "baud") if getattr(before, n) != getattr(after, n)]

        def moved(sign: Sign) -> Sign:
            same = (sign.id, sign.port) == (before.id, before.port)
            return sign.but(**{name: getattr(after, name) for name in names}) if same else sign

        if names:
            self.workspace.document.correct(lambda p: p.but(signs=tuple(map(moved, p.signs))))

    def say(self, sign: Sign | None, text: str, tone: Tone = "good", *offers: Offer) -> None:
        """Replaces the last notice about this sign or, with None, about several."""
        self._topics.add(topic := _topic(sign))
        self.workspace.noticed.emit(Notice(text, tone, offers, topic))

    def unsay(self, sign: Sign | None) -> None:
        self.workspace.notice_withdrawn.emit(_topic(sign))

    def _forget_project(self) -> None:
        self.era += 1
        while self._topics:
            self.workspace.notice_withdrawn.emit(self._topics.pop())


def _topic(sign: Sign | None) -> str:
    return f"sign {sign.id}" if sign else "signs"
