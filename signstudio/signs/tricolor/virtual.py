"""A tricolor made of software."""

from signstudio.signs.blocks.virtual import VirtualBlockSign
from signstudio.signs.tricolor.codec import TRICOLOR


class VirtualTricolor(VirtualBlockSign):
    dialect = TRICOLOR
