"""Formulas for a sequence, one for each residue class of its index."""

from __future__ import annotations

from dataclasses import dataclass
from math import lcm

from prover.algebra.field import gcd_of
from prover.toolkit.polynomials import newton_polygon
from prover.toolkit.sequence import Sequence
from prover.toolkit.solving.equations import equation
from prover.toolkit.solving.expressions import Expr
from prover.toolkit.solving.fitting import Fit, reach
from prover.toolkit.solving.rational import leading
from prover.toolkit.sympy_bridge import to_sympy

MAX_STEP = 12


@dataclass(frozen=True)
class Piece:
    """The term with the index `step*n + residue` is `formula`, for `n >= start`."""

    formula: Expr
    start: int


def fit_of(sequence: Sequence, step: int = 1, residue: int = 0) -> Fit:
    """Of the terms with the indices `step*n + residue`."""
    operator = sequence.operator
    # From here on, no given value overrides the recurrence.
    regular = max(sequence.values) + 1 - operator.order
    field, polys = equation(operator._strided(step))
    images = (field.main * step + residue, *field.variables[1:])
    return Fit(
        field,
        [poly.compose(*images) for poly in polys[::step]],
        lambda n: to_sympy(sequence[step * n + residue]),
        -((residue - regular) // step),
    )


def piece(fit: Fit, lowest: int) -> Piece | None:
    if (formula := fit.formula()) is None:
        return None
    return Piece(formula, reach(formula, fit.n, fit.values, fit.start, lowest))


def pieces(sequence: Sequence, step: int) -> list[Piece] | None:
    found = []
    for residue in range(step):
        lowest = -((residue - sequence.start) // step)
        if (part := piece(fit_of(sequence, step, residue), lowest)) is None:
            return None
        found.append(part)
    return found


def steps(sequence: Sequence) -> list[int]:
    """The moduli above 1 that are worth a trial.

    A solution with a rational `a(n + m)/a(n)` comes with `m` rates of growth that differ by roots
    of unity. So a characteristic polynomial of the recurrence has a factor in `w^m`.
    """
    field, polys = equation(sequence.operator)
    w, found = field.variables[1], set()
    for _, edge in newton_polygon(polys):
        for m in range(2, edge[-1] - edge[0] + 1):
            sections = [field.zero] * m
            for i in edge:
                sections[(i - edge[0]) % m] += leading(field, polys[i]) * w ** ((i - edge[0]) // m)
            if gcd_of(field.zero, sections).degrees()[1] > 0:
                found.add(m)
    return [m for m in sorted({*found, lcm(*found)}) if m in found or 1 < m <= MAX_STEP]
