"""The terms of a recurrence: many by unrolling, or a far one by a product of matrices."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from flint import fmpq, fmpq_mat, fmpz, fmpz_mat, fmpz_poly

from prover.algebra.field import Poly, degree
from prover.algebra.vectors import Vector, added
from prover.language.tree import free_names
from prover.toolkit.operators import Operator
from prover.toolkit.quotients import Quotient, field_of, formula, moved, quotient, text_of


def unroll(operator: Operator, values: Mapping[int, Any], start: int, stop: int) -> list[Any]:
    """The terms from `start` up to, but not including, `stop`.

    They are ints and Fractions, or all formulas if the operator or a value has a parameter. A given
    value wins over the recurrence, which runs backwards below the first of them.
    """
    recurrence = _Recurrence(operator, values, start, stop)
    if start < stop:
        recurrence.extend(start, stop)
    return [recurrence.shown(recurrence.terms[index]) for index in range(start, stop)]


def far_term(operator: Operator, values: Mapping[int, Any], index: int) -> Any:
    """One term as `unroll` gives it, without the terms in between unless there are parameters."""
    recurrence = _Recurrence(operator, values, index)
    order, first = operator.order, min(values)
    last = max(*values, first + order - 1)
    if recurrence.is_symbolic or not order or first <= index <= last:
        recurrence.extend(index, index + 1)
        return recurrence.shown(recurrence.terms[index])
    recurrence.extend(first, last + 1)
    polys, terms = recurrence.dense, recurrence.terms
    if index > last:
        low, high, sign = last - order + 1, index - order + 1, 1
    else:  # the terms of a(-n), whose recurrence is the mirror image
        polys = [poly(fmpz_poly([-order, -1])) for poly in reversed(polys)]
        low, high, sign = 1 - first - order, 1 - index - order, -1
    roots = [int(root) for root, _ in polys[-1].roots()] if polys[-1] else [low]
    if singular := [root for root in roots if low <= root < high]:
        raise _undetermined(sign * (min(singular) + order))
    matrix, divisor = _steps(polys, low, high)
    row = fmpq_mat(1, order, [matrix[order - 1, j] for j in range(order)])
    column = fmpq_mat(order, 1, [terms[sign * (low + j)] for j in range(order)])
    return recurrence.shown((row * column)[0, 0] / divisor)


def _steps(polys: Sequence[fmpz_poly], low: int, high: int) -> tuple[fmpz_mat, fmpz]:
    """A matrix and its divisor, which move a window of terms from `low` to `high`."""
    if high - low == 1:
        *rest, lead = (poly(low) for poly in polys)
        rows = [[lead * int(j == i) for j in range(len(rest))] for i in range(1, len(rest))]
        return fmpz_mat([*rows, [-entry for entry in rest]]), lead
    if all(poly.degree() < 1 for poly in polys):
        matrix, divisor = _steps(polys, low, low + 1)
        return matrix ** (high - low), divisor ** (high - low)
    middle = (low + high) // 2
    (early, a), (late, b) = _steps(polys, low, middle), _steps(polys, middle, high)
    return late * early, a * b


def _undetermined(index: int) -> ValueError:
    return ValueError(f"the recurrence does not determine the term at {index}: give its value")


def _dense(poly: Poly) -> fmpz_poly:
    return fmpz_poly([poly[(power,)] for power in range(degree(poly) + 1)])


class _Recurrence:
    """Terms are FLINT's rationals, or with parameters quotients of its polynomials."""

    def __init__(self, operator: Operator, values: Mapping[int, Any], *indices: int) -> None:
        if operator.kind != "shift" or operator.order < 0:
            raise ValueError("terms need a shift operator other than 0")
        if not isinstance(values, Mapping) or not values:
            raise ValueError("give the values as a mapping from index to value, with one at least")
        if not all(isinstance(index, int) for index in (*values, *indices)):
            raise ValueError("an index must be an int")
        given = {index: formula(value) for index, value in values.items()}
        names = {name for node in given.values() for name in free_names(node)}
        if operator.variable in names:
            raise ValueError(f"a value cannot depend on the index `{operator.variable}`")
        self.field = field_of(operator.variable, [*names, *operator.parameters])
        self.is_symbolic = len(self.field.variables) > 1
        self.polys = [moved(poly, self.field) for poly in operator.polynomials]
        self.dense = [] if self.is_symbolic else [_dense(poly) for poly in self.polys]
        self.terms: dict[int, Any] = {}
        for index, node in given.items():
            top, bottom = pair = quotient(node, self.field)
            number = fmpq(top.leading_coefficient(), bottom.leading_coefficient())
            self.terms[index] = pair if self.is_symbolic else number

    def extend(self, start: int, stop: int) -> None:
        first, order = min(self.terms), len(self.polys) - 1
        for index in range(first, max(stop, first + order) if start < first else stop):
            if index not in self.terms:
                self._solve(index, order)
        for index in range(first - 1, start - 1, -1):
            self._solve(index, 0)

    def _solve(self, index: int, place: int) -> None:
        """For the term at `index`, as the one with the shift `place`."""
        n = index - place
        row: list[Any] = [p(n) for p in self.dense] or [p.subs({0: n}) for p in self.polys]
        others = [(c, self.terms.get(n + i)) for i, c in enumerate(row) if c and i != place]
        if not row[place] or any(term is None for _, term in others):
            raise _undetermined(index)
        combine: Callable[..., Any] = self._quotient if self.is_symbolic else self._number
        self.terms[index] = combine(others, -row[place])

    def _number(self, products: list[tuple[fmpz, fmpq]], divisor: fmpz) -> fmpq:
        return sum((term * c for c, term in products), fmpq(0)) / divisor

    def _quotient(self, products: list[tuple[Poly, Quotient]], divisor: Poly) -> Quotient:
        total = added(self.field, [Vector({0: c * a}, b * divisor) for c, (a, b) in products])
        return total.terms.get(0, self.field.zero), total.denominator

    def shown(self, term: Any) -> int | Fraction | str:
        if self.is_symbolic:
            return text_of(*term)
        return int(term.p) if term.q == 1 else Fraction(int(term.p), int(term.q))
