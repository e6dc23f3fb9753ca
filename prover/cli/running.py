"""Print the results of a run as they come, then its summary, and work out the exit status."""

import os
import sys
import time
from argparse import Namespace
from collections import Counter
from collections.abc import Callable, Generator, Iterable
from contextlib import closing, nullcontext
from typing import TYPE_CHECKING, Any

from prover.cli import formats, terminal
from prover.collection import workers
from prover.collection.results import BadPath, Outline, Proof, ReplayedProof, Verification

if TYPE_CHECKING:
    from prover.cli.progress import Bar

Result = Proof | Verification | Outline
Results = Generator[Result | BadPath, None, None]


def show(
    start: Callable[[workers.Pool], Results], count: Callable[[], int | None], options: Namespace
) -> int:
    """`start` begins the run on a pool. `count` estimates its results; only a terminal asks."""
    if options.durations is not None and options.format == "json":
        options.error("--durations is for text: in JSON, each object has its seconds")
    run = _Run(options)
    try:
        if run.on_terminal:
            run.expect(count())
        with closing(start(run.pool)) as results:
            for result in results:
                run.add(result)
    finally:
        if run.bar:
            run.bar.stop()
    return run.finish()


class _Run:
    def __init__(self, options: Namespace) -> None:
        self.on_terminal = (
            options.format == "text" and sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
        )
        self.bar: Bar | None = None
        self._options = options
        self._start = time.perf_counter()
        self._statuses: Counter[str] = Counter()
        self._ended = self._unexpected = self._bad_paths = self._replayed = 0
        self._durations: list[tuple[float, str]] = []

    def expect(self, total: int | None) -> None:
        if total is not None and total > 1:
            self._open_bar(total)

    def pool(
        self,
        function: Callable[[Any], Any],
        tasks: Iterable[tuple[Any, Any]],
        limits: workers.Limits,
    ) -> Generator[tuple[Any, Any, float], None, None]:
        """Counts calls as they end, so that the bar moves while a slow claim holds up the lines."""
        run: workers.Pool = workers.run
        if self._options.scheduler:
            from prover.collection.cluster import Cluster

            run = Cluster(self._options.scheduler, self._options.jobs, self._complain).run
        with closing(run(function, tasks, limits)) as answers:
            for answer in answers:
                self._ended += 1
                self._update_bar()
                yield answer

    def add(self, result: Result | BadPath) -> None:
        if isinstance(result, BadPath):
            self._complain(f"error: {result.path}: {result.message}")
            self._bad_paths += 1
            return
        self._statuses[result.status] += 1
        self._unexpected += not result.ok
        self._replayed += isinstance(result, ReplayedProof)
        self._time(result)
        if self.on_terminal and not self.bar and self._statuses.total() > 1:
            self._open_bar(None)  # a pipe cannot be counted beforehand
        self._update_bar()
        if self._options.quiet and result.ok and not getattr(result, "warnings", ()):
            return
        if self._options.format == "json":
            terminal.write(formats.as_json(result))
        else:
            colour = "green" if result.ok else "yellow" if result.status == "unknown" else "red"
            self._write(formats.as_text(result), formats.INDENT, colour, len(result.status))

    def finish(self) -> int:
        options, total = self._options, self._statuses.total()
        if not total and not self._bad_paths:
            # With more shards than claims some are empty, and that must not fail a CI matrix.
            if options.shard[1] == 1:
                terminal.complain("error: nothing matches the pattern of -k")
                return 2
            terminal.complain("nothing falls to shard {}/{}".format(*options.shard))
        status = 2 if self._bad_paths or self._statuses["error"] else 1 if self._unexpected else 0
        if self._durations:
            terminal.write(formats.durations(self._slowest()), 2)
        if options.format == "text" and total > (0 if options.quiet else 1):
            seconds = time.perf_counter() - self._start
            line = formats.summary(
                self._statuses, self._unexpected, self._bad_paths, seconds, self._replayed
            )
            self._write(line, 0, "red" if status else "green", len(line))
        return status

    def _time(self, result: Result) -> None:
        if (wanted := self._options.durations) is not None:
            self._durations.append((result.seconds, formats.subject(result)))
            if 0 < 2 * wanted < len(self._durations):
                self._durations = self._slowest()

    def _slowest(self) -> list[tuple[float, str]]:
        return sorted(self._durations, reverse=True)[: self._options.durations or None]

    def _open_bar(self, total: int | None) -> None:
        from prover.cli.progress import Bar

        self.bar = Bar(total)
        self.bar.start()

    def _update_bar(self) -> None:
        if self.bar:
            self.bar.update(max(self._ended, self._statuses.total()), self._unexpected)

    def _write(self, record: str, indent: int, colour: str, length: int) -> None:
        if self.bar:
            self.bar.write(record, indent, colour, length)
        else:
            terminal.write(record, indent)

    def _complain(self, message: str) -> None:
        with self.bar.hidden() if self.bar else nullcontext():
            terminal.complain(message)
