"""Solutions of a differential equation whose logarithmic derivative is a rational function.

At each singular point the equation allows a few polar parts for that derivative. A choice of one
for each point leaves a rational factor to find.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from math import comb

import sympy

from prover.algebra.field import Field, Poly, degree
from prover.toolkit.operators import Operator
from prover.toolkit.solving.expressions import ROOT, Expr, expression, quotient
from prover.toolkit.solving.rational import indicial_norm, moving_factors, rational_basis, widened
from prover.toolkit.sympy_bridge import to_text


def twisted(parts: Sequence[Expr], x: Expr, rate: Expr) -> list[Expr]:
    """The equation of a solution divided by `exp(integral(rate))`, with polynomial coefficients."""
    powers = [sympy.Integer(1)]
    for _ in parts[1:]:
        powers.append(sympy.cancel(powers[-1].diff(x) + rate * powers[-1]))
    return cleared(
        [
            sum(parts[i] * comb(i, j) * powers[i - j] for i in range(j, len(parts)))
            for j in range(len(parts))
        ]
    )


def cleared(parts: Sequence[Expr]) -> list[Expr]:
    common = sympy.lcm([sympy.denom(sympy.cancel(part)) for part in parts])
    return [sympy.cancel(part * common) for part in parts]


def plain_roots(poly: Expr, z: Expr) -> list[Expr]:
    factors = [sympy.Poly(factor, z) for factor, _ in sympy.factor_list(sympy.numer(poly))[1]]
    return [-f.nth(0) / f.nth(1) for f in factors if f.degree() == 1]


def polar_parts(parts: Sequence[Expr], x: Expr, point: Expr, most: int) -> Iterator[Expr]:
    """Those with poles of order `most` at most. At infinity, where `point` is None: polynomials."""
    z = sympy.Dummy()
    if point is None:
        ends = {j: sympy.Poly(p, x).terms()[0] for j, p in enumerate(parts) if p != 0}
        sizes, least = {j: power for j, ((power,), _) in ends.items()}, 0
        yield sympy.Integer(0)
    else:
        local = {j: sympy.Poly(p.subs(x, x + point), x) for j, p in enumerate(parts) if p != 0}
        ends = {j: poly.terms()[-1] for j, poly in local.items()}
        sizes, least = {j: -power for j, ((power,), _) in ends.items()}, 1
    for order in range(least, most + 1):
        top = max(size + j * order for j, size in sizes.items())
        edge = [j for j, size in sizes.items() if size + j * order == top]
        if point is not None and order == 1:
            indicial = sum(ends[j][1] * sympy.prod(z - i for i in range(j)) for j in edge)
            exponents = plain_roots(sympy.cancel(indicial), z)
            for i, e in enumerate(exponents):  # an integer more or less is in the rational factor
                if not any(sympy.cancel(e - other).is_Integer for other in exponents[:i]):
                    yield e / (x - point)
            continue
        for root in plain_roots(sympy.cancel(sum(ends[j][1] * z**j for j in edge)), z):
            if root != 0:
                rate = root * (x**order if point is None else (x - point) ** -order)
                for rest in polar_parts(twisted(parts, x, rate), x, point, order - 1):
                    yield rate + rest


def conjugate_parts(field: Field, polys: Sequence[Poly], factor: Poly) -> list[Expr]:
    """At the roots of a factor that is not linear, only one rational exponent for all of them."""
    rate = quotient(factor.derivative(0), factor)
    exponents = plain_roots(expression(indicial_norm(field, polys, factor)), ROOT)
    return [e * rate for e in dict.fromkeys(e % 1 if e.is_Rational else e for e in exponents)]


def rates(field: Field, polys: Sequence[Poly]) -> list[Expr]:
    """The logarithmic derivatives of independent solutions."""
    x, parts = expression(field.main), [expression(p) for p in polys]
    most = max(map(degree, polys))
    choices = [list(polar_parts(parts, x, None, most))]
    for factor, power in moving_factors(polys[-1]):
        if degree(factor) == 1:
            point = plain_roots(expression(factor), x)[0]
            choices.append(list(polar_parts(parts, x, point, power)))
        else:
            choices.append(conjugate_parts(field, polys, factor))
    found: list[Expr] = []
    for choice in product(*choices):
        rate = sum(choice)
        rest = Operator([to_text(p) for p in twisted(parts, x, rate)], str(x), "derivative")
        for pair in rational_basis(*widened(rest._polynomials), shift=False):
            part = quotient(*pair)
            found.append(sympy.factor(rate + part.diff(x) / part))
    return list(dict.fromkeys(found))
