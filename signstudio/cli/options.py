"""The arguments and options that several commands share."""

import re
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Any

import click

from signstudio.errors import SignStudioError
from signstudio.model import limits
from signstudio.model.project import Project
from signstudio.model.sign import Sign

# The readers and writers word their own refusals, which are not wrong usage.
PATH = click.Path(path_type=Path, readable=False)


class _Moment(click.ParamType[datetime]):
    name = "moment"

    def convert(self, value: Any, param: Any, ctx: click.Context | None) -> datetime:
        try:
            moment = value if isinstance(value, datetime) else datetime.fromisoformat(value)
        except ValueError:
            self.fail(f'"{value}" is not a date and time like 2027-01-08T16:00.', param, ctx)
        if moment.tzinfo:
            self.fail("Give the time on the sign's own clock, with no time zone.", param, ctx)
        if not 2000 <= moment.year <= 2099:
            self.fail("A sign's clock runs from the year 2000 to 2099.", param, ctx)
        return moment


class _Size(click.ParamType[tuple[int, int]]):
    name = "size"

    def convert(self, value: Any, param: Any, ctx: click.Context | None) -> tuple[int, int]:
        match = re.fullmatch(r"\s*([0-9]{1,9})\s*[xX×]\s*([0-9]{1,9})\s*", value)
        if not match:
            self.fail(f'"{value}" is not a width and height in dots like 128x32.', param, ctx)
        width, height = map(int, match.groups())
        least, widest, tallest = limits.MIN_SIGN_SIDE, limits.MAX_SIGN_WIDTH, limits.MAX_SIGN_HEIGHT
        if not (least <= width <= widest and least <= height <= tallest):
            self.fail(f"The limit for a sign is {least}x{least} to {widest}x{tallest}.", param, ctx)
        return width, height


class _Family(click.ParamType[str]):
    name = "family"

    def convert(self, value: Any, param: Any, ctx: click.Context | None) -> str:
        from signstudio.signs.families import FAMILIES

        key = str(value).lower()
        if key not in FAMILIES:
            self.fail(f'"{value}" is not one of {", ".join(FAMILIES)}.', param, ctx)
        return key


MOMENT, SIZE, FAMILY = _Moment(), _Size(), _Family()

# Each passes None when it is left out, except `project_path`, which is required.
project_argument = click.argument("project_path", metavar="PROJECT", type=PATH)
now_option = click.option(
    "--now", type=MOMENT, metavar="T", help="Act as if it were this time, such as 2027-01-08T16:00."
)
size_option = click.option(
    "--size", type=SIZE, metavar="WxH", help="The sign's width and height in dots, such as 128x32."
)
family_option = click.option(
    "--family", type=FAMILY, metavar="F", help="The kind of sign; mcs unless given."
)
sign_option = click.option(
    "--sign", "sign_name", metavar="NAME", help="Which of the project's signs; else the first."
)
encoding_option = click.option(
    "--encoding", metavar="NAME", help="The encoding of text that does not say, such as cp1250."
)


def current(now: datetime | None) -> datetime:
    return now or datetime.now().replace(microsecond=0)


def sized(sign: Sign, size: tuple[int, int] | None) -> Sign:
    """The sign at the size that --size gives, which its family must be able to have."""
    from signstudio.signs.families import family_of

    if size is None:
        return sign
    sign, family = sign.but(width=size[0], height=size[1]), family_of(sign)
    screen = family.screen(sign)
    if (screen.width, screen.height) != size:
        sizes = " or ".join(f"{width}x{height}" for width, height in family.sizes)
        raise click.BadParameter(f"This kind of sign is {sizes}.", param_hint="--size")
    return sign


def pick_sign(project: Project, name: str | None) -> Sign:
    """The sign with this name in any letter case, or with no name the first."""
    if name is None:
        return project.signs[0]
    for spelling in (str, str.casefold):
        for sign in project.signs:
            if spelling(sign.name) == spelling(name):
                return sign
    known = ", ".join(f'"{sign.name}"' for sign in project.signs)
    raise SignStudioError(f'The project has no sign called "{name}". It has {known}.')


def clock_at(now: datetime | None) -> Callable[[], datetime]:
    """This PC's clock, or one that runs on from --now."""
    from signstudio.jobs.emulate import clock_from

    return clock_from(now) if now else datetime.now
