"""Every family of signs, by the key that projects and the command line use."""

from collections.abc import Mapping

from signstudio.errors import SignStudioError
from signstudio.model.sign import Sign
from signstudio.signs.family import Family
from signstudio.signs.marquee.family import MarqueeFamily
from signstudio.signs.mcs.family import McsFamily
from signstudio.signs.mcs2.family import Mcs2Family
from signstudio.signs.pole.family import PoleFamily
from signstudio.signs.tricolor.family import TricolorFamily

_ALL: tuple[Family, ...] = (
    McsFamily(),
    Mcs2Family(),
    MarqueeFamily(),
    TricolorFamily(),
    PoleFamily(),
)

FAMILIES: Mapping[str, Family] = {family.key: family for family in _ALL}


class UnknownFamilyError(SignStudioError):
    """A sign is of a family that this version does not have."""


def family_of(sign: Sign) -> Family:
    if sign.family not in FAMILIES:
        raise UnknownFamilyError(
            f'{sign.name} is a kind of sign ("{sign.family}") that this version of SignStudio '
            "does not know. Choose another kind for it, or update SignStudio."
        )
    return FAMILIES[sign.family]
