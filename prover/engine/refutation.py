"""Looking for the first point at which a claim fails, by exact evaluation."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import ceil
from typing import Any

from prover.engine.module import lowest_terms
from prover.engine.search import Search
from prover.records import record
from prover.verifier.algebra import Rational, Value
from prover.verifier.failures import Unable, Undefined, Vanishing, brief
from prover.verifier.goals import Goal
from prover.verifier.powers import Exp
from prover.verifier.syntax import number

Point = Mapping[str, int]


@record
class Counterexample:
    point: Point
    verdict: str
    message: str
    fields: dict[str, Any]  # of the certificate


def points(goal: Goal, last: Point, before: Point | None = None) -> Iterator[Point]:
    """The points of a statement's domain, in order, with no index past its value in `last`.

    An index whose lower bound is past that value takes its first few values.
    """
    before = before or {}
    if len(before) == len(goal.indices):
        yield before
        return
    index, form = goal.indices[len(before)], goal.domain[len(before)]
    fixed = goal._replace(left=-form, domain=()).at(
        {n: number(before.get(n, 0)) for n in goal.indices}
    )
    start = ceil(fixed.context().value(fixed.left).number)
    for value in range(start, max(last[index], start + 1) + 1):
        yield from points(goal, last, {**before, index: value})


class Evaluator:
    """Keeps one context for all points, so that sequences and series are expanded once."""

    def __init__(self, goal: Goal, exponent: Rational) -> None:
        self.goal, self.exponent = goal, exponent
        self.context = goal._replace(indices=(), domain=()).context()
        self.undecided = False  # at some point, neither equal nor shown to differ

    def at(self, point: Point) -> Counterexample | None:
        place = ", ".join(f"{index} = {value}" for index, value in point.items())
        try:
            names = self.context.names | {index: Value(value) for index, value in point.items()}
            sides = [self.context.value(side, names) for side in (self.goal.left, self.goal.right)]
            found = self.differing(sides, 0)
        except Undefined as failure:
            message = f"at {place}, " * bool(place) + failure.describe()
            return Counterexample(point, "undefined", message, {"at": dict(point)})
        except Vanishing as failure:
            goal = self.goal.at({index: number(value) for index, value in point.items()})
            return self.zero_divisor(goal, point, place, failure.text)
        except Unable:
            self.undecided = True
            return None
        if found is None:
            return None
        exponents, left, right = found
        power, left, right = self.powers(exponents, left, right)
        where = ", ".join(part for part in (place, power) if part)
        texts = [self.show(side) for side in (left, right)]
        message = (
            f"at {where}, " * bool(where)
            + f"the left side is {brief(texts[0])} and the right side is {brief(texts[1])}"
        )
        exact = [self.show(side) for side in found[1:]]
        fields = {"at": dict(point)} | (
            {"exponents": [str(e) for e in exponents]} if exponents else {}
        )
        return Counterexample(
            point, "refuted", message, fields | {"left": exact[0], "right": exact[1]}
        )

    def differing(
        self, sides: list[Value], depth: int
    ) -> tuple[list[Rational], Value, Value] | None:
        context = self.context
        difference = context.ring.reduce(sides[0] - sides[1])
        if not difference:
            return None
        if depth == len(context.near):
            try:
                return ([], sides[0], sides[1]) if context.nonzero(difference) else None
            except Unable:
                self.undecided = True
                return None
        x = context.near[depth]
        for exponent, _ in context.series(difference, x).up_to(self.exponent):
            found = self.differing(
                [context.series(side, x).at(exponent) for side in sides], depth + 1
            )
            if found is not None:
                return [exponent, *found[0]], found[1], found[2]
        return None

    def powers(
        self, exponents: list[Rational], left: Value, right: Value
    ) -> tuple[str, Value, Value]:
        """Moves a factor `x^a` that both coefficients have into the power that is reported."""
        ring, texts = self.context.ring, []
        for x, exponent in zip(self.context.near, exponents, strict=True):
            whole = Value(exponent)
            for factor, count in (left or right).factors.items():
                symbol = ring.bare(factor)
                shared = all(side.factors.get(factor) == count for side in (left, right) if side)
                if isinstance(symbol, Exp) and symbol.support & x.field and shared:
                    whole += self.context.diff(symbol.args[0], x) * x.value * count
                    left, right = (side / symbol.value**count for side in (left, right))
            text = ring.show(whole)
            texts.append(f"{x.name}^{text}" if text.isalnum() else f"{x.name}^({text})")
        return "*".join(texts), left, right

    def show(self, value: Value) -> str:
        """In lowest terms, which the normal form does not look for."""
        ring = self.context.ring
        if not value.factors or not ring.is_independent(value) or ring.support(value) & ring.near:
            return ring.show(value)
        return lowest_terms(self.context, value)

    def zero_divisor(
        self, goal: Goal, point: Point, place: str, text: str
    ) -> Counterexample | None:
        """A divisor that the ring does not see to be zero may still be proved to be."""
        search = Search()
        try:
            divisor = goal.vanishing(goal.formula(text))
            proof = search.prove(divisor)
            goal.ring.zeros.update(divisor.context().value(divisor.left).part(1).factors)
            goal.difference(goal.context())
        except Undefined as failure:
            if search.lemmas.used_by(proof):
                self.undecided = True
                return None
            fields = {"at": dict(point), "divisor": text, "proof": proof}
            return Counterexample(
                point, "undefined", f"at {place}, " * bool(place) + failure.describe(), fields
            )
        except Unable:
            pass
        self.undecided = True
        return None
