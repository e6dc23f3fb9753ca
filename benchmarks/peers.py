"""Find the installed peers, and time them. A peer that passes the limit counts as the limit."""

import shutil
import signal
import subprocess
import sys
from argparse import Namespace
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from benchmarks.drivers import problems
from benchmarks.drivers.timing import ENOUGH
from benchmarks.processes import ROOT
from benchmarks.tables import milliseconds

ORE = "ore_algebra"
SLOW = {(ORE, "s3"), (ORE, "s5"), ("Maxima", "z7")}

_SERIES = ("d1", "d2", "d3", "d4")
# Maxima's clock ticks every 10 ms, so a time is the mean over calls that fill this many seconds.
_BATCH = 0.3
_MAXIMA = """
load(zeilberger)$
Zeilberger(binomial(m, j)*binomial(m + j, j), j, m)$
block([spent: 0], thru {repeats} while spent <= {enough} do block(
    [start: elapsed_run_time(), calls: 0, seconds: 0],
    while seconds < {batch} do (
        if Zeilberger({term}, k, n) = [] then error("no telescoper"),
        calls: calls + 1,
        seconds: elapsed_run_time() - start),
    spent: spent + seconds,
    print("seconds", "{name}", float(seconds/calls))))$
"""


class Time(NamedTuple):
    seconds: float
    is_limit: bool = False

    def __str__(self) -> str:
        return "> " * self.is_limit + milliseconds(self.seconds)


Times = dict[str, Time]


def times(tasks: Sequence[str], options: Namespace) -> dict[str, Times]:
    """For each installed peer, its best time on each of the tasks that it can do."""
    peers: dict[str, tuple[Callable[[list[str]], Times], Sequence[str]]] = {}
    if options.ore_python:
        peers[ORE] = partial(_python, options.ore_python, "ore", options), tasks
    if shutil.which("maxima"):
        peers["Maxima"] = partial(_maxima, options), list(problems.SUMMANDS)
    peers["SymPy"] = partial(_python, sys.executable, "holonomic", options), _SERIES
    skipped = SLOW if options.skip_slow else set()
    return {
        peer: run([task for task in tasks if task in able and (peer, task) not in skipped])
        for peer, (run, able) in peers.items()
    }


def _python(python: str, driver: str, options: Namespace, tasks: list[str]) -> Times:
    found: Times = {}
    while rest := [task for task in tasks if task not in found]:
        command = [python, "-m", f"benchmarks.drivers.{driver}", str(options.repeats)]
        command += [str(options.limit), *rest]
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
        if done.returncode not in (0, -signal.SIGPROF):
            sys.exit(f"the driver {driver} failed under {python}:\n{done.stderr}")
        found |= _best(done.stdout)
        if done.returncode:
            started = [line.split()[1] for line in done.stdout.splitlines() if line[:6] == "start "]
            found.setdefault(started[-1], Time(options.limit, is_limit=True))
    return found


def _maxima(options: Namespace, tasks: list[str]) -> Times:
    found: Times = {}
    for name in tasks:
        term = problems.SUMMANDS[name].maxima
        script = _MAXIMA.format(
            name=name, term=term, repeats=options.repeats, enough=ENOUGH, batch=_BATCH
        )
        try:
            output = subprocess.run(
                ["maxima", "--very-quiet", f"--batch-string={script}"],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                text=True,
                timeout=options.limit + 2 * ENOUGH,
                check=False,
            ).stdout
        except subprocess.TimeoutExpired:
            found[name] = Time(options.limit, is_limit=True)
            continue
        found |= _best(output)
        if name not in found:
            sys.exit(f"Maxima failed on {name}; is its share library installed?\n{output}")
    return found


def _best(output: str) -> Times:
    found: Times = {}
    for line in output.splitlines():
        if line.startswith("seconds "):
            _, name, seconds = line.split()
            found[name] = min(Time(float(seconds)), found.get(name, Time(float("inf"))))
    return found
