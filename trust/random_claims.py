"""Random claims, each verdict compared with a direct evaluation.

    python -m trust.random_claims --claims 1000 --seed 1

Each claim is settled twice: as `prove` does, and without the numerical sampling that would hide a
fault of the verifier. The exit status is 1 if anything disagrees. Ctrl-C prints the counts so far.
"""

import argparse
import signal
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from fractions import Fraction
from typing import Any
from unittest import mock

import hypothesis
import yaml

from prover.engine import settling
from prover.engine.settling import Outcome
from prover.language import Claim, read
from trust.random_claims_families import Case, cases
from trust.random_claims_reference import Reference, X
from trust.random_claims_syntax import parse
from trust.random_claims_values import POLE, Undefined, Unsure, multiply, series, subtract

Point = dict[str, int]
MODES, UNSETTLED = ("sampled", "unsampled"), ("unknown", "timeout")
WINDOW = 16  # how many values of each index are evaluated
VARIABLES = {"x": X, "y": multiply(X, Fraction(5, 7))}  # two variables are compared on a line


class OutOfTime(BaseException):
    """Not an `Exception`, so that the product cannot take it for its own."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """In processor time; 0 is no limit."""

    def stop(*_: object) -> None:
        raise OutOfTime

    previous = signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, seconds, 0.5)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, previous)


@dataclass(frozen=True)
class Finding:
    """`kind` is equal, refuted, undefined or unsure."""

    kind: str
    left: Any = None
    right: Any = None
    exponent: Any = None


class Oracle:
    def __init__(self, case: Case) -> None:
        self.case, self.reference = case, Reference(case.definitions)
        self.sides = parse(case.sides)
        self.first: Point | None = None
        self.truth = "unsure"  # or what happens at `first`, or equal throughout the window
        for point in self.points({}):
            kind = self.at(point).kind
            if kind in ("refuted", "undefined"):
                self.first, self.truth = point, kind
                break
            if kind == "equal":
                self.truth = kind

    def points(self, before: Point) -> Iterator[Point]:
        if len(before) == len(self.case.bounds):
            yield before
            return
        index, low = self.case.bounds[len(before)]
        start = int(self.reference.value(parse(low)[0], before))
        for value in range(start, start + WINDOW):
            yield from self.points(before | {index: value})

    def at(self, point: Point) -> Finding:
        names = VARIABLES | {index: Fraction(value) for index, value in point.items()}
        try:
            left, right = (self.reference.value(side, names) for side in self.sides)
            if left is POLE or right is POLE:
                raise Undefined
            difference = series(subtract(left, right))
            if not difference.terms:
                return Finding("equal")
            low = difference.lowest
            return Finding("refuted", series(left).at(low), series(right).at(low), low)
        except Undefined:
            return Finding("undefined")
        except (Unsure, TypeError):  # the latter where only a fraction would do
            return Finding("unsure")

    def objection(self, outcome: Outcome) -> str | None:
        if "internal fault" in outcome.message or outcome.status in ("crash", "error"):
            return "a fault"
        if outcome.status == "proved" and self.first is not None:
            return f"FALSE PROOF: {self.truth} at {self.first}"
        if outcome.status not in ("refuted", "undefined"):
            return None
        if outcome.certificate is None:
            return "equal wherever evaluated" if self.truth == "equal" else None
        example = yaml.safe_load(outcome.certificate)["counterexample"]
        point = {index: int(example["at"][index]) for index, _ in self.case.bounds}
        found = self.at(point)
        if found.kind == "unsure":
            return None
        if found.kind != outcome.status:
            return f"wrong verdict: {found.kind} at {point}"
        if self.first is not None and list(self.first.values()) < list(point.values()):
            return f"not the first point: {self.truth} at {self.first}"
        if found.kind == "refuted" and len(self.case.near) < 2:
            return self.misreported(example, found)
        return None

    def misreported(self, example: dict[str, Any], found: Finding) -> str | None:
        exponent = example.get("exponents", [0])[0]
        for side, expected in (("left", found.left), ("right", found.right)):
            try:
                term = self.reference.value(
                    parse(f"({example[side]})*x^({exponent})")[0], VARIABLES
                )
                if subtract(series(term).at(found.exponent), expected) != 0:
                    return f"wrong value: the {side} side has {expected} at x^{found.exponent}"
            except (Unsure, TypeError):
                continue
        return None


def settled(case: Case, sampling: bool, seconds: float) -> Outcome:
    (claim, *_) = read(case.text(), "random.id")
    if not isinstance(claim, Claim):
        return Outcome("error", claim.message)
    try:
        with ExitStack() as stack:
            if not sampling:
                stack.enter_context(
                    mock.patch.object(settling, "first_difference", return_value=None)
                )
            with time_limit(seconds):
                return settling.settle(claim)
    except OutOfTime:
        return Outcome("timeout", "")
    except Exception as error:
        return Outcome("crash", repr(error))


def drawn(count: int, seed: int) -> list[Case]:
    """So many different claims."""
    found: dict[Case, None] = {}

    @hypothesis.seed(seed)
    @hypothesis.settings(
        max_examples=2 * count + 10,
        database=None,
        deadline=None,
        phases=[hypothesis.Phase.generate],
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    @hypothesis.given(cases)
    def collect(case: Case) -> None:
        found[case] = None

    collect()
    return list(found)[:count]


def main() -> int:
    parser = argparse.ArgumentParser(description="Compare verdicts with direct evaluation.")
    parser.add_argument("--claims", type=int, default=200)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--timeout", type=float, default=1, help="seconds for each verdict")
    parser.add_argument("--unknown", action="store_true", help="also print unsettled claims")
    options = parser.parse_args()
    counts: Counter[tuple[str, str, str]] = Counter()
    disagreements = 0
    interrupted: list[int] = []  # a KeyboardInterrupt is lost if it is raised in a finalizer
    signal.signal(signal.SIGINT, lambda code, _: interrupted.append(code))
    for number, case in enumerate(drawn(options.claims, options.seed)):
        if interrupted:
            break
        oracle = Oracle(case)
        outcomes = {mode: settled(case, mode == "sampled", options.timeout) for mode in MODES}
        for mode, outcome in outcomes.items():
            remark = oracle.objection(outcome)
            disagreements += remark is not None
            counts[mode, oracle.truth, outcome.status] += 1
            if options.unknown and mode == "sampled" and outcome.status in UNSETTLED:
                remark = remark or f"unsettled, {oracle.truth}"
            if remark:
                print(f"# {remark} ({case.family}, {mode}) {outcome.status}: {outcome.message}")
                print(case.text(f"random_{options.seed}_{number}"), flush=True)
    print(f"{'mode':10} {'evaluation':10} {'verdict':10} claims")
    for key, count in sorted(counts.items()):
        print(*(f"{word:10}" for word in key), count)
    print(f"{counts.total() // 2} claims, {disagreements} disagreements")
    return int(disagreements > 0)


if __name__ == "__main__":
    raise SystemExit(main())
