"""`signstudio emulate`: a virtual sign for any client."""

import asyncio
import re
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

import click

from signstudio.cli.console import say
from signstudio.cli.options import PATH, family_option, now_option, size_option
from signstudio.cli.stopping import until_stopped
from signstudio.jobs.serve import LOOPBACK, serve_pty, serve_tcp
from signstudio.model.sign import Checksum, Sign


class _Listen(click.ParamType[tuple[str, int]]):
    name = "address"

    def convert(self, value: Any, param: Any, ctx: click.Context | None) -> tuple[str, int]:
        match = re.fullmatch(r"(?:\[(.+)\]:|([^:]*):)?([0-9]{1,5})", value)
        if not match or int(match[3]) > 65535:
            self.fail(f'"{value}" is not a port like 4001 or {LOOPBACK}:4001.', param, ctx)
        return match[1] or match[2] or LOOPBACK, int(match[3])


@click.command()
@family_option
@size_option
@click.option(
    "--checksum",
    type=click.Choice([Checksum.SUM.value, Checksum.CRC16.value], case_sensitive=False),
    help="The checksum that the sign is set to; sum unless given.",
)
@click.option(
    "--listen",
    type=_Listen(),
    metavar="[HOST:]PORT",
    help="Serve on this TCP port, on loopback unless a host is given. 0 picks a free port.",
)
@click.option("--pty", is_flag=True, help="Serve on a new pseudo-terminal, as a serial port.")
@click.option(
    "--state",
    type=PATH,
    metavar="DIR",
    help="Keep the sign's files in DIR/files, and what it shows in DIR/screen.png (a pole's "
    "characters also in DIR/screen.txt).",
)
@now_option
def emulate(
    family: str | None,
    size: tuple[int, int] | None,
    checksum: str | None,
    listen: tuple[str, int] | None,
    pty: bool,
    state: Path | None,
    now: datetime | None,
) -> None:
    """Run a virtual sign that any program can send to.

    The first line of output is the port to use. Stop it with Ctrl+C.
    """
    from signstudio.jobs import emulate as job
    from signstudio.signs.families import FAMILIES

    if pty == (listen is not None):
        raise click.UsageError("Give either --listen [HOST:]PORT or --pty.")
    sign = Sign("virtual", "Virtual sign")
    kind = FAMILIES[family or sign.family]
    sign = kind.new_sign(sign).but(checksum=Checksum(checksum) if checksum else None)
    if size:
        sign = sign.but(width=size[0], height=size[1])
    virtual = kind.virtual(sign, kind.screen(sign), job.clock_from(now))
    serve = partial(serve_tcp, host=listen[0], port=listen[1]) if listen else serve_pty
    asyncio.run(until_stopped(job.emulate(virtual, serve, state, say)))
