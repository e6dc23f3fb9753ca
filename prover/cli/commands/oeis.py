"""`prover oeis`."""

import json
import os
import sys
import time
from argparse import ArgumentParser, Namespace
from collections import Counter
from contextlib import closing, nullcontext
from typing import TYPE_CHECKING

from prover.cli import formats, terminal
from prover.cli import options as shared
from prover.collection import PROVE_TIMEOUT, workers
from prover.collection.results import BadPath

if TYPE_CHECKING:
    from prover.cli.progress import Bar
    from prover.oeis.results import Line

EXAMPLES = """\
prover oeis A000108.seq
prover oeis oeisdata/seq --timeout 10 --out settled -q
prover oeis search.json --unread
"""

_COLOURS = {"proved": "green", "given": "green", "refuted": "red"}


def configure(parser: ArgumentParser) -> None:
    shared.add_paths(parser, ".seq and *.json")
    parser.add_argument(
        "--out",
        type=shared.path,
        metavar="DIR",
        help="write certificates to DIR/<entry>/<name>.yaml, and translations to DIR/<entry>.id",
    )
    parser.add_argument(
        "--unread", action="store_true", help="also list the lines that are not understood"
    )
    shared.add_limits(parser, PROVE_TIMEOUT, "formula")
    shared.add_run(parser, "formula")


def run(options: Namespace) -> int:
    from prover.oeis import proving  # slow to load, and --help does not need it

    if options.durations is not None and options.format == "json":
        options.error("--durations is for text: in JSON, each object has its seconds")
    report = _Report(options)
    pool: workers.Pool = workers.run
    if options.scheduler:
        from prover.collection.cluster import Cluster

        pool = Cluster(options.scheduler, options.jobs, report.complain).run
    limits, selection = shared.limits(options), shared.selected(options)
    results = proving.prove(
        options.paths, limits, options.out, selection=selection, pool=pool, expect=report.expect
    )
    try:
        with closing(results):
            for result in results:
                report.add(result)
    finally:
        if report.bar:
            report.bar.stop()
    return report.finish()


class _Report:
    def __init__(self, options: Namespace) -> None:
        self.bar: Bar | None = None
        self._options = options
        self._start = time.perf_counter()
        self._statuses: Counter[str] = Counter()
        self._entries = self._open = self._bad_paths = 0
        self._slowest: list[tuple[float, str]] = []

    def expect(self, entries: int) -> None:
        on_terminal = sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
        if self._options.format == "text" and on_terminal and entries > 1:
            from prover.cli import progress

            self.bar = progress.Bar(entries)
            self.bar.start()

    def complain(self, message: str) -> None:
        with self.bar.hidden() if self.bar else nullcontext():
            terminal.complain(message)

    def add(self, result: "list[Line] | BadPath") -> None:
        if isinstance(result, BadPath):
            self.complain(f"error: {result.path}: {result.message}")
            self._bad_paths += 1
            return
        for line in result:
            self._add_line(line)
        self._entries += 1
        if self.bar:
            self.bar.update(self._entries, self._open)

    def _add_line(self, result: "Line") -> None:
        options, status = self._options, result.answer.status
        self._statuses[status] += 1
        self._open += not result.ok
        if options.durations is not None:
            self._slowest.append((result.seconds, result.name))
            self._slowest = sorted(self._slowest, reverse=True)[: options.durations or None]
        hidden = result.ok and (options.quiet or (status, options.format) == ("unread", "text"))
        if hidden and not (status == "unread" and options.unread):
            return
        if options.format == "json":
            terminal.write(_as_json(result))
        elif self.bar:
            colour = _COLOURS.get(status, "yellow")
            self.bar.write(_as_text(result), formats.INDENT, colour, len(status))
        else:
            terminal.write(_as_text(result), formats.INDENT)

    def finish(self) -> int:
        from prover.oeis.results import STATUSES

        if not self._statuses and not self._bad_paths and self._options.shard[1] == 1:
            terminal.complain("error: nothing matches the pattern of -k")
            return 2
        if self._slowest:
            terminal.write(formats.durations(self._slowest), 2)
        if self._options.format == "text" and self._statuses:
            counts = ", ".join(f"{self._statuses[s]} {s}" for s in STATUSES if self._statuses[s])
            terminal.write(f"{counts} ({time.perf_counter() - self._start:.1f} s)")
        return 2 if self._bad_paths else 1 if self._open else 0


def _as_text(line: "Line") -> str:
    answer = line.answer
    rows = [f"{line.name}: {line.line}", answer.message]
    rows += [f"given: {answer.given}"] if answer.given else []
    return answer.status.ljust(formats.INDENT) + "\n".join(map(terminal.visible, rows))


def _as_json(line: "Line") -> str:
    record = {
        key: getattr(line, key) for key in ("file", "entry", "name", "ok", "line", "conjecture")
    }
    record |= {key: getattr(line.answer, key) for key in ("status", "message", "given", "index")}
    return json.dumps(record | {"seconds": round(line.seconds, 6)})
