"""Sends a project's schedule to a sign."""

from collections.abc import Callable
from datetime import datetime

from signstudio.files.send_history import Kind
from signstudio.jobs.abilities import idle_driver
from signstudio.jobs.delivery import Delivery, SendResult
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.virtual_signs import VirtualSigns
from signstudio.model.project import Project
from signstudio.model.sign import VIRTUAL_PORT, Sign
from signstudio.signs.driver import OnProgress, Progress, unwatched
from signstudio.signs.family import Show

__all__ = ["Progress", "SendResult", "estimate_seconds", "send"]


async def send(
    project: Project,
    sign: Sign,
    *,
    dispatcher: Dispatcher | None = None,
    clock: Callable[[], datetime] = datetime.now,
    virtual_signs: VirtualSigns | None = None,
    progress: OnProgress = unwatched,
    replace_in_place: bool = False,
    restart: bool = False,
    end_urgent: bool = False,
) -> SendResult:
    """Raises SignStudioError. Cancelling its task leaves the old show or the new one, whole.

    A send to a sign that never replies cannot stop once it has begun: it ends and counts as sent,
    and only then is the task cancelled.
    `clock` and `virtual_signs` are for a caller that has no dispatcher. `restart` restarts the
    sign even if nothing has changed; `end_urgent` returns from an urgent message.
    """
    delivery = Delivery(
        project, sign, Kind.SHOW, progress, None, replace_in_place, restart, end_urgent
    )
    return await delivery.run(dispatcher or Dispatcher(clock, virtual_signs))


def estimate_seconds(show: Show, sign: Sign) -> float:
    """For a sign that holds none of it yet."""
    return 0.0 if sign.port == VIRTUAL_PORT else idle_driver(sign).estimate_seconds(show)
