"""The memory of `prover oeis` on 400 entries and on 400,000.

One entry in 400 has a conjecture to prove. The others have a line that stays unread.
"""

import json
import tempfile
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from benchmarks.processes import Cost, cost, prover
from benchmarks.tables import Targets, figure, heading, table

SIZES = 400, 400_000
MOST_MEMORY = 1.1
DATA = "1,2,6,20,70,252,924,3432,12870,48620"
PROVABLE = "a(n) = binomial(2*n,n).", "Conjecture: n*a(n) = 2*(2*n-1)*a(n-1)."
UNREAD = "Number of ways to do it.", "a(n) ~ 4^n/sqrt(Pi*n)."


def entries(count: int) -> Iterator[tuple[int, str, str]]:
    for number in range(count):
        yield number, *(UNREAD if number % SIZES[0] else PROVABLE)


def internal(count: int) -> Iterator[str]:
    for number, name, line in entries(count):
        for key, text in ("S", DATA), ("N", name), ("F", line), ("O", "0,2"):
            yield f"%{key} A{number:06} {text}\n"


def export(count: int) -> Iterator[str]:
    for number, name, line in entries(count):
        record = {"number": number, "data": DATA, "name": name, "formula": [line], "offset": "0,2"}
        yield ("," if number else "[") + json.dumps(record)
    yield "]"


def measure(name: str, text: Iterator[str]) -> Cost:
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, name)
        with path.open("w") as stream:
            stream.writelines(text)
        return cost(prover("oeis", str(path), "--jobs", "1", "--format", "json"))


def run(_options: Namespace, targets: Targets) -> None:
    rows = []
    for name, text in ("entries.seq", internal), ("entries.json", export):
        small, large = costs = [measure(name, text(size)) for size in SIZES]
        for size, (wall, cpu, peak) in zip(SIZES, costs, strict=True):
            rows.append([f"{size:,} in `{name}`", *map(figure, (wall, cpu, peak / 2**20))])
        what = f"1,000 times the entries in {name}: memory"
        targets.at_most(what, large.peak_bytes / small.peak_bytes, MOST_MEMORY)
    heading("Many OEIS entries")
    table(["entries", "wall s", "CPU s", "peak MiB"], rows)
