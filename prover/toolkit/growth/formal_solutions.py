"""The formal solutions `n!^s * rho^n * exp(beta*sqrt(n)) * n^alpha * series` of a recurrence."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import lcm, lgamma, log
from typing import Any

import sympy
from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx
from sympy.polys.constructor import construct_domain

from prover.algebra.field import Poly, degree
from prover.toolkit.formulas import Unsettled
from prover.toolkit.polynomials import newton_polygon

_UNKNOWNS = fmpq_mpoly_ctx.get(("rho", "beta", "alpha"), "lex")
_Z = sympy.Dummy("z")
_OUTSIDE = "the recurrence has solutions with a factor exp(c*n^e), and only e = 1/2 is supported"


@dataclass(frozen=True)
class Solution:
    """`series[k]` is the coefficient of `n^(-k/ramification)`, a SymPy `Poly` in `log(n)`."""

    s: Any
    rho: Any
    beta: Any
    alpha: Any
    ramification: int
    series: tuple[Any, ...]


@dataclass(frozen=True)
class Rate:
    """`n!^s * rho^n` for the values of `rho` of one modulus, which have these multiplicities."""

    s: Fraction
    modulus: Any
    roots: dict[Any, int]

    def bits(self, n: int) -> float:
        return (self.s * lgamma(n + 1) + n * float(sympy.log(self.modulus))) / log(2)


def rates(polys: Sequence[Poly]) -> Iterator[Rate]:
    """The fastest first."""
    for s, edge in newton_polygon(polys):
        terms = (int(polys[i].leading_coefficient()) * _Z ** (i - edge[0]) for i in edge)
        circles: dict[Any, dict[Any, int]] = {}
        for root, count in sympy.Poly(sum(terms), _Z).all_roots(multiple=False):
            circles.setdefault(sympy.Float(abs(approximate(root, 40)), 25), {})[root] = count
        for modulus in sorted(circles, reverse=True):
            yield Rate(s, modulus, circles[modulus])


def approximate(number: Any, digits: int) -> Any:
    # `evalf` would refine a root by bisection, which is far slower.
    roots = {root: root.eval_approx(digits + 10) for root in number.atoms(sympy.CRootOf)}
    return number.xreplace(roots).evalf(digits)


def solutions(
    polys: Sequence[Poly], s: Fraction, rho: Any, multiplicity: int, depth: int
) -> Iterator[Solution]:
    """A basis of those with this `s` and `rho`, each to `depth` whole powers of `1/n`."""
    q = lcm(2, s.denominator)
    images = _images(polys, s, q, q * (depth + multiplicity))
    first = next(filter(None, _specialised(images, rho)))
    for beta, count in _roots(first, multiplicity):
        indicial = next(filter(None, _specialised(images, rho, beta)))
        for alpha, logarithms in _roots(indicial, count):
            moved = list(_specialised(images, rho, beta, alpha))
            moved = moved[next(k for k, poly in enumerate(moved) if poly) :][: q * depth]
            for power in range(logarithms):
                series = _frobenius(moved, q, power)
                yield Solution(sympy.Rational(s), rho, beta, alpha, q, series)


def _roots(poly: Any, expected: int) -> list[tuple[Any, int]]:
    if poly.degree() != expected:
        raise Unsettled(_OUTSIDE)
    found = list(sympy.roots(poly).items()) if expected > 1 else []
    if expected == 1:
        found = [(-poly.monic().TC(), 1)]
    if sum(count for _, count in found) != expected:
        raise Unsettled("the exponents of the recurrence's solutions cannot be written in radicals")
    return found


def _images(polys: Sequence[Poly], s: Fraction, q: int, length: int) -> list[fmpq_mpoly]:
    """The operator applied to the leading term and divided by it, in powers of `n^(-1/q)`."""
    rho, beta, alpha = _UNKNOWNS.gens()
    zero = _UNKNOWNS.constant(0)
    top = max(degree(poly) + s * i for i, poly in enumerate(polys) if poly)
    images = [zero] * length
    for i, poly in enumerate(polys):
        # The logarithm of the leading term's quotient by its shift, less its own leading term.
        logarithm, binomial = [zero] * (length + q), fmpq(1)
        for m in range(1, length // q + 2):
            factorials = fmpq(s.numerator, s.denominator) * sum(j**m for j in range(1, i + 1))
            if q * m < length:
                logarithm[q * m] = (alpha * i**m + factorials) * fmpq((-1) ** (m + 1), m)
            binomial *= (fmpq(3, 2) - m) / m
            logarithm[q * m - q // 2] = beta * binomial * i**m
        ratio = [zero + 1]
        for k in range(1, length):
            ratio.append(sum((logarithm[j] * ratio[k - j] * j for j in range(1, k + 1)), zero) / k)
        for (power,), coefficient in poly.terms():
            offset = int((top - s * i - int(power)) * q)
            for k in range(offset, length):
                images[k] = images[k] + ratio[k - offset] * rho**i * coefficient
    return images


def _specialised(images: Sequence[fmpq_mpoly], *numbers: Any) -> Iterator[Any]:
    """Polynomials in the first unknown without a number; with all three, in the step from alpha."""
    domain, values = construct_domain(numbers, extension=True, field=True)
    powers = [[domain.one] for _ in values]
    place = min(len(numbers), 2)
    for image in images:
        coefficients: dict[tuple[int], Any] = {}
        for exponents, rational in image.terms():
            term = domain.convert(sympy.QQ(int(rational.p), int(rational.q)), sympy.QQ)
            for known, value, exponent in zip(powers[:place], values, exponents, strict=False):
                while len(known) <= exponent:
                    known.append(known[-1] * value)
                term *= known[exponent]
            if place == 2 or not exponents[2]:
                key = (int(exponents[place]),)
                coefficients[key] = coefficients.get(key, domain.zero) + term
        poly = sympy.Poly.from_dict(coefficients, _Z, domain=domain)
        yield poly.per(poly.rep.shift(values[2])) if len(numbers) == 3 else poly


def _frobenius(images: Sequence[Any], q: int, power: int) -> tuple[Any, ...]:
    """The series that starts with a power of the logarithm; free constants are 0.

    On `n^gamma*P(log(n))`, an image acts as its value at `gamma` plus the derivative of `P`.
    """
    one = images[0].one
    series = [one * sympy.Poly(_Z**power, _Z)]

    def at(j: int, k: int) -> Any:
        domain = images[j].domain
        return images[j].rep.shift(domain.convert(sympy.QQ(-k, q), sympy.QQ)).to_list()[::-1]

    def acted(coefficients: Sequence[Any], poly: Any) -> Any:
        total = one.zero
        for coefficient in coefficients[: max(poly.degree() + 1, 0)]:
            total, poly = total + poly.per(poly.rep.mul_ground(coefficient)), poly.diff()
        return total

    for k in range(1, len(images)):
        parts = (acted(at(k - i, i), poly) for i, poly in enumerate(series) if poly)
        rest, lead, term = -sum(parts, one.zero), at(0, k), one.zero
        zeros = next(i for i, coefficient in enumerate(lead) if coefficient)
        while rest:
            step = rest.per(rest.rep.quo_ground(lead[zeros]))
            step = step.integrate((0, zeros)) if zeros else step
            term, rest = term + step, rest - acted(lead, step)
        series.append(term)
    return tuple(series)
