"""Works out what one sign lacks at this moment, and sends just that."""

from collections.abc import Callable
from datetime import datetime, timedelta

from signstudio.files.send_history import Kind, Outcome, SendRecord, place_of
from signstudio.jobs.abilities import abilities_of
from signstudio.jobs.delivery import Keeper
from signstudio.jobs.dispatcher import Delivered, Dispatcher
from signstudio.jobs.running.events import Event, Happening
from signstudio.jobs.shows import fingerprint, require_fit
from signstudio.jobs.sign_controls import adjusted
from signstudio.model.due import due_at
from signstudio.model.naming import title_of
from signstudio.model.playable import Playable
from signstudio.model.project import LiveValue, Project
from signstudio.model.routine import Step, Taken, in_force
from signstudio.model.sign import Sign
from signstudio.signs.controls import Control, SetBrightness, SetClock, SetPower
from signstudio.signs.driver import StoreOptions, ValueKeeper
from signstudio.signs.family import Show

_CLOCK_INTERVAL = timedelta(hours=6)


class Upkeep:
    def __init__(
        self,
        dispatcher: Dispatcher,
        project: Project,
        sign: Sign,
        only: str | None,
        report: Callable[[Event], None],
    ) -> None:
        self.project, self.sign, self.only = project, sign, only
        # What the sign holds; None until that is known.
        self.show: Show | None = None
        # The last success in the send history that this knows of.
        self.record = dispatcher.history.last_success(sign)
        # The time of the user's send that all this carries on.
        self.continues: datetime | None = None
        # The history has no entry for this project yet.
        self._is_news = only is None
        self._dispatcher, self._report = dispatcher, report
        self._abilities = abilities_of(sign)
        self._compiled_at = self._clock_due = dispatcher.clock()
        self._values: tuple[LiveValue, ...] = ()
        self._taken: dict[str, Taken] = {}
        self._timed_brightness: Control | None = None
        self._playing: str | None = None
        self._must_store = self._is_doubtful = self._has_failed = False

    @property
    def is_behind(self) -> bool:
        """The sign lacks more than the right time."""
        return self.project.values != self._values or self._is_outdated(self._dispatcher.clock())

    def start_from(self, sent: Delivered) -> None:
        self.show, self.record, self._values = sent.show, sent.record, sent.project.values
        self._compiled_at = sent.record.compiled_at or sent.record.at
        self.continues, self._is_news = sent.record.at, False
        self._clock_was_set()

    def respect(self, control: Control) -> None:
        self.sign = adjusted(self.sign, control)
        if isinstance(control, SetBrightness):
            self._timed_brightness = None

    def overtaken_by(self, record: SendRecord) -> None:
        """Another program has sent. That stays until there is something new to send."""
        self.record, self._is_doubtful, self._values = record, True, self.project.values
        if record.kind is not Kind.VALUES:
            self._taken = {}

    def clock_jumped(self) -> None:
        self._clock_due = datetime.min
        # A sign that cannot be asked may have been set past the very minute of a time event.
        self._must_store |= SetClock in self._abilities.controls and not self._abilities.reports

    def failed(self, cause: str) -> None:
        """One entry in the history for a whole outage. The sign may have lost power as well."""
        if not self._has_failed:
            kind = Kind.SHOW if self._is_news else Kind.VALUES
            self._dispatcher.history.add(self._entry(kind, Outcome.FAILED).but(cause=cause))
        self._has_failed, self._taken = True, {}
        self._must_store |= not self._abilities.reports

    def has_work(self, now: datetime) -> bool:
        owes = self._has_failed or self.is_behind
        return owes or self._clock_is_due(now) or bool(self._steps(now))

    async def catch_up(self) -> None:
        """Call it in the sign's turn."""
        project, clock = self.project, self._dispatcher.clock
        renewed = False
        if self._is_outdated(clock()):
            renewed = await self._send_show(project)
        elif project.values != self._values:
            await self._send_values(project)
        if self._clock_is_due(clock()):
            await self._perform(SetClock(clock), "set the clock")
            self._clock_was_set()
        for taken in self._steps(clock()):
            control, text = _control_for(taken.step)
            await self._perform(control, text)
            if isinstance(control, SetBrightness):
                self._timed_brightness = control
            self._taken[taken.step.kind] = taken
        if renewed or self._has_failed or project.values != self._values:
            self._enter(project, renewed)
        self._values, self._has_failed = project.values, False

    def _is_outdated(self, now: datetime) -> bool:
        if self.show is None or self._must_store or now < self._compiled_at:
            return True
        ends = (self.show.changes_at, self.show.valid_until)
        return any(end and self._compiled_at < end <= now for end in ends)

    def _clock_is_due(self, now: datetime) -> bool:
        return now >= self._clock_due and SetClock in self._abilities.controls

    def _clock_was_set(self) -> None:
        # In the middle of a minute, where a correction skips no time event.
        self._clock_due = (self._dispatcher.clock() + _CLOCK_INTERVAL).replace(second=30)

    def _steps(self, now: datetime) -> list[Taken]:
        """Each is taken once, so a change made by hand lasts until the next."""
        if self.only:
            return []
        due = in_force(self.sign.routine, now)
        if "power" not in due and (off := self._taken.get("power")):
            # The times were removed, and must not leave the sign dark for good.
            due["power"] = off._replace(step=off.step.but(does="on"))
        return [
            taken
            for kind, taken in due.items()
            if taken != self._taken.get(kind)
            and type(_control_for(taken.step)[0]) in self._abilities.controls
        ]

    async def _send_show(self, project: Project) -> bool:
        """True if it is worth a line in the history, as the turn of a page is not."""
        dispatcher, before, now = self._dispatcher, self.show, self._dispatcher.clock()
        show, moment = await dispatcher.shows.current(project, self._shown_sign(), now, self.only)
        self._require_fit(show, project)
        if not before or self._must_store or self._is_doubtful or show.files != before.files:
            back_up = Keeper(self.sign, dispatcher.clock).back_up
            # Within a schedule, a moment's darkness is better than a message that never ends.
            in_place = bool(before or self.continues)
            held = None if self._must_store or self._is_doubtful else before
            options = StoreOptions(dispatcher.clock, back_up, replace_in_place=in_place, held=held)
            async with dispatcher.connect(project, self.sign) as driver:
                await driver.store(show, options)
            self._clock_was_set()
            self._report_sent(project, now)
        self.show, self._compiled_at = show, moment
        self._must_store = self._is_doubtful = False
        ran_out = before is not None and before.valid_until not in (None, show.valid_until)
        return not self.only and (self._is_news or ran_out)

    async def _send_values(self, project: Project) -> None:
        # Compiled for the same moment as before, so that only a value can make a difference.
        shows, sign = self._dispatcher.shows, self._shown_sign()
        show = await shows.compile(project, sign, self._compiled_at, self.only)
        self._require_fit(show, project)
        if self.show and show.files == self.show.files and not self._is_doubtful:
            self.show = show
            return
        if self._abilities.live_values:
            async with self._dispatcher.connect(project, self.sign) as driver:
                assert isinstance(driver, ValueKeeper)
                await driver.store_values(show)
            self.show = show
        else:
            await self._send_show(project)
        changed = (value for value in project.values if value not in self._values)
        text = "sent " + ", ".join(f"{value.name}={value.text}" for value in changed)
        self._report(Event(self.sign, Happening.VALUES_SENT, text))

    def _require_fit(self, show: Show, project: Project) -> None:
        # A schedule that has ended must blank the sign; an empty project must not.
        has_ended = not show.sources and bool(Playable(project, self.sign).rules)
        require_fit(show, project, self.sign, may_be_blank=has_ended or not self._is_news)

    def _shown_sign(self) -> Sign:
        """Some signs get their brightness with every send, which must not undo the timed one."""
        timed = self._timed_brightness
        return adjusted(self.sign, timed) if timed else self.sign

    async def _perform(self, control: Control, text: str) -> None:
        async with self._dispatcher.connect(self.project, self.sign) as driver:
            await driver.perform(control)
        self._report(Event(self.sign, Happening.CONTROLLED, text))

    def _report_sent(self, project: Project, now: datetime) -> None:
        plays = (self.only,) if self.only else due_at(project, now, self.sign).plays
        items = filter(None, (project.message(id) or project.playlist(id) for id in plays[:5]))
        playing = ", ".join(f'"{title_of(item)}"' for item in items) + " …" * (len(plays) > 5)
        what = Happening.SENT if self._is_news or playing != self._playing else Happening.TURNED
        self._playing = playing
        self._report(
            Event(self.sign, what, f"playing {playing}" if plays else "blank: nothing is due")
        )

    def _entry(self, kind: Kind, outcome: Outcome) -> SendRecord:
        now = self._dispatcher.clock()
        return SendRecord(
            place_of(self.sign), self.sign.name, now, kind, outcome, continues=self.continues
        )

    def _enter(self, project: Project, renewed: bool) -> None:
        outcome = Outcome.SENT if self._abilities.reports else Outcome.UNCONFIRMED
        record = self._entry(Kind.VALUES, outcome).but(values=project.values)
        if renewed and self.show:
            self._is_news = False
            record = record.but(
                kind=Kind.SHOW, fingerprint=fingerprint(self.show), compiled_at=self._compiled_at
            )
        self.record = record
        self._dispatcher.history.add(record)


def _control_for(step: Step) -> tuple[Control, str]:
    if step.does == "brightness":
        return SetBrightness(step.percent), f"set the brightness to {step.percent}%"
    return SetPower(step.does == "on"), f"switched {step.does}"
