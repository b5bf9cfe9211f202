"""Every family of signs, by the key that projects and the command line use."""

from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module

from signstudio.errors import SignStudioError
from signstudio.model.sign import Sign
from signstudio.signs.family import Family

# Each key is a folder of this package, whose family.py has the class.
_CLASSES = {
    "mcs": "McsFamily",
    "mcs2": "Mcs2Family",
    "marquee": "MarqueeFamily",
    "tricolor": "TricolorFamily",
    "pole": "PoleFamily",
}


@cache
def _load(key: str) -> Family:
    name = _CLASSES[key]
    family: Family = getattr(import_module(f"{__package__}.{key}.family"), name)()
    return family


class _Families(Mapping[str, Family]):
    """A family's code is loaded only when a sign needs it, which keeps start-up short."""

    def __getitem__(self, key: str) -> Family:
        return _load(key)

    def __contains__(self, key: object) -> bool:
        return key in _CLASSES

    def __iter__(self) -> Iterator[str]:
        return iter(_CLASSES)

    def __len__(self) -> int:
        return len(_CLASSES)


FAMILIES: Mapping[str, Family] = _Families()


class UnknownFamilyError(SignStudioError):
    """A sign is of a family that this version does not have."""


def family_of(sign: Sign) -> Family:
    if sign.family not in FAMILIES:
        raise UnknownFamilyError(
            f'{sign.name} is a kind of sign ("{sign.family}") that this version of SignStudio '
            "does not know. Choose another kind for it, or update SignStudio."
        )
    return FAMILIES[sign.family]
