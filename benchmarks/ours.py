"""Time a task of ours, with a fresh process for each repetition."""

import subprocess
import sys
from argparse import Namespace
from typing import NamedTuple

from benchmarks.drivers.timing import ENOUGH
from benchmarks.processes import ROOT
from benchmarks.tables import milliseconds


class Run(NamedTuple):
    seconds: float | None
    size: int | None = None  # of the certificate, in bytes
    failure: str = ""

    def __str__(self) -> str:
        return self.failure or milliseconds(self.seconds)


def best(task: str, text: str, options: Namespace) -> Run:
    times: list[float] = []
    while len(times) < options.repeats and sum(times) <= ENOUGH:
        run = once(task, text, options.limit)
        if run.seconds is None:
            return run
        times.append(run.seconds)
    return Run(min(times), run.size)


def once(task: str, text: str, limit: float) -> Run:
    try:
        done = subprocess.run(
            [sys.executable, "-m", "benchmarks.drivers.ours", task],
            cwd=ROOT,
            input=text,
            capture_output=True,
            text=True,
            timeout=limit,
            check=False,
        )
    except subprocess.TimeoutExpired:
        return Run(None, failure=f"> {milliseconds(limit)}")
    if done.returncode:
        reason = done.stderr.strip().rpartition("\n")[2] or f"exit status {done.returncode}"
        return Run(None, failure=reason[:80])
    seconds, size = done.stdout.split()
    return Run(float(seconds), int(size))
