"""What the figures were measured on."""

import platform
import re
import shutil
import subprocess
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from prover.collection.workers import usable_cores


def description() -> str:
    software = [f"Python {platform.python_version()}"]
    software += [f"{name} {version(name)}" for name in ("python-flint", "SymPy")]
    if shutil.which("maxima"):
        software.append(subprocess.check_output(["maxima", "--version"], text=True).strip())
    return f"{platform.system()}, {usable_cores()} cores of {_processor()}; {', '.join(software)}."


def _processor() -> str:
    with suppress(OSError):
        if found := re.search(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text()):
            return found[1]
    return platform.machine()
