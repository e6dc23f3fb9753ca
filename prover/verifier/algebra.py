"""Rational functions, kept as products of polynomials so that no gcd is ever needed.

A monomial is an integer: the exponent of symbol number `i` is its `i`-th field of `WIDTH` bits.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from functools import cache
from math import comb, gcd, lcm, prod

from .failures import MAX_BITS, MAX_DEGREE, MAX_PRODUCTS, limit

WIDTH = 20
FIELD = (1 << WIDTH) - 1
Rational = int | Fraction
Terms = dict[int, int]


def exponents(monomial: int) -> Iterator[tuple[int, int]]:
    """The symbols' numbers, each with its exponent."""
    while monomial:
        position = ((monomial & -monomial).bit_length() - 1) // WIDTH
        exponent = monomial >> position * WIDTH & FIELD
        yield position, exponent
        monomial -= exponent << position * WIDTH


def ratio(numerator: Rational, denominator: Rational) -> Rational:
    if denominator == 1:
        return numerator
    value = Fraction(numerator, denominator)
    return value.numerator if value.denominator == 1 else value


def bits(number: Rational) -> int:
    return max(number.numerator.bit_length(), number.denominator.bit_length()) - 1


class Polynomial(frozenset[tuple[int, int]]):
    """Pairs (monomial, coefficient): one symbol, or terms with no common factor."""

    __slots__ = ("degree", "mask")

    def __init__(self, terms: Iterable[tuple[int, int]]) -> None:
        mask = degree = 0
        for monomial, _ in self:
            mask, degree = mask | monomial, max(degree, monomial % FIELD)  # the sum of the fields
        self.mask, self.degree = mask, degree

    def degree_in(self, position: int) -> int:
        return max([monomial >> position * WIDTH & FIELD for monomial, _ in self])


def multiply(first: Terms, second: Iterable[tuple[int, int]]) -> Terms:
    product: Terms = {}
    get = product.get
    for monomial, coefficient in second:
        for other, factor in first.items():
            key = monomial + other
            product[key] = get(key, 0) + coefficient * factor
    return product


def cost(factors: list[Polynomial]) -> int:
    """A bound on the products of terms in multiplying out the factors, longest first."""
    counts, degrees = Counter(factors), Counter[int]()
    for factor, count in counts.items():
        degrees.update({i: factor.degree_in(i) * count for i, _ in exponents(factor.mask)})
    size = min(
        prod(comb(len(factor) + count - 1, count) for factor, count in counts.items()),
        prod(degree + 1 for degree in degrees.values()),
        comb(sum(factor.degree for factor in factors) + len(degrees), len(degrees)),
    )
    return size * (sum(map(len, factors)) - max(map(len, factors)))


def expand(factors: Iterable[tuple[Polynomial, int]], scale: int = 1) -> Terms:
    """`scale` times the product of those factors that have a positive exponent."""
    monomial = degree = 0
    longer: list[Polynomial] = []
    for factor, exponent in factors:
        if exponent > 0:
            degree += factor.degree * exponent
            limit(degree, MAX_DEGREE, "a degree")  # so no field overflows
            if len(factor) == 1:
                monomial += factor.mask * exponent
            else:
                longer += [factor] * exponent
    if len(longer) == 1:
        return {key + monomial: coefficient * scale for key, coefficient in longer[0]}
    if sum(map(len, longer)) > 50:
        limit(cost(longer), MAX_PRODUCTS, "the work of multiplying out a product")
    terms = {monomial: scale}
    for factor in sorted(longer, key=len, reverse=True):
        terms = multiply(terms, factor)
    return terms


class Value:
    """`number` times a product of powers. Dividing checks nothing: see `Context.invert`."""

    __slots__ = ("factors", "number")

    def __init__(self, number: Rational, factors: dict[Polynomial, int] | None = None) -> None:
        self.number = number.numerator if number.denominator == 1 else number
        self.factors = factors if factors and number else {}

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
        return hash((self.number, frozenset(self.factors.items())))

    def __add__(self, other: Value | Rational) -> Value:
        other = other if isinstance(other, Value) else Value(other)
        if self.factors or other.factors:
            return total([self, other])
        return Value(self.number + other.number)

    def __sub__(self, other: Value | Rational) -> Value:
        return self + -other

    def __neg__(self) -> Value:
        return Value(-self.number, self.factors)

    def __mul__(self, other: Value | Rational) -> Value:
        if not isinstance(other, Value):
            return Value(self.number * other, self.factors)
        if not self.factors or not other.factors:
            return Value(self.number * other.number, self.factors or other.factors)
        factors = self.factors.copy()
        for factor, exponent in other.factors.items():
            factors[factor] = factors.get(factor, 0) + exponent
            if not factors[factor]:
                del factors[factor]
        return Value(self.number * other.number, factors)

    def __truediv__(self, other: Value) -> Value:
        return self * other**-1

    def __pow__(self, power: int) -> Value:
        if self.number == 1:
            return Value(1, {f: e * power for f, e in self.factors.items() if power})
        limit(bits(self.number) * abs(power), MAX_BITS, "the number of bits in a power")
        number = self.number**power if power >= 0 else Fraction(1, self.number**-power)
        return Value(number, {f: e * power for f, e in self.factors.items() if power})

    def part(self, sign: int) -> Value:
        """The product of the factors in the numerator (1) or in the denominator (-1)."""
        return Value(1, {f: e * sign for f, e in self.factors.items() if e * sign > 0})

    def terms(self) -> dict[int, Rational]:
        """The numerator, multiplied out."""
        terms = expand(self.factors.items(), self.number.numerator)
        below = self.number.denominator
        return {m: c if below == 1 else ratio(c, below) for m, c in terms.items() if c}

    def expanded(self) -> Value:
        if sum([e for e in self.factors.values() if e > 0]) < 2:
            return self
        return polynomial(self.terms()) / self.part(-1)

    def along(self, monomial: int = 0) -> Rational:
        """The coefficient of a monomial. For a quotient, adding the monomial still adds 1 to it."""
        if min(self.factors.values(), default=1) > 0:
            return self.terms().get(monomial, 0)
        lead, coefficient = max(self.part(-1).terms().items())
        return ratio(self.terms().get(monomial + lead, 0), coefficient)

    def rational(self) -> Rational | None:
        if not self.factors:
            return self.number
        if min(self.factors.values()) > 0 or max(self.factors.values()) < 0:
            return None
        return None if self - self.along() else self.along()

    def collect(self, mask: int) -> dict[int, Value]:
        """By monomials in the symbols whose fields are in `mask`; the denominator has none."""
        inside = Value(1, {f: e for f, e in self.factors.items() if f.mask & mask})
        groups: dict[int, Terms] = {}
        for monomial, coefficient in expand(inside.factors.items()).items():
            groups.setdefault(monomial & mask, {})[monomial & ~mask] = coefficient
        outside = self / inside
        parts = {key: factored(groups[key], 1, {}) * outside for key in sorted(groups)}
        return {key: part for key, part in parts.items() if part}


ZERO, ONE = Value(0), Value(1)


@cache
def symbol(position: int) -> Polynomial:
    return Polynomial([(1 << position * WIDTH, 1)])


def factored(terms: Terms, denominator: int, factors: dict[Polynomial, int]) -> Value:
    """`terms / denominator` times the factors, with the common number and symbols taken out."""
    terms = {monomial: coefficient for monomial, coefficient in terms.items() if coefficient}
    if not terms:
        return ZERO
    content = gcd(*terms.values()) * (1 if terms[max(terms)] > 0 else -1)
    common, new = 0, {}
    for position, _ in exponents(min(terms)):
        if exponent := min([monomial >> position * WIDTH & FIELD for monomial in terms]):
            common += exponent << position * WIDTH
            new[symbol(position)] = exponent
    if len(terms) > 1:
        new[Polynomial([(m - common, c // content) for m, c in terms.items()])] = 1
    value = Value(ratio(content, denominator), new)
    return value * Value(1, factors) if factors else value


def polynomial(terms: Mapping[int, Rational]) -> Value:
    denominator = lcm(*[c.denominator for c in terms.values()])
    return factored({m: int(c * denominator) for m, c in terms.items()}, denominator, {})


def total(values: Iterable[Value]) -> Value:
    summands = [value for value in values if value.number]
    if len(summands) == 1:
        return summands[0]
    if not any([value.factors for value in summands]):  # noqa: C419
        return Value(sum([value.number for value in summands]))
    common = summands[0].factors
    for value in summands[1:]:
        if common or min(value.factors.values(), default=1) < 0:
            own = value.factors
            lowest = [(f, min(common.get(f, 0), own.get(f, 0))) for f in common | own]
            common = {factor: exponent for factor, exponent in lowest if exponent}
    denominator = lcm(*[value.number.denominator for value in summands])
    terms: Terms = {}
    for value in summands:
        factors = value.factors
        if common:
            factors = factors | {f: factors.get(f, 0) - e for f, e in common.items()}
        scale = value.number.numerator * (denominator // value.number.denominator)
        for monomial, coefficient in expand(factors.items(), scale).items():
            terms[monomial] = terms.get(monomial, 0) + coefficient
    return factored(terms, denominator, common)


def product(values: Iterable[Value]) -> Value:
    number: Rational = 1
    factors: dict[Polynomial, int] = {}
    for value in values:
        if value.number != 1:
            number *= value.number
            limit(bits(number), MAX_BITS, "the number of bits in a product")
        for factor, exponent in value.factors.items():
            factors[factor] = factors.get(factor, 0) + exponent
    return Value(number, {factor: exponent for factor, exponent in factors.items() if exponent})
