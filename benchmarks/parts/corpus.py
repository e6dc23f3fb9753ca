"""How time and memory are distributed over the claims of identity files."""

import resource
import time
from argparse import Namespace
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple

from benchmarks.processes import ROOT, in_bytes
from benchmarks.tables import Targets, figure, heading, milliseconds, table
from prover import engine, language
from prover.collection import PROVE_TIMEOUT, inputs, reading, workers

SLOWEST = 20
STEPS = 0.01, 0.1, 1, 10


class Row(NamedTuple):
    seconds: float
    peak_bytes: int | None  # None if the process was lost
    name: str
    status: str
    message: str


def settled(claim: language.Claim) -> tuple[float, int, str, str]:
    start = time.process_time()
    outcome = engine.settle(claim)
    peak = in_bytes(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    return time.process_time() - start, peak, outcome.status, outcome.message


def measured(limits: workers.Limits, claim: language.Claim) -> Row:
    """In a process of its own, so that the peak is that of this claim."""
    name = f"{Path(claim.file).stem}: `{claim.name}`"
    value, wall = workers.call(settled, claim, limits, lambda: True)
    if isinstance(value, workers.Failure):
        return Row(wall, None, name, "stopped", value.reason)
    seconds, peak, status, message = value
    return Row(seconds, peak, name, status, message)


def claims_in(paths: list[str]) -> list[language.Claim]:
    found = reading.stream(inputs.from_path(path, ".id") for path in paths)
    entries = (e for read in found if isinstance(read, reading.Stream) for e in read.entries)
    return [entry for entry in entries if isinstance(entry, language.Claim)]


def mebibytes(size: int | None) -> str:
    return figure(None if size is None else size / 2**20)


def run(options: Namespace, targets: Targets) -> None:
    for claim in claims_in([str(ROOT / "benchmarks" / "drivers" / "warm_up.id")]):
        engine.settle(claim)
    with ThreadPoolExecutor(options.jobs) as pool:
        measure = partial(measured, workers.Limits(1, min(options.limit, PROVE_TIMEOUT)))
        rows = list(pool.map(measure, claims_in(options.corpus)))
    rows.sort(key=lambda row: -row.seconds)
    decided = [row for row in rows if row.status in ("proved", "refuted", "undefined")]
    others = [row for row in rows if row.status in ("unknown", "error", "stopped")]
    counts = Counter(row.status for row in rows).most_common()
    heading(f"{len(rows):,} claims: {', '.join(f'{n:,} {status}' for status, n in counts)}")
    table(
        ["claims", "count", "median CPU ms", *(f"under {s:g} s" for s in STEPS), "most MiB"],
        [summary(title, part) for title, part in (("settled", decided), ("other", others)) if part],
    )
    if decided:
        heading("The slowest settled claims")
        table(
            ["claim", "verdict", "CPU ms", "peak MiB"],
            (cells(row) for row in decided[:SLOWEST]),
        )
        peak = max(row.peak_bytes or 0 for row in decided)
        targets.at_most("slowest settled claim, CPU s", decided[0].seconds, 10)
        targets.at_most("peak memory of a settled claim, MB", peak / 1e6, 1000)
        targets.at_least("settled claims under 1 s, %", share(decided, 1), 99)
    if late := [row for row in others if row.seconds >= 1 or row.status == "stopped"]:
        heading("Time-outs, and claims left unsettled after more than 1 s")
        table(
            ["claim", "verdict", "ms", "peak MiB", "reason"],
            ([*cells(row), row.message[:100]] for row in late),
        )


def share(rows: list[Row], seconds: float) -> float:
    return 100 * sum(row.seconds < seconds for row in rows) / len(rows)


def summary(title: str, rows: list[Row]) -> list[str]:
    shares = [f"{share(rows, step):.1f}%" for step in STEPS]
    peak = max((row.peak_bytes for row in rows if row.peak_bytes), default=None)
    middle = milliseconds(rows[len(rows) // 2].seconds)
    return [title, f"{len(rows):,}", middle, *shares, mebibytes(peak)]


def cells(row: Row) -> list[str]:
    return [row.name, row.status, milliseconds(row.seconds), mebibytes(row.peak_bytes)]
