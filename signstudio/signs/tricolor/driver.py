"""Sends to a tricolor."""

from signstudio.signs.blocks.driver import BlockDriver
from signstudio.signs.setup_controls import SetTimeEvent
from signstudio.signs.tricolor.codec import TRICOLOR


class TricolorDriver(BlockDriver):
    dialect = TRICOLOR
    # With one message, an event can only start it afresh: no schedule can be made of that.
    controls = BlockDriver.controls | {SetTimeEvent}
