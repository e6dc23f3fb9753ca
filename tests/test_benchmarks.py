"""The benchmark still runs. Its figures are not judged here."""

import re
import subprocess
import sys
from pathlib import Path


def test_a_claim_is_timed_beside_a_peer():
    command = [sys.executable, "-m", "benchmarks", "claims", "--only", "d1", "--repeats", "1"]
    printed = subprocess.check_output(command, cwd=Path(__file__).parent.parent, text=True)
    assert re.search(r"^\| d1 \| [\d.,]+ \| (– \| )?[\d.,]+ \| [\d.,]+ \|$", printed, re.MULTILINE)
    assert "### Targets" in printed


def test_the_peak_is_the_commands_own_and_not_the_benchmarks():
    script = """
from benchmarks.processes import cost
import sys
ballast = b"x" * (200 << 20)
print(cost([sys.executable, "-c", "print(len(b'x' * (50 << 20)))"]).peak_bytes >> 20)
"""
    command = [sys.executable, "-c", script]
    assert 50 <= int(subprocess.check_output(command, cwd=Path(__file__).parent.parent)) < 100
