"""Petkovšek's algorithm, with one trial for each class of similar terms."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from math import prod

from prover.algebra.field import Field, Poly, degree, factors
from prover.toolkit.solving.rational import centred, leading, moving_factors, rational_basis

MAX_WINDOW = 12
Kernel = list[tuple[Poly, int]]


@dataclass(frozen=True)
class Term:
    """`top/bottom * (w/scale)^n * K(n)` for each root `w` of `modulus`.

    `K(n + 1)/K(n)` is the product of the kernel's powers.
    """

    top: Poly
    bottom: Poly
    kernel: Kernel
    modulus: Poly
    scale: Poly

    @property
    def conjugates(self) -> int:
        return int(self.modulus.degrees()[1])

    def ratio(self, field: Field) -> tuple[Poly, Poly]:
        """Of a term without conjugates: the next value over this one."""
        above, below = sides(field, self.kernel)
        above *= (field.variables[1] - self.modulus) * field.shifted(self.top, [1]) * self.bottom
        below *= self.scale * self.top * field.shifted(self.bottom, [1])
        return above / above.gcd(below), below / above.gcd(below)


def sides(field: Field, kernel: Kernel) -> tuple[Poly, Poly]:
    above = prod((f**e for f, e in kernel if e > 0), start=field.one)
    return above, prod((f**-e for f, e in kernel if e < 0), start=field.one)


def twisted(field: Field, polys: Sequence[Poly], above: Poly, below: Poly) -> list[Poly]:
    """The recurrence of a solution divided by a term with the ratio `above/below`."""
    order = len(polys) - 1
    return [
        prod((field.shifted(above if j < i else below, [j]) for j in range(order)), start=p)
        for i, p in enumerate(polys)
    ]


def trimmed(field: Field, polys: Sequence[Poly]) -> list[Poly]:
    """Shifted so that the first coefficient is not 0."""
    low = next(i for i, p in enumerate(polys) if p)
    return [field.shifted(p, [-low]) for p in polys[low:]]


def exponents(field: Field, polys: Sequence[Poly]) -> list[tuple[Poly, range]]:
    """The factors that the ratio of a solution may have, up to shifts, and their powers."""
    classes: dict[str, tuple[Poly, list[int], list[int]]] = {}
    for side, poly in enumerate((polys[-1], polys[0])):
        for factor, power in moving_factors(poly):
            base, step = centred(field, factor)
            _, counts, steps = classes.setdefault(str(base), (base, [0, 0], []))
            counts[side] += power
            steps.append(-step)
    return [
        (base, range(-below, above + 1))
        for base, (below, above), steps in classes.values()
        if degree(base) == 1 or below != above or not is_apparent(field, polys, base**below, steps)
    ]


def is_apparent(field: Field, polys: Sequence[Poly], divisor: Poly, steps: list[int]) -> bool:
    """Whether no solution gains a pole where unrolling over these steps divides by `divisor`.

    The first coefficient has that factor as often, so then no solution gains a zero either.
    """
    order, window = len(polys) - 1, range(min(steps), max(steps) + 1)
    if len(window) > MAX_WINDOW:
        return False
    for i in range(order):
        state = [field.one * int(i == j) for j in range(order)]
        for step in window:
            *lower, lead = (field.shifted(p, [step]) for p in polys)
            new = -sum((p * value for p, value in zip(lower, state, strict=True)), field.zero)
            state = [*[value * lead for value in state[1:]], new]
        if any(value % divisor for value in state):
            return False
    return True


def kernels(field: Field, polys: Sequence[Poly]) -> Iterator[Kernel]:
    choices = [
        [(base, e) for e in sorted(powers, key=abs)] for base, powers in exponents(field, polys)
    ]
    for kernel in product(*choices):
        slope = sum(degree(f) * e for f, e in kernel)
        heights = [degree(p) + i * slope for i, p in enumerate(polys) if p]
        if heights.count(max(heights)) > 1:  # or nothing cancels the highest power
            yield [(f, e) for f, e in kernel if e]


def terms(field: Field, polys: Sequence[Poly]) -> list[Term]:
    """A basis of the solutions whose ratio is an algebraic number times a rational function."""
    polys, w = trimmed(field, polys), field.variables[1]
    found: list[Term] = []
    for kernel in kernels(field, polys):
        moved = twisted(field, polys, *sides(field, kernel))
        top = max(map(degree, moved))
        highest = [leading(field, p) * w**i for i, p in enumerate(moved) if degree(p) == top]
        for factor, _ in factors(sum(highest, field.zero)):
            if factor == w or not (size := int(factor.degrees()[1])):
                continue
            scale = factor // w**size
            parts = [(factor // w**i).subs({1: 0}) for i in range(size)]
            modulus = sum(
                (c * w**i * scale ** (size - 1 - i) for i, c in enumerate(parts)), w**size
            )
            basis = rational_basis(field, twisted(field, moved, w, scale), True, modulus)
            found += [Term(*pair, kernel, modulus, scale) for pair in basis]
        if sum(term.conjugates for term in found) == len(polys) - 1:
            break
    return found


def is_complete(field: Field, polys: Sequence[Poly], found: Sequence[Term]) -> bool:
    """Whether splitting the outer coefficients over an extension could give no further term."""
    polys = trimmed(field, polys)
    linear = all(degree(f) == 1 for f, _ in exponents(field, polys))
    return linear or sum(term.conjugates for term in found) == len(polys) - 1
