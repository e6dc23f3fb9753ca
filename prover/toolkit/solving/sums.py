"""Indefinite sums, in harmonic numbers as far as they go."""

from __future__ import annotations

import sympy

from prover.toolkit.solving.expressions import Expr, unused


def partial_sums(summand: Expr, n: Expr, low: int) -> Expr:
    """An antidifference for `n >= low`."""
    total, rest = by_parts(summand, n)
    if rest == 0:
        return total
    k = unused("k", summand, n)
    weight, moving = sympy.factor_terms(rest).as_independent(n, as_Add=False)
    return total + weight * sympy.Sum(moving.subs(n, k), (k, low, n - 1))


def by_parts(summand: Expr, n: Expr) -> tuple[Expr, Expr]:
    """An antidifference of a part of a polynomial in `harmonic(n)`, and the other part."""
    h, total = sympy.Dummy(), sympy.Integer(0)
    rest = summand.xreplace({sympy.harmonic(n): h})
    if not (rest.is_rational_function(n) and rest.is_polynomial(h)):
        return total, summand
    while (poly := sympy.Poly(rest, h)).degree() > 0:
        power, (part, left) = poly.degree(), rational_sum(sympy.cancel(poly.LC()), n)
        part = part.xreplace({sympy.harmonic(n): h / (power + 1)}) * h**power
        if left != 0 or part.has(sympy.harmonic):
            return sympy.Integer(0), summand
        total += part.subs(h, sympy.harmonic(n))
        rest = sympy.cancel(rest + part - part.subs(n, n + 1).subs(h, h + 1 / (n + 1)))
    part, left = rational_sum(rest, n)
    return total + part, left


def rational_sum(summand: Expr, n: Expr) -> tuple[Expr, Expr]:
    k, total, rest = sympy.Dummy(), sympy.Integer(0), sympy.Integer(0)
    for part in sympy.Add.make_args(sympy.apart(summand, n)):
        weight, moving = sympy.factor(part).as_independent(n, as_Add=False)
        base, power = moving.as_base_exp()
        if part.is_polynomial(n):
            total += sympy.summation(part.subs(n, k), (k, 0, n - 1))
        elif (base - n).is_Integer:
            last = int(base - n) - 1  # the sum is harmonic(n + last)
            extra = sum((n + j) ** power for j in range(1, last + 1))
            extra -= sum((n + j) ** power for j in range(last + 1, 1))
            total += weight * (sympy.harmonic(n, -power) + extra)
        else:
            rest += part
    return total, rest
