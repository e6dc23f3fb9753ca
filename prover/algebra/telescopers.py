"""Creative telescoping by an ansatz: `sum(c[i] * f[i]) = T(G)` with `c` free of the main variable.

`T` is a difference or a derivation. The images of the ansatz are nearly in echelon form by their
degrees, so eliminating with them is a polynomial reduction and no large linear system is solved.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from typing import Any

from prover.algebra.ansatz import Shape
from prover.algebra.field import Field, Poly, degree, gcd_of, lcm_of
from prover.algebra.vectors import Echelon, Entries, Vector, added, combination, first_dependence
from prover.records import record


@record
class Equation:
    """One of several equations that share their coefficients `c`."""

    targets: Sequence[Vector]
    shapes: dict[Any, Shape]
    act: Callable[[Vector], Vector]  # the shift, or `G -> x*G' - N*G`
    shift: bool
    free: Sequence[Vector] = ()  # may be left over, as a remainder


@record
class Telescoper:
    coefficients: list[Poly]
    certificates: list[Vector]
    remainders: list[Vector]


def telescoper(field: Field, equations: Sequence[Equation]) -> Telescoper | None:
    """The solution that uses the shortest prefix of the targets, if the ansatz has one."""
    columns: list[tuple[Entries, Entries]] = []
    targets: list[Entries] = [{} for _ in equations[0].targets]
    for part, equation in enumerate(equations):
        columns += cleared_columns(field, part, equation, targets)
    heights: dict[Hashable, int] = {}
    for entries, _ in columns:
        for key, poly in entries.items():
            heights[key] = max(heights.get(key, 0), degree(poly))
    ranks = {
        key: rank
        for rank, key in enumerate(dict.fromkeys([*heights, *[k for t in targets for k in t]]))
    }

    def lead(entries: Entries) -> tuple[Hashable, Poly]:
        places = [(degree(p) - heights.get(key, 0), ranks[key], key) for key, p in entries.items()]
        excess, _, key = max(places)
        power = excess + heights.get(key, 0)
        return (key, power), entries[key] // field.main**power

    echelon = Echelon(lead)
    for entries, history in columns:
        echelon.add(entries, history)
    remainders = (remainder(field, echelon, target) for target in targets)
    if (coefficients := first_dependence(field, remainders)) is None:
        return None
    # Only this one combination needs the record of its reduction, which is the certificate.
    combined: Entries = {}
    for coefficient, target in zip(coefficients, targets, strict=False):
        combined = combination(field.one, combined, -coefficient, target if coefficient else {})
    found = echelon.add(combined, {"scale": field.one})
    assert found is not None, "its remainder is 0"
    return solution(field, equations, found, coefficients)


def remainder(field: Field, echelon: Echelon, entries: Entries) -> Vector:
    """What is left of the entries at the places where no row of the echelon leads."""
    scale, left = field.one, []
    while entries:
        place, lead = echelon.lead(entries)
        if place in echelon.rows:
            pivot, row, _ = echelon.rows[place]
            common = pivot.gcd(lead)
            a, b = pivot / common, lead / common
            scale *= a
        else:
            left.append((place, lead, scale))
            a, b, row = field.one, lead, {place[0]: field.main ** place[1]}
        entries = combination(a, entries, b, row)
    return Vector({place: lead * (scale / then) for place, lead, then in left}, scale).cancelled()


def cleared_columns(
    field: Field, part: int, equation: Equation, targets: list[Entries]
) -> list[tuple[Entries, Entries]]:
    """The images of the ansatz, and into `targets` the targets, with denominators cleared."""
    shapes = {key: shape for key, shape in equation.shapes.items() if shape.degree >= 0}
    bases = [Vector({key: shape.numerator}, shape.denominator) for key, shape in shapes.items()]
    vectors = [*equation.targets, *equation.free, *bases, *map(equation.act, bases)]
    fractions = [vector.fractions() for vector in vectors]
    cleared: list[Entries] = [{} for _ in vectors]
    for key in dict.fromkeys([key for entries in fractions for key in entries]):
        present = [(i, *entries[key]) for i, entries in enumerate(fractions) if key in entries]
        below = lcm_of(field.one, [denominator for *_, denominator in present])
        above = gcd_of(field.zero, [numerator for _, numerator, _ in present])
        for i, numerator, denominator in present:
            cleared[i][part, key] = (numerator / above) * (below / denominator)
    for target in targets:
        target |= cleared.pop(0)
    columns = [(cleared.pop(0), {(part, "free", i): field.one}) for i in range(len(equation.free))]
    k, power = field.main, field.one
    before, after = cleared[: len(bases)], cleared[len(bases) :]
    for d in range(max([shape.degree + 1 for shape in shapes.values()], default=0)):
        for (key, shape), base, image in zip(shapes.items(), before, after, strict=True):
            if d <= shape.degree:
                a, b = ((k + 1) ** d, power) if equation.shift else (power, power * -d)
                entries = combination(a, image, b, base if b else {})
                columns.append((entries, {(part, "ansatz", key): power}))
        power *= k
    return columns


def solution(
    field: Field, equations: Sequence[Equation], found: Entries, coefficients: list[Poly]
) -> Telescoper:
    common, certificates, remainders = found["scale"], [], []
    for part, equation in enumerate(equations):
        terms = [
            Vector({key: found[part, "ansatz", key] * -shape.numerator}, shape.denominator * common)
            for key, shape in equation.shapes.items()
            if (part, "ansatz", key) in found
        ]
        certificates.append(added(field, terms))
        weights = [found.get((part, "free", i), field.zero) for i in range(len(equation.free))]
        left = [
            vector.scaled(-weight, common)
            for vector, weight in zip(equation.free, weights, strict=True)
        ]
        remainders.append(added(field, left))
    return Telescoper(coefficients, certificates, remainders)
