"""Whether a certificate's verdict is right, by evaluation that shares no code with the verifier."""

import math
from fractions import Fraction
from itertools import islice
from typing import Any

from flint import ctx, fmpq

from prover.engine.numeric import poles, scalars, series
from prover.engine.numeric.evaluator import Evaluator
from prover.engine.numeric.scalars import Context, Scalar, UndefinedError, UnsureError
from prover.engine.numeric.search import _points, _sample
from prover.language import Claim, read, tree

RIGHT, WRONG = "right", "WRONG"
UNDECIDED, UNREADABLE = "not evaluated", "not in the language"
POINTS, TERMS, BITS = 40, 36, 512  # past every late change that a mutation makes
FEW_POINTS, FEW_TERMS = 8, 10  # for a series with indices


def judge(document: dict[str, Any]) -> str:
    claim = claim_of(document["definitions"], document["statement"])
    if claim is None:
        return UNREADABLE
    evaluator = Evaluator(claim, Context(math.inf, generic=bool(claim.parameters)))
    with ctx.workprec(BITS):
        try:
            if document["verdict"] == "proved":
                return identity(claim, evaluator)
            return counterexample(claim, evaluator, document["verdict"], document["counterexample"])
        except (UnsureError, RecursionError):
            return UNDECIDED


def claim_of(definitions: list[str], statement: str) -> Claim | None:
    found = read("\n".join([*definitions, f"identity mutant: {statement}"]), "mutant")
    return found[0] if len(found) == 1 and isinstance(found[0], Claim) else None


def identity(claim: Claim, evaluator: Evaluator) -> str:
    both = claim.near and claim.indices
    points, terms = (FEW_POINTS, FEW_TERMS) if both else (POINTS, TERMS)
    answer = UNDECIDED
    for point in islice(_points(claim, evaluator), points):
        try:
            if any(map(scalars.is_nonzero, differences(claim, evaluator, point, terms).values())):
                return WRONG
            answer = RIGHT
        except UndefinedError:
            return WRONG
        except UnsureError:
            continue
    return answer


def counterexample(claim: Claim, evaluator: Evaluator, verdict: str, fields: dict[str, Any]) -> str:
    point = {name: int(value) for name, value in fields["at"].items()}
    names = {name: fmpq(value) for name, value in point.items()}
    for index in claim.expanded.indices:
        if point[index.name] < poles.integer(evaluator.value(index.lower, names)):
            return WRONG
    try:
        power = Fraction(fields["exponents"][0]) if "exponents" in fields else Fraction(0)
    except ValueError:
        raise UnsureError from None
    try:
        found = differences(claim, evaluator, point, max(math.ceil(power), 0) + 1)
    except UndefinedError:
        return RIGHT if verdict == "undefined" else WRONG
    if len(claim.near) > 1:  # one line through the origin does not show these
        return UNDECIDED
    differ = scalars.is_nonzero(found.get(power, scalars.ZERO))
    return RIGHT if verdict == "refuted" and differ else WRONG


def differences(
    claim: Claim, evaluator: Evaluator, point: dict[str, int], terms: int
) -> dict[Fraction, Scalar]:
    """Left minus right, by powers. Several series variables go along a line through the origin."""
    names = _sample(claim, 0) | {name: fmpq(value) for name, value in point.items()}
    sides = claim.expanded.left, claim.expanded.right
    if len(claim.near) > 1 and any(
        isinstance(node, tree.Diff | tree.Coeff) for side in sides for node in tree.walk(side)
    ):
        raise UnsureError

    def values(line: dict[str, series.Element]) -> list[series.Element]:
        found = []
        for side in sides:  # one may be undefined although the other is out of reach
            try:
                found.append(evaluator.element(side, {**names, **line}))
            except UnsureError:
                continue
        if len(found) < 2:
            raise UnsureError
        return found

    def expand(ring: series.Ring) -> dict[Fraction, Scalar]:
        slopes = {x: fmpq(101, 101 + 36 * i) for i, x in enumerate(claim.near)}
        line = {x: series.multiply(ring.variable, slope) for x, slope in slopes.items()}
        line[claim.near[0]] = ring.variable  # itself, or there is no derivative by it
        left, right = map(ring.lift, values(line))
        unit = ring.ramification
        powers = range(min(left.start, right.start, 0), terms * unit)
        return {Fraction(k, unit): left[k] - right[k] for k in powers}

    if claim.near:
        return series.with_ring(evaluator.context, terms + 2, expand)
    left, right = map(poles.scalar, values({}))
    return {Fraction(0): left - right}
