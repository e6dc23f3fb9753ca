"""The shape of an equation with unknown polynomial coefficients, and its linear system."""

from __future__ import annotations

from dataclasses import dataclass
from operator import mul
from typing import Literal

from prover.algebra.field import Poly, degree
from prover.toolkit.guessing.scalars import Terms
from prover.toolkit.guessing.transforms import derivative, evaluated, product
from prover.toolkit.quotients import Scalar

Column = list[Scalar]


@dataclass(frozen=True)
class Ansatz:
    """A combination of `a(n+i)`, of derivatives or of powers of `f(x)`, for `i` in `steps`.

    If it is inhomogeneous, the constant 1 comes before them. With `w` parts, the unknown number
    `j*w + i` is the coefficient of degree `j` in part `i`, so low degrees come first.
    """

    action: Literal["shift", "derivative", "power"]
    steps: tuple[int, ...]
    inhomogeneous: bool = False

    @property
    def width(self) -> int:
        return len(self.steps) + self.inhomogeneous

    def equations(self, terms: int) -> int:
        return terms if self.action == "power" else terms - self.steps[-1]

    def parts(self, values: Column, rows: int) -> list[Column]:
        """The first entries of each part. Zeros stand in for terms that are not known."""
        zero, top = values[0] * 0, self.steps[-1]
        values = values[: rows + top] + [zero] * (rows + top - len(values))
        if self.action == "shift":
            one, parts = [zero + 1] * rows, [values[i : i + rows] for i in self.steps]
        else:
            one = [zero + 1] + [zero] * (rows - 1)
            tower = [values] if self.action == "derivative" else [one, values[:rows]]
            while len(tower) <= top:
                last = tower[-1]
                tower.append(
                    product(last, tower[1]) if self.action == "power" else derivative(last)
                )
            parts = [tower[i][:rows] for i in self.steps]
        return [one] * self.inhomogeneous + parts

    def columns(self, values: Column, offset: int, rows: int, unknowns: int) -> list[Column]:
        columns, zero = self.parts(values, rows), values[0] * 0
        indices = [zero + (offset + row) for row in range(rows)]
        while len(columns) < unknowns:
            lower = columns[-self.width]
            shift = self.action == "shift"
            columns.append(list(map(mul, lower, indices)) if shift else [zero, *lower[:-1]])
        return columns[:unknowns]

    def residues(self, values: Column, offset: int, rows: int, solution: Column) -> Column:
        """What each equation leaves when the unknowns have these values."""
        zero = values[0] * 0
        total = [zero] * rows
        for i, part in enumerate(self.parts(values, rows)):
            poly = solution[i :: self.width]
            if self.action == "shift":
                factors = evaluated(poly or [zero], range(offset, offset + rows))
                summand = list(map(mul, factors, part))
            else:
                summand = product((poly + [zero] * rows)[:rows], part)
            total = [a + b for a, b in zip(total, summand, strict=True)]
        return total


@dataclass(frozen=True)
class Relation:
    """The coefficients of an ansatz, and the number of equations that were not needed for them."""

    ansatz: Ansatz
    polynomials: list[Poly]
    spare: int

    @property
    def degree(self) -> int:
        return max(map(degree, self.polynomials))

    @property
    def homogeneous_part(self) -> list[Poly]:
        return self.polynomials[self.ansatz.inhomogeneous :]

    def residues(self, terms: Terms, rows: int) -> Column:
        solution = [
            terms.scalar(terms.field.coefficient(poly, power))
            for power in range(self.degree + 1)
            for poly in self.polynomials
        ]
        return self.ansatz.residues(terms.values, terms.offset, rows, solution)
