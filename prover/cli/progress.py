"""Coloured results above a progress bar. Rich is slow to load, so import this only to use it."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn
from rich.text import Text

from prover.cli import terminal


class Bar:
    """All that is printed between `start` and `stop` must go through here."""

    def __init__(self, total: int | None) -> None:
        self._console = Console(highlight=False, markup=False, emoji=False)
        self._progress = Progress(
            BarColumn(),
            MofNCompleteColumn(),
            TimeElapsedColumn(),
            TextColumn("{task.description}", style="red", markup=False),
            console=self._console,
            transient=True,
            refresh_per_second=5,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        self._total = total
        self._task = self._progress.add_task("", total=total)

    def start(self) -> None:
        # The thread that redraws inherits the mask. Signals must reach only the main thread, which
        # holds them back while it forks.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM})
        try:
            self._progress.start()
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def stop(self) -> None:
        self._progress.stop()

    @contextmanager
    def hidden(self) -> Iterator[None]:
        self.stop()
        yield
        self.start()

    def update(self, done: int, unexpected: int) -> None:
        total = self._total and max(self._total, done)  # the total is an estimate
        note = f"{unexpected} not as expected" if unexpected else ""
        self._progress.update(self._task, completed=done, total=total, description=note)

    def write(self, record: str, indent: int, colour: str, length: int) -> None:
        """Like `terminal.write`, with the first `length` characters in colour."""
        text = Text(terminal.laid_out(record, indent))
        text.stylize(f"bold {colour}", 0, length)
        self._console.print(text, soft_wrap=True)
