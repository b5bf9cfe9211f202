"""The findings of a compiled show, other than those that come up in writing its files."""

from collections.abc import Iterable, Iterator, Mapping

from signstudio.model.finding import Finding, Problem, Severity
from signstudio.model.message import Message
from signstudio.model.sign import Sign
from signstudio.render.fonts.library import font_faults
from signstudio.signs.mcs.compiler.stock import Made, Size, Stock
from signstudio.signs.mcs.compiler.traits import traits_of


def memory_findings(files: Mapping[str, bytes], sign: Sign) -> Iterator[Finding]:
    size = sum(map(len, files.values()))
    if size > sign.memory:
        text = (
            f"This needs {size:,} bytes, but {sign.name} has room for only {sign.memory:,}. "
            "Remove some pictures, or switch some messages off."
        )
        yield Finding(Problem.TOO_LARGE, text, Severity.ERROR)


def empty_findings(messages: Iterable[Message]) -> Iterator[Finding]:
    for message in messages:
        if traits_of(message).is_empty:
            text = "This message is empty, so it will not be sent. Type something in it."
            yield Finding(Problem.EMPTY, text, subject=message.id)


def shown_findings(stock: Stock, made: Made, size: Size) -> Iterator[Finding]:
    """What goes wrong when a message plays in a window of this size."""
    message = made.message
    yield from made.findings
    for fault in font_faults(stock.screen.fonts):
        yield Finding(Problem.BAD_FONT, f"{fault} Until then the preview uses the built-in font.")
    if stop := traits_of(message).early_stop:
        text = "This stays for good, so the rest of the message will never show. Give it a time."
        yield Finding(Problem.NEVER_ENDS, text, subject=message.id, spot=stop)
    findings = stock.layout_findings(message, size)
    if size == stock.size or not findings:
        yield from findings
        return
    anywhere = stock.layout_findings(message, stock.size)
    where = "In a playlist's window of {} by {} dots:".format(*size)
    for finding in findings:
        yield finding if finding in anywhere else finding.but(text=f"{where} {finding.text}")
