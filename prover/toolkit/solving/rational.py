"""Polynomial and rational solutions of linear equations, by Abramov's bounds.

The polynomials here live in a `Field` whose second variable is spare. It stands for an exponent in
an indicial equation, or for an algebraic number, given by a monic `modulus`.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from math import comb

from prover.algebra.field import Field, Poly, constant_part, degree, factors, lcm_of
from prover.algebra.vectors import Echelon, Entries, content
from prover.toolkit.formulas import Unsettled
from prover.toolkit.polynomials import falling, integer_roots, names_of

MAX_DEGREE = 1000


def widened(polys: Sequence[Poly]) -> tuple[Field, list[Poly]]:
    """The same polynomials in a field with the spare variable."""
    main, *parameters = names_of(polys[0])
    field = Field([main, "_w", *parameters])
    images = (field.main, *field.variables[2:])
    return field, [poly.compose(*images, ctx=field.context) for poly in polys]


def leading(field: Field, poly: Poly) -> Poly:
    return field.coefficient(poly, degree(poly))


def moving_factors(poly: Poly) -> list[tuple[Poly, int]]:
    return [(factor, power) for factor, power in factors(poly) if degree(factor) > 0]


def centred(field: Field, factor: Poly) -> tuple[Poly, int]:
    """The `(base, j)` with `factor = base(n + j)`; all shifts of a polynomial have one base."""
    size = degree(factor)
    mean = constant_part(field.coefficient(factor, size - 1), leading(field, factor) * size)
    # Bases are n + 1, 2*n + 1 and n + a, whose products from 0 are n!, and so on, and rf(a, n).
    numeric = not any(factor.degrees()[1:])
    steps = -(-mean // 1) - 1 if numeric and size == 1 else mean // 1
    return field.shifted(factor, [-steps]), steps


def bounded(size: int) -> int:
    if size > MAX_DEGREE:
        raise Unsettled(f"a solution may have degree {size}; the limit is {MAX_DEGREE}")
    return size


def degree_bound(field: Field, polys: Sequence[Poly], shift: bool) -> int:
    if shift:  # in powers of the difference, which lowers degrees as the derivative does
        polys = [
            sum((p * comb(i, j) for i, p in enumerate(polys)), field.zero)
            for j in range(len(polys))
        ]
    top = max(degree(p) - j for j, p in enumerate(polys) if p)
    parts = [
        leading(field, p) * falling(field, field.main, j)
        for j, p in enumerate(polys)
        if p and degree(p) - j == top
    ]
    return bounded(max(integer_roots(sum(parts, field.zero)), default=-1))


def polynomial_basis(
    field: Field, polys: Sequence[Poly], shift: bool, modulus: Poly | None = None
) -> list[Poly]:
    def reduced(poly: Poly) -> Poly:
        return poly if modulus is None else poly % modulus

    def lead(entries: Entries) -> tuple[Hashable, Poly]:
        place = tuple(map(int, entries[0].monomial(0)[:2]))
        return place, entries[0] // (n ** place[0] * w ** place[1])

    n, w = field.variables[:2]
    polys = [reduced(p) for p in polys]
    echelon, basis = Echelon(lead), []
    for power in range(degree_bound(field, polys, shift) + 1):
        image, term = field.zero, n**power
        for p in polys:
            image += p * term
            term = field.shifted(term, [1]) if shift else term.derivative(0)
        for i in range(1 if modulus is None else int(modulus.degrees()[1])):
            row = reduced(image * w**i)
            if found := echelon.add({0: row} if row else {}, {0: n**power * w**i}):
                parts = [field.coefficient(found[0], j) for j in range(power + 1)]
                basis.append(found[0] / content(parts[-1], parts))
                break
    return basis


def shift_denominator(field: Field, polys: Sequence[Poly]) -> Poly:
    """Poles come in chains, from a zero of the first coefficient to one of the last."""
    low = next(i for i, p in enumerate(polys) if p)
    first, last = (
        [(*centred(field, f), power) for f, power in moving_factors(field.shifted(polys[i], [-i]))]
        for i in (low, len(polys) - 1)
    )
    result = field.one
    for base in {str(base): base for base, _, _ in first}.values():
        tops, bottoms = ([(j, e) for f, j, e in side if f == base] for side in (last, first))
        if tops:
            steps = range(min(bottoms)[0], max(tops)[0] + 1)
            bounded(len(steps))
            for step in steps:
                above = sum(e for j, e in tops if j >= step)
                below = sum(e for j, e in bottoms if j <= step)
                result *= field.shifted(base, [step]) ** min(above, below)
    return result


def indicial_norm(field: Field, polys: Sequence[Poly], factor: Poly) -> Poly:
    """The product of the indicial polynomials at the factor's roots, in the spare variable."""
    parts: dict[int, Poly] = {}
    for j, p in enumerate(polys):
        if p:
            power = sum(e for f, e in moving_factors(p) if f == factor)
            part = p / factor**power * factor.derivative(0) ** j
            part *= falling(field, field.variables[1], j)
            parts[power - j] = parts.get(power - j, field.zero) + part
    return parts[min(parts)].resultant(factor, 0)


def differential_denominator(field: Field, polys: Sequence[Poly]) -> Poly:
    result = field.one
    for factor, _ in moving_factors(polys[-1]):
        exponents = integer_roots(indicial_norm(field, polys, factor), 1)
        result *= factor ** bounded(-min([0, *exponents]))
    return result


def rational_basis(
    field: Field, polys: Sequence[Poly], shift: bool, modulus: Poly | None = None
) -> list[tuple[Poly, Poly]]:
    """Numerators and denominators."""
    order = len(polys) - 1
    if shift:
        below = shift_denominator(field, polys)
        moved = [field.shifted(below, [i]) for i in range(order + 1)]
        common = lcm_of(field.one, moved)
        cleared = [p * (common / u) for p, u in zip(polys, moved, strict=True)]
    else:
        below = differential_denominator(field, polys)
        tops = [field.one]  # the j-th derivative of 1/below is tops[j]/below^(j + 1)
        for j in range(1, order + 1):
            tops.append(tops[-1].derivative(0) * below - tops[-1] * below.derivative(0) * j)
        scaled = [top * below ** (order - j) for j, top in enumerate(tops)]
        cleared = [
            sum((polys[i] * scaled[i - j] * comb(i, j) for i in range(j, order + 1)), field.zero)
            for j in range(order + 1)
        ]
    basis = polynomial_basis(field, cleared, shift, modulus)
    return [(top / top.gcd(below), below / top.gcd(below)) for top in basis]
