"""A formula for one solution of a recurrence, from its values. Nothing here is proved yet."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache

import sympy
from sympy.polys.matrices import DomainMatrix

from prover.algebra.field import Field, Poly
from prover.toolkit.polynomials import integer_roots
from prover.toolkit.solving.expressions import (
    ROOT,
    Expr,
    expression,
    growth,
    quotient,
    roots,
    unused,
)
from prover.toolkit.solving.hypergeometric import Term, terms, trimmed, twisted
from prover.toolkit.solving.sums import partial_sums

Values = Callable[[int], Expr]


def value_at(formula: Expr, n: Expr, index: int) -> Expr | None:
    """None at a pole, and where a range runs backwards: SymPy's value is not ours there."""
    for part in formula.atoms(sympy.Sum, sympy.Product):  # before a factor 0 hides it
        if any((high - low + 1).subs(n, index).is_negative for _, low, high in part.limits):
            return None
    value = formula.subs(n, index)
    value = value.replace(lambda e: isinstance(e, sympy.Sum | sympy.Product), written_out)
    return None if value.has(sympy.nan, sympy.zoo, sympy.oo) else sympy.expand_func(value)


def written_out(whole: Expr) -> Expr:
    k, low, high = whole.limits[-1]
    if not (high - low).is_Integer:
        return whole
    inner = whole.func(whole.function, *whole.limits[:-1]) if whole.limits[1:] else whole.function
    parts = [value_at(inner, k, i) for i in range(low, high + 1)]
    combine = sympy.Add if isinstance(whole, sympy.Sum) else sympy.Mul
    return sympy.nan if None in parts else combine(*parts)


def reach(formula: Expr, n: Expr, values: Values | None, start: int, lowest: int) -> int:
    """How far below `start` the formula still gives the values, or any value."""
    if formula.has(sympy.RootSum):  # its definition for the prover starts at 0
        lowest = max(lowest, 0)
    while start > lowest and (value := value_at(formula, n, start - 1)) is not None:
        if values is not None and sympy.cancel(sympy.expand(value - values(start - 1))) != 0:
            break
        start -= 1
    return start


class Fit:
    """The solution with these values, which satisfy the recurrence from `start` on.

    From `self.start` on, the recurrence and its hypergeometric solutions have no singularity.
    """

    def __init__(self, field: Field, polys: Sequence[Poly], values: Values, start: int) -> None:
        self.field, self.polys, self.values = field, trimmed(field, polys), cache(values)
        self.n, self.terms = expression(field.main), terms(field, self.polys)
        critical = [self.polys[0], self.polys[-1], *[t.top * t.bottom for t in self.terms]]
        places = [root + 1 for poly in critical for root in integer_roots(poly)]
        self.start = max(0, start + len(polys) - len(self.polys), *places)
        self.window = range(self.start, self.start + len(self.polys) - 1)

    def traces(self, term: Term, power: int) -> list[Expr]:
        """The values of `w^power` times the term, summed over the conjugates of `w`."""
        modulus = sympy.Poly(expression(term.modulus), ROOT)
        factor, rest = quotient(term.top, term.bottom), growth(self.field, term, 1)
        column = []
        for i in self.window:
            # Euler: the trace of g is the highest coefficient of g*m' modulo m.
            weighted = sympy.Poly(factor.subs(self.n, i) * ROOT ** (power + i), ROOT)
            trace = (weighted * modulus.diff()).rem(modulus).nth(term.conjugates - 1)
            column.append(trace * value_at(rest, self.n, i))
        return column

    def weights(self) -> list[Expr] | None:
        """For each term a polynomial in its root, if the solution is a combination of them."""
        places = [(j, i) for j, term in enumerate(self.terms) for i in range(term.conjugates)]
        weights = [sympy.Integer(0)] * len(self.terms)
        if not self.window:
            return weights
        columns = [self.traces(self.terms[j], i) for j, i in places]
        rows = sympy.Matrix([*columns, [self.values(i) for i in self.window]]).T
        reduced, pivots = DomainMatrix.from_Matrix(rows.applyfunc(sympy.cancel)).to_field().rref()
        if len(places) in pivots:
            return None
        for pivot, weight in zip(pivots, reduced.to_Matrix()[:, -1], strict=False):
            weights[places[pivot][0]] += weight * ROOT ** places[pivot][1]
        return weights

    def combination(self) -> Expr | None:
        """As a sum of hypergeometric terms."""
        if (weights := self.weights()) is None:
            return None
        factors: dict[Expr, Expr] = {}
        for term, weight in zip(self.terms, weights, strict=True):
            for factor, key in self.parts(term, weight) if weight != 0 else []:
                factors[key] = factors.get(key, 0) + factor
        return sympy.Add(*[sympy.factor(factor) * key for key, factor in factors.items()])

    def parts(self, term: Term, weight: Expr) -> list[tuple[Expr, Expr]]:
        """The weighted term summed over its conjugates, as rational factors and the rest."""
        factor = weight * quotient(term.top, term.bottom)
        if term.conjugates <= 2:
            return [(factor.subs(ROOT, r), growth(self.field, term, r)) for r in roots(term)]
        modulus, rest = expression(term.modulus), growth(self.field, term, 1)
        z = unused("z", modulus, self.n)
        return [
            (c, rest * sympy.RootSum(modulus.subs(ROOT, z), sympy.Lambda(z, z ** (self.n + i)), z))
            for (i,), c in sympy.Poly(factor, ROOT).rem(sympy.Poly(modulus, ROOT)).terms()
        ]

    def formula(self) -> Expr | None:
        """With indefinite sums if need be: each hypergeometric solution lowers the order."""
        if (found := self.combination()) is not None:
            return found
        simple = [self.reduced(term) for term in self.terms if term.conjugates == 1]
        return min(
            [found for found in simple if found is not None],
            key=lambda found: (found.count(sympy.Sum), sympy.count_ops(found)),
            default=None,
        )

    def reduced(self, term: Term) -> Expr | None:
        field, n = self.field, self.n
        known = quotient(term.top, term.bottom) * growth(field, term, roots(term)[0])
        moved = twisted(field, self.polys, *term.ratio(field))

        def share(i: int) -> Expr:
            return self.values(i) / value_at(known, n, i)

        lower = [sum(moved[j:], field.zero) for j in range(1, len(moved))]
        inner = Fit(field, lower, lambda i: sympy.cancel(share(i + 1) - share(i)), self.start)
        if (difference := inner.formula()) is None:
            return None
        total = partial_sums(difference, n, reach(difference, n, None, inner.start, 0))
        total += sympy.cancel(share(inner.start) - value_at(total, n, inner.start))
        self.start = max(self.start, inner.start)
        sums = sorted(total.atoms(sympy.harmonic, sympy.Sum, sympy.RootSum), key=str)
        marks = {part: sympy.Dummy() for part in sums}
        parts = sympy.collect(
            sympy.expand_mul(total.xreplace(marks)), marks.values(), evaluate=False
        )
        result = sympy.Add(*[sympy.factor(known * c) * mark for mark, c in parts.items()])
        return result.xreplace({mark: part for part, mark in marks.items()})
