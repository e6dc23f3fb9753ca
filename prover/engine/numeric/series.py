"""Truncated Puiseux series in one variable that know how many of their terms are right.

FLINT's own series types truncate silently and have no negative powers.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

from flint import fmpq, fmpq_poly

from prover.engine.numeric import scalars
from prover.engine.numeric.scalars import ONE, ZERO, Context, Scalar, UnsureError, is_zero

_T = TypeVar("_T")
_MAX_PRECISION = 2000
_MAX_RAMIFICATION = 24
_ATTEMPTS = 5


class RetryError(Exception):
    """`ring` needs more terms, or, with a `factor`, a finer grid of exponents."""

    def __init__(self, ring: Ring, factor: int = 1) -> None:
        super().__init__()
        self.ring = ring
        self.factor = factor


class Ring:
    """Series in `t`, where the variable is `t^ramification`, kept to `precision` terms."""

    def __init__(self, context: Context, precision: int, ramification: int) -> None:
        self.context = context
        self.precision = precision
        self.ramification = ramification
        self.variable = Series(self, ramification, [ONE], None)

    def make(self, start: int, terms: list[Scalar], end: int | None) -> Element:
        """A series in normal form; an exact constant becomes a scalar."""
        low, high = 0, len(terms) if end is None else max(min(len(terms), end - start), 0)
        while low < high and is_zero(terms[low]):
            low += 1
        while low < high and is_zero(terms[high - 1]):
            high -= 1
        if low == high:
            return ZERO if end is None else Series(self, end, [], end)
        start += low
        if end is None and start == 0 and high - low == 1:
            return terms[low]
        if (high - low if end is None else end - start) > self.precision:
            high, end = min(high, low + self.precision), start + self.precision
        return Series(self, start, terms[low:high], end)

    def lift(self, value: Element) -> Series:
        if not isinstance(value, Series):
            return Series(self, 0, [value], None)
        if value.ring is not self:
            raise UnsureError  # several series variables
        return value

    def unknown(self, end: int) -> Series:
        """`O(t^end)`."""
        return Series(self, end, [], end)


def with_ring(context: Context, terms: int, compute: Callable[[Ring], _T]) -> _T:
    """Run `compute`, again with a better ring for as long as it asks for one."""
    ramification = 1
    for _ in range(_ATTEMPTS):
        if terms * ramification > _MAX_PRECISION or ramification > _MAX_RAMIFICATION:
            break
        ring = Ring(context, terms * ramification, ramification)
        try:
            return compute(ring)
        except RetryError as retry:
            if retry.ring is not ring:
                raise
            ramification *= retry.factor
            terms *= 2 if retry.factor == 1 else 1
    raise UnsureError


class Series:
    """`t^start*(terms[0] + terms[1]*t + ...) + O(t^end)`; `end` is None if nothing is left out."""

    __slots__ = ("end", "ring", "start", "terms")

    def __init__(self, ring: Ring, start: int, terms: list[Scalar], end: int | None) -> None:
        self.ring = ring
        self.start = start
        self.terms = terms
        self.end = end

    def __getitem__(self, power: int) -> Scalar:
        if self.end is not None and power >= self.end:
            raise RetryError(self.ring)
        place = power - self.start
        return self.terms[place] if 0 <= place < len(self.terms) else ZERO

    @property
    def lead(self) -> Scalar:
        """The lowest coefficient, certainly not zero."""
        return self[self.valuation]

    @property
    def valuation(self) -> int:
        """`start`, if that power certainly occurs."""
        if not scalars.is_nonzero(self[self.start]):
            raise UnsureError
        return self.start

    @property
    def known(self) -> int:
        """How many terms from `start` on can be used."""
        return self.ring.precision if self.end is None else self.end - self.start

    def plus(self, other: Series) -> Element:
        start = min(self.start, other.start)
        end = _earlier(self.end, other.end)
        stop = max(self.start + len(self.terms), other.start + len(other.terms))
        # The lowest terms can cancel only where the two overlap.
        if stop > (limit := start + 2 * self.ring.precision):
            stop, end = limit, _earlier(end, limit)
        terms: list[Scalar] = [ZERO] * (stop - start)
        for part in self, other:
            for place, term in zip(range(part.start - start, len(terms)), part.terms, strict=False):
                terms[place] = terms[place] + term
        return self.ring.make(start, terms, end)

    def times(self, other: Series) -> Element:
        self.ring.context.tick()
        start = self.start + other.start
        length = len(self.terms) + len(other.terms) - 1
        if self.end is None and other.end is None and length <= self.ring.precision:
            return self.ring.make(start, _convolve(self.terms, other.terms, length), None)
        known = min(self.known, other.known)
        terms = _convolve(self.terms, other.terms, min(length, known))
        return self.ring.make(start, terms, start + known)

    def scaled(self, factor: Scalar) -> Element:
        if is_zero(factor):
            return ZERO
        return Series(self.ring, self.start, [term * factor for term in self.terms], self.end)

    def raised(self, exponent: Scalar, start: int, lead: Scalar) -> Element:
        """The power whose lowest term is `lead*t^start`, from `u*y' = exponent*u'*y`."""
        if self.end is None and len(self.terms) == 1:
            return self.ring.make(start, [lead], None)
        scale, step = ONE / self.lead, exponent + 1
        used = [(k, term * scale) for k, term in enumerate(self.terms) if k and not is_zero(term)]
        terms = [lead]
        for n in range(1, self.known):
            self.ring.context.tick()
            total: Scalar = ZERO
            for k, term in used:
                if k > n:
                    break
                total = total + (step * k - n) * term * terms[n - k]
            terms.append(total / n)
        return self.ring.make(start, terms, start + self.known)

    def derivative(self) -> Element:
        """By the variable, not by `t`."""
        unit = self.ring.ramification
        terms = [term * fmpq(k, unit) for k, term in enumerate(self.terms, self.start)]
        return self.ring.make(self.start - unit, terms, self._moved_end(-unit))

    def integral(self) -> Element:
        """From 0, by the variable."""
        unit = self.ring.ramification
        if self.start <= -unit:
            raise UnsureError if self.valuation % unit else scalars.UndefinedError
        terms = [term * fmpq(unit, k) for k, term in enumerate(self.terms, self.start + unit)]
        return self.ring.make(self.start + unit, terms, self._moved_end(unit))

    def split(self) -> tuple[Scalar, Series]:
        """The constant term and the rest, of a series without negative powers."""
        constant = self[0]
        if self.start < 0:
            raise UnsureError
        if self.start > 0:
            return constant, self
        return constant, self.ring.lift(self.ring.make(1, self.terms[1:], self.end))

    def taylor_length(self) -> int:
        """How many coefficients `substituted` needs for the ring's precision."""
        return self.ring.precision // self.start + 2

    def substituted(self, coefficients: Sequence[Scalar]) -> Element:
        """`sum(coefficients[k]*self^k) + O(self^len(coefficients))`; `start` is positive."""
        ring, end = self.ring, self.start * len(coefficients)
        if self.end is None and len(self.terms) == 1 and self.start <= ring.precision:
            terms: list[Scalar] = [ZERO] * end
            factor: Scalar = ONE
            for k, coefficient in enumerate(coefficients):
                terms[k * self.start] = coefficient * factor
                factor = factor * self.terms[0]
            return ring.make(0, terms, end)
        total: Element = ring.unknown(0)
        for coefficient in reversed(coefficients):
            total = add(multiply(total, self), coefficient)
        return total

    def _moved_end(self, shift: int) -> int | None:
        return None if self.end is None else self.end + shift


Element = Scalar | Series


def add(a: Element, b: Element) -> Element:
    if isinstance(a, Series):
        return a if not isinstance(b, Series) and is_zero(b) else a.plus(a.ring.lift(b))
    return add(b, a) if isinstance(b, Series) else a + b


def subtract(a: Element, b: Element) -> Element:
    return add(a, b.scaled(-ONE) if isinstance(b, Series) else -b)


def multiply(a: Element, b: Element) -> Element:
    if isinstance(a, Series):
        return a.times(a.ring.lift(b)) if isinstance(b, Series) else a.scaled(b)
    return b.scaled(a) if isinstance(b, Series) else a * b


def divide(a: Element, b: Element) -> Element:
    if isinstance(b, Series):
        return multiply(a, b.raised(-ONE, -b.start, ONE / b.lead))
    return multiply(a, scalars.inverse(b))


def power(context: Context, base: Element, exponent: Scalar) -> Element:
    """The principal value for small positive values of the variable."""
    if not isinstance(base, Series):
        return scalars.power(context, base, exponent)
    if isinstance(exponent, fmpq) and exponent.q == 1:
        return _integer_power(base, int(exponent.p))
    lead = base.lead
    require_side(base)
    start = 0
    if base.start:
        if not isinstance(exponent, fmpq):
            raise UnsureError
        if (lowest := exponent * base.start).q != 1:
            raise RetryError(base.ring, int(lowest.q))
        start = int(lowest.p)
    return base.raised(exponent, start, scalars.power(context, lead, exponent))


def require_side(series: Series) -> None:
    """Refuse a series that starts on the cut, unless it certainly stays on it."""
    stays_real = series.end is None and all(map(scalars.is_real, series.terms))
    if not (stays_real or scalars.is_off_cut(series.lead)):
        raise UnsureError


def _integer_power(base: Series, exponent: int) -> Element:
    if exponent < 0 or exponent > 1000 or (base.end is None and len(base.terms) == 1):
        lead = scalars.integer_power(base.lead, exponent)
        return base.raised(fmpq(exponent), base.start * exponent, lead)
    result: Element = ONE
    for bit in f"{exponent:b}":
        result = multiply(result, result)
        if bit == "1":
            result = multiply(result, base)
    return result


def _earlier(a: int | None, b: int | None) -> int | None:
    return b if a is None else a if b is None else min(a, b)


def _convolve(a: list[Scalar], b: list[Scalar], length: int) -> list[Scalar]:
    if not a or not b:
        return []
    exact_a = [term for term in a if isinstance(term, fmpq)]
    exact_b = [term for term in b if isinstance(term, fmpq)]
    if len(exact_a) == len(a) and len(exact_b) == len(b):
        if exact_a[0].height_bits() + exact_b[0].height_bits() > scalars.MAX_BITS:
            raise UnsureError
        return list(fmpq_poly(exact_a).mul_low(fmpq_poly(exact_b), length).coeffs())
    terms: list[Scalar] = [ZERO] * length
    for i, left in enumerate(a[:length]):
        if not is_zero(left):
            for k, right in enumerate(b[: length - i], i):
                terms[k] = terms[k] + left * right
    return terms
