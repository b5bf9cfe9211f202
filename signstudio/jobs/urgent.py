"""Puts one message on a sign ahead of everything else, and takes it off again."""

from signstudio.files.send_history import Kind
from signstudio.jobs.delivery import Delivery, SendResult
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.send import send
from signstudio.model.message import Message
from signstudio.model.project import Project
from signstudio.model.project_edits import put_message
from signstudio.model.sign import Sign
from signstudio.signs.driver import OnProgress, unwatched


async def show_urgent(
    dispatcher: Dispatcher,
    project: Project,
    sign: Sign,
    message: Message,
    progress: OnProgress = unwatched,
) -> SendResult:
    """Also switches the sign on. The message need not be one of the project's.

    It interrupts a send on the same port. The schedule's files stay on the sign if they fit, and
    otherwise make way without asking.
    """
    project = put_message(project, message)
    delivery = Delivery(project, sign, Kind.URGENT, progress, message.id, replace_in_place=True)
    return await delivery.run(dispatcher)


async def return_to_schedule(
    dispatcher: Dispatcher, project: Project, sign: Sign, progress: OnProgress = unwatched
) -> SendResult:
    """Ends an urgent message or a test pattern, by sending the project as it is now."""
    return await send(
        project,
        sign,
        dispatcher=dispatcher,
        progress=progress,
        replace_in_place=True,
        end_urgent=True,
    )
