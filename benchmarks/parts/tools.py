"""Guessing and a far term, beside ore_algebra."""

from argparse import Namespace

from benchmarks import ours, peers
from benchmarks.drivers.problems import FAR_INDEX, GUESSED
from benchmarks.tables import Targets, figure, heading, table

TASKS = {
    "guess": ("guess the recurrence of `sum(binomial(n, k)^{})` from {} terms".format(*GUESSED), 2),
    "far": (f"the {FAR_INDEX:,}th Motzkin number", 5),
}


def run(options: Namespace, targets: Targets) -> None:
    theirs = {} if options.no_peers else peers.times(list(TASKS), options).get(peers.ORE, {})
    rows = []
    for task, (title, bound) in TASKS.items():
        mine, ratio = ours.best(task, "", options), None
        if task in theirs:
            ratio = theirs[task].seconds / mine.seconds if mine.seconds else 0
        rows.append([title, mine, theirs.get(task, "–"), figure(ratio)])
        targets.at_least(f"{peers.ORE} / prover: {title}", ratio, bound)
    heading("Guessing and far terms, CPU ms")
    table(["task", "prover", peers.ORE, "ratio"], rows)
