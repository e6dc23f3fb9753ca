"""A collection against one ten times as large.

The claims are trivial, so that the figures are those of reading, scheduling and writing.
They are measured twice: spread over many files, and all in one.
"""

import sys
import tempfile
from argparse import Namespace
from pathlib import Path

from benchmarks.processes import Cost, cost, prover
from benchmarks.tables import Targets, figure, heading, table

FACTOR, PER_FILE = 10, 100
MOST_TIME, MOST_MEMORY = 11, 1.5


def generate(folder: Path, claims: int, per_file: int) -> None:
    folder.mkdir()
    for first in range(0, claims, per_file):
        numbers = range(first, min(first + per_file, claims))
        lines = (f"identity c{i}: 2*(n + {i}) = 2*n + {2 * i} for n >= 0\n" for i in numbers)
        (folder / f"from_{first:06}.id").write_text("".join(lines))


def measure(claims: int, per_file: int, jobs: int) -> Cost:
    with tempfile.TemporaryDirectory() as scratch:
        source, out = Path(scratch, "claims"), Path(scratch, "out")
        generate(source, claims, per_file)
        spent = cost(prover("prove", str(source), "--out", str(out), "--jobs", str(jobs)))
        if sum(1 for _ in out.rglob("*.yaml")) != claims:
            sys.exit(f"the run on {claims} claims did not prove them all")
    return spent


def run(options: Namespace, targets: Targets) -> None:
    measure(1, 1, 1)  # fills the caches
    sizes = options.claims, FACTOR * options.claims
    rows = []
    for layout, per_file in (f"{PER_FILE} to a file", PER_FILE), ("in one file", sizes[1]):
        small, large = costs = [measure(size, per_file, options.jobs) for size in sizes]
        for size, (wall, cpu, peak) in zip(sizes, costs, strict=True):
            rows.append([f"{size:,}, {layout}", *map(figure, (wall, cpu, peak / 2**20))])
        what = f"{FACTOR} times the claims, {layout}"
        targets.at_most(f"{what}: time", large.seconds / small.seconds, MOST_TIME)
        targets.at_most(f"{what}: memory", large.peak_bytes / small.peak_bytes, MOST_MEMORY)
    heading("Many trivial claims")
    table(["claims", "wall s", "CPU s", "peak MiB"], rows)
