"""Koepf's formal power series: solve the recurrence of the coefficients, class by class."""

from __future__ import annotations

from math import gcd

import sympy

from prover.toolkit.formulas import Formula, Unsettled
from prover.toolkit.solving.classes import Piece, pieces, steps
from prover.toolkit.solving.expressions import Expr, in_symbols_of, unused
from prover.toolkit.solving.spelling import spelled
from prover.toolkit.sources import series_of
from prover.toolkit.sympy_bridge import to_sympy


def formal_power_series(source: object, /) -> Expr:
    """A proved expansion at 0: a polynomial plus infinite sums with explicit coefficients."""
    series = series_of(source)
    x, coefficients = to_sympy(series.variable), series.coefficients
    places = [i for i, poly in enumerate(coefficients.operator._polynomials) if poly]
    found: list[Piece] = []
    for step in dict.fromkeys([gcd(*[i - places[0] for i in places]) or 1, *steps(coefficients)]):
        if not found or _is_complex(found):
            other = pieces(coefficients, step)
            found = other if other and not (found and _is_complex(other)) else found
    if not (step := len(found)):
        raise Unsettled("found no closed form for the coefficients of this series")
    n, result = to_sympy(coefficients.variable), sympy.Integer(0)
    for residue, piece in enumerate(found):
        for power in range(residue, step * piece.start, step):
            result += to_sympy(coefficients[power]) * x**power
        if piece.formula != 0:
            k = unused("k", piece.formula, x, result.free_symbols - {n})
            term = piece.formula.subs(n, k) * x ** (step * k + residue)
            result += sympy.Sum(term, (k, piece.start, sympy.oo))
    name = series._title()
    text, further = spelled(result, series.definition(name))
    definitions = "\n".join([series.definition(name), *further])
    Formula(f"{name}({x})", series.variable, None, definitions).proof(text)
    return in_symbols_of(source, result)


def _is_complex(found: list[Piece]) -> bool:
    return any(piece.formula.has(sympy.I) for piece in found)
