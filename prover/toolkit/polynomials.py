"""Polynomials in a variable and parameters: their fields and roots, and recurrences of them."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from math import prod

from prover.algebra.field import Field, Poly, degree, factors


def field_of(variable: str, names: Iterable[str]) -> Field:
    return Field([variable, *sorted(set(names) - {variable})])


def names_of(poly: Poly) -> tuple[str, ...]:
    """The variable and the parameters of its field."""
    return tuple(poly.context().names())


def moved(poly: Poly, field: Field) -> Poly:
    """The same polynomial in a field that has all the names that it uses."""
    return poly if poly.context() is field.context else poly.project_to_context(field.context)


def renamed(poly: Poly, variable: str) -> Poly:
    """With another name for the variable."""
    return Field([variable, *names_of(poly)[1:]]).context.from_dict(poly.to_dict())


def falling(field: Field, top: Poly, length: int) -> Poly:
    return prod((top - i for i in range(length)), start=field.one)


def integer_roots(poly: Poly, place: int = 0) -> list[int]:
    """In one variable, whatever the others are."""
    variable = poly.context().gens()[place]
    rests = [variable - factor for factor, _ in factors(poly)]
    return sorted(int(rest.leading_coefficient()) for rest in rests if rest.is_constant())


def open_indices(polys: Sequence[Poly], start: int) -> list[int]:
    """The terms that a recurrence from `start` on does not determine."""
    order = len(polys) - 1
    singular = [root + order for root in integer_roots(polys[-1]) if root >= start]
    return [*range(start, start + order), *singular]


def mirrored(polys: Sequence[Poly]) -> list[Poly]:
    """The recurrence of `a(-n)`."""
    n, *parameters = polys[0].context().gens()
    return [poly.compose(1 - len(polys) - n, *parameters) for poly in reversed(polys)]


def coefficient_recurrence(polys: Sequence[Poly]) -> list[Poly]:
    """Of a differential equation's power series, at all indices: below 0 the terms are 0."""
    field = Field(names_of(polys[0]))
    parts = [
        (i, i - j, field.coefficient(poly, j))
        for i, poly in enumerate(polys)
        for j in {int(monomial[0]) for monomial in poly.monoms()}
    ]
    high = max(shift for _, shift, _ in parts)
    low = min(high - 1, *(shift for _, shift, _ in parts))
    found = [field.zero] * (high - low + 1)
    for i, shift, coefficient in parts:
        found[shift - low] += coefficient * falling(field, field.main + shift - low, i)
    return found


def newton_polygon(polys: Sequence[Poly]) -> Iterator[tuple[Fraction, list[int]]]:
    """Each `s` for which a solution grows like `n!^s`, largest first, with the shifts that lead."""
    degrees = {i: degree(poly) for i, poly in enumerate(polys) if poly}
    slopes = {Fraction(degrees[i] - degrees[j], j - i) for i, j in combinations(degrees, 2)}
    for s in sorted(slopes, reverse=True):
        top = max(d + s * i for i, d in degrees.items())
        if len(edge := [i for i, d in degrees.items() if d + s * i == top]) > 1:
            yield s, edge
