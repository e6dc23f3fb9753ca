"""Run a command and measure it."""

import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_bytes: int  # of the largest process


def prover(*arguments: str) -> list[str]:
    """The command as users run it, if it is installed beside this Python."""
    script = Path(sys.executable).with_name("prover")
    return [*([str(script)] if script.exists() else [sys.executable, "-m", "prover"]), *arguments]


def cost(command: list[str], statuses: tuple[int, ...] = (0,)) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)  # covers the workers, which it has reaped
    seconds = time.perf_counter() - start
    if (code := os.waitstatus_to_exitcode(status)) not in statuses:
        sys.exit(f"exit status {code} of {' '.join(command)}")
    return Cost(seconds, usage.ru_utime + usage.ru_stime, in_bytes(usage.ru_maxrss))


def in_bytes(maxrss: int) -> int:
    return maxrss * (1 if sys.platform == "darwin" else 1024)
