"""A sign of revision 2.0 made of software: the MCS one, held to the older document."""

from collections.abc import Mapping

from signstudio.model.sign import Sign
from signstudio.render.screen import Screen
from signstudio.signs.mcs.virtual import VirtualMcsSign
from signstudio.signs.mcs.virtual.display import Program
from signstudio.signs.mcs.virtual.timers import WorldClock
from signstudio.signs.mcs.wire import controls, storage
from signstudio.signs.mcs.wire.command import Reply, Request
from signstudio.signs.mcs.wire.response import Response, WireError
from signstudio.signs.mcs.wire.tables import REQUESTS_2_0
from signstudio.signs.mcs2 import playback
from signstudio.signs.mcs2.codec import can_store
from signstudio.signs.mcs2.order import texts_in


class VirtualMcs2Sign(VirtualMcsSign):
    _play_texts = staticmethod(playback.play_texts)

    def __init__(self, sign: Sign, screen: Screen, clock: WorldClock) -> None:
        # The sum is the only checksum that it has.
        super().__init__(sign.but(checksum=None), screen, clock, REQUESTS_2_0)

    def restore(self, files: Mapping[str, bytes]) -> None:
        """The copy of the run sequence among the files stands in for the sign's memory of it."""
        super().restore({name: data for name, data in files.items() if can_store(name)})
        self.device.start(Program(texts=texts_in(files)))

    def _obey(self, request: Request | WireError) -> Reply | Response | None:
        outcome = super()._obey(request)
        return Response.UNKNOWN_ERROR if outcome is Response.BAD_PARAMETERS else outcome

    def _act(self, request: Request) -> Reply | None:
        device = self.device
        match request:
            case controls.Beep(sound) if sound > controls.Sound.SHORT:
                raise WireError(Response.UNKNOWN_BEEP, request.data())
            case controls.Restart():
                return super()._act(controls.QuickRestart())
            case storage.SetMemory(type=storage.FileType.TEXT | storage.FileType.VARIABLE):
                return super()._act(storage.Allocate(request.name, request.size))
            case storage.SetMemory():
                raise WireError(Response.UNKNOWN_ERROR, request.data())
            case storage.Allocate(name) | storage.WriteFile(name) | storage.ReadFile(name) if (
                not can_store(name)
            ):
                raise WireError(Response.INVALID_LABEL, name)
        reply = super()._act(request)
        if isinstance(request, storage.WriteFile) and request.name.endswith(".txt"):
            # "Transmitting any text file" stops the run sequence, so FW does as A does.
            device.pending.restart_into = Program(texts=(request.name,))
        return reply
