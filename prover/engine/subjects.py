"""Which sums, coefficients and integrals need a lemma, and in which form."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from prover.engine.domains import key_of
from prover.verifier.algebra import Rational, polynomial
from prover.verifier.binders import Instance
from prover.verifier.goals import Goal
from prover.verifier.region import Region, tight
from prover.verifier.symbols import Index, Ring
from prover.verifier.syntax import BINDERS, Node

Shifts = Sequence[Mapping[str, int]]  # the main one first; none stands for the derivative


def height(whole: Instance) -> Rational:
    """Of several shifts of one sum, the lowest makes the best lemma."""
    return sum(arg.along() for arg in whole.args)


def rounded_sums(node: Node) -> Iterator[Node]:
    if node.op == "sum" and not all(end.polynomial for end in node.args[1:]):
        yield node
    elif node.op not in BINDERS and not node.polynomial:
        for arg in node.args:
            yield from rounded_sums(arg)


def in_one_index(
    goal: Goal, region: Region, whole: Instance
) -> tuple[Goal, Region, Instance] | None:
    """`S(n - 2*k)` as `S(n)`, if all its arguments move with one linear form."""
    ring = goal.ring
    keys = [key_of(ring, index) for index in goal.indices]
    slopes = [{key: arg.along(key) for key in keys if arg.along(key)} for arg in whole.args]
    rests = [arg - polynomial(slope) for arg, slope in zip(whole.args, slopes, strict=True)]
    moving = [slope for slope in slopes if slope]
    if not moving or ring.support(*rests) & ring.indices:
        return None
    line = moving[0] if whole.template.op == "coeff" else tight(moving[0])
    line = {key: c for key, c in line.items() if key}
    first = next(iter(line))
    factors = [Fraction(slope.get(first, 0)) / line[first] for slope in slopes]
    pairs = list(zip(slopes, factors, strict=True))
    if any(f.denominator > 1 or (s and s != {k: c * f for k, c in line.items()}) for s, f in pairs):
        return None
    lowest = region.minimum(line)
    if lowest is None or line == {first: 1}:
        return None
    index = goal.indices[keys.index(max(line, key=lambda key: (line[key] > 0, -key)))]
    n = ring.variable(Index, index)
    args = tuple(rest + n.value * factor for rest, factor in zip(rests, factors, strict=True))
    single = goal._replace(indices=(index,), domain=())
    return single, Region([{n.key: 1, 0: -lowest}]), Instance(whole.template, args)


def needs_lemma(ring: Ring, whole: Instance, moving: int, shifts: Shifts) -> bool:
    """Moving only the ends of a sum, or the end of an integral, is part of the normal form."""
    template = whole.template
    if not shifts:
        return template.op in ("series", "sum", "coeff")
    if template.op in ("series", "product"):
        return template.op == "series"
    if template.op == "coeff" or any(end.op != "name" for end in template.args[1:]):
        return True
    return bool(ring.support(*whole.args[len(template.args) - 1 :]) & moving)
