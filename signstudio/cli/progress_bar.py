"""One progress bar, on standard error, for work on any number of signs."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from rich import progress
from rich.console import Console

from signstudio.model.sign import Sign
from signstudio.signs.driver import Progress


@contextmanager
def progress_bar(signs: Sequence[Sign]) -> Iterator[Callable[[Sign, Progress], None]]:
    """Shows nothing unless standard error is a terminal."""
    console = Console(stderr=True)
    bar = progress.Progress(
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeRemainingColumn(),
        progress.TextColumn("{task.description}", markup=False),
        console=console,
        transient=True,
        disable=not console.is_terminal,
    )
    task = bar.add_task("", total=len(signs))
    done: dict[str, float] = {}

    def report(sign: Sign, step: Progress) -> None:
        done[sign.id] = step.fraction
        text = step.text if len(signs) == 1 else f"Sending to {len(signs)} signs"
        bar.update(task, completed=sum(done.values()), description=text)

    with bar:
        yield report
