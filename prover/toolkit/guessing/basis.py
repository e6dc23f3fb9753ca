"""The solutions of an ansatz modulo a prime, as an order basis (Beckermann and Labahn).

A multiple of a solution by a polynomial is one too, so one generator for each part describes them
all. That takes a quadratic number of operations, where elimination takes a cubic one.
"""

from __future__ import annotations

from functools import cached_property

from flint import nmod, nmod_poly

from prover.toolkit.guessing.ansatz import Ansatz, Column


class Basis:
    """Of the first `rows` equations, as far as it has no more than these unknowns."""

    def __init__(
        self, ansatz: Ansatz, image: Column, offset: int, rows: int, unknowns: int
    ) -> None:
        self.rows, self.unknowns, self.width = rows, unknowns, ansatz.width
        self.prime, self.offset = image[0].modulus(), offset
        self.is_shift = ansatz.action == "shift"
        # By its last unknown, what each generator leaves of the equations, as coefficients.
        parts = ansatz.parts(image, rows)[:unknowns]
        residuals = {last: nmod_poly(part, self.prime) for last, part in enumerate(parts)}
        self._steps: list[tuple[int, int, list[tuple[int, nmod]]]] = []
        for row in range(rows):
            failing = [
                (last, error) for last in sorted(residuals) if (error := residuals[last][row])
            ]
            if not failing:
                continue
            # The lowest one corrects the others, and is then multiplied by what vanishes here.
            lowest, error = failing[0]
            pivot, inverse = residuals.pop(lowest), ~error
            weights = [(last, error * inverse) for last, error in failing[1:]]
            for last, weight in weights:
                residuals[last] -= pivot * weight
            if lowest + self.width < unknowns:
                residuals[lowest + self.width] = (
                    pivot.derivative().left_shift(1) - pivot * row
                    if self.is_shift
                    else pivot.left_shift(1)
                )
            self._steps.append((row, lowest, weights))
        self.lasts = sorted(residuals)

    @cached_property
    def _generators(self) -> dict[int, nmod_poly]:
        """With the unknowns as coefficients. Most systems have no solution, and never need them."""
        one = nmod_poly([1], self.prime)
        generators = {last: one.left_shift(last) for last in range(self.width)}
        for row, lowest, weights in self._steps:
            pivot = generators.pop(lowest)
            for last, weight in weights:
                generators[last] -= pivot * weight
            raised = pivot.left_shift(self.width)
            if self.is_shift:
                raised -= pivot * (self.offset + row)
            generators[lowest + self.width] = raised
        return generators

    def solution(self, last: int) -> Column:
        """The one that ends in 1 at this unknown, and is 0 where another solution ends."""
        found = self._generators[last]
        ends = {end: first for first in self.lasts for end in range(first, last, self.width)}
        for end in sorted(ends, reverse=True):
            found -= self._generators[ends[end]].left_shift(end - ends[end]) * found[end]
        return list(found.coeffs())
