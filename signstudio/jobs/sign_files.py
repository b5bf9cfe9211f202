"""The files on a sign: list them, fetch them, back them up and put them back."""

import asyncio
from pathlib import Path

from signstudio.files.send_history import Kind
from signstudio.files.sign_backup import load_backup, save_backup
from signstudio.jobs.delivery import Keeper, UrgentShowingError
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.recording import recorded
from signstudio.jobs.send_status import standing_urgent
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.driver import (
    Driver,
    FileKeeper,
    OnProgress,
    Progress,
    SignFile,
    Stored,
    StoreOptions,
    unwatched,
)
from signstudio.signs.sign_errors import UnsupportedError


async def list_files(dispatcher: Dispatcher, project: Project, sign: Sign) -> list[SignFile]:
    return await dispatcher.run(
        project, sign, lambda driver: _files_of(driver, sign).list_files(), interruptible=True
    )


async def fetch_files(
    dispatcher: Dispatcher, project: Project, sign: Sign, progress: OnProgress = unwatched
) -> dict[str, bytes]:
    """Every file by name, to be imported."""
    return await dispatcher.run(
        project, sign, lambda d: _files_of(d, sign).fetch_files(progress), interruptible=True
    )


async def back_up(
    dispatcher: Dispatcher,
    project: Project,
    sign: Sign,
    path: Path,
    progress: OnProgress = unwatched,
) -> int:
    """Saves every file in one zip. Returns how many there are."""
    files = await fetch_files(dispatcher, project, sign, progress)
    description = f"The files on {sign.name} at {dispatcher.clock():%Y-%m-%d %H:%M}."
    await asyncio.to_thread(save_backup, files, path, description)
    return len(files)


async def restore(
    dispatcher: Dispatcher,
    project: Project,
    sign: Sign,
    path: Path,
    progress: OnProgress = unwatched,
    replace_in_place: bool = False,
) -> Stored:
    """As safe as a send. Files of other programs that the backup lacks stay on the sign."""
    files = await asyncio.to_thread(load_backup, path)
    keeper = Keeper(sign, dispatcher.clock)
    options = StoreOptions(
        dispatcher.clock, keeper.back_up, progress, replace_in_place, restart=True
    )

    async def work() -> Stored:
        if standing_urgent(dispatcher.history, sign):
            raise UrgentShowingError(sign)
        with recorded(dispatcher.history, sign, Kind.RESTORE, dispatcher.clock()) as entry:
            async with dispatcher.connect(project, sign) as driver:
                stored = await _files_of(driver, sign).restore_files(files, options)
            entry.succeeded(stored)
        progress(Progress(1, "Restored"))
        return stored

    return await dispatcher.in_turn(sign, work, interruptible=True)


def _files_of(driver: Driver, sign: Sign) -> FileKeeper:
    if not isinstance(driver, FileKeeper):
        raise UnsupportedError(sign)
    return driver
