"""The options that say where a command's work goes: to every sign, to one, or to a port."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any

import click

from signstudio.cli.options import pick_sign
from signstudio.model.project import Project
from signstudio.model.sign import Sign


@dataclass(frozen=True)
class Destination:
    sign_name: str | None
    port: str | None
    address: int | None
    baud: int | None

    def signs(self, project: Project) -> tuple[Sign, ...]:
        if self.sign_name is not None:
            return (pick_sign(project, self.sign_name),)
        if self.port is None:
            return project.signs
        first = project.signs[0]
        address = first.address if self.address is None else self.address
        baud = self.baud or first.baud
        return (first.but(port=self.port, adapter=None, address=address, baud=baud),)


def destination_options(command: Callable[..., None]) -> Callable[..., None]:
    """The command gets them as one argument, `destination`."""

    @click.option("--sign", "sign_name", metavar="NAME", help="Only this one of the signs.")
    @click.option(
        "--port",
        metavar="PORT",
        help="Only the first sign, here: a device, socket://host:port, rfc2217://host:port "
        "or virtual.",
    )
    @click.option("--address", type=click.IntRange(0, 255), metavar="N", help="With --port.")
    @click.option("--baud", type=click.IntRange(50, 4_000_000), metavar="N", help="With --port.")
    @wraps(command)
    def gathered(
        sign_name: str | None, port: str | None, address: int | None, baud: int | None, **rest: Any
    ) -> None:
        if port is not None and sign_name is not None:
            raise click.UsageError("Give either --sign or --port.")
        if port is None and (address is not None or baud is not None):
            raise click.UsageError("--address and --baud go with --port.")
        command(destination=Destination(sign_name, port, address, baud), **rest)

    return gathered
