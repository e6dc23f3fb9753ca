"""The solutions of an operator that have a given form."""

from __future__ import annotations

import sympy

from prover.algebra.field import Field, Poly
from prover.toolkit.operators import Operator
from prover.toolkit.solving.exponential import rates
from prover.toolkit.solving.expressions import ROOT, Expr, expression, growth, quotient, roots
from prover.toolkit.solving.hypergeometric import terms
from prover.toolkit.solving.rational import polynomial_basis, rational_basis, widened
from prover.toolkit.sympy_bridge import to_text


def equation(operator: Operator, shift_only: bool = False) -> tuple[Field, list[Poly]]:
    if not isinstance(operator, Operator):
        raise ValueError(f"expected an Operator, not {type(operator).__name__}")
    if not any(operator._polynomials):
        raise ValueError("everything is a solution of the zero operator")
    if shift_only and operator.kind != "shift":
        raise ValueError("this needs a shift operator, not a differential one")
    return widened(operator._polynomials)


def polynomial_solutions(operator: Operator, /) -> list[Expr]:
    """A basis of the polynomial solutions."""
    basis = polynomial_basis(*equation(operator), operator.kind == "shift")
    return [expression(poly) for poly in basis]


def rational_solutions(operator: Operator, /) -> list[Expr]:
    """A basis of the rational solutions."""
    basis = rational_basis(*equation(operator), operator.kind == "shift")
    return [quotient(*pair) for pair in basis]


def hypergeometric_solutions(operator: Operator, /) -> list[Expr]:
    """A basis of the terms whose ratio is an algebraic number times a rational function."""
    field, polys = equation(operator, shift_only=True)
    return [
        quotient(term.top, term.bottom).subs(ROOT, root) * growth(field, term, root)
        for term in terms(field, polys)
        for root in roots(term)
    ]


def first_order_factors(operator: Operator, /) -> list[Operator]:
    """Right factors without algebraic numbers, one for each term of a basis of their solutions."""
    field, polys = equation(operator)
    if operator.kind == "shift":
        ratios = [quotient(*t.ratio(field)) for t in terms(field, polys) if t.conjugates == 1]
    else:
        ratios = rates(field, polys)
    return [
        Operator([to_text(-above), to_text(below)], operator.variable, operator.kind)
        for above, below in map(sympy.fraction, ratios)
    ]
