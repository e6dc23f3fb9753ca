"""A whole process for one small claim, beside the import of SymPy."""

import sys
from argparse import Namespace
from statistics import median

from benchmarks.processes import Cost, cost, prover
from benchmarks.tables import Targets, heading, milliseconds, table

CASSINI = "fibonacci(n+1)*fibonacci(n-1) - fibonacci(n)^2 = (-1)^n for n >= 1"


def run(options: Namespace, targets: Targets) -> None:
    commands = {
        "`prover prove -e` of Cassini's identity": prover("prove", "-e", CASSINI),
        '`python -c "import sympy"`': [sys.executable, "-c", "import sympy"],
        "`python -c pass`": [sys.executable, "-c", "pass"],
    }
    # In turns, so that a slow spell of the machine falls on all. The first turn fills the caches.
    turns = [[cost(c) for c in commands.values()] for _ in range(4 * options.repeats + 1)][1:]
    costs: list[tuple[Cost, ...]] = list(zip(*turns, strict=True))
    wall = [median(c.seconds for c in runs) for runs in costs]
    cpu = [median(c.cpu_seconds for c in runs) for runs in costs]
    heading(f"A cold start, median of {len(turns)} runs")
    rows = zip(commands, map(milliseconds, wall), map(milliseconds, cpu), strict=True)
    table(["command", "wall ms", "CPU ms"], rows)
    targets.at_most("cold start / `import sympy`, wall", wall[0] / wall[1], 0.5)
