"""Updates a sign's live values, with no restart."""

from signstudio.files.send_history import Kind
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.recording import recorded
from signstudio.jobs.shows import require_fit
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.driver import Stored, ValueKeeper
from signstudio.signs.sign_errors import UnsupportedError


async def send_values(dispatcher: Dispatcher, project: Project, sign: Sign) -> Stored:
    """Stores those of the project's values that this sign's messages use and that differ."""

    async def work() -> Stored:
        at = dispatcher.clock()
        show = await dispatcher.shows.compile(project, sign, at.replace(second=0, microsecond=0))
        require_fit(show, project, sign)
        with recorded(dispatcher.history, sign, Kind.VALUES, at) as entry:
            async with dispatcher.connect(project, sign) as driver:
                if not isinstance(driver, ValueKeeper):
                    raise UnsupportedError(sign)
                stored = await driver.store_values(show)
            entry.succeeded(stored)
            entry.record = entry.record.but(values=project.values)
        return stored

    return await dispatcher.in_turn(sign, work, interruptible=True)
