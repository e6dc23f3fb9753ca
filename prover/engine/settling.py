"""From a claim to its verdict: search, write the certificate, and have the verifier replay it."""

from __future__ import annotations

import re
import time
from collections.abc import Iterable
from dataclasses import replace
from functools import cache, partial
from itertools import chain, islice
from typing import Any

from prover import planner, verifier
from prover.engine.definitions import examine
from prover.engine.numeric import Difference, first_difference
from prover.engine.obstacles import Stuck
from prover.engine.refutation import Counterexample, Evaluator, Point, points
from prover.engine.search import Search
from prover.engine.writing import certificate_text, summary
from prover.language import Claim, read
from prover.records import record
from prover.verifier.definitions import Scope
from prover.verifier.failures import Failure, Unable, room
from prover.verifier.goals import Goal, stated
from prover.verifier.parser import Parser, parse
from prover.verifier.syntax import number

FIRST_POINTS, FIRST_TERMS = 6, 8  # looked at before the search, as a second opinion
MORE_POINTS, MORE_TERMS = 4000, 100  # and after it has failed
# An exponent or a last argument, as in x^80 or binomial(n, 60), that may hide a late failure.
LATE = re.compile(r"(?:(\w*)\^|, )([1-9][0-9]{1,2})(?![0-9*])")
MAX_POINTS, FAR, SLACK = 20_000, 30, 3
BEYOND = 20
SAMPLING_SECONDS = 0.5
DOUBT_SECONDS = 2  # a search that takes longer may be after something false
TAIL_POINTS, TAIL_SECONDS = 12, 1.5  # for the remark "holds for n >= ..."


@record
class Outcome:
    """`certificate` is text that the verifier has accepted."""

    status: str
    message: str
    certificate: str | None = None
    warnings: tuple[str, ...] = ()


class Disproved(Exception):
    """Calls off a search."""

    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome


def settle(claim: Claim) -> Outcome:
    with room():
        try:
            error, warnings = examine(claim)
            outcome = Outcome("error", error) if error else decide(claim)
        except Failure as failure:
            return Outcome("unknown", failure.describe())
        except RecursionError:
            return Outcome("unknown", "the claim is too deep or too large")
    return replace(outcome, warnings=warnings)


def goal_of(claim: Claim, statement: str) -> tuple[Goal, list[str]]:
    """The goal, and the definitions that it uses."""
    scope = Scope()
    titles = [scope.define(definition.text) for definition in claim.definitions]
    goal = stated(scope, parse(statement, Parser.equation))
    pairs = zip(titles, claim.definitions, strict=True)
    return goal, [definition.text for title, definition in pairs if title in scope.used]


def decide(claim: Claim) -> Outcome:
    goal, definitions = goal_of(claim, claim.statement)
    head = {"name": claim.name, "statement": claim.statement, "definitions": definitions}

    def by_sampling(points: int, terms: int) -> Outcome | None:
        if (seen := first_difference(claim, points, terms, SAMPLING_SECONDS)) is None:
            return None
        evaluator = Evaluator(goal, seen.power or 0)
        # The sampling has been through the earlier points; far out, that has to do.
        far = sum(map(abs, seen.point.values())) > FAR
        outcome = refute(claim, head, evaluator, [seen.point] if far else domain(goal, seen.point))
        return outcome or (without_certificate(seen) if evaluator.undecided else None)

    late = max(
        [int(n) for base, n in LATE.findall(claim.statement) if base not in goal.indices], default=0
    )
    if outcome := by_sampling(FIRST_POINTS + late, FIRST_TERMS + late):
        return outcome
    plan = cache(partial(planner.plan, claim))  # a proof by normal form does without it
    sampled_further = cache(partial(by_sampling, MORE_POINTS, MORE_TERMS))
    doubt = time.process_time() + DOUBT_SECONDS

    def check() -> None:
        if time.process_time() > doubt and (outcome := sampled_further()):
            raise Disproved(outcome)

    try:
        return prove(goal, head, Search(lambda: plan().bound, check))
    except Disproved as disproved:
        return disproved.outcome
    except Unable as failure:
        reason = str(plan().outside or failure.describe())
        if isinstance(failure, Stuck):
            last = {index: failure.point.get(index, 0) + SLACK for index in goal.indices}
            evaluator = Evaluator(goal, max(failure.exponent, FIRST_TERMS))
            suspect = [failure.point] * is_inside(goal, failure.point)
            outcome = refute(claim, head, evaluator, chain(domain(goal, last), suspect))
    return outcome or sampled_further() or Outcome("unknown", reason)


def is_inside(goal: Goal, point: Point) -> bool:
    values = {index: number(value) for index, value in point.items()}
    return set(point) == set(goal.indices) and not goal.at(values).context().region.is_empty()


def domain(goal: Goal, last: Point) -> Iterable[Point]:
    """Each value of an earlier index has endless points, of which these are the first few."""
    wider = {index: last[index] + BEYOND * (i > 0) for i, index in enumerate(goal.indices)}
    return islice(points(goal, wider), MAX_POINTS)


def prove(goal: Goal, head: dict[str, Any], search: Search) -> Outcome:
    proof = search.prove(goal)
    lemmas = search.lemmas.used_by(proof)
    body = ({"lemmas": lemmas} if lemmas else {}) | {"proof": proof}
    return certified("proved", summary(proof, lemmas), head, body)


def certified(verdict: str, message: str, head: dict[str, Any], body: dict[str, Any]) -> Outcome:
    text = certificate_text(verdict, head, body)
    report = verifier.verify(text)
    if not report.valid:
        return Outcome(
            "unknown", f"internal fault: the verifier rejects the certificate: {report.message}"
        )
    return Outcome(verdict, message, text)


def without_certificate(seen: Difference) -> Outcome:
    places = [f"{index} = {value}" for index, value in seen.point.items()]
    where = ", ".join(places + [f"the power {seen.power}"] * (seen.power is not None))
    if seen.undefined:
        return Outcome("unknown", f"a side seems to be undefined{f' at {where}' * bool(where)}")
    values = f"the left side is {seen.left} and the right side is {seen.right}"
    return Outcome(
        "refuted",
        f"at {where}, " * bool(where)
        + f"{values}; ball arithmetic shows this, so there is no certificate",
    )


def refute(
    claim: Claim, head: dict[str, Any], evaluator: Evaluator, tried: Iterable[Point]
) -> Outcome | None:
    for point in tried:
        if (found := evaluator.at(point)) is not None:
            message = found.message + tail(claim, evaluator, found)
            return certified(found.verdict, message, head, {"counterexample": found.fields})
    return None


def tail(claim: Claim, evaluator: Evaluator, first: Counterexample) -> str:
    """If only a few first points fail, from where the claim is proved."""
    if len(first.point) != 1 or claim.near:
        return ""
    ((index, start),), deadline = first.point.items(), time.process_time() + TAIL_SECONDS

    def check() -> None:
        if time.process_time() > deadline:
            raise TimeoutError

    sides, passed = claim.statement.rsplit(" for ", 1)[0], 0
    later = [
        *[d.text for d in claim.definitions],
        f"identity later: {sides} for {index} >= {start + TAIL_POINTS - 2}",
    ]
    if any(
        isinstance(c, Claim) and first_difference(c, 3, 0, 0.2)
        for c in read("\n".join(later), claim.file)
    ):
        return ""
    try:
        for value in range(start + 1, start + TAIL_POINTS + 1):
            check()
            passed = 0 if evaluator.at({index: value}) else passed + 1
            if passed == 4:
                statement = f"{sides} for {index} >= {value - 3}"
                goal, definitions = goal_of(claim, statement)
                head = {"name": claim.name, "statement": statement, "definitions": definitions}
                if prove(goal, head, Search(check=check)).status == "proved":
                    return f"; it holds for {index} >= {value - 3}"
                break
    except (Failure, TimeoutError):
        pass
    return ""
