"""One worker against two."""

from argparse import Namespace
from pathlib import Path

from benchmarks.processes import Cost, cost, prover
from benchmarks.tables import Targets, figure, heading, table

ENOUGH = 15.0  # seconds of one worker, after which there is no further turn


def run(options: Namespace, targets: Targets) -> None:
    def measure(jobs: int) -> Cost:
        return cost(prover("prove", options.workers_on, "--jobs", str(jobs)), statuses=(0, 1))

    turns: list[tuple[Cost, Cost]] = []
    while len(turns) < options.repeats and sum(one.seconds for one, _ in turns) <= ENOUGH:
        turns.append((measure(1), measure(2)))
    one, two = (min(runs) for runs in zip(*turns, strict=True))
    heading(f"Workers on `{Path(options.workers_on).name}`")
    rows = [[n, figure(c.seconds), figure(c.cpu_seconds)] for n, c in ((1, one), (2, two))]
    table(["workers", "wall s", "CPU s"], rows)
    targets.at_least("one worker / two workers, wall", one.seconds / two.seconds, 1.8)
