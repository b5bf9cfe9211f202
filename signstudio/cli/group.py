"""The `signstudio` command: finds the subcommand, and turns every failure into a sentence."""

import glob
import logging
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any

import click

from signstudio import __version__
from signstudio.cli.console import survive_any_encoding, warn
from signstudio.errors import SignStudioError

# Each command's module in this package, and its name there. Only the one that runs is imported.
COMMANDS = {
    "demo": "demo:demo",
    "import": "import_files:import_files",
    "check": "check:check",
    "render": "render:render",
    "schedule": "schedule:schedule",
    "export": "export:export",
    "send": "send:send",
    "set": "set:set_values",
    "run": "run:run",
    "emulate": "emulate:emulate",
}


class _Group(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module, name = COMMANDS[cmd_name].split(":")
        command: click.Command = getattr(import_module(f"{__package__}.{module}"), name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.Abort, click.exceptions.Exit, BrokenPipeError):
            raise
        except SignStudioError as error:
            warn(str(error))
        except Exception as error:
            warn(_log_unexpected(error))
        raise click.exceptions.Exit(1)


@click.group(cls=_Group, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="SignStudio")
def cli() -> None:
    """Write, preview, schedule and send content to LED signs.

    With no command, or with only a PROJECT file, opens the window.
    """


def run_command(arguments: Sequence[str]) -> None:
    """Ends the process: 0 for success, 1 for a failure, 2 for wrong usage."""
    survive_any_encoding()
    # With no handler, Python would print what is logged, tracebacks included.
    logging.getLogger().addHandler(logging.NullHandler())
    cli.main(with_files_listed(arguments), prog_name="signstudio")


def with_files_listed(arguments: Sequence[str], platform: str = sys.platform) -> list[str]:
    """Windows leaves `import *.csv` to the program, where other shells list the files."""
    if platform != "win32" or "import" not in arguments[:1]:
        return list(arguments)

    def matches(word: str) -> list[str]:
        # Brackets are ordinary letters there.
        return sorted(glob.glob(word.replace("[", "[[]"))) or [word]  # noqa: PTH207

    return [name for word in arguments for name in (matches(word) if "*" in word else [word])]


def _log_unexpected(error: Exception) -> str:
    from signstudio.files.logs import start_logging

    log = start_logging()
    logging.getLogger(__name__).error("Unexpected error", exc_info=error)
    details = f" The details are in {log}." if log else ""
    return f"SignStudio met an unexpected problem ({type(error).__name__}: {error}).{details}"
