"""What the commands print."""

import codecs
import io
import re
import sys

import click

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def say(text: str) -> None:
    """A result, on standard output."""
    click.echo(_harmless(text))


def warn(text: str) -> None:
    """A warning or an error, on standard error."""
    click.echo(_harmless(text), err=True)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def survive_any_encoding() -> None:
    """What the console cannot show is spelled in plain letters instead of raising."""
    codecs.register_error("signstudio.plain", _plain_letters)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="signstudio.plain")


def _plain_letters(error: UnicodeError) -> tuple[str, int]:
    from anyascii import anyascii

    if not isinstance(error, UnicodeEncodeError):
        raise error
    return anyascii(error.object[error.start : error.end]) or "?", error.end


def _harmless(text: str) -> str:
    """Text from a file must not move the cursor or retitle the terminal."""
    return _CONTROL_CHARACTERS.sub("?", text)
