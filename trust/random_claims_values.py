"""Numbers, poles and truncated series. A number is a fraction if it can be, else mpmath's."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import mpmath

mp = mpmath.mp.clone()
mp.dps = 160
NOISE = mp.mpf(10) ** -120
ORDER = 20  # of the series variable
POLE = object()


class Undefined(Exception):
    """The language gives the expression no value."""


class Unsure(Exception):
    """This evaluation cannot tell."""


def exact(value: Any) -> bool:
    return isinstance(value, int | Fraction)


def whole(value: Any) -> bool:
    return exact(value) and value.denominator == 1


def inexact(value: Any) -> Any:
    return mp.mpf(value.numerator) / value.denominator if exact(value) else value


def chopped(value: Any) -> Any:
    """Without the rounding errors that could put it on the wrong side of a branch cut."""
    if abs(value) < NOISE:
        return Fraction(0)
    return value.real if abs(value.imag) < NOISE * abs(value) else value


def add(a: Any, b: Any) -> Any:
    if a is POLE or b is POLE:
        raise Undefined
    if exact(a) and exact(b):
        return a + b
    if isinstance(a, Series) or isinstance(b, Series):
        a, b = series(a), series(b)
        terms = {e: add(a.terms.get(e, 0), b.terms.get(e, 0)) for e in a.terms | b.terms}
        return Series(terms, min(a.order, b.order))
    a, b = inexact(a), inexact(b)
    return Fraction(0) if abs(a + b) <= NOISE * abs(a) else chopped(a + b)


def subtract(a: Any, b: Any) -> Any:
    return add(a, multiply(-1, b))


def multiply(a: Any, b: Any) -> Any:
    if a is POLE or b is POLE:
        if a == 0 or b == 0:
            raise Undefined
        return POLE
    if exact(a) and exact(b):
        return a * b
    if isinstance(a, Series) or isinstance(b, Series):
        a, b = series(a), series(b)
        order = min(a.order + b.lowest, b.order + a.lowest, ORDER + 4)
        terms: dict[Any, Any] = {}
        for e, c in a.terms.items():
            for f, d in b.terms.items():
                if e + f < order:
                    terms[e + f] = add(terms.get(e + f, 0), multiply(c, d))
        return Series(terms, order)
    return Fraction(0) if a == 0 or b == 0 else inexact(a) * inexact(b)


def divide(a: Any, b: Any) -> Any:
    if b is POLE and a is not POLE:
        return Fraction(0)
    return multiply(a, power(b, -1))


def power(base: Any, exponent: Any) -> Any:
    if exponent is POLE or (base is POLE and exponent <= 0):
        raise Undefined
    if base is POLE:
        return POLE
    if isinstance(base, Series):
        return base.power(exponent)
    if base == 0:
        if exponent < 0:
            raise Undefined
        return Fraction(exponent == 0)
    if base == 1:
        return Fraction(1)
    if exact(base) and whole(exponent):
        return Fraction(base) ** int(exponent)
    return chopped(mp.power(chopped(inexact(base)), inexact(exponent)))


class Series:
    """The terms below `x^order`, by exponent."""

    def __init__(self, terms: dict[Any, Any], order: Any = ORDER) -> None:
        self.terms = {e: c for e, c in terms.items() if c != 0 and e < order}
        self.order = order
        self.lowest = min(self.terms, default=order)

    def at(self, exponent: Any) -> Any:
        if exponent >= self.order:
            raise Unsure
        return self.terms.get(exponent, Fraction(0))

    def into(self, taylor: Callable[[int], Any]) -> Series:
        """The power series with these coefficients, at this series."""
        if self.lowest <= 0:
            raise Unsure
        total, step, j = Series({}, self.order), series(1), 0
        while step.lowest < min(total.order, ORDER):
            total = add(total, multiply(step, taylor(j)))
            step, j = multiply(step, self), j + 1
        return Series(total.terms, min(total.order, ORDER))

    def power(self, exponent: Any) -> Series:
        if whole(exponent) and exponent >= 0:
            result = series(1)
            for _ in range(int(exponent)):
                result = multiply(result, self)
            return result
        if not self.terms or not exact(exponent):
            raise Unsure
        first, low = self.terms[self.lowest], self.lowest
        if not whole(exponent) and any(inexact(c).imag for c in self.terms.values()):
            raise Unsure  # on the cut, a later imaginary term picks the side
        rest = {e - low: divide(c, first) for e, c in self.terms.items() if e != low}
        unit = Series(rest, self.order - low).into(lambda j: choose(exponent, j))
        shift = int(low * exponent) if whole(low * exponent) else low * exponent
        scale = power(first, exponent)
        terms = {e + shift: multiply(c, scale) for e, c in unit.terms.items()}
        return Series(terms, unit.order + shift)

    def derivative(self) -> Series:
        return Series({e - 1: multiply(c, e) for e, c in self.terms.items()}, self.order - 1)

    def integral(self) -> Series:
        if any(whole(e) and e < 0 for e in self.terms):
            raise Undefined
        return Series({e + 1: divide(c, e + 1) for e, c in self.terms.items()}, self.order + 1)


def series(value: Any) -> Series:
    if value is POLE:
        raise Undefined
    return value if isinstance(value, Series) else Series({0: value}, 2 * ORDER)


def choose(top: Any, count: int) -> Any:
    result = Fraction(count >= 0)
    for j in range(count):
        result = divide(multiply(result, subtract(top, j)), j + 1)
    return result
