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
