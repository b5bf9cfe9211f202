"""Signs by the groups that they are in."""

from collections.abc import Iterable

from signstudio.model.sign import Sign


def groups_of(signs: Iterable[Sign]) -> dict[str, list[Sign]]:
    groups: dict[str, list[Sign]] = {}
    for sign in signs:
        for name in dict.fromkeys(sign.groups):
            groups.setdefault(name, []).append(sign)
    return dict(sorted(groups.items(), key=lambda group: group[0].casefold()))
