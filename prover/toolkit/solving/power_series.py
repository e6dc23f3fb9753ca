"""Koepf's formal power series: solve the recurrence of the coefficients, class by class."""

from __future__ import annotations

from math import gcd

import sympy

from prover.toolkit.sequence import Sequence
from prover.toolkit.series import Series
from prover.toolkit.solving.closed_forms import regular_from, term_of
from prover.toolkit.solving.equations import equation
from prover.toolkit.solving.fitting import Fit, reach
from prover.toolkit.solving.formulas import Expr, in_symbols_of, text_of, unused
from prover.toolkit.solving.hypergeometric import trimmed
from prover.toolkit.solving.proofs import certificate, free_name, spelled
from prover.toolkit.sympy_bridge import to_sympy


def formal_power_series(obj: Expr) -> Expr:
    """A proved expansion at 0: a polynomial plus infinite sums with explicit coefficients."""
    series = obj if isinstance(obj, Series) else Series(text_of(obj))
    x, coefficients = to_sympy(series.operator.variable), series.coefficients
    places = [i for i, p in enumerate(coefficients.operator.polynomials) if p]
    step = gcd(*[i - places[0] for i in places]) or 1
    result = sympy.Add(*[residue_class(coefficients, x, step, r) for r in range(step)])
    name = free_name("f", series.definition())
    text, further = spelled(result, series.definition(name))
    certificate(f"{name}({x}) = {text} near {x} = 0", [series.definition(name), *further])
    return in_symbols_of(obj, result)


def residue_class(coefficients: Sequence, x: Expr, step: int, residue: int) -> Expr:
    """The part of the series with the powers `step*k + residue`."""

    def value(k: int) -> Expr:
        index = step * k + residue
        return term_of(coefficients, index) if index >= coefficients.start else sympy.Integer(0)

    field, polys = equation(coefficients.operator)
    short = trimmed(field, polys)
    images = (field.main * step + residue, *field.variables[1:])
    start = regular_from(coefficients) + len(polys) - len(short)
    fit = Fit(
        field, [p.compose(*images) for p in short[::step]], value, -((residue - start) // step)
    )
    if (formula := fit.formula()) is None:
        raise ValueError("found no closed form for the coefficients of this series")
    lowest = min(0, coefficients.start // step)
    first = reach(formula, fit.n, value, fit.start, lowest)
    head = sympy.Add(*[value(i) * x ** (step * i + residue) for i in range(lowest, first)])
    if formula == 0:
        return head
    k = unused("k", formula, x, head)
    return head + sympy.Sum(
        formula.subs(fit.n, k) * x ** (step * k + residue), (k, first, sympy.oo)
    )
