"""Gamma values, rising factorials and binomials.

An integer argument has its sign decided on the whole region first. Arguments that differ by an
integer share one generator.
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from math import comb, factorial, floor, prod
from typing import TYPE_CHECKING

from .algebra import ONE, ZERO, Value, polynomial, product
from .definitions import prelude
from .failures import MAX_TERMS, Unable, Undefined, limit
from .powers import constant, power
from .symbols import Symbol

if TYPE_CHECKING:
    from .context import Context

HALF = Value(Fraction(1, 2))


class Pole:
    """What `gamma` gives at 0, -1, -2, ..."""


POLE = Pole()


class Gamma(Symbol):
    unit = True

    def text(self, show: Callable[[Value], str]) -> str:
        return f"gamma({show(self.args[0])})"


def is_whole(context: Context, z: Value) -> bool:
    """Whether `z` is an integer at every point, or at none."""
    ring = context.ring
    if z.line and not z.mask & ~ring.indices & ~ring.parameters:
        if z.mask & ring.parameters:
            return False  # they are generic
        slopes, offset = z.line
        if not [slope for _, slope in slopes if slope.denominator != 1]:
            return offset.denominator == 1
    if (form := context.whole_slopes(z)) is not None:
        return form[0].denominator == 1
    z = ring.reduce(z)
    rest = z - polynomial({key: z.along(key) for key in [0, *[n.key for n in context.indices]]})
    unreduced = ring.support(z.part(-1)) & ring.algebraic  # it can hide a rational number
    if rest.rational() is not None or unreduced or not ring.is_independent(rest):
        raise Unable(f"{ring.show(z)} is not linear in the indices and the parameters")
    return False  # `rest` is irrational, and the linear part is rational


def is_pole(context: Context, z: Value) -> bool:
    """Whether `z` is an integer `<= 0` at every point, or at none."""
    return is_whole(context, z) and not context.holds(z + -1)


def gamma(context: Context, z: Value) -> Value | Pole:
    if context.ring.support(z) & context.ring.near:
        raise Unable("gamma of a series is not holonomic")
    return POLE if is_pole(context, z) else regular_gamma(context, z)


def regular_gamma(context: Context, z: Value) -> Value:
    if isinstance(number := z.rational(), int):
        limit(number, MAX_TERMS, "a factorial's argument")
        return Value(factorial(number - 1))
    return context.remember((z.line or z, "gamma"), from_class, context, z)


def from_class(context: Context, z: Value) -> Value:
    key = class_of(z)
    if (known := context.gammas.get(key)) is None:
        base = z if context.ring.support(z) & context.ring.indices else key
        known = context.gammas[key] = base, new_gamma(context, base.expanded())
    base, value = known
    steps = (z - base).rational()
    assert isinstance(steps, int), "each differs from the key by an integer"
    if not steps:
        return value
    return value * run(base, steps) if steps > 0 else value / run(z, -steps)


def class_of(z: Value) -> Value:
    """`z` minus an integer. Arguments that differ by an integer mostly get the same."""
    return z - floor(rest) if (rest := z.along()) else z.expanded()


def new_gamma(context: Context, z: Value) -> Value:
    """Where no index is left, reflection and duplication relate it to the classes met so far."""

    def known(*arguments: Value) -> bool:
        return all(
            class_of(w) in context.gammas or class_of(-w) in context.gammas for w in arguments
        )

    ring, pi = context.ring, constant(context, "pi")
    if z == HALF or not context.indices:
        if (z.factors == {} and z.number.denominator % 4 == 2) or known(z * 2, z + HALF):
            scale = power(context, Value(2), ONE - z * 2) * power(context, pi, HALF)
            return ring.reduce(
                scale * regular_gamma(context, z * 2) / regular_gamma(context, z + HALF)
            )
        if class_of(-z) in context.gammas:
            sine = context.call(prelude("sin", 1), 0, [pi * z])
            return ring.reduce(pi * context.invert(sine) / regular_gamma(context, ONE - z))
        if known(z * HALF, (z + 1) * HALF):
            halves = [regular_gamma(context, w * HALF) for w in (z, z + 1)]
            return ring.times([*halves, power(context, Value(2), z - 1), power(context, pi, -HALF)])
    return ring.generator((Gamma, z), lambda: Gamma(z)).value


def run(start: Value, length: int) -> Value:
    """`start * (start + 1) * ...`, with `length` factors."""
    if length == 1:
        return start
    if not start.factors:
        limit(length, MAX_TERMS, "the length of a rising factorial")
        top, bottom = start.number.numerator, start.number.denominator
        return Value(Fraction(prod(range(top, top + length * bottom, bottom)), bottom**length))
    limit(length, MAX_TERMS // 10, "the length of a rising factorial")
    return product([start + j for j in range(length)])


def quotient(context: Context, top: Value, *bottoms: Value) -> Value | Pole:
    below = [gamma(context, z) for z in bottoms]
    inverses = [ZERO if isinstance(z, Pole) else context.invert(z) for z in below]
    return context.multiply([gamma(context, top), *inverses])


def rising(context: Context, a: Value, k: Value) -> Value | Pole:
    if isinstance(length := k.rational(), int):
        result = run(a, length) if length >= 0 else context.invert(run(a + length, -length))
        return context.ring.reduce(result)
    if not is_whole(context, k):
        return quotient(context, a + k, a)
    if not is_pole(context, a):
        if is_pole(context, a + k):
            raise Undefined("division by 0")
        return regular_gamma(context, a + k) / regular_gamma(context, a)
    if not is_pole(context, a + k):
        return ZERO
    sign = power(context, Value(-1), k)
    return sign * regular_gamma(context, ONE - a) / regular_gamma(context, ONE - a - k)


def binomial(context: Context, a: Value, k: Value) -> Value | Pole:
    if isinstance(top := a.rational(), int) and isinstance(count := k.rational(), int) and top >= 0:
        limit(min(count, top - count), MAX_TERMS, "the lower entry of a binomial")
        return Value(comb(top, count) if count >= 0 else 0)
    if not is_whole(context, k):
        return quotient(context, a + 1, k + 1, a - k + 1)
    if not context.holds(k):
        return ZERO
    return context.multiply([rising(context, a - k + 1, k), regular_gamma(context, k + 1) ** -1])
