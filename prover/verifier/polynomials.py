"""Polynomials over the integers, and multiplying them out.

A monomial is an integer: the exponent of symbol number `i` is its `i`-th field of `WIDTH` bits.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import cache, lru_cache
from math import comb, prod

from .failures import MAX_DEGREE, MAX_PRODUCTS, MEMO, limit

WIDTH = 20
FIELD = (1 << WIDTH) - 1
DENSE = 8  # from this degree and this many terms of multipliers on, `kronecker` is faster
SMALL_POWER = 40
MAX_PACKED = 1 << 21  # bits of one of its integers
Terms = dict[int, int]


@lru_cache(MEMO)
def exponents(monomial: int) -> tuple[tuple[int, int], ...]:
    """The symbols' numbers, each with its exponent."""
    pairs = []
    while monomial:
        position = ((monomial & -monomial).bit_length() - 1) // WIDTH
        exponent = monomial >> position * WIDTH & FIELD
        pairs.append((position, exponent))
        monomial -= exponent << position * WIDTH
    return tuple(pairs)


class Polynomial(frozenset[tuple[int, int]]):
    """Pairs (monomial, coefficient): one symbol, or terms with no common factor.

    It is made from sorted pairs, so that equal ones are also run through in the same order.
    """

    __slots__ = ("degree", "mask")

    def __init__(self, terms: Iterable[tuple[int, int]]) -> None:
        mask = degree = 0
        for monomial, _ in self:
            mask |= monomial
            if monomial % FIELD > degree:
                degree = monomial % FIELD  # the sum of the fields
        self.mask, self.degree = mask, degree

    def degree_in(self, position: int) -> int:
        return max([monomial >> position * WIDTH & FIELD for monomial, _ in self])


@cache
def symbol(position: int) -> Polynomial:
    return Polynomial([(1 << position * WIDTH, 1)])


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


def expand(factors: Iterable[tuple[Polynomial, int]], scale: int, result: Terms) -> Terms:
    """Adds `scale` times the product of those factors that have a positive exponent."""
    monomial = degree = 0
    longer: list[Polynomial] = []
    for factor, exponent in factors:
        if exponent > 0:
            degree += factor.degree * exponent
            if degree > MAX_DEGREE:  # a field could overflow
                limit(degree, MAX_DEGREE, "a degree")
            if len(factor) == 1:
                monomial += factor.mask * exponent
            elif len(factor) == 2 and 1 < exponent <= SMALL_POWER:
                longer.append(binomial_power(factor, exponent))
            else:
                longer += [factor] * exponent
    terms = {monomial: scale}
    if len(longer) > 1:
        longer.sort(key=len, reverse=True)
        if prod(map(len, longer[:30])) > MAX_PRODUCTS // 2:  # else it is plainly within the limit
            limit(cost(longer), MAX_PRODUCTS, "the work of multiplying out a product")
        if degree >= DENSE and (packed := kronecker(longer)) is not None:
            return multiply(terms, packed, result)
        for factor in longer[:-1]:
            terms = multiply(terms, factor, {})
    return multiply(terms, longer[-1] if longer else [(0, 1)], result)


@lru_cache(MEMO)
def binomial_power(factor: Polynomial, n: int) -> Polynomial:
    """Shifting a polynomial needs each power of `k + 1` many times."""
    (low, a), (high, b) = sorted(factor)
    powers = [(low * (n - j) + high * j, comb(n, j) * a ** (n - j) * b**j) for j in range(n + 1)]
    return Polynomial(powers)


def multiply(first: Terms, second: Iterable[tuple[int, int]], result: Terms) -> Terms:
    """Adds the product to `result`."""
    get = result.get
    for other, factor in first.items():
        for monomial, coefficient in second:
            key = monomial + other
            result[key] = get(key, 0) + coefficient * factor
    return result


def kronecker(factors: list[Polynomial]) -> list[tuple[int, int]] | None:
    """The product's terms, or None if it is too small, sparse or large to gain from this.

    One symbol is replaced by `2^width`, so that Python's integers do the work. No coefficient
    of the product reaches `2^(width - 1)`, so each is a signed digit of the result.
    """
    if (work := sum(map(len, factors[1:]))) < DENSE:
        return None
    degrees: dict[int, int] = {}
    for factor in factors:
        for position, exponent in exponents(factor.mask):  # up to twice the true degree
            degrees[position] = degrees.get(position, 0) + exponent
    degree, low = max([(d, position * WIDTH) for position, d in degrees.items()])
    if not DENSE <= degree <= 2 * (work + len(factors[0])):
        return None
    others = ~(FIELD << low)  # terms that differ in the other symbols lie in different integers
    if degree > DENSE * sum([len(f) / len({m & others for m, _ in f}) - 1 for f in factors]):
        return None  # most digits would be 0, as in (a + b)^900
    size = sum([sum([abs(c) for _, c in factor]).bit_length() for factor in factors]) // 8 + 1
    width, rows = 8 * size, {0: 1}
    if degree * width > MAX_PACKED:
        return None
    for factor in factors:
        earlier, rows = rows, {}
        for monomial, coefficient in factor:
            exponent = monomial >> low & FIELD
            rest, shift = monomial - (exponent << low), exponent * width
            for key, row in earlier.items():
                rows[key + rest] = rows.get(key + rest, 0) + (row * coefficient << shift)
    return [
        (key + (i << low), c)
        for key, row in rows.items()
        for i, c in enumerate(digits(row, size))
        if c
    ]


def digits(number: int, size: int) -> list[int]:
    """Its signed digits of `size` bytes, lowest first."""
    count, half = number.bit_length() // (8 * size) + 1, 1 << 8 * size - 1
    halves = int.from_bytes(half.to_bytes(size, "little") * count, "little")
    data = (number + halves).to_bytes(size * count, "little")
    return [int.from_bytes(data[i : i + size], "little") - half for i in range(0, len(data), size)]
