"""Check that a collection ten times as large takes 11 times the time and 1.5 times the memory.

    python benchmarks/scaling.py [--claims 1000] [--per-file 100] [--jobs N]

The claims are trivial, so that the figures are those of reading, scheduling and writing.
They are measured twice: spread over many files, and all in one.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

FACTOR = 10
MOST_TIME, MOST_MEMORY = 11, 1.5


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_bytes: int  # of the largest process


def generate(folder: Path, claims: int, per_file: int) -> None:
    folder.mkdir()
    for first in range(0, claims, per_file):
        numbers = range(first, min(first + per_file, claims))
        lines = (f"identity c{i}: 2*(n + {i}) = 2*n + {2 * i} for n >= 0\n" for i in numbers)
        (folder / f"from_{first:06}.id").write_text("".join(lines))


def measure(claims: int, per_file: int, options: list[str]) -> Cost:
    with tempfile.TemporaryDirectory() as scratch:
        source, out = Path(scratch, "claims"), Path(scratch, "out")
        generate(source, claims, per_file)
        command = [sys.executable, "-m", "prover", "prove", str(source), "--out", str(out)]
        start = time.perf_counter()
        with subprocess.Popen([*command, *options], stdout=subprocess.DEVNULL) as process:
            _, status, usage = os.wait4(process.pid, 0)  # covers the workers, which it has reaped
        seconds = time.perf_counter() - start
        if status or sum(1 for _ in out.rglob("*.yaml")) != claims:
            sys.exit(f"the run on {claims} claims did not prove them all")
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * unit)


def scales(smaller: int, per_file: int, options: list[str]) -> bool:
    """Print the costs of both sizes, and say whether their ratios are within the bounds."""
    print(f"{'claims':>8}{'wall s':>9}{'CPU s':>9}{'peak MiB':>10}")
    costs = []
    for claims in (smaller, FACTOR * smaller):
        costs.append(cost := measure(claims, per_file, options))
        print(
            f"{claims:8}{cost.seconds:9.2f}{cost.cpu_seconds:9.2f}{cost.peak_bytes / 2**20:10.1f}"
        )
    wall, cpu, memory = (large / small for small, large in zip(*costs, strict=True))
    print(f"{'ratio':>8}{wall:9.2f}{cpu:9.2f}{memory:10.2f}")
    print(f"{'at most':>8}{MOST_TIME:9.2f}{'':9}{MOST_MEMORY:10.2f}")
    return wall <= MOST_TIME and memory <= MOST_MEMORY


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--claims", type=int, default=1000, help="in the smaller collection")
    parser.add_argument("--per-file", type=int, default=100, help="claims in one file")
    parser.add_argument("--jobs", help="passed on to prover")
    arguments = parser.parse_args()
    if min(arguments.claims, arguments.per_file) < 1:
        parser.error("the numbers must be positive")
    options = ["--jobs", arguments.jobs] if arguments.jobs else []

    measure(1, 1, options)  # compiles and caches what the runs below import
    print(f"{arguments.per_file} claims to a file")
    spread = scales(arguments.claims, arguments.per_file, options)
    print("\nall claims in one file")
    single = scales(arguments.claims, FACTOR * arguments.claims, options)
    return 0 if spread and single else 1


if __name__ == "__main__":
    sys.exit(main())
