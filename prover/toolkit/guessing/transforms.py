"""Truncated power series as lists of coefficients, and the built-in transforms of them."""

from collections.abc import Callable
from functools import reduce
from math import factorial

from flint import fmpq, fmpq_poly, nmod, nmod_poly

from prover.toolkit.quotients import Scalar

Coefficients = list[Scalar]

# Reversions and quotients have coefficients that swell, so they take only the first terms.
_MOST_TERMS = 200


def product(first: Coefficients, second: Coefficients) -> Coefficients:
    """Of two series of one length."""
    length, zero = len(first), first[0] * 0
    result: Coefficients
    if isinstance(zero, nmod):
        prime = zero.modulus()
        result = (nmod_poly(first, prime) * nmod_poly(second, prime)).coeffs()
    elif isinstance(zero, fmpq):
        result = (fmpq_poly(first) * fmpq_poly(second)).truncate(length).coeffs()
    else:
        result = [
            sum((first[i] * second[k - i] for i in range(k + 1) if first[i]), zero)
            for k in range(length)
        ]
    return result[:length] + [zero] * (length - len(result))


def evaluated(poly: Coefficients, points: range) -> list[Scalar]:
    if isinstance(poly[0], nmod):
        return list(map(nmod_poly(poly, poly[0].modulus()), points))
    if isinstance(poly[0], fmpq):
        return list(map(fmpq_poly(poly), points))
    return [reduce(lambda total, c: total * n + c, reversed(poly)) for n in points]


def derivative(series: Coefficients) -> Coefficients:
    return [value * k for k, value in enumerate(series)][1:]


def valuation(series: Coefficients) -> int:
    """The number of leading zeros."""
    return next((k for k, value in enumerate(series) if value), len(series))


def _quotient(top: Coefficients, bottom: Coefficients) -> Coefficients:
    result: Coefficients = []
    for k, value in enumerate(top):
        for i, known in enumerate(result):
            value = value - known * bottom[k - i]
        result.append(value / bottom[0])
    return result


def _exponential(series: Coefficients) -> Coefficients:
    return [value / factorial(k) for k, value in enumerate(series)]


def _reversion(series: Coefficients) -> Coefficients:
    """Of `f`, or of `x*f` if `f(0)` is not 0, by Lagrange's formula. Empty if there is none."""
    unit = (series if series[0] else series[1:])[:_MOST_TERMS]
    if not unit or not unit[0]:
        return []
    zero = unit[0] * 0
    power = inverse = _quotient([zero + 1] + [zero] * (len(unit) - 1), unit)
    result = [zero]
    for k in range(len(unit)):
        result.append(power[k] / (k + 1))
        power = product(power, inverse)
    return result


def _logarithmic_derivative(series: Coefficients) -> Coefficients:
    """Without the pole that leading zeros give it."""
    unit = series[valuation(series) :][:_MOST_TERMS]
    return _quotient(derivative(unit), unit)


TRANSFORMS: dict[str, Callable[[Coefficients], Coefficients]] = {
    "ogf": list,
    "egf": _exponential,
    "revogf": _reversion,
    "revegf": lambda series: _reversion(_exponential(series)),
    "lgdogf": _logarithmic_derivative,
    "lgdegf": lambda series: _logarithmic_derivative(_exponential(series)),
}
