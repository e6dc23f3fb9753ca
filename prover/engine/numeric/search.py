"""Walk the first points of a claim's domain and compare its sides."""

import hashlib
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import count, islice

from flint import ctx, fmpq

from prover.engine.numeric import poles, scalars
from prover.engine.numeric.evaluator import Environment, Evaluator
from prover.engine.numeric.scalars import Context, OutOfTimeError, UndefinedError, UnsureError
from prover.engine.numeric.series import Element, Ring, Series, with_ring
from prover.language import Claim

_BITS = 256
_MAX_TERMS = 1000
_UNDEFINED = "undefined"


@dataclass(frozen=True, slots=True)
class Difference:
    """A place where the sides differ, or where one of them is undefined.

    `power` is the exponent of the series variable, if coefficients differ. A side is an exact
    rational, a ball, "undefined", or empty if the other is undefined and it has no such value.
    `parameters` are the values that stood for the generic parameters.
    """

    point: dict[str, int]
    power: Fraction | None
    undefined: bool
    left: str
    right: str
    parameters: dict[str, str] = field(default_factory=dict)


def first_difference(claim: Claim, points: int, terms: int, seconds: float) -> Difference | None:
    """The first certain failure at the first `points` points, found within about `seconds`.

    Series are compared at `terms` whole powers, from `x^0` or from their lowest negative power.
    None means only that nothing was found.
    """
    if len(claim.near) > 1:
        return None
    terms = min(max(terms, 0), _MAX_TERMS)
    context = Context(time.monotonic() + seconds, generic=bool(claim.parameters))
    evaluator = Evaluator(claim, context)
    sample = _sample(claim, 0)
    # A long chain of definitions can exhaust the stack.
    with ctx.workprec(_BITS), suppress(OutOfTimeError, RecursionError, UnsureError):
        for point in islice(_points(claim, evaluator), max(points, 0)):
            context.tick()
            if not (found := _compare(claim, evaluator, point, sample, terms)):
                continue
            if not sample:
                return found
            # Far from the first sample it must fail alike, or that one may have been special.
            again = _compare(claim, evaluator, point, _sample(claim, 3), terms)
            if again and (again.power, again.undefined) == (found.power, found.undefined):
                return replace(found, parameters={name: str(v) for name, v in sample.items()})
    return None


def _sample(claim: Claim, offset: int) -> dict[str, fmpq]:
    """Values between `offset` and `offset + 1`, seeded by the text, which so cannot name them."""
    values = {}
    for name in claim.parameters:
        text = "\n".join([name, str(offset), claim.statement, *(d.text for d in claim.definitions)])
        digest = hashlib.sha256(text.encode()).digest()
        below = 2**31 + int.from_bytes(digest[:4]) // 2
        values[name] = offset + fmpq(below // 8 + int.from_bytes(digest[4:8]) % (below // 2), below)
    return values


def _points(claim: Claim, evaluator: Evaluator) -> Iterator[dict[str, int]]:
    """The points by their greatest distance from a lower bound, then lexicographically."""
    indices = claim.expanded.indices
    for radius in count() if indices else (0,):
        for offsets in _shell(len(indices), radius, reached=not indices):
            point: dict[str, int] = {}
            for index, offset in zip(indices, offsets, strict=True):
                names = {name: fmpq(value) for name, value in point.items()}
                point[index.name] = poles.integer(evaluator.value(index.lower, names)) + offset
            yield point


def _shell(length: int, radius: int, reached: bool) -> Iterator[tuple[int, ...]]:
    if length == 0:
        yield ()
        return
    for first in range(0 if reached or length > 1 else radius, radius + 1):
        for rest in _shell(length - 1, radius, reached or first == radius):
            yield first, *rest


def _compare(
    claim: Claim, evaluator: Evaluator, point: dict[str, int], sample: dict[str, fmpq], terms: int
) -> Difference | None:
    names = sample | {name: fmpq(value) for name, value in point.items()}

    def compare_series(ring: Ring) -> Difference | None:
        sides = _sides(claim, evaluator, point, {**names, claim.near[0]: ring.variable})
        if isinstance(sides, Difference):
            return sides
        left, right = map(ring.lift, sides)
        start, unit = min(left.start, right.start, 0), ring.ramification
        for k in range(start, start + terms * unit):
            if found := _differ(point, Fraction(k, unit), left[k], right[k]):
                return found
        return None

    with suppress(UnsureError):
        if claim.near:
            return with_ring(evaluator.context, terms + 2, compare_series)
        sides = _sides(claim, evaluator, point, names)
        if isinstance(sides, Difference):
            return sides
        return _differ(point, None, *map(poles.scalar, sides))
    return None


def _sides(
    claim: Claim, evaluator: Evaluator, point: dict[str, int], names: Environment
) -> list[Element] | Difference:
    values: list[Element] = []
    texts: list[str | None] = []
    for side in claim.expanded.left, claim.expanded.right:
        try:
            values.append(evaluator.element(side, names))
            texts.append(None)
        except UndefinedError:
            texts.append(_UNDEFINED)
        except UnsureError:
            texts.append("")
    if _UNDEFINED in texts:
        # At most one side has a value.
        known = "".join(scalars.describe(v) for v in values if not isinstance(v, Series))
        left, right = (known if text is None else text for text in texts)
        return Difference(point, None, True, left, right)
    if len(values) < 2:
        raise UnsureError
    return values


def _differ(
    point: dict[str, int], power: Fraction | None, left: scalars.Scalar, right: scalars.Scalar
) -> Difference | None:
    if not scalars.is_nonzero(left - right):
        return None
    return Difference(point, power, False, scalars.describe(left), scalars.describe(right))
