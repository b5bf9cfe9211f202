"""Updates a sign's live values: with no restart where it can, else by sending the show again."""

from signstudio.files.send_history import Kind
from signstudio.jobs.abilities import abilities_of
from signstudio.jobs.delivery import Keeper, UrgentShowingError
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.recording import outcome_of, recorded
from signstudio.jobs.send_status import standing_urgent
from signstudio.jobs.shows import require_fit
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.driver import Stored, StoreOptions, ValueKeeper


async def send_values(dispatcher: Dispatcher, project: Project, sign: Sign) -> Stored:
    """A sign that keeps values gets those that its messages use and that differ."""

    async def work() -> Stored:
        at = dispatcher.clock()
        if not abilities_of(sign).live_values and standing_urgent(dispatcher.history, sign):
            raise UrgentShowingError(sign)
        show, _ = await dispatcher.shows.current(project, sign, at)
        require_fit(show, project, sign)
        with recorded(dispatcher.history, sign, Kind.VALUES, at) as entry:
            async with dispatcher.connect(project, sign) as driver:
                if isinstance(driver, ValueKeeper):
                    stored = await driver.store_values(show)
                else:
                    back_up = Keeper(sign, dispatcher.clock).back_up
                    options = StoreOptions(dispatcher.clock, back_up)
                    stored = await outcome_of(driver.store(show, options))
            entry.succeeded(stored)
            entry.record = entry.record.but(values=project.values)
        return stored

    return await dispatcher.in_turn(sign, work, interruptible=True)
