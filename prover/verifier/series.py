"""Formal Puiseux series. A coefficient is computed when it is first asked for, and is exact."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from math import floor, lcm
from typing import TYPE_CHECKING

from .algebra import ONE, ZERO, Rational, Value, ratio, total
from .failures import MAX_SHIFT, MAX_TERMS, limit

if TYPE_CHECKING:
    from .symbols import Ring


class Series:
    """`sum(rule(i) * x^(start + i/grid))` over `0 <= i < length`."""

    def __init__(
        self,
        ring: Ring,
        start: Rational,
        grid: int,
        rule: Callable[[int], Value],
        length: int | None = None,
    ) -> None:
        limit(grid, MAX_SHIFT, "the ramification of a series")
        self.ring, self.start, self.grid, self.rule, self.length = ring, start, grid, rule, length
        self.known: list[Value] = []

    def __getitem__(self, i: int) -> Value:
        if i < 0 or (self.length is not None and i >= self.length):
            return ZERO
        while len(self.known) <= i:
            limit(i, MAX_TERMS, "the number of coefficients")
            self.known.append(self.ring.reduce(self.rule(len(self.known))))
        return self.known[i]

    def exponent(self, i: int) -> Rational:
        return self.start + ratio(i, self.grid)

    def at(self, exponent: Rational) -> Value:
        i = (exponent - self.start) * self.grid
        return self[int(i)] if i.denominator == 1 else ZERO

    def up_to(self, last: Rational) -> Iterator[tuple[Rational, Value]]:
        """The terms that are not plainly zero, with their exponents."""
        count = floor((last - self.start) * self.grid) + 1
        for i in range(count if self.length is None else min(count, self.length)):
            if self[i]:
                yield self.exponent(i), self[i]

    def moved(self, start: Rational, grid: int) -> Series:
        """The terms from `start` on, on a grid that has to hold them all."""
        if (start, grid) == (self.start, self.grid):
            return self
        length = self.length and max(0, int((self.exponent(self.length - 1) - start) * grid) + 1)
        return Series(self.ring, start, grid, lambda i: self.at(start + ratio(i, grid)), length)

    def whole_grid(self) -> int:
        """A grid that holds the exponents and the integers."""
        return lcm(self.grid, self.start.denominator)

    def positive_part(self) -> Series:
        grid = self.whole_grid()
        return self if self.start > 0 else self.moved(ratio(1, grid), grid)

    def termwise(self, shift: Rational, change: Callable[[Rational, Value], Value]) -> Series:
        def rule(i: int) -> Value:
            return change(self.exponent(i), self[i]) if self[i] else ZERO

        return Series(self.ring, self.start + shift, self.grid, rule, self.length)

    def scaled(self) -> Series:
        """`x` times the derivative, of a power series whose coefficients count as constants."""
        return self.positive_part().termwise(0, lambda exponent, c: c * exponent)

    def __mul__(self, other: Series) -> Series:
        grid = lcm(self.grid, other.grid)
        a, b = self.moved(self.start, grid), other.moved(other.start, grid)
        if a.length is None:
            a, b = b, a

        def rule(m: int) -> Value:
            reach = m + 1 if a.length is None else min(m + 1, a.length)
            return total([a[i] * b[m - i] for i in range(reach) if a[i]])

        length = a.length + b.length - 1 if a.length and b.length else None
        return Series(self.ring, a.start + b.start, grid, rule, length)

    def power(self, exponent: Value, first: Value, inverse: Value) -> Series:
        """Solves `u*y' = exponent*u'*y` from `y[0] = first`, where `inverse` is `1/u[0]`."""

        def rule(m: int) -> Value:
            reach = min(m + 1, self.length or m + 1)
            terms = [(j, self[j] * result[m - j]) for j in range(1, reach) if self[j]]
            weighted = total([term * j for j, term in terms]) * (exponent + 1) * ratio(1, m or 1)
            return (weighted - total([term for _, term in terms])) * inverse if m else first

        result = Series(self.ring, 0, self.grid, rule, 1 if self.length == 1 else None)
        return result

    def solving(self, first: Value, slope: Callable[[Series], Series]) -> Series:
        """The power series `y` on this one's grid with `y(0) = first` and `x*y' = slope(y)`."""
        grid = self.whole_grid()
        slopes: list[Series] = []

        def rule(m: int) -> Value:
            if m and not slopes:
                slopes.append(slope(result))
            return slopes[0].at(ratio(m, grid)) * ratio(grid, m) if m else first

        result = Series(self.ring, 0, grid, rule)
        return result

    def compose(self, coefficient: Callable[[int], Value]) -> Series:
        """`sum(coefficient(j) * self^j)`, for a series that starts at a positive exponent."""
        grid, powers = self.whole_grid(), [monomial(self.ring, ONE, 0)]

        def rule(m: int) -> Value:
            exponent = ratio(m, grid)
            while len(powers) * self.start <= exponent:
                powers.append(powers[-1] * self)
            parts = [power.at(exponent) for power in powers]
            return total([part * coefficient(j) for j, part in enumerate(parts) if part])

        return Series(self.ring, 0, grid, rule)


def monomial(ring: Ring, coefficient: Value, exponent: Rational) -> Series:
    return Series(ring, exponent, 1, lambda _: coefficient, 1)


def combined(parts: Sequence[Series]) -> Series:
    """The sum."""
    start = min(part.start for part in parts)
    grid = lcm(*[lcm(part.grid, (part.start - start).denominator) for part in parts])
    ends = [part.exponent(part.length - 1) for part in parts if part.length]
    length = int((max(ends) - start) * grid) + 1 if len(ends) == len(parts) else None

    def rule(i: int) -> Value:
        return total([part.at(start + ratio(i, grid)) for part in parts])

    return Series(parts[0].ring, start, grid, rule, length)
