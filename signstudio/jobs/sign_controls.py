"""Controls and readings. `abilities_of(sign)` says which a sign has."""

from signstudio.files.send_history import Kind
from signstudio.jobs.abilities import abilities_of
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.recording import recorded
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs.controls import ClearMemory, Control, SetAddress, SetBaud
from signstudio.signs.driver import Identity, R, Stored
from signstudio.signs.setup_controls import sign_after
from signstudio.signs.sign_errors import UnsupportedError


async def perform(dispatcher: Dispatcher, project: Project, sign: Sign, control: Control) -> Sign:
    """Returns the sign as the project must now have it: its settings may have changed."""
    if type(control) not in abilities_of(sign).controls:
        raise UnsupportedError(sign)

    async def obey() -> None:
        async with dispatcher.connect(project, sign) as driver:
            await driver.perform(control)
        for listener in dispatcher.on_performed:
            listener(sign, control)

    async def clear() -> None:
        with recorded(dispatcher.history, sign, Kind.CLEAR, dispatcher.clock()) as entry:
            await obey()
            entry.succeeded(Stored(confirmed=True))

    await dispatcher.in_turn(sign, clear if isinstance(control, ClearMemory) else obey)
    return adjusted(sign, control)


def adjusted(sign: Sign, control: Control) -> Sign:
    """The sign once it has obeyed."""
    match control:
        case SetAddress(address):
            return sign.but(address=address)
        case SetBaud(baud):
            return sign.but(baud=baud)
    # Only the project can remember the settings of a sign that cannot be asked.
    return sign if abilities_of(sign).reports else sign_after(control, sign)


async def read(dispatcher: Dispatcher, project: Project, sign: Sign, kind: type[R]) -> R:
    if kind not in abilities_of(sign).reports:
        raise UnsupportedError(sign)
    return await dispatcher.run(project, sign, lambda driver: driver.read(kind), interruptible=True)


async def identify(dispatcher: Dispatcher, project: Project, sign: Sign) -> Identity | None:
    """Tests the connection. None if the port opens but this kind of sign never replies."""
    return await dispatcher.run(project, sign, lambda driver: driver.identify(), interruptible=True)
