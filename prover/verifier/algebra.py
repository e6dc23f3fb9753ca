"""Rational functions, kept as products of polynomials so that no gcd is ever needed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from math import gcd, lcm

from .failures import MAX_BITS, MEMO, limit
from .polynomials import FIELD, WIDTH, Polynomial, Terms, expand, exponents, symbol

Rational = int | Fraction
Slopes = tuple[tuple[int, Rational], ...]  # sorted pairs of a symbol's monomial and its coefficient
Line = tuple[Slopes, Rational]  # a polynomial of degree at most 1: its slopes and its constant
FEW_SLOPES = 12  # with more, adding lines one by one would take quadratic time


def ratio(numerator: Rational, denominator: Rational) -> Rational:
    if denominator in (1, -1):
        return numerator if denominator == 1 else -numerator
    value = Fraction(numerator, denominator)
    return value.numerator if value.denominator == 1 else value


def bits(number: Rational) -> int:
    return max(number.numerator.bit_length(), number.denominator.bit_length()) - 1


class Value:
    """`number` times a product of powers. Dividing checks nothing: see `Context.invert`.

    A value is never changed, and neither is a dictionary that it gives out. Most arguments of
    functions are linear. Such a value has a `line`, which is quicker to add and to look up.
    """

    __slots__ = ("factors", "hashed", "line", "mask", "multiplied", "number")

    def __init__(self, number: Rational, factors: dict[Polynomial, int] | None = None) -> None:
        self.number = number.numerator if number.denominator == 1 else number
        self.factors = factors = factors if factors and number else {}
        self.line: Line | None = None if factors else ((), self.number)
        self.mask = 0
        for factor in factors:
            self.mask |= factor.mask
        if len(factors) == 1 and factor.degree == 1 and factors[factor] == 1:
            self.line = line_of(factor, self.number)
        self.hashed: int | None = None
        self.multiplied: dict[int, Rational] | None = None

    def __bool__(self) -> bool:
        return self.number != 0

    def __eq__(self, other: object) -> bool:
        """Equal as written. Equal values can be written differently."""
        return (
            isinstance(other, Value)
            and self.number == other.number
            and self.factors == other.factors
        )

    def __hash__(self) -> int:
        if self.hashed is None:
            self.hashed = sum(map(hash, self.factors.items()), hash(self.number))
        return self.hashed

    def __add__(self, other: Value | Rational) -> Value:
        if isinstance(other, Value):
            return total([self, other])
        if self.line and self.factors:
            return on_line(self.line[0], self.line[1] + other)
        return total([self, Value(other)]) if self.factors else Value(self.number + other)

    def __sub__(self, other: Value | Rational) -> Value:
        if isinstance(other, Value) and self.line and other.line and self.mask | other.mask:
            return on_line(combined(self.line[0], other.line[0], -1), self.line[1] - other.line[1])
        return self + -other

    def __neg__(self) -> Value:
        return Value(-self.number, self.factors)

    def __mul__(self, other: Value | Rational) -> Value:
        if not isinstance(other, Value):
            return Value(self.number * other, self.factors)
        if not self.factors or not other.factors:
            return Value(self.number * other.number, self.factors or other.factors)
        return Value(self.number * other.number, merged(self.factors.copy(), other.factors))

    def __truediv__(self, other: Value) -> Value:
        factors = merged(self.factors.copy(), other.factors, -1)
        return Value(ratio(self.number, other.number), factors)

    def __pow__(self, power: int) -> Value:
        number = self.number
        if number != 1:
            limit(bits(number) * abs(power), MAX_BITS, "the number of bits in a power")
            number = number**power if power >= 0 else ratio(1, number**-power)
        return Value(number, {f: e * power for f, e in self.factors.items() if power})

    def part(self, sign: int) -> Value:
        """The product of the factors in the numerator (1) or in the denominator (-1)."""
        return Value(1, {f: e * sign for f, e in self.factors.items() if e * sign > 0})

    def degree_in(self, position: int) -> int:
        """Of the numerator."""
        degree, field = 0, FIELD << position * WIDTH
        for factor, exponent in self.factors.items():
            if factor.mask & field and exponent > 0:
                degree += factor.degree_in(position) * exponent
        return degree

    def terms(self) -> dict[int, Rational]:
        """The numerator, multiplied out."""
        if self.multiplied is None:
            terms = expand(self.factors.items(), self.number.numerator, {})
            below = self.number.denominator
            self.multiplied = {
                m: c if below == 1 else ratio(c, below) for m, c in terms.items() if c
            }
        return self.multiplied

    def expanded(self) -> Value:
        if self.line or sum([e for e in self.factors.values() if e > 0]) < 2:
            return self
        return polynomial(self.terms()) / self.part(-1)

    def along(self, monomial: int = 0) -> Rational:
        """The coefficient of a monomial. For a quotient, adding the monomial still adds 1 to it."""
        if self.line and not monomial:
            return self.line[1]
        if self.line or min(self.factors.values()) > 0:
            return self.terms().get(monomial, 0)
        lead, coefficient = max(self.part(-1).terms().items())
        return ratio(self.terms().get(monomial + lead, 0), coefficient)

    def rational(self) -> Rational | None:
        if not self.factors:
            return self.number
        if self.line or min(self.factors.values()) > 0 or max(self.factors.values()) < 0:
            return None
        return None if self - self.along() else self.along()

    def collect(self, mask: int) -> dict[int, Value]:
        """By monomials in the symbols whose fields are in `mask`; the denominator has none."""
        inside = Value(1, {f: e for f, e in self.factors.items() if f.mask & mask})
        groups: dict[int, Terms] = {}
        for monomial, coefficient in expand(inside.factors.items(), 1, {}).items():
            groups.setdefault(monomial & mask, {})[monomial & ~mask] = coefficient
        outside = self / inside
        parts = {key: factored(groups[key], 1, {}) * outside for key in sorted(groups)}
        return {key: part for key, part in parts.items() if part}


ZERO, ONE = Value(0), Value(1)


def merged(
    factors: dict[Polynomial, int], others: dict[Polynomial, int], power: int = 1
) -> dict[Polynomial, int]:
    """Multiplies `factors`, in place, by a power of the others."""
    for factor, exponent in others.items():
        if result := factors.get(factor, 0) + exponent * power:
            factors[factor] = result
        else:
            del factors[factor]
    return factors


def factored(terms: Terms, denominator: int, factors: dict[Polynomial, int]) -> Value:
    """`terms / denominator` times the factors, with the common number and symbols taken out."""
    pairs = sorted([pair for pair in terms.items() if pair[1]])
    if not pairs:
        return ZERO
    content = gcd(*terms.values()) * (1 if pairs[-1][1] > 0 else -1)
    common, new = 0, {}
    for position, _ in exponents(pairs[0][0]):
        if exponent := min([monomial >> position * WIDTH & FIELD for monomial, _ in pairs]):
            common += exponent << position * WIDTH
            new[symbol(position)] = exponent
    if len(pairs) > 1:
        if common or content != 1:
            pairs = [(m - common, c // content) for m, c in pairs]
        new[Polynomial(pairs)] = 1
    return Value(ratio(content, denominator), merged(new, factors))


def polynomial(terms: Mapping[int, Rational]) -> Value:
    denominator = lcm(*[c.denominator for c in terms.values()])
    return factored({m: int(c * denominator) for m, c in terms.items()}, denominator, {})


@lru_cache(MEMO)
def line_of(factor: Polynomial, scale: Rational) -> Line:
    terms = {m: ratio(c * scale.numerator, scale.denominator) for m, c in sorted(factor)}
    constant = terms.pop(0, 0)
    return tuple(terms.items()), constant


@lru_cache(MEMO)
def on_line(slopes: Slopes, constant: Rational) -> Value:
    return polynomial(dict(((0, constant), *slopes))) if slopes else Value(constant)


@lru_cache(MEMO)
def combined(first: Slopes, second: Slopes, sign: int) -> Slopes:
    slopes = dict(first)
    for monomial, slope in second:
        slopes[monomial] = slopes.get(monomial, 0) + sign * slope
    return tuple(sorted(filter(all, slopes.items())))


def total(values: Iterable[Value]) -> Value:
    summands = [value for value in values if value.number]
    if len(summands) == 1:
        return summands[0]
    slopes: Slopes = ()
    constant: Rational = 0
    for value in summands:
        if not value.line or len(slopes) > FEW_SLOPES:
            return added_up(summands)
        own, offset = value.line
        slopes, constant = (
            combined(slopes, own, 1) if slopes and own else slopes or own,
            constant + offset,
        )
    return on_line(slopes, constant) if slopes else Value(constant)


def added_up(summands: list[Value]) -> Value:
    """The factors that all summands have, and all their denominators, stay outside."""
    common, denominator = summands[0].factors, summands[0].number.denominator
    for value in summands[1:]:
        own, lowest = value.factors, {}
        for factor, exponent in common.items():
            if least := min(exponent, own.get(factor, 0)):
                lowest[factor] = least
        for factor, exponent in own.items():
            if exponent < 0 and factor not in common:
                lowest[factor] = exponent
        common, denominator = lowest, lcm(denominator, value.number.denominator)
    terms: Terms = {}
    for value in summands:
        factors = merged(value.factors.copy(), common, -1) if common else value.factors
        scale = value.number.numerator * (denominator // value.number.denominator)
        expand(factors.items(), scale, terms)
    return factored(terms, denominator, common)


def product(values: Iterable[Value]) -> Value:
    number: Rational = 1
    factors: dict[Polynomial, int] = {}
    for value in values:
        if value.number != 1:
            if number != 1:
                limit(
                    bits(number) + bits(value.number), MAX_BITS, "the number of bits in a product"
                )
            number *= value.number
        if value.factors:
            factors = merged(factors, value.factors) if factors else value.factors.copy()
    return Value(number, factors)
