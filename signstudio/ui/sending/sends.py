"""Sends to one sign or many, and says how it went. No sign waits for another's outcome."""

import asyncio
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QObject

from signstudio.errors import SignStudioError
from signstudio.jobs.delivery import SendResult
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.lamp_check import show_test_pattern
from signstudio.jobs.send import send
from signstudio.jobs.turns import FinishedAnyway, single_file
from signstudio.jobs.urgent import return_to_schedule, show_urgent
from signstudio.model.project import Project
from signstudio.model.sign import VIRTUAL_PORT, Sign
from signstudio.signs.driver import OnProgress
from signstudio.ui.common.dialogs import start
from signstudio.ui.document import Focus
from signstudio.ui.notices import Offer, Tone
from signstudio.ui.running.interrupted import Interrupted
from signstudio.ui.safety.wording import folder_offer
from signstudio.ui.sending.urgent_message import urgent_message

if TYPE_CHECKING:
    from signstudio.ui.sending.desk import Desk, Job

# Further failures of one batch are counted in its summary, and told on the Signs screen.
_TOLD_FAILURES = 2


@dataclass(frozen=True)
class _Errand:
    job: "Job[SendResult]"
    # Has {} for a sign's name or a number of signs.
    done: str
    in_place: "_Errand | None" = None


@dataclass(eq=False)
class _Batch:
    errand: _Errand
    project: Project
    signs: list[Sign]
    era: int
    tasks: list["asyncio.Task[None]"] = field(default_factory=list)
    results: list[SendResult] = field(default_factory=list)
    failed: list[Sign] = field(default_factory=list)


class Sends(QObject):
    def __init__(self, desk: "Desk") -> None:
        super().__init__(desk)
        self._desk = desk
        self._batches: list[_Batch] = []
        self._urged: list[Sign] = []
        self.interrupted = Interrupted()

    @property
    def busy(self) -> bool:
        return bool(self._batches)

    @property
    def tally(self) -> tuple[int, int]:
        """How many of the signs being sent to have finished, and how many there are."""
        ended = sum(len(batch.results) + len(batch.failed) for batch in self._batches)
        return ended, sum(len(batch.signs) for batch in self._batches)

    def send(self, signs: Sequence[Sign]) -> None:
        """A second press changes nothing. After an edit, it sends again when the first ends."""
        project, done = self._desk.workspace.project, self.tr("Sent to {}.")
        under_way = {
            sign.id
            for batch in self._batches
            if batch.project is project and batch.errand.in_place
            for sign, task in zip(batch.signs, batch.tasks, strict=True)
            if not task.done()
        }
        errand = _Errand(_sending(False), done, _Errand(_sending(True), done))
        self._begin(errand, [sign for sign in signs if sign.id not in under_way])

    def urgent(self, signs: Sequence[Sign], text: str) -> None:
        def job(
            dispatcher: Dispatcher, project: Project, sign: Sign, progress: OnProgress
        ) -> Awaitable[SendResult]:
            return show_urgent(dispatcher, project, sign, urgent_message(text, sign), progress)

        self._urged += signs
        self.recall_what_plays()
        self._begin(_Errand(job, ""), signs)

    def resume(self, signs: Sequence[Sign]) -> None:
        # A Retry left from a sign that the urgent message missed would raise the alarm again.
        while self._urged:
            self._desk.unsay(self._urged.pop())
        self._go_back(signs)

    def as_before(
        self, dispatcher: Dispatcher, project: Project, sign: Sign, progress: OnProgress
    ) -> Awaitable[SendResult]:
        """The job that ends an urgent message or a test, and leaves later edits unsent."""
        earlier = self.interrupted.project_for(sign, project)
        return return_to_schedule(dispatcher, earlier, sign, progress)

    def recall_what_plays(self) -> None:
        self.interrupted.recall(self._desk.dispatcher.history)

    def test_pattern(self, sign: Sign) -> None:
        done = self.tr("The test pattern was sent to {}.")
        self.recall_what_plays()
        self._begin(_Errand(show_test_pattern, done), [sign])

    def cancel(self) -> None:
        for batch in self._batches:
            for task in batch.tasks:
                task.cancel()

    def _go_back(self, signs: Sequence[Sign]) -> None:
        self.recall_what_plays()
        self._begin(_Errand(self.as_before, self.tr("The schedule is back on {}.")), signs)

    def _begin(self, errand: _Errand, signs: Sequence[Sign]) -> None:
        desk, wanted = self._desk, {sign.id for sign in signs}
        current = [sign for sign in desk.workspace.project.signs if sign.id in wanted]
        if not current:
            return
        desk.unsay(None)
        batch = _Batch(errand, desk.workspace.project, current, desk.era)
        batch.tasks = [start(self._deliver(batch, sign)) for sign in current]
        self._batches.append(batch)
        start(self._conclude(batch))
        desk.changed.emit()

    async def _deliver(self, batch: _Batch, sign: Sign) -> None:
        desk, errand, project = self._desk, batch.errand, batch.project
        await single_file()
        desk.unsay(sign)
        try:
            result = await desk.attempt(
                sign,
                self.tr("Sending"),
                lambda dispatcher, _, sign, report: errand.job(dispatcher, project, sign, report),
                writes=True,
            )
        except FinishedAnyway as late:
            self._note_result(batch, cast(SendResult, late.result))
        except SignStudioError as error:
            batch.failed.append(sign)
            if len(batch.failed) <= _TOLD_FAILURES:
                in_place = self._again(errand.in_place, [sign]) if errand.in_place else None
                desk.remedies.explain(sign, error, batch.era, self._again(errand, [sign]), in_place)
        else:
            self._note_result(batch, result)

    def _note_result(self, batch: _Batch, result: SendResult) -> None:
        batch.results.append(result)
        self._desk.sent.emit(result)

    async def _conclude(self, batch: _Batch) -> None:
        desk = self._desk
        await asyncio.wait(batch.tasks)
        self._batches.remove(batch)
        desk.changed.emit()
        virtual = [result.sign for result in batch.results if result.sign.port == VIRTUAL_PORT]
        if virtual and batch.era == desk.era:
            chosen = desk.workspace.sign
            desk.view_wanted.emit(chosen if chosen in virtual else virtual[0])
        if any(task.cancelled() for task in batch.tasks):
            self._tell_cancelled(batch)
        elif len(batch.signs) > 1:
            self._sum_up(batch)
        elif batch.results and not virtual:
            self._tell(batch.errand, batch.results[0])

    def _again(self, errand: _Errand, signs: Sequence[Sign]) -> Callable[[], None]:
        return partial(self._begin, errand, signs)

    def _tell(self, errand: _Errand, result: SendResult) -> None:
        name, offers = result.sign.name, []
        parts = [errand.done.format(name)]
        if not result.changed:
            parts = [self.tr("{} was already up to date. Its clock has been set.").format(name)]
        if not result.confirmed:
            parts.append(self.tr("This kind of sign never answers, so look at it to be sure."))
        if errand.job is show_test_pattern:
            offers.append(Offer(self.tr("End the test"), partial(self._go_back, [result.sign])))
        if result.backups:
            parts.append(self.tr("A copy of what another program had it play is kept on this PC."))
            offers.append(folder_offer(self.tr("Show the copy"), result.backups[0].parent))
        if text := " ".join(parts).strip():
            tone: Tone = "good" if result.confirmed else "info"
            # A warning stays, as the pattern does.
            tone = "warning" if errand.job is show_test_pattern else tone
            self._desk.say(result.sign, text, tone, *offers)

    def _tell_cancelled(self, batch: _Batch) -> None:
        text = self.tr("The send was cancelled. The next one carries on from what has arrived.")
        if batch.results:
            reached = self.tr("It had reached {} of {} signs.")
            text += " " + reached.format(len(batch.results), len(batch.signs))
        self._desk.say(None, text, "info")

    def _sum_up(self, batch: _Batch) -> None:
        desk, total = self._desk, len(batch.signs)
        if batch.failed:
            text = self.tr("{} of {} signs were reached; {} failed.")
            offers = (
                Offer(self.tr("Retry those that failed"), self._again(batch.errand, batch.failed)),
                Offer(
                    self.tr("See why"),
                    partial(desk.workspace.go_to.emit, Focus("signs", batch.failed[0].id)),
                ),
            )
            text = text.format(len(batch.results), total, len(batch.failed))
            desk.say(None, text, "error", *(offers if batch.era == desk.era else ()))
        elif batch.errand.done and len(batch.results) == total:
            text = batch.errand.done.format(self.tr("{} signs").format(total))
            if silent := sum(not result.confirmed for result in batch.results):
                text += " " + self.tr("{} of them cannot confirm it.").format(silent)
            desk.say(None, text)


def _sending(in_place: bool) -> "Job[SendResult]":
    return lambda dispatcher, project, sign, progress: send(
        project, sign, dispatcher=dispatcher, progress=progress, replace_in_place=in_place
    )
