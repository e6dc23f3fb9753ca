"""Many steps of a recurrence over the rationals at once, by binary splitting."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, reduce
from typing import TypeAlias

from flint import fmpq, fmpq_mat, fmpz, fmpz_mat, fmpz_poly

Steps: TypeAlias = tuple[fmpz_mat, fmpz]  # a matrix and its divisor

_LEAF_DEGREE = 64
_CANCELLED_LEAVES = 4  # in a longer product, the gcd costs more than it saves


def advanced(polys: Sequence[fmpz_poly], window: list[fmpq], steps: range) -> list[fmpq]:
    """The window of terms after these values of the index, none a root of the last polynomial.

    The product of all steps is far longer than the terms of an integer sequence. So the steps are
    applied in stretches about as long as the terms, and their divisors cancel in between.
    """
    product, low = _Product(polys, len(steps)), steps.start
    column, denominator = fmpq_mat(len(window), 1, window).numer_denom()
    growth = max(abs(poly(n)) for poly in polys for n in (low, steps.stop)).bit_length()
    while low < steps.stop:
        bits = max(entry.bit_length() for entry in [denominator, *column.entries()])
        high = min(low + product.stretch(bits // growth), steps.stop)
        matrix, divisor = product.over(low, high)
        column, low = matrix * column, high
        pairs = [divmod(entry, divisor) for entry in column.entries()]
        if any(rest for _, rest in pairs):
            denominator *= divisor
        else:
            column = fmpz_mat([[exact] for exact, _ in pairs])
    return [fmpq(entry, denominator) for entry in column.entries()]


class _Product:
    """A leaf of the tree is several steps, multiplied once as polynomials and then evaluated."""

    def __init__(self, polys: Sequence[fmpz_poly], count: int) -> None:
        *rest, lead = polys
        self.order, self.count = len(rest), count
        self.degree = max(poly.degree() for poly in polys)
        rows = [[lead * int(j == i) for j in range(self.order)] for i in range(1, self.order)]
        self.step = [*rows, [-poly for poly in rest]], lead
        self.leaf = 1
        while self.leaf * max(self.degree, 1) < _LEAF_DEGREE and 16 * self.leaf**2 < count:
            self.leaf *= 2
        self.block = cache(self._block)

    def _block(self, length: int) -> tuple[list[list[fmpz_poly]], fmpz_poly]:
        """From `n` on, for a power of 2."""
        if length == 1:
            return self.step
        (early, divisor), later = self.block(length // 2), fmpz_poly([length // 2, 1])
        late, columns = [[p(later) for p in row] for row in early], list(zip(*early, strict=True))
        rows = [
            [sum(map(fmpz_poly.__mul__, row, column), fmpz_poly()) for column in columns]
            for row in late
        ]
        return rows, divisor * divisor(later)

    def stretch(self, least: int) -> int:
        """A number of steps that splits evenly into leaves; all of them, if they are alike."""
        return self.leaf << (least // self.leaf).bit_length() if self.degree else self.count

    def over(self, low: int, high: int) -> Steps:
        length = high - low
        if length == 1 or (length == self.leaf and self.degree):
            rows, lead = self.block(length)
            n = fmpz(low)
            return fmpz_mat([[poly(n) for poly in row] for row in rows]), lead(n)
        if not self.degree:
            matrix, divisor = self.over(low, low + 1)
            return matrix**length, divisor**length
        middle = low + (1 << (length - 1).bit_length() - 1)
        (early, a), (late, b) = self.over(low, middle), self.over(middle, high)
        matrix, divisor = late * early, a * b
        if length != _CANCELLED_LEAVES * self.leaf:
            return matrix, divisor
        common = reduce(fmpz.gcd, matrix.entries(), divisor)
        return matrix / common, divisor // common
