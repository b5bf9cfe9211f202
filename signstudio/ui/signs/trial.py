"""Ends a test pattern that was sent to try out settings which the project does not have yet."""

from signstudio.errors import SignStudioError
from signstudio.files.send_history import place_of
from signstudio.jobs.lamp_check import blank_out
from signstudio.model.sign import Sign
from signstudio.ui.common.dialogs import start
from signstudio.ui.notices import Offer
from signstudio.ui.sending.desk import Desk


async def end_test(desk: Desk, tested: Sign) -> str:
    """Says what the sign then shows. Only the tested settings are known to reach it."""
    if any(place_of(sign) == place_of(tested) for sign in desk.workspace.project.signs):
        await desk.attempt(tested, desk.tr("Sending"), desk.sends.as_before, writes=True)
        return desk.tr("The test is over, and the messages have been sent.")
    await desk.attempt(tested, desk.tr("Sending"), blank_out, writes=True)
    return desk.tr("The test is over. The sign is blank until you send to it.")


def offer_to_end_test(desk: Desk, tested: Sign) -> None:
    async def end() -> None:
        try:
            desk.say(tested, await end_test(desk, tested), "info")
        except SignStudioError as error:
            desk.say(tested, str(error), "error", offer)

    offer = Offer(desk.tr("End the test"), lambda: start(end()))
    desk.say(tested, desk.tr("The test pattern may still be on the sign."), "warning", offer)
