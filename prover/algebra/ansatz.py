"""What a telescoping certificate can look like: its denominators, and its degrees.

The certificate is `sum(G[j] * basis[j])` with rational `G[j]`. `matrix[j]` is the image of
`basis[j]`. A bound that is too tight costs a higher order, never a wrong result.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import floor
from typing import Any

from prover.algebra.field import Field, Poly, constant_part, degree, factors, gcd_of, lcm_of
from prover.algebra.vectors import Vector
from prover.records import record

Fractions = dict[Any, tuple[Poly, Poly]]
Matrix = dict[Any, Fractions]
FAR = 10**9  # the order of vanishing of 0
MAX_EXCEPTIONAL = 300


@record
class Shape:
    """`G[j]` is `numerator/denominator` times a polynomial of at most this degree."""

    numerator: Poly
    denominator: Poly
    degree: int


def size(fraction: tuple[Poly, Poly]) -> int:
    return degree(fraction[0]) - degree(fraction[1])


def envelope(targets: Sequence[Vector]) -> tuple[Fractions, dict[Any, int]]:
    """For each entry, a fraction of which all targets are multiples, and their degree."""
    entries: dict[Any, list[tuple[Poly, Poly]]] = {}
    for target in targets:
        for key, fraction in target.fractions().items():
            entries.setdefault(key, []).append(fraction)
    common = {
        key: (
            gcd_of(parts[0][0], [n for n, _ in parts]),
            lcm_of(parts[0][1], [d for _, d in parts]),
        )
        for key, parts in entries.items()
    }
    return common, {key: max(map(size, parts)) for key, parts in entries.items()}


def blocks(matrix: Matrix) -> list[list[Any]]:
    """The strongly connected components, each before those that it maps into."""
    reach = {}
    for key in matrix:
        seen, pending = {key: None}, [key]
        while pending:
            new = [other for other in matrix[pending.pop()] if other not in seen]
            seen.update(dict.fromkeys(new))
            pending += new
        reach[key] = seen
    found: dict[Any, list[Any]] = {}
    for key in sorted(matrix, key=lambda key: -len(reach[key])):
        first = next(other for other in matrix if other in reach[key] and key in reach[other])
        found.setdefault(first, []).append(key)
    return list(found.values())


def degrees(field: Field, matrix: Matrix, sizes: dict[Any, int], shift: bool) -> dict[Any, int]:
    bounds: dict[Any, int] = {}
    for block in blocks(matrix):
        inputs = [sizes[i] for i in block if i in sizes]
        inputs += [bounds[j] + size(matrix[j][i]) for j in bounds for i in block if i in matrix[j]]
        bound = max(inputs, default=0)
        if len(block) > 1 or not shift:
            growth = max([0, *[size(matrix[j][i]) for j in block for i in block if i in matrix[j]]])
            bound += 1 + (min(growth, 1) if shift else growth * (len(block) > 1))
        elif block[0] in matrix[block[0]]:
            bound = gosper_degree(field, matrix[block[0]][block[0]], bound)
        bounds |= dict.fromkeys(block, bound)
    return bounds


def gosper_degree(field: Field, quotient: tuple[Poly, Poly], target: int) -> int:
    """For `quotient * G(k + 1) - G(k)` to have the degree `target`."""
    above, below = quotient
    gap = degree(above - below) - degree(below)
    if gap >= 0:
        return target - gap
    # The quotient is 1 + s/k + ..., and the leading terms cancel at the degree -s.
    top, bottom = (
        field.coefficient(above - below, max(degree(below) - 1, 0)),
        field.coefficient(below, degree(below)),
    )
    s = constant_part(top, bottom)
    exceptional = s.denominator == 1 and top == bottom * s.numerator and -s <= MAX_EXCEPTIONAL
    return max(target + 1, int(-s)) if exceptional else target + 1


class Orbits:
    """Irreducible polynomials, by classes of shifts: `p(k + h)` is known as `(class, h)`."""

    def __init__(self, field: Field) -> None:
        self.field = field
        self.classes: dict[str, Poly] = {}
        self.places: dict[str, tuple[str, int]] = {}
        self.known: dict[str, dict[tuple[str, int], int]] = {}

    def orders(self, poly: Poly) -> dict[tuple[str, int], int]:
        if degree(poly) < 1:
            return {}
        text = str(poly)
        if text not in self.known:
            self.known[text] = {self.place(f): e for f, e in factors(poly) if degree(f) > 0}
        return self.known[text]

    def place(self, factor: Poly) -> tuple[str, int]:
        if (text := str(factor)) not in self.places:
            field, d = self.field, degree(factor)
            top = field.coefficient(factor, d) * d
            h = floor(constant_part(field.coefficient(factor, d - 1), top))
            base = field.shifted(factor, [-h])
            self.places[text] = str(base), h
            self.classes.setdefault(str(base), base)
        return self.places[text]

    def of(self, fraction: tuple[Poly, Poly]) -> dict[tuple[str, int], int]:
        return self.orders(fraction[0]) | {p: -e for p, e in self.orders(fraction[1]).items()}


def shift_shapes(
    field: Field, forward: Matrix, backward: Matrix, targets: Sequence[Vector]
) -> dict[Any, Shape]:
    """For `S(G) - G = f`. Far along an orbit `G` has no pole, so the equation bounds its poles,
    once from each end (van Hoeij's bound).
    """
    orbits, (common, sizes) = Orbits(field), envelope(targets)
    ahead = {j: {i: orbits.of(entry) for i, entry in row.items()} for j, row in forward.items()}
    behind = {j: {i: orbits.of(entry) for i, entry in row.items()} for j, row in backward.items()}
    given = {i: orbits.of(fraction) for i, fraction in common.items()}
    spans: dict[str, list[int]] = {}
    for orders in [
        *given.values(),
        *[o for m in (ahead, behind) for r in m.values() for o in r.values()],
    ]:
        for (orbit, h), exponent in orders.items():
            if exponent < 0:
                spans.setdefault(orbit, []).append(h)
    fractions = {key: [field.one, field.one] for key in forward}
    for orbit, heights in spans.items():
        span = range(min(heights) - 1, max(heights) + 2)
        f = {
            h: {i: given[i].get((orbit, h), 0) if i in given else FAR for i in forward}
            for h in [*span, span.stop]
        }
        rising, falling = (
            {span.start - 1: dict.fromkeys(forward, 0)},
            {span.stop: dict.fromkeys(forward, 0)},
        )
        for h in span:  # G = S(G) - f
            rising[h] = dict(f[h])
            for j, row in ahead.items():
                for i, orders in row.items():
                    rising[h][i] = min(rising[h][i], rising[h - 1][j] + orders.get((orbit, h), 0))
        for h in reversed(span):  # G = S^-1(G + f)
            falling[h] = dict.fromkeys(forward, FAR)
            for j, row in behind.items():
                for i, orders in row.items():
                    order = min(falling[h + 1][j], f[h + 1][j]) + orders.get((orbit, h), 0)
                    falling[h][i] = min(falling[h].get(i, FAR), order)
            for i in forward:
                if (order := max(rising[h][i], falling[h][i])) and order < FAR // 2:
                    fractions[i][order < 0] *= field.shifted(orbits.classes[orbit], [h]) ** abs(
                        order
                    )
    bounds = degrees(field, forward, sizes, shift=True)
    return {i: Shape(n, d, bounds[i] - degree(n) + degree(d)) for i, (n, d) in fractions.items()}


def derivation_shapes(field: Field, matrix: Matrix, targets: Sequence[Vector]) -> dict[Any, Shape]:
    """For `x*G' - N*G = f`: the poles of `f`, and once more those of the equation."""
    common, sizes = envelope(targets)
    poles = {i: common[i][1] if i in common else field.one for i in matrix}
    for block in blocks(matrix):
        incoming = [
            poles[j] * matrix[j][i][1]
            for j in matrix
            for i in block
            if i in matrix[j] and j not in block
        ]
        denominator = lcm_of(field.one, [*[poles[i] for i in block], *incoming])
        if len(block) > 1:
            inner = lcm_of(
                field.one, [matrix[j][i][1] for j in block for i in block if i in matrix[j]]
            )
            denominator *= inner / inner.gcd(inner.derivative(0))
        poles |= dict.fromkeys(block, denominator)
    bounds = degrees(field, matrix, sizes, shift=False)
    return {i: Shape(field.one, d, bounds[i] + degree(d)) for i, d in poles.items()}
