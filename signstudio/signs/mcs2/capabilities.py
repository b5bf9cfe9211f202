"""What a sign of revision 2.0 can show."""

from dataclasses import replace

from signstudio.model.inline import DoubleLine, Stopwatch
from signstudio.model.sign import Sign
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.mcs import capabilities as mcs
from signstudio.signs.mcs2 import codec


def capabilities(sign: Sign) -> Capabilities:
    able = mcs.capabilities(sign)
    return replace(
        able,
        colors=tuple(color for color in able.colors if color in codec.COLORS),
        effects=tuple(effect for effect in able.effects if effect not in codec.LATER_EFFECTS),
        objects=able.objects - {Stopwatch, DoubleLine},
        styles=able.styles - {"background"},
        any_color=False,
        windows=False,
        holds_for_good=False,
    )
