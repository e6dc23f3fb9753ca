"""Run a command and measure it."""

import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
LAUNCH = ROOT / "benchmarks" / "drivers" / "launch.py"


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_bytes: int  # of the largest process


def prover(*arguments: str) -> list[str]:
    """The command as users run it, if it is installed beside this Python."""
    script = Path(sys.executable).with_name("prover")
    return [*([str(script)] if script.exists() else [sys.executable, "-m", "prover"]), *arguments]


def cost(command: list[str], statuses: tuple[int, ...] = (0,)) -> Cost:
    report = subprocess.check_output([sys.executable, "-I", LAUNCH, *command], text=True)
    code, wall, cpu, peak = report.split()
    if int(code) not in statuses:
        sys.exit(f"exit status {code} of {' '.join(command)}")
    return Cost(float(wall), float(cpu), in_bytes(int(peak)))


def in_bytes(maxrss: int) -> int:
    return maxrss * (1 if sys.platform == "darwin" else 1024)
