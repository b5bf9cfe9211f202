"""The ways in which talking to a sign fails, typed so that the window can offer the right fix."""

from signstudio.errors import SignStudioError
from signstudio.model.sign import ColorDepth, Sign
from signstudio.signs.driver import Identity

_COLORS = {
    ColorDepth.MONO: "one colour",
    ColorDepth.TRICOLOR: "three colours",
    ColorDepth.RGB: "full colour",
}


class SignError(SignStudioError):
    """The port works, but the sign did not do what was asked."""


class NoAnswerError(SignError):
    def __init__(self, sign: Sign, port: str) -> None:
        super().__init__(
            f"{sign.name} did not answer on {port}. Check that it is switched on and plugged in, "
            "or choose Find my sign."
        )


class GarbledError(SignError):
    def __init__(self, sign: Sign, port: str) -> None:
        super().__init__(
            f"{sign.name} did not answer clearly on {port}. Check the cable and that no two signs "
            "on it have the same address, or choose Find my sign."
        )


class RefusedError(SignError):
    def __init__(self, sign: Sign, reason: str) -> None:
        super().__init__(
            f'{sign.name} refused the request, saying "{reason}". Restart the sign and try again.'
        )
        self.reason = reason


class UnsupportedError(SignError):
    def __init__(self, sign: Sign) -> None:
        super().__init__(
            f"{sign.name} cannot do this. If it should, choose Find my sign to check its model."
        )


class WrongSignError(SignError):
    """The sign is not as the project describes it. `identity.applied_to(sign)` is the fix."""

    def __init__(self, sign: Sign, identity: Identity) -> None:
        difference = (
            f"is {identity.width}x{identity.height} in {_COLORS[identity.colors]}, but the "
            f"project has it as {sign.width}x{sign.height} in {_COLORS[sign.colors]}"
        )
        if identity.family != sign.family:
            difference = (
                f"is another kind of sign than the project has (revision {identity.revision})"
            )
        super().__init__(
            f"{sign.name} {difference}. "
            "Change the project to match, check how the messages look, and send again."
        )
        self.identity = identity


class TooLargeError(SignError):
    def __init__(self, sign: Sign, needed: int, room: int, others: int) -> None:
        advice = "Use fewer or smaller pictures, or switch some messages off."
        if others and needed <= room + others:
            advice += f" Other programs' files take {_amount(others)}; Clear memory removes them."
        super().__init__(
            f"The show needs {_amount(needed - room)} more memory than {sign.name} has. {advice}"
        )
        self.needed = needed
        self.room = room


class NoRoomForBothError(SignError):
    """The new show fits only in place of the old one. Ask, then store with `replace_in_place`."""

    def __init__(self, sign: Sign) -> None:
        super().__init__(
            f"{sign.name} has no room for the new show beside the one that is playing. It can be "
            "replaced in place, but the sign will be blank until the send has finished."
        )


class SpeedNotChangedError(SignError):
    """The sign was found again at `baud`, which the project must now use."""

    def __init__(self, sign: Sign, wanted: int, baud: int) -> None:
        super().__init__(
            f"{sign.name} could not change to {wanted} baud, and answers at {baud} baud. "
            "Keep that speed, or try a lower one."
        )
        self.baud = baud


def _amount(size: int) -> str:
    return f"{size} bytes" if size < 2048 else f"{-(-size // 1024)} KB"
