"""Mutate certificates: the verifier has to reject each mutant, unless its verdict is still right.

    python -m trust.forgery DIR... --mutants N --seed S

The mutants of a certificate are distinct, and follow from the seed and its text. Their number
depends on how fast it replays, unless `--evenly` is given.
"""

import argparse
import json
import signal
import sys
import time
import traceback
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from types import FrameType
from typing import cast

from prover.verifier import verify
from prover.verifier.document import load
from trust.forgery_mutations import Document, mutate
from trust.forgery_oracle import RIGHT, UNDECIDED, UNREADABLE, WRONG, judge

REJECTED, SLOW, CRASH = "rejected", "out of time", "CRASH"
OUTCOMES = (REJECTED, RIGHT, UNDECIDED, UNREADABLE, SLOW, WRONG, CRASH)
FAST = 0.001  # seconds; a slower certificate gets fewer mutants
LEAST = 3  # mutants of each certificate


class OutOfTime(BaseException):
    """Not an `Exception`, so that nothing under test can catch it."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Counts processor time, so that a busy machine changes nothing."""

    def expire(_: int, frame: FrameType | None) -> None:
        # In the callback of a weak reference it would be ignored; the timer comes back.
        if frame is None or frame.f_globals.get("__name__") != "weakref":
            raise OutOfTime

    previous = signal.signal(signal.SIGPROF, expire)
    signal.setitimer(signal.ITIMER_PROF, seconds, 0.05)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, previous)


@dataclass
class Tally:
    """`keep` is a folder for the mutants that are neither rejected nor shown right."""

    seconds: float = 1.0
    keep: Path | None = None
    counts: Counter[tuple[str, str]] = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)
    judged: dict[str, str] = field(default_factory=dict)

    def outcome(self, mutant: Document, text: str) -> str:
        try:
            with time_limit(self.seconds):
                if not verify(text).valid:
                    return REJECTED
        except OutOfTime:
            return SLOW
        except Exception:
            traceback.print_exc(limit=-3)
            return CRASH
        said = [mutant.get(k) for k in ("verdict", "statement", "definitions", "counterexample")]
        if (key := json.dumps(said)) not in self.judged:
            try:
                with time_limit(self.seconds):
                    self.judged[key] = judge(mutant)
            except OutOfTime:
                self.judged[key] = UNDECIDED
        return self.judged[key]

    def attack(self, original: Document, donors: Sequence[Document], count: int, seed: int) -> int:
        """Try `count` distinct mutants, or as many as are found, and return their number."""
        random = Random(f"{seed} {json.dumps(original)}")
        seen: set[str] = set()
        for _ in range(10 * count):
            kind, mutant = mutate(original, donors, random)
            if (text := json.dumps(mutant)) in seen:
                continue
            seen.add(text)
            outcome = self.outcome(mutant, text)
            self.counts[kind, outcome] += 1
            if outcome in (WRONG, CRASH):
                self.faults.append(f"{outcome} ({kind}): {text}")
                print(self.faults[-1], file=sys.stderr)
            if self.keep and outcome not in (REJECTED, RIGHT):
                folder = self.keep / outcome.replace(" ", "-").lower()
                folder.mkdir(parents=True, exist_ok=True)
                (folder / f"{original['name']}-{self.counts.total()}.yaml").write_text(text)
            if len(seen) == count:
                break
        return len(seen)

    def table(self) -> str:
        kinds = sorted({kind for kind, _ in self.counts})
        rows = {kind: [self.counts[kind, outcome] for outcome in OUTCOMES] for kind in kinds}
        rows["all"] = [sum(column) for column in zip(*rows.values(), strict=True)]
        lines = [["mutation", "mutants", *OUTCOMES], ["---"] * (len(OUTCOMES) + 2)]
        lines += [[kind, *(f"{n:,}" for n in (sum(row), *row))] for kind, row in rows.items()]
        return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def certificates(folders: Sequence[Path]) -> list[Document]:
    paths = sorted(path for folder in folders for path in folder.rglob("*.yaml"))
    return [cast(Document, load(path.read_text(encoding="utf-8"))) for path in paths]


def weight(document: Document) -> float:
    start = time.process_time()
    try:
        with time_limit(20 * FAST):
            if not (report := verify(json.dumps(document))).valid:
                print(f"{document['name']} is invalid: {report.message}", file=sys.stderr)
    except OutOfTime:
        pass
    return (FAST / max(time.process_time() - start, FAST)) ** 2


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m trust.forgery", description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, metavar="DIR")
    parser.add_argument("--mutants", type=int, default=1000, help="at least this many")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--seconds", type=float, default=1.0, help="time limit for each mutant")
    parser.add_argument("--evenly", action="store_true", help="as many for each certificate")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="save doubtful mutants here")
    options = parser.parse_args(arguments)
    if not (originals := certificates(options.folders)):
        parser.error("there is no certificate")
    verify(json.dumps(originals[0]))  # loads the prelude, which is not to be timed
    weights = [1.0 if options.evenly else weight(original) for original in originals]
    tally, left = Tally(options.seconds, options.keep), options.mutants
    for at, original in enumerate(originals):
        share = round(left * weights[at] / sum(weights[at:]))
        left -= tally.attack(original, originals, max(share, LEAST), options.seed)
        if at % 50 == 49:
            print(f"{at + 1} certificates, {tally.counts.total():,} mutants", file=sys.stderr)
    print(tally.table())
    print(f"\n{len(originals):,} certificates; {len(tally.judged):,} distinct accepted verdicts;")
    print(f"{time.process_time():.0f} s of processor time")
    return int(bool(tally.faults))


if __name__ == "__main__":
    sys.exit(main())
